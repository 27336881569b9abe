import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.training.exports.records import Call
from callcode.training.review.ranking import miscode_chance, ranked
from callcode.training.review.results import Concern, ReviewedCall

shares = st.floats(1e-6, 1)


@given(shares, st.integers(0, 10**5))
def test_a_text_that_says_nothing_is_no_more_suspect_than_any_call(share, examples):
    assert miscode_chance(share, share, examples) <= 0.05 + 1e-9


@given(st.floats(0, 1), st.floats(0, 1), shares, st.integers(0, 10**5))
def test_more_support_never_raises_the_chance(first, second, share, examples):
    low, high = sorted([first, second])
    assert 0 <= miscode_chance(high, share, examples) <= miscode_chance(low, share, examples) < 1


@pytest.mark.parametrize(("examples", "suspect"), [(0, False), (1, False), (500, True)])
def test_a_rare_code_is_not_suspect_for_being_rare(examples, suspect):
    assert (miscode_chance(0, 0.01, examples) > 0.25) is suspect


def test_harm_orders_only_what_is_likely():
    rows = {
        "urgent and too low": (0.6, True, 1, True),
        "too low": (0.9, True, 1, False),
        "sure": (0.99, True, 0, False),
        "likely": (0.6, True, 0, False),
        "unlikely": (0.2, False, 0, False),
        "grave but unlikely": (0.1, False, 4, True),
    }
    entries = [
        ReviewedCall(Call(id=name), [Concern("model", chance, None, None, "")], *rest)
        for name, (chance, *rest) in rows.items()
    ]
    assert [entry.call.id for entry in ranked(reversed(entries))] == list(rows)
