from collections import Counter

import numpy as np
import pytest

from callcode.rules.profiles.loading import load_profile
from callcode.training.evaluation.figures import Attempt
from callcode.training.history import plausibility
from callcode.training.history.plausibility import code_fit, screen

BOOK = load_profile("sacramento")
CODES = np.array(list("ABCDEFGHIJKL"))


def calls(random, count):
    """A weak but calibrated model's probabilities, and the true codes."""
    chances = random.dirichlet(np.full(len(CODES), 0.15), count)
    return [dict(zip(CODES, row, strict=True)) for row in chances], [
        random.choice(CODES, p=p) for p in chances
    ]


def screened(codes, chances, groups=None):
    fits = code_fit(codes, chances, [], Counter(dict.fromkeys(CODES, 30)))
    return screen(fits, np.arange(len(codes)) if groups is None else groups, {}, BOOK)


@pytest.mark.parametrize("size", [12, 60])
def test_honest_batches_pass_and_shuffled_ones_do_not(size):
    random, honest, shuffled = np.random.default_rng(0), [], []
    for _ in range(100):
        chances, codes = calls(random, size)
        honest.append(screened(codes, chances))
        shuffled.append(screened(list(random.permutation(codes)), chances))
    assert sum(not one.like_chance for one in honest) >= 95
    assert sum(not one.like_chance for one in shuffled) <= 5
    assert np.mean([len(one.doubted) for one in honest]) < 0.02 * size
    assert np.mean([len(one.doubted) for one in shuffled]) > 0.8 * size


def test_only_the_impossible_codes_of_a_batch_are_doubted():
    chances, _ = calls(np.random.default_rng(1), 40)
    codes = [(min if at < 6 else max)(call, key=call.get) for at, call in enumerate(chances)]
    result = screened(codes, chances)
    assert (sorted(result.doubted), result.like_chance) == ([0, 1, 2, 3, 4, 5], False)


def test_repeats_of_one_call_are_no_more_evidence():
    chances = [{"A": 0.5, "B": 0.5}] * 30
    assert not screened(["A"] * 30, chances).like_chance
    assert screened(["A"] * 30, chances, np.zeros(30, int)).like_chance


def test_a_code_that_the_model_gives_every_call_fits_none():
    chances = [{"A": 0.4}] * 40
    assert code_fit(["A"] * 40, chances, chances, Counter(B=500)) == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize(
    ("suggested", "confidence", "reason"),
    [
        ("211P", 0.6, plausibility.DOWNGRADED),
        ("211P", 0.3, None),
        ("415E", 0.95, plausibility.OVERRULED),
        ("415E", 0.7, None),
    ],
)
def test_many_corrections_that_contradict_the_current_model(suggested, confidence, reason):
    earlier = dict.fromkeys(range(20), Attempt("996", None, [suggested], None, confidence))
    doubted = screen(np.full(20, 5.0), np.arange(20), earlier, BOOK).doubted
    assert doubted == (dict.fromkeys(range(20), reason) if reason else {})
