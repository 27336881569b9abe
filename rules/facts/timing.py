"""Choose, among the times a narrative gives, the incident's own, and say whether the incident is cold."""

from bisect import bisect_left
from itertools import pairwise

from callcode.rules.facts.elapsed import Elapsed
from callcode.rules.facts.flags import standing
from callcode.rules.findings import Finding, Reading
from callcode.rules.text.lexicon import Match, word_class
from callcode.rules.text.text import Text

_LINES = (5, 15, 60)
_ASIDE_REACH = 7
_REPORT_REACH = 14


def _band(minutes: float) -> str:
    return next((f"<{line}" for line in _LINES if minutes < line), "old")


def _aside(words: list[str], time: Elapsed, asides: dict[int, Match]) -> str:
    """The kind of background that the time's own clause is about, if any."""
    if words[time.start - 1] == "not" and words[time.start] != "even":
        return "denied"
    # "It has been ten minutes since they left" says that it is over.
    counts_from_end = "since" in words[time.start + 1 : time.end]
    for at in range(time.start - 1, max(time.start - 1 - _ASIDE_REACH, 0), -1):
        if at in asides and (asides[at][2] != "continuing" or (time.start - at <= 3 and not counts_from_end)):
            return "" if _dates_the_incident_too(words, asides[at][0]) else asides[at][2]
        if words[at] in word_class("time_break"):
            break
    opens_clause = words[time.start - 1] in ".,"
    following = range(time.end, min(time.end + 3, len(words))) if opens_clause else ()
    return "background" if any(at in asides and asides[at][2] == "background" for at in following) else ""


def _dates_the_incident_too(words: list[str], aside: int) -> bool:
    """In "he hit me ten minutes after we got home last night", the background is when it happened."""
    return any(
        words[at] in ("before", "after") and words[at - 1] in word_class("short_while")
        for at in range(max(aside - 3, 1), aside)
    )


def _is_time_of_report(text: Text, time: Elapsed, reports: list[Match]) -> bool:
    """Whether a clock time or a day says when the call came in: "On Saturday morning callers reported..."."""
    after = bisect_left(reports, (time.start,))
    for start, end, label in reports[max(after - 1, 0) : after + 1]:
        leads = time.start < start
        between = text.words[time.end : start] if leads else text.words[end : time.start]
        if len(between) > _REPORT_REACH or text.sentence(start) != text.sentence(time.start):
            continue
        if leads:
            between += text.words[max(text.sentence(start)[0], time.start - _REPORT_REACH) : time.start]
        elif label == "told" and (between or text.words[end - 1] != "reported"):
            # "Caller reports last night her car was stolen" dates the theft.
            if text.words[end - 1] not in ("reported", "called") or between not in (
                ["at"],
                ["on"],
                ["around"],
            ):
                continue
        elif label == "told" and text.words[end - 2] not in word_class("be"):
            continue
        if word_class("happened").isdisjoint(between) and "that" not in between:
            return True
    return False


def find_timing(
    text: Text,
    times: list[Elapsed],
    found: dict[str, list[Match]],
    stamps: list[tuple[int, int]],
    reading: Reading,
) -> None:
    words = text.words
    asides = {at: match for match in found.get("aside", ()) for at in range(match[0], match[1])}
    stamped = {at for start, end in stamps for at in range(start, end)}
    own = []
    for time in times:
        if not stamped.isdisjoint(range(time.start, time.end)):
            continue
        if time.dated and _is_time_of_report(text, time, found.get("reporting", [])):
            reading.cues.append("time:reported")
        elif aside := _aside(words, time, asides):
            reading.cues.append(f"time:{aside}")
        else:
            own.append(time)
    said = [m for m in found.get("timing", ()) if m[2] != "ignored" and standing(words, m) == "stated"]
    is_last_entry = True
    if stamps and (own or said):
        # The latest entry of a log that speaks of time replaces those before it.
        latest = max([time.start for time in own] + [start for start, _, _ in said])
        entry = max((start for start, _ in stamps if start <= latest), default=0)
        own, said = [time for time in own if time.start >= entry], [m for m in said if m[0] >= entry]
        is_last_entry = entry == stamps[-1][0]
    if said and (said[-1][2] != "past" or not own):
        start, end, value = said[-1]
        binds = value != "pending" and not own and all(label == value for _, _, label in said)
        reading.facts["timing"] = Finding(value, [text.evidence(start, end)], binds=binds and is_last_entry)
        reading.cues.append(f"timing:{value}")
    elif own:
        _report_minutes(text, own, is_last_entry, reading)


def _may_go_on(words: list[str]) -> bool:
    if not word_class("still_open").isdisjoint(words):
        return True
    return any(word in ("is", "are") and following.endswith("ing") for word, following in pairwise(words))


def _report_minutes(text: Text, own: list[Elapsed], may_bind: bool, reading: Reading) -> None:
    corrections = [at for at, word in enumerate(text.words) if word in word_class("correction")]
    current = [time for time in own if corrections and time.start > corrections[-1]] or own
    # A counted time beats a vague one, and of two the more recent is the safer to act on.
    time = min(current, key=lambda time: (not time.exact, time.low))
    agreed = all(_band(other.low) == _band(time.low) for other in current)
    # "This morning" may date anything, unless the call tells of something that happened.
    dates_incident = time.exact or time.high < _LINES[0] or not word_class("happened").isdisjoint(text.words)
    binds = may_bind and agreed and dates_incident and not _may_go_on(text.words)
    evidence = [text.evidence(time.start, time.end)]
    reading.facts["timing"] = Finding("past", evidence, binds=binds)
    reading.facts["minutes"] = Finding("", evidence, time.low, time.high, binds=binds)
    reading.cues += ["timing:past", f"minutes:{_band(time.low)}"]


def is_cold(words: list[str], matches: list[Match], facts: dict[str, Finding]) -> bool:
    """Whether the wording shows an incident that is over and cold, and nothing else contradicts it."""
    stated = {match[2] for match in matches if standing(words, match) == "stated"}
    values = {name: finding.value for name, finding in facts.items()}
    return (
        "cold" in stated
        and "live" not in stated
        and values.get("timing", "past") == "past"
        and values.get("suspect") != "present"
        and values.get("aid") != "yes"
        and (values.get("severity") not in ("serious", "fatal") or values.get("aid") == "no")
        and ("minutes" not in facts or facts["minutes"].low >= _LINES[-1])
    )
