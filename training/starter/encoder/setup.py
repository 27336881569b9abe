"""Make the encoder ready to run on this machine, or say why it cannot."""

import hashlib
import logging
import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from weakref import WeakValueDictionary

from callcode.model.scoring.encoder import Encoder
from callcode.model.scoring.encoder_weights import EncoderWeights
from callcode.rules.errors import ModelError
from callcode.training.home import home
from callcode.training.starter.cache import open_or_build
from callcode.training.starter.encoder.base_model import BASE, Files, download, local_files

_ALONE = "so the linear model serves alone and is less accurate."
SWITCHED_OFF = f"The encoder is off (CALLCODE_ENCODER=off), {_ALONE}"
NOT_INSTALLED = f"The encoder's base model is missing, {_ALONE} `callcode setup` fetches it."
_DIGEST_SIZE = hashlib.sha256().digest_size

_running: WeakValueDictionary[str, Encoder] = WeakValueDictionary()


def is_switched_off() -> bool:
    return os.environ.get("CALLCODE_ENCODER", "").strip().lower() in ("off", "0", "no", "false")


def _failure_note() -> Path:
    return home() / "cache" / "download-failed"


def fetch_base(*, again: bool = False) -> Files:
    """The base model's files, downloaded if need be.

    A failed download is tried only `again`, so that a closed network does not hold up every start.
    """
    if files := local_files(BASE):
        return files
    if _failure_note().exists() and not again:
        raise ModelError(NOT_INSTALLED)
    print(f"Downloading {BASE.name} (134 MB). This happens once.", file=sys.stderr)
    try:
        return download(BASE)
    except ModelError as error:
        with suppress(OSError):
            _failure_note().touch()
        closed = "On a closed network use `callcode setup --from DIR`."
        raise ModelError(f"{error} {closed if again else NOT_INSTALLED}") from error


def _compile(weights: EncoderWeights) -> bytes:
    """The graph, after its hash."""
    from callcode.training.starter.encoder.onnx_graph import compile_encoder

    files = fetch_base()
    graph = compile_encoder(files["model.safetensors"], files["tokenizer.json"], weights)
    return hashlib.sha256(graph).digest() + graph


def _open(content: bytes, weights: EncoderWeights) -> Encoder:
    digest, graph = content[:_DIGEST_SIZE], content[_DIGEST_SIZE:]
    if hashlib.sha256(graph).digest() != digest:
        raise ModelError("The compiled encoder is damaged.")
    return Encoder(graph, weights)


def open_encoder(weights: EncoderWeights) -> Encoder:
    """If the linear model must serve alone, logs a notice for the user and raises it as a ModelError."""
    try:
        return _running_encoder(weights)
    except ModelError as error:
        _warn_once(str(error))
        raise


@cache
def _warn_once(notice: str) -> None:
    logging.getLogger("callcode").warning(notice)


def _running_encoder(weights: EncoderWeights) -> Encoder:
    if is_switched_off():
        raise ModelError(SWITCHED_OFF)
    if weights.base != BASE.name:
        raise ModelError(f"This model's encoder needs a later callcode, {_ALONE}")
    if encoder := _running.get(weights.version):
        return encoder
    recipe = hashlib.sha256(Path(__file__).with_name("onnx_graph.py").read_bytes()).hexdigest()[:6]
    path = home() / "cache" / f"encoder-{weights.version}-{recipe}.graph"
    encoder = open_or_build(path, lambda: _compile(weights), lambda content: _open(content, weights))
    return _running.setdefault(weights.version, encoder)
