"""The model file: a line of JSON, the manifest, then one joblib dump of plain arrays and dicts."""

import hashlib
import io
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import joblib

from callcode.rules.errors import ModelError

FORMAT = 1
_KIND = "callcode-model"


@dataclass(frozen=True)
class Bundle:
    """`parts` holds "starter" and, once an agency has trained, "history"."""

    manifest: dict[str, Any]
    parts: dict[str, Any]

    @property
    def version(self) -> str:
        return str(self.manifest["version"])


def pack(name: str, about: Mapping[str, Any], parts: Mapping[str, Any]) -> tuple[dict[str, Any], bytes]:
    """The manifest and the file. The version is `name` and the start of the content's hash."""
    payload = io.BytesIO()
    joblib.dump(dict(parts), payload)
    digest = hashlib.sha256(payload.getbuffer()).hexdigest()
    manifest = {
        **about,
        "kind": _KIND,
        "format": FORMAT,
        "version": f"{name}-{digest[:10]}",
        "sha256": digest,
    }
    return manifest, json.dumps(manifest).encode() + b"\n" + payload.getbuffer()


def unpack(content: bytes, source: str) -> Bundle:
    """Nothing is unpickled until the format and the hash are right. `source` names the file in errors."""
    first_line, _, payload = content.partition(b"\n")
    try:
        manifest = json.loads(first_line)
    except ValueError:
        manifest = None
    if not isinstance(manifest, dict) or manifest.get("kind") != _KIND or "version" not in manifest:
        raise ModelError(f"{source} is damaged or is not a callcode model. Roll back or train again.")
    if manifest.get("format") != FORMAT:
        raise ModelError(f"{source} has model format {manifest.get('format')}. Upgrade callcode to open it.")
    if hashlib.sha256(payload).hexdigest() != manifest.get("sha256"):
        raise ModelError(f"{source} is damaged: it does not match its hash. Roll back or train again.")
    return Bundle(manifest, joblib.load(io.BytesIO(payload)))
