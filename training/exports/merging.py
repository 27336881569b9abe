"""Joins the rows that share an id, for systems that export a row per comment or per unit."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from callcode.training.exports.narratives import join_pieces
from callcode.training.exports.records import Call, Problems
from callcode.training.exports.times import far_apart

_FIRST_STANDS = ("received_at", "code", "priority", "call_taker", "selected_by", "problem")
_LAST_STANDS = ("final_code", "disposition", "reason", "reviewer")
# The longest narrative that is coded. Past it, an id is more likely a constant than a call.
_LONGEST_NARRATIVE = 20_000


@dataclass(slots=True)
class _OpenCall:
    call: Call
    comments: set[str]
    ends_at: int


def last_rows(ids: Iterable[tuple[int, str]], file_size: int) -> dict[str, int]:
    """From row numbers and ids, the last row of every id that recurs, and of a few that do not.

    A table of hashes stands in for the ids seen, so that a file with a row a call takes little memory.
    """
    seen, last = bytearray(min(max(file_size // 16, 1 << 16), 1 << 25)), {}
    for number, call_id in ids:
        slot, bit = divmod(hash(call_id) % (8 * len(seen)), 8)
        if seen[slot] >> bit & 1:
            last[call_id] = number
        seen[slot] |= 1 << bit
    return last


def whole_calls(rows: Iterable[Call], last: Mapping[str, int], problems: Problems) -> Iterator[Call]:
    """One call for each id, in the order of their first rows. Rows need not be adjacent."""
    queue: deque[_OpenCall] = deque()
    for row, owner in _with_owners(rows, last, problems):
        if owner.call.row == row.row:
            queue.append(owner)
        while queue and queue[0].ends_at <= row.row:
            yield queue.popleft().call
    yield from (owner.call for owner in queue)


def rows_with_earlier_text(
    rows: Iterable[Call], last: Mapping[str, int], problems: Problems
) -> Iterator[Call]:
    """Every row, with its call's narrative up to and including that row."""
    for row, owner in _with_owners(rows, last, problems):
        if owner.call.row != row.row:
            row.narrative = owner.call.narrative
            row.received_at = row.received_at or owner.call.received_at
        yield row


def _with_owners(
    rows: Iterable[Call], last: Mapping[str, int], problems: Problems
) -> Iterator[tuple[Call, _OpenCall]]:
    """Each row, and its call with that row added."""
    open_calls: dict[str, _OpenCall] = {}
    for row in rows:
        ends_at = last.get(row.id or "", row.row)
        owner = open_calls.pop(row.id or "", None)
        if owner and (cause := _why_separate(owner, row)):
            problems.add(f"{cause}, kept as a separate call", row.row)
            owner.ends_at, owner = row.row, None
        if owner:
            _add(owner, row, problems)
        else:
            owner = _OpenCall(replace(row) if ends_at > row.row else row, {row.narrative}, ends_at)
        if ends_at > row.row:
            open_calls[row.id or ""] = owner
        yield row, owner


def _why_separate(owner: _OpenCall, row: Call) -> str | None:
    if not row.narrative or row.narrative == owner.call.narrative:
        return None
    if far_apart(owner.call.received_at, row.received_at):
        return "id used again much later"
    if (
        row.narrative not in owner.comments
        and len(owner.call.narrative) + len(_added_text(owner.call, row)) >= _LONGEST_NARRATIVE
    ):
        return f"id with over {_LONGEST_NARRATIVE:,} characters of text"
    return None


def _added_text(call: Call, row: Call) -> str:
    """A row that opens with its call's first line gives the whole call again, and adds only its new lines."""
    lines = row.narrative.split("\n")
    if lines[0] != call.narrative.partition("\n")[0]:
        return row.narrative
    known = set(call.narrative.split("\n"))
    return "\n".join(line for line in lines if line not in known)


def _add(owner: _OpenCall, row: Call, problems: Problems) -> None:
    call = owner.call
    if call.code and row.code and call.code != row.code:
        problems.add("code differs from the call's first row, which stands", row.row)
    if row.narrative not in owner.comments:
        owner.comments.add(row.narrative)
        call.narrative = join_pieces(call.narrative, _added_text(call, row))
    for name in _FIRST_STANDS:
        setattr(call, name, getattr(call, name) or getattr(row, name))
    for name in _LAST_STANDS:
        setattr(call, name, getattr(row, name) or getattr(call, name))
