"""Appends to the history of corrections. Callers hold the agency's lock."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, get_args

from sqlalchemy import ColumnElement, Connection, FromClause, func, insert, select, update

from callcode.rules.errors import InputError
from callcode.training.store.call_rows import batches
from callcode.training.store.dispositions import disposition_kind
from callcode.training.store.schema import calls, corrections, imports, now, review_items, storable

Reason = Literal["miscoded", "confirmed", "changed_on_scene"]
REASONS: tuple[Reason, ...] = get_args(Reason)
_STATED = ("final_code", "who", "reason", "disposition", "selected_by", "final_priority", "comment")
Entry = dict[str, Any]


@dataclass(frozen=True)
class Verdict:
    """One from a file has its `import_id`, and `names_reviewer` if `who` is the row's own."""

    call_key: int
    final_code: str
    who: str
    reason: Reason
    disposition: str | None = None
    selected_by: str | None = None
    import_id: int | None = None
    names_reviewer: bool = True
    final_priority: str | None = None
    comment: str | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        if self.reason not in REASONS:
            raise InputError(f"A correction's reason is one of: {', '.join(REASONS)}.")
        if not self.final_code.strip():
            raise InputError("A correction needs a final_code.")


class Appended(NamedTuple):
    """The entry that a verdict made or repeats. It is `overruled` if it no longer gives the call's code."""

    id: int
    new: bool
    overruled: bool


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


def taught() -> ColumnElement[int]:
    """The id of the correction that a call teaches: its latest that is neither retracted nor set aside."""
    entries = corrections.alias()
    latest = select(func.max(entries.c.id)).where(entries.c.call_key == calls.c.key)
    return latest.where(entries.c.set_aside.is_(None), stands(entries)).correlate(calls).scalar_subquery()


def append(connection: Connection, agency: str, verdicts: Sequence[Verdict]) -> list[Appended]:
    """Add the verdicts that say something new of their calls. Returns a result for each."""
    histories = _histories(connection, {verdict.call_key for verdict in verdicts})
    new: list[Entry] = []
    results: list[tuple[Entry, bool, bool]] = []
    for verdict in verdicts:
        entry: Entry = {name: (value := getattr(verdict, name)) and storable(value) for name in _STATED}
        history = histories[verdict.call_key]
        standing = next((one for one in reversed(history) if one["stands"]), None)
        if verdict.import_id is not None:
            repeated = _said_before(verdict, entry, history, standing)
        else:
            repeated = standing if standing and _adds_nothing(entry, standing, _STATED) else None
        if repeated:
            results.append((repeated, False, not standing or not _same_code(standing, entry)))
            continue
        entry |= {"agency": agency, "call_key": verdict.call_key, "import_id": verdict.import_id}
        entry |= {"created_at": now(), "set_aside": None, "stands": True}
        history.append(entry)
        new.append(entry)
        results.append((entry, True, False))
    if new:
        adding = insert(corrections).returning(corrections.c.id, sort_by_parameter_order=True)
        for entry, correction_id in zip(new, connection.scalars(adding, new).all(), strict=True):
            entry["id"] = correction_id
        _point_at_latest(connection, [entry["call_key"] for entry in new])
    return [Appended(entry["id"], is_new, overruled) for entry, is_new, overruled in results]


def confirm(connection: Connection, entries: Sequence[Entry], who: str) -> None:
    """Repeat entries that were set aside, so that they count as new corrections."""
    kept = ("agency", "call_key", *(name for name in _STATED if name != "who"))
    for batch in batches(entries):
        repeats = [{name: one[name] for name in kept} | {"confirms": one["id"]} for one in batch]
        connection.execute(insert(corrections).values(who=who, created_at=now()), repeats)
        _point_at_latest(connection, [one["call_key"] for one in batch])


def retract(connection: Connection, correction_ids: Iterable[int], who: str) -> int:
    """Retract corrections and their confirmations, so that the ones before stand again.

    Returns how many of them had not been retracted already.
    """
    standing = select(*corrections.c["id", "agency", "call_key", "confirms"]).where(stands(corrections))
    retracted = 0
    for batch in batches(correction_ids):
        entries = list(connection.execute(standing.where(corrections.c.id.in_(batch))))
        if not entries:
            continue
        retracted += len(entries)
        ids, keys = {one.id for one in entries}, [one.call_key for one in entries]
        others = standing.where(corrections.c.call_key.in_(keys), corrections.c.confirms.is_not(None))
        entries += [one for one in connection.execute(others) if one.confirms in ids and one.id not in ids]
        connection.execute(
            insert(corrections).values(who=who, reason="retracted", created_at=now()),
            [{"agency": one.agency, "call_key": one.call_key, "retracts": one.id} for one in entries],
        )
        decided = review_items.c.correction_id.in_([one.id for one in entries])
        connection.execute(update(review_items).where(decided).values(correction_id=None))
        _point_at_latest(connection, keys)
    return retracted


def _histories(connection: Connection, call_keys: Iterable[int]) -> dict[int, list[Entry]]:
    """Each call's corrections, oldest first. A retracted one is included while its import is there."""
    imported = select(imports.c.id).filter_by(id=corrections.c.import_id, removed_at=None).exists()
    query = select(corrections, stands(corrections).label("stands")).order_by(corrections.c.id)
    query = query.where(stands(corrections) | imported)
    histories = defaultdict(list)
    for batch in batches(call_keys):
        for entry in connection.execute(query.where(corrections.c.call_key.in_(batch))).mappings():
            histories[entry["call_key"]].append(dict(entry))
    return histories


def _said_before(
    verdict: Verdict, entry: Entry, history: Sequence[Entry], standing: Entry | None
) -> Entry | None:
    """The entry that a file's verdict repeats. Exports overlap, and must not undo what came since."""
    earlier = [
        one
        for one in history
        if _same_code(one, entry)
        and (one["who"] == entry["who"] or not verdict.names_reviewer)
        and (one["selected_by"] or not verdict.selected_by)
    ]
    if not earlier:
        return None
    # While an export's own verdict stands, a later export may add to it, as with a disposition.
    amendable = earlier[-1] is standing and standing["import_id"] and not standing["set_aside"]
    if amendable and not any(_adds_nothing(entry, one, ("reason", "disposition")) for one in earlier):
        return None
    return earlier[-1]


def _same_code(one: Entry, other: Entry) -> bool:
    return bool(one["final_code"].casefold() == other["final_code"].casefold())


def _adds_nothing(entry: Entry, known: Entry, names: Iterable[str]) -> bool:
    return all(entry[name] in (None, known[name]) for name in names)


def _point_at_latest(connection: Connection, call_keys: Sequence[int]) -> None:
    latest = select(func.max(corrections.c.id)).where(
        corrections.c.call_key == calls.c.key, stands(corrections)
    )
    connection.execute(
        update(calls).where(calls.c.key.in_(call_keys)).values(correction_id=latest.scalar_subquery())
    )
