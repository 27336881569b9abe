"""From the leading code's probability to how often such a code is right."""

import math
from dataclasses import dataclass

_EDGE = 1e-4
# No narrative is ever certain: the caller may be wrong, or the text cut short.
_SUREST = 0.99


def log_odds(probability: float) -> float:
    clipped = min(max(probability, _EDGE), 1 - _EDGE)
    return math.log(clipped / (1 - clipped))


@dataclass(frozen=True)
class Calibration:
    """Platt scaling of the log odds. A call below `review_below` needs review."""

    slope: float = 1.0
    intercept: float = 0.0
    review_below: float = 0.7

    def confidence(self, probability: float) -> float:
        return min(1 / (1 + math.exp(-self.slope * log_odds(probability) - self.intercept)), _SUREST)
