"""The natures and facts that the corpus, the model and every profile share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

DATA = Path(__file__).parent / "data"
UNCODABLE = "uncodable"


@dataclass(frozen=True)
class Nature:
    name: str
    means: str
    facts: frozenset[str]


@dataclass(frozen=True)
class Fact:
    name: str
    means: str
    values: tuple[str, ...] = ("yes", "no")
    default: str = "no"
    numeric: bool = False
    always: bool = False
    from_clock: bool = False
    given: Mapping[str, str] = field(default_factory=dict)
    question: str | None = None
    phrases: Mapping[str, str] = field(default_factory=dict)
    mentioned_by: str | None = None


@dataclass(frozen=True)
class Refinement:
    when: Mapping[str, str]
    sources: tuple[str, ...]
    target: str


def read_data(name: str) -> Any:
    """Parse one of the package's YAML data files."""
    return yaml.load((DATA / name).read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def natures() -> dict[str, Nature]:
    return {
        name: Nature(name, means, frozenset(" ".join(facts).split()))
        for name, (means, *facts) in read_data("natures.yaml")["natures"].items()
    }


@cache
def refinements() -> tuple[Refinement, ...]:
    rows = read_data("natures.yaml")["refinements"]
    return tuple(Refinement(row["when"], tuple(row["from"]), row["to"]) for row in rows)


@cache
def danger_natures() -> list[str]:
    return list(read_data("natures.yaml")["danger_natures"])


@cache
def concepts() -> dict[str, list[str]]:
    """Each word's concepts, marked with @ so that none is taken for a word, and @+ if it combines."""
    combining = read_data("natures.yaml")["combining_concepts"].split()
    table: dict[str, list[str]] = {}
    for concept, words in read_data("concepts.yaml").items():
        for word in dict.fromkeys(words.split()):
            table.setdefault(word, []).append(f"@+{concept}" if concept in combining else f"@{concept}")
    return table


@cache
def facts() -> dict[str, Fact]:
    table = {}
    for name, entry in read_data("facts.yaml").items():
        values = () if entry.get("numeric") else tuple(entry.get("values", ("yes", "no")))
        table[name] = Fact(name, **{**entry, "values": values})
    return table
