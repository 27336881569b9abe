"""How a user may say that a file is to be read, on the command line and over HTTP."""

from collections.abc import Sequence
from typing import TypedDict

from callcode.rules.errors import InputError


class ReadingOptions(TypedDict, total=False):
    """Keyword arguments of `open_export`."""

    columns: dict[str, list[str]]
    encoding: str | None
    day_first: bool | None
    sheet: str | None
    header_row: int | None


def reading_options(
    column: Sequence[str] | None,
    encoding: str | None,
    day_first: bool | None,
    sheet: str | None,
    header_row: int | None,
) -> ReadingOptions:
    """`column` holds ROLE=HEADER pairs. The narrative takes all its headers, and another role its last."""
    columns: dict[str, list[str]] = {}
    for pair in column or ():
        role, equals, header = map(str.strip, pair.partition("="))
        if not equals:
            raise InputError("Write a column as ROLE=HEADER, such as narrative=Remarks.")
        columns[role] = [*columns.get(role, []), header] if role == "narrative" else [header]
    return ReadingOptions(
        columns=columns, encoding=encoding, day_first=day_first, sheet=sheet, header_row=header_row
    )
