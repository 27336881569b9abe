"""Choose, among the times a narrative gives, the incident's own."""

from itertools import pairwise

from callcode.rules.facts.elapsed import Elapsed
from callcode.rules.facts.flags import standing
from callcode.rules.findings import Finding, Reading
from callcode.rules.text.lexicon import Match, word_class
from callcode.rules.text.normalise import Text

_LINES = (5, 15, 60)
_ASIDE_REACH = 7


def _band(minutes: float) -> str:
    return next((f"<{line}" for line in _LINES if minutes < line), "old")


def _aside(words: list[str], time: Elapsed, asides: dict[int, str]) -> str:
    """The kind of background that the time's own clause is about, if any."""
    if words[time.start - 1] == "not" and words[time.start] != "even":
        return "denied"
    for at in range(time.start - 1, max(time.start - 1 - _ASIDE_REACH, 0), -1):
        if at in asides and (asides[at] != "continuing" or time.start - at <= 3):
            return asides[at]
        if words[at] in word_class("time_break"):
            break
    opens_clause = words[time.start - 1] in ".,"
    following = range(time.end, min(time.end + 3, len(words))) if opens_clause else ()
    return "background" if any(asides.get(at) == "background" for at in following) else ""


def find_timing(text: Text, times: list[Elapsed], found: dict[str, list[Match]], reading: Reading) -> None:
    words = text.words
    asides = {at: label for start, end, label in found.get("aside", ()) for at in range(start, end)}
    own = []
    for time in times:
        if aside := _aside(words, time, asides):
            reading.cues.append(f"time:{aside}")
        else:
            own.append(time)
    said = [m for m in found.get("timing", ()) if m[2] != "ignored" and standing(words, m) == "stated"]
    if said and (said[-1][2] != "past" or not own):
        start, end, value = said[-1]
        binds = value != "pending" and not own and all(label == value for _, _, label in said)
        reading.facts["timing"] = Finding(value, [text.evidence(start, end)], binds=binds)
        reading.cues.append(f"timing:{value}")
    elif own:
        _report_minutes(text, own, reading)


def _may_go_on(words: list[str]) -> bool:
    if not word_class("still_open").isdisjoint(words):
        return True
    return any(word in ("is", "are") and following.endswith("ing") for word, following in pairwise(words))


def _report_minutes(text: Text, own: list[Elapsed], reading: Reading) -> None:
    corrections = [at for at, word in enumerate(text.words) if word in word_class("correction")]
    current = [time for time in own if corrections and time.start > corrections[-1]] or own
    # A counted time beats a vague one, and of two the more recent is the safer to act on.
    time = min(current, key=lambda time: (not time.exact, time.low))
    agreed = all(_band(other.low) == _band(time.low) for other in current)
    # "This morning" may date anything, unless the call tells of something that happened.
    dates_incident = time.exact or time.high < _LINES[0] or not word_class("happened").isdisjoint(text.words)
    binds = agreed and dates_incident and not _may_go_on(text.words)
    evidence = [text.evidence(time.start, time.end)]
    reading.facts["timing"] = Finding("past", evidence, binds=binds)
    reading.facts["minutes"] = Finding("", evidence, time.low, time.high, binds=binds)
    reading.cues += ["timing:past", f"minutes:{_band(time.low)}"]
