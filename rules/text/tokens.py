"""Split a narrative into lower-case words, by rules that suit CAD notes."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

LINE_BREAK = "\n"
# The cache of chunks is emptied once it holds this many characters.
MAX_REMEMBERED = 400_000
_CHUNK = re.compile(r"\S+|[\r\n]\s*")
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
    | (?<=[a-z])-[a-z]{1,39} | /{2,40} | -{2,40} | \.{2,40} | \s+ | .
    """,
    re.VERBOSE | re.DOTALL,
)
_LOOKALIKES = dict.fromkeys("‘’ʼ´", "'") | dict.fromkeys("‐‑‒–−", "-") | {"—": "--", "¿": ".", "⁄": "/"}
_LOOKALIKES |= {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅓": " 1/3", "⅔": " 2/3"}
_JOINED_DIGITS = re.compile(r"[0-9][-.,)][0-9]")
_LIST_NUMBER = re.compile(r"(?<![0-9$/:-])(?<![0-9]\.)([1-9])([-.)])(?=\w)")
_DECIMAL_HOURS = re.compile(r"(?:5|25|75) ?h")
_DECIMAL_COMMA = re.compile(r"(?<![0-9,])([0-9]),(?=(?:5|25|75) ?h)")


class _Chunk(NamedTuple):
    """The words of a run of text without spaces, and where in it each word's token starts and ends."""

    words: tuple[str, ...]
    spans: tuple[tuple[int, int], ...]


class Tokens(NamedTuple):
    """A narrative's words, with what is needed to find each in the narrative again."""

    words: list[str]
    folded: str
    chunks: list[_Chunk]
    offsets: list[int] | None

    def spans(self) -> list[tuple[int, int]]:
        """The character span of each word's token in the narrative."""
        starts = map(re.Match.start, _CHUNK.finditer(self.folded))
        spans = [
            (at + start, at + end)
            for at, chunk in zip(starts, self.chunks, strict=True)
            for start, end in chunk.spans
        ]
        if offsets := self.offsets:
            return [(offsets[start], offsets[end - 1] + 1) for start, end in spans]
        return spans


@lru_cache(maxsize=4096)
def _fold_character(character: str) -> str:
    if character in _LOOKALIKES:
        return _LOOKALIKES[character]
    plain = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", character).upper().casefold())
    kept = (part for part in plain if unicodedata.category(part) not in ("Mn", "Cf", "Cs"))
    return "".join(_LOOKALIKES.get(part, part) for part in kept)


def fold(narrative: str) -> tuple[str, list[int] | None]:
    """Lower case without accents, and where each character came from if that moved any."""
    if narrative.isascii():
        return narrative.lower(), None
    parts = list(map(_fold_character, narrative))
    return "".join(parts), [offset for offset, part in enumerate(parts) for _ in part]


def _part_list_numbers(text: str) -> str:
    """Turn "1.10 min ago 2.left on foot" into "1;10 min ago ...", so that 1.10 is not a decimal."""
    items: list[re.Match[str]] = []
    for number in _LIST_NUMBER.finditer(text):
        if int(number[1]) == len(items) + 1 and (not items or number[2] == items[0][2]):
            items.append(number)
    if items and _DECIMAL_HOURS.match(text, items[-1].end()):
        items.pop()
    if len(items) > 1 and any(text[item.end()].isalpha() for item in items):
        for item in items:
            if text[item.end()].isdigit():
                text = f"{text[: item.end() - 1]};{text[item.end() :]}"
    return text


class Splitter(dict[str, _Chunk]):
    """Tokenizes and respells each distinct chunk once, and remembers the result."""

    def __init__(self, respell: Callable[[str], tuple[str, ...]]) -> None:
        self._respell = respell
        self._remembered = 0

    def __missing__(self, chunk: str) -> _Chunk:
        if self._remembered > MAX_REMEMBERED:
            self.clear()
            self._remembered = 0
        self._remembered += len(chunk)
        found = [(word, token.span()) for token in _TOKEN.finditer(chunk) for word in self._respell(token[0])]
        split = self[chunk] = _Chunk(tuple(word for word, _ in found), tuple(span for _, span in found))
        return split

    def split(self, narrative: str) -> Tokens:
        text, offsets = fold(narrative)
        if _JOINED_DIGITS.search(text):
            text = _part_list_numbers(_DECIMAL_COMMA.sub(r"\1.", text))
        pieces = _CHUNK.findall(text) if "\n" in text or "\r" in text else text.split()
        chunks = list(map(self.__getitem__, pieces))
        return Tokens(list(chain.from_iterable([chunk[0] for chunk in chunks])), text, chunks, offsets)
