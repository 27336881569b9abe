"""Read one narrative: normalise it, find mentions, qualify them, and state the facts they settle."""

import re
from datetime import datetime
from functools import cache

from callcode.rules import vocabulary
from callcode.rules.facts.amounts import Amounts
from callcode.rules.facts.context import Context, Mention, Qualifier
from callcode.rules.facts.elapsed import ElapsedTimes
from callcode.rules.facts.flags import find_flag, find_loss, standing
from callcode.rules.facts.harm import find_injury, find_weapon
from callcode.rules.facts.stamps import find_stamps
from callcode.rules.facts.timing import find_timing, is_cold
from callcode.rules.facts.volumes import find_spill_size
from callcode.rules.findings import Reading
from callcode.rules.text.framing import current_framing
from callcode.rules.text.language import UNKNOWN, Languages
from callcode.rules.text.lexicon import PUNCTUATION, Match, Phrases, check_keys, load, word_class
from callcode.rules.text.normalise import Normaliser
from callcode.rules.text.text import Text

_NOT_PART_OF_THE_CALL = frozenset(("negated", "asked", "unknown", "hypothetical", "historical", "heading"))
_LATIN_WORD = re.compile(r"\b[A-Za-z]{2,}\b")
_TIME_KEYS = ("numbers", "multipliers", "vague_amounts", "units", "months", "weekdays", "phrases")
_TIME_PHRASES = ("elapsed", "span", "day", "aside", "reporting", "cold", "timing")


class _Reader:
    def __init__(self) -> None:
        time = load("time", _TIME_KEYS)
        self._flags = load("flags", vocabulary.facts())
        for fact, values in self._flags.items():
            valid = [value + mark for value in vocabulary.facts()[fact].values for mark in ("", "?")]
            check_keys(values, [*valid, "ignored"], f"lexicon/flags.yaml, under {fact},")
        check_keys(time["phrases"], _TIME_PHRASES, "lexicon/time.yaml")
        signs = {"sign": load("signs", vocabulary.natures())}
        self._phrases = Phrases(load("harm", ("weapon", "injury")) | time["phrases"] | self._flags | signs)
        self.normaliser = Normaliser()
        self._languages = Languages()
        self._qualifier = Qualifier()
        self._amounts = Amounts(time)
        self._elapsed = ElapsedTimes(time, self._amounts)

    def read(self, text: Text, received_at: datetime | None) -> Reading:
        reading = Reading([], [], {}, source=text)
        found = self._phrases.find(text.words)
        times = self._elapsed.find(text.words, found, received_at)
        timed = bool(times) or "timing" in found
        stamps = find_stamps(text.words) if timed or "weapon" in found or "injury" in found else []
        mentions = self._read_harm(text, found, stamps, reading)
        if timed:
            find_timing(text, times, found, stamps, reading)
        find_loss(text, self._amounts, reading)
        find_spill_size(text, self._amounts, reading)
        for fact, matches in found.items():
            if fact in self._flags:
                find_flag(text, fact, matches, reading)
        if "cold" in found and is_cold(text.words, found["cold"], reading.facts):
            reading.cues.append("cold")
        reading.signs = [m[2] for m in found.get("sign", ()) if standing(text.words, m) == "stated"]
        reading.cues += [f"kin:{kin}" for kin, name in _KIN if not word_class(name).isdisjoint(text.words)]
        reading.cues = list(dict.fromkeys(reading.cues))
        reading.words = _model_words(text.words, mentions)
        reading.text = " ".join(text.words[1:-1])
        reading.language = self._languages.identify(text) or self._language_in_framing(text)
        return reading

    def _language_in_framing(self, text: Text) -> str | None:
        """The language of what is left without a call taker's English words for how the call came in."""
        if not self._languages.has_foreign_words(text):
            return None
        framing = current_framing().words
        rest = _LATIN_WORD.sub(lambda word: "" if word[0].lower() in framing else word[0], text.narrative)
        language = self._languages.identify(self.normaliser.normalise(rest))
        return None if language == UNKNOWN else language

    def _read_harm(
        self, text: Text, found: dict[str, list[Match]], stamps: list[tuple[int, int]], reading: Reading
    ) -> list[Mention]:
        weapons = [match for match in found.get("weapon", ()) if match[2] != "ignored"]
        injuries = [match for match in found.get("injury", ()) if match[2] != "ignored"]
        if not weapons and not injuries:
            return []
        context = Context(self._qualifier, text, weapons + injuries, [start for start, _ in stamps])
        mentions = []
        for matches, find in ((weapons, find_weapon), (injuries, find_injury)):
            if qualified := [context.qualify(match) for match in matches]:
                find(text, qualified, reading)
                mentions += qualified
        return mentions


_KIN = (("partner", "partner"), ("family", "relative"))
_reader = cache(_Reader)


def _model_words(words: list[str], mentions: list[Mention]) -> list[str]:
    marked = list(words)
    for mention in mentions:
        if mention.status in _NOT_PART_OF_THE_CALL and mention.label not in ("absent", "fine"):
            for at in range(mention.start, mention.end):
                if words[at] not in PUNCTUATION:
                    marked[at] = f"not_{words[at]}"
    if PUNCTUATION.isdisjoint(inner := marked[1:-1]):
        return inner
    plain: list[str] = []
    for word in marked:
        if word not in PUNCTUATION:
            plain.append(word)
        elif plain and plain[-1] != ".":
            plain.append(".")
    return plain[:-1]


def read(narrative: str, received_at: datetime | None = None) -> Reading:
    """`received_at` is the local time of the call, against which clock times and dates are measured."""
    return read_text(_reader().normaliser.normalise(narrative), received_at)


def read_text(text: Text, received_at: datetime | None) -> Reading:
    """The same for a narrative that is already normalised."""
    return _reader().read(text, received_at)
