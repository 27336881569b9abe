"""Whether a spill is large, from the gallons stated."""

from callcode.rules.facts.amounts import Amounts
from callcode.rules.findings import Finding, Reading
from callcode.rules.text.lexicon import word_class
from callcode.rules.text.text import Text

_GALLONS = frozenset(("gallon", "gallons", "gal", "gals", "galones"))
_LARGE_GALLONS = 100
_LONGEST_NUMBER = 5


def find_spill_size(text: Text, amounts: Amounts, reading: Reading) -> None:
    """Set the fact `large` from the greatest volume stated. A tank's capacity is not a volume spilled."""
    words = text.words
    if _GALLONS.isdisjoint(words) or word_class("spill").isdisjoint(words):
        return
    volumes = []
    for at, word in enumerate(words):
        if word not in _GALLONS or not word_class("volume_holder").isdisjoint(words[at + 1 : at + 3]):
            continue
        end = at - (words[at - 1] in ("-", "plus"))
        for start in range(max(end - _LONGEST_NUMBER, 1), end):
            if (amount := amounts.money(words, start)) and amount.end == end:
                over = words[start - 1] in ("over", "above") or words[start - 2 : start] == ["more", "than"]
                if words[start - 1] not in ("holds", "carrying", "hauling"):
                    volumes.append((amount.high + over, start, at + 1))
                break
    if volumes:
        gallons, start, end = max(volumes)
        large = "yes" if gallons > _LARGE_GALLONS else "no"
        reading.facts["large"] = Finding(large, [text.evidence(start, end)])
