"""What the starter model makes of one narrative."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from callcode.model.scoring.slots import Floats, Indices, spans

# This many of the likeliest natures get facts of their own. The rest share one set.
OWN_FACTS = 5


@cache
def _same_fact() -> Floats:
    """Slots by slots: 1 where both are values of one fact."""
    fact_of = np.array([fact for fact, span in spans().items() for _ in range(span.start, span.stop)])
    return np.array(fact_of[:, None] == fact_of, np.float32)


def normalised(odds: Floats) -> Floats:
    """Rows in the order of `slots()`, scaled so that each fact's values sum to 1."""
    shares: Floats = odds / odds.dot(_same_fact())
    return shares


@dataclass(frozen=True, slots=True)
class Estimate:
    """`natures` are probabilities. A fact's score is the text's `fact_scores` plus the nature's offsets.

    So an injury is likely in a shooting and not in shots heard, though their words are much the same.
    `vector` is the encoder's, or None where the linear model serves alone.
    """

    natures: Floats
    fact_scores: Floats
    nature_offsets: Floats
    vector: Floats | None = None

    def fact_odds(self, weights: Floats) -> tuple[Indices, Floats]:
        """The heaviest natures by `weights`, and a row of odds for each, then one for all the others."""
        heaviest = weights.argpartition(-OWN_FACTS)[-OWN_FACTS:]
        others = weights + np.float32(1e-9)
        others[heaviest] = 0
        scores = np.empty((OWN_FACTS + 1, len(self.fact_scores)), np.float32)
        self.nature_offsets.take(heaviest, axis=0, out=scores[:-1], mode="clip")
        scores[-1] = others.dot(self.nature_offsets) / others.sum()
        scores += self.fact_scores
        return heaviest, np.exp(scores, out=scores)

    def facts(self) -> Floats:
        """The probability of each slot over all natures."""
        heaviest, odds = self.fact_odds(self.natures)
        shares = self.natures.take(heaviest)
        overall: Floats = np.append(shares, max(1 - shares.sum(), 0)).dot(normalised(odds))
        return overall.astype(np.float32)
