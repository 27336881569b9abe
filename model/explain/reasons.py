"""Why a code was suggested, in a call taker's words."""

from collections.abc import Sequence
from functools import cache

from callcode.model.decision.beliefs import Beliefs
from callcode.rules.profiles.profile import Outcome, Path
from callcode.rules.vocabulary import facts, natures

NOTHING_TO_CODE = "The text does not say what happened."
# The directive's hard criteria. Resting on an estimate of one of these is worth saying.
_CRITERIA = {"timing": "the timing", "minutes": "the timing", "loss": "the value"}
_DANGERS = {"weapon": "a weapon", "injury": "an injury"}


def nature_reason(nature: str, words: Sequence[str]) -> str:
    pointing = f" (from: {', '.join(words)})" if words else ""
    return f"Reads as {nature.replace('_', ' ')}{pointing}. {natures()[nature].means}."


def history_reason(code: str) -> str:
    return f"This agency's earlier calls like this one were coded {code}."


def urgent_reason(outcome: Outcome) -> str:
    priority = f" at priority {outcome.priority}" if outcome.priority else ""
    return f"It could be more urgent, {outcome.code}{priority}: check before entering."


@cache
def _estimated(names: tuple[str, ...]) -> str:
    return f"Not stated outright, so estimated from the wording: {' and '.join(names)}."


def estimate_reasons(path: Path, beliefs: Beliefs) -> list[str]:
    names: dict[str, None] = {}
    for condition in path.conditions:
        fact = condition.fact
        if fact in beliefs.bound:
            continue
        if fact in _CRITERIA:
            names[_CRITERIA[fact]] = None
        elif (
            fact in _DANGERS and facts()[fact].default not in condition.allowed and "yes" in condition.allowed
        ):
            names[_DANGERS[fact]] = None
    return [_estimated(tuple(names))] if names else []
