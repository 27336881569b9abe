"""The narrative and the time of the incident in one EIDO."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from itertools import accumulate

from callcode.rules.errors import InputError
from callcode.training.exports.eido.components import (
    Component,
    all_components,
    components,
    references,
    text_of,
    time_of,
)
from callcode.training.exports.eido.html_text import html_text
from callcode.training.exports.eido.own_notes import is_own_note, without_own_text
from callcode.training.exports.narratives import unescape

_COMMENTS = "notesActionComments"
# A note that only these refer to describes a call centre or its staff.
_NOT_OF_THE_INCIDENT = frozenset(["agencyComponent", "agentComponent"])


@dataclass(frozen=True)
class Incident:
    """`own_notes` are the document's notes by callcode. `missing_notes` counts references to absent ones."""

    narrative: str = field(repr=False)
    received_at: datetime | None
    own_notes: list[Component] = field(repr=False)
    missing_notes: int


def read_incident(document: Component) -> Incident:
    """The narrative is the notes in time order. The time is the first call's, or else the first note's."""
    if len(components(document, "incidentComponent")) > 1:
        raise InputError("An EIDO holds one incident, and this has several. Send an EIDO for each.")
    notes = components(document, "notesComponent")
    wanted: set[str] = set()
    unwanted: set[str] = set()
    listed = len(notes)
    for kind, component in all_components(document):
        is_wanted = kind not in _NOT_OF_THE_INCIDENT
        (wanted if is_wanted else unwanted).update(references(component, "notesReference"))
        notes += [one for one in components(component, "notesReference") if is_wanted and _COMMENTS in one]
    own: list[Component] = []
    others: dict[tuple[str, str], datetime | None] = {}
    for at, note in enumerate(notes):
        text, note_id = unescape(html_text(text_of(note, _COMMENTS))), text_of(note, "$id")
        if is_own_note(note, text):
            own += [note] if at < listed else []
        elif note_id in wanted or note_id not in unwanted:
            others.setdefault((note_id, without_own_text(text)), time_of(note))
    texts, written = [text for _, text in others], list(others.values())
    narrative = "\n".join(filter(None, (texts[at] for at in _time_order(written))))
    started = [time_of(call, "callStartTimestamp") for call in components(document, "callComponent")]
    received_at = _earliest(started) or _earliest(written) or time_of(document)
    return Incident(narrative, received_at, own, len(wanted - {text_of(note, "$id") for note in notes}))


def _time_order(times: Sequence[datetime | None]) -> list[int]:
    """Positions, earliest first. No time follows the one before it, and no zone means the others' zone."""
    zone = next((time.tzinfo for time in times if time and time.tzinfo), UTC)
    aware = (time and time.replace(tzinfo=time.tzinfo or zone) for time in times)
    first = datetime(1900, 1, 1, tzinfo=UTC)
    filled = list(accumulate(aware, lambda last, time: time or last, initial=first))[1:]
    return sorted(range(len(times)), key=filled.__getitem__)


def _earliest(times: Sequence[datetime | None]) -> datetime | None:
    return next(filter(None, (times[at] for at in _time_order(times))), None)
