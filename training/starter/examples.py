"""Read the starter corpus. Its format is in corpus/README.md."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from callcode.rules.errors import InputError
from callcode.rules.vocabulary import facts, natures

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
    for path in sorted(CORPUS.glob("phrases*.lines")):
        for nature, _, line in _sections(path):
            phrases |= {(phrase.strip(), nature): None for phrase in line.split(";") if phrase.strip()}
    return [CorpusLine(phrase, "phrase", nature, {}) for phrase, nature in phrases]


def read_filler() -> list[str]:
    """Stretches of a recorded call that say nothing of the incident."""
    return (CORPUS / "transcript-filler.lines").read_text(encoding="utf-8").splitlines()
