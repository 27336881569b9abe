"""What rules achieve with no trained model: keywords choose the nature, and stated facts the code."""

import math
from collections import defaultdict
from collections.abc import Iterable

from callcode.model.agency import Agency
from callcode.model.scoring.slots import BAND_EDGES
from callcode.rules.findings import Reading
from callcode.rules.profiles.paths import Outcome
from callcode.rules.reading import read
from callcode.rules.vocabulary import natures

_STEM = 5
_NAME_WEIGHT = 3


def _stems(words: Iterable[str]) -> set[str]:
    return {word[:_STEM] for word in words if len(word) > 2}


class KeywordRules:
    """The keywords are the words of each nature's name and meaning or, with no profile, of each code."""

    def __init__(self, agency: Agency) -> None:
        self._agency = agency
        if agency.profile:
            texts = {name: (name.replace("_", " "), nature.means) for name, nature in natures().items()}
        else:
            texts = {code: (code, "") for code in agency.book.codes}
        self._keywords: dict[str, dict[str, float]] = {}
        for target, (name, meaning) in texts.items():
            for text, weight in ((meaning, 1), (name, _NAME_WEIGHT)):
                stems = _stems(read(text).words)
                for stem in stems:
                    self._keywords.setdefault(stem, {})[target] = weight / math.sqrt(len(stems))

    def outcomes(self, reading: Reading) -> list[Outcome]:
        """Up to three outcomes with different codes, best first."""
        scores: dict[str, float] = defaultdict(float)
        for stem in sorted(_stems(reading.words)):
            targets = self._keywords.get(stem, {})
            for target, weight in targets.items():
                scores[target] += weight / math.sqrt(len(targets))
        stated: dict[str, str | float] = {
            name: found.low if name in BAND_EDGES else found.value
            for name, found in reading.facts.items()
            if found.binds and found.value not in ("possible", "unknown")
        }
        profile, codes = self._agency.profile, self._agency.book.codes
        distinct: dict[str, Outcome] = {}
        for target in sorted(scores, key=scores.__getitem__, reverse=True):
            outcome = profile.resolve(target, stated) if profile else Outcome(target, codes[target].priority)
            if outcome.code and distinct.setdefault(outcome.code, outcome) and len(distinct) == 3:
                break
        return list(distinct.values())
