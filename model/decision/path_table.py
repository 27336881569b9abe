"""A profile's paths as arrays, so that all of them are scored at once."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy import sparse

from callcode.model.decision.beliefs import Beliefs, refine
from callcode.model.scoring.estimate import OWN_FACTS
from callcode.model.scoring.slots import BAND_EDGES, Floats, slots, spans, total_by
from callcode.rules.findings import Finding
from callcode.rules.profiles.profile import CodeBook, Condition, Outcome, Path, Range
from callcode.rules.vocabulary import natures

# "10 to 20 minutes ago" takes the more urgent side of a line and keeps the other in view.
URGENT_END = 0.7
NO_NATURE = ""
_NATURE_FLOOR, _FACT_FLOOR = 1e-7, 5e-3
_NEVER = -1e4


def _share_of_bands(fact: str, allowed: Range) -> list[float]:
    return [
        max(0, min(high, allowed.high) - max(low, allowed.low)) / (high - low)
        for low, high in pairwise(BAND_EDGES[fact])
    ]


def ends(fact: str, found: Finding) -> tuple[float, float]:
    """The more urgent end of a stated range, then the other: the soonest time, the largest loss."""
    return (found.low, found.high) if fact == "minutes" else (found.high, found.low)


class PathTable:
    """Paths in order of code, then of urgency. The paths of one code and priority are a run.

    A code that no path leads to gets one of its own with no nature, which only history can score.
    "No code" is the position after the last code.
    """

    def __init__(self, book: CodeBook, paths: Sequence[Path]) -> None:
        self.codes = list(book.codes)
        self.position = {code: index for index, code in enumerate(self.codes)}
        outcomes = [*(Outcome(c.code, c.priority) for c in book.codes.values()), Outcome(None, None)]
        reached = {path.outcome.code for path in paths}
        bare = [Path(NO_NATURE, (), outcome) for outcome in outcomes if outcome.code not in reached]

        def place(path: Path) -> tuple[int, int]:
            code = path.outcome.code
            return self.position.get(code or "", len(self.codes)), book.urgency(code, path.outcome.priority)

        self.paths = sorted([*paths, *bare], key=place)
        places = np.array([place(path) for path in self.paths])
        self.code_of = places[:, 0].copy()
        self._run_starts = np.unique(places, axis=0, return_index=True)[1]
        self._run_edges = [*self._run_starts.tolist(), len(self.paths)]
        self.run_code = self.code_of[self._run_starts]
        self.run_outcome = [self.paths[start].outcome for start in self._run_starts]
        self.run_urgent = np.array([book.is_urgent(o.code, o.priority) for o in self.run_outcome], float)
        self.runs_to = [range(*pair) for pair in pairwise(self.run_code.searchsorted(range(len(outcomes))))]
        nature_position = {name: index for index, name in enumerate([*natures(), NO_NATURE])}
        self.nature_of = np.array([nature_position[path.nature] for path in self.paths])
        self._bare = np.flatnonzero(self.nature_of == len(natures()))
        self._index_conditions()
        self._index_upgrades()

    def _index_conditions(self) -> None:
        conditions: dict[Condition, int] = {}
        clauses: dict[frozenset[int], int] = {}
        rows = (
            frozenset([conditions.setdefault(c, len(conditions)) for c in p.conditions]) for p in self.paths
        )
        self._clause_of = np.array([clauses.setdefault(row, len(clauses)) for row in rows])
        members = np.zeros((len(clauses), len(conditions)), np.float32)
        for row, index in clauses.items():
            members[index, list(row)] = 1
        self._members = sparse.csr_array(members)
        self._masks = np.zeros((len(conditions), len(slots())), np.float32)
        self._on_fact: dict[str, list[tuple[int, Condition]]] = {}
        for condition, index in conditions.items():
            fact, allowed = condition.fact, condition.allowed
            self._on_fact.setdefault(fact, []).append((index, condition))
            if isinstance(allowed, Range):
                self._masks[index, spans()[fact]] = _share_of_bands(fact, allowed)
            else:
                self._masks[index, [slots()[fact, value] for value in allowed]] = 1
        self._paths_of = [np.flatnonzero(self.nature_of == at) for at in range(len(natures()))]
        self._members_of = [members[self._clause_of[paths]] for paths in self._paths_of]

    def _index_upgrades(self) -> None:
        """For each path that an injury upgrades, a path of its nature to the code that it replaced."""
        plain = {
            (path.nature, path.outcome.code, path.outcome.priority): at for at, path in enumerate(self.paths)
        }
        pairs = [
            (at, plain[path.nature, *path.outcome.replaces])
            for at, path in enumerate(self.paths)
            if path.outcome.replaces and (path.nature, *path.outcome.replaces) in plain
        ]
        self._upgraded, self._not_upgraded = np.array(pairs, np.intp).reshape(-1, 2).T.copy()

    def _chances(self, beliefs: Beliefs) -> Floats:
        """Conditions by rows of facts."""
        chances: Floats = self._masks.dot(beliefs.facts.T)
        for fact in BAND_EDGES:
            if found := beliefs.bound.get(fact):
                urgent, other = ends(fact, found)
                for index, condition in self._on_fact.get(fact, ()):
                    allowed = condition.allowed
                    chances[index] = URGENT_END * (urgent in allowed) + (1 - URGENT_END) * (other in allowed)
        return chances

    def _multiply(self, chances: Floats, beliefs: Beliefs) -> Floats:
        """Each path's product of chances, as a sum of logarithms.

        One matrix product serves every nature with the shared row of facts. The few others are done again.
        """
        logs = np.log(chances, out=np.full_like(chances, _NEVER), where=chances > 0).T.copy()
        sums: Floats = (self._members @ logs[OWN_FACTS]).take(self._clause_of)
        for nature in np.flatnonzero(beliefs.row_of < OWN_FACTS).tolist():
            sums[self._paths_of[nature]] = self._members_of[nature].dot(logs[beliefs.row_of.item(nature)])
        return np.exp(sums, out=sums)

    def given_nature(self, beliefs: Beliefs) -> Floats:
        """P(path | its nature). It is exactly zero where a binding fact contradicts the path."""
        return self._multiply(self._chances(beliefs), beliefs)

    def spread(self, nature_weights: Floats, given_nature: Floats) -> Floats:
        """Share each nature's weight among its paths."""
        weights: Floats = nature_weights.take(self.nature_of, mode="clip") * given_nature
        weights[self._bare] = 0
        return weights

    def without_upgrades(self, path_weights: Floats) -> None:
        """Give the weight of codes such as "medical aid" back to the codes that they replace."""
        np.add.at(path_weights, self._not_upgraded, path_weights.take(self._upgraded))
        path_weights[self._upgraded] = 0

    def by_run(self, path_weights: Floats) -> Floats:
        return np.add.reduceat(path_weights, self._run_starts)

    def by_code(self, run_weights: Floats) -> Floats:
        return (
            run_weights if len(run_weights) == len(self.codes) + 1 else total_by(self.run_code, run_weights)
        )

    def likeliest_run(self, run_weights: Floats, code: int) -> int:
        runs = self.runs_to[code]
        return runs[0] if len(runs) == 1 else max(runs, key=run_weights.item)

    def likeliest_path(self, path_weights: Floats, run: int) -> int:
        start: int = self._run_edges[run]
        return start + int(path_weights[start : self._run_edges[run + 1]].argmax())

    def given_code(self, nature_weights: Floats, beliefs: Beliefs) -> Floats:
        """P(path | its code) as if no fact were binding: what someone who entered the code meant by it."""
        chances = np.maximum(self._chances(beliefs), _FACT_FLOOR)
        for fact in beliefs.bound:
            for index, _ in self._on_fact.get(fact, ()):
                chances[index] = 1
        weights = (nature_weights + _NATURE_FLOOR).take(self.nature_of, mode="clip") * self._multiply(
            chances, beliefs
        )
        shares: Floats = weights / (self.by_code(self.by_run(weights)) + 1e-36).take(self.code_of)
        return shares

    def ruled_out(self, beliefs: Beliefs) -> Floats:
        """1 for each path that a binding fact contradicts, itself or through its nature; else 0."""
        chances = self._chances(beliefs)
        possible = np.ones_like(chances)
        for fact in beliefs.bound:
            for index, _ in self._on_fact.get(fact, ()):
                possible[index] = chances[index] > 0
        open_natures = refine(np.ones(len(beliefs.natures), np.float32), beliefs.bound)
        allowed = self._multiply(possible, beliefs) * open_natures.take(self.nature_of, mode="clip")
        return np.asarray(allowed == 0, np.float32)

    def enforce(self, weights: Floats, beliefs: Beliefs, given_nature: Floats) -> Floats:
        """Move weight from contradicted paths to what their natures lead to under the binding facts."""
        moved = weights * self.ruled_out(beliefs)
        freed = total_by(self.nature_of, moved, len(beliefs.natures) + 1)[:-1]
        return weights - moved + self.spread(refine(freed, beliefs.bound), given_nature)
