"""Turns a code's title into plain words, however the agency abbreviated it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from callcode.rules.profiles.drafting.knowledge import data
from callcode.rules.text.lexicon import word_list
from callcode.rules.text.tokens import fold

# Stands between alternatives, as in "FIGHT / ASSAULT".
OR = "/"
_TOKEN = re.compile(r"\d+(?:[-.]\d+)+[a-z]*|\d+[a-z]+|[a-z]+(?:'[a-z])?|\d+|[/&]")
_INITIALS = re.compile(r"\b(?:[a-z]\. ?){2,}(?:(?<! )[a-z]\b)?")
# What a title lists as left out, or as also included, does not say what the code is mainly for.
_ASIDE = re.compile(
    r"\((?:no|not|non|inc|does not)\b[^)]*"
    r"|\b(?:except|excl|excluding|other than|incl(?:s|udes?|uding)?)\b[^)]*"
)
_NUMBER_AND_ENDING = re.compile(r"([\d.-]+)([a-z]+)")
_VOWELS = str.maketrans("", "", "aeiou")
_DENIALS = ("no", "non", "not", "without")
_LONGEST_SPELLING = 7
_SHORTEST_PART = 3


def tokens(text: str) -> list[str]:
    plain = _INITIALS.sub(lambda match: re.sub(r"[. ]", "", match[0]) + " ", fold(text)[0])
    return _TOKEN.findall(plain.replace("(s)", "").replace("(ren)", ""))


@cache
def _spellings() -> dict[tuple[str, ...], list[str]]:
    return {
        tuple(tokens(form)): str(meaning).split()
        for meaning, forms in data("words")["spellings"].items()
        for form in forms.split(";")
    }


@cache
def _numbers() -> dict[str, list[str]]:
    return {
        number.strip(): _respelled(tokens(meaning))
        for meaning, numbers in data("words")["numbers"].items()
        for number in str(numbers).split(";")
    }


def _words_in(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(re.findall(r"[a-z]+(?:'[a-z])?", " ".join(texts)))


@cache
def _known() -> frozenset[str]:
    """The words that mean something by themselves."""
    words = data("words")
    return _words_in(
        [
            *data("topics")["topics"].values(),
            *(entry["words"] for entry in data("qualifiers")["qualifiers"]),
            *(words[key] for key in ("fillers", "narrowing", "specific", "variants", "administrative")),
            *map(str, words["spellings"]),
            *(form[0] for form in _spellings() if len(form) == 1),
        ]
    )


@cache
def _vocabulary() -> list[str]:
    """Those and the words of longer spellings, the shortest first."""
    every = _known() | _words_in(data("words")["spellings"].values())
    return sorted(every, key=lambda word: (len(word), word))


def _parts(word: str) -> list[str] | None:
    """The known words that were run together in this one, as in BURGRES."""
    if word in _known():
        return [word]
    for cut in range(len(word) - _SHORTEST_PART, _SHORTEST_PART - 1, -1):
        if word[:cut] in _known() and (rest := _parts(word[cut:])):
            return [word[:cut], *rest]
    return None


@cache
def _repaired(word: str) -> list[str]:
    """The known word of which this is a plural, a typing error, a start or the consonants."""
    if word in _known() or not word.replace("'", "").isalpha():
        return [word]
    stems = (word.removesuffix("'s"), word.removesuffix("s"), word.removesuffix("es"), word[:-3] + "y")
    for stem in stems[: 4 if word.endswith("ies") else 3]:
        if stem in _known():
            return [stem]
    if len(word) < 4 or word in word_list("english") or word in _vocabulary():
        return [word]
    alike = [known for known in _vocabulary() if known[0] == word[0] and len(known) > 4]
    if whole := next((known for known in alike if known.startswith(word)), None):
        return [whole]
    errors = 2 if len(word) > 9 else 1 if len(word) > 5 else 0
    if near := process.extractOne(word, alike, scorer=OSA.distance, score_cutoff=errors):
        return [near[0]]
    consonants = word[1:].translate(_VOWELS)
    full = (known for known in alike if len(known) > len(word) and known[1:].translate(_VOWELS) == consonants)
    if len(consonants) > 2 and (whole := next(full, None)):
        return [whole]
    return _parts(word) or [word]


def _respelled(words: Sequence[str]) -> list[str]:
    spelled: list[str] = []
    at = 0
    while at < len(words):
        forms = (tuple(words[at : at + size]) for size in range(_LONGEST_SPELLING, 0, -1))
        form = next((form for form in forms if form in _spellings()), None)
        spelled += _spellings()[form] if form else [words[at]]
        at += len(form) if form else 1
    return spelled


def number_words(token: str) -> list[str]:
    """What a penal or radio code stands for, with any ending, as in 459R. Empty if it is not known."""
    if token in _numbers():
        return _numbers()[token]
    match = _NUMBER_AND_ENDING.fullmatch(token)
    endings = data("words")["endings"]
    if not match or match[1] not in _numbers() or match[2] not in endings:
        return []
    return [*_numbers()[match[1]], *endings[match[2]].split()]


def _without_denied(words: Sequence[str]) -> Iterator[str]:
    """Leaves out what follows "no", with its alternatives: "NO THREAT/ASSAULT"."""
    is_denied = False
    for before, word in zip(["", *words], words, strict=False):
        is_denied = before in _DENIALS or (is_denied and OR in (before, word))
        if not is_denied or word in ("response", "inprogress", "justoccurred", "report", "noninjury"):
            yield word


def title_words(title: str) -> list[str]:
    """Words in the spelling of words.yaml, without what the title says that it does not cover."""
    # "(NO INJURY)" limits a code, where "(NO SHOOTINGS)" only names what it leaves out.
    kept = _ASIDE.sub(lambda part: part[0] if tuple(tokens(part[0])) in _spellings() else " ", fold(title)[0])
    repaired = [part for word in _respelled(tokens(kept)) for part in _repaired(word)]
    # A repaired word can be an abbreviation, and that a part of a longer phrase.
    words = _respelled(_respelled(repaired))
    return list(_without_denied([OR if word in ("or", "&", "and") else word for word in words]))
