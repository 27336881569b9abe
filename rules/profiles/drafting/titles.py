"""Reads a code's title for its topics, and for the situations to which it is limited."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import product
from typing import Any

from callcode.rules.profiles.drafting.knowledge import data, listed_topics
from callcode.rules.profiles.drafting.title_words import OR, number_words, title_words

# What each thing that a title says besides its topic takes from the code's score.
_EACH_WORD, _UNKNOWN_WORD, _SPECIFIC_WORD, _NARROWING_WORD = 0.01, 0.6, 0.5, 2.0
_ADMINISTRATIVE_WORD, _SECOND_TOPIC, _GUESSED, _VARIANT = 1.0, 1.0, 2.0, 3.0
_MOST_UNKNOWN_WORDS = 3
_BRACKETS = re.compile(r"\([^)]*")
_HOURS = re.compile(
    r"(?:\+|>|\bover |\bafter ) ?(\d{1,3}) ?(h|min)|\b(\d{1,3}) ?(h|min)[a-z]* ?(?:\+|or more|ago|old)"
)
_WITHIN = re.compile(r"(?:<|\bless than |\bunder |\bwithin ) ?(\d{1,3}) ?(h|min|ago)")
_DOLLARS = re.compile(r"\$ ?(\d[\d,]*)")

Places = frozenset[int]
# Gives the nature that a text reads as, if it reads clearly as one.
NatureGuesser = Callable[[str], str | None]


@dataclass(frozen=True)
class ListedCode:
    """One row of an agency's code list."""

    code: str
    title: str
    priority: str | None = None
    description: str = ""


@dataclass(frozen=True)
class Qualifier:
    """Situations that add to a code's score, of which the first is exact, and what it loses in none."""

    fits: tuple[tuple[str, float], ...]
    otherwise: float


@dataclass(frozen=True)
class TitleReading:
    """`doubt` says why the reading may be wrong, if it may.

    What the title says besides counts against its code: `narrowness` for words that limit it to some calls of
    its topic, and `oddness` for words that only set it apart from a plainer code.
    """

    topics: tuple[str, ...] = ()
    qualifiers: tuple[Qualifier, ...] = ()
    narrowness: float = 0.0
    oddness: float = 0.0
    doubt: str | None = None
    is_variant: bool = False
    is_administrative: bool = False
    # The minutes and dollars at which the title draws a line.
    lines: Mapping[str, int] = field(default_factory=dict)

    @property
    def cost(self) -> float:
        return self.narrowness + self.oddness


@cache
def _patterns(written: str) -> list[tuple[tuple[str, ...], ...]]:
    """Each pattern as its runs of words, with alternatives spelled out."""
    return [
        tuple(tuple(OR if word == "or" else word for word in run.split("+")) for run in runs)
        for pattern in written.split(";")
        for runs in product(*(part.split("/") for part in pattern.split()))
    ]


def _matches(written: str, words: Sequence[str]) -> Iterator[Places]:
    """The places of the words that each matching pattern uses."""
    present = set(words)
    for runs in _patterns(written):
        if all(run[0] in present for run in runs):
            found = [
                {
                    at + step
                    for at in range(len(words))
                    if tuple(words[at : at + len(run)]) == run
                    for step in range(len(run))
                }
                for run in runs
            ]
            if all(found):
                yield frozenset().union(*found)


def _places(list_name: str, words: Sequence[str]) -> Places:
    return frozenset().union(*_matches(";".join(data("words")[list_name].split()), words))


def _parted(first: Places, second: Places, words: Sequence[str]) -> bool:
    """Whether two topics are named as alternatives."""
    if first == second:
        return True
    pairs = product(first - second or first, second - first or second)
    start, end = sorted(min(pairs, key=lambda pair: abs(pair[0] - pair[1])))
    return OR in words[start:end]


def _is_wider(topic: str, other: str) -> bool:
    return topic in listed_topics(other) and other not in listed_topics(topic)


def _qualifier_places(groups: Collection[str], words: Sequence[str]) -> Places:
    entries = (entry for entry in data("qualifiers")["qualifiers"] if entry["group"] in groups)
    return frozenset().union(*(places for entry in entries for places in _matches(entry["words"], words)))


