"""Join what the text states, what the call taker answered and what the model estimates."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from callcode.model.scoring.estimate import OWN_FACTS, Estimate, normalised
from callcode.model.scoring.slots import BAND_EDGES, Floats, Indices, slots, spans
from callcode.rules.errors import InputError
from callcode.rules.findings import Finding, Reading
from callcode.rules.vocabulary import facts, natures, refinements

# The least chance of a value that the text gives without binding. "He may have a gun" is coded as a
# gun more often than not, and always asked about.
SUGGESTED = {"weapon": 0.5, "injury": 0.5, "minutes": 0.85, "suspect": 0.7}
# The least chance of a nature that a sign points to.
SIGN = 0.5
# With no time stated and no sign that it is cold, a caller is reporting it now. These odds rise.
LIVE_ODDS = {("timing", "in_progress"): 2.0, ("minutes", "0"): 3.0}
# The corpus tags a suspect as present only where that is said. Unless the text says they left, they may be.
PRESENT_ODDS = 5.0
_OWN_ROWS = np.arange(OWN_FACTS)
# The last place is for paths with no nature.
_SHARED_ROW = np.full(len(natures()) + 1, OWN_FACTS)


@dataclass(frozen=True, slots=True)
class Beliefs:
    """An estimate with the stated facts applied. `bound` holds those that bind.

    Each row of `facts` has a probability for every slot, and `row_of` gives each nature's row.
    `injury_stated` is whether the text or an answer speaks of an injury, even doubtfully.
    """

    natures: Floats
    facts: Floats
    row_of: Indices
    bound: Mapping[str, Finding]
    injury_stated: bool


def answered(answers: Mapping[str, str]) -> dict[str, Finding]:
    """A call taker's answers as binding findings, with the facts that each one presupposes."""
    findings: dict[str, Finding] = {}
    for name, value in answers.items():
        fact = facts().get(name)
        if fact is None or fact.from_clock:
            known = ", ".join(other for other, entry in facts().items() if not entry.from_clock)
            raise InputError(f"An answer names an unknown fact. The facts are: {known}.")
        if fact.numeric:
            number = _number(name, value)
            findings[name] = Finding(value, [], number, number)
        elif value in fact.values:
            findings[name] = Finding(value, [])
        else:
            raise InputError(f"The answer for {name} must be one of: {', '.join(fact.values)}.")
        for parent, implied in fact.given.items():
            findings.setdefault(parent, Finding(implied, []))
    return findings


def _number(fact: str, text: str) -> float:
    try:
        if 0 <= (number := float(text)) < 1e9:
            return number
    except ValueError:
        pass
    raise InputError(f"The answer for {fact} must be a number, zero or more.")


@cache
def _moves() -> list[tuple[Mapping[str, str], Indices, int]]:
    position = {name: index for index, name in enumerate(natures())}
    return [
        (rule.when, np.array([position[name] for name in rule.sources]), position[rule.target])
        for rule in refinements()
    ]


def refine(weights: Floats, bound: Mapping[str, Finding]) -> Floats:
    """Move weight off the natures that a binding fact rules out."""
    for when, sources, target in _moves():
        for fact, value in when.items():
            if fact not in bound or bound[fact].value != value:
                break
        else:
            weights = weights.copy()
            weights[target] += weights[sources].sum()
            weights[sources] = 0
    return weights


def _with_signs(weights: Floats, signs: Sequence[str]) -> Floats:
    """Raise each nature that a sign points to."""
    for sign in signs:
        at = list(natures()).index(sign)
        if (chance := weights.item(at)) < SIGN:
            weights = weights * ((1 - SIGN) / (1 - chance))
            weights[at] = SIGN
    return weights


def _suggest(values: Floats, fact: str, found: Finding) -> None:
    """In each row, raise a value that the text suggests to its least chance."""
    if fact in BAND_EDGES:
        slot = spans()[fact].start + bisect_right(BAND_EDGES[fact][1:-1], found.low)
    else:
        slot = slots()[fact, "yes" if found.value == "possible" else found.value]
    before = values[:, slot, None].copy()
    after = np.maximum(before, SUGGESTED[fact])
    values[:, spans()[fact]] *= (1 - after) / np.maximum(1 - before, 1e-9)
    values[:, slot, None] = after
    if fact == "weapon":
        # A weapon that the model did not expect is not one that it can say was used.
        values[:, spans()["weapon_use"]] *= before / after
        values[:, slots()["weapon_use", "carried"], None] += 1 - before / after


@cache
def _toward_live() -> Floats:
    factors = np.ones(len(slots()), np.float32)
    factors[[slots()[value] for value in LIVE_ODDS]] = list(LIVE_ODDS.values())
    return factors


def apply_findings(estimate: Estimate, reading: Reading, findings: Mapping[str, Finding]) -> Beliefs:
    """`findings` are the reading's facts, with any answers in their place."""
    bound = {name: found for name, found in findings.items() if found.binds and found.value != "unknown"}
    weights = refine(_with_signs(estimate.natures, reading.signs), bound)
    heaviest, odds = estimate.fact_odds(weights)
    if "minutes" not in findings and "cold" not in reading.cues:
        odds *= _toward_live()
        if "suspect" not in findings or findings["suspect"].value == "present":
            odds[:, slots()["suspect", "present"]] *= PRESENT_ODDS
    values = normalised(odds)
    for name, found in findings.items():
        if not found.binds and name in SUGGESTED and found.value not in ("no", "unknown"):
            _suggest(values, name, found)
    for name, found in bound.items():
        if name not in BAND_EDGES:
            values[:, spans()[name]] = 0
            values[:, slots()[name, found.value]] = 1
    row_of = _SHARED_ROW.copy()
    row_of[heaviest] = _OWN_ROWS
    injury_stated = "injury" in findings and findings["injury"].value in ("yes", "possible")
    return Beliefs(weights, values, row_of, bound, injury_stated)
