"""Join what the text states, what the call taker answered and what the model estimates."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from callcode.model.scoring.slots import BAND_EDGES, Floats, Indices, slots, spans
from callcode.rules.errors import InputError
from callcode.rules.findings import Finding
from callcode.rules.vocabulary import facts, natures, refinements

# The least chance of a value that the text gives without binding. "He may have a gun" is coded as a
# gun more often than not, and always asked about.
SUGGESTED = {"weapon": 0.5, "injury": 0.5, "minutes": 0.85}
# The least chance of a nature that a sign points to.
SIGN = 0.5


@dataclass(frozen=True, slots=True)
class Estimate:
    """The model's view: probabilities in the order of `natures()` and of `slots()`."""

    natures: Floats
    facts: Floats


@dataclass(frozen=True, slots=True)
class Beliefs:
    """An estimate with the binding facts applied. `bound` holds those facts."""

    natures: Floats
    facts: Floats
    bound: Mapping[str, Finding]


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


def apply_signs(estimate: Estimate, signs: Sequence[str]) -> Estimate:
    """Raise each nature that a sign points to."""
    weights = estimate.natures
    for sign in signs:
        at = list(natures()).index(sign)
        if (chance := weights.item(at)) < SIGN:
            weights = weights * ((1 - SIGN) / (1 - chance))
            weights[at] = SIGN
    return Estimate(weights, estimate.facts) if signs else estimate


def _suggest(values: Floats, fact: str, found: Finding) -> None:
    """Raise a value that the text suggests to its least chance."""
    if fact in BAND_EDGES:
        slot = spans()[fact].start + bisect_right(BAND_EDGES[fact][1:-1], found.low)
    else:
        slot = slots()[fact, "yes" if found.value == "possible" else found.value]
    chance, least = values.item(slot), SUGGESTED[fact]
    if chance < least:
        values[spans()[fact]] *= (1 - least) / (1 - chance)
        values[slot] = least
        if fact == "weapon":
            # A weapon that the model did not expect is not one that it can say was used.
            values[spans()["weapon_use"]] *= chance / least
            values[slots()["weapon_use", "carried"]] += 1 - chance / least


def apply_findings(estimate: Estimate, findings: Mapping[str, Finding]) -> Beliefs:
    values = estimate.facts.copy()
    bound: dict[str, Finding] = {}
    for name, found in findings.items():
        if not found.binds and name in SUGGESTED and found.value not in ("no", "unknown"):
            _suggest(values, name, found)
    for name, found in findings.items():
        if found.binds and found.value != "unknown":
            bound[name] = found
            if name not in BAND_EDGES:
                values[spans()[name]] = 0
                values[slots()[name, found.value]] = 1
    return Beliefs(refine(estimate.natures, bound), values, bound)
