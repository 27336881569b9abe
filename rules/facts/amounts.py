"""Read numbers, lengths of time and sums of money out of normalised words."""

import re
from typing import Any, NamedTuple

from callcode.rules.text.lexicon import Phrases, word_class

_DECIMAL = re.compile(r"[0-9]{1,9}(\.[0-9]+)?|\.[0-9]+")
_FRACTIONS = {"1/2": 0.5, "1/4": 0.25, "3/4": 0.75, "1/3": 1 / 3, "2/3": 2 / 3}
_PARTS = {
    "half": 2,
    "third": 3,
    "thirds": 3,
    "quarter": 4,
    "quarters": 4,
    "media": 2,
    "medio": 2,
    "cuarto": 4,
}
_NUMERATORS = {"a": 1, "one": 1, "un": 1, "two": 2, "three": 3}
_TEN_CODE_RANGE = re.compile(r"(1[01])-([0-9]{2})")
_HOURS_AND_MINUTES = re.compile(r"(0?[0-9]):([0-5][0-9])")
_RANGE_WORDS = ("-", "to", "or", "o", "a")


class Amount(NamedTuple):
    low: float
    high: float
    end: int


class Amounts:
    """Every method reads forward from `at` and stops at the closing full stop at the latest."""

    def __init__(self, table: dict[str, Any]) -> None:
        self._numbers: dict[str, float] = table["numbers"] | _FRACTIONS
        self._multipliers: dict[str, float] = table["multipliers"]
        self._vague = Phrases({"": table["vague_amounts"]})
        self.units = {word: float(size) for size, words in table["units"].items() for word in words.split()}

    def may_hold(self, word: str) -> bool:
        """Whether the word can be part of a length of time."""
        return (
            not word.isalpha()
            or word in self._numbers
            or word in self.units
            or word in word_class("in_amount")
        )

    def number(self, words: list[str], at: int) -> Amount | None:
        word = words[at]
        if word in self._numbers:
            value, end = float(self._numbers[word]), at + 1
            if value >= 20:
                joined = end + (words[end] in ("y", "-"))
                if 1 <= self._numbers.get(words[min(joined, len(words) - 1)], 0) <= 9:
                    value, end = value + self._numbers[words[joined]], joined + 1
        elif _DECIMAL.fullmatch(word):
            value, end = float(word), at + 1
        else:
            return None
        if words[end] == "," and words[end + 1 : end + 3] == [f"{value:g}", ","] and word.isalpha():
            end += 3  # "five (5) minutes"
        if words[end] == "point" and 1 <= self._numbers.get(words[end + 1], 0) <= 9:
            value, end = value + self._numbers[words[end + 1]] / 10, end + 2
        joined = end + (words[end] == "-")
        if words[joined] in _FRACTIONS and value < 24 and value.is_integer():
            value, end = value + _FRACTIONS[words[joined]], joined + 1
        return Amount(value, value, end)

    def _quantity(self, words: list[str], at: int) -> Amount | None:
        """A number, a range or a vague amount."""
        if span := _TEN_CODE_RANGE.fullmatch(words[at]):
            return Amount(float(span[1]), float(span[2]), at + 1)
        if "hundred" in words[at : at + 2]:
            return self.money(words, at + (words[at] == "a"))
        if part := _fraction(words, at):
            end = part.end + (words[part.end] in ("of", "de"))
            return part._replace(end=end + (words[end] == "a"))
        vague = self._vague.at(words, at)
        number = self.number(words, at)
        if vague and not (number and number.end >= vague[1]):
            low, high = map(float, vague[2].split())
            return Amount(low, high, vague[1])
        if not number:
            return None
        spoken = words[at].isalpha() and words[number.end].isalpha()
        linked = words[number.end] in (*_RANGE_WORDS, ",") or (
            words[number.end] == "and" and words[at - 1] == "between"
        )
        upper = self.number(words, number.end + linked) if linked or spoken else None
        # "Suspects: 2, 20 minutes ago" is no range.
        widest = 3 if words[number.end] == "," else 10
        if upper and number.low < upper.high <= max(number.low, 1) * widest:
            return Amount(number.low, upper.high, upper.end)
        return _plus_fraction(words, number, 1)

    def _timed(self, words: list[str], at: int) -> tuple[Amount, float] | None:
        """One amount with its unit, in minutes, and the unit's size."""
        quantity = self._quantity(words, at)
        if not quantity and words[at] in ("hour", "minute", "day") and _fraction_after(words, at + 1):
            quantity = Amount(1, 1, at)
        if not quantity:
            return None
        end = quantity.end + (words[quantity.end] in ("-", "full", "whole", "good"))
        if words[end] not in self.units:
            return None
        unit = self.units[words[end]]
        amount = _plus_fraction(words, Amount(quantity.low * unit, quantity.high * unit, end + 1), unit)
        upper = self.number(words, amount.end + 1) if words[amount.end] == "or" else None
        if upper and words[upper.end] not in self.units:
            amount = Amount(amount.low, max(amount.high, upper.high * unit), upper.end)
        return amount, unit

    def duration(self, words: list[str], at: int) -> Amount | None:
        """A length of time in minutes. A bare number is minutes, as in "5 ago"."""
        if written := _HOURS_AND_MINUTES.fullmatch(words[at]):
            minutes = int(written[1]) * 60 + int(written[2])
            return Amount(minutes, minutes, at + 1 + (words[at + 1] == "hours"))
        timed = self._timed(words, at)
        if not timed:
            bare = self._quantity(words, at) if words[at] not in word_class("det") - {"one"} else None
            return bare if bare and bare.high <= 120 else None
        (low, high, end), unit = timed
        while end + 1 < len(words):
            link = words[end]
            following = end + (link in ("and", "y", ",", "-", "to", "or"))
            part = self._timed(words, following)
            if part and link in ("-", "to", "or") and part[0].high > high:
                return Amount(low, part[0].high, part[0].end)
            if part and part[1] < unit:
                low, high, end, unit = low + part[0].low, high + part[0].high, part[0].end, part[1]
            elif not part and unit == 60 and (rest := self.number(words, following)) and rest.high < 60:
                return Amount(low + rest.low, high + rest.high, rest.end)
            else:
                break
        return Amount(low, high, end)

    def money(self, words: list[str], at: int) -> Amount | None:
        """A number with any multipliers: "1.2 k", "two thousand five hundred", "a grand"."""
        total, part, end = 0.0, 0.0, at
        while end < min(at + 8, len(words) - 1):
            size = self._multipliers.get(words[end])
            if size == 100:
                part, end = (part or 1) * size, end + 1
            elif size:
                total, part, end = total + (part or 1) * size, 0, end + 1
            elif (
                (end == at or words[end].isalpha())
                and part % 100 == 0
                and (number := self.number(words, end))
            ):
                part, end = part + number.low, number.end
            elif (
                words[end] == "and"
                and words[end - 1] in self._multipliers
                and words[end + 1] in self._numbers
            ):
                end += 1
            else:
                break
        return Amount(total + part, total + part, end) if end > at else None


def _fraction(words: list[str], at: int) -> Amount | None:
    """ "1/2", "half", "a quarter", "two thirds"."""
    if words[at] in _FRACTIONS:
        return Amount(_FRACTIONS[words[at]], _FRACTIONS[words[at]], at + 1)
    last = at + (words[at] in _NUMERATORS)
    if words[last] not in _PARTS or (words[last] == "third" and words[last + 1] != "of"):
        return None
    value = _NUMERATORS.get(words[at], 1) / _PARTS[words[last]]
    return Amount(value, value, last + 1)


def _fraction_after(words: list[str], at: int) -> Amount | None:
    return _fraction(words, at + 1) if words[at] in ("and", "y") else None


def _plus_fraction(words: list[str], amount: Amount, unit: float) -> Amount:
    if part := _fraction_after(words, amount.end):
        return Amount(amount.low + unit * part.low, amount.high + unit * part.low, part.end)
    return amount
