import shutil

import pytest

from callcode.rules.errors import ModelError
from callcode.serve.audio import speech_models
from callcode.serve.audio.speech_models import MODELS, checked_folder, set_up
from callcode.serve.audio.transcriber import open_transcriber

TINY = MODELS["tiny"]


@pytest.fixture
def new_home(tiny, tmp_path, monkeypatch):
    """Call it to move to an empty home, on a machine that cannot reach the hub."""

    def refuse(*arguments, **options):
        raise ConnectionError

    def move():
        monkeypatch.setenv("CALLCODE_HOME", str(tmp_path / "home"))
        monkeypatch.setattr("huggingface_hub.hf_hub_download", refuse)
        monkeypatch.setattr("huggingface_hub.try_to_load_from_cache", lambda *arguments: None)

    return move


def test_an_export_sets_up_a_closed_machine_and_mends_a_damaged_model(engine, new_home, run, tmp_path):
    original = checked_folder(TINY)
    status, _, errors = run("setup", "--audio", "--export", exported := tmp_path / "export")
    assert status == 0 and "callcode setup --audio --from" in errors
    new_home()
    folder = shutil.copytree(original, tmp_path / "home/cache" / original.name)
    (folder / "tokenizer.json").unlink()
    with pytest.raises(ModelError, match=r"damaged\. Run `callcode setup --audio`"):
        open_transcriber()
    with pytest.raises(ModelError, match="--audio --from DIR"):
        set_up(TINY)
    set_up(TINY, source=exported)
    assert (checked_folder(TINY) / "sha256").read_text() == (original / "sha256").read_text()

    (exported / "whisper-tiny/config.json").write_text("{}")
    with pytest.raises(ModelError, match=r"config\.json is damaged"):
        set_up(TINY, source=exported)
    shutil.rmtree(exported / "whisper-tiny")
    with pytest.raises(ModelError, match=r"has no whisper-tiny.*--audio --export"):
        set_up(TINY, source=exported)


def test_a_missing_model_or_extra_or_a_wrong_name_is_explained(new_home, no_network, run, clip, monkeypatch):
    new_home()
    assert "whisper-tiny is not set up. Run `callcode setup --audio`" in run("suggest", "--audio", clip)[2]
    monkeypatch.setenv("CALLCODE_SPEECH_MODEL", "huge")
    assert "tiny, base, small" in run("suggest", "--audio", clip)[2]
    monkeypatch.setattr("callcode.serve.audio.extra.find_spec", lambda name: None)
    monkeypatch.delenv("CALLCODE_SPEECH_MODEL")
    assert speech_models.chosen_model() == MODELS["base"]
    for command in (("suggest", "--audio", clip), ("setup", "--audio")):
        status, _, errors = run(*command)
        assert status == 1 and "pip install '.[audio]'" in errors
