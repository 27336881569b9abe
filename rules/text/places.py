"""Find the names of streets and businesses that could be read as harm, a time or a person."""

from collections.abc import Iterator

from callcode.rules.text.lexicon import PUNCTUATION, Match, Phrases, load, word_class, word_list, word_set
from callcode.rules.text.text import Text

NEUTRAL_PLACE = "placename"
_LISTS = (
    *(
        "street",
        "before_street",
        "business",
        "before_business",
        "not_after",
        "misleading",
        "events",
        "second",
    ),
    *("times", "before_title", "before_time_title", "title_words", "in_title"),
)
_LONGEST_NAME = 3
_LONGEST_TITLE = 5
_DIRECTIONS = frozenset(("the", "n", "s", "e", "north", "south", "east", "west", "old"))


class PlaceNames:
    def __init__(self) -> None:
        table = load("places", (*_LISTS, "names", "chains"))
        self._lists = {key: word_set(table[key]) for key in _LISTS}
        self._last_words = self._lists["street"] | self._lists["business"]
        self._whole_names = Phrases({"": {key: table[key] for key in ("names", "chains")}})
        self._never = (word_class("not_in_street_name") | word_class("det") | PUNCTUATION) - {
            "male",
            "female",
        }
        self._people = word_list("names")
        self._title_words = self._lists["misleading"] | self._lists["title_words"]

    def find(self, text: Text) -> list[Match]:
        """Each such name's span, without its last word ("road", "lounge"), labelled with its replacement."""
        words = text.words
        changes: list[Match] = []
        if not self._last_words.isdisjoint(words):
            lasts = [at for at, word in enumerate(words) if word in self._last_words]
            changes += [(start, at, NEUTRAL_PLACE) for at in lasts if (start := self._start(words, at))]
        if not self._title_words.isdisjoint(words):
            for start, end, label in self._whole_names.find(words).get("", ()):
                changes.append((end - 2 if label == "names" else start, end, NEUTRAL_PLACE))
            if not (text.narrative.isupper() or text.narrative[1:].islower()):
                changes += self._capitalised(text)
        apart: list[Match] = []
        for change in sorted(changes, key=lambda change: change[:2]):
            if not apart or apart[-1][1] <= change[0]:
                apart.append(change)
        return apart

    def _capitalised(self, text: Text) -> Iterator[Match]:
        """Names that only their capitals give away: "outside the Cloak and Dagger", "a dog named Pistol"."""
        words, lists, done = text.words, self._lists, 0
        for at, word in enumerate(words):
            if at < done or word not in self._title_words:
                continue
            # Finding a word's place in the narrative is slow, so it comes last.
            near = words[max(at - _LONGEST_TITLE, 0) : at]
            introduced = not lists["before_title"].isdisjoint(near) or words[at - 2] == "the"
            if not (introduced and _may_be_capitalised(text, word) and _is_capitalised(text, at)):
                continue
            start, end = self._title_edge(text, at, -1), self._title_edge(text, at, 1) + 1
            before = start - 1 - (words[start - 1] in ("the", "a") and start > 2)
            is_business = words[start - 1] == "the" and words[end - 1] in lists["business"]
            if not (words[before] in lists["before_title"] or is_business) or _is_capitalised(text, before):
                continue
            title = words[start:end]
            if lists["times"].issuperset(self._title_words.intersection(title)):
                is_clock = end - start == 1 and (
                    word in ("noon", "midnight", "night") or words[end] not in word_class("near_clock")
                )
                if is_clock or words[before] not in lists["before_time_title"]:
                    continue
            done = end
            yield start, end - (end - 1 > at and words[end - 1] in self._last_words), NEUTRAL_PLACE

    def _title_edge(self, text: Text, at: int, step: int) -> int:
        """The first or last word of the run of capitalised words around `at`."""
        edge = at
        for other in range(at + step, at + step * _LONGEST_TITLE, step):
            word = text.words[other]
            if word in PUNCTUATION or word in ("the", "i") or word in self._lists["before_title"]:
                break
            if _is_capitalised(text, other):
                edge = other
            elif word not in self._lists["in_title"]:
                break
        return edge

    def _start(self, words: list[str], last: int) -> int:
        """Where the name that ends at `last` starts, or 0 if it can stay as it is."""
        lists = self._lists
        is_verb = words[last] == "drive" and words[last + 1] in ("by", "off", "away", "through")
        if is_verb or words[last + 1] in lists["not_after"]:
            return 0
        street = words[last] in lists["street"]
        found = 0
        for start in range(last - 1, max(last - 1 - _LONGEST_NAME, 0), -1):
            word = words[start]
            joins = word == "and" and not street and start == last - 2
            if (word in self._never and not joins) or not word.isalpha():
                break
            paired = start + 1 < last and (
                words[start + 1] in lists["second"] or (street and words[start + 1] in self._people)
            )
            placed = self._follows_location(words, start, street)
            if word in self._people:
                if start == last - 1 or found == start + 1 or placed:
                    found = start if placed or words[last] not in ("drive", "park", "way") else found
            elif word in lists["misleading"]:
                alone = start == last - 1 or (not street and self._opens_long_name(words, start))
                if (paired and (street or placed or word not in lists["times"])) or (placed and alone):
                    found = start
            elif word in lists["events"] and paired and (street or placed):
                found = start
        return found

    def _opens_long_name(self, words: list[str], start: int) -> bool:
        """Whether a word of harm opens a name of several words, as in "at the Knife and Fork Diner"."""
        return words[start] not in self._lists["times"] and words[start - 1] in ("at", "the")

    def _follows_location(self, words: list[str], start: int, street: bool) -> bool:
        at = start - 1 - (words[start - 1] in _DIRECTIONS)
        if words[at] == "of":
            return words[at - 1] in ("block", "corner", "front", "area", "intersection", "rear")
        if street:
            return words[at] in self._lists["before_street"] or (words[at].isdigit() and len(words[at]) > 1)
        return words[at] in self._lists["before_business"]


def _is_capitalised(text: Text, at: int) -> bool:
    start, end = text.spans()[at]
    written = text.narrative[start:end].lstrip("-")
    return written[:1].isupper() and not (len(written) > 1 and written.isalpha() and written.isupper())


def _may_be_capitalised(text: Text, word: str) -> bool:
    return word[0].upper() + word[1:3] in text.narrative or word == "oclock"
