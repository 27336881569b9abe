"""Tells the row that starts a record from the rows that continue it and the rows around it."""

import re
import string
from collections.abc import Sequence
from enum import Enum, auto

from callcode.training.exports.headers import KindOf, Rows, familiar_count, header_words
from callcode.training.exports.layout.report_lines import is_report_line, is_rule, opens_like_report_line
from callcode.training.exports.tables.table import MergedCell
from callcode.training.exports.times import is_date, parse_time
from callcode.training.exports.values import (
    column,
    filled,
    has_digit,
    is_id,
    is_long_id,
    mean_words,
    share,
    text_size,
    usual_width,
)
from callcode.training.word_lists import word_list

_FORM = str.maketrans(string.digits + string.ascii_letters, "9" * 10 + "a" * 52)
_RUNS = re.compile(r"(.)\1+")
_DIGITS_AND_SPACES = re.compile(r"[\d\s]+")
_LABEL = re.compile(r"([^\W\d][\w #/.'-]{0,30}?) ?:(?!\d)\s*(.*)", re.DOTALL)


class RowKind(Enum):
    RECORD = auto()
    CONTINUATION = auto()  # blank where a record has its id, time and code
    LABELLED = auto()  # "Comments:" and its text, under the record
    LOOSE = auto()  # words where an id or a time should be: a broken line, a heading or a footer
    BLANK = auto()
    HEADER = auto()
    REPORT_LINE = auto()


