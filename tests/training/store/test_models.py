from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
from sqlalchemy import update

from callcode.rules.errors import InputError, ModelError, NotFoundError
from callcode.training.store.errors import ConflictError
from callcode.training.store.models import STARTER, NewModel
from callcode.training.store.schema import model_files


def model(version):
    return NewModel(version, {"top1": 0.5}, version.encode(), "no worse")


@pytest.fixture
def models(store):
    for expected, version in [(None, "v1"), ("v1", "v2"), ("v2", "v3")]:
        store.models.promote("a", model(version), expected=expected)
    store.models.reject("a", model("bad"))
    return store.models


def test_the_registry(models):
    models.reject("a", model("v3"))
    models.reject("b", model("bad"))
    assert [record.status for record in models.versions("a")] == [
        "rejected",
        "current",
        "previous",
        "previous",
    ]
    assert (models.current_version("a"), models.content("a", "v3")) == ("v3", b"v3")
    assert (models.get("a", "v1").manifest, models.agencies()) == ({"top1": 0.5}, ["a"])


def test_one_of_several_rival_promotions_wins(models):
    def promote(version):
        with suppress(ConflictError):
            models.promote("a", model(version), expected="v3")
            return version

    with ThreadPoolExecutor(4) as pool:
        assert list(filter(None, pool.map(promote, "wxyz"))) == [models.current_version("a")]
    assert len(models.versions("a")) == 5


def test_rolling_back(models):
    assert [models.roll_back("a") for _ in range(3)] == ["v2", "v1", None]
    with pytest.raises(NotFoundError):
        models.roll_back("a")
    with pytest.raises(InputError, match="rejected"):
        models.roll_back("a", "bad")
    assert models.roll_back("a", "v3") == models.current_version("a") == "v3"
    assert models.roll_back("a", STARTER) is models.current_version("a") is None


def test_pruning_keeps_the_way_back(models):
    models.roll_back("a", "v1")
    models.promote("a", model("v4"), expected="v1")
    assert models.prune("a", keep=1) == 3
    with pytest.raises(NotFoundError, match="pruned"):
        models.roll_back("a", "v3")
    assert models.roll_back("a") == "v1"


def test_a_damaged_file_is_refused(store, models):
    with store.database.write() as connection:
        connection.execute(update(model_files).values(content=b"rot"))
    with pytest.raises(ModelError, match="damaged"):
        models.content("a", "v3")
