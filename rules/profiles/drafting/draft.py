"""From a code list to rows for every nature."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from callcode.rules.errors import InputError
from callcode.rules.profiles.drafting.knowledge import codable_natures, grave_natures, near_topics
from callcode.rules.profiles.drafting.priorities import Scale, work_out_scale
from callcode.rules.profiles.drafting.rows import DraftRow, choose_rows, made_safe
from callcode.rules.profiles.drafting.titles import ListedCode, NatureGuesser, TitleReading, read_title

USUAL_MINUTES, USUAL_DOLLARS = 15, 950
_LEAST_READ = 0.15
_ODDNESS_KEPT = 0.6
_MANY_NARROWER = 5


@dataclass(frozen=True)
class Draft:
    """`minutes` and `dollars` are the lines between a fresh call and a report, and petty and grand theft."""

    entries: Sequence[ListedCode]
    readings: Mapping[str, TitleReading]
    scale: Scale
    rows: Mapping[str, list[DraftRow]]
    minutes: int
    dollars: int

    def unused(self) -> set[str]:
        """The codes that no row gives or offers."""
        rows = [row for own in self.rows.values() for row in own]
        return set(self.readings).difference(*((row.code, *row.also) for row in rows))

    def assumptions(self) -> list[str]:
        situations = {name for rows in self.rows.values() for row in rows for name in row.situations}
        notes = list(self.scale.notes)
        if situations & {"recent", "over", "just_over"}:
            notes.append(
                f"A call counts as just occurred for {self.minutes} minutes, and after that as a report."
            )
        if situations & {"large_loss", "small_loss"}:
            notes.append(f"A theft is grand above ${self.dollars:,}.")
        notes.append(f"A serious injury that needs medical aid is at least priority {self.scale.urgent[-1]}.")
        raised = [nature for nature, rows in self.rows.items() if any(row.priority for row in rows)]
        if raised and len(self.scale.assumed) < len(self.entries):
            notes.append(
                "Where a grave call, a weapon or an injury would get too low a priority from its code, a row "
                f"raises it: {', '.join(raised)}."
            )
        return notes


def _line(readings: Mapping[str, TitleReading], name: str, usual: int, most: int) -> int:
    """The line that most titles state, or else the usual one."""
    stated = Counter(n for reading in readings.values() if 0 < (n := reading.lines.get(name, 0)) <= most)
    return stated.most_common(1)[0][0] if stated else usual


def _among_each_other(readings: Mapping[str, TitleReading]) -> dict[str, TitleReading]:
    """An odd title matters little where the list has no plainer one of its topic."""
    plainest: dict[str, float] = {}
    for reading in readings.values():
        for topic in reading.topics:
            plainest[topic] = min(reading.cost, plainest.get(topic, reading.cost))

    def eased(reading: TitleReading) -> TitleReading:
        least = min((plainest[topic] for topic in reading.topics), default=0)
        return replace(reading, oddness=max(reading.oddness - max(least - _ODDNESS_KEPT, 0), 0))

    return {code: eased(reading) if reading.oddness > 0 else reading for code, reading in readings.items()}


def _last_resort(nature: str, readings: Mapping[str, TitleReading], scale: Scale) -> list[DraftRow]:
    """With no related code and no catch-all: the plainest code, and for a grave call the most urgent."""
    sign = 1 if nature in grave_natures() else -1
    read = [code for code, reading in readings.items() if reading.topics]
    code = min(read, key=lambda code: (sign * scale.rank(scale.of_code[code]), readings[code].cost))
    return made_safe(nature, [DraftRow((), code, doubt="no title is near this kind of call")], scale)


def _offer_unused(draft: Draft) -> Draft:
    """Offer each code that was read but never leads beside the rows of the nature nearest to it."""
    rows, unused = dict(draft.rows), draft.unused()
    for code, reading in sorted(draft.readings.items(), key=lambda pair: pair[1].cost):
        near = [
            (near_topics(nature)[topic].distance, nature)
            for topic in reading.topics
            if code in unused and not reading.is_variant
            for nature in rows
            if topic in near_topics(nature)
        ]
        if near:
            nature = min(near)[1]
            rows[nature] = [replace(row, also=(*row.also, code)) for row in rows[nature]]
    return replace(draft, rows=rows)


def _doubt_subdivided(draft: Draft) -> Draft:
    """Doubt a nature that the list divides into many codes, as an ambulance service does medical calls."""
    rows = dict(draft.rows)
    for nature, own in draft.rows.items():
        others = {code for row in own for code in row.also} - {row.code for row in own}
        narrower = [c for c in others if nature in draft.readings[c].topics and draft.readings[c].narrowness]
        if len(narrower) >= _MANY_NARROWER:
            rows[nature] = [
                replace(row, doubt=row.doubt or "the list has narrower codes for this") for row in own
            ]
    return replace(draft, rows=rows)


def draft_profile(entries: Sequence[ListedCode], guess_nature: NatureGuesser) -> Draft:
    """`entries` have distinct codes. `guess_nature` is asked only about titles that cannot be read."""
    readings = _among_each_other({entry.code: read_title(entry, guess_nature) for entry in entries})
    understood = sum(bool(reading.topics) for reading in readings.values())
    if understood < max(2, _LEAST_READ * len(entries)):
        raise InputError(
            f"Only {understood:,} of the {len(entries):,} titles read as a kind of call. Titles must be in "
            "English. If the wrong column was taken for them, name it with --column title=HEADER."
        )
    scale = work_out_scale(entries, readings)
    rows = {
        nature: choose_rows(nature, readings, scale) or _last_resort(nature, readings, scale)
        for nature in codable_natures()
    }
    minutes, dollars = (
        _line(readings, "minutes", USUAL_MINUTES, 60),
        _line(readings, "dollars", USUAL_DOLLARS, 10**6),
    )
    return _doubt_subdivided(_offer_unused(Draft(entries, readings, scale, rows, minutes, dollars)))
