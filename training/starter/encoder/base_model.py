"""The pretrained model that the encoder starts from: fetched once by name, or copied from a folder."""

import hashlib
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from callcode.rules.errors import ModelError, StorageError
from callcode.training.home import atomic_write, home


class PretrainedModel(NamedTuple):
    """`files` maps each file that is needed to its SHA-256."""

    name: str
    files: Mapping[str, str]

    @property
    def folder_name(self) -> str:
        return self.name.rpartition("/")[2]


BASE = PretrainedModel(
    "intfloat/e5-small-v2",
    {
        "model.safetensors": "45bfa60070649aae2244fbc9d508537779b93b6f353c17b0f95ceccb1c5116c1",
        "tokenizer.json": "d241a60d5e8f04cc1b2b3e9ef7a4921b27bf526d9f6050ab90f9267a1f9e5c66",
    },
)

Files = dict[str, Path]


def _is_intact(path: Path, sha256: str) -> bool:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest() == sha256
    except OSError:
        return False


def _own_folder(model: PretrainedModel) -> Path:
    return home() / "cache" / model.folder_name


def local_files(model: PretrainedModel) -> Files | None:
    """The model's files, if intact ones are in the state folder or in Hugging Face's own cache."""
    from huggingface_hub import try_to_load_from_cache

    found = {}
    for name, sha256 in model.files.items():
        places = _own_folder(model) / name, try_to_load_from_cache(model.name, name)
        paths = (Path(place) for place in places if isinstance(place, str | Path))
        if (path := next((path for path in paths if _is_intact(path, sha256)), None)) is None:
            return None
        found[name] = path
    return found


def download(model: PretrainedModel) -> Files:
    """The only use of the network in callcode. It shows its progress on standard error."""
    from huggingface_hub import hf_hub_download

    found = {}
    for name, sha256 in model.files.items():
        try:
            found[name] = Path(hf_hub_download(model.name, name))
            if not _is_intact(found[name], sha256):
                found[name] = Path(hf_hub_download(model.name, name, force_download=True))
        except Exception as error:  # the hub's client raises errors of several libraries
            raise ModelError(f"{model.name} could not be downloaded ({type(error).__name__}).") from error
        if not _is_intact(found[name], sha256):
            raise ModelError(f"The downloaded {name} of {model.name} does not match its hash.")
    return found


def export_files(files: Files, folder: Path) -> None:
    """Public files for any account to read, unlike those in the state folder."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, source in files.items():
            shutil.copyfile(source, folder / name)
    except OSError as error:
        raise StorageError(f"Cannot write to {folder}: {error.strerror or error}.") from error


def checked_files(model: PretrainedModel, folder: Path, made_by: str) -> Files:
    """The model's files in an export, or in a folder that holds them. `made_by` is the command to advise."""
    if (folder / model.folder_name).is_dir():
        folder /= model.folder_name
    elif (folder / BASE.folder_name).is_dir():
        raise ModelError(f"{folder} has no {model.folder_name}. Make the folder with `{made_by}`.")
    for name, sha256 in model.files.items():
        if not (folder / name).is_file():
            raise ModelError(f"{folder} has no {name}. Make the folder with `{made_by}`.")
        if not _is_intact(folder / name, sha256):
            raise ModelError(f"{folder / name} is damaged or is not that of {model.name}. Export it again.")
    return {name: folder / name for name in model.files}


def import_files(model: PretrainedModel, folder: Path) -> None:
    """Copy the model into the state folder."""
    for name, source in checked_files(model, folder, "callcode setup --export DIR").items():
        with source.open("rb") as original, atomic_write(_own_folder(model) / name) as copy:
            shutil.copyfileobj(original, copy)
