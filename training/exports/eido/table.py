"""A file of EIDOs as a table, with a row for each."""

from collections.abc import Callable, Generator, Iterable
from typing import Any

from callcode.rules.errors import InputError
from callcode.training.exports.eido.components import Component, components, is_eido, references, text_of
from callcode.training.exports.eido.incident import read_incident
from callcode.training.exports.eido.own_notes import is_own_id, last_changed_by_callcode
from callcode.training.exports.tables.table import SAMPLE_ROWS, ExportRow, ExportTable

_NAMES = ("id", "received_at", "narrative", "code", "priority", "disposition", "call_taker")
_DEEPEST_ENVELOPE = 4


def find_eidos(value: Any, depth: int = 0) -> list[Any]:
    """The EIDOs in a JSON value, inside any lists and envelopes. Another item of their list gives None."""
    if is_eido(value):
        return [value]
    if depth < _DEEPEST_ENVELOPE and isinstance(value, dict):
        return [found for part in value.values() for found in find_eidos(part, depth + 1)]
    if depth < _DEEPEST_ENVELOPE and isinstance(value, list):
        sample = [find_eidos(part, depth + 1) for part in value[:SAMPLE_ROWS]]
        if any(sample):
            rest = [find_eidos(part, depth + 1) for part in value[SAMPLE_ROWS:]]
            return [found for some in (*sample, *rest) for found in some or [None]]
    return []


class EidoTable(ExportTable):
    """Each call of `values` gives the file's JSON values from the top, with their line or place.

    `extent` is the number of values, or else a function that gives the share of the file read.
    """

    def __init__(
        self, values: Callable[[], Iterable[tuple[int, Any]]], extent: int | Callable[[], float]
    ) -> None:
        self.names, self._values, self._extent, self._number = list(_NAMES), values, extent, 0

    def rows(self) -> Generator[ExportRow, None, None]:
        last = 0
        for number, value in self._values():
            for document in find_eidos(value) or [None]:
                self._number = last = max(number, last + 1)
                cells, fault = _record(document) if document else ({}, "not an EIDO")
                yield last, [cells.get(name, "") for name in _NAMES], fault

    def progress(self) -> float:
        return self._extent() if callable(self._extent) else self._number / self._extent


def _record(document: Component) -> tuple[dict[str, str], str | None]:
    """The cells by name, and what was wrong."""
    cells = {"id": text_of(document, "$id")}
    try:
        incident = read_incident(document)
    except InputError:
        return cells, "several incidents in one EIDO"
    calls = components(document, "callComponent")
    agents = [agent for call in calls for agent in references(call, "agentReference") if not is_own_id(agent)]
    cells["narrative"], cells["call_taker"] = incident.narrative, next(iter(agents), "")
    cells["received_at"] = incident.received_at.isoformat() if incident.received_at else ""
    fault = "refers to a note that it does not hold" if incident.missing_notes else None
    for entered in components(document, "incidentComponent"):
        cells["disposition"] = _disposition(components(entered, "dispositionComponent"))
        if last_changed_by_callcode(entered):
            # A model must not learn from, or be judged on, its own suggestions.
            return cells, fault or "code set by callcode, left out"
        cells["code"] = text_of(entered, "incidentTypeInternalCode")
        cells["priority"] = text_of(entered, "incidentPriorityInternalText")
    return cells, fault


def _disposition(given: list[Component]) -> str:
    """The primary one, or else the last."""
    primary = [one for one in given if one.get("dispositionPrimaryIndicator") is True]
    chosen = (primary or given or [{}])[-1]
    return text_of(chosen, "dispositionDescriptionText") or text_of(chosen, "dispositionCommonRegistryCode")
