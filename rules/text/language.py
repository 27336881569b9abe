"""Name the language of a narrative that is in neither English nor Spanish."""

import re
import runpy
import unicodedata
from collections import Counter
from functools import cached_property
from itertools import filterfalse
from pathlib import Path

import spacy.lang
from rapidfuzz import process
from rapidfuzz.distance import OSA

from callcode.rules.text.glossary import glossary_of, languages_with, recognise
from callcode.rules.text.lexicon import known_words, load, word_list
from callcode.rules.text.text import Text
from callcode.rules.text.tokens import fold

UNKNOWN = "unknown"
_WORD = re.compile(r"[^\W\d_]+")
_NOT_LATIN = re.compile("[\u0370-\u1dff\u2e80-\ud7ff\ufb1d-\ufdff\ufe70-\ufefc\uff66-\uff9f]")
# Letters that Unicode does not treat as a plain letter with an accent.
_PLAIN_LETTERS = str.maketrans("đłøı", "dloi")
_SPANISH_ENDING = re.compile(
    r"(?:ando|iendo|aron|ieron|aban?|ian?|ad[oa]s?|id[oa]s?|[aei]mos|[aei]r|[ae]n|[aeo]s?)(?:me|se|le|l[oa]s?|nos)?$"
)
# One of these characters says about as much as three letters.
_DENSE_SCRIPTS = ("CJK", "HANGUL", "HIRAGANA", "KATAKANA", "ETHIOPIC")
_MOST_CHARACTERS = 1000
_LEAST_UNKNOWN_SHARE = 0.2
_LEAST_MATCHED_SHARE = 0.4
_UNREADABLE_SHARE = 0.75
_LEAST_UNREADABLE_WORDS = 4
_MOST_WORDS_OF_SHORT_TEXT = 10


