"""Crystal Reports' CSV, in which every row repeats the title and the labels beside its values."""

from collections import Counter
from collections.abc import Sequence

from callcode.training.exports.headers import HeaderKind, KindOf, Rows
from callcode.training.exports.layout.report_lines import is_report_line
from callcode.training.exports.times import is_clock, is_date
from callcode.training.exports.values import (
    column,
    filled,
    has_digit,
    is_typed,
    mean_words,
    mostly,
    usual_width,
)


def labelled_columns(rows: Rows, kind_of: KindOf) -> dict[int, str] | None:
    """The label of each column of values, or None if the rows do not carry their labels."""
    width = usual_width(map(len, rows))
    rows = [row for row in rows if len(row) == width and len(filled(row)) > width / 3]
    if not rows or width < 4:
        return None
    labels = {}
    for index in range(width):
        ((text, count),) = Counter(row[index].strip() for row in rows).most_common(1)
        if count >= 0.9 * len(rows) and text and not is_typed(text) and len(text.split()) <= 6:
            labels[index] = text
    familiar = [index for index, text in labels.items() if kind_of(text)]
    kinds = {kind_of(labels[index]) for index in familiar} - {"other"}
    if not kinds or (len(kinds) < 2 and len(labels) < 3):
        return None
    values = [column(rows, index) for index in range(width)]
    varying = [
        index
        for index in range(familiar[0], width)
        if index not in labels and values[index] and not mostly(is_report_line, values[index])
    ]
    if not varying:
        return None

    def fit(distance: int) -> tuple[int, int]:
        pairs = [(index, index + distance) for index in familiar if index < varying[-1]]
        agreement = sum(_agreement(kind_of(labels[i]), values[j] if j < width else []) for i, j in pairs)
        return agreement, sum(index - distance in labels for index in varying)

    # Each value stands the same distance after its label.
    distance = max(range(1, width), key=fit)
    if fit(distance)[0] <= 0:
        return None
    columns: dict[int, str] = {}
    for index, text in labels.items():
        reaches_values = distance == 1 or index + distance >= min(varying[0], familiar[0] + distance)
        if index not in columns and index + distance < width and reaches_values:
            columns[index + distance] = text.rstrip(": ")
    return columns


def _agreement(kind: HeaderKind | None, values: Sequence[str]) -> int:
    """1 if the values suit the label, -1 if they do not, 0 if it says nothing of them."""
    dates = mostly(is_date, values) or mostly(is_clock, values)
    if kind == "time":
        suits = dates
    elif kind == "id":
        suits = not dates and mostly(lambda text: has_digit(text) and " " not in text, values)
    elif kind == "text":
        suits = mean_words(values) >= 2 and not mostly(is_report_line, values)
    else:
        return 0
    return 1 if suits else -1
