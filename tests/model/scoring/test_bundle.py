import hashlib
import io
import json
import pickle
from pathlib import Path

import joblib
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays
from safetensors.numpy import load

from callcode.model.scoring.bundle import pack, unpack
from callcode.rules.errors import ModelError

ARRAYS = arrays(st.sampled_from(["f2", "f4", "i1", "<u8", "?"]), array_shapes(min_side=0, max_side=3))
LEAVES = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text(max_size=5)
PLAIN = st.recursive(
    LEAVES | ARRAYS | ARRAYS.map(np.transpose),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=3),
    max_leaves=8,
)


def model_file(payload, format):
    manifest = {"kind": "callcode-model", "format": format, "version": "v"}
    return json.dumps(manifest | {"sha256": hashlib.sha256(payload).hexdigest()}).encode() + b"\n" + payload


def dumped(value):
    file = io.BytesIO()
    joblib.dump(value, file)
    return file.getvalue()


@pytest.fixture
def content():
    return pack("test", {"data": "none"}, {"part": {"weights": np.arange(3)}})[1]


def test_a_file_is_a_manifest_and_safetensors(content):
    bundle = unpack(content, "file")
    assert bundle.version.startswith("test-")
    assert (bundle.manifest["data"], bundle.manifest["format"]) == ("none", 2)
    assert load(content.partition(b"\n")[2])["0"].tolist() == [0, 1, 2]


@given(PLAIN)
def test_plain_data_comes_back_whole_from_both_formats(value):
    for content in (pack("test", {}, {"part": value})[1], model_file(dumped({"part": value}), 1)):
        np.testing.assert_equal(unpack(content, "file").parts["part"], value)


@pytest.mark.parametrize("value", [Path("x"), np.array([{}]), {1, 2}])
def test_nothing_else_can_be_packed(value):
    with pytest.raises(TypeError, match="arrays of numbers"):
        pack("test", {}, {"part": value})


@pytest.mark.parametrize("format", [1, 2])
@pytest.mark.parametrize(
    "write",
    [
        dumped,
        lambda value: dumped({"part": np.array([value], object)}),
        lambda value: pickle.dumps(value, 0),
        lambda value: pickle.dumps(value, 2),
    ],
)
def test_a_pickled_call_is_refused_and_never_made(tmp_path, write, format):
    class Touches:
        def __reduce__(self):
            return Path.touch, (tmp_path / "touched",)

    with pytest.raises(ModelError, match="file is damaged"):
        unpack(model_file(write({"part": Touches()}), format), "file")
    assert not (tmp_path / "touched").exists()


@given(st.sampled_from([1, 2]), st.integers(0, 10_000), st.integers(0, 255))
def test_a_changed_byte_under_a_matching_hash_raises_only_a_model_error(format, place, byte):
    parts = {"part": {"weights": np.eye(2), "labels": ["a", "b"]}}
    payload = bytearray(dumped(parts) if format == 1 else pack("t", {}, parts)[1].partition(b"\n")[2])
    payload[place % len(payload)] = byte
    try:
        assert isinstance(unpack(model_file(bytes(payload), format), "file").parts, dict)
    except ModelError as error:
        assert "file is damaged" in str(error)


@pytest.mark.parametrize("damage", [lambda c: c[:-1], lambda c: c[5:], lambda c: b"", lambda c: b"[]\n" + c])
def test_damage_is_refused(content, damage):
    with pytest.raises(ModelError, match="file is damaged"):
        unpack(damage(content), "file")


def test_a_later_format_is_refused():
    with pytest.raises(ModelError, match="Upgrade"):
        unpack(model_file(b"", 99), "file")