class Languages:
    def __init__(self) -> None:
        self._table = load("languages", ("scripts", "stop_words", "words"))
        self._english = known_words()

    def identify(self, text: Text) -> str | None:
        """The language's English name, "unknown" if it cannot be named, or None if it may be readable."""
        narrative = text.narrative[:_MOST_CHARACTERS]
        if not narrative.isascii() and _NOT_LATIN.search(narrative):
            return self._by_script(narrative)
        unknown = sum(map(str.isalpha, filterfalse(self._english.__contains__, text.words)))
        if not unknown or unknown < _LEAST_UNKNOWN_SHARE * sum(map(str.isalpha, text.words)):
            return None
        if unknown < 2 and len(text.words) > _MOST_WORDS_OF_SHORT_TEXT:
            return None
        words = [word for word in _plain_words(narrative) if len(word) > 1]
        language = self._by_words(words) if unknown > 1 else None
        if language in (None, UNKNOWN) and len(words) <= _MOST_WORDS_OF_SHORT_TEXT:
            return self._by_glossary(text, words) or language
        return language

    def has_foreign_words(self, text: Text) -> bool:
        """Whether a short text has another script, or several words that are not English."""
        if len(text.narrative) > _MOST_CHARACTERS:
            return False
        if not text.narrative.isascii() and _NOT_LATIN.search(text.narrative):
            return True
        unknown = sum(map(str.isalpha, filterfalse(self._english.__contains__, text.words)))
        return unknown >= _LEAST_UNREADABLE_WORDS

    def _by_script(self, narrative: str) -> str | None:
        letters = [letter for letter in unicodedata.normalize("NFKC", narrative) if letter.isalpha()]
        scripts = Counter(unicodedata.name(letter, "?").split()[0] for letter in letters)
        latin = scripts.pop("LATIN", 0)
        weight = sum(count * (3 if script in _DENSE_SCRIPTS else 1) for script, count in scripts.items())
        if weight < 3 or weight < latin:
            return None
        script = "HIRAGANA" if scripts["HIRAGANA"] or scripts["KATAKANA"] else scripts.most_common(1)[0][0]
        languages: dict[str, str] = self._table["scripts"].get(script, {UNKNOWN: ""})
        used = set(narrative.lower())
        language = next(name for name, own in languages.items() if not own or not used.isdisjoint(own))
        # A short text may lack the letters that tell two languages of one script apart.
        for other in languages_with("named_as", language):
            if _recognised_letters(narrative, other) > max(
                _recognised_letters(narrative, language), len(letters) * _LEAST_MATCHED_SHARE
            ):
                return other
        return language

    @cached_property
    def _word_lists(self) -> dict[str, frozenset[str]]:
        texts: dict[str, str] = dict(self._table["words"])
        for language, code in self._table["stop_words"].items():
            # Importing the list would also build its language's tokenizer rules, which takes seconds.
            file = Path(spacy.lang.__file__).parent / code / "stop_words.py"
            texts[language] = " ".join((texts.get(language, ""), *runpy.run_path(str(file))["STOP_WORDS"]))
        return {language: frozenset(_plain_words(text)) for language, text in texts.items()}

    @cached_property
    def _any_language(self) -> frozenset[str]:
        return frozenset().union(*self._word_lists.values())

    def _is_spanish(self, word: str) -> bool:
        spanish = word_list("spanish")
        if word in self._word_lists["Spanish"] or word in spanish or word.removesuffix("s") in spanish:
            return True
        stem = _SPANISH_ENDING.sub("", word)
        return 2 < len(stem) < len(word) and any(
            stem + ending in spanish for ending in ("ar", "er", "ir", "o")
        )

    def _by_words(self, words: list[str]) -> str | None:
        unknown = [word for word in words if word not in self._english]
        if len(unknown) < _LEAST_UNREADABLE_WORDS and len(self._any_language.intersection(unknown)) < 2:
            return None
        english = [word for word in words if word in word_list("english")]
        spanish = [word for word in words if self._is_spanish(word)]
        foreign = [word for word in unknown if not self._is_spanish(word)]
        scores = {
            language: (sum(word in listed for word in words), len(listed.intersection(foreign)))
            for language, listed in self._word_lists.items()
        }
        language = max(scores, key=lambda language: sum(scores[language]))
        matched, own = scores[language]
        listed = self._word_lists[language]
        readable = sum(word not in listed for word in {*english, *spanish})
        if own >= 2 and matched >= _LEAST_MATCHED_SHARE * len(words) and own > readable:
            return language if matched > max(len(english), len(spanish)) else None
        return UNKNOWN if self._is_unreadable(words, foreign) else None

    def _by_glossary(self, text: Text, words: list[str]) -> str | None:
        """The language in which a short text names an incident. It needs a word of that language alone."""
        readable = {word for word in words if word in self._english or self._is_spanish(word)}
        unread = {word for word in words if len(word) > 3} - readable - word_list("names")
        # The normaliser rewrites the shorthand, slips and Spanish that it knows.
        unread &= set(_plain_words(" ".join(text.words)))
        if not unread:
            return None
        scores = {}
        for language in languages_with("latin"):
            glossary, listed = glossary_of(language), self._word_lists[language]
            exact = {word for word in words if word in glossary.words or word in listed}
            known = exact | {word for word in unread if word.startswith(glossary.stems)}
            own = known & unread
            if not own or len(known - readable) <= len(readable - known):
                continue
            if len(known) < _LEAST_MATCHED_SHARE * len(words):
                continue
            # A stem alone may also begin an English slip, or a Spanish word among others.
            if exact <= readable and (
                all(map(self._is_slip, own)) or (readable and all(map(self._is_spanish, readable)))
            ):
                continue
            incidents = [term.original for term in recognise(text.narrative, language) if term.incident]
            if incidents and (exact & unread or not readable.issuperset(_plain_words(" ".join(incidents)))):
                scores[language] = len(known)
        return max(scores, key=scores.__getitem__, default=None)

    def _is_slip(self, word: str) -> bool:
        return bool(process.extractOne(word, self._english, scorer=OSA.distance, score_cutoff=1))

    def _is_unreadable(self, words: list[str], foreign: list[str]) -> bool:
        """Whether nearly every word is unknown, and is no name, abbreviation or typing slip either."""
        strange = [word for word in foreign if word not in word_list("names") and re.search("[aeiou]", word)]
        least = max(_LEAST_UNREADABLE_WORDS, _UNREADABLE_SHARE * len(words))
        if len(strange) < least:
            return False
        long = [word for word in strange if len(word) > 4][:8]
        return sum(map(self._is_slip, long)) * 2 < len(long)


def _recognised_letters(narrative: str, language: str) -> int:
    return sum(len(term.original) for term in recognise(narrative, language))


def _plain_words(text: str) -> list[str]:
    return _WORD.findall(fold(text)[0].translate(_PLAIN_LETTERS))
