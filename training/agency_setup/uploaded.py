"""An uploaded code list or history: how it reads, and the jobs that use it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from callcode.rules.errors import InputError
from callcode.rules.profiles.drafting.titles import ListedCode
from callcode.rules.vocabulary import natures
from callcode.training.agencies import check_agency_name, find_profile
from callcode.training.agency_setup.code_list_file import CodeList, code_list_layout, read_code_list
from callcode.training.agency_setup.create import create_agency
from callcode.training.exports.options import ReadingOptions
from callcode.training.exports.preview import preview
from callcode.training.exports.reader import Export, open_export
from callcode.training.exports.records import Call
from callcode.training.history.own_codes import ForeignCodesError
from callcode.training.history.train import check_history, respelled, settle_from_stored, store_history, train
from callcode.training.progress import StepProgress
from callcode.training.store.importing import Origin, file_sha256
from callcode.training.store.store import Store
from callcode.training.wording import counted, without_command_line

_ROWS_SHOWN, _LONGEST_CELL = 5, 300
_STORING_SHARE = 0.1
_CALLS_SAMPLED = 500


@dataclass(frozen=True)
class Upload:
    """`name` is the sender's name for the file at `path`. `max_bytes` limits what an archive holds."""

    path: Path
    name: str
    options: ReadingOptions
    max_bytes: int

    @contextmanager
    def named(self) -> Iterator[None]:
        """Make errors speak of the file by the sender's name."""
        try:
            yield
        except InputError as error:
            message = str(error).replace(str(self.path), self.name).replace(self.path.name, self.name)
            raise type(error)(message) from None


@dataclass
class FileReading:
    """How a file reads. `columns` gives each role's header, and `refusal` why it cannot be used so."""

    header: list[str]
    columns: dict[str, str] = field(default_factory=dict)
    summary: str = ""
    notes: list[str] = field(default_factory=list)
    first_rows: list[dict[str, str | None]] = field(default_factory=list, repr=False)
    refusal: str | None = None
    has_foreign_codes: bool = False


def read_codes(upload: Upload) -> CodeList:
    with upload.named():
        return read_code_list(upload.path, upload.options, upload.max_bytes)


def preview_codes(upload: Upload) -> FileReading:
    """Raises InputError only for a file in which no columns can be found."""
    with upload.named():
        header = code_list_layout(upload.path, upload.options, upload.max_bytes).header
    try:
        listed = read_codes(upload)
    except InputError as error:
        return FileReading(header, refusal=without_command_line(str(error)))
    first = [asdict(entry) for entry in listed.entries[:_ROWS_SHOWN]]
    reading = FileReading(
        header, listed.columns, f"{counted(len(listed.entries), 'code')}.", listed.notes, first
    )
    if "title" not in upload.options.get("columns", {}) and _has_narratives_for_titles(upload, listed):
        reading.refusal = (
            "This looks like an export of calls, whose narratives would be kept as titles. Choose the list "
            "of codes, or choose the column of codes here and None for the title."
        )
    return reading


def _has_narratives_for_titles(upload: Upload, listed: CodeList) -> bool:
    """Whether the file also reads as dated calls that share codes, with the titles as their narratives."""
    try:
        export = open_export(
            upload.path,
            need=["narrative", "received_at"],
            max_archive_bytes=upload.max_bytes,
            **(upload.options | {"columns": {}}),
        )
        calls = list(islice(export, _CALLS_SAMPLED))
    except InputError:
        return False
    codes = {call.final_code or call.code for call in calls} - {None}
    is_title = listed.columns.get("title") in export.columns["narrative"].split(" + ")
    return is_title and 0 < 2 * len(codes) <= len({call.narrative for call in calls})


def create_from_codes(
    agency: str, store: Store, advance: StepProgress, entries: Sequence[dict[str, Any]], **choices: Any
) -> dict[str, Any]:
    """A job. `entries` are the fields of each ListedCode, and `choices` are for `create_agency`."""
    advance(0.2, "Matching kinds of call to the codes")
    created = create_agency(agency, [ListedCode(**entry) for entry in entries], store=store, **choices)
    advance(0.9, "Checking against stored calls")
    settled = _described(agency, settle_from_stored(agency, store))
    return {"codes": created.codes, "settled": settled, "replaced": bool(created.replaced)}


