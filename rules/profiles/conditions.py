"""Reads the `if` of a row into alternatives, any one of which makes it hold."""

import math
from collections.abc import Mapping
from functools import cache

from callcode.rules.profiles.paths import Allowed, Clause, Range, both
from callcode.rules.profiles.yaml_nodes import Node
from callcode.rules.vocabulary import facts

BOUNDS = ("under", "at_most", "at_least", "over")
MAX_ALTERNATIVES = 64
ALWAYS: list[Clause] = [{}]


class Conditions:
    """A name is one of the profile's situations; a list or mapping needs all its items; `any` needs one."""

    def __init__(self, situations: Mapping[str, Node]) -> None:
        self._situations = situations
        self._known: dict[str, list[Clause]] = {}

    def read(self, node: Node | None, inside: tuple[str, ...] = ()) -> list[Clause]:
        if node is None:
            return ALWAYS
        if isinstance(node.value, str):
            return self._situation(node, inside)
        if isinstance(node.value, list):
            needs = [self.read(item, inside) for item in node.value]
        else:
            needs = [
                [clause for item in value.each() for clause in self.read(item, inside)]
                if key == "any"
                else [_clause(key, value)]
                for key, value in node.fields(_keys()).items()
            ]
        clauses = ALWAYS
        for need in needs:
            clauses = all_of(clauses, need, node)
        if not clauses:
            raise node.error("No call can meet all of these conditions.")
        return clauses

    def _situation(self, node: Node, inside: tuple[str, ...]) -> list[Clause]:
        name = node.one_of(node.text(), self._situations, "situation")
        if name in inside:
            raise node.error(f"The situation {name} is defined by itself.")
        if name not in self._known:
            self._known[name] = self.read(self._situations[name], (*inside, name))
        return self._known[name]


def all_of(first: list[Clause], second: list[Clause], node: Node) -> list[Clause]:
    clauses = [joined for one in first for other in second if (joined := both(one, other)) is not None]
    if len(clauses) > MAX_ALTERNATIVES:
        raise node.error(f"This has more than {MAX_ALTERNATIVES} alternatives. Split it into several rows.")
    return clauses


@cache
def _keys() -> dict[str, tuple[str, str]]:
    """Each key a condition may have, with its fact and bound."""
    keys = {"any": ("", "")}
    for name, fact in facts().items():
        keys |= {f"{name}_{bound}": (name, bound) for bound in BOUNDS} if fact.numeric else {name: (name, "")}
    return keys


def _clause(key: str, node: Node) -> Clause:
    name, bound = _keys()[key]
    fact = facts()[name]
    clause: dict[str, Allowed] = {parent: frozenset({value}) for parent, value in fact.given.items()}
    if bound:
        clause[name] = _range(bound, node)
    else:
        clause[name] = frozenset(
            item.one_of(item.text(), fact.values, f"{name} value") for item in node.each()
        )
    return clause


def _range(bound: str, node: Node) -> Range:
    try:
        number = float(node.text())
    except ValueError:
        number = math.nan
    if not 0 <= number < math.inf:
        raise node.error("Expected a number of 0 or more, with no unit or comma.")
    edge = number if bound in ("under", "at_least") else math.nextafter(number, math.inf)
    return Range(0, edge) if bound in ("under", "at_most") else Range(edge, math.inf)
