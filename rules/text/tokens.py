"""Split a narrative with spaCy, by rules that suit CAD notes."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from threading import Lock
from typing import NamedTuple

from spacy.attrs import ORTH
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc
from spacy.vocab import Vocab

# spaCy keeps every word it has seen, so the tokenizer is replaced once it holds this many characters.
MAX_REMEMBERED = 400_000
_CACHED_CHUNKS = 50_000
_TOKEN = re.compile(
    r"""
    (?: w/(?:out|in|o) | [wbhaio]/[mf](?:/?[aj])? | [nsew]/b | b/c | n/a | y/o | d/v | t/c | j/o | r/p | c/o
      | i/s | m/c | a&b | f/u | i/p | l/s | s/w | h[&/]r | b&e | [ap]\.m\.? | o'clock
    )(?![a-z0-9])
    | w/(?!/) | \([-+s]\) | (?<=-\d\d)t(?=\d\d:) | \d\dh\d\d(?![a-z0-9])
    | (?: \d{4}-\d\d-\d\d | (?:\d{3}[-.])?\d{3}-\d{4} | \d{3}\.\d{3}\.\d{4} | 9-1-1
      | \d\d?/\d\d?(?:/\d{4}|/\d\d)? | \d\d?:\d\d(?::\d\d)? | \d{1,3}(?:,\d{3}){1,3}(?:\.\d\d)?
      | 1[01]-\d\d\d?(?![a-z])
    )(?!\d)
    | \d{1,9}\.\d{1,2}(?!\d)[a-z]{0,8} | (?<![a-z0-9.])\.\d{1,3}(?!\d)
    | [^\W_]{1,40}(?:'(?:s|t|d|m|re|ve|ll|ed|ing|am)(?![a-z]))?
    | (?<=[a-z])-[a-z]{1,39} | /{2,40} | -{2,40} | \.{2,40} | .
    """,
    re.VERBOSE | re.DOTALL,
)
_LOOKALIKES = dict.fromkeys("‘’ʼ´", "'") | dict.fromkeys("‐‑‒–−", "-") | {"—": "--", "½": " 1/2", "¿": "."}


class Tokens(NamedTuple):
    """`words[i]` came from the token `sources[i]`, whose place in the narrative `span` gives."""

    words: list[str]
    sources: list[int]
    doc: Doc
    offsets: list[int] | None

    def span(self, first: int, last: int) -> tuple[int, int]:
        start, end = self.doc[first].idx, self.doc[last].idx + len(self.doc[last])
        return (self.offsets[start], self.offsets[end - 1] + 1) if self.offsets else (start, end)


@lru_cache(maxsize=4096)
def _fold_character(character: str) -> str:
    if character in _LOOKALIKES:
        return _LOOKALIKES[character]
    plain = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", character).upper().casefold())
    kept = (part for part in plain if unicodedata.category(part) not in ("Mn", "Cf", "Cs"))
    return "".join(_LOOKALIKES.get(part, part) for part in kept)


def _fold(narrative: str) -> tuple[str, list[int] | None]:
    """Lower case without accents, and where each character came from if that moved any."""
    if narrative.isascii():
        return narrative.lower(), None
    parts = list(map(_fold_character, narrative))
    return "".join(parts), [offset for offset, part in enumerate(parts) for _ in part]


class Splitter:
    """Tokenizes, and respells each distinct token once."""

    def __init__(self, respell: Callable[[str], tuple[str, ...]]) -> None:
        self._respell = respell
        self._lock = Lock()
        self._forget()

    def _forget(self) -> None:
        # The pattern covers every character, so each of its matches becomes one token.
        self._tokenizer = Tokenizer(Vocab(), infix_finditer=_TOKEN.finditer, max_cache_size=_CACHED_CHUNKS)
        self._spellings: dict[int, tuple[str, ...]] = {}
        self._remembered = 0

    def split(self, narrative: str) -> Tokens:
        text, offsets = _fold(narrative)
        words: list[str] = []
        sources: list[int] = []
        with self._lock:
            if self._remembered > MAX_REMEMBERED:
                self._forget()
            doc = self._tokenizer(text)
            spellings = self._spellings
            for source, key in enumerate(doc.to_array(ORTH).tolist()):
                if key not in spellings:
                    token = doc.vocab.strings[key]
                    spellings[key] = self._respell(token)
                    self._remembered += len(token)
                for word in spellings[key]:
                    words.append(word)
                    sources.append(source)
        return Tokens(words, sources, doc, offsets)
