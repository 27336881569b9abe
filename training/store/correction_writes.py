"""Appends to the history of corrections. Callers hold the agency's lock."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, Literal, get_args

from sqlalchemy import ColumnElement, Connection, FromClause, func, insert, select, update

from callcode.rules.errors import InputError
from callcode.training.store.dispositions import disposition_kind
from callcode.training.store.schema import calls, corrections, now, review_items, storable

Reason = Literal["miscoded", "confirmed", "changed_on_scene"]
REASONS: tuple[Reason, ...] = get_args(Reason)


@dataclass(frozen=True)
class Verdict:
    call_key: int
    final_code: str
    who: str
    reason: Reason
    disposition: str | None = None
    selected_by: str | None = None

    def __post_init__(self) -> None:
        if self.reason not in REASONS:
            raise InputError(f"A correction's reason is one of: {', '.join(REASONS)}.")
        if not self.final_code.strip():
            raise InputError("A correction needs a final_code.")


def likely_reason(entered: str | None, final_code: str, disposition: str | None) -> Reason:
    if entered and entered.casefold() == final_code.casefold():
        return "confirmed"
    return "changed_on_scene" if disposition_kind(disposition) == "found_on_scene" else "miscoded"


def stands(entries: FromClause) -> ColumnElement[bool]:
    """True of an entry that is a correction and has not been retracted."""
    later = corrections.alias()
    retracted = select(later.c.id).where(
        later.c.call_key == entries.c.call_key, later.c.retracts == entries.c.id
    )
    return entries.c.retracts.is_(None) & ~retracted.correlate(entries).exists()


def append(connection: Connection, agency: str, verdicts: Sequence[Verdict]) -> int:
    """Add the verdicts that say something their call's standing correction does not. Returns how many."""
    standing = select(corrections).join(calls, calls.c.correction_id == corrections.c.id)
    standing = standing.where(calls.c.key.in_([verdict.call_key for verdict in verdicts]))
    latest: dict[int, Any] = {row["call_key"]: row for row in connection.execute(standing).mappings()}
    entries: list[dict[str, Any]] = []
    for verdict in verdicts:
        entry = {name: storable(v) if isinstance(v, str) else v for name, v in asdict(verdict).items()}
        known = latest.get(verdict.call_key)
        if known is None or any(value not in (None, known[name]) for name, value in entry.items()):
            entries.append(entry | {"agency": agency, "created_at": now()})
            latest[verdict.call_key] = entry
    if entries:
        connection.execute(insert(corrections), entries)
        _point_at_latest(connection, [entry["call_key"] for entry in entries])
    return len(entries)


def standing_id(connection: Connection, call_key: int) -> int:
    return int(connection.execute(select(calls.c.correction_id).where(calls.c.key == call_key)).scalar_one())


def retract(connection: Connection, correction_id: int, who: str) -> None:
    """The correction before it stands again. Retracting twice does nothing more."""
    entry = connection.execute(
        select(corrections).where(corrections.c.id == correction_id, stands(corrections))
    ).first()
    if entry is None:
        return
    retraction = {"who": who, "reason": "retracted", "retracts": correction_id, "created_at": now()}
    connection.execute(insert(corrections).values(agency=entry.agency, call_key=entry.call_key, **retraction))
    connection.execute(
        update(review_items)
        .where(review_items.c.call_key == entry.call_key, review_items.c.correction_id == correction_id)
        .values(correction_id=None)
    )
    _point_at_latest(connection, [entry.call_key])


def _point_at_latest(connection: Connection, call_keys: Sequence[int]) -> None:
    latest = select(func.max(corrections.c.id)).where(
        corrections.c.call_key == calls.c.key, stands(corrections)
    )
    connection.execute(
        update(calls).where(calls.c.key.in_(call_keys)).values(correction_id=latest.scalar_subquery())
    )
