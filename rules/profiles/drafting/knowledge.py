"""What is known of code titles in general: the files in data/profiles/drafting."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from callcode.rules.profiles.conditions import Conditions
from callcode.rules.profiles.paths import Clause, Values, default, matters
from callcode.rules.profiles.yaml_nodes import parse
from callcode.rules.vocabulary import UNCODABLE, facts, natures, read_data

# How far a topic is from a nature: the first step, each later one, and the gap to those that do not cover it.
FIRST_STEP, LATER_STEP, GAP = 1.5, 0.5, 4.0


@dataclass(frozen=True)
class Near:
    """`covers` is whether a code of this topic is a proper one for the nature, and not only the nearest."""

    distance: float
    covers: bool


@cache
def data(name: str) -> Any:
    return read_data(f"profiles/drafting/{name}.yaml")


def codable_natures() -> list[str]:
    return [name for name in natures() if name != UNCODABLE]


@cache
def grave_natures() -> tuple[str, ...]:
    return tuple(data("nearest")["grave"].split())


@cache
def listed_topics(nature: str) -> Mapping[str, Near]:
    """The nature itself, then the topics that nearest.yaml lists for it."""
    topics = {nature: Near(0, True)}
    distance, covers = FIRST_STEP, True
    for entry in data("nearest")["nearest"].get(nature, "").split():
        if entry == "|":
            distance, covers = distance + GAP, False
        else:
            topics |= dict.fromkeys(entry.split("="), Near(distance, covers))
            distance += LATER_STEP
    return topics


@cache
def near_topics(nature: str) -> Mapping[str, Near]:
    """The listed topics, then those that cover them, then the catch-alls."""
    topics = dict(listed_topics(nature))
    distance = max(near.distance for near in topics.values()) + GAP
    further = [topic for first in topics for topic, near in listed_topics(first).items() if near.covers]
    last = data("nearest")["last"].split()
    if nature in grave_natures():
        further = [topic for topic in further if topic not in last] + data("nearest")[
            "last_when_grave"
        ].split()
    for topic in (*further, *last):
        if topic not in topics:
            topics[topic] = Near(distance + GAP * (topic in last and nature in grave_natures()), False)
            distance += LATER_STEP
    return topics


@cache
def fixed_facts(nature: str) -> Values:
    """The facts that no call of the nature varies: those it implies, and those not read for it."""
    fixed = {fact: default(fact) for fact in facts() if not matters(fact, nature)}
    for names, values in data("nearest")["implied"].items():
        if nature in names.split():
            fixed |= values
    return fixed


@cache
def _conditions() -> dict[str, list[Clause]]:
    written = {name: entry["if"] for name, entry in data("qualifiers")["situations"].items()}
    nodes = parse(yaml.safe_dump(written).encode(), "qualifiers.yaml").entries()
    return {name: Conditions({}).read(node) for name, node in nodes.items()}


def situation_clauses(situation: str) -> list[Clause]:
    """Alternatives, any one of which makes the situation hold."""
    return _conditions()[situation]


@cache
def settled(situation: str, nature: str) -> bool | None:
    """Whether the situation holds in every call of the nature or in none. None where calls differ."""
    fixed = fixed_facts(nature)
    possible = [
        clause
        for clause in situation_clauses(situation)
        if all(fixed[fact] in allowed for fact, allowed in clause.items() if fact in fixed)
    ]
    if not possible:
        return False
    return True if any(clause.keys() <= fixed.keys() for clause in possible) else None
