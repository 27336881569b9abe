"""Add to a corpus line what real calls carry besides the incident, so that a model learns to look past it."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from callcode.rules.vocabulary import UNCODABLE
from callcode.training.starter.examples import CorpusLine, read_additions, read_filler, read_framing

_SPOKEN = frozenset(("callers", "implied", "dialects", "figurative"))
# Shares of the lines that get each kind of noise.
_FRAMED, _IN_TRANSCRIPT, _WITH_DANGER = 0.22, 0.07, 0.1
_OPENING, _ONE_MORE = 0.65, 0.4
_LONGEST_ADDED_TO = 200


class Noise:
    def __init__(self, seed: int) -> None:
        self._random = Random(seed)
        self._filler, self._framing, self._additions = read_filler(), read_framing(), read_additions()

    def vary(self, lines: Sequence[CorpusLine]) -> list[CorpusLine]:
        """The lines in order, about three in ten of them changed."""
        return [self._vary(line) for line in lines]

    def _vary(self, line: CorpusLine) -> CorpusLine:
        chance = self._random.random
        if len(line.narrative) > _LONGEST_ADDED_TO:
            return line
        if line.facts and line.nature != UNCODABLE and chance() < _WITH_DANGER:
            line = self._with_danger(line)
        if line.voice in _SPOKEN and chance() < _IN_TRANSCRIPT:
            return self._in_transcript(line)
        return self._framed(line) if chance() < _FRAMED else line

    def _in_transcript(self, line: CorpusLine) -> CorpusLine:
        """A caller's words among the greetings, checks and hesitations of a recorded call."""
        stretches = self._random.sample(self._filler, self._random.randint(3, 9))
        stretches.insert(self._random.randint(1, len(stretches)), line.narrative)
        return replace(line, narrative=" ".join(stretches))

    def _framed(self, line: CorpusLine) -> CorpusLine:
        """How the call came in, and perhaps an address, a name or unit talk."""
        random, text = self._random, line.narrative
        if opened := random.random() < _OPENING:
            text = f"{random.choice(self._framing['openings'])} {text}"
        if not opened or random.random() < _ONE_MORE:
            aside = random.choice(self._framing[random.choice(("places", "people", "units"))])
            text = f"{aside}. {text}" if random.random() < 0.4 else f"{text}. {aside}"
        return replace(line, narrative=text)

    def _with_danger(self, line: CorpusLine) -> CorpusLine:
        """A clause on a weapon or an injury changes the facts and leaves the nature as it was."""
        addition = self._random.choice(self._additions)
        if line.nature not in addition.natures or any(
            line.facts.get(fact) == "yes" for fact in ("weapon", "injury")
        ):
            return line
        text = f"{line.narrative.rstrip('. ')}{self._random.choice((', ', '. '))}{addition.text}"
        return replace(line, narrative=text, facts={**line.facts, **addition.facts})
