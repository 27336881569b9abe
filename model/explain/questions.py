"""The questions whose answers could change the code or the priority."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from callcode.model.decision.beliefs import Beliefs
from callcode.model.decision.path_table import PathTable, ends
from callcode.model.scoring.slots import BAND_EDGES, Floats
from callcode.rules.profiles.paths import overlap
from callcode.rules.profiles.profile import CodeBook, Path, Range
from callcode.rules.vocabulary import facts

MOST = 3
# Below this chance of another answer a question only wastes the caller's time.
WORTH_ASKING = 0.02
# An answer that would make the call more urgent is worth asking for at a far lower chance.
URGENT_GAIN = 20.0
# Unknown is not no: these are asked however unlikely, wherever a yes would be more urgent.
ALWAYS_ASKED = ("weapon",)


@dataclass(frozen=True)
class _Branch:
    """The paths that differ from one path in a single fact and end elsewhere, each with its stake."""

    fact: str
    others: list[tuple[int, float]]
    vital: bool
    question: dict[str, Any]


def _label(fact: str, allowed: Range) -> str:
    low, high = (f"${edge:,.0f}" if fact == "loss" else f"{edge:.0f}" for edge in (allowed.low, allowed.high))
    unit = "" if fact == "loss" else " min"
    if allowed.high == float("inf"):
        return f"{low}{unit} or more"
    return f"{low} to {high}{unit}" if allowed.low else f"Under {high}{unit}"


def _options(fact: str, paths: list[Path]) -> list[dict[str, str]]:
    if fact not in BAND_EDGES:
        values = [value for value in facts()[fact].values if value != "unknown"]
        return [{"value": value, "label": value.replace("_", " ").capitalize()} for value in values]
    ranges = [c.allowed for path in paths for c in path.conditions if c.fact == fact]
    edges = sorted({0.0, float("inf"), *(e for r in ranges if isinstance(r, Range) for e in (r.low, r.high))})
    return [
        {"value": f"{low + 1:.0f}", "label": _label(fact, Range(low, high))} for low, high in pairwise(edges)
    ]


class QuestionPicker:
    def __init__(self, book: CodeBook, table: PathTable) -> None:
        self._book, self._table = book, table
        self._branches: dict[int, list[_Branch]] = {}

    def ask(self, leading: int, beliefs: Beliefs, given_nature: Floats) -> list[dict[str, Any]]:
        """Questions about the leading path, the most valuable first."""
        if leading not in self._branches:
            self._branches[leading] = self._find_branches(leading)
        chance = given_nature.item
        least = WORTH_ASKING * chance(leading)
        ranked = []
        for branch in self._branches[leading]:
            if found := beliefs.bound.get(branch.fact):
                urgent, other = ends(branch.fact, found)
                if urgent == other:
                    continue
            worth = sum([chance(path) * stake for path, stake in branch.others])
            if worth > least or (branch.vital and worth > 0):
                ranked.append((-worth, branch.fact, branch.question))
        return [question for _, _, question in sorted(ranked)[:MOST]]

    def _find_branches(self, leading: int) -> list[_Branch]:
        paths = self._table.paths
        own = paths[leading]
        held = {condition.fact: condition.allowed for condition in own.conditions}
        urgency = self._book.urgency(own.outcome.code, own.outcome.priority)
        others: dict[str, list[tuple[int, float]]] = defaultdict(list)
        for index in np.flatnonzero(self._table.nature_of == self._table.nature_of[leading]).tolist():
            outcome = paths[index].outcome
            differ = [
                c.fact
                for c in paths[index].conditions
                if c.fact in held and not overlap(held[c.fact], c.allowed)
            ]
            if len(differ) == 1 and (outcome.code, outcome.priority) != (
                own.outcome.code,
                own.outcome.priority,
            ):
                graver = self._book.urgency(outcome.code, outcome.priority) < urgency
                others[differ[0]].append((index, URGENT_GAIN if graver else 1.0))
        return [
            _Branch(
                fact,
                stakes,
                fact in ALWAYS_ASKED and any(stake > 1 for _, stake in stakes),
                {
                    "fact": fact,
                    "text": text,
                    "given": dict(facts()[fact].given),
                    "options": _options(fact, [own, *(paths[i] for i, _ in stakes)]),
                },
            )
            for fact, stakes in others.items()
            if (text := facts()[fact].question)
        ]
