"""Facts that one phrase settles, and the sum of money lost."""

from callcode.rules.facts.amounts import Amounts
from callcode.rules.facts.parties import as_motive, between_parties
from callcode.rules.findings import Finding, Reading
from callcode.rules.text.lexicon import PUNCTUATION, Match, word_class
from callcode.rules.text.text import Text
from callcode.rules.vocabulary import facts

_DENIAL_REACH = 4
_CURRENCY = frozenset(("dollars", "dollar", "bucks", "dolares", "usd", "grand"))
_MONEY_WORDS = _CURRENCY | {"$"}
_LONGEST_SUM = 7
_HIGH_LOSS = 950
_CHECKS = {"relationship": between_parties, "bias": as_motive}


def standing(words: list[str], match: Match) -> str:
    """Whether a phrase is "stated", "negated" or "doubtful"."""
    start, end, _ = match
    following = words[end : end + 2]
    if following in ([":", "no"], ["?", "no"], [":", "n"], [":", "none"], ["-", "no"]):
        return "negated"
    if following[0] == "?" and following[1:] != ["yes"]:
        return "doubtful"
    if following[0] == "no" and following[-1] in word_class("speaker"):
        return "doubtful"
    subject = words[start - 1] in word_class("speaker") or words[start - 1] == "the"
    if subject and words[start - 2] in word_class("question_opener"):
        return "stated" if following[0] in ("yes", "yeah") else "doubtful"
    for at in range(start - 1, max(start - 1 - _DENIAL_REACH, 0), -1):
        if words[at] in word_class("doubt"):
            return "doubtful"
        if words[at] in word_class("denial"):
            between = words[at + 1 : start]
            return "negated" if word_class("denial_filler").issuperset(between) else "stated"
        if words[at] in PUNCTUATION:
            break
    return "stated"


def find_flag(text: Text, fact: str, matches: list[Match], reading: Reading) -> None:
    stated = []
    check = _CHECKS.get(fact)
    for found in matches:
        if found[2] == "ignored" or not (match := check(text, found) if check else found):
            continue
        status = standing(text.words, match)
        if status == "stated":
            stated.append(match)
            # A "no" to a fact that few natures read, such as that a phone is no plain item, is no feature.
            if match[2] != "no" or facts()[fact].always:
                reading.cues.append(f"{fact}:{match[2].rstrip('?')}")
        else:
            reading.cues.append(f"{status}:{fact}")
    if stated:
        sure = [match for match in stated if not match[2].endswith("?")]
        start, end, label = (sure or stated)[-1]
        agreed = len({match[2].rstrip("?") for match in stated}) == 1
        reading.facts[fact] = Finding(
            label.rstrip("?"), [text.evidence(start, end)], binds=bool(sure) and agreed
        )


def _sums(words: list[str], amounts: Amounts) -> list[tuple[int, int, float]]:
    sums: list[tuple[int, int, float]] = []
    for at, word in enumerate(words):
        if word not in _MONEY_WORDS or (sums and at <= sums[-1][1] and word != "$"):
            continue
        if word == "$" and (amount := amounts.money(words, at + 1)):
            sums.append((at, amount.end, amount.low))
            continue
        for first in range(max(at - _LONGEST_SUM, sums[-1][1] if sums else 1), at + (word == "grand")):
            amount = amounts.money(words, first)
            if amount and amount.end == at + (word == "grand") and (word != "grand" or _is_slang(words, at)):
                sums.append((first, at + 1, amount.low))
                break
    return [
        found
        for found in sums
        if word_class("not_a_loss").isdisjoint(words[max(found[0] - 3, 0) : found[1] + 1])
    ]


def _is_slang(words: list[str], at: int) -> bool:
    """ "Two grand in tools" is money; "2 Grand Ave" and "grand theft" are not."""
    return words[at + 1] in (".", ",", "in", "worth", "of", "from") and words[at - 1] not in (
        "on",
        "at",
        "and",
    )


def find_loss(text: Text, amounts: Amounts, reading: Reading) -> None:
    words = text.words
    if _MONEY_WORDS.isdisjoint(words) or not (sums := _sums(words, amounts)):
        return
    values = [value for _, _, value in sums]
    low = high = sum(values) if word_class("total").isdisjoint(words) else max(values)
    start, end, _ = sums[0]
    if len(sums) == 2 and words[end : sums[1][0]] in (["-"], ["to"], ["or"]):
        low, high = sorted(values)
    elif len(sums) == 1 and words[end] in ("-", "to") and (upper := amounts.money(words, end + 1)):
        high = max(low, upper.high)
    elif len(sums) == 1 and (words[start - 1] == "under" or words[start - 2 : start] == ["less", "than"]):
        low, high = 0, max(high - 0.01, 0)
    elif len(sums) == 1 and (words[start - 1] == "over" or words[start - 2 : start] == ["more", "than"]):
        high *= 2
    # A sum may be a repeated figure, a price per item or only part of what went.
    binds = (max(values) >= _HIGH_LOSS) == (sum(values) >= _HIGH_LOSS) and "each" not in words
    evidence = [text.evidence(start, end) for start, end, _ in sums[:4]]
    reading.facts["loss"] = Finding("", evidence, low, high, binds=binds)
    reading.cues.append("loss:high" if high >= _HIGH_LOSS else "loss:low")
