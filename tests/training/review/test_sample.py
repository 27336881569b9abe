import pytest

from callcode.training.exports.records import Call
from callcode.training.review.rates import SampleRate
from callcode.training.review.sample import draw, miscode_rate, was_sampled, written_verdict


@pytest.mark.parametrize(("count", "percent", "size"), [(1000, 2, 20), (10, 2, 1), (100, 7, 7), (9, 0, 0)])
def test_the_size_is_rounded_up(count, percent, size):
    assert len(set(draw(list(map(str, range(count))), percent, 0))) == size


def test_the_seed_decides_and_the_order_does_not():
    def ids(calls, seed):
        return {calls[at] for at in draw(calls, 10, seed)}

    calls = list(map(str, range(200)))
    assert ids(calls, 1) == ids(calls[::-1], 1) != ids(calls, 2)


@pytest.mark.parametrize(("miscoded", "low", "high"), [(10, 0.0552, 0.1744), (0, 0, 0.0370)])
def test_wilson_interval(miscoded, low, high):
    assert SampleRate(miscoded, 100, 100).interval == pytest.approx((low, high), abs=1e-4)


@pytest.mark.parametrize(
    ("counts", "figure", "opening"),
    [
        ((10, 100, 100), "10.0%", "Miscode rate 10.0% (95% interval 5.5% to 17.4%): 10 of 100 reviewed"),
        ((5, 90, 100), "5.6%", "Miscode rate 5.6%"),
        ((0, 100, 100), "under 3.7%", "Miscode rate under 3.7%"),
        ((0, 20, 20), "too few", "No miscode rate yet: 0 of 20 reviewed sample calls miscoded"),
        ((40, 60, 200), "unfinished", "No miscode rate yet: 140 sampled calls have no verdict."),
        ((0, 0, 0), "no sample", "No miscode rate:"),
    ],
)
def test_a_rate_is_stated_only_where_the_sample_can_carry_it(counts, figure, opening):
    rate = SampleRate(*counts)
    assert rate.figure == figure
    assert rate.sentence().startswith(opening)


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
    sampled = filter(was_sampled, (Call(code="415", **row) for row in rows))
    assert miscode_rate(list(map(written_verdict, sampled))) == SampleRate(found=2, reviewed=5, drawn=6)
