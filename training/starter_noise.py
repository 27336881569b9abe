"""Roughen a written narrative the way a recording does. No new call is ever made up here."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from callcode.training.starter_corpus import Example


def in_transcript(example: Example, filler: Sequence[str], random: Random) -> Example:
    """A caller's words among the greetings, checks and hesitations of a recorded call."""
    stretches = random.sample(filler, random.randint(3, 12))
    stretches.insert(random.randint(1, 3), example.narrative)
    return replace(example, narrative=" ".join(stretches))
