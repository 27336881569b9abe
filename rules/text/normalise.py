"""Turn a narrative into plain lower-case words that say nothing of anyone's race."""

import re
from dataclasses import dataclass

from rapidfuzz import process
from rapidfuzz.distance import OSA

from callcode.rules.findings import Evidence
from callcode.rules.text.lexicon import PUNCTUATION, Match, Phrases, load, word_class
from callcode.rules.text.tokens import Splitter, Tokens

PLACEHOLDER = "idnumber"
_LINE_BREAK = "\n"
_MARKS = dict.fromkeys(".;!|*", ".") | dict.fromkeys(",/()[]", ",") | dict.fromkeys(":=", ":")
_MARKS |= {"?": "?", "-": "-", "$": "$", "&": "and", "+": "and", "@": "at", "#": "number"}
_MARKS |= {"<": "less than", ">": "more than", "~": "about"}
_IDENTIFIER = re.compile(
    r"\d{7,}|(\d{3}[-.])?\d{3}[-.]\d{4}|\d[a-z]{3}\d{3}|[a-z]{3}\d{4}|[a-z]{1,2}\d{5,}|\d{1,2}[a-z]\d{5}|\w{30,}"
)
_NUMBER = re.compile(r"[\d.,:/-]*\d|\d\dh\d\d")
_PIECE = re.compile(r"\d+(?:\.\d+)?|[^\W\d]+")
_ENDINGS = {"m": "am", "re": "are", "ve": "have", "ll": "will", "d": "would"}


@dataclass(slots=True)
class Text:
    """Normalised words between two full stops, and the way back to the narrative."""

    narrative: str
    tokens: Tokens
    words: list[str]
    sources: list[int]

    def evidence(self, start: int, end: int) -> Evidence:
        first, last = self.tokens.span(self.sources[start], self.sources[end - 1])
        first += self.narrative[first] == "-" and last > first + 1
        return Evidence(first, last, self.narrative[first:last])

    def rewrite(self, changes: list[Match]) -> None:
        words: list[str] = []
        sources: list[int] = []
        done = 0
        for start, end, replacement in changes:
            new = replacement.split()
            words += self.words[done:start] + new
            sources += self.sources[done:start]
            if new:
                sources += [self.sources[start]] * (len(new) - 1) + [self.sources[end - 1]]
            done = end
        self.words, self.sources = words + self.words[done:], sources + self.sources[done:]


def _by_form(table: dict[str, str]) -> dict[str, str]:
    return {form: meaning for meaning, forms in table.items() for form in forms.split()}


class Normaliser:
    def __init__(self) -> None:
        shorthand = load("shorthand", ("words", "codes", "phrases", "repaired", "never_repaired"))
        race = load("race", ("words", "gendered", "kept", "phrases"))
        self._spellings = _by_form(shorthand["words"]) | _by_form(race["words"]) | _MARKS
        self._codes = _by_form(shorthand["codes"])
        self._phrases = Phrases({"": shorthand["phrases"]})
        self._repaired = shorthand["repaired"].split()
        self._never_repaired = frozenset(shorthand["never_repaired"].split())
        self._gendered = _by_form(race["gendered"])
        self._race = Phrases({"": {"kept": race["kept"], **race["phrases"]}})
        self._splitter = Splitter(self._respell)

    def normalise(self, narrative: str) -> Text:
        tokens = self._splitter.split(narrative)
        text = Text(narrative, tokens, [".", *tokens.words, "."], [0, *tokens.sources, len(tokens.doc) - 1])
        self._drop_race(text)
        if _LINE_BREAK in text.words:
            self._end_lines(text)
        if changes := self._phrases.find(text.words):
            text.rewrite(changes[""])
        if not self._codes.keys().isdisjoint(text.words):
            self._expand_codes(text)
        return text

    def _respell(self, token: str) -> tuple[str, ...]:
        if token in self._spellings:
            return tuple(self._spellings[token].split())
        if token.isspace():
            return (_LINE_BREAK,) if "\n" in token or "\r" in token else ()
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
            if stem in word_class("contracted"):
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

    def _drop_race(self, text: Text) -> None:
        if matches := self._race.find(text.words):
            text.rewrite(
                [self._without_race(text.words, match) for match in matches[""] if match[2] != "kept"]
            )

    def _without_race(self, words: list[str], match: Match) -> Match:
        """A word such as "Latina" keeps its sex where it stands for the person."""
        start, end, replacement = match
        before = words[start - 1 - (words[start - 1] == ",")]
        if (
            not replacement
            and words[start] in self._gendered
            and before not in word_class("described")
            and (words[end] in word_class("after_noun") or words[end].endswith(("ing", "ed")))
        ):
            return start, end, self._gendered[words[start]]
        return match

    def _end_lines(self, text: Text) -> None:
        """A new line ends a clause unless the line was plainly wrapped."""
        words, open_ended = text.words, word_class("open_ended")
        text.rewrite(
            [
                (at, at + 1, "" if words[at - 1] in open_ended or words[at + 1] == "ago" else ".")
                for at, word in enumerate(words)
                if word == _LINE_BREAK
            ]
        )

    def _expand_codes(self, text: Text) -> None:
        words = text.words
        changes = []
        for at, word in enumerate(words):
            if word not in self._codes:
                continue
            counted = words[at + 1] in word_class("after_quantity")
            if "-" in word and counted:
                changes.append((at, at + 1, word.replace("-", " - ")))
            elif "-" in word or not (counted or _is_address(words, at)):
                changes.append((at, at + 1, self._codes[word]))
        text.rewrite(changes)


def _is_address(words: list[str], at: int) -> bool:
    return words[at - 1] in word_class("before_number") or names_street(words, at + 1)


def names_street(words: list[str], at: int) -> bool:
    """Whether a street's name starts here, as in "Elm St" or "N Old Mill Road"."""
    for word in words[at : at + 4]:
        if word in word_class("street"):
            return True
        if word in PUNCTUATION or word in word_class("not_in_street_name"):
            break
    return False
