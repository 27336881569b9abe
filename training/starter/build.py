"""The starter model: its linear part, fitted on first use and kept in the cache, and the shipped encoder."""

import hashlib
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import orjson

from callcode import rules
from callcode.model import scoring
from callcode.model.scoring.bundle import pack, unpack
from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.encoder_weights import SHIPPED, EncoderWeights
from callcode.model.scoring.linear import LinearModel
from callcode.model.scoring.reader import ModelReader
from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import ModelError
from callcode.training import linear
from callcode.training.home import home
from callcode.training.progress import Progress
from callcode.training.starter.cache import open_or_build
from callcode.training.starter.encoder.setup import is_switched_off, open_encoder

CALIBRATION_FILE = SHIPPED.with_name("calibration.json")
# The linear model is fitted without these, so a change to them needs no new fit.
_NOT_IN_RECIPE = frozenset(("__pycache__", "profiles", "glossary", "encoder", "calibration"))


@cache
def recipe() -> str:
    """A hash of the corpus and of the code and data that turn it into the linear model."""
    digest = hashlib.sha256()
    for module_file in (rules.__file__, scoring.__file__, linear.__file__, __file__):
        folder = Path(module_file).parent
        for file in sorted(folder.rglob("*")):
            if file.is_file() and _NOT_IN_RECIPE.isdisjoint(file.relative_to(folder).parts):
                digest.update(file.read_bytes())
    return digest.hexdigest()[:12]


@contextmanager
def _progress() -> Iterator[Progress]:
    import rich.progress
    from rich.console import Console

    console = Console(stderr=True)
    console.print("Building the starter model. This happens once and takes about a minute.")
    with rich.progress.Progress(console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Fitting", total=1)
        yield lambda share: bar.update(task, completed=share)


def _build() -> bytes:
    from callcode.training.starter.examples import read_corpus
    from callcode.training.starter.fit import fit_linear

    with _progress() as advance:
        examples = read_corpus()
        model = fit_linear(examples, advance)
    about = {"data": f"{len(examples):,} model-written narratives"}
    # The reader is here so that another shorthand gives another version.
    return pack("starter", about, {"linear": model.to_plain(), "reader": ModelReader().to_plain()})[1]


def _build_apart() -> bytes:
    """Fitting takes a gigabyte, which a server would never get back, so it has a process of its own."""
    build = subprocess.run(
        [sys.executable, "-P", "-m", __name__], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE
    )
    if build.returncode:
        raise ModelError("Building the starter model failed. It needs about 1.5 GB of free memory.")
    return build.stdout


def _open(content: bytes) -> tuple[LinearModel, str]:
    bundle = unpack(content, "The starter model")
    return LinearModel.from_plain(bundle.parts["linear"]), bundle.version


@cache
def _load_linear(path: Path) -> tuple[LinearModel, str]:
    return open_or_build(path, _build_apart, _open, outdated="starter-*.model")


@cache
def _load(path: Path, switched_off: bool) -> tuple[StarterModel, str]:
    """`switched_off` only tells the remembered results apart."""
    model, version = _load_linear(path)
    calibrations, weights = orjson.loads(CALIBRATION_FILE.read_bytes()), EncoderWeights.read(SHIPPED)
    try:
        encoder = open_encoder(weights)
    except ModelError as error:
        return StarterModel(model, Calibration(**calibrations["linear"]), notice=str(error)), version
    starter = StarterModel(model, Calibration(**calibrations["with_encoder"]), encoder, weights)
    return starter, f"{version}-{weights.version[:6]}"


def starter_path() -> Path:
    return home() / "cache" / f"starter-{recipe()}.model"


def load_starter() -> tuple[StarterModel, str]:
    """The starter model and its version, which is another with the encoder than without."""
    return _load(starter_path().resolve(), is_switched_off())


if __name__ == "__main__":
    sys.stdout.buffer.write(_build())
