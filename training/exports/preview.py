"""What reading a file gives, without storing or coding any of it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from callcode.training.exports.reader import Export
from callcode.training.exports.records import Call


def preview(export: Export, shown: int, read: Sequence[Call] | None = None) -> dict[str, Any]:
    """The whole file's columns, counts and problems, and its first `shown` calls. `read` saves reading it."""
    first: list[dict[str, Any]] = []
    counts = dict.fromkeys(("calls", "with_narrative", "with_time", "with_code"), 0)
    codes: Counter[str] = Counter()
    earliest = latest = None
    for call in export if read is None else read:
        counts["calls"] += 1
        counts["with_narrative"] += bool(call.narrative)
        if call.code:
            counts["with_code"] += 1
            codes[call.code] += 1
        if call.received_at:
            counts["with_time"] += 1
            day = call.received_at.date().isoformat()
            earliest, latest = min(earliest or day, day), max(latest or day, day)
        if len(first) < shown:
            first.append(asdict(call) | {"received_at": call.received_at and call.received_at.isoformat()})
    return {
        "columns": export.columns,
        "unused_columns": export.unused,
        "notes": export.notes,
        "rows": export.rows_read,
        **counts,
        "first_day": earliest,
        "last_day": latest,
        "codes": dict(codes.most_common()),
        "problems": export.problems.lines(),
        "first_calls": first,
    }
