"""Find descriptions of race, nationality and religion, and the neutral words that replace them."""

import re

from callcode.rules.text.lexicon import Match, Phrases, by_form, load, word_class, word_set

_AGE = re.compile(r"[1-9]\d")
_COUPLE_REACH = 15


class Descriptions:
    def __init__(self) -> None:
        table = load("identity", ("words", "bf", "gendered", "kept", "phrases"))
        self.spellings = by_form(table["words"])
        self._gendered = by_form(table["gendered"])
        self._phrases = Phrases({"": {"kept": table["kept"], **table["phrases"]}})
        self._bf = {key: word_set(words) for key, words in table["bf"].items()}

    def find(self, words: list[str]) -> list[Match]:
        """Each description's span, labelled with its replacement."""
        matches = self._phrases.find(words).get("", ())
        return [self._replacement(words, match) for match in matches if match[2] != "kept"]

    def _replacement(self, words: list[str], match: Match) -> Match:
        """A word that stands for the person leaves a noun behind, and "Latina" keeps its sex."""
        start, end, label = match
        if label == "before person":
            return start, start + 1, ""
        if label:
            return match
        before = words[start - 1 - (words[start - 1] == ",")]
        if (
            words[start] in self._gendered
            and before not in word_class("described")
            and (words[end] in word_class("after_noun") or words[end].endswith(("ing", "ed")))
        ):
            return start, end, self._gendered[words[start]]
        if words[start - 1] == "a" and words[end] in ("is", "was", "who", "has"):
            return start, end, "person"
        return match

    def find_bf(self, words: list[str]) -> list[Match]:
        """Each "BF", labelled "boyfriend" or, where WF or HF could stand, "female"."""
        if "bf" not in words and "bfs" not in words:
            return []
        changes = []
        for at, word in enumerate(words):
            if word in ("bf", "bfs"):
                female = "female" if word == "bf" else "females"
                changes.append((at, at + 1, "boyfriend" if self._is_partner(words, at) else female))
        return changes

    def _is_partner(self, words: list[str], at: int) -> bool:
        if words[at - 1] in self._bf["partner_after"]:
            return True
        following = [word for word in words[at + 1 : at + 5] if word not in (",", "in", "a", "about")]
        first, second = [*following, ".", "."][:2]
        aged = _AGE.fullmatch(first) and second not in ("minutes", "ago", "hours")
        if aged or first in self._bf["description_before"] or words[at - 1] in self._bf["description_after"]:
            return first == "last" and second != "seen"
        if words[at + 1 : at + 3] == ["in", "her"] and _AGE.fullmatch(words[at + 3]):
            return False
        if words[at - 2 : at] == ["male", "and"] or words[at + 1 : at + 3] == ["and", "male"]:
            return False
        near = words[max(at - _COUPLE_REACH, 0) : at + _COUPLE_REACH]
        return words[at - 1] in ("with", "of") or not self._bf["couple"].isdisjoint(near)
