"""Works out the order of an agency's priorities, which are urgent, and those that its list leaves out."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import StatisticsError, correlation, mean, median_low

from callcode.rules.profiles.drafting.knowledge import (
    codable_natures,
    data,
    fixed_facts,
    grave_natures,
    listed_topics,
    situation_clauses,
)
from callcode.rules.profiles.drafting.titles import ListedCode, TitleReading
from callcode.rules.profiles.loading import load_profile
from callcode.rules.profiles.paths import Range

# Where the list has no priorities. They are words so that none is taken for one of the agency's own.
ASSUMED_SCALE = ("High", "Medium", "Low")
_HIGH, _MEDIUM, _LOW = range(3)
_REFERENCE = "sacramento"
_LEAST_LISTED = 0.2
_URGENT_SHARE = 0.55
_CLEAR_CORRELATION = 0.15


@dataclass(frozen=True)
class Scale:
    """`order` is most urgent first. `assumed` are the codes whose priority the list did not give."""

    order: tuple[str, ...]
    urgent: tuple[str, ...]
    of_code: Mapping[str, str]
    assumed: frozenset[str]
    notes: list[str]

    def rank(self, priority: str) -> int:
        return self.order.index(priority)


def usual_urgency(reading: TitleReading) -> int | None:
    """High, medium or low: how the built-in directive treats such a call. None if the title was not read."""
    reference, ranks = load_profile(_REFERENCE), []
    for topic in reading.topics:
        wider = (nature for nature in codable_natures() if topic in listed_topics(nature))
        nature = (
            topic
            if topic in codable_natures()
            else min(wider, key=lambda n: listed_topics(n)[topic].distance, default="information")
        )
        values: dict[str, str | float] = {"timing": "in_progress"}
        for qualifier in reading.qualifiers:
            for fact, allowed in situation_clauses(qualifier.fits[0][0])[0].items():
                values[fact] = allowed.low * 10 + 1 if isinstance(allowed, Range) else min(allowed)
        is_live = values["timing"] != "past" or values.get("minutes") == 1
        if is_live and (nature in grave_natures() or values.get("weapon") == "yes"):
            return _HIGH
        outcome = reference.resolve(nature, {**values, **fixed_facts(nature)})
        priority = int(outcome.priority or 9)
        routine = nature in data("nearest")["never_urgent"].split() and values.get("injury") != "yes"
        ranks.append(_LOW if priority > 4 else _MEDIUM if priority > 2 or routine else _HIGH)
    return min(ranks, default=None)


def _natural_order(priority: str) -> tuple[int, float, str]:
    """E for emergency, then numbers by size, then words and letters."""
    known = data("words")["priority_order"].split()
    if priority.lower() in known:
        return 2, known.index(priority.lower()), ""
    digits = "".join(character for character in priority if character.isdecimal())[:9]
    return (1, int(digits), priority) if digits else (3, 0, priority)


def _have_no_order(levels: Sequence[str]) -> bool:
    """True of initials such as H, M, L and of unfamiliar words. False of A, B, C and of Roman numerals."""
    if _natural_order(levels[0])[0] != 3 or all(re.fullmatch("[IVX]+", level) for level in levels):
        return False
    initials = {ord(level.casefold()[0]) for level in levels}
    return max(initials) - min(initials) > len(initials)


def _order(given: Mapping[str, str], usual: Mapping[str, int]) -> tuple[list[str], str]:
    """The priorities, most urgent first, and the grounds for that."""
    levels = sorted(set(given.values()), key=_natural_order)
    kinds = Counter(_natural_order(level)[0] for level in given.values())
    main = [level for level in levels if _natural_order(level)[0] == kinds.most_common(1)[0][0]]
    pairs = [(main.index(given[code]), rank) for code, rank in usual.items() if given.get(code) in main]
    try:
        agreement = correlation([pair[0] for pair in pairs], [pair[1] for pair in pairs])
    except StatisticsError:
        agreement = 0
    order = main[::-1] if agreement < -_CLEAR_CORRELATION else main

    def gravity(level: str) -> float:
        return mean([rank for code, rank in usual.items() if given.get(code) == level] or [_LOW])

    if _have_no_order(main):
        grounds = "their names show no order, so it was taken from how grave their titles are. Check it"
        return sorted(levels, key=gravity), grounds
    # A level of another kind, such as E among numbers, goes to the end that its codes suit.
    others = sorted((level for level in levels if level not in main), key=gravity)
    before = [level for level in others if gravity(level) < _MEDIUM]
    order = [*before, *order, *(level for level in others if level not in before)]
    if abs(agreement) > _CLEAR_CORRELATION:
        return order, f"the graver titles have priorities near {order[0]}"
    return order, "the titles do not show which end is urgent, so check this"


def _urgent(order: Sequence[str], given: Mapping[str, str], usual: Mapping[str, int]) -> tuple[str, ...]:
    """The fewest first levels that hold most of the grave titles, and never more than half of the scale."""
    grave = sorted(order.index(given[code]) for code in given if usual.get(code) == _HIGH)
    last = grave[int(_URGENT_SHARE * (len(grave) - 1))] if grave else 0
    urgent = order[: max(1, min(last + 1, len(order) // 2))]
    # 1A and 1B are both priority 1.
    number = re.fullmatch(r"(\d+)[A-Za-z]", urgent[-1])
    return tuple(level for level in order if level in urgent or (number and level[:-1] == number[1]))


def work_out_scale(entries: Sequence[ListedCode], readings: Mapping[str, TitleReading]) -> Scale:
    usual = {code: rank for code in readings if (rank := usual_urgency(readings[code])) is not None}
    given = {entry.code: entry.priority for entry in entries if entry.priority}
    missing = frozenset(readings) - given.keys()
    if len(set(given.values())) < 2 or len(given) < _LEAST_LISTED * len(entries):
        lack = "too few priorities to show a scale" if given else "no priorities"
        note = (
            f"The list has {lack}, so each code is High, Medium or Low by its title. High counts as urgent. "
            "Add a priority column to use your own."
        )
        of_code = {code: ASSUMED_SCALE[usual.get(code, _LOW)] for code in readings}
        return Scale(ASSUMED_SCALE, ASSUMED_SCALE[:1], of_code, frozenset(readings), [note])
    order, grounds = _order(given, usual)
    urgent = _urgent(order, given, usual)
    notes = [
        f"Priorities run {', '.join(order)} from most urgent to least: {grounds}. "
        f"Urgent: {' and '.join(urgent)}."
    ]
    typical = {}
    for rank in (_HIGH, _MEDIUM, _LOW):
        alike = [order.index(given[code]) for code in given if usual.get(code, _LOW) == rank]
        typical[rank] = median_low(alike or [rank * (len(order) - 1) // 2])
    typical[_HIGH] = min(typical[_HIGH], len(urgent) - 1)
    if missing:
        notes.append(
            f"Codes with no priority in the list: {len(missing):,}. Each took that of codes like it."
        )
    assumed = {code: order[typical[usual.get(code, _LOW)]] for code in missing}
    return Scale(tuple(order), urgent, given | assumed, missing, notes)
