"""Divide normalised words into sentences and clauses, with spaCy."""

from functools import cache
from itertools import pairwise
from threading import Lock
from typing import NamedTuple

from spacy.matcher import PhraseMatcher
from spacy.pipeline import Sentencizer
from spacy.tokens import Doc
from spacy.vocab import Vocab

from callcode.rules.text.lexicon import PUNCTUATION, load, spell_out

# spaCy keeps every word that it has seen, so its vocabulary is replaced once it holds this many.
MAX_VOCABULARY = 50_000


class Division(NamedTuple):
    """Start and end of each sentence and clause, in words. Punctuation ends the span that it follows."""

    sentences: list[tuple[int, int]]
    clauses: list[tuple[int, int]]


class _Divider:
    def __init__(self) -> None:
        table = load("clauses", ("abbreviation", "opens", "opens_after"))
        self._phrases = {label: spell_out(phrases) for label, phrases in table.items()}
        self._sentencizer = Sentencizer(punct_chars=[".", "?"])
        self._lock = Lock()
        self._renew()

    def _renew(self) -> None:
        self._vocab = Vocab()
        self._matcher = PhraseMatcher(self._vocab)
        for label, phrases in self._phrases.items():
            self._matcher.add(label, [Doc(self._vocab, words=list(phrase)) for phrase in phrases])

    def divide(self, words: list[str]) -> Division:
        openings = set()
        with self._lock:
            if len(self._vocab) > MAX_VOCABULARY:
                self._renew()
            doc = Doc(self._vocab, words=words)
            for key, start, end in self._matcher(doc):
                label = self._vocab.strings[key]
                if label == "abbreviation" and end < len(words):
                    doc[end].is_sent_start = False
                elif label != "abbreviation":
                    openings.add(start if label == "opens" else end)
            starts = {sentence.start for sentence in self._sentencizer(doc).sents}
        # "And then he" opens one clause, not two.
        openings = {at for at in openings if at - 1 not in openings or words[at - 1] in PUNCTUATION}
        return Division(_spans(words, starts), _spans(words, starts | openings))


def _spans(words: list[str], starts: set[int]) -> list[tuple[int, int]]:
    """Spans from each start to the next, with the starts moved past any punctuation."""
    firsts: list[int] = []
    waiting = False
    for at, word in enumerate(words):
        waiting = waiting or at in starts
        if waiting and word not in PUNCTUATION:
            firsts.append(at)
            waiting = False
    return list(pairwise([*firsts, len(words)]))


_divider = cache(_Divider)


def divide(words: list[str]) -> Division:
    return _divider().divide(words)
