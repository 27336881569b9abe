import pytest

from callcode.training.exports.records import Call
from callcode.training.review.sample import draw, miscode_rate, returned_counts
from callcode.training.store.reviews import SampleCounts


@pytest.mark.parametrize(("count", "percent", "size"), [(1000, 2, 20), (10, 2, 1), (100, 7, 7), (9, 0, 0)])
def test_the_size_is_rounded_up(count, percent, size):
    assert len(set(draw([Call(id=str(number)) for number in range(count)], percent, 0))) == size


def test_the_seed_decides_and_the_order_does_not():
    def ids(calls, seed):
        return {calls[at].id for at in draw(calls, 10, seed)}

    calls = [Call(id=str(number)) for number in range(200)]
    assert ids(calls, 1) == ids(calls[::-1], 1) != ids(calls, 2)


@pytest.mark.parametrize(("miscoded", "low", "high"), [(10, 0.0552, 0.1744), (0, 0, 0.0370)])
def test_wilson_interval(miscoded, low, high):
    rate = miscode_rate(SampleCounts(100, miscoded))
    assert (rate.low, rate.high) == pytest.approx((low, high), abs=1e-4)


def test_only_verdicts_on_sampled_calls_count():
    rows = [
        {"selected_by": "sample", "final_code": "415W"},
        {"selected_by": "rule+sample", "final_code": "415W", "reason": "A finding."},
        {"selected_by": "sample", "final_code": "415"},
        {"selected_by": "sample", "final_code": "415W", "reason": "Changed on scene"},
        {"selected_by": "sample", "final_code": "ADV", "disposition": "Unfounded"},
        {"selected_by": "sample"},
        {"selected_by": "model", "final_code": "415W"},
    ]
    assert returned_counts([Call(code="415", **row) for row in rows]) == SampleCounts(5, 2)
