"""Chooses a nature's decision rows among an agency's codes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

from callcode.rules.profiles.dangers import calmed_by_danger
from callcode.rules.profiles.drafting.knowledge import (
    data,
    grave_natures,
    near_topics,
    settled,
    situation_clauses,
)
from callcode.rules.profiles.drafting.priorities import Scale
from callcode.rules.profiles.drafting.titles import TitleReading
from callcode.rules.profiles.paths import Clause, Outcome, Row, both, build_tree, leaves

_PREFERRED = 0.45
# A topic that a code only comes near counts for less if the nature is grave and the code is not urgent.
_NOT_URGENT = 3.0
_TWINS, _TWIN_WITHIN = 2, 0.5
RECENT = "recent"


@dataclass(frozen=True)
class DraftRow:
    """A code for the calls in all of `situations`. `priority` is set where it is not the code's own."""

    situations: tuple[str, ...]
    code: str
    score: float = 0.0
    doubt: str | None = None
    priority: str | None = None
    also: tuple[str, ...] = ()


def _limited(nature: str, reading: TitleReading, row: DraftRow) -> Iterator[DraftRow]:
    """The row with each choice of the title's situations, and with each given up at its cost."""
    choices = []
    for qualifier in reading.qualifiers:
        own: list[tuple[tuple[str, ...], float]] = [((), -qualifier.otherwise)]
        for situation, gain in qualifier.fits:
            if (holds := settled(situation, nature)) is not False:
                own.append((() if holds else (situation,), gain))
        choices.append(own)
    for chosen in product(*choices):
        situations = dict.fromkeys([*row.situations, *(name for names, _ in chosen for name in names)])
        yield replace(row, situations=tuple(situations), score=row.score + sum(gain for _, gain in chosen))


def _candidates(nature: str, readings: Mapping[str, TitleReading], scale: Scale) -> Iterator[DraftRow]:
    near = near_topics(nature)
    preferred = [
        entry
        for entry in data("nearest")["preferred"]
        if nature in entry["natures"].split() and all(settled(name, nature) is None for name in entry["in"])
    ]
    for code, reading in readings.items():
        if known := [near[topic] for topic in reading.topics if topic in near]:
            nearest = min(known, key=lambda one: one.distance)
            doubt = reading.doubt if nearest.covers else "no title names this kind of call"
            is_calm = (
                not nearest.covers and nature in grave_natures() and scale.of_code[code] not in scale.urgent
            )
            score = -nearest.distance - reading.cost - _NOT_URGENT * is_calm
            yield from _limited(nature, reading, DraftRow((), code, score, doubt))
        for place, entry in enumerate(preferred):
            if entry["topic"] in reading.topics:
                # The title's own situations are no gain here, or it would pass a better code of the nature.
                plain = DraftRow(
                    tuple(entry["in"]), code, _PREFERRED - place / 100 - reading.cost, reading.doubt
                )
                for row in _limited(nature, reading, plain):
                    yield replace(row, score=min(row.score, plain.score + (row.score - plain.score) / 10))


def _clauses(row: DraftRow) -> list[Clause]:
    clauses: list[Clause] = [{}]
    for situation in row.situations:
        pairs = product(clauses, situation_clauses(situation))
        clauses = [joined for pair in pairs if (joined := both(*pair)) is not None]
    return clauses


def _table(rows: Sequence[DraftRow]) -> list[Row]:
    """Each outcome's code is the number of its row."""
    return [Row(clause, Outcome(str(at), None)) for at, row in enumerate(rows) for clause in _clauses(row)]


def _reachable(nature: str, rows: Sequence[DraftRow]) -> list[DraftRow]:
    reached = {path.outcome.code for path in leaves(nature, build_tree(nature, _table(rows), ()))}
    kept = [row for at, row in enumerate(rows) if str(at) in reached]
    kept[-1] = replace(kept[-1], situations=())
    # A row says nothing new if the next has its code and takes its calls too.
    for at in range(len(kept) - 2, -1, -1):
        row, following = kept[at], kept[at + 1]
        if (
            row.code == following.code
            and set(following.situations) <= set(row.situations)
            and following.situations
        ):
            del kept[at]
    return kept[-1:] if len({row.code for row in kept}) == 1 else kept


def _urgent_when_grave(nature: str, rows: Sequence[DraftRow], scale: Scale) -> Iterator[DraftRow]:
    """A grave call that is still going on is urgent, even if its code is not."""
    for row in rows:
        if nature in grave_natures() and (row.priority or scale.of_code[row.code]) not in scale.urgent:
            situations = tuple(dict.fromkeys([*row.situations, RECENT]))
            yield replace(row, situations=situations, priority=scale.urgent[-1])
        yield row


def _never_calmed(nature: str, rows: list[DraftRow], scale: Scale) -> list[DraftRow]:
    """Raise the priority of each row that would make a call less urgent for a weapon or an injury."""
    paths = list(leaves(nature, build_tree(nature, _table(rows), ())))

    def priority(outcome: Outcome) -> str:
        row = rows[int(outcome.code or 0)]
        return row.priority or scale.of_code[row.code]

    while found := calmed_by_danger(paths, lambda outcome: scale.rank(priority(outcome))):
        at = int(found.with_danger.outcome.code or 0)
        rows[at] = replace(rows[at], priority=priority(found.without.outcome))
    return rows


def choose_rows(nature: str, readings: Mapping[str, TitleReading], scale: Scale) -> list[DraftRow]:
    """The first row that matches a call has the code with the best score for it. Empty if no code is near.

    Of codes that score alike, the first in the list leads.
    """
    ranked = sorted(_candidates(nature, readings, scale), key=lambda row: -round(row.score, 4))
    if not (plain := [at for at, row in enumerate(ranked) if not row.situations]):
        return []
    rows = [row for row in ranked[: plain[0] + 1] if _clauses(row)]
    rows = [replace(row, also=_twins(row, ranked)) for row in _reachable(nature, rows)]
    return made_safe(nature, rows, scale)


def made_safe(nature: str, rows: Sequence[DraftRow], scale: Scale) -> list[DraftRow]:
    """The rows, with priorities raised for a grave call and for a weapon or an injury."""
    raised = list(_urgent_when_grave(nature, rows, scale))
    reached = {path.outcome.code for path in leaves(nature, build_tree(nature, _table(raised), ()))}
    kept = [row for at, row in enumerate(raised) if str(at) in reached or not row.situations]
    return _never_calmed(nature, kept, scale)


def _twins(row: DraftRow, ranked: Sequence[DraftRow]) -> tuple[str, ...]:
    """Other codes that suit the row's calls nearly as well."""
    close = (
        other.code
        for other in ranked
        if other.code != row.code
        and set(other.situations) <= set(row.situations)
        and other.score >= row.score - (2 if row.doubt else 1) * _TWIN_WITHIN
    )
    return tuple(dict.fromkeys(close))[:_TWINS]
