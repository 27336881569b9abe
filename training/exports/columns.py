"""Finds the header row, and which column plays which role."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import cache

from callcode.rules.errors import InputError
from callcode.training.exports.times import is_clock, parse_time
from callcode.training.word_lists import word_list

# In the order of Call's fields. "time" is the time of day where it has a column to itself.
ROLES = (
    *("id", "received_at", "narrative", "code", "priority", "final_code", "disposition"),
    *("call_taker", "reason", "reviewer", "selected_by", "time"),
)
HEADER_SEARCH_ROWS = 50
_LONGEST_HEADER = 60


def header_key(header: str) -> str:
    return re.sub(r"[\W_]+", "", header.casefold().replace("#", "number"))


@cache
def _names() -> dict[str, list[str]]:
    return {
        role: [header_key(name) for name in names] for role, names in word_list("columns")["names"].items()
    }


def find_header(rows: Sequence[Sequence[str]], named: Collection[str]) -> tuple[int, tuple[int, int]]:
    """The header's index among the first rows, and a score by which to compare ways of reading a file."""
    known = {key for keys in _names().values() for key in keys} | {header_key(name) for name in named}
    rows = rows[:HEADER_SEARCH_ROWS]
    widths = [sum(bool(cell.strip()) for cell in row) for row in rows]
    hits = [len(known & {header_key(cell[:200]) for cell in row}) for row in rows]
    if not any(widths):
        return 0, (0, 0)
    usual_width = sorted(filter(None, widths))[sum(map(bool, widths)) // 2]
    first_full = next(index for index, width in enumerate(widths) if width >= usual_width)
    # One familiar word further down is a cell's value, such as the code "INCIDENT".
    index = hits.index(max(hits))
    if not hits[index] or (hits[index] == 1 and index > first_full):
        index = first_full
    return index, (hits[index], usual_width)


def choose_columns(
    header: Sequence[str],
    sample: Sequence[Sequence[str]],
    overrides: Mapping[str, str],
    need: Collection[str],
) -> dict[str, int]:
    """Each role's column: the user's choice, else by name, else by content."""
    keys = [header_key(name) for name in header]
    values = [
        [row[index].strip() for row in sample if index < len(row) and row[index].strip()]
        for index in range(len(header))
    ]
    chosen = {role: _overridden(role, name, header) for role, name in overrides.items() if name}

    def free(names: Sequence[str] | None = None) -> list[int]:
        order = (
            range(len(keys)) if names is None else [i for n in names for i, k in enumerate(keys) if k == n]
        )
        return [index for index in order if index not in chosen.values()]

    def choose(role: str, candidates: Sequence[int]) -> None:
        if candidates and role not in chosen and role not in overrides:
            chosen[role] = candidates[0]

    for role, names in _names().items():
        choose(role, free(names[:1]))
    for role, names in _names().items():
        if role not in ("narrative", "received_at"):
            choose(role, sorted(free(names), key=lambda index: not values[index]))

    time_names = _names()["received_at"]
    unbarred = [index for index in free() if not _holds_word(keys[index], "not_received_at")]
    choose("received_at", [index for index in free(time_names) if _are_dates(values[index])])
    choose("received_at", [i for i in unbarred if _are_dates(values[i]) and not values[i][0].isdigit()])
    if "received_at" in chosen and _lack_time_of_day(values[chosen["received_at"]]):
        choose("time", [index for index in free(time_names) if _are_clocks(values[index], military=True)])
        choose("time", [index for index in unbarred if _are_clocks(values[index], military=False)])

    doubtful = {header_key(name) for name in word_list("columns")["doubtful_narratives"]}
    named = free(_names()["narrative"])
    sure = [index for index in named if keys[index] not in doubtful]
    choose("narrative", [index for index in sure if _is_prose(values[index])])
    choose("narrative", [index for index in sure if values[index] and _varies(values[index])])
    choose("narrative", [index for index in named if _is_prose(values[index])])
    choose("narrative", [index for index in sure if values[index]])
    if _looks_like_header(header):
        prose = [i for i in free() if not _holds_word(keys[i], "not_narrative") and _is_prose(values[i])]
        choose("narrative", sorted(prose, key=lambda index: -sum(map(len, set(values[index])))))
    choose("narrative", [index for index in named if len(header) == 1 or _varies(values[index])])

    for role in need:
        if role not in chosen:
            raise InputError(_missing(role, header))
    return {role: chosen[role] for role in ROLES if role in chosen}


def _overridden(role: str, name: str, header: Sequence[str]) -> int:
    if role not in ROLES:
        raise InputError(f"{role!r} is not a column role. The roles are: {', '.join(ROLES)}.")
    if name in header:
        return header.index(name)
    for index, candidate in enumerate(header):
        if header_key(candidate) == header_key(name):
            return index
    raise InputError(f"There is no column {name!r} to use as {role}. {_listing(header)}")


def _holds_word(key: str, list_name: str) -> bool:
    return any(word in key for word in word_list("columns")[list_name])


def _mostly(flags: Sequence[bool]) -> bool:
    return sum(flags) > len(flags) / 2


def _are_dates(values: Sequence[str]) -> bool:
    return _mostly([bool(parse_time(value) or parse_time(value, True)) for value in values[:20]])


def _are_clocks(values: Sequence[str], *, military: bool) -> bool:
    return _mostly([is_clock(value, military=military) for value in values[:20]])


def _lack_time_of_day(values: Sequence[str]) -> bool:
    moments = [parse_time(value) or parse_time(value, True) for value in values[:50]]
    return not any(moment.hour or moment.minute for moment in moments if moment)


def _varies(values: Sequence[str]) -> bool:
    """Titles from a code list repeat; what callers say does not."""
    return len(values) < 20 or len(set(values)) > len(values) / 2


def _is_prose(values: Sequence[str]) -> bool:
    words = sum(word.isalpha() for value in values for word in value[:200].split())
    return bool(values) and words >= 3 * len(values) and _varies(values)


def _looks_like_header(cells: Sequence[str]) -> bool:
    """A first row of data must be neither lost as a header nor quoted in a message."""
    known = {key for keys in _names().values() for key in keys}
    if sum(header_key(cell) in known for cell in cells) >= min(2, len(cells)):
        return True
    most_words = 4 if len(cells) > 1 else 2
    return not any(
        len(cell) > _LONGEST_HEADER or len(cell.split()) > most_words or cell[:1].isdigit() for cell in cells
    )


def _listing(header: Sequence[str]) -> str:
    if not _looks_like_header(header):
        return "The first row looks like data: add a header row that names the columns."
    return f"The columns are: {', '.join(name[:_LONGEST_HEADER] for name in header[:40] if name)}."


def _missing(role: str, header: Sequence[str]) -> str:
    if role == "narrative":
        return (
            "There is no narrative column: none holds the call taker's free text, which callcode reads. "
            f"{_listing(header)} Export the calls again with their comments or remarks, "
            "or name the column to use as narrative."
        )
    return f"There is no {role} column. {_listing(header)} Add one, or name the column to use as {role}."
