"""Merges what is sent into the stored calls, and keeps each submission to be shown or taken out."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Any, Literal

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from callcode.training.store.call_finder import CallFinder
from callcode.training.store.call_rows import (
    CallRow,
    Kind,
    batches,
    dated_at,
    digest,
    fingerprint,
    stored_rows,
)
from callcode.training.store.purging import PurgedTexts
from callcode.training.store.schema import CALL_CONTENT, call_versions, calls, now, submissions

SaveOutcome = Literal["added", "updated", "unchanged"]
Content = dict[str, Any]
_MERGED = (*CALL_CONTENT, "source", "in_history", "fingerprint", "dated_at")


def changes(call: CallRow, row: Mapping[str, Any], kind: Kind) -> Content:
    """What the row would change. What a call taker saw and entered is never replaced from a file."""
    replaces = kind == "live" or (kind != "closed" and call["source"] != "live")
    return {
        name: row[name]
        for name in CALL_CONTENT
        if row[name] is not None
        and (call[name] is None or (replaces and row[name] != call[name]))
        and not (name == "narrative" and _purged(call))
    }


class CallWriter:
    """Stores some rows in one transaction. The caller holds the agency's lock, and ends with `flush`."""

    def __init__(self, connection: Connection, agency: str, rows: Sequence[CallRow]) -> None:
        self._connection, self._agency = connection, agency
        self.finder = CallFinder(connection, agency, rows)
        self._purged_texts = PurgedTexts(connection, agency, rows)
        self._new: dict[str, CallRow] = {}
        self._changed: dict[int, tuple[CallRow, Content]] = {}
        self._submitted: list[tuple[CallRow, Content, dict[str, Any]]] = []

    def submit(self, row: CallRow, known: CallRow | None, **about: Any) -> tuple[CallRow, SaveOutcome]:
        """Merge the row into `known`, or into a new call. `about` holds columns of its submission.

        Returns the call, which has its `key` after the flush.
        """
        call = known or self._new_call(row)
        if _purged(call) or (known is None and row in self._purged_texts):
            row = row | {"narrative": None}
            call["fingerprint"] = call["fingerprint"] or row["fingerprint"]
        before = {name: call[name] for name in _MERGED}
        _merge(call, row, row["kind"])
        changed = any(call[name] != before[name] for name in _MERGED)
        if changed and "key" in call:
            self._changed.setdefault(call["key"], (call, _content(before)))
        if changed or row["kind"] != "live":
            about = dict.fromkeys(("import_id", "position", "who")) | about
            self._submitted.append((call, _content(row), about | {"kind": row["kind"], "stored_at": now()}))
        return call, "added" if known is None else "updated" if changed else "unchanged"

    def flush(self) -> None:
        connection = self._connection
        if self._new:
            connection.execute(insert(calls), list(self._new.values()))
        for batch in batches(self._new):
            keys = select(calls.c.id, calls.c.key).where(
                calls.c.agency == self._agency, calls.c.id.in_(batch)
            )
            for call_id, key in connection.execute(keys):
                self._new[call_id]["key"] = key
        _update_calls(connection, list(self._changed.values()))
        versions, entries = [], []
        for call, content, about in self._submitted:
            own = None if content == _content(call) else _version(call["key"], content)
            versions += [own] if own else []
            entries.append({**about, "call_key": call["key"], "digest": own and own["digest"]})
        _keep_versions(connection, versions)
        if entries:
            connection.execute(insert(submissions), entries)

    def _new_call(self, row: CallRow) -> CallRow:
        call_id = self.finder.free_id(row)
        call = _empty(row["stored_at"]) | {"agency": self._agency, "id": call_id}
        call["reused_id"] = None if call_id == row["id"] else row["id"]
        self.finder.add(call)
        self._new[call_id] = call
        return call


