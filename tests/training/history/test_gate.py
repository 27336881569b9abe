import pytest

from callcode.rules.profiles.loading import load_profile
from callcode.training.evaluation.figures import Attempt
from callcode.training.history.gate import Comparison, contradiction, implausibility, shortfall

BOOK = load_profile("sacramento")


def attempts(count, code, suggested, confidence=0.95, flagged=False):
    return [Attempt(code, None, [suggested], None, confidence, flagged)] * count


@pytest.mark.parametrize(
    ("code", "lost", "flagged", "cause"),
    [
        ("415E", 0, False, None),
        ("415E", 2, False, None),
        ("415E", 4, False, "is right for 92.0%"),
        ("211P", 1, True, None),
        ("211P", 1, False, "no flag"),
        ("211P", 2, True, "misses 2 urgent"),
    ],
)
def test_only_a_loss_within_chance_is_allowed(code, lost, flagged, cause):
    candidate = attempts(50 - lost, code, code) + attempts(lost, code, "996", flagged=flagged)
    why = shortfall(Comparison(attempts(50, code, code), candidate), BOOK, "calls")
    assert cause in why if cause else why is None


@pytest.mark.parametrize(
    ("suggested", "confidence", "cause"),
    [("211P", 0.6, "urgent"), ("211P", 0.3, None), ("415E", 0.95, "certain"), ("415E", 0.7, None)],
)
def test_corrections_that_defy_the_current_model(suggested, confidence, cause):
    why = contradiction(attempts(20, "996", suggested, confidence), BOOK)
    assert cause in why if cause else why is None


def test_corrections_must_be_borne_out():
    assert implausibility([True, False] * 5) is None
    assert "2 of 10" in implausibility([True] * 2 + [False] * 8)
