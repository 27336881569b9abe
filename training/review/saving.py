"""Review calls and keep the queue in the store, for the page to work through."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from callcode.rules.errors import InputError
from callcode.training.agencies import find_profile
from callcode.training.exports.options import ReadingOptions
from callcode.training.exports.reader import open_export
from callcode.training.progress import StepProgress
from callcode.training.review.queue import review_calls
from callcode.training.store.calls import StoredCall
from callcode.training.store.importing import Origin
from callcode.training.store.store import Store

MOST_STORED = 20_000


def _save(
    agency: str, store: Store, advance: StepProgress, name: str, calls: Sequence[StoredCall]
) -> dict[str, Any]:
    undecided = [call for call in calls if call.final_code is None]
    if calls and not undecided:
        raise InputError("Each of these calls has a verdict already.")
    review = review_calls(undecided, agency, store, advance=lambda share: advance(share, "Judging calls"))
    counted = f"{len(review.queue):,} of {len(review.entries):,} calls are queued."
    return {"review": store.reviews.save(agency, name, review.items).id, "notes": [counted, *review.notes]}


def review_stored(agency: str, store: Store, advance: StepProgress) -> dict[str, Any]:
    return _save(agency, store, advance, "Stored calls", store.calls.recent(agency, limit=MOST_STORED))


def review_upload(
    agency: str,
    store: Store,
    advance: StepProgress,
    upload: Path,
    name: str,
    who: str,
    options: ReadingOptions,
    max_bytes: int,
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
    stored = store.calls.import_calls(agency, calls, "upload", Origin(name, who, export.columns))
    ids = set(stored.ids)
    result = _save(
        agency, store, advance, name, [call for call in store.calls.recent(agency) if call.id in ids]
    )
    columns = ", ".join(f"{role}={header}" for role, header in export.columns.items())
    result["notes"] += [
        f"Columns: {columns}.",
        *export.notes,
        *export.problems.lines(),
        *stored.problems.lines(),
    ]
    return result
