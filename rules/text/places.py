"""Find the names of streets and businesses that could be read as harm, a time or a person."""

from callcode.rules.text.lexicon import PUNCTUATION, Match, Phrases, load, word_class, word_list, word_set

NEUTRAL_PLACE = "placename"
_LISTS = (
    "street",
    "before_street",
    "business",
    "before_business",
    "not_after",
    "misleading",
    "events",
    "second",
)
_LONGEST_NAME = 3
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

    def find(self, words: list[str]) -> list[Match]:
        """Each such name's span, without its last word ("road", "lounge"), labelled with its replacement."""
        changes = [
            (end - 2 if label == "names" else start, end, NEUTRAL_PLACE)
            for start, end, label in self._whole_names.find(words).get("", ())
        ]
        if self._last_words.isdisjoint(words):
            return changes
        for at, word in enumerate(words):
            if word in self._last_words and (start := self._start(words, at)):
                changes.append((start, at, NEUTRAL_PLACE))
        apart: list[Match] = []
        for change in sorted(changes):
            if not apart or apart[-1][1] <= change[0]:
                apart.append(change)
        return apart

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
            if word in self._never or not word.isalpha():
                break
            paired = start + 1 < last and words[start + 1] in lists["second"]
            placed = self._follows_location(words, start, street)
            if word in self._people:
                if start == last - 1 or found == start + 1 or placed:
                    found = start if placed or words[last] not in ("drive", "park", "way") else found
            elif word in lists["misleading"]:
                if (paired and (street or placed)) or (placed and start == last - 1):
                    found = start
            elif word in lists["events"] and paired and (street or placed):
                found = start
        return found

    def _follows_location(self, words: list[str], start: int, street: bool) -> bool:
        at = start - 1 - (words[start - 1] in _DIRECTIONS)
        if words[at] == "of":
            return words[at - 1] in ("block", "corner", "front", "area", "intersection", "rear")
        if street:
            return words[at] in self._lists["before_street"] or (words[at].isdigit() and len(words[at]) > 1)
        return words[at] in self._lists["before_business"]
