"""A profile's paths as arrays, so that one call weighs all of them at once."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from callcode.model.beliefs import Beliefs, refine
from callcode.model.slots import BAND_EDGES, Floats, Indices, slots, spans
from callcode.rules.findings import Finding
from callcode.rules.profile import CodeBook, Condition, Outcome, Path, Range
from callcode.rules.vocabulary import natures

# "10 to 20 minutes ago" takes the more urgent side of a line and keeps the other in view.
URGENT_END = 0.7
_NATURE_FLOOR = 1e-7
NO_NATURE = ""


def _share_of_bands(fact: str, allowed: Range) -> list[float]:
    return [
        max(0, min(high, allowed.high) - max(low, allowed.low)) / (high - low)
        for low, high in pairwise(BAND_EDGES[fact])
    ]


def ends(fact: str, found: Finding) -> tuple[float, float]:
    """The more urgent end of a stated range, then the other: the soonest time, the largest loss."""
    return (found.low, found.high) if fact == "minutes" else (found.high, found.low)


class PathTable:
    """A code that no path leads to gets one of its own with no nature, which only history can weigh."""

    def __init__(self, book: CodeBook, paths: Sequence[Path]) -> None:
        reached = {path.outcome.code for path in paths}
        bare = [code for code in book.codes.values() if code.code not in reached]
        self.paths = [*paths, *(Path(NO_NATURE, (), Outcome(code.code, code.priority)) for code in bare)]
        self.codes = list(book.codes)
        self.position = {code: index for index, code in enumerate(self.codes)}
        nature_position = {name: index for index, name in enumerate([*natures(), NO_NATURE])}
        self.nature_of = np.array([nature_position[path.nature] for path in self.paths])
        # Paths that end in no code share the position after the last code.
        self.code_of = np.array(
            [self.position.get(p.outcome.code or "", len(self.codes)) for p in self.paths]
        )
        self.paths_to = [np.flatnonzero(self.code_of == index) for index in range(len(self.codes))]
        self.urgent = np.array([book.is_urgent(p.outcome.code, p.outcome.priority) for p in self.paths])
        self.levels_of = [self._levels(indices) for indices in self.paths_to]
        self._with_nature = len(paths)
        self._index_conditions()

    def _levels(self, indices: Indices) -> Indices | None:
        """A number for the priority of each of these paths, or None if they all have the same."""
        priorities = [self.paths[index].outcome.priority or "" for index in indices]
        return np.unique(priorities, return_inverse=True)[1] if len(set(priorities)) > 1 else None

    def _index_conditions(self) -> None:
        conditions: dict[Condition, int] = {}
        rows = [[conditions.setdefault(c, len(conditions)) for c in path.conditions] for path in self.paths]
        # Shorter paths are padded with a last condition that always holds.
        self._members = np.full((max([1, *map(len, rows)]), len(rows)), len(conditions))
        for column, row in enumerate(rows):
            self._members[: len(row), column] = row
        self._masks = np.zeros((len(conditions) + 1, len(slots())))
        self._on_fact: dict[str, list[tuple[int, Condition]]] = {}
        for condition, index in conditions.items():
            fact, allowed = condition.fact, condition.allowed
            self._on_fact.setdefault(fact, []).append((index, condition))
            if isinstance(allowed, Range):
                self._masks[index, spans()[fact]] = _share_of_bands(fact, allowed)
            else:
                self._masks[index, [slots()[fact, value] for value in allowed]] = 1

    def _chances(self, beliefs: Beliefs) -> Floats:
        chances: Floats = self._masks @ beliefs.facts
        chances[-1] = 1
        for fact in BAND_EDGES:
            if found := beliefs.bound.get(fact):
                urgent, other = ends(fact, found)
                for index, condition in self._on_fact.get(fact, ()):
                    allowed = condition.allowed
                    chances[index] = URGENT_END * (urgent in allowed) + (1 - URGENT_END) * (other in allowed)
        return chances

    def _multiply(self, chances: Floats) -> Floats:
        product: Floats = np.multiply.reduce(chances.take(self._members), axis=0)
        return product

    def given_nature(self, beliefs: Beliefs) -> Floats:
        """P(path | its nature). It is exactly zero where a binding fact contradicts the path."""
        return self._multiply(self._chances(beliefs))

    def spread(self, nature_weights: Floats, given_nature: Floats) -> Floats:
        """Share each nature's weight among its paths."""
        weights: Floats = nature_weights.take(self.nature_of, mode="clip") * given_nature
        weights[self._with_nature :] = 0
        return weights

    def by_code(self, weights: Floats) -> Floats:
        return np.bincount(self.code_of, weights, len(self.codes) + 1)

    def given_code(self, nature_weights: Floats, beliefs: Beliefs) -> Floats:
        """P(path | its code) as if no fact were binding: what someone who entered the code meant by it."""
        chances = np.maximum(self._chances(beliefs), _NATURE_FLOOR ** (1 / 3))
        for fact in beliefs.bound:
            for index, _ in self._on_fact.get(fact, ()):
                chances[index] = 1
        weights = (np.append(nature_weights, 1.0) + _NATURE_FLOOR).take(self.nature_of) * self._multiply(
            chances
        )
        shares: Floats = weights / self.by_code(weights).take(self.code_of)
        return shares

    def ruled_out(self, beliefs: Beliefs, given_nature: Floats) -> Floats:
        """1 for each path that a binding fact contradicts, itself or through its nature."""
        open_natures = np.append(refine(np.ones(len(beliefs.natures)), beliefs.bound), 1.0)
        closed: Floats = (given_nature * open_natures.take(self.nature_of) == 0).astype(float)
        return closed

    def enforce(self, weights: Floats, beliefs: Beliefs, given_nature: Floats) -> Floats:
        """Move weight from contradicted paths to what their natures lead to under the binding facts."""
        moved = weights * self.ruled_out(beliefs, given_nature)
        freed = np.bincount(self.nature_of, moved, len(beliefs.natures) + 1)[:-1]
        return weights - moved + self.spread(refine(freed, beliefs.bound), given_nature)
