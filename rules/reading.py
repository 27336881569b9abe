"""Read one narrative."""

from datetime import datetime
from functools import cache

from callcode.rules.findings import Reading
from callcode.rules.lexicon import PUNCTUATION
from callcode.rules.normalise import Normaliser

_normaliser = cache(Normaliser)


def read(narrative: str, received_at: datetime | None = None) -> Reading:
    words: list[str] = []
    for word in _normaliser().normalise(narrative).words:
        if word not in PUNCTUATION:
            words.append(word)
        elif words and words[-1] != ".":
            words.append(".")
    return Reading(words[:-1], [], {})
