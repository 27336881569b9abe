from datetime import datetime, timedelta

import pytest

from callcode.rules.errors import InputError
from callcode.training.exports.records import Call
from callcode.training.review.monthly.report import monthly_report
from callcode.training.review.saving import review_stored

AGENCY = "sacramento"


def review(store, **options):
    return store.reviews.items(review_stored(AGENCY, store, lambda *_: None, **options)["review"])


def sample(items):
    return {item.call.id: item.state for item in items if "sample" in item.kinds}


@pytest.fixture
def calls(store):
    """In March, 20 calls with a row for each of two units, of which every other is miscoded. One in April."""
    times = [datetime(2026, 3, 2, 9) + timedelta(hours=at) for at in range(20)] + [
        datetime(2026, 4, 1, 0, 30)
    ]
    texts = ("loud party next door", "men arguing, one has a knife")
    rows = [
        Call(0, f"{at}{unit}", time, texts[at % 2], "415E") for at, time in enumerate(times) for unit in "ab"
    ]
    store.calls.import_calls(AGENCY, rows, "upload")


def test_the_sample_is_of_all_the_months_calls_even_after_the_miscodes_were_found(store, calls):
    fair = sample(review(store, month="2026-03", sample_percent=50))
    assert len(fair) == 10
    assert {int(id[:-1]) % 2 for id in fair} == {0, 1}
    assert sample(review(store, month="2026-03", sample_percent=50)) == fair


def test_a_call_with_a_verdict_can_still_be_drawn_and_keeps_it(store, calls):
    suspects = review(store, month="2026-03", sample_percent=0)
    assert [item.kinds[0] for item in suspects] == ["too_low"] * 10
    for item in suspects:
        store.reviews.decide(1, item.rank, "415W", who="qa")
    store.corrections.import_closed(AGENCY, [Call(id="0a", final_code="415E")], who="cad")
    drawn = review(store, month="2026-03", sample_percent=100)
    assert sample(drawn) == {f"{at}a": "decided" if at % 2 else "open" for at in range(20)}
    for item in drawn:
        if item.state == "open":
            store.reviews.decide(2, item.rank, "415E", who="qa")
    (rate,) = [
        one
        for one in monthly_report(AGENCY, store, "2026-03").figures
        if one.measure == "miscode rate" and one.section == "rate"
    ]
    assert (rate.count, rate.out_of) == (10, 20)
    with pytest.raises(InputError, match="has a verdict already"):
        review(store, month="2026-03")


def test_each_month_has_its_own_sample_and_an_empty_one_is_refused(store, calls):
    drawn = sample(review(store))
    assert len(drawn) == 2
    assert "20a" in drawn
    with pytest.raises(InputError, match="No call of May 2026"):
        review(store, month="2026-05")
