"""Find the emergency words of data/glossary in a narrative that is in another language."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from callcode.rules.text.lexicon import check_keys
from callcode.rules.vocabulary import read_data

_NOT, _IGNORED = "not", "ignored"
_SETTINGS = ("unspaced", "tones", "prefixes", "not_follows", "latin", "named_as")
# \w leaves out the vowel signs of Devanagari and Gurmukhi.
_LETTER = "[\\w\u0900-\u0963\u0a00-\u0a7f]"
# Accents, Arabic vowel marks, nuktas and the Gurmukhi doubling sign: writers often leave them out.
_OPTIONAL_MARKS = re.compile("[\u0300-\u036f\u0640\u064b-\u065f\u093c\u0a3c\u0a71\u200b\u200d]")
_SPELLINGS = {"đ": "d", "ł": "l", "ي": "ی", "ى": "ی", "ك": "ک", "ة": "ه", "ँ": "ं", "ੰ": "ਂ"}
_SPELLINGS |= dict.fromkeys("-'’ʼ`\u200c", " ")


class Term(NamedTuple):
    """Words of the narrative and their English. `incident` is whether they say that something happened."""

    original: str
    english: str
    incident: bool


class _Found(NamedTuple):
    start: int
    end: int
    english: str


@cache
def _index() -> dict[str, Any]:
    index: dict[str, Any] = read_data("glossary/index.yaml")
    for language, settings in index["languages"].items():
        check_keys(settings, _SETTINGS, f"glossary/index.yaml, under {language},")
    return index | {kind: index[kind].split(", ") for kind in ("incidents", "details")}


@lru_cache(10_000)
def _plain_letter(letter: str) -> str:
    bare = _OPTIONAL_MARKS.sub("", unicodedata.normalize("NFKD", letter.casefold()))
    return "".join(_SPELLINGS.get(part, part) for part in unicodedata.normalize("NFC", bare))


def _plain(text: str) -> str:
    return "".join(map(_plain_letter, text))


class Glossary:
    """One language's file."""

    def __init__(self, language: str) -> None:
        self._settings = _index()["languages"][language]
        file = f"glossary/{language.lower().replace(' ', '-')}.yaml"
        table: dict[str, str] = read_data(file)
        check_keys(table, _index()["incidents"] + _index()["details"], file)
        self._forms = [(form, english) for english, forms in table.items() for form in forms.split(", ")]

    def _choice(self, choice: str, accented: bool) -> str:
        """The pattern for one choice of word. With tones, it is spelled exactly or with no accents."""
        spellings = [_plain(choice)]
        if self._settings.get("tones"):
            spellings = [choice] if accented else [choice, *spellings]
        return "|".join(re.escape(s).replace(r"\*", f"{_LETTER}*").replace(r"\ ", r"\s*") for s in spellings)

    def _pattern(self, form: str) -> re.Pattern[str]:
        words = [word.split("/") for word in form.removesuffix("!").split()]
        body = r"\s*".join(
            f"(?:{'|'.join(self._choice(c, form.endswith('!')) for c in sorted(word, key=len)[::-1])})"
            for word in words
        )
        if prefixes := self._settings.get("prefixes"):
            body = f"(?:{'|'.join(_plain(prefixes).split())})?{body}"
        return re.compile(body if self._settings.get("unspaced") else f"(?<!{_LETTER}){body}(?!{_LETTER})")

    @cached_property
    def _patterns(self) -> list[tuple[re.Pattern[str], str]]:
        """Whole words come before stems, and long stems before short, to win where both match."""
        forms = sorted(self._forms, key=lambda entry: ("*" in entry[0], -len(entry[0])))
        return [(self._pattern(form), english) for form, english in forms]

    def _matches(self, narrative: str) -> list[_Found]:
        """Matches that do not overlap, in order. The longest is taken first."""
        letters = list(map(str.lower if self._settings.get("tones") else _plain_letter, narrative))
        text = "".join(letters)
        offsets = [at for at, letter in enumerate(letters) for _ in letter] + [len(narrative)]
        candidates = [(*m.span(), english) for p, english in self._patterns for m in p.finditer(text)]
        taken, found = bytearray(len(text)), []
        for start, end, english in sorted(candidates, key=lambda match: match[0] - match[1]):
            if not any(taken[start:end]):
                taken[start:end] = b"\1" * (end - start)
                found.append(_Found(offsets[start], offsets[end], english))
        return sorted(found)

    def _terms(self, narrative: str) -> Iterator[Term]:
        found = self._matches(narrative)
        side = 1 if self._settings.get("not_follows") else -1
        for at, (start, end, english) in enumerate(found):
            if english in (_NOT, _IGNORED):
                continue
            incident = english in _index()["incidents"]
            # With unread words between them, a negation may belong to those, so it must touch its incident.
            if incident and 0 <= at + side < len(found) and found[at + side].english == _NOT:
                first, last = sorted((found[at], found[at + side]))
                if not narrative[first.end : last.start].strip(" "):
                    yield Term(narrative[first.start : last.end], f"no {english}", False)
                    continue
            yield Term(narrative[start:end], english, incident)

    @cached_property
    def words(self) -> frozenset[str]:
        """Every word of the file without accents. A stem keeps its star."""
        return frozenset(re.findall(r"[\w*]+", _plain(" ".join(form for form, _ in self._forms))))

    @cached_property
    def stems(self) -> tuple[str, ...]:
        return tuple(word[:-1] for word in self.words if word.endswith("*"))

    def terms(self, narrative: str) -> list[Term]:
        return list(self._terms(unicodedata.normalize("NFC", narrative)))


glossary_of = cache(Glossary)


def recognise(narrative: str, language: str) -> list[Term]:
    """The glossary's terms in the narrative, in order. A language with no glossary has none."""
    return glossary_of(language).terms(narrative) if language in _index()["languages"] else []


def languages_with(setting: str, value: object = True) -> list[str]:
    """The glossary's languages that have this setting in its index."""
    return [name for name, settings in _index()["languages"].items() if settings.get(setting) == value]
