"""A suggestion as the fields of an incident component."""

from callcode.model.suggestion import Suggestion
from callcode.rules.profiles.profile import CodeBook

COMMON_TYPE = "incidentTypeCommonRegistryText"
UNKNOWN_COMMON_TYPE = "TROUBLE"
_HIGHEST, _LOWEST_URGENT = 10, 8


def incident_fields(suggestion: Suggestion, book: CodeBook) -> dict[str, str | int]:
    """For a suggestion that has a code. A field that it has no value for is left out."""
    fields = {
        COMMON_TYPE: suggestion.apco and suggestion.apco["code"],
        "incidentTypeInternalCode": suggestion.code,
        "incidentTypeInternalText": suggestion.title,
        "incidentPriorityInternalText": suggestion.priority,
        "incidentCommonPriorityNumber": common_priority(book, suggestion.code, suggestion.priority),
    }
    return {name: value for name, value in fields.items() if value is not None}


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
