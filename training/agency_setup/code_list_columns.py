"""Finds which columns of a code list hold the code, the title, the priority and the description."""

from collections.abc import Mapping, Sequence
from functools import cache
from statistics import mean

from callcode.rules.errors import InputError
from callcode.training.exports.headers import HeaderKind, header_key
from callcode.training.exports.times import is_date
from callcode.training.word_lists import word_list

ROLES = ("code", "title", "priority", "description", "active")
_MOST_PRIORITIES = 12
_DESCRIPTION_WORDS = 8
Rows = Sequence[Sequence[str]]


@cache
def _names(role: str) -> list[str]:
    return [header_key(name) for name in word_list("code_list_columns")[role]]


def header_kind(header: str) -> HeaderKind | None:
    """For the layout step, to which a code is what tells rows apart."""
    key = header_key(header)
    if key in _names("code"):
        return "id"
    return "other" if any(key in _names(role) for role in ROLES) else None


def _values(rows: Rows, index: int) -> list[str]:
    return [row[index] for row in rows if row[index]]


def _wordiness(values: Sequence[str]) -> float:
    """The mean number of letters in words."""
    return mean(sum(len(word) for word in value.split() if word[:2].isalpha()) for value in values)


def _reads_as_titles(values: Sequence[str]) -> bool:
    return _wordiness(values) > 8 and mean(" " in value for value in values) > 0.3


def _counts_rows(values: Sequence[str]) -> bool:
    return list(values) == [str(number) for number in range(1, len(values) + 1)]


def _follows(rows: Rows, index: int, code: int) -> bool:
    """Whether a code has few values here, as it has few titles and many narratives."""
    return len({(row[code], row[index]) for row in rows}) <= 3 * len({row[code] for row in rows})


def _named(header: Sequence[str], asked: Mapping[str, Sequence[str]]) -> dict[str, int | None]:
    """The columns that the user named, by header or number. An empty name means that there is none."""
    keys, chosen = list(map(header_key, header)), {}
    for role, (*_, name) in asked.items():
        if role not in ROLES:
            raise InputError(f"A code list has no {role!r} column. The roles are: {', '.join(ROLES)}.")
        index: int | None = None
        if name and header_key(name) in keys:
            index = keys.index(header_key(name))
        elif name.isdecimal() and len(name) < 5 and 1 <= int(name) <= len(header):
            index = int(name) - 1
        elif name:
            raise InputError(
                f"There is no column {name!r}. The columns are: {', '.join(map(repr, header[:30]))}."
            )
        chosen[role] = index
    return chosen


def _choose(
    header: Sequence[str], rows: Rows, free: list[int], chosen: dict[str, int | None]
) -> dict[str, int]:
    values = {index: _values(rows, index) for index in free}
    free = [index for index in free if values[index] and index not in chosen.values()]
    distinct = {index: len(set(values[index])) for index in free}

    def take(role: str, *fallbacks: int) -> None:
        named = [i for name in _names(role) for i in free if header_key(header[i]) == name and suits(role, i)]
        if role not in chosen and (index := next(iter([*named, *fallbacks]), None)) is not None:
            chosen[role] = index
            free.remove(index)

    def suits(role: str, index: int) -> bool:
        code = chosen.get("code")
        key = header_key(header[index])
        if role == "code":
            is_title = bool(other_codes) and key in _names("title") and _reads_as_titles(values[index])
            return not is_title and not (key in _names("code")[-4:] and _counts_rows(values[index]))
        # Beside codes that are titles themselves, a definition or a column with many gaps only describes.
        describes = key == "definition" or len(values[index]) < 0.8 * len(values.get(code or 0, ()))
        if role == "title" and code is not None and describes and _reads_as_titles(values[code] or [""]):
            return False
        return role in ("priority", "active") or code is None or _follows(rows, index, code)

    take("priority")
    take("active")
    most = max(distinct.values(), default=0)
    varied = [i for i in free if distinct[i] >= 0.6 * most and not is_date(values[i][0])]
    # A column of row numbers is the code only where there is no other besides the title.
    numbered = [i for i in varied if _counts_rows(values[i])] if len(varied) > 2 else []
    # Any header like "Opening Code" says more than "Incident Type" over a column of titles.
    other_codes = [i for i in varied if header_key(header[i]).endswith("code") and distinct[i] >= 0.95 * most]
    by_content = sorted((i for i in varied if i not in numbered), key=lambda i: _wordiness(values[i]) > 12)
    take("code", *other_codes, *by_content)
    if chosen.get("code") is None:
        raise InputError("No column holds codes. Name it with --column code=HEADER.")
    worded = [i for i in varied if i in free and _wordiness(values[i]) >= 3 and suits("title", i)]
    lengths = {i: mean(len(value.split()) for value in values[i]) for i in worded}
    take("title", *sorted(worded, key=lambda i: (lengths[i] > _DESCRIPTION_WORDS, -_wordiness(values[i]))))
    take("description", *(i for i in worded if i in free and lengths[i] > _DESCRIPTION_WORDS))
    # With a header, an unfamiliar column of small numbers could as well be the units to send.
    unnamed = [i for i in free if header[i].isdecimal() or "pri" in header_key(header[i])]
    take(
        "priority",
        *(i for i in unnamed if 2 <= distinct[i] <= _MOST_PRIORITIES and _wordiness(values[i]) < 3),
    )
    return {role: index for role in ROLES if (index := chosen.get(role)) is not None}


def choose_columns(
    header: Sequence[str], rows: Rows, asked: Mapping[str, Sequence[str]]
) -> list[dict[str, int]]:
    """Each role's column. A list printed in several blocks side by side gives one choice a block."""
    keys = list(map(header_key, header))
    first = next((key for key in keys if key), "")
    starts = [index for index, key in enumerate(keys) if key == first]
    if asked or len(starts) < 2:
        return [_choose(header, rows, list(range(len(header))), _named(header, asked))]
    blocks = [list(range(*edges)) for edges in zip(starts, [*starts[1:], len(header)], strict=True)]
    return [_choose(header, rows, block, {}) for block in blocks if _values(rows, block[0])]
