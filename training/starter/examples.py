"""Read the starter corpus. Its format is in corpus/README.md."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import yaml

from callcode.model.scoring.outputs import output_names
from callcode.model.scoring.slots import Indices
from callcode.rules.errors import InputError
from callcode.rules.vocabulary import UNCODABLE, facts, natures

CORPUS = Path(__file__).parent / "corpus"

TAGS: dict[str, dict[str, str]] = {
    "now": {"timing": "in_progress"},
    "soon": {"timing": "pending"},
    **{
        tag: {"timing": "past", "minutes": band}
        for tag, band in {"lt5": "0", "lt15": "5", "lt60": "15", "old": "60"}.items()
    },
    "gun": {"weapon": "yes", "weapon_kind": "gun"},
    "blade": {"weapon": "yes", "weapon_kind": "blade"},
    "object": {"weapon": "yes", "weapon_kind": "other"},
    "hurt": {"injury": "yes", "severity": "minor"},
    "serious": {"injury": "yes", "severity": "serious"},
    "fatal": {"injury": "yes", "severity": "fatal"},
    "noaid": {"aid": "no"},
    "here": {"suspect": "present"},
    "costly": {"loss": "950"},
    "office": {"phone": "business"},
    **{value: {"phone": value} for value in ("cell", "residence", "payphone")},
    **{
        value: {fact: value}
        for fact in ("weapon_use", "relationship", "premises")
        for value in facts()[fact].values
    },
    **{name: {name: "yes"} for name, fact in facts().items() if fact.values == ("yes", "no")},
}


@dataclass(frozen=True)
class CorpusLine:
    narrative: str
    voice: str
    nature: str
    facts: Mapping[str, str]


@dataclass(frozen=True)
class Addition:
    """A clause that gives a line of one of `natures` these `facts`."""

    text: str
    natures: frozenset[str]
    facts: Mapping[str, str]


@cache
def _label(nature: str, tags: str) -> dict[str, str]:
    """Every fact that has a meaning for this call, untagged ones at their default."""
    tagged = {fact: value for tag in tags.split() for fact, value in TAGS[tag].items()}
    labels: dict[str, str] = {}
    for name, fact in facts().items():
        applies = (fact.always or name in natures()[nature].facts) and not fact.from_clock
        if applies and all(labels.get(parent) == value for parent, value in fact.given.items()):
            labels[name] = tagged.get(name, "0" if fact.numeric else fact.default)
    return labels


def _sections(path: Path) -> Iterator[tuple[str, int, str]]:
    """Each line with the nature it stands under and its number."""
    nature = ""
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        if line.startswith("##"):
            nature = line[2:].strip()
        elif line.strip():
            if nature not in natures():
                raise InputError(f"{path.name}, line {number}: unknown nature {nature!r}.")
            yield nature, number, line


def read_examples(path: Path) -> Iterator[CorpusLine]:
    for nature, number, line in _sections(path):
        tags, _, narrative = line.partition("|")
        try:
            labels = _label(nature, tags)
        except KeyError as error:
            raise InputError(f"{path.name}, line {number}: unknown tag {error}.") from None
        yield CorpusLine(narrative.strip().replace(r"\n", "\n"), path.stem, nature, labels)


def read_corpus() -> list[CorpusLine]:
    return [example for path in sorted(CORPUS.glob("*.txt")) for example in read_examples(path)]


def read_phrases() -> list[CorpusLine]:
    """Key phrases teach a nature and say nothing of the facts."""
    phrases: dict[tuple[str, str], None] = {}
    for nature, _, line in _sections(CORPUS / "phrases.lines"):
        phrases |= {(phrase.strip(), nature): None for phrase in line.split(";") if phrase.strip()}
    return [CorpusLine(phrase, "phrases", nature, {}) for phrase, nature in phrases]


def read_filler() -> list[str]:
    """Stretches of a recorded call that say nothing of the incident."""
    return (CORPUS / "transcript-filler.lines").read_text(encoding="utf-8").splitlines()


def read_framing() -> dict[str, list[str]]:
    """Neutral text by kind: "openings", "places", "people" and "units"."""
    return dict(yaml.safe_load((CORPUS / "framing.yaml").read_bytes()))


def read_additions() -> list[Addition]:
    additions = []
    for group in yaml.safe_load((CORPUS / "additions.yaml").read_bytes()):
        for tag, clauses in group["clauses"].items():
            added = _label(UNCODABLE, tag).items() - _label(UNCODABLE, "").items()
            additions += [
                Addition(text, frozenset(group["natures"].split()), dict(added)) for text in clauses
            ]
    return additions


def label_matrix(lines: Sequence[CorpusLine]) -> Indices:
    """A row for each line: the output of its nature, then of each fact's value, or -1 where it has none."""
    column = {name: index for index, name in enumerate(output_names())}
    head = {fact: index for index, fact in enumerate(facts(), 1)}
    labels = np.full((len(lines), len(head) + 1), -1)
    for row, line in zip(labels, lines, strict=True):
        row[0] = column[line.nature]
        for fact, value in line.facts.items():
            row[head[fact]] = column[f"{fact}={value}"]
    return labels
