"""The layout of a starter model's outputs: a score for each nature, then one for each value of each fact."""

from collections.abc import Sequence

import numpy as np

from callcode.model.scoring.slots import Floats, slots, spans
from callcode.rules.profiles.paths import default
from callcode.rules.vocabulary import natures

_NEVER = -30.0


def output_names() -> list[str]:
    return [*natures(), *(f"{fact}={value}" for fact, value in slots())]


def output_groups() -> list[slice]:
    """The outputs that share one softmax: the natures, then each fact's values."""
    first = len(natures())
    return [slice(0, first), *(slice(first + span.start, first + span.stop) for span in spans().values())]


class OutputMap:
    """Puts a stored model's outputs in today's order, so that it still fits when natures or facts are added.

    A nature that the model does not know gets no chance, and a fact gets its default value.
    """

    def __init__(self, stored: Sequence[str]) -> None:
        column = {name: index for index, name in enumerate(stored)}
        defaults = {f"{fact}={default(fact)}" for fact in spans()}
        self.columns = np.array([column.get(name, 0) for name in output_names()])
        self._known = np.array([name in column for name in output_names()], np.float32)
        unknown = [_NEVER if name in defaults else 2 * _NEVER for name in output_names()]
        self._unknown = np.array(unknown, np.float32) * (1 - self._known)

    def weights(self, stored: Floats) -> Floats:
        """Weights whose last axis is the outputs."""
        return stored.take(self.columns, axis=-1) * self._known

    def bias(self, stored: Floats) -> Floats:
        return self.weights(stored) + self._unknown

    def nature_offsets(self, stored: Floats) -> Floats:
        """From a row for each stored nature and a column for each output, natures by fact values."""
        count = len(natures())
        rows = stored.take(self.columns[:count], axis=0) * self._known[:count, None]
        return self.weights(rows)[:, count:]
