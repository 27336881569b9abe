"""Leave out of a reading how the call came in, from whom and where, so that these cannot sway a model."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from itertools import groupby

from callcode.rules.findings import Reading
from callcode.rules.text.lexicon import PUNCTUATION, load, word_class, word_set

_LISTS = (
    "anchors",
    "calling",
    "telling",
    "nouns",
    "links",
    "bare",
    "neutral",
    "about_the_line",
    "line_words",
)
_LONGEST_STREET_NAME = 4
_SHORTEST_HOUSE_NUMBER = 3
_BEFORE_ADDRESS = frozenset(("at", "near", "is", "as", "to", "of"))
# In a longer call, a word such as "open" or "answer" is seldom about the line.
_LONGEST_LINE_CALL = 30


class Framing:
    """`lists` are as in lexicon/framing.yaml. A model keeps those that it was fitted with."""

    def __init__(self, lists: Mapping[str, str]) -> None:
        self.lists = dict(lists)
        sets = {key: word_set(words) for key, words in lists.items()}
        self._about_the_line = sets.pop("about_the_line")
        self._line_words = sets.pop("line_words")
        self._telling, self._links, self._bare = sets["telling"], sets["links"], sets["bare"]
        self._before_link = sets["calling"] | sets["telling"] | sets["nouns"]
        self._anchors = sets["anchors"] | sets["calling"]
        self.words = frozenset().union(*sets.values())
        self._streets = word_class("street")

    def remove(self, reading: Reading) -> Reading:
        """The reading with framing gone from its `words` and `text`, unless framing is all there is."""
        about_the_line = len(reading.words) < _LONGEST_LINE_CALL and not self._about_the_line.isdisjoint(
            reading.words
        )
        # `words` is the text's words in order, some marked as denied, with full stops for punctuation.
        marked = iter([word for word in reading.words if word != "."])
        words: list[str] = []
        text: list[str] = []
        for is_mark, group in groupby(reading.text.split(), PUNCTUATION.__contains__):
            clause = list(group)
            if is_mark:
                if words and words[-1] != ".":
                    words.append(".")
                    text.append(clause[0])
                continue
            forms = [next(marked) for _ in clause]
            kept = self._content(clause)
            if about_the_line and not self._line_words.isdisjoint(clause):
                kept = list(range(len(clause)))
            for at in kept:
                words.append(forms[at])
                text.append(clause[at])
        if not words:
            return reading
        if words[-1] == ".":
            words.pop()
            # A last question mark says that the words before it were only asked.
            text = text if text[-1] == "?" else text[:-1]
        return replace(reading, words=words, text=" ".join(text))

    def _content(self, clause: list[str]) -> list[int]:
        """The positions of the clause's words that are not framing."""
        kept, lead_in = self._without_addresses(clause), 0
        words = [clause[at] for at in kept]
        for count, word in enumerate(words, 1):
            if word not in self.words and not _is_label(word):
                return kept[lead_in:]
            linked = count > 1 and word in self._links and words[count - 2] in self._before_link
            if linked or word in self._telling:
                lead_in = count
        return [] if self._is_framing(words[lead_in:]) else kept[lead_in:]

    def _is_framing(self, words: list[str]) -> bool:
        if not self._anchors.isdisjoint(words):
            return True
        # A long number by itself may be a penal code.
        is_code = len(words) == 1 and words[0].isdigit() and len(words[0]) >= _SHORTEST_HOUSE_NUMBER
        return not is_code and all(word in self._bare or _is_label(word) for word in words)

    def _without_addresses(self, clause: list[str]) -> list[int]:
        kept = list(range(len(clause)))
        if self._streets.isdisjoint(clause):
            return kept
        for at, word in enumerate(clause):
            before = clause[at - 1] if at else ""
            # "2 cars blocking road" is no address, so a short number needs "at" before it.
            is_number = word.isdigit() and (len(word) >= _SHORTEST_HOUSE_NUMBER or before == "at")
            if is_number and (at == 0 or before in _BEFORE_ADDRESS) and (end := self._street_end(clause, at)):
                start = max(at - 1, 0)
                kept = [place for place in kept if not start <= place < end]
        return kept

    def _street_end(self, clause: list[str], number: int) -> int | None:
        """Where the street that follows a house number ends: "410 N Elm St", "400 block of Elm St"."""
        end = None
        for at, word in enumerate(clause[number + 1 : number + 3 + _LONGEST_STREET_NAME], number + 1):
            if word in self._streets:
                end = at + 1
            elif word in word_class("not_in_street_name") and clause[at - 1] != "block":
                break
        return end


def _is_label(word: str) -> bool:
    """A number, a time stamp or a single letter, as in a unit's call sign."""
    return word[0].isdigit() or (len(word) == 1 and word.isalpha())


@cache
def current_framing() -> Framing:
    return Framing(load("framing", _LISTS))
