"""Crystal Reports' CSV, in which every row repeats the title and the labels beside its values."""

from collections import Counter
from collections.abc import Sequence

from callcode.training.exports.headers import LONGEST_HEADER, HeaderKind, KindOf, Rows, header_key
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


class RepeatedLabels:
    """Takes each row's values by where that row has its labels. `names` are the labels."""

    def __init__(
        self, places: dict[int, str], distance: int, width: int, rows: Rows, kind_of: KindOf
    ) -> None:
        self._places, self._distance, self._width, self._kind_of = places, distance, width, kind_of
        self.names = list(places.values())
        # A field that is printed only when filled may be absent from the usual row.
        for row in rows:
            if not self._is_usual(row) and len(self._label_places(row)) > 1:
                for cell in filled(row):
                    kind = kind_of(cell)
                    if kind in ("id", "time", "code", "text") and kind not in map(kind_of, self.names):
                        self.names.append(cell.rstrip(": "))

    def values(self, cells: Sequence[str]) -> list[str]:
        """One value for each of `names`."""
        if self._is_usual(cells) or len(found := self._label_places(cells)) < 2:
            usual = [_cell(cells, index + self._distance) for index in self._places]
            return usual + [""] * (len(self.names) - len(usual))
        distance = 1 if self._distance == 1 else self._row_distance(cells, found)
        values = [_cell(cells, found[at] + distance) if at in found else "" for at in range(len(self.names))]
        return [
            "" if distance == 1 and value.endswith(":") and self._kind_of(value) else value
            for value in values
        ]

    def _is_usual(self, cells: Sequence[str]) -> bool:
        places = self._places.items()
        return len(cells) == self._width and all(cells[i].strip().rstrip(": ") == name for i, name in places)

    def _label_places(self, cells: Sequence[str]) -> dict[int, int]:
        """Where the row has each of `names`, or else another label of the same kind."""
        free = {
            i: cell.strip() for i, cell in enumerate(cells) if cell.strip() and len(cell) <= LONGEST_HEADER
        }
        found: dict[int, int] = {}
        for key in (header_key, self._kind_of):
            for at, name in enumerate(self.names):
                if at not in found and key(name) not in (None, "other"):
                    index = next((i for i, cell in free.items() if key(cell) == key(name)), None)
                    if index is not None:
                        found[at] = index
                        del free[index]
        return found

    def _row_distance(self, cells: Sequence[str], found: dict[int, int]) -> int:
        """A label more or fewer moves all the values."""

        def fit(distance: int) -> tuple[int, int]:
            agreement = sum(
                _agreement(self._kind_of(self.names[at]), filled([_cell(cells, index + distance)]))
                for at, index in found.items()
            )
            return agreement, -abs(distance - self._distance)

        return max(range(1, min(len(cells), 2 * self._distance + 2)), key=fit)


def repeated_labels(sample: Rows, kind_of: KindOf) -> RepeatedLabels | None:
    """None if the rows do not carry their labels."""
    width = usual_width(map(len, sample))
    rows = [row for row in sample if len(row) == width and len(filled(row)) > width / 3]
    if not rows or width < 4:
        return None
    labels = {}
    for index in range(width):
        ((text, count),) = Counter(row[index].strip() for row in rows).most_common(1)
        if kind_of(text) not in (None, "other"):
            count = sum(kind_of(row[index].strip()) is not None for row in rows)  # its wording may vary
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
    places: dict[int, str] = {}
    for index, text in labels.items():
        reaches_values = distance == 1 or index + distance >= min(varying[0], familiar[0] + distance)
        is_title = distance == 1 and labels.get(index + 1, "").endswith(":")
        if index - distance not in places and index + distance < width and reaches_values and not is_title:
            places[index] = text.rstrip(": ")
    return RepeatedLabels(places, distance, width, sample, kind_of) if places else None


def _cell(cells: Sequence[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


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
