"""Roughen a written narrative the way a recording does. No new call is ever made up here."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from callcode.training.starter.examples import CorpusLine


def in_transcript(example: CorpusLine, filler: Sequence[str], random: Random) -> CorpusLine:
    """A caller's words among the greetings, checks and hesitations of a recorded call."""
    stretches = random.sample(filler, random.randint(3, 12))
    stretches.insert(random.randint(1, 3), example.narrative)
    return replace(example, narrative=" ".join(stretches))
