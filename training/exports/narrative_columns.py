"""Chooses the columns that hold the narrative, by their names and their content."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from callcode.training.exports.column_names import (
    RESEMBLES,
    is_barred,
    is_doubtful_narrative,
    listed,
    named_role,
    stem,
)
from callcode.training.exports.headers import header_words
from callcode.training.exports.values import is_prose, is_typed, mean_words, mostly, text_size, varies


@dataclass(frozen=True)
class _Candidate:
    """A column, or the numbered columns of one text. `rank` is None if its name says nothing."""

    name: str
    columns: list[int]
    values: list[str]
    rank: int | None
    sure: bool
    barred: bool


def narrative_columns(
    header: Sequence[str], sample: Sequence[Sequence[str]], free: Sequence[int], under: Collection[int]
) -> tuple[list[int], list[int]]:
    """Among the `free` columns: those to join as the narrative, and other columns of prose left unread."""
    candidates = [_candidate(group, header, sample) for group in _groups(header, sample, free)]
    best = _best(candidates, len(sample), len(header))
    if best is None:
        return [], []
    others = [one for one in candidates if one is not best and not one.barred]
    # Lines printed under a call are all its narrative, whatever their labels.
    joined = [i for one in others if one.sure or is_prose(one.values) for i in one.columns if i in under]
    unread = [i for one in others if is_prose(one.values) for i in one.columns if i not in joined]
    return sorted([*best.columns, *joined]) if joined else best.columns, unread


def _groups(header: Sequence[str], sample: Sequence[Sequence[str]], free: Sequence[int]) -> list[list[int]]:
    groups: dict[object, list[int]] = {}
    key: object = None
    narrative: object = None
    for index in free:
        name, values = header[index], [text for row in sample if (text := row[index].strip())]
        if not name and index - 1 in groups.get(key, ()) and mean_words(values) >= 2:
            pass  # text that ran over into a column with no header
        elif stem(name) and stem(name) not in listed("made_up_names") and not mostly(is_typed, values):
            key = stem(name)
            if (role := named_role(name)) and role[0] == "narrative" and not is_doubtful_narrative(name):
                continues = key not in groups and listed("continuing_words").intersection(header_words(name))
                key = narrative = narrative if narrative and continues else key
        else:
            key = index
        groups.setdefault(key, []).append(index)
    return [sorted(group, key=lambda index: _part_number(header, group, index)) for group in groups.values()]


def _part_number(header: Sequence[str], group: list[int], index: int) -> int:
    """Comment10 follows Comment9 wherever it stands. Columns keep their order unless all are numbered."""
    numbers = {i: [word for word in header_words(header[i]) if word.isdecimal()] for i in group}
    return int(numbers[index][-1][:9]) if all(numbers.values()) else index


def _candidate(columns: list[int], header: Sequence[str], sample: Sequence[Sequence[str]]) -> _Candidate:
    name = header[columns[0]]
    role = named_role(name)
    rank = role[1] if role and role[0] == "narrative" else None
    values = [text for row in sample if (text := " ".join(row[index] for index in columns).strip())]
    barred = (rank is None or rank >= 2 * RESEMBLES) and is_barred(name, "not_narrative")
    # One word of a long header says little, and some systems put the caller's words under "Nature".
    if mean_words(values) >= 7 and (len(name.split()) > 3 or (role and role[0] == "code")):
        barred = False
    return _Candidate(
        name, columns, values, rank, rank is not None and not is_doubtful_narrative(name), barred
    )


def _best(candidates: list[_Candidate], height: int, width: int) -> _Candidate | None:
    named = sorted((one for one in candidates if one.rank is not None), key=lambda one: one.rank or 0)
    if named and named[0].rank == 0:
        return named[0]
    prose = [one for one in candidates if not one.barred and is_prose(one.values)]
    prose.sort(key=lambda one: -text_size(one.values) * (1 if one.rank is None else 2))
    sure = [one for one in named if one.sure and one.values]
    fit = [one for one in sure if not (prose and _are_marks(one, prose[0], height))]
    choices = (
        *(one for one in fit if is_prose(one.values)),
        *(one for one in fit if varies(one.values)),
        *prose,
        *sure,
        *(one for one in named if one.values and varies(one.values)),
        *(one for one in named if width == 1 or not one.values),
        *(one for one in candidates if width == 1 and one.values and varies(one.values) and not one.barred),
    )
    return next(iter(choices), None)


def _are_marks(named: _Candidate, prose: _Candidate, height: int) -> bool:
    """Whether a well-named column holds only short or rare marks, beside one of full sentences."""
    if named is prose:
        return False
    words, other_words = mean_words(named.values), mean_words(prose.values)
    if words < 1.5 or len(set(named.values)) <= len(set(prose.values)) / 3:
        return len(prose.values) > height / 2
    # Beside "Call Comments", however terse, a "Description" is as a rule the system's own chatter.
    is_chatter = prose.rank is not None and not prose.sure and len(header_words(named.name)) > 1
    return words < 4 and other_words >= max(6, 2.5 * words) and not is_chatter
