"""The starter model on disk: built on first use, and again only when what it is made from changes."""

import hashlib
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache
from pathlib import Path

from filelock import FileLock

from callcode import rules
from callcode.model import scoring
from callcode.model.scoring.bundle import pack, unpack
from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import ModelError, StorageError
from callcode.training import linear
from callcode.training.home import atomic_write, home


@cache
def _recipe() -> str:
    """A hash of the corpus and of the code and data that turn it into a model."""
    root = Path(rules.__file__).parent, Path(scoring.__file__).parent, Path(linear.__file__).parent
    sources = [
        file
        for folder in (*root, Path(__file__).parent)
        for file in folder.rglob("*")
        # Profiles come after the model, so a change to one needs no new fit.
        if file.is_file() and not {"__pycache__", "profiles"} & set(file.relative_to(folder).parts)
    ]
    digest = hashlib.sha256()
    for source in sorted(sources):
        digest.update(source.read_bytes())
    return digest.hexdigest()[:12]


@contextmanager
def _progress() -> Iterator[Callable[[float], None]]:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    console.print("Building the starter model. This happens once and takes under a minute.")
    with Progress(console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Fitting", total=1)
        yield lambda share: bar.update(task, completed=share)


def _build() -> bytes:
    from callcode.training.starter.examples import read_corpus
    from callcode.training.starter.fit import fit_starter

    with _progress() as advance:
        examples = read_corpus()
        starter = fit_starter(examples, advance)
    about = {"data": f"{len(examples):,} model-written narratives"}
    return pack("starter", about, {"starter": starter.to_plain()})[1]


def _build_apart() -> bytes:
    """Fitting takes a gigabyte, which a server would never get back, so it has a process of its own."""
    build = subprocess.run([sys.executable, "-P", "-m", __name__], stdout=subprocess.PIPE)
    if build.returncode:
        raise ModelError("Building the starter model failed. It needs about 1.2 GB of free memory.")
    return build.stdout


def _open(content: bytes, source: str) -> tuple[StarterModel, str]:
    bundle = unpack(content, source)
    return StarterModel.from_plain(bundle.parts["starter"]), bundle.version


def _lock(path: Path) -> AbstractContextManager[object]:
    return FileLock(path.with_name("build.lock"), mode=0o600)


@cache
def _load(path: Path) -> tuple[StarterModel, str]:
    # It is only a cache, so a missing or damaged file is built anew.
    with suppress(OSError, ModelError):
        return _open(path.read_bytes(), path.name)
    try:
        path.parent.mkdir(mode=0o700, exist_ok=True)
        with _lock(path):
            with suppress(OSError, ModelError):
                return _open(path.read_bytes(), path.name)
            content = _build_apart()
            # On a full disk the model still serves from memory.
            with suppress(StorageError):
                for outdated in path.parent.glob("starter-*.model"):
                    outdated.unlink()
                with atomic_write(path) as file:
                    file.write(content)
    except OSError:
        content = _build_apart()
    return _open(content, path.name)


def starter_path() -> Path:
    return home() / "cache" / f"starter-{_recipe()}.model"


def load_starter() -> tuple[StarterModel, str]:
    """The starter model and its version."""
    return _load(starter_path().resolve())


if __name__ == "__main__":
    sys.stdout.buffer.write(_build())