def _topics(words: Sequence[str]) -> dict[str, Places]:
    """Each topic that the title names, with the places of the words that name it."""
    found = [
        (topic, places)
        for topic, written in data("topics")["topics"].items()
        for places in _matches(written, words)
    ]
    found = [one for one in found if not any(one[1] < places for _, places in found)]
    # "ARMED" or "OTHER" is a topic only where the title has no better one, and so is "BROADCAST".
    fillers = _places("fillers", words)
    weak = fillers | _qualifier_places(data("qualifiers")["weak"], words)
    for passed_over in (weak | _places("variants", words), weak, fillers):
        if strong := [one for one in found if not one[1] <= passed_over]:
            found = strong
            break
    topics: dict[str, Places] = {}
    for topic, places in found:
        topics[topic] = topics.get(topic, frozenset()) | places
    return topics


def _main_topics(topics: Mapping[str, Places], words: Sequence[str]) -> list[str]:
    """Without those that only say more about another, unless they are named as alternatives to it."""
    among = [topic for topic in topics if topic in data("topics")["decisive"].split()] or list(topics)
    modifiers = _places("modifiers", words) | _places("fillers", words)

    def gives_way(topic: str, other: str) -> bool:
        modifies = topics[topic] <= modifiers and not topics[other] <= modifiers
        return (modifies or _is_wider(topic, other)) and not _parted(topics[topic], topics[other], words)

    return [topic for topic in among if not any(gives_way(topic, other) for other in among)] or among


def _qualifiers(words: Sequence[str], topics: Iterable[str], used: Places) -> tuple[list[Qualifier], Places]:
    """The qualifiers, and the places of their words. Words that only name the topic are none."""
    chosen: dict[str, dict[str, Any]] = {}
    places: Places = frozenset()
    for entry in data("qualifiers")["qualifiers"]:
        if "topics" in entry and set(topics).isdisjoint(entry["topics"].split()):
            continue
        own = frozenset().union(*_matches(entry["words"], words))
        places |= own
        if own and ("topics" in entry or not own <= used):
            chosen.setdefault(entry["group"], entry)
    return [Qualifier(tuple(e["fits"].items()), e["else"]) for e in chosen.values() if e["fits"]], places


def _is_vague(topics: Iterable[str]) -> bool:
    return set(topics) <= set(data("topics")["vague"].split())


def _read_words(words: Sequence[str]) -> TitleReading:
    topics = _topics(words)
    main = _main_topics(topics, words)
    used: Places = frozenset().union(*(topics[topic] for topic in main))
    variant, fillers = _places("variants", words) - used, _places("fillers", words)
    qualifiers, qualifying = _qualifiers(words, main, used)
    wider = [places for topic, places in topics.items() if any(topic in listed_topics(own) for own in main)]
    read = used.union(qualifying, variant, fillers, *wider)
    unread = {at for at, word in enumerate(words) if at not in read and word.isalpha() and len(word) > 1}
    administrative, narrowing = (unread & _places(name, words) for name in ("administrative", "narrowing"))
    if not main:
        administrative = set(_places("administrative", words))
    if len(administrative) > 1 or (administrative and _is_vague(main)):
        return TitleReading(is_administrative=True)
    unknown = len(unread - narrowing - administrative)
    is_mixed = not all(_parted(topics[main[0]], topics[other], words) for other in main[1:])
    narrowness = _NARROWING_WORD * bool(narrowing) + _SPECIFIC_WORD * bool(used & _places("specific", words))
    # "OTHER" marks the general code of its kind.
    oddness = _EACH_WORD * (len(used - fillers) - 2 * ("other" in words)) + _UNKNOWN_WORD * unknown
    oddness += (
        _ADMINISTRATIVE_WORD * len(administrative) + _SECOND_TOPIC * is_mixed + _VARIANT * bool(variant)
    )
    is_doubtful = narrowing or unknown >= _MOST_UNKNOWN_WORDS
    doubt = "its title is for only some such calls" if is_doubtful else None
    return TitleReading(tuple(main), tuple(qualifiers), narrowness, oddness, doubt, bool(variant))