def withdraw(connection: Connection, agency: str, import_id: int, call_keys: Collection[int]) -> list[int]:
    """Make these calls what they would be without the import. Returns the keys that nothing else sent.

    A call keeps its narrative and time where nothing else gave them, since a correction may rest on them.
    """
    of_calls = submissions.c.call_key.in_(call_keys)
    sent = connection.execute(select(submissions).where(of_calls).order_by(submissions.c.id)).all()
    kept = connection.execute(select(call_versions).where(call_versions.c.call_key.in_(call_keys))).mappings()
    versions = {(version["call_key"], version["digest"]): _content(dict(version)) for version in kept}
    remaining = defaultdict(list)
    for one in sent:
        if one.import_id != import_id:
            remaining[one.call_key].append(one)
    connection.execute(delete(submissions).where(of_calls, submissions.c.import_id == import_id))
    unused = {(one.call_key, one.digest) for one in sent if one.digest}
    unused -= {(one.call_key, one.digest) for others in remaining.values() for one in others}
    if unused:
        named = delete(call_versions).filter_by(call_key=bindparam("of"), digest=bindparam("named"))
        connection.execute(named, [{"of": key, "named": name} for key, name in unused])

    rebuilt: list[tuple[CallRow, Content | None]] = []
    for old in stored_rows(connection, agency, calls.c.key, call_keys):
        key, before = old["key"], _content(old)
        call = old | _empty(old["stored_at"])
        for one in remaining.get(key, ()):
            _merge(call, versions[key, one.digest] if one.digest else before, one.kind)
        if call["narrative"] is None:
            _merge(call, before | dict.fromkeys(before.keys() - {"narrative", "received_at"}), "closed")
        if old["narrative"] is None:
            call.update(narrative=None, fingerprint=old["fingerprint"])
        still_needed = any(one.digest is None for one in remaining.get(key, ()))
        rebuilt.append((call, before if still_needed else None))
    _update_calls(connection, rebuilt)
    return [key for key in call_keys if key not in remaining]


def _empty(stored_at: object) -> CallRow:
    return dict.fromkeys(_MERGED) | {"in_history": False, "stored_at": stored_at}


def _purged(call: CallRow) -> bool:
    return call["narrative"] is None and call["fingerprint"] is not None


def _content(row: Mapping[str, Any]) -> Content:
    return {name: row[name] for name in CALL_CONTENT}


def _merge(call: CallRow, row: Mapping[str, Any], kind: Kind) -> None:
    changed = changes(call, row, kind)
    call.update(changed)
    if "narrative" in changed:
        call["fingerprint"] = fingerprint(call["narrative"])
    if kind == "live" or call["source"] is None:
        call["source"] = "upload" if kind == "closed" else kind
    call["in_history"] |= kind == "history"
    call["dated_at"] = dated_at(call["received_at"], call["stored_at"])


def _update_calls(connection: Connection, changed: Sequence[tuple[CallRow, Content | None]]) -> None:
    """Write each call. Its content before, if given, becomes the version that its submissions name."""
    earlier = [_version(call["key"], old) for call, old in changed if old and old != _content(call)]
    _keep_versions(connection, earlier)
    if earlier:
        unnamed = update(submissions).filter_by(call_key=bindparam("of"), digest=None)
        connection.execute(unnamed, [{"of": one["call_key"], "digest": one["digest"]} for one in earlier])
    if changed:
        values = [{"of": call["key"], **{name: call[name] for name in _MERGED}} for call, _ in changed]
        connection.execute(update(calls).where(calls.c.key == bindparam("of")), values)


def _version(call_key: int, content: Content) -> dict[str, Any]:
    return content | {"call_key": call_key, "digest": digest(*map(str, content.values())), "stored_at": now()}


def _keep_versions(connection: Connection, versions: Sequence[dict[str, Any]]) -> None:
    new = {(version["call_key"], version["digest"]): version for version in versions}
    for batch in batches({key for key, _ in new}):
        kept = select(call_versions.c.call_key, call_versions.c.digest).where(
            call_versions.c.call_key.in_(batch)
        )
        for key, name in connection.execute(kept):
            new.pop((key, name), None)
    if new:
        connection.execute(insert(call_versions), list(new.values()))
