"""Find the time stamps that open the entries of a CAD log."""

import re

from callcode.rules.text.lexicon import PUNCTUATION, word_class
from callcode.rules.text.normalise import names_street

_TIME = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::[0-9]{2})?|([01][0-9]|2[0-3])([0-5][0-9])")
_DATE = re.compile(r"[0-9]+[-/][0-9]+(?:[-/][0-9]+)?")
_LONGEST_GAP = 180
_HALF_DAY = 720


def find_stamps(words: list[str]) -> list[tuple[int, int]]:
    """Start and end of each stamp. Stamps are two or more times in order, with no "at" before them."""
    stamps: list[tuple[int, int]] = []
    latest = 0
    for at in [at for at, word in enumerate(words) if "0" <= word < ":"]:
        if not (time := _TIME.fullmatch(words[at])):
            continue
        start = at - bool(_DATE.fullmatch(words[at - 1]))
        before = words[start - 1]
        if before in word_class("before_clock") or before in word_class("before_time") or before == ":":
            continue
        if time[3] and (before not in PUNCTUATION or names_street(words, at + 1)):
            continue
        minute = int(time[1] or time[3]) * 60 + int(time[2] or time[4])
        if not stamps or (minute - latest) % _HALF_DAY <= _LONGEST_GAP:
            stamps.append((start, at + 1))
            latest = minute
    return stamps if len(stamps) > 1 else []
