"""Whether something sent is a call already stored. `known` is the stored row and `row` the sent one."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime, time, timedelta
from functools import lru_cache

from callcode.training.exports.ids import is_placeholder
from callcode.training.exports.times import far_apart
from callcode.training.store.call_rows import CallRow, fingerprint

# One call's times can differ by a time zone, while numbering that restarts each day repeats after 24 hours.
_SAME_SHIFT = timedelta(hours=15)
# How long after a live call an undated export may describe it in other words.
_STILL_CLOSING = timedelta(days=90)
# Calls this much older than the latest with their id belong to an earlier round of numbering.
_EARLIER_ROUND = timedelta(days=180)
_MOSTLY = 0.7
# Shorter narratives are stock phrases, and many different calls begin with one.
_TELLING_WORDS, _TELLING_WORDS_ALONE = 3, 8
_COMMENT_BREAK = re.compile(r"[\n|]|//|[.;](?=\s)")
_MOST_BREAKS = 40


def same_with_id(known: CallRow, row: CallRow) -> bool:
    """For a row that was sent with the id of `known`."""
    dated = bool(known["received_at"] and row["received_at"])
    if far_apart(known["received_at"], row["received_at"]) or _received_after_storing(known, row):
        return False
    if row["narrative"] is None:
        return True
    apart = _apart(known, row)
    if is_placeholder(row["id"]):
        return (not dated or not apart) and _same_text(known, row, _TELLING_WORDS)
    if "live" in (known["source"], row["kind"]):
        return _same_as_live(known, row, apart)
    if _same_text(known, row, 1 if dated or row["kind"] == "closed" else _TELLING_WORDS):
        return True
    if known["narrative"] is None:  # purged, so only the id and the time are left to compare
        return apart <= _SAME_SHIFT if apart is not None else row["kind"] == "closed"
    same_moment = dated and not apart and row["received_at"].time() != time.min
    return row["kind"] == "closed" and (same_moment or _mostly_shared(known["narrative"], row["narrative"]))


def same_without_id(known: CallRow, row: CallRow) -> bool:
    """For a file's row that has no id of its own."""
    if known["received_at"] and row["received_at"]:
        date_only = row["received_at"].time() == time.min
        return not _apart(known, row) and _same_text(known, row, _TELLING_WORDS_ALONE if date_only else 1)
    return (
        row["kind"] == "closed"
        and not _received_after_storing(known, row)
        and _same_text(known, row, _TELLING_WORDS_ALONE)
    )


def likeness(known: CallRow, row: CallRow) -> tuple[object, ...]:
    """Orders the stored calls that a row could be: the greatest is the likeliest."""
    apart = _apart(known, row)
    return (
        known["fingerprint"] == row["fingerprint"],
        _same_text(known, row, 1),
        -(timedelta.max // 2 if apart is None else apart),
        known["dated_at"],
    )


def meant(sharing_id: Sequence[CallRow], row: CallRow) -> CallRow | None:
    """Which call a row with no narrative means, or None if that cannot be told."""
    found = [known for known in sharing_id if known["code"] == row["code"]] if row["code"] else []
    found = sorted(found or sharing_id, key=lambda known: known["dated_at"])
    if len(found) == 1:
        return found[0]
    if row["received_at"]:
        near = [known for known in found if (gap := _apart(known, row)) is not None and gap <= _SAME_SHIFT]
        near = [known for known in near if not _apart(known, row)] or near
        return near[0] if len(near) == 1 else None
    clear = found[-1]["dated_at"] - found[-2]["dated_at"] > _EARLIER_ROUND
    return found[-1] if clear and not is_placeholder(row["id"]) else None


def earlier_fingerprints(narrative: str) -> Iterator[str]:
    """The fingerprints that a narrative may have had before comments were added at either end."""
    breaks = list(_COMMENT_BREAK.finditer(narrative))
    for one in breaks[-_MOST_BREAKS:]:
        yield from (fingerprint(narrative[:end]) for end in one.span())
    for one in breaks[:_MOST_BREAKS]:
        yield fingerprint(narrative[one.end() :])


def _same_as_live(known: CallRow, row: CallRow, apart: timedelta | None) -> bool:
    """A live call's narrative may be rewritten as it goes on, so a close time is enough."""
    if apart is not None and apart <= _SAME_SHIFT:
        return True
    if row["kind"] == "live" and not row["received_at"]:
        return not far_apart(known["stored_at"], row["stored_at"]) and _same_text(known, row, 1)
    if apart is None and row["kind"] != "live" and row["stored_at"] - known["dated_at"] <= _STILL_CLOSING:
        return True
    if known["narrative"] is None and apart is None:
        return row["kind"] == "closed" or _same_text(known, row, 1)
    return _same_text(known, row, 1) or _mostly_shared(known["narrative"] or "", row["narrative"])


def _apart(known: CallRow, row: CallRow) -> timedelta | None:
    """None if either has no time. A live call with none was received when it was stored."""
    times: list[datetime | None] = [known["received_at"], row["received_at"]]
    if times[0] and times[1] and not (times[0].tzinfo and times[1].tzinfo):
        return abs(times[0].replace(tzinfo=None) - times[1].replace(tzinfo=None))
    if (times[0] or known["source"] == "live") and (times[1] or row["kind"] == "live"):
        gap: timedelta = known["dated_at"] - row["dated_at"]
        return abs(gap)
    return None


def _received_after_storing(known: CallRow, row: CallRow) -> bool:
    if known["received_at"] or not row["received_at"]:
        return False
    return bool(row["dated_at"] > known["stored_at"] and far_apart(row["dated_at"], known["stored_at"]))


@lru_cache(maxsize=2048)
def _words(narrative: str) -> list[str]:
    return re.findall(r"\w+", narrative.casefold())


def _letters(words: Sequence[str]) -> int:
    return sum(map(len, words))


def _same_text(known: CallRow, row: CallRow, fewest_words: int) -> bool:
    """The same narrative, or one that is the other with comments added or its end cut off."""
    if known["fingerprint"] == row["fingerprint"]:
        return True
    if row["narrative"] is None:
        return False
    if known["narrative"] is None:
        return known["fingerprint"] in earlier_fingerprints(row["narrative"])
    shorter, longer = sorted((_words(known["narrative"]), _words(row["narrative"])), key=_letters)
    if len(shorter) < fewest_words:
        return False
    cut_in_a_word = len(shorter) >= _TELLING_WORDS_ALONE and shorter[-1].isalpha()
    remaining = iter(longer)
    return all(word in remaining for word in shorter[:-1]) and any(
        word.startswith(shorter[-1]) if cut_in_a_word else word == shorter[-1] for word in remaining
    )


def _mostly_shared(one: str, other: str) -> bool:
    shorter, longer = sorted((_words(one), _words(other)), key=len)
    shared = (Counter(shorter) & Counter(longer)).total()
    return len(shorter) >= _TELLING_WORDS and shared >= _MOSTLY * len(shorter)
