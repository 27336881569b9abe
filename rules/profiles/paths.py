"""Compiles a nature's first-match rows into a decision tree, and that into disjoint paths."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from callcode.rules.vocabulary import facts, natures

Values = Mapping[str, str | float]

# With no figure stated, a past incident counts as a day old and a loss as small.
UNSTATED_NUMBERS = {"minutes": 24 * 60.0, "loss": 0.0}


@dataclass(frozen=True)
class Range:
    """Numbers from `low` up to but not including `high`."""

    low: float
    high: float

    def __contains__(self, value: object) -> bool:
        return isinstance(value, int | float) and self.low <= value < self.high

    def __and__(self, other: "Range") -> "Range":
        return Range(max(self.low, other.low), min(self.high, other.high))

    def __bool__(self) -> bool:
        return self.low < self.high


Allowed = frozenset[str] | Range
# Conditions that must all hold. A fact's parent comes before it.
Clause = Mapping[str, Allowed]


@dataclass(frozen=True)
class Condition:
    fact: str
    allowed: Allowed


@dataclass(frozen=True)
class Outcome:
    """`replaces` is the code and priority that an upgrade for an injury put this in the place of."""

    code: str | None
    priority: str | None
    reasons: tuple[str, ...] = ()
    advisories: tuple[str, ...] = ()
    also: tuple[str, ...] = ()
    review: bool = False
    replaces: tuple[str | None, str | None] | None = None


@dataclass(frozen=True)
class Path:
    nature: str
    conditions: tuple[Condition, ...]
    outcome: Outcome

    @property
    def clause(self) -> dict[str, Allowed]:
        return {condition.fact: condition.allowed for condition in self.conditions}


@dataclass(frozen=True)
class Row:
    clause: Clause
    outcome: Outcome


@dataclass(frozen=True)
class Split:
    fact: str
    branches: tuple[tuple[Allowed, "Tree"], ...]


Tree = Split | Outcome
# A later pass over an outcome: the rows that may change it.
Stage = Callable[[Outcome], Sequence[Row]]


class GapError(Exception):
    """No row matches the calls that `region` describes."""

    def __init__(self, region: Clause) -> None:
        super().__init__(region)
        self.region = region


def domain(fact: str) -> Allowed:
    entry = facts()[fact]
    return Range(0, math.inf) if entry.numeric else frozenset(entry.values)


@cache
def default(fact: str) -> str | float:
    entry = facts()[fact]
    if entry.numeric:
        return UNSTATED_NUMBERS[fact]
    return entry.default if entry.default in entry.values else entry.values[0]


def matters(fact: str, nature: str) -> bool:
    return facts()[fact].always or fact in natures()[nature].facts


def overlap(first: Allowed, second: Allowed) -> Allowed:
    return first & second  # type: ignore[operator]  # one fact's conditions are of one kind


def both(first: Clause, second: Clause) -> Clause | None:
    """The clause for calls that meet both, or None if no call can."""
    joined = dict(first)
    for fact, allowed in second.items():
        joined[fact] = overlap(joined[fact], allowed) if fact in joined else allowed
        if not joined[fact]:
            return None
    return joined


def build_tree(nature: str, rows: Sequence[Row], stages: Sequence[Stage]) -> Tree:
    """Raises GapError unless the rows cover every call of the nature."""
    fixed = {fact: _only(default(fact)) for fact in facts() if not matters(fact, nature)}

    def grow(region: Clause, rows: Sequence[Row], stages: Sequence[Stage]) -> Tree:
        live = [row for row in rows if _possible(row.clause, region)]
        if not live:
            raise GapError({fact: allowed for fact, allowed in region.items() if fact not in fixed})
        fact = _first_unsettled(live[0].clause, region)
        if fact is None:
            outcome = live[0].outcome
            if not stages:
                return outcome
            return grow(region, [*stages[0](outcome), Row({}, outcome)], stages[1:])
        whole = region.get(fact, domain(fact))
        parts = _partition(fact, whole, [row.clause[fact] for row in live if fact in row.clause])
        return _split(fact, [(part, grow({**region, fact: part}, live, stages)) for part in parts])

    return grow(fixed, rows, stages)


def walk(tree: Tree, values: Values) -> Outcome:
    """The outcome for these values; one that is missing or not the fact's own takes the default."""
    while isinstance(tree, Split):
        value = values.get(tree.fact)
        for allowed, branch in tree.branches:
            if value in allowed:
                tree = branch
                break
        else:
            value = default(tree.fact)
            tree = next(branch for allowed, branch in tree.branches if value in allowed)
    return tree


def leaves(nature: str, tree: Tree, region: Clause | None = None) -> Iterator[Path]:
    region = region or {}
    if isinstance(tree, Outcome):
        yield Path(nature, tuple(Condition(*entry) for entry in region.items()), tree)
        return
    for allowed, branch in tree.branches:
        yield from leaves(nature, branch, {**region, tree.fact: allowed})


def describe(fact: str, allowed: Allowed) -> str:
    """A condition in words."""
    if not isinstance(allowed, Range):
        return f"{fact} is {' or '.join(value for value in facts()[fact].values if value in allowed)}"
    low, high = (round(bound, 6) for bound in (allowed.low, allowed.high))
    bounds = []
    if allowed.low > 0:
        bounds.append(f"{'at least' if low == allowed.low else 'over'} {low:g}")
    if high < math.inf:
        bounds.append(f"{'under' if high == allowed.high else 'at most'} {high:g}")
    return f"{fact} is {' and '.join(bounds) or 'any number'}"


def _only(value: str | float) -> Allowed:
    return frozenset({value}) if isinstance(value, str) else Range(value, math.nextafter(value, math.inf))


def _possible(clause: Clause, region: Clause) -> bool:
    return all(fact not in region or overlap(region[fact], allowed) for fact, allowed in clause.items())


def _first_unsettled(clause: Clause, region: Clause) -> str | None:
    for fact, allowed in clause.items():
        if fact not in region or overlap(region[fact], allowed) != region[fact]:
            return fact
    return None


def _partition(fact: str, whole: Allowed, tests: Sequence[Allowed]) -> list[Allowed]:
    """Cut `whole` into the parts that no test tells apart."""
    if isinstance(whole, Range):
        cuts = {cut for test in tests if isinstance(test, Range) for cut in (test.low, test.high)}
        edges = sorted({whole.low, whole.high, *(cut for cut in cuts if cut in whole)})
        return [Range(low, high) for low, high in pairwise(edges)]
    groups: dict[tuple[bool, ...], set[str]] = {}
    for value in facts()[fact].values:
        if value in whole:
            groups.setdefault(tuple(value in test for test in tests), set()).add(value)
    return [frozenset(group) for group in groups.values()]


def _split(fact: str, branches: Sequence[tuple[Allowed, Tree]]) -> Tree:
    """Join the branches that end alike, so that a fact that changes nothing is not tested."""
    joined: list[tuple[Allowed, Tree]] = []
    for allowed, tree in branches:
        for index, (earlier, twin) in enumerate(joined):
            if twin == tree and (union := _union(earlier, allowed)):
                joined[index] = (union, tree)
                break
        else:
            joined.append((allowed, tree))
    return joined[0][1] if len(joined) == 1 else Split(fact, tuple(joined))


def _union(first: Allowed, second: Allowed) -> Allowed | None:
    if isinstance(first, frozenset) and isinstance(second, frozenset):
        return first | second
    if isinstance(first, Range) and isinstance(second, Range) and first.high == second.low:
        return Range(first.low, second.high)
    return None