class RowKinds:
    """Learns from a table's first rows what its records look like.

    `id` and `time` are the columns that a record is known by, `keys` those that only its first row fills,
    and `text` the column of free text. A table may lack any of them.
    """

    def __init__(self, names: list[str], above: Rows, sample: Rows, kind_of: KindOf, separator: str) -> None:
        self.width, self.separator, self._kind_of = len(names), separator, kind_of
        self.kinds = [kind_of(name) for name in names]
        self._above = {tuple(filled(row)) for row in above}
        # A title comes again on each page, with another page number.
        self._titles = {title for row in above if len(title := _without_numbers(row)) >= 12}
        rows = [row for row in sample if filled(row) and tuple(filled(row)) not in self._above]
        rows = [row for row in rows if not filled(row)[0].endswith(":")]
        self._fewest = max(min(2, self.width), 0.6 * usual_width(len(filled(row)) for row in rows))
        full = [row for row in rows if len(filled(row)) >= self._fewest]
        values = [column(full, index) for index in range(self.width)]
        self.text = self._text_column(values)
        self.id, self.time = self._id_column(values), self._time_column(values)
        codes = [index for index, kind in enumerate(self.kinds) if kind == "code" and index != self.text]
        self.keys = list(dict.fromkeys(i for i in (self.id, self.time, *codes[:1]) if i is not None))
        if self._comments_have_times(rows):
            self.keys = [index for index in self.keys if index != self.time]
            self.time = None
        self._key = self.time if self.id is None else self.id
        self._forms = self._key_forms(full)
        self._loose_forms = {_RUNS.sub(r"\1", form) for form in self._forms}
        details = set(word_list("columns")["call_details"])
        self._details = [
            index
            for index, name in enumerate(names)
            if index != self.text and details & set(header_words(name))
        ]
        self.has_broken_lines = False
        self.has_broken_lines = any(self.is_short(row) and self.of(row) is RowKind.LOOSE for row in rows)

    def of(self, cells: Sequence[str]) -> RowKind:
        if self._key is not None and len(cells) == self.width:
            key = cells[self._key]
            if (
                type(key) is str
                and key.translate(_FORM) in self._forms
                and (self.id == 0 or self._has_text(cells))
            ):
                return RowKind.RECORD
        texts = [text for text in filled(cells) if text.strip("\x1a\0")]
        if not texts:
            return (
                RowKind.RECORD
                if self.separator and self.width == len(cells) == 1 and not cells[0]
                else RowKind.BLANK
            )
        line = " ".join(texts)
        if is_rule(line) and (self.width > 1 or len(line) > 4):
            return RowKind.BLANK
        if self.width > 1 and tuple(texts) in self._above:
            return RowKind.HEADER
        if is_report_line(line) or (self.width > 1 and _without_numbers(texts) in self._titles):
            return RowKind.REPORT_LINE
        if self._key is None:
            return RowKind.LOOSE if self._lacks_last_text(cells) else RowKind.RECORD
        return self._by_keys(cells, texts)

    def is_short(self, cells: Sequence[str]) -> bool:
        """A line of text with too few separators."""
        return bool(self.separator) and len(cells) < self.width

    def has_key(self, cells: Sequence[str]) -> bool:
        """Whether the row holds an id or a time like those of the other records."""
        call_id, time = _own(cells, self.id), _own(cells, self.time)
        if call_id and _RUNS.sub(r"\1", call_id.translate(_FORM)) in self._loose_forms:
            return True
        return (
            bool(time) and is_date(time) and (self.id is None or self._has_text(cells) or " " not in call_id)
        )

    def repeats(self, cells: Sequence[str], record: Sequence[str]) -> bool:
        """Whether a row has no id, and the very minute and code of the record above it."""
        if self.id is None or self.time is None or _own(cells, self.id) or not _own(record, self.id):
            return False
        moment = parse_time(_own(cells, self.time)) or parse_time(_own(cells, self.time), True)
        same = all(_own(cells, index) in ("", _own(record, index)) for index in self.keys)
        return bool(same and moment and (moment.hour or moment.minute))

    def has_own_details(self, cells: Sequence[str], record: Sequence[str]) -> bool:
        """Whether a row with no id, time or code has a place or priority other than the record's above it."""
        pairs = [(_own(cells, i), above) for i in self._details if (above := _own(record, i))]
        if not (pairs and self._has_text(cells) and all(own for own, _ in pairs)):
            return False
        if self.id is not None and self.id < len(cells) and isinstance(cells[self.id], MergedCell):
            return False
        # "APT 4" alone is the rest of an address that was wrapped.
        return any(own != above and (len(pairs) > 1 or own[0].isdigit()) for own, above in pairs)

    def labelled(self, cells: Sequence[str]) -> list[tuple[str, str]]:
        """The labels and values of a row such as `Comments: | text` or `Comments: text`."""
        pairs: list[tuple[str, str]] = []
        own = [(index, text) for index in range(len(cells)) if (text := _own(cells, index))]
        for index, text in own:
            match = _LABEL.fullmatch(text)
            # In the column of free text, "RP: ..." is the call taker's own wording.
            in_text = index == self.text and self.kinds[index] == "text"
            if match and not in_text and (self._kind_of(match[1]) or (not match[2] and len(own) > 1)):
                pairs.append((match[1], match[2]))
            elif pairs:
                pairs[-1] = (
                    pairs[-1][0],
                    f"{pairs[-1][1]}{self.separator * bool(pairs[-1][1])} {text}".strip(),
                )
            elif not in_text and len(text.split()) <= 2 and self._kind_of(text) == "text":
                pairs.append((text, ""))
            else:
                break
        return pairs

    def _by_keys(self, cells: Sequence[str], texts: list[str]) -> RowKind:
        if self.id is not None and self.id < len(cells) and isinstance(cells[self.id], MergedCell):
            return RowKind.CONTINUATION
        keys = [key for index in self.keys if (key := _own(cells, index))]
        broken = self.is_short(cells) and self.text == self.width - 1
        misplaced = cells[0].strip() and self.text != 0 and not _own(cells, self.id or None)
        if (misplaced or keys[:1] == texts[:1]) and not broken and opens_like_report_line(" ".join(texts)):
            return RowKind.REPORT_LINE
        if self.has_key(cells) and (len(texts) > 1 or self.id is None or _own(cells, self.id)):
            return RowKind.RECORD
        if len(texts) > 1 and familiar_count(texts, self._kind_of) == len(texts):
            return RowKind.HEADER
        if not (broken and self.kinds[-1] == "text") and self.labelled(cells):
            return RowKind.LABELLED
        if self.is_short(cells) and cells[0].strip():
            return RowKind.LOOSE
        if not keys:
            if self.text is None:
                return RowKind.LOOSE
            only_text = all(i == self.text or self.kinds[i] == "text" for i in self._own_columns(cells))
            if len(self.keys) > 1 or (only_text and self.id is not None):
                return (
                    RowKind.CONTINUATION if self._has_text(cells) or not cells[0].strip() else RowKind.LOOSE
                )
            return RowKind.RECORD
        return RowKind.RECORD if self._is_odd_record(cells, texts) else RowKind.LOOSE

    def _is_odd_record(self, cells: Sequence[str], texts: list[str]) -> bool:
        """A record whose id and time are missing or unlike the others'."""
        key = _own(cells, self._key)
        if len(texts) == 1:
            return key == texts[0] and " " not in key and (self.time is None or is_id(key))
        if self.has_broken_lines and cells[0].strip() and not any(map(has_digit, cells[0].split()[:1])):
            return self.text == 0 or (self._key != 0 and len(cells[0].split()) == 1)
        keyless = not has_digit(_own(cells, self.id) + _own(cells, self.time))
        numbered = bool(self._forms) and all(form.count("9") > 2 for form in self._forms)
        if keyless and numbered and self._key == 0 and key and _own(cells, self.time):
            return key.isupper() and len(key.split()) == 1
        return len(key.split()) <= 3 and (self._has_words(cells) or len(texts) >= max(3, self._fewest))

    def _has_text(self, cells: Sequence[str]) -> bool:
        return bool(_own(cells, self.text))

    def _has_words(self, cells: Sequence[str]) -> bool:
        """A summary under the records may have its counts in the column of text."""
        return self._has_text(cells) and not _own(cells, self.text).replace(",", "").isdigit()

    def _own_columns(self, cells: Sequence[str]) -> list[int]:
        return [index for index in range(min(len(cells), self.width)) if _own(cells, index)]

    def _lacks_last_text(self, cells: Sequence[str]) -> bool:
        return self.is_short(cells) and self.text == self.width - 1 and len(cells[0].split()) > 2

    def _text_column(self, values: list[list[str]]) -> int | None:
        columns = [
            index
            for index, kind in enumerate(self.kinds)
            if kind == "text" or (kind is None and mean_words(values[index]) >= 3)
        ]
        sizes = {index: text_size(values[index]) * (2 if self.kinds[index] else 1) for index in columns}
        return max(sizes, key=sizes.__getitem__, default=0 if self.width == 1 else None)

    def _id_column(self, values: list[list[str]]) -> int | None:
        named = [index for index, kind in enumerate(self.kinds) if kind == "id" and values[index]]
        if named:
            return max(named, key=lambda index: len(values[index]))
        for index, kind in enumerate(self.kinds[:4]):
            if kind in (None, "code") and share(is_long_id if kind else is_id, values[index]) >= 0.5:
                return index
        return None

    def _time_column(self, values: list[list[str]]) -> int | None:
        dated = [i for i in range(self.width) if self.kinds[i] != "code" and share(is_date, values[i]) >= 0.3]
        return min(dated, key=lambda index: self.kinds[index] != "time", default=None)

    def _comments_have_times(self, rows: Rows) -> bool:
        """Whether many rows have a time and text but neither id nor code, and none has a code alone."""
        if self.id is None or len(self.keys) < 3:
            return False
        idless = [row for row in rows if not _own(row, self.id) and self._has_text(row)]
        timed = [row for row in idless if _own(row, self.time)]
        return len(timed) >= max(2, len(rows) / 5) and not any(_own(row, self.keys[2]) for row in idless)

    def _key_forms(self, rows: Rows) -> set[str]:
        """The sampled keys with 9 for a digit and a for a letter, such as 99-9999."""
        if self.id is None:
            return {key.translate(_FORM) for row in rows if is_date(key := _own(row, self.time))}
        sure = [row for row in rows if is_date(_own(row, self.time))] or [
            row for row in rows if self.text is None or self._has_words(row)
        ]
        keys = [key for row in sure if has_digit(key := _own(row, self.id))]
        return {key.translate(_FORM) for key in keys if " " not in key or is_id(key)}


def _without_numbers(cells: Sequence[str]) -> str:
    return _DIGITS_AND_SPACES.sub("", "".join(cells))


def _own(cells: Sequence[str], index: int | None) -> str:
    """The cell's text, unless it is absent or belongs to the row above."""
    if index is None or index >= len(cells) or isinstance(cells[index], MergedCell):
        return ""
    return cells[index].strip()
