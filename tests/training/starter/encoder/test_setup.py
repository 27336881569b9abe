import shutil

import pytest
from typer.testing import CliRunner

from callcode.rules.errors import ModelError
from callcode.serve import load
from callcode.serve.cli import app
from callcode.training.starter import build
from callcode.training.starter.encoder import setup
from callcode.training.starter.encoder.base_model import BASE

KNIFE = "MALE SCREAMING AT SHOPPERS, WAVING A KNIFE"


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture(scope="module")
def exported(engine, tmp_path_factory):
    run("setup", "--export", folder := tmp_path_factory.mktemp("export"))
    return folder


@pytest.fixture
def closed_network(exported, tmp_path, monkeypatch):
    """A home with only the linear model, and a hub that cannot be reached. Returns the downloads tried."""
    tried = []

    def refuse(*arguments, **options):
        tried.append(arguments)
        raise ConnectionError

    (cache := tmp_path / "home/cache").mkdir(parents=True)
    shutil.copy(build.starter_path(), cache)
    monkeypatch.setenv("CALLCODE_HOME", str(cache.parent))
    monkeypatch.setattr("huggingface_hub.hf_hub_download", refuse)
    monkeypatch.setattr("huggingface_hub.try_to_load_from_cache", lambda *arguments: None)
    monkeypatch.setattr(setup, "_running", {})
    monkeypatch.setattr(build, "_load", build._load.__wrapped__)
    monkeypatch.setattr(build, "_load_linear", build._load_linear.__wrapped__)
    return tried


def test_with_no_network_the_linear_model_serves_and_says_so_and_only_setup_tries_again(closed_network):
    for _ in range(2):
        engine = load()
        assert engine.suggest(KNIFE).code == "415W"
        assert "callcode setup" in engine.starter.notice
    assert len(closed_network) == 1
    with pytest.raises(ModelError, match="--from"):
        run("setup")
    assert len(closed_network) == 2


def test_an_export_sets_up_a_closed_machine_and_a_damaged_graph_is_rebuilt(engine, closed_network, exported):
    run("setup", "--from", exported)
    assert load().suggest(KNIFE) == engine.suggest(KNIFE)
    (graph,) = build.starter_path().parent.glob("*.graph")
    graph.write_bytes(graph.read_bytes()[:-1000] + bytes(1000))
    setup._running.clear()
    assert load().suggest(KNIFE) == engine.suggest(KNIFE)
    assert closed_network == []


def test_a_folder_with_a_wrong_or_missing_file_is_refused(closed_network, tmp_path):
    with pytest.raises(ModelError, match=r"has no model\.safetensors"):
        run("setup", "--from", tmp_path)
    for name in BASE.files:
        (tmp_path / name).write_text("something else")
    with pytest.raises(ModelError, match="damaged"):
        run("setup", "--from", tmp_path)


def test_a_download_that_does_not_match_its_hash_is_refused(closed_network, tmp_path, monkeypatch):
    (wrong := tmp_path / "wrong").write_text("something else")
    monkeypatch.setattr("huggingface_hub.hf_hub_download", lambda *arguments, **options: wrong)
    assert "does not match its hash" in load().starter.notice


def test_switched_off_it_fetches_nothing_and_has_another_version(engine, closed_network, monkeypatch, caplog):
    monkeypatch.setenv("CALLCODE_ENCODER", "off")
    setup._warn_once.cache_clear()
    alone = load()
    assert (alone.starter.encoder, closed_network) == (None, [])
    assert alone.version != engine.version
    assert "CALLCODE_ENCODER=off" in caplog.text
