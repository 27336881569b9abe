"""What follows from the leading path: advisories, and the call's ITR and APCO codes."""

from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from callcode.model.decision.beliefs import Beliefs
from callcode.model.decision.path_table import PathTable
from callcode.model.explain.reasons import if_confirmed
from callcode.model.scoring.slots import BAND_EDGES, Indices, slots, spans, values_of
from callcode.rules.profiles.loading import apco, load_profile
from callcode.rules.profiles.paths import Values, default, matters
from callcode.rules.profiles.profile import Code, Path, Profile, Range
from callcode.rules.vocabulary import facts, natures

_REMEMBERED = 20_000
_TIME = ("timing", "minutes")
_POSITION = {name: at for at, name in enumerate(natures())}
Stated = tuple[tuple[str, str | float], ...]


class Consequence(NamedTuple):
    advisories: list[str]
    itr: Code | None
    apco: Code | None


@cache
def _estimated(nature: str) -> tuple[list[str], Indices]:
    """The facts that the model estimates for a nature, and their slots as rows of equal length."""
    names = [name for name, fact in facts().items() if matters(name, nature) and not fact.from_clock]
    width = max(len(values_of(name)) for name in names)
    return names, np.array([np.resize(range(len(slots()))[spans()[name]], width) for name in names])


def _settle(path: Path, nature: str, likeliest: bytes, stated: Stated) -> dict[str, str | float]:
    """One value for each fact: the stated one, else the likeliest that agrees with the path."""
    values: dict[str, str | float] = {}
    for name, choice in zip(_estimated(nature)[0], np.frombuffer(likeliest, np.intp), strict=True):
        value = values_of(name)[choice]
        values[name] = float(value) + 1 if name in BAND_EDGES else value
    values.update(stated)
    for condition in path.conditions:
        name, allowed = condition.fact, condition.allowed
        if name in values and values[name] not in allowed:
            values[name] = allowed.low if isinstance(allowed, Range) else min(allowed)
    return _meaningful(values)


def _meaningful(values: Values) -> dict[str, str | float]:
    """Without the facts whose parent does not hold, such as the kind of weapon where there is none."""
    return {
        name: value
        for name, value in values.items()
        if all(values.get(parent) == needed for parent, needed in facts()[name].given.items())
    }


class Consequences:
    def __init__(self, profile: Profile | None, table: PathTable) -> None:
        self._profile, self._table = profile, table
        self._common = load_profile("itr"), apco()
        # Most calls come down to one of a few thousand combinations of path and facts.
        self._remembered = lru_cache(_REMEMBERED)(self._work_out)

    def of(self, leading: int, nature: str, beliefs: Beliefs) -> Consequence:
        row = beliefs.facts[beliefs.row_of.item(_POSITION[nature])]
        likeliest = row.take(_estimated(nature)[1]).argmax(axis=1).tobytes()
        stated = [(name, f.low if name in BAND_EDGES else f.value) for name, f in beliefs.bound.items()]
        return self._remembered(leading, nature, likeliest, tuple(stated))

    def _work_out(self, leading: int, nature: str, likeliest: bytes, stated: Stated) -> Consequence:
        path = self._table.paths[leading]
        values = _settle(path, nature, likeliest, stated)
        common = []
        for profile in self._common:
            outcome = path.outcome if profile is self._profile else profile.resolve(nature, values)
            common.append(profile.codes.get(outcome.code or ""))
        return Consequence(self._advisories(nature, path, values, stated), *common)

    def _advisories(self, nature: str, path: Path, values: Values, stated: Stated) -> list[str]:
        """One that holds only with the estimated facts, or only without them, is given as a condition."""
        if self._profile is None:
            return []
        known = {name: value for name, value in values.items() if name in _TIME} | dict(stated)
        known |= {name: default(name) for name in values if name not in known}
        stated_only = self._profile.advisories(nature, path.outcome, _meaningful(known))
        likely = self._profile.advisories(nature, path.outcome, values)
        every = dict.fromkeys([*likely, *stated_only])
        return [text if text in stated_only and text in likely else if_confirmed(text) for text in every]
