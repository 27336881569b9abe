"""Roughen a written narrative the way real ones are roughened. No new call is ever made up here."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from callcode.training.starter_corpus import Example

_SHORTEST_CUT = 45


def _typo(word: str, random: Random) -> str:
    at = random.randrange(1, len(word) - 1)
    dropped, doubled = word[:at] + word[at + 1 :], word[: at + 1] + word[at:]
    swapped = word[:at] + word[at + 1] + word[at] + word[at + 2 :]
    clipped = word[: max(4, len(word) // 2)]
    vowelless = word[0] + "".join(letter for letter in word[1:] if letter not in "aeiouAEIOU")
    return random.choice([dropped, doubled, swapped, clipped, vowelless])


def mistyped(example: Example, random: Random) -> Example:
    """Typos and ad hoc abbreviations in some long words, and an end cut off as by a short field."""
    words = [
        _typo(word, random) if len(word) > 5 and word.isalpha() and random.random() < 0.2 else word
        for word in example.narrative.split()
    ]
    text = " ".join(words)
    return replace(example, narrative=text[: max(_SHORTEST_CUT, int(len(text) * random.uniform(0.7, 1.1)))])


def in_transcript(example: Example, filler: Sequence[str], random: Random) -> Example:
    """A caller's words among the greetings, checks and hesitations of a recorded call."""
    stretches = random.sample(filler, random.randint(3, 12))
    stretches.insert(random.randint(1, 3), example.narrative)
    return replace(example, narrative=" ".join(stretches))
