from datetime import datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.training.review.distinct import Row, row_groups

NOON, DAY = datetime(2026, 3, 1, 12, 30), datetime(2026, 3, 1)
PARTY, ALARM = Row("party", NOON, "415E"), Row("alarm", None, "933R")
OTHERS = [Row(str(number), None, "415") for number in range(4)]


@pytest.mark.parametrize(
    ("rows", "calls"),
    [
        ([PARTY, ALARM, PARTY], 2),
        ([PARTY, PARTY._replace(received_at=NOON + timedelta(hours=1))], 2),
        ([PARTY, PARTY._replace(code="415")], 2),
        ([PARTY, PARTY._replace(fingerprint="party, and a knife")], 2),
        ([row for row in OTHERS for _ in range(3)], 4),
        ([row._replace(received_at=DAY) for row in OTHERS for _ in range(2)], 4),
        ([*OTHERS, ALARM, ALARM], 6),
        ([ALARM] * 40, 40),
        ([ALARM._replace(live=True)] * 2, 2),
    ],
)
def test_only_rows_of_one_call_are_counted_once(rows, calls):
    assert len(row_groups(rows)) == calls


@given(
    st.lists(st.builds(Row, st.sampled_from("ab"), st.sampled_from([None, DAY, NOON]), st.sampled_from("xy")))
)
def test_each_row_is_in_one_group_of_rows_like_it(rows):
    groups = row_groups(rows)
    assert sorted(at for group in groups for at in group) == list(range(len(rows)))
    assert all(len({rows[at][:3] for at in group}) == 1 for group in groups)
