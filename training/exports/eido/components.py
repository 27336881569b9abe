"""The components of an EIDO and the references between them. A part of the wrong type reads as absent."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from callcode.training.exports.times import parse_time

Component = dict[str, Any]
_TELLING_KEYS = ("eidoVersion", "notesComponent", "incidentComponent", "callComponent")


def is_eido(value: object) -> bool:
    return isinstance(value, dict) and any(key in value for key in _TELLING_KEYS)


def components(holder: Component, key: str) -> list[Component]:
    """The objects under the key, whether it holds one or a list."""
    value = holder.get(key)
    return [one for one in (value if isinstance(value, list) else [value]) if isinstance(one, dict)]


def text_of(holder: Component, key: str) -> str:
    """Half a surrogate pair, as a field cut short leaves, becomes U+FFFD."""
    value = holder.get(key)
    text = str(value) if type(value) in (str, int) else ""
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace").strip()


def time_of(holder: Component, key: str = "lastUpdateTimeStamp") -> datetime | None:
    return parse_time(text) if (text := text_of(holder, key)) else None


def references(holder: Component, key: str) -> list[str]:
    """The ids that the key refers to. Some senders put the component itself in place of a reference."""
    ids = (text_of(one, "$ref") or text_of(one, "$id") for one in components(holder, key))
    return list(filter(None, ids))


def all_components(document: Component) -> Iterator[tuple[str, Component]]:
    """Each component at any depth, with the key of the document that it stands under."""
    found = [(key, one) for key in document if key.endswith("Component") for one in components(document, key)]
    for kind, one in found:
        yield kind, one
        found += [(kind, part) for key in one if key.endswith("Component") for part in components(one, key)]
