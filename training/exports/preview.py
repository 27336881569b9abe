"""What reading a file gives, without storing or coding any of it."""

from collections import Counter
from dataclasses import asdict
from typing import Any

from callcode.training.exports.reader import Export


def preview(export: Export, shown: int) -> dict[str, Any]:
    """The columns, counts and problems of the whole file, and its first `shown` calls."""
    first: list[dict[str, Any]] = []
    counts = dict.fromkeys(("calls", "with_narrative", "with_time", "with_code"), 0)
    codes: Counter[str] = Counter()
    earliest = latest = None
    for call in export:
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
