"""Find the rows that repeat one call, and split calls into folds that keep such rows together."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from datetime import date, datetime, time

import numpy as np
from sklearn.model_selection import GroupKFold

from callcode.model.scoring.slots import Indices

# A narrative that recurs on this many dates is a stock phrase, and each date's is another call.
_STOCK_DATES = 5
_OPENING_WORDS = 6


def repeat_groups(words: Sequence[Sequence[str]], times: Sequence[datetime | None]) -> Indices:
    """A number for each row, from its normalised words and its time. Repeats of one call share a number.

    They have the same words, as in an export with a row for each unit, or the same time and opening words,
    as when a comment was added.
    """
    first_text: dict[Hashable, str] = {}
    dates: dict[str, set[date]] = defaultdict(set)
    texts = []
    for own, moment in zip(words, times, strict=True):
        text = " ".join(word for word in own if word != ".")
        if moment and moment.time() != time.min:
            text = first_text.setdefault((moment, *text.split()[:_OPENING_WORDS]), text)
        if moment:
            dates[text].add(moment.date())
        texts.append(text)
    numbers: dict[Hashable, int] = {}
    keys = (
        (text, moment.date() if moment and len(dates[text]) >= _STOCK_DATES else None)
        for text, moment in zip(texts, times, strict=True)
    )
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.intp)


def split_folds(rows: Indices, groups: Indices, folds: int) -> list[Indices]:
    """`rows` in up to `folds` parts, each group in one part. `groups` has an entry for every row number."""
    count = len(np.unique(groups[rows]))
    if count < 2:
        return [rows] * count
    splitter = GroupKFold(min(folds, count), shuffle=True, random_state=0)
    return [rows[held] for _, held in splitter.split(rows, groups=groups[rows])]


def without_repeats_of(rows: Indices, held: Indices, groups: Indices) -> Indices:
    """The `rows` that may be fitted on when `held` are tested: those that share a group with none."""
    return rows[~np.isin(groups[rows], groups[held])]
