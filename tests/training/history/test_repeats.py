from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.training.history.repeats import repeat_groups, split_folds, without_repeats_of

NOON = datetime(2025, 3, 1, 12, 30)
LONG = "male yelling at staff in the lobby"


@pytest.mark.parametrize(
    ("rows", "groups"),
    [
        ([("loud party", None), ("dog barking", None), ("loud . party", None)], [0, 1, 0]),
        ([("loud party", NOON), ("loud party", NOON + timedelta(hours=12))], [0, 0]),
        ([(f"{LONG} unit 4", NOON), (f"{LONG} unit 9", NOON)], [0, 0]),
        ([(f"{LONG} unit 4", NOON), (f"{LONG} unit 9", NOON + timedelta(hours=1))], [0, 1]),
        ([("loud party", NOON), ("dog barking", NOON)], [0, 1]),
        ([("alarm", NOON + timedelta(days=day)) for day in (0, 0, 1, 2, 3, 4)], [0, 0, 1, 2, 3, 4]),
    ],
)
def test_repeats_of_a_call_share_a_group(rows, groups):
    assert repeat_groups([text.split() for text, _ in rows], [time for _, time in rows]).tolist() == groups


@given(st.lists(st.integers(0, 9), max_size=40), st.integers(2, 5))
def test_folds_hold_each_row_once_and_part_no_group(numbers, folds):
    groups, rows = np.array(numbers, int), np.arange(len(numbers))[1:]
    parts = split_folds(rows, groups, folds)
    assert sorted(row for part in parts for row in part) == rows.tolist()
    for part in parts:
        assert len(without_repeats_of(rows, part, groups)) == len(rows) - len(part) < len(rows)
