"""Stores one file's calls and final codes, as an import that can be run again harmlessly."""

import hashlib
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from sqlalchemy import Connection, bindparam, insert, select, update

from callcode.training.exports.records import Call, Problems
from callcode.training.store.call_finder import SharedIdError
from callcode.training.store.call_rows import (
    AUTO_ID,
    MAX_ID_LENGTH,
    CallRow,
    batches,
    calls_lock,
    file_ids,
    file_row,
)
from callcode.training.store.call_writes import CallWriter
from callcode.training.store.correction_writes import REASONS, Verdict, append, likely_reason
from callcode.training.store.database import Database
from callcode.training.store.imports import ImportKind, Imports, require_import
from callcode.training.store.schema import calls, imports, now, submissions

PURGED = "purged earlier, so the narrative was not stored again"
OVERRULED = "final code corrected or retracted since, which stands"
_READ_FIELDS = (
    *("id", "received_at", "narrative", "code", "priority", "final_code"),
    *("disposition", "call_taker", "reason", "reviewer", "selected_by"),
)


@dataclass(frozen=True)
class Origin:
    """Where an import came from. `who` also stands in where a row names no reviewer.

    The import replaces the one numbered `replaces`, and any that read the same `file_sha256` in another way.
    """

    name: str = ""
    who: str = "unknown"
    columns: Mapping[str, str] | None = None
    file_sha256: str | None = None
    replaces: int | None = None


def file_sha256(path: Path, sheet: str | None) -> str | None:
    """None for a pipe. Each sheet of a workbook counts as a file of its own."""
    if path.is_file():
        with suppress(OSError), path.open("rb") as file:
            return hashlib.file_digest(file, lambda: hashlib.sha256(ascii(sheet).encode())).hexdigest()
    return None


@dataclass
class ImportReport:
    """`ids` holds, in the order given, the id each call is stored under, or None if it was left out.

    `added`, `updated` and `unchanged` count calls; `recorded` and `repeated` count final codes.
    """

    import_id: int
    ids: list[str | None] = field(default_factory=list, repr=False)
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    recorded: int = 0
    repeated: int = 0
    without_final_code: int = 0
    replaced: list[int] = field(default_factory=list)
    problems: Problems = field(default_factory=Problems)


def import_file(
    database: Database, agency: str, file_calls: Iterable[Call], kind: ImportKind, origin: Origin
) -> ImportReport:
    """What it replaces is removed last, so an interrupted import loses nothing and can be run again."""
    listed = list(file_calls)
    with database.write(calls_lock(agency)) as connection:
        if origin.replaces is not None:
            require_import(connection, agency, origin.replaces, kind)
        import_id = _open_import(connection, agency, listed, kind, origin)
        others = select(imports.c.id).filter_by(agency=agency, kind=kind, removed_at=None)
        others = others.where(imports.c.id != import_id, imports.c.file_sha256 == (origin.file_sha256 or ""))
        misread = list(connection.scalars(others))
    with database.read() as connection:
        theirs = select(calls.c.id).join(submissions).where(submissions.c.import_id.in_(misread))
        reread = set(connection.scalars(theirs))
    run = _ImportRun(agency, kind, origin.who, ImportReport(import_id), reread)
    for batch in batches(zip(range(len(listed)), listed, file_ids(listed), strict=True)):
        with database.write(calls_lock(agency)) as connection:
            run.store(connection, batch)
    for old in sorted({*misread, origin.replaces or import_id} - {import_id}):
        Imports(database).remove(agency, old, who=origin.who)
        run.report.replaced.append(old)
    return run.report


def _open_import(
    connection: Connection, agency: str, listed: Sequence[Call], kind: ImportKind, origin: Origin
) -> int:
    """The id of the import that holds these very calls, or of a new one."""
    content = hashlib.sha256()
    for call in listed:
        content.update(ascii([str(getattr(call, name)) for name in _READ_FIELDS]).encode())
    identity = {"agency": agency, "kind": kind, "digest": content.hexdigest(), "removed_at": None}
    if known := connection.scalar(select(imports.c.id).filter_by(**identity)):
        return int(known)
    about = {"name": origin.name, "who": origin.who, "file_sha256": origin.file_sha256, "created_at": now()}
    new = insert(imports).values(**identity, **about, columns=origin.columns and dict(origin.columns))
    return int(connection.execute(new.returning(imports.c.id)).scalar_one())


