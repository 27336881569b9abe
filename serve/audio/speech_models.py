"""The Whisper models: which one is chosen, and setting it up in the state folder."""

import hashlib
import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

from filelock import FileLock

from callcode.rules.errors import ModelError, StorageError
from callcode.serve.audio.extra import require_extra
from callcode.training.home import home
from callcode.training.starter.encoder.base_model import (
    Files,
    PretrainedModel,
    checked_files,
    download,
    export_files,
    local_files,
)

DEFAULT_SIZE = "base"
_TOKENIZER = "27fc476bfe7f17299480be2273fc0608e4d5a99aba2ab5dec5374b4482d1a566"
MODELS = {
    "tiny": PretrainedModel(
        "openai/whisper-tiny",
        {
            "model.safetensors": "7ebd0e69e78190ffe1438491fa05cc1f5c1aa3a4c4db3bc1723adbb551ea2395",
            "config.json": "ffdccec4f3211f4c63310f2b7098f309fe70f3952cedc5e4d11e43f5b2379b98",
            "generation_config.json": "a5d5325911f16e74001a72fa13d6e208eee51548f994646de1f4b4cc8b35b512",
            "tokenizer.json": _TOKENIZER,
        },
    ),
    "base": PretrainedModel(
        "openai/whisper-base",
        {
            "model.safetensors": "07cadb9f25677c8d50df603e66a98fbd842cce45047139baeb16e6219a1e807b",
            "config.json": "a153c53883a6799b6f056b4a8d1a515c9926d03994682ba88a7616618d7da0c1",
            "generation_config.json": "444b3f636d2fff89dd9ecf549e2a085b61f7ff0fa0246d4628bac6a3b8cc9ba4",
            "tokenizer.json": _TOKENIZER,
        },
    ),
    "small": PretrainedModel(
        "openai/whisper-small",
        {
            "model.safetensors": "1d7734884874f1a1513ed9aa760a4f8e97aaa02fd6d93a3a85d27b2ae9ca596b",
            "config.json": "e6a2b489da1b5aed65a8eb8d1e7466fa867ad5643a8bc138ba708bd56b2875c4",
            "generation_config.json": "71565b8ef50d0bf7a1193ed4bbed195b94e70c18894d81bba2f1233dcec3ab53",
            "tokenizer.json": _TOKENIZER,
        },
    ),
}
# Without tokenizer.json beside the model, faster-whisper would fetch one from the network.
_CONVERTED_FILES = ("model.bin", "config.json", "vocabulary.json", "tokenizer.json")
_HASH_FILE = "sha256"


def chosen_model() -> PretrainedModel:
    size = os.environ.get("CALLCODE_SPEECH_MODEL", "").strip().lower() or DEFAULT_SIZE
    if model := MODELS.get(size.rpartition("whisper-")[2]):
        return model
    raise ModelError(f"CALLCODE_SPEECH_MODEL must be one of: {', '.join(MODELS)}.")


def _folder(model: PretrainedModel) -> Path:
    return home() / "cache" / f"{model.folder_name}-int8"


def _hash(folder: Path) -> bytes:
    whole = hashlib.sha256()
    for name in _CONVERTED_FILES:
        with (folder / name).open("rb") as file:
            whole.update(hashlib.file_digest(file, "sha256").digest())
    return whole.hexdigest().encode()


def _is_intact(folder: Path) -> bool:
    with suppress(OSError):
        return _hash(folder) == (folder / _HASH_FILE).read_bytes()
    return False


def require_model() -> PretrainedModel:
    """The chosen model. Raises ModelError at once if it or the extra is missing, and never downloads."""
    require_extra()
    model = chosen_model()
    if not (_folder(model) / _HASH_FILE).is_file():
        raise ModelError(f"The speech model {model.folder_name} is not set up. Run `callcode setup --audio`.")
    return model


def checked_folder(model: PretrainedModel) -> Path:
    """The converted model's folder, once its files are found to match their hash."""
    if not _is_intact(folder := _folder(model)):
        raise ModelError(f"The speech model {model.folder_name} is damaged. Run `callcode setup --audio`.")
    return folder


def set_up(model: PretrainedModel, *, source: Path | None = None, export: Path | None = None) -> None:
    """Convert the model, unless that is done. It comes from the folder `source`, or else from the hub."""
    require_extra()
    files = None
    if source:
        files = checked_files(model, source, "callcode setup --audio --export DIR")
    elif export:
        export_files(files := _fetch(model), export / model.folder_name)
    if not _is_intact(_folder(model)):
        _install(files or _fetch(model), _folder(model))


def _fetch(model: PretrainedModel) -> Files:
    if files := local_files(model):
        return files
    print(f"Downloading {model.name}. This happens once.", file=sys.stderr)
    try:
        return download(model)
    except ModelError as error:
        raise ModelError(f"{error} On a closed network use `callcode setup --audio --from DIR`.") from error


def _install(files: Files, folder: Path) -> None:
    from callcode.serve.audio.conversion import convert_whisper

    try:
        folder.parent.mkdir(mode=0o700, exist_ok=True)
        with FileLock(folder.with_suffix(".lock"), mode=0o600):
            if _is_intact(folder):
                return
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir(mode=0o700)
            convert_whisper(files, folder)
            # Written last, so that a set-up that was stopped counts as none.
            (folder / _HASH_FILE).write_bytes(_hash(folder))
    except OSError as error:
        raise StorageError(f"Cannot write {folder}: {error.strerror or error}.") from error
