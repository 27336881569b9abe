"""Turn a narrative into plain lower-case words that say nothing of anyone's race, religion or name."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from rapidfuzz import process
from rapidfuzz.distance import OSA

from callcode.rules.text.identity import Descriptions
from callcode.rules.text.lexicon import PUNCTUATION, Phrases, by_form, inline_classes, load, word_class
from callcode.rules.text.names import PersonNames
from callcode.rules.text.places import PlaceNames
from callcode.rules.text.text import Text
from callcode.rules.text.tokens import LINE_BREAK, Splitter

PLACEHOLDER = "idnumber"
_MARKS = dict.fromkeys(".;!|*", ".") | dict.fromkeys(",/()[]", ",") | dict.fromkeys(":=", ":")
_MARKS |= {"?": "?", "-": "-", "$": "$", "&": "and", "+": "and", "@": "at", "#": "number"}
_MARKS |= {"<": "less than", ">": "more than", "~": "about"}
_IDENTIFIER = re.compile(
    r"\d{7,}|(\d{3}[-.])?\d{3}[-.]\d{4}|\d[a-z]{3}\d{3}|[a-z]{3}\d{4}|[a-z]{1,2}\d{5,}|[abd-z]\d{3,4}|\d{1,2}[a-z]\d{5}|\w{30,}"
)
_NUMBER = re.compile(r"[\d.,:/-]*\d|\d\dh\d\d")
_ELEVEN_CODE = re.compile(r"11[2-8]\d")
_CLOCK_TIME = re.compile(r"1[0-2][0-5]\d")
_NEAR = 12
_PIECE = re.compile(r"\d+(?:\.\d+)?|[^\W\d]+")
_ENDINGS = {"m": "am", "re": "are", "ve": "have", "ll": "will", "d": "would"}
_CLASSES = (
    *("contracted", "open_ended", "after_quantity", "road", "before_time", "after_time"),
    *("before_number", "street", "not_in_street_name"),
)

Classes = Mapping[str, frozenset[str]]


@cache
def current_shorthand() -> dict[str, Any]:
    """shorthand.yaml and the word classes that say where it applies, as plain data for a model to store."""
    table = load("shorthand", ("words", "codes", "phrases", "after", "repaired", "never_repaired"))
    return {
        **table,
        "phrases": {meaning: inline_classes(phrases) for meaning, phrases in table["phrases"].items()},
        "classes": {name: sorted(word_class(name)) for name in _CLASSES},
    }


class Normaliser:
    def __init__(self, shorthand: Mapping[str, Any] | None = None) -> None:
        """`shorthand` is what `current_shorthand()` gives, or gave in an earlier release."""
        shorthand = shorthand or current_shorthand()
        self._classes = {name: frozenset(shorthand["classes"].get(name, ())) for name in _CLASSES}
        self._descriptions = Descriptions()
        self._places = PlaceNames()
        self._spellings = by_form(shorthand["words"]) | self._descriptions.spellings | _MARKS
        self._codes = by_form(shorthand["codes"])
        self._phrases = Phrases({"": shorthand["phrases"]})
        self._after = {form: (word, after.split()) for word, (form, after) in shorthand["after"].items()}
        self._repaired = shorthand["repaired"].split()
        self._names = PersonNames()
        self._never_repaired = frozenset(shorthand["never_repaired"].split()) | self._names.listed
        self._splitter = Splitter(self._respell)

    def normalise(self, narrative: str) -> Text:
        tokens = self._splitter.split(narrative)
        text = Text(narrative, tokens, [".", *tokens.words, "."])
        text.rewrite(self._descriptions.find(text.words))
        if LINE_BREAK in text.words:
            self._end_lines(text)
        text.rewrite(self._phrases.find(text.words).get("", []))
        if not self._after.keys().isdisjoint(text.words):
            self._expand_after(text.words)
        text.rewrite(self._descriptions.find_bf(text.words))
        if not self._codes.keys().isdisjoint(text.words):
            self._expand_codes(text)
        text.rewrite(self._places.find(text))
        text.rewrite(self._names.find(text.words))
        return text

    def _expand_after(self, words: list[str]) -> None:
        for at, word in enumerate(words):
            if word in self._after and words[at - 1] in self._after[word][1]:
                words[at] = self._after[word][0]

    def _respell(self, token: str) -> tuple[str, ...]:
        if token in self._spellings:
            return tuple(self._spellings[token].split())
        if token.isspace():
            return (LINE_BREAK,)
        if token in self._codes:
            return (token,)
        if _IDENTIFIER.fullmatch(token):
            return (PLACEHOLDER,)
        if _NUMBER.fullmatch(token):
            return (token.replace(",", "").replace("h", ":"),)
        if token[0] in "./-":
            return self._respell(token[1:]) if token[1:2].isalpha() else (".",)
        stem, _, ending = token.partition("'")
        if stem and ending:
            if ending == "t":
                return (*self._respell(stem.removesuffix("n") or stem), "not")
            if stem in self._classes["contracted"]:
                return (stem, _ENDINGS.get(ending, "is"))
            return self._respell(stem)
        if token.isalpha():
            return (self._repair(token),)
        pieces = _PIECE.findall(token)
        return tuple(word for piece in pieces if piece != token for word in self._respell(piece))

    def _repair(self, word: str) -> str:
        if len(word) < 5 or word in self._never_repaired:
            return word
        near = process.extractOne(word, self._repaired, scorer=OSA.distance, score_cutoff=1)
        # A longer or shorter ending is grammar, and another first letter is usually another word.
        if near and near[0][0] == word[0] and word not in (near[0] + "s", near[0] + "d"):
            return str(near[0])
        return word

    def _end_lines(self, text: Text) -> None:
        """A new line ends a clause unless the line was plainly wrapped."""
        words, open_ended = text.words, self._classes["open_ended"]
        text.rewrite(
            [
                (at, at + 1, "" if words[at - 1] in open_ended or words[at + 1] == "ago" else ".")
                for at, word in enumerate(words)
                if word == LINE_BREAK
            ]
        )

    def _expand_codes(self, text: Text) -> None:
        words, classes = text.words, self._classes
        changes = []
        for at, word in enumerate(words):
            if word not in self._codes:
                continue
            counted = words[at + 1] in classes["after_quantity"]
            if "-" in word and counted:
                changes.append((at, at + 1, word.replace("-", " - ")))
            elif "-" in word or not (
                counted or _is_address(words, at, classes) or _is_time(words, at, classes)
            ):
                changes.append((at, at + 1, self._codes[word]))
        text.rewrite(changes)


def _is_time(words: list[str], at: int, classes: Classes) -> bool:
    """Whether a highway patrol code such as 1141 is more likely a clock time or a house number."""
    if not _ELEVEN_CODE.fullmatch(words[at]):
        return False
    if classes["road"].isdisjoint(words[max(at - _NEAR, 0) : at + _NEAR]):
        return True
    if words[at] >= "1160":
        return False
    if words[at - 1] in classes["before_time"] or words[at + 1] in classes["after_time"]:
        return True
    if words[at - 1] in (".", ",") and words[at + 1] in (",", "caller", "update"):
        return True
    near = words[max(at - 3 * _NEAR, 0) : at + 3 * _NEAR]
    return any(_CLOCK_TIME.fullmatch(word) and word not in ("1125", "1126", "1141") for word in near)


def _is_address(words: list[str], at: int, classes: Classes) -> bool:
    return words[at - 1] in classes["before_number"] or names_street(words, at + 1, classes)


def names_street(words: list[str], at: int, classes: Classes | None = None) -> bool:
    """Whether a street's name starts here, as in "Elm St" or "N Old Mill Road"."""
    listed = classes.__getitem__ if classes else word_class
    for word in words[at : at + 4]:
        if word in listed("street"):
            return True
        if word in PUNCTUATION or word in listed("not_in_street_name"):
            break
    return False