@dataclass
class _ImportRun:
    agency: str
    kind: ImportKind
    who: str
    report: ImportReport
    reread: Collection[str]
    taken: set[str] = field(default_factory=set)

    def store(self, connection: Connection, batch: Sequence[tuple[int, Call, str]]) -> None:
        """Store calls, each given with its position in the file and its id."""
        report = self.report
        require_import(connection, self.agency, report.import_id)  # it may have been removed meanwhile
        done = self._stored_before(connection, batch[0][0], batch[-1][0])
        rows = {
            position: file_row(self.agency, call, call_id, self.kind)
            for position, call, call_id in batch
            if position not in done and len(call_id) <= MAX_ID_LENGTH
        }
        writer = CallWriter(connection, self.agency, list(rows.values()))
        closing = []
        for position, call, _ in batch:
            has_verdict = bool(call.final_code) and self.kind != "upload"
            report.without_final_code += not call.final_code
            call_id = done.get(position)
            if call_id:
                report.unchanged += 1
                report.repeated += has_verdict
            elif position not in rows:
                report.problems.add(f"id over {MAX_ID_LENGTH} characters", call.row)
            elif stored := self._submit(writer, call, rows[position], position):
                call_id = stored["id"]
                closing += [(position, call, stored)] if has_verdict else []
            report.ids.append(call_id)
            self.taken.add(call_id or "")
        writer.flush()
        self._record_verdicts(connection, closing)

    def _stored_before(self, connection: Connection, first: int, last: int) -> dict[int, str]:
        query = select(submissions.c.position, calls.c.id).join_from(submissions, calls)
        own = (submissions.c.import_id == self.report.import_id) & submissions.c.position.between(first, last)
        return {row.position: row.id for row in connection.execute(query.where(own))}

    def _submit(self, writer: CallWriter, call: Call, row: CallRow, position: int) -> CallRow | None:
        problems, closed = self.report.problems, self.kind == "closed"
        if not closed and not call.narrative:
            problems.add("no narrative", call.row)
            return None
        if closed and not call.final_code and not call.disposition:  # a disposition may mark a test call
            return None
        try:
            known = writer.finder.find(row, self.taken, self.reread)
        except SharedIdError:
            problems.add("several stored calls have the id; add the time or the narrative", call.row)
            return None
        if known is None and closed and not call.final_code:
            return None
        if known is None and not call.narrative:
            which = "no" if row["id"].startswith(AUTO_ID) else "unknown"
            problems.add(f"{which} id and no narrative", call.row)
            return None
        stored, outcome = writer.submit(row, known, import_id=self.report.import_id, position=position)
        setattr(self.report, outcome, getattr(self.report, outcome) + 1)
        if call.narrative and stored["narrative"] is None:
            problems.add(PURGED, call.row)
        return stored

    def _record_verdicts(self, connection: Connection, closing: Sequence[tuple[int, Call, CallRow]]) -> None:
        report, links = self.report, []
        results = append(
            connection, self.agency, [self._verdict(call, stored) for _, call, stored in closing]
        )
        for (position, call, _), result in zip(closing, results, strict=True):
            report.recorded += result.new
            report.repeated += not result.new
            if result.overruled:
                report.problems.add(OVERRULED, call.row)
            links.append({"at": position, "correction_id": result.id})
        if links:
            own = update(submissions).filter_by(import_id=report.import_id, position=bindparam("at"))
            connection.execute(own, links)

    def _verdict(self, call: Call, stored: CallRow) -> Verdict:
        final_code = call.final_code or ""
        # In a review file handed back, the reason column still holds the finding, which is none of these.
        stated = "_".join(re.findall(r"[a-z]+", (call.reason or "").casefold()))
        likely = likely_reason(stored["code"], final_code, call.disposition)
        return Verdict(
            stored["key"],
            final_code,
            call.reviewer or self.who,
            next((reason for reason in REASONS if reason == stated), likely),
            call.disposition,
            call.selected_by and call.selected_by.casefold(),
            import_id=self.report.import_id,
            names_reviewer=bool(call.reviewer),
        )
