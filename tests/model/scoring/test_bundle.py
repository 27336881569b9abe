import json

import numpy as np
import pytest

from callcode.model.scoring.bundle import pack, unpack
from callcode.rules.errors import ModelError


@pytest.fixture
def content():
    return pack("test", {"data": "none"}, {"part": {"weights": np.arange(3)}})[1]


def test_a_bundle_comes_back_whole(content):
    bundle = unpack(content, "file")
    assert bundle.version.startswith("test-")
    assert bundle.manifest["data"] == "none"
    assert bundle.parts["part"]["weights"].tolist() == [0, 1, 2]


@pytest.mark.parametrize("damage", [lambda c: c[:-1], lambda c: c[5:], lambda c: b"", lambda c: b"[]\n" + c])
def test_damage_is_refused(content, damage):
    with pytest.raises(ModelError, match="file is damaged"):
        unpack(damage(content), "file")


def test_a_later_format_is_refused(content):
    manifest, _, payload = content.partition(b"\n")
    later = json.dumps(json.loads(manifest) | {"format": 99}).encode()
    with pytest.raises(ModelError, match="Upgrade"):
        unpack(later + b"\n" + payload, "file")
