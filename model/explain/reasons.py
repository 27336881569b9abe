"""Why a code was suggested, in a call taker's words. Nothing that was only estimated is given as a fact."""

import math
import re
from collections.abc import Collection, Sequence
from functools import cache

from callcode.rules.findings import Finding
from callcode.rules.profiles.paths import default
from callcode.rules.profiles.profile import Condition, Outcome, Path, Range
from callcode.rules.text.glossary import Term
from callcode.rules.vocabulary import facts, natures

NOTHING_TO_CODE = "The text does not say what happened."
_UNCONFIRMED = "Not stated, so check with the caller first: "


def nature_reason(nature: str, words: Sequence[str]) -> str:
    pointing = f" (from: {', '.join(words)})" if words else ""
    means = natures()[nature].means
    return f"Reads as {nature.replace('_', ' ')}{pointing}, which covers: {_lower_first(means)}."


def history_reason(code: str) -> str:
    return f"This agency's earlier calls like this one were coded {code}."


def urgent_reason(outcome: Outcome) -> str:
    priority = f" at priority {outcome.priority}" if outcome.priority else ""
    return f"It could be more urgent, {outcome.code}{priority}: check before entering."


def overruled_reason(fact: str, found: Finding) -> str:
    quoted = ", ".join(f'"{span.text}"' for span in found.evidence)
    return f"The answer given is no {fact}, but the text says {quoted}. Ask again."


def language_reason(language: str) -> str:
    named = "a language that" if language == "unknown" else f"{language}, which"
    return f"The text seems to be in {named} callcode cannot read."


def glossary_reason(language: str, terms: Sequence[Term]) -> str:
    pairs = "; ".join(dict.fromkeys(f"{term.original} = {term.english}" for term in terms))
    return (
        f"{language_reason(language)} Only these words were recognised: {pairs}. "
        "The rest was not read and may change their meaning. This is not a translation."
    )


def interpreter_advisory(language: str) -> str:
    named = "" if language == "unknown" else f" for {language}"
    return f"Get an interpreter{named}. Treat the call as an emergency until you know what it is."


def if_confirmed(advisory: str) -> str:
    """An advisory that rests on an estimate."""
    return advisory if advisory.startswith(_UNCONFIRMED) else _UNCONFIRMED + _lower_first(advisory)


def _lower_first(text: str) -> str:
    return text[0].lower() + text[1:] if text[1:2].islower() or text[1:2] == " " else text


def _is_assumption(condition: Condition) -> bool:
    """Whether the condition claims something, as "a weapon" does and "no weapon" does not."""
    fact = facts()[condition.fact]
    if fact.from_clock:
        return False
    return fact.numeric or fact.name == "timing" or default(fact.name) not in condition.allowed


def _phrase(condition: Condition) -> str:
    fact, allowed = facts()[condition.fact], condition.allowed
    if isinstance(allowed, Range):
        side = "from" if allowed.high == math.inf else "under"
        return fact.phrases[side].format(allowed.low if side == "from" else allowed.high)
    value = next(value for value in fact.values if value in allowed)
    if value in fact.phrases:
        return fact.phrases[value]
    return _lower_first(fact.means) if value == "yes" else f"the {fact.name.replace('_', ' ')} is {value}"


@cache
def _mentions(fact: str) -> re.Pattern[str]:
    """Matches a reason that speaks of the fact. With no words listed for it, any reason may."""
    return re.compile(rf"\b(?:{facts()[fact].mentioned_by or '.'})", re.IGNORECASE)


def path_reasons(path: Path, stated: Collection[str]) -> list[str]:
    """The profile's reasons that rest on `stated` facts alone, then what the path assumes."""
    assumed = {c.fact: c for c in path.conditions if c.fact not in stated and _is_assumption(c)}
    kept = [
        text for text in path.outcome.reasons if not any(_mentions(fact).search(text) for fact in assumed)
    ]
    if "minutes" in assumed:
        assumed.pop("timing", None)
    if not assumed:
        return kept
    phrases = " and that ".join(map(_phrase, assumed.values()))
    return [*kept, f"Not stated outright, so {path.outcome.code} assumes that {phrases}."]
