"""A suggestion as the fields of an incident component, and whether it may replace those entered."""

from callcode.model.suggestion import Suggestion
from callcode.rules.profiles.profile import CodeBook
from callcode.training.exports.eido.components import Component, text_of
from callcode.training.exports.eido.own_notes import last_changed_by_callcode

COMMON_TYPE = "incidentTypeCommonRegistryText"
UNKNOWN_COMMON_TYPE = "TROUBLE"
_CODE, _PRIORITY = "incidentTypeInternalCode", "incidentPriorityInternalText"
_COMMON_PRIORITY = "incidentCommonPriorityNumber"
_HIGHEST, _LOWEST_URGENT = 10, 8


def incident_fields(suggestion: Suggestion, book: CodeBook, entered: Component) -> dict[str, str | int]:
    """For a suggestion that has a code. A field that it has no value for is left out."""
    common = common_priority(book, suggestion.code, suggestion.priority)
    # The sender may spread the same levels over higher numbers.
    raises = common is not None and common > (_sent_common_priority(entered) or -1)
    fields = {
        COMMON_TYPE: suggestion.apco and suggestion.apco["code"],
        _CODE: suggestion.code,
        "incidentTypeInternalText": suggestion.title,
        _PRIORITY: suggestion.priority,
        _COMMON_PRIORITY: common if raises else None,
    }
    return {name: value for name, value in fields.items() if value is not None}


def reason_not_to_apply(suggestion: Suggestion, book: CodeBook, entered: Component) -> str | None:
    """A sentence for the note, or None if this suggestion, which has a code, may be set in the incident.

    Not even callcode's own priority is lowered, since it may have replaced one that a person entered.
    """
    known = book.find(text_of(entered, _CODE))
    code = known.code if known else text_of(entered, _CODE)
    rise = _rise(suggestion, book, code, entered)
    if rise is None:
        return "Not applied, because the incident's priority is not on the agency's scale and may be higher."
    if rise < 0:
        return "Not applied, because the incident has a higher priority. Only a person lowers it."
    replaces_a_persons = code not in ("", suggestion.code) and not last_changed_by_callcode(entered)
    if suggestion.needs_review and replaces_a_persons and rise == 0:
        return "Not applied, because it needs review and is no more urgent than the code entered."
    return None


def _rise(suggestion: Suggestion, book: CodeBook, code: str, entered: Component) -> int | None:
    """Above 0 if the suggestion is more urgent than the incident, below if less, and None if unknown."""
    if not book.levels:
        return 0
    typed = text_of(entered, _PRIORITY)
    priority = typed if typed in book.priorities else None
    sent, ours = _sent_common_priority(entered), common_priority(book, suggestion.code, suggestion.priority)
    by_common = None if sent is None or ours is None else ours - sent
    rank = book.urgency(code, priority)
    by_level = rank - book.urgency(suggestion.code, suggestion.priority) if rank < len(book.levels) else None
    if priority is not None:
        return by_level
    if book.priorities and typed and by_common is None:
        return None
    return min((one for one in (by_level, by_common) if one is not None), default=0)


def _sent_common_priority(entered: Component) -> int | None:
    try:
        return int(float(str(entered.get(_COMMON_PRIORITY))))
    except (ValueError, OverflowError):
        return None


def common_priority(book: CodeBook, code: str, priority: str | None) -> int | None:
    """The agency's levels spread evenly from 10 down to 0, with 8 and above for the urgent ones alone.

    None if the code has no level, or the agency has too few to rank it.
    """
    rank, last = book.urgency(code, priority), len(book.levels) - 1
    if rank > last or last < 1:
        return None
    even = round(_HIGHEST * (last - rank) / last)
    if book.is_urgent(code, priority):
        return max(even, _LOWEST_URGENT)
    has_urgent = any(level.get("urgent") for level in book.levels.values())
    return min(even, _LOWEST_URGENT - 1) if has_urgent else even