def _with_lines(title: str) -> tuple[str, dict[str, int]]:
    """The title with "+1HR" or "< 5 MIN" as a word for time, and the numbers that it states."""
    title, lines = title.lower(), {}
    for pattern, word in ((_WITHIN, "justoccurred"), (_HOURS, "report")):
        if match := pattern.search(title):
            number, unit = (group for group in match.groups() if group)
            lines["minutes"] = int(number) * (60 if unit == "h" else 1)
            title = re.sub(f"{pattern.pattern}[a-z]*( ago)?", f" {word} ", title)
    if match := _DOLLARS.search(title):
        lines["dollars"] = int(match[1].replace(",", ""))
    return title, lines


def _with_numbers(words: Sequence[str]) -> list[str]:
    return [part for word in words for part in number_words(word) or [word]]


def _only_qualifies(words: Sequence[str]) -> bool:
    """Whether the words beside a penal code only limit it, as in "211 ARMED". Ten-codes vary too much."""
    groups = {entry["group"] for entry in data("qualifiers")["qualifiers"]}
    limits = _qualifier_places(groups, words) | _places("fillers", words) | _places("modifiers", words)
    return all(
        at in limits or not (word.isalpha() or word.startswith("10-")) for at, word in enumerate(words)
    )


def read_title(entry: ListedCode, guess_nature: NatureGuesser) -> TitleReading:
    """From the title; or else from numbers in it, the description, the code, or the model's guess."""
    title, lines = _with_lines(entry.title)
    words = title_words(title)
    reading = _read_words(words)
    # Brackets often hold examples, which do not narrow a title.
    plain = _read_words(title_words(_BRACKETS.sub(" ", title))) if "(" in title else reading
    if plain.topics == reading.topics and plain.cost < reading.cost and not reading.is_variant:
        oddness = plain.oddness + _EACH_WORD
        reading = replace(reading, narrowness=plain.narrowness, oddness=oddness, doubt=plain.doubt)
    if (numbered := _with_numbers(words)) != words and (_is_vague(reading.topics) or _only_qualifies(words)):
        doubt = "it was read as the usual penal or radio code" if len(words) == 1 else None
        reading = _read_words(numbered)
        reading = replace(reading, doubt=doubt or reading.doubt)
    if not reading.topics and not reading.is_administrative:
        reading = _read_otherwise(entry, words, guess_nature)
    if entry.code != entry.title and not reading.is_variant and _places("variants", title_words(entry.code)):
        reading = replace(reading, oddness=reading.oddness + _VARIANT, is_variant=True)
    return replace(reading, topics=(*reading.topics, *_wider_by_law(entry.code, reading)), lines=lines)


def _wider_by_law(code: str, reading: TitleReading) -> list[str]:
    number = re.match(r"\d{1,6}", code)
    wider = data("words")["wider_by_law"].get(number and int(number[0]), {})
    return [wider[topic] for topic in reading.topics if topic in wider]


def _read_otherwise(entry: ListedCode, words: Sequence[str], guess_nature: NatureGuesser) -> TitleReading:
    described = _read_words(title_words(re.split(r"[.;:(\n]", entry.description)[0]))
    if described.topics and not described.doubt:
        return replace(described, oddness=described.oddness + _UNKNOWN_WORD)
    by_code = _read_words(_with_numbers(title_words(entry.code)))
    # Agencies reuse numbers, so a title of several words that says something else overrules its number.
    if by_code.topics and (len(words) <= 2 or not entry.code[0].isdigit()):
        return replace(by_code, narrowness=_GUESSED, doubt="only its code was understood")
    if nature := guess_nature(f"{entry.title}. {entry.description}"):
        qualifiers, _ = _qualifiers(words, [nature], frozenset())
        return TitleReading((nature,), tuple(qualifiers), 2 * _GUESSED, 0, "the model guessed at its title")
    return described if described.topics else TitleReading(is_administrative=described.is_administrative)
