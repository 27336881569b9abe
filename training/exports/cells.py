"""CSV cells that a spreadsheet shows as text and never runs as a formula."""

import re

# Apostrophes are part of the pattern so that text which already looks guarded comes back unchanged.
_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*[-=+@＝＋－＠])")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def safe_cell(value: object) -> str:
    """Text with a guarding apostrophe where a spreadsheet would see a formula. Numbers stay numbers."""
    if value is None:
        return ""
    text = str(value)
    return f"'{text}" if not isinstance(value, int | float) and _FORMULA.match(text) else text


def plain_cell(cell: str) -> str:
    """Undo `safe_cell`, and the ="007" with which other exporters keep leading zeros."""
    if cell.startswith("'") and _FORMULA.match(cell):
        return cell[1:]
    wrapped = _TEXT_FORMULA.fullmatch(cell)
    return wrapped[1] if wrapped else cell
