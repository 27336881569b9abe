"""One EIDO as it was sent, and the reply to it."""

import hashlib
import json
from datetime import datetime
from itertools import count
from typing import NoReturn

from callcode.model.engine import Engine
from callcode.model.suggestion import Suggestion
from callcode.rules.errors import InputError
from callcode.rules.profiles.profile import CodeBook
from callcode.serve.eido.incident_fields import (
    COMMON_TYPE,
    UNKNOWN_COMMON_TYPE,
    incident_fields,
    reason_not_to_apply,
)
from callcode.serve.eido.json_edits import edited
from callcode.serve.eido.note import SUPERSEDED, note_html
from callcode.training.exports.eido.components import (
    Component,
    all_components,
    components,
    is_eido,
    references,
    text_of,
)
from callcode.training.exports.eido.incident import read_incident
from callcode.training.exports.eido.own_notes import ID_PREFIX, is_own_id

_DEEPEST = 100
_NO_NOTES = "The incident has no notes to read yet."
# In a vCard, the kind "application" marks software (RFC 6473).
_CARD = {"version": "4.0", "kind": "application", "fn": "callcode (automated)"}
_AGENT_CARD = json.dumps(["vcard", [[name, {}, "text", value] for name, value in _CARD.items()]])


class SentEido:
    """Raises ValueError or RecursionError if `text` is not JSON, and InputError if it is not one EIDO."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._document: Component = json.loads(text, parse_constant=_refuse_constant)
        _check(self._document)
        self._owner = _owning_agency(self._document)
        self.incident = read_incident(self._document)

    def suggest(self, engine: Engine) -> Suggestion:
        if not self.incident.narrative:
            return engine.no_suggestion(_NO_NOTES)
        return engine.suggest(self.incident.narrative, self.incident.received_at)

    def reply(self, suggestion: Suggestion, book: CodeBook, *, apply: bool) -> str:
        """The text as sent, with one note of callcode's. What says the same already keeps its time stamp."""
        agent = self._agent()
        entered = next(iter(components(self._document, "incidentComponent")), {})
        apply = apply and bool(suggestion.code)
        not_applied = reason_not_to_apply(suggestion, book, entered) if apply else None
        note = self._note(note_html(suggestion, self.incident.missing_notes, not_applied), agent)
        if apply and not not_applied:
            self._apply(incident_fields(suggestion, book, entered), note, agent)
        return edited(self._text, self._document)

    def _agent(self) -> str:
        """The id of callcode's agent, which is added if need be."""
        for agent in components(self._document, "agentComponent"):
            if is_own_id(agent_id := text_of(agent, "$id")):
                return agent_id
        agent_id = f"{ID_PREFIX}agent:{self._owner}"
        about = {
            "agentJcard": _AGENT_CARD,
            "agentRoleRegistryText": ["Call Taking"],
            "agencyReference": {"$ref": self._owner},
        }
        _append(self._document, "agentComponent", {"$id": agent_id, **self._stamp(agent_id), **about})
        return agent_id

    def _note(self, comments: str, agent: str) -> str:
        """The id of the note that now says this. Merged incidents bring several, and the last is kept up."""
        if not self.incident.own_notes:
            note = {"$id": self._new_id("note"), **self._stamp(agent), "agentReference": {"$ref": agent}}
            _append(self._document, "notesComponent", note | {"notesActionComments": comments})
            return str(note["$id"])
        *earlier, note = self.incident.own_notes
        for stale in earlier:
            self._update(stale, {"notesActionComments": SUPERSEDED}, agent)
        note_id = text_of(note, "$id") or self._new_id("note")
        self._update(note, {"$id": note_id, "notesActionComments": comments}, agent)
        return note_id

    def _apply(self, fields: dict[str, str | int], note: str, agent: str) -> None:
        if not components(self._document, "incidentComponent"):
            self._document["incidentComponent"] = {"$id": self._new_id("inc")}
        (incident,) = components(self._document, "incidentComponent")
        self._update(
            incident, {COMMON_TYPE: incident.get(COMMON_TYPE) or UNKNOWN_COMMON_TYPE, **fields}, agent
        )
        if note not in references(incident, "notesReference"):
            _append(incident, "notesReference", {"$ref": note})

    def _update(self, component: Component, fields: Component, agent: str) -> None:
        if any(component.get(name) != value for name, value in fields.items()):
            component.update(self._stamp(agent), **fields)

    def _stamp(self, agent: str) -> Component:
        return {
            "lastUpdateTimeStamp": datetime.now().astimezone().isoformat(timespec="milliseconds"),
            "updatedByAgencyReference": {"$ref": self._owner},
            "updatedByAgentReference": {"$ref": agent},
        }

    def _new_id(self, kind: str) -> str:
        """The same each time for one incident, unless a component has it already."""
        taken = {text_of(one, "$id") for _, one in all_components(self._document)}
        incident = text_of(self._document, "$id")
        digests = (hashlib.sha256(f"{incident} {attempt}".encode()).hexdigest()[:20] for attempt in count())
        return next(
            new for digest in digests if (new := f"{ID_PREFIX}{kind}{digest}:{self._owner}") not in taken
        )


def _refuse_constant(name: str) -> NoReturn:
    raise ValueError(f"JSON has no {name}.")


def _depth(value: object) -> int:
    depth, level = 0, [value]
    while level := [one for one in level if isinstance(one, dict | list)]:
        depth += 1
        level = [part for one in level for part in (one.values() if isinstance(one, dict) else one)]
    return depth


def _check(document: object) -> None:
    if _depth(document) > _DEEPEST:
        raise InputError(f"The body is nested more than {_DEEPEST} deep.")
    if isinstance(document, list):
        raise InputError("Send one EIDO, not a list. `callcode batch` takes a file of many.")
    if not isinstance(document, dict) or not is_eido(document):
        raise InputError("The body is not an EIDO: it has no eidoVersion, notes, call or incident.")
    if not text_of(document, "$id"):
        raise InputError("The EIDO has no $id.")
    for key in ("notesComponent", "agentComponent", "callComponent", "incidentComponent"):
        value = document.get(key)
        parts = value if isinstance(value, list) else [] if value is None else [value]
        if not all(isinstance(part, dict) for part in parts):
            raise InputError(f"{key} holds something that is not an object.")
    for note in components(document, "notesComponent"):
        if isinstance(note.get("notesActionComments"), list | dict):
            raise InputError("A note's notesActionComments must be a string.")


def _owning_agency(document: Component) -> str:
    """The agency that last updated the document, if it lists that one, or else the first that it lists."""
    listed = list(filter(None, (text_of(one, "$id") for one in components(document, "agencyComponent"))))
    updaters = references(document, "updatedByAgencyReference")
    if candidates := [*(one for one in updaters if one in listed), *listed, *updaters]:
        return candidates[0]
    raise InputError("The EIDO names no agency, in updatedByAgencyReference or agencyComponent.")


def _append(holder: Component, key: str, item: Component) -> None:
    """A lone value, which some senders give for a list of one, becomes the list's first."""
    held = holder.get(key)
    holder[key] = [*(held if isinstance(held, list) else [] if held is None else [held]), item]
