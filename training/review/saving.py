"""Review calls and keep the queue in the store, for the page to work through."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from callcode.rules.errors import InputError
from callcode.training.agencies import find_profile
from callcode.training.exports.options import ReadingOptions
from callcode.training.exports.reader import open_export
from callcode.training.history.own_codes import check_entered_codes
from callcode.training.progress import StepProgress
from callcode.training.review import sample
from callcode.training.review.distinct import distinct_records
from callcode.training.review.months import AgencyCalendar, parse_month
from callcode.training.review.queue import review_calls
from callcode.training.review.results import SAMPLE_REASON
from callcode.training.store.importing import Origin
from callcode.training.store.qa_records import QaRecord
from callcode.training.store.reviews import NewItem
from callcode.training.store.store import Store
from callcode.training.wording import counted

MOST_STORED = 20_000
_SEED = 0


def _sample(calls: Sequence[QaRecord], calendar: AgencyCalendar, percent: float) -> list[QaRecord]:
    """The sampled calls that belong in a new queue: those drawn now, and earlier ones with no verdict.

    Each month is drawn from all its calls. Leaving out those with a verdict would leave out the miscodes
    that were found already.
    """
    by_month = defaultdict(list)
    for call in calls:
        by_month[calendar.month_of(call)].append(call)
    drawn = {
        own[at].key
        for own in by_month.values()
        for at in sample.draw([call.id for call in own], percent, _SEED)
    }
    chosen = (call for call in calls if (not call.verdict if call.sampled else call.key in drawn))
    return sorted(chosen, key=lambda call: sample.lot(call.id, _SEED))


def _save(
    agency: str,
    store: Store,
    advance: StepProgress,
    name: str,
    calls: Sequence[QaRecord],
    sample_percent: float = sample.DEFAULT_PERCENT,
    most: int | None = None,
) -> dict[str, Any]:
    """Judge the `most` latest of the distinct `calls` that have no final code, and sample them all."""
    readable = [call for call in calls if not call.purged]
    if not readable:
        raise InputError("No call has both a narrative and a code, so there is nothing to review.")
    sampled = _sample(readable, AgencyCalendar(agency, store, find_profile(agency)), sample_percent)
    undecided = [call for call in readable if not call.final]
    if not undecided and not sampled:
        raise InputError("Each of these calls has a verdict already.")
    items, notes = [], []
    if judged := undecided[-most:] if most else undecided:
        review = review_calls(
            list(store.qa_records.with_narratives(judged)),
            agency,
            store,
            drawn={call.id for call in sampled},
            recordings=store.transcripts.awaiting_review(agency),
            advance=lambda share: advance(share, "Judging calls"),
        )
        items, notes = review.items, review.notes
    queued = {item.call_id for item in items}
    for call in sampled:
        if call.id not in queued:
            verdict = call.verdict.correction_id if call.verdict else None
            items.append(
                NewItem(call.id, None, SAMPLE_REASON, [], "sample", ["sample"], correction_id=verdict)
            )
    if len(judged) < len(undecided):
        notes.append(f"The latest {len(judged):,} were searched for miscodes, and the sample is of them all.")
    if len(readable) < len(calls):
        notes.append(
            f"Left out because the narrative was purged: {counted(len(calls) - len(readable), 'call')}."
        )
    total = f"{len(items):,} of {counted(len(readable), 'call is', 'calls are')} queued."
    return {"review": store.reviews.save(agency, name, items).id, "notes": [total, *notes]}


def review_stored(
    agency: str,
    store: Store,
    advance: StepProgress,
    month: str | None = None,
    sample_percent: float = sample.DEFAULT_PERCENT,
) -> dict[str, Any]:
    """Review one month's calls or, with no `month`, the latest."""
    if month is None:
        name, calls = "Stored calls", distinct_records(store.qa_records.latest(agency, MOST_STORED))
    else:
        wanted = parse_month(month)
        name, calls = (
            wanted.name,
            AgencyCalendar(agency, store, find_profile(agency)).calls(wanted, wanted)[wanted],
        )
        if not calls:
            raise InputError(f"No call of {name} is stored. Upload that month's export.")
    return _save(agency, store, advance, name, calls, sample_percent, MOST_STORED)


def review_upload(
    agency: str,
    store: Store,
    advance: StepProgress,
    upload: Path,
    name: str,
    who: str,
    options: ReadingOptions,
    max_bytes: int,
    sample_percent: float = sample.DEFAULT_PERCENT,
) -> dict[str, Any]:
    """`max_bytes` limits what an archive holds, as the server limits the upload itself."""
    advance(0, "Reading the file")
    profile = find_profile(agency)
    codes = [*profile.codes, *profile.retired] if profile else []
    try:
        export = open_export(
            upload, need=("narrative", "code"), codes=codes, max_archive_bytes=max_bytes, **options
        )
        calls = list(export)
    except InputError as error:
        raise InputError(str(error).replace(str(upload), name).replace(upload.name, name)) from None
    check_entered_codes(agency, store, (call.code for call in calls))
    stored = store.calls.import_calls(agency, calls, "upload", Origin(name, who, export.columns))
    rows = store.qa_records.imported(agency, stored.import_id)
    distinct = distinct_records(rows)
    result = _save(agency, store, advance, name, distinct, sample_percent)
    if len(distinct) < len(rows):
        result["notes"].append(
            f"The {len(rows):,} rows are {counted(len(distinct), 'call')}, without test calls, rows "
            "with no code and rows that repeat a call."
        )
    columns = ", ".join(f"{role}={header}" for role, header in export.columns.items())
    result["notes"] += [
        f"Columns: {columns}.",
        *export.notes,
        *export.problems.lines(),
        *stored.problems.lines(),
    ]
    return result
