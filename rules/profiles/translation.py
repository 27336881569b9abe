"""Translates a code between agencies through the natures and facts that lead to it."""

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from callcode.rules.profiles.lookup import require_code
from callcode.rules.profiles.paths import (
    Allowed,
    Clause,
    Outcome,
    Path,
    Range,
    both,
    default,
    describe,
    overlap,
)
from callcode.rules.profiles.profile import Code, Profile
from callcode.rules.vocabulary import facts, natures

WHICH_NATURE = "What kind of incident is it?"
# How often a fact has a value other than its default. This only orders the candidates.
UNUSUAL = 0.05
EVEN_FACTS = ("timing", "minutes", "premises")


@dataclass(frozen=True)
class _Case:
    """Calls that take the source code in one profile and `outcome` in the other."""

    nature: str
    clause: Clause
    outcome: Outcome
    weight: float


def translate(typed: str, source: Profile, target: Profile) -> dict[str, Any]:
    """The target's candidates, likeliest first, each with the question that sets it apart."""
    entry = require_code(source, typed)
    paths, note = _paths_to(entry, source)
    by_nature = defaultdict(list)
    for path in target.paths:
        by_nature[path.nature].append(path)
    cases = [
        _Case(path.nature, clause, other.outcome, math.prod(_weight(*test) for test in clause.items()))
        for path in paths
        for other in by_nature[path.nature]
        if (clause := both(path.clause, other.clause)) is not None
        and not _adds_the_unasked(path.clause, other.clause)
    ]
    cases.sort(key=lambda case: -case.weight)
    groups = defaultdict(list)
    for case in cases:
        groups[case.outcome.code].append(case)
    ranked = sorted(groups.values(), key=lambda group: -sum(case.weight for case in group))
    candidates = [_candidate(group, cases, target) for group in ranked]
    return {
        "from": source.name,
        "to": target.name,
        "code": entry.code,
        "title": entry.title,
        "one_to_one": len(candidates) == 1,
        "candidates": candidates,
        "questions": list(dict.fromkeys(found["question"] for found in candidates if found["question"])),
        "note": note,
    }


def _paths_to(entry: Code, source: Profile) -> tuple[list[Path], str | None]:
    if paths := [path for path in source.paths if path.outcome.code == entry.code]:
        return paths, None
    if paths := [path for path in source.paths if entry.code in path.outcome.also]:
        return paths, f"{entry.code} is only ever an alternative, so these are the calls it is offered for."
    if parts := entry.details.get("parts"):
        kin = {
            code for code, other in source.codes.items() if other.details.get("parts", [])[:1] == parts[:1]
        }
        note = f"No call leads to exactly {entry.code}, so only its {parts[0]['part']} is translated."
        return [path for path in source.paths if path.outcome.code in kin], note
    kind = "retired" if entry.code in source.retired else "not a code that a call leads to"
    return [], f"{entry.code} is {kind}, so it has no translation."


def _candidate(group: list[_Case], cases: list[_Case], target: Profile) -> dict[str, Any]:
    best = group[0]
    entry = target.codes[best.outcome.code or ""]
    rivals = [case for case in cases if case.outcome.code != entry.code]
    deciding = _deciding_facts(best, rivals)
    if deciding:
        last = facts()[deciding[-1]]
        question: str | None = last.question or f"Is this so? {last.means}."
    else:
        question = WHICH_NATURE if any(case.nature != best.nature for case in rivals) else None
    return {
        "code": entry.code,
        "title": entry.title,
        "priorities": [
            name for name in target.priorities if any(case.outcome.priority == name for case in group)
        ],
        "needs_review": best.outcome.review,
        "natures": {case.nature: natures()[case.nature].means for case in group},
        "when": [describe(fact, best.clause[fact]) for fact in deciding],
        "question": question,
    }


def _deciding_facts(best: _Case, rivals: list[_Case]) -> list[str]:
    """What tells a case from the likely ones of its nature that get other codes; the most telling last."""
    likely = [
        case for case in rivals if case.nature == best.nature and case.weight > best.weight * UNUSUAL * 2
    ]
    differences = [
        [
            fact
            for fact, allowed in case.clause.items()
            if not overlap(allowed, best.clause.get(fact, allowed))
        ]
        for case in likely
    ]
    deciding = [fact for fact in best.clause if [fact] in differences]
    return sorted(deciding, key=lambda fact: _weight(fact, best.clause[fact]) == UNUSUAL)


def _adds_the_unasked(source: Clause, target: Clause) -> bool:
    """Whether the target needs a fact, such as a bias motive, that the source lacks and no one asks for."""
    return any(
        facts()[fact].question is None and fact not in source and default(fact) not in allowed
        for fact, allowed in target.items()
    )


def _weight(fact: str, allowed: Allowed) -> float:
    if fact in EVEN_FACTS:
        return 0.5 if isinstance(allowed, Range) else len(allowed) / len(facts()[fact].values)
    return 1 - UNUSUAL if default(fact) in allowed else UNUSUAL
