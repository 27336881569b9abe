"""Count a call once, where an export has a row for each unit that went to it.

This is stricter than `history.repeats`, which only keeps like rows in one fold: two calls with the same words
on different days are two calls here.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace
from datetime import datetime, time
from itertools import groupby
from typing import NamedTuple

from callcode.training.store.qa_records import QaRecord

# More rows alike than this, with no time to tell by, are a stock phrase.
_MOST_UNITS = 12


class Row(NamedTuple):
    """`fingerprint` stands for the narrative. A `live` row was recorded at a desk, not read from a file."""

    fingerprint: str
    received_at: datetime | None
    code: str | None
    live: bool = False


def row_groups(rows: Sequence[Row]) -> list[list[int]]:
    """The positions of each call's rows, in order. They have the same narrative, time and code.

    Rows with no time of day must also be neighbours, in a file where most such rows come in runs.
    """
    timed: dict[Hashable, list[int]] = defaultdict(list)
    alone, untimed = [], []
    for at, row in enumerate(rows):
        if row.received_at and row.received_at.time() != time.min:
            timed[row[:3]].append(at)
        elif row.live:
            alone.append([at])
        else:
            untimed.append(at)
    runs = [list(run) for _, run in groupby(untimed, rows.__getitem__)]
    by_unit = 2 * sum(len(run) for run in runs if 1 < len(run) <= _MOST_UNITS) > len(untimed)
    for run in runs:
        alone += [run] if by_unit and len(run) <= _MOST_UNITS else [[at] for at in run]
    return sorted([*timed.values(), *alone])


def shortest_id(call_id: str | None) -> tuple[int, str]:
    """A sort key that picks the id a call goes by, whatever the order of its rows."""
    return len(call_id or ""), call_id or ""


def distinct_records(records: Sequence[QaRecord]) -> list[QaRecord]:
    """One record for each real, coded call, with the sample mark and the verdict of any of its rows."""
    real = [record for record in records if record.code and not record.test_call]
    rows = [Row(one.fingerprint, one.received_at, one.code, one.source == "live") for one in real]
    return [
        real[group[0]] if len(group) == 1 else _merged([real[at] for at in group])
        for group in row_groups(rows)
    ]


def _merged(rows: Sequence[QaRecord]) -> QaRecord:
    finals = (row.final for row in rows if row.final)
    return replace(
        min(rows, key=lambda row: shortest_id(row.id)),
        suggested_code=next((row.suggested_code for row in rows if row.suggested_code), None),
        sampled_at=max((row.sampled_at for row in rows if row.sampled_at), default=None),
        final=max(finals, key=lambda final: (final.reviewed, final.correction_id or 0), default=None),
        only_from_review=all(row.only_from_review for row in rows),
    )
