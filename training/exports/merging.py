"""Joins the rows of one call, for systems that export a row per comment or per unit."""

from collections.abc import Iterable

from callcode.training.exports.records import Call, Problems
from callcode.training.exports.times import far_apart

_FIRST_STANDS = ("received_at", "code", "priority", "call_taker", "selected_by", "problem")
_LAST_STANDS = ("final_code", "disposition", "reason", "reviewer")


def merge_rows(rows: Iterable[Call], problems: Problems) -> list[Call]:
    """One call for each id, in the order of their first rows. Rows need not be adjacent."""
    calls: list[Call] = []
    latest: dict[str, Call] = {}
    comments: dict[int, dict[str, None]] = {}
    for row in rows:
        call = latest.get(row.id) if row.id else None
        if (
            call
            and far_apart(call.received_at, row.received_at)
            and row.narrative not in ("", call.narrative)
        ):
            problems.add("id used again much later, kept as a separate call", row.row)
            call = None
        if call is None:
            calls.append(row)
            if row.id:
                latest[row.id] = row
            continue
        if call.code and row.code and call.code != row.code:
            problems.add("code differs from the call's first row, which stands", row.row)
        comments.setdefault(call.row, {call.narrative: None})[row.narrative] = None
        for name in _FIRST_STANDS:
            setattr(call, name, getattr(call, name) or getattr(row, name))
        for name in _LAST_STANDS:
            setattr(call, name, getattr(row, name) or getattr(call, name))
    for call in calls:
        if call.row in comments:
            call.narrative = "\n".join(filter(None, comments[call.row]))
    return calls
