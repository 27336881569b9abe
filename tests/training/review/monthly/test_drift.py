import random
from collections import Counter

import pytest

from callcode.training.review.monthly.drift import NEW_CODES, acceptance_drift, mix_drift


@pytest.mark.parametrize(
    ("earlier", "current", "drifted"),
    [
        ((2400, 3000), (650, 1000), True),
        ((2400, 3000), (950, 1000), True),
        ((48, 60), (42, 60), False),  # within chance
        ((80_000, 100_000), (78_000, 100_000), False),  # too small to matter
    ],
)
def test_acceptance_drifts_only_by_much_and_beyond_chance(earlier, current, drifted):
    assert bool(acceptance_drift(earlier, current)) == drifted


def test_too_few_calls_are_not_called_steady():
    assert acceptance_drift((10, 12), (0, 500)) is None
    assert mix_drift(Counter(a=500), Counter(b=12)) is None


def test_months_drawn_from_one_mix_seldom_warn():
    draw, codes = random.Random(0), [f"c{rank}" for rank in range(1, 150)]

    def month(calls):
        return Counter(draw.choices(codes, [1 / rank for rank in range(1, 150)], k=calls))

    assert sum(bool(mix_drift(month(3 * calls), month(calls))) for calls in (60, 300, 2000) * 15) <= 1


def test_a_code_that_moved_and_a_new_code_list_are_named():
    earlier = Counter(noise=1500, theft=1440, alarm=60)
    assert [shift.subject for shift in mix_drift(earlier, Counter(noise=480, theft=460, alarm=60))] == [
        "alarm"
    ]
    renamed = Counter(noise=470, theft=450, alarm=20) + Counter({f"n{at}": 3 for at in range(20)})
    assert [shift.subject for shift in mix_drift(earlier, renamed)] == [NEW_CODES]
