"""Where a code that a person entered contradicts a fact that the narrative states."""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from callcode.model.decision.code_scores import CodeScorer, CodeScores
from callcode.model.decision.path_table import NO_NATURE
from callcode.model.scoring.slots import Floats
from callcode.rules.findings import Finding
from callcode.rules.profiles.profile import Outcome

# A wrong accusation costs trust: nearly all that the code could mean must be contradicted.
_CONTRADICTED = 0.95
# A reading with this much probability is defensible, and so are the codes that it offers as twins.
_DEFENSIBLE = 0.15


@dataclass(frozen=True)
class Conflict:
    """The stated fact, and what the directive gives instead."""

    fact: str
    finding: Finding
    outcome: Outcome


class Conflicts:
    def __init__(self, scorer: CodeScorer) -> None:
        self._scorer, self._table = scorer, scorer.table
        own, twins = defaultdict(list), defaultdict(list)
        for index, path in enumerate(self._table.paths):
            if path.nature != NO_NATURE:
                own[path.outcome.code].append(index)
            for twin in set(path.outcome.also) - {path.outcome.code}:
                twins[twin].append(index)
        self._own = {code: np.array(paths) for code, paths in own.items()}
        self._twins = {code: np.array(paths) for code, paths in twins.items()}
        self._priorities = np.array([path.outcome.priority for path in self._table.paths], object)

    def priorities(self, code: str) -> set[str | None]:
        """Those that the directive gives the code. There are none if no narrative leads to it."""
        return set(self._priorities[self._own[code]]) if code in self._own else set()

    def twin_weight(self, scored: CodeScores, code: str) -> float:
        """The probability of the readings that offer `code` beside their own, as 459R offers 459RF."""
        return float(scored.paths[self._twins[code]].sum()) if code in self._twins else 0.0

    def find(self, scored: CodeScores, code: str, priority: str | None = None) -> Conflict | None:
        """With a priority that the directive gives this code, the two are checked together."""
        table, beliefs = self._table, scored.beliefs
        if code not in self._own or not beliefs.bound or self.twin_weight(scored, code) >= _DEFENSIBLE:
            return None
        paths = self._own[code]
        if priority in self.priorities(code) - {None}:
            paths = paths[self._priorities[paths] == priority]
        ruled_out = table.ruled_out(beliefs)
        if not ruled_out[paths].any() or scored.paths[paths].sum() >= _DEFENSIBLE:
            return None
        meant = np.zeros(len(table.paths))
        meant[paths] = table.given_code(scored.estimate.natures, beliefs)[paths] + 1e-30
        meant /= meant.sum()
        if meant @ ruled_out < _CONTRADICTED:
            return None
        shares = {
            fact: meant @ table.ruled_out(replace(beliefs, bound={fact: found}))
            for fact, found in beliefs.bound.items()
            if found.evidence
        }
        fact = max(shares, key=shares.__getitem__, default=None)
        outcome = self._instead(scored, meant * ruled_out)
        if fact is None or shares[fact] < 0.5 or outcome.code is None or code in outcome.also:
            return None
        return Conflict(fact, beliefs.bound[fact], outcome)

    def _instead(self, scored: CodeScores, meant: Floats) -> Outcome:
        """What the same kind of incident comes to under the facts, unless the text is of another kind."""
        table = self._table
        moved = table.enforce(meant, scored.beliefs, scored.given_nature)
        run = int(table.by_run(moved).argmax())
        if scored.runs[run] >= _DEFENSIBLE:
            return table.paths[table.likeliest_path(moved, run)].outcome
        return self._scorer.leading_outcome(scored)