def _open_history(agency: str, upload: Upload, need: Sequence[str], **choices: Any) -> Export:
    profile = find_profile(agency)
    codes = [*profile.codes, *profile.retired] if profile else []
    with upload.named():
        return open_export(
            upload.path,
            need=need,
            codes=codes,
            max_archive_bytes=upload.max_bytes,
            **upload.options,
            **choices,
        )


def _read_history(agency: str, store: Store, upload: Upload) -> tuple[Export, list[Call]]:
    """Raises InputError unless the calls are fit to store."""
    export = _open_history(agency, upload, ["narrative"])
    if export.columns.keys().isdisjoint(("code", "final_code")):
        # Asking for the column makes the reader say what it found instead.
        export = _open_history(agency, upload, ["narrative", "code"])
    with upload.named():
        calls = respelled(export, find_profile(agency))
    check_history(agency, store, calls)
    return export, calls


def preview_history(agency: str, store: Store, upload: Upload) -> FileReading:
    """Nothing is stored. Raises InputError only for a file in which no columns can be found."""
    check_agency_name(agency)
    try:
        export, calls = _read_history(agency, store, upload)
        reading = FileReading(export.header)
    except InputError as error:
        export = _open_history(agency, upload, ())
        with upload.named():
            calls = list(export)
        reading = FileReading(export.header, refusal=without_command_line(str(error)))
        reading.has_foreign_codes = isinstance(error, ForeignCodesError)
    found = preview(export, _ROWS_SHOWN, calls)
    days = f", from {found['first_day']} to {found['last_day']}" if found["first_day"] else ""
    codes = [code for call in calls if (code := call.code or call.final_code)]
    coded = f"{len(codes):,} with one of {counted(len(set(codes)), 'code')}" if codes else "none with a code"
    reading.summary = (
        f"{counted(found['calls'], 'call')} in {counted(found['rows'], 'row')}{days}. "
        f"{found['with_narrative']:,} with a narrative, and {coded}."
    )
    reading.columns, reading.notes = export.columns, [*found["notes"], *found["problems"]]
    reading.first_rows = [
        {role: call[role] and call[role][:_LONGEST_CELL] for role in export.columns if role in call}
        for call in found["first_calls"]
    ]
    return reading


def train_on_history(
    agency: str,
    store: Store,
    advance: StepProgress,
    upload: Path,
    name: str,
    who: str,
    options: ReadingOptions,
    max_bytes: int,
) -> dict[str, Any]:
    """A job that does what `callcode train FILE` does."""
    advance(0, "Reading the file")
    export, calls = _read_history(agency, store, Upload(upload, name, options, max_bytes))
    advance(_STORING_SHARE / 2, "Storing the calls")
    origin = Origin(name, who, export.columns, file_sha256(upload, options.get("sheet")))
    report = store_history(agency, store, calls, origin)
    for old in report.replaced:
        store.audit.record(who, "remove_import", agency=agency, target=f"import {old}")
    trained = train(
        agency, store, lambda share, step: advance(_STORING_SHARE + (1 - _STORING_SHARE) * share, step)
    )
    notes = [*export.problems.lines(), *report.problems.lines(), trained.figures_note]
    return {
        "version": trained.version,
        "added": report.added,
        "calls": trained.calls,
        "codes": trained.codes,
        "rare_codes": trained.rare_codes,
        "figures": trained.figures,
        "settled": _described(agency, trained.settled),
        "notes": [note for note in notes if note],
        "warnings": [without_command_line(warning) for warning in trained.warnings],
    }


def _described(agency: str, settled: dict[str, str]) -> list[dict[str, str]]:
    profile = find_profile(agency) if settled else None
    return [
        {"means": natures()[nature].means, "code": code, "title": entry.title if entry else code}
        for nature, code in settled.items()
        for entry in [profile and profile.find(code)]
    ]
