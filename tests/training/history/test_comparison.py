import pytest

from callcode.rules.profiles.loading import load_profile
from callcode.training.evaluation.figures import Attempt
from callcode.training.history.comparison import Comparison

BOOK = load_profile("sacramento")


def attempts(count, code, suggested, flagged=False):
    return [Attempt(code, None, [suggested], None, 0.9, flagged)] * count


@pytest.mark.parametrize(
    ("code", "lost", "gained", "flagged", "allowance", "cause"),
    [
        ("415E", 0, 0, False, 0, None),
        ("415E", 7, 4, False, 0, None),
        ("415E", 6, 0, False, 0, "is right for 90.0%"),
        ("415E", 6, 0, False, 0.15, None),
        ("415E", 20, 5, False, 0.15, "is right for 66.7%"),
        ("211P", 3, 0, True, 0, None),
        ("211P", 3, 0, False, 0, "no flag"),
        ("211P", 5, 0, True, 0, "misses 5 urgent"),
    ],
)
def test_only_a_loss_within_chance_is_allowed(code, lost, gained, flagged, allowance, cause):
    same = attempts(60 - lost - gained, code, code)
    current = same + attempts(lost, code, code) + attempts(gained, code, "996")
    candidate = same + attempts(lost, code, "996", flagged) + attempts(gained, code, code)
    why = Comparison("call", current, candidate, allowance).shortfall(BOOK)
    assert cause in why if cause else why is None
