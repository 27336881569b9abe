"""Choose the code and priority with the least expected harm."""

import numpy as np

from callcode.model.decision.path_table import PathTable
from callcode.model.scoring.slots import Floats
from callcode.rules.profiles.profile import CodeBook

# A wrong code costs 1. These are added for an urgent call at the lowest priority, and for the reverse.
TOO_LOW, TOO_HIGH = 1.2, 0.2
# Each level below the urgent ones matters this much as the one above it.
_FALL = 0.5
# A code with less than this share of the likeliest one's probability never leads, however safe it would be.
_LEAST_SHARE = 0.25


def _stakes(book: CodeBook) -> list[float]:
    """How much it matters to be quick at each level, and last for a code with no level."""
    stakes = [1.0]
    for level in book.levels.values():
        stakes.append(1.0 if level.get("urgent") else stakes[-1] * _FALL)
    return [*stakes[1:], stakes[-1]]


class HarmTable:
    def __init__(self, book: CodeBook, table: PathTable) -> None:
        self._table = table
        stakes = np.array(_stakes(book))
        self._level_of = np.array([book.urgency(o.code, o.priority) for o in table.run_outcome])
        shortfall = stakes[self._level_of] - stakes[:, None]
        # The level chosen, by the run that is true. A text with no code has no level to miss.
        self._coded = np.array(table.run_code < len(table.codes), np.float32)
        harm = np.where(shortfall > 0, TOO_LOW * shortfall, -TOO_HIGH * shortfall) * self._coded
        self._harm = harm.astype(np.float32)

    def best_run(self, runs: Floats, codes: Floats) -> int:
        """From the probabilities of runs and of codes. The right code at another priority is half right."""
        right = (runs + codes.take(self._table.run_code)) * self._coded / 2
        gain = right - self._harm.dot(runs).take(self._level_of)
        gain[right < _LEAST_SHARE * right.max()] = -np.inf
        return int(gain.argmax())
