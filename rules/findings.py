"""What the rules found in one narrative."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Evidence(NamedTuple):
    """`text` is `narrative[start:end]`, in the narrative as it was sent."""

    start: int
    end: int
    text: str


@dataclass(slots=True)
class Finding:
    """One stated fact.

    `value` is one of the fact's values in facts.yaml. Weapon and injury may also be "possible",
    or "unknown" where the text says so. A numeric fact has `low` and `high` instead, equal unless
    a range is given. A finding that does not bind is shown but left to the model to weigh.
    """

    value: str
    evidence: list[Evidence]
    low: float = 0.0
    high: float = 0.0
    binds: bool = True


@dataclass(slots=True)
class Reading:
    """A narrative as the model and the decision see it.

    `words` are normalised and hold no description of race. `cues` name what the rules noticed,
    such as "weapon:gun" or "negated:injury"; the model takes them as features. `signs` name the
    natures that a phrase points to. `text` is the normalised words with their punctuation, for the encoder.
    """

    words: list[str]
    cues: list[str]
    facts: dict[str, Finding]
    signs: Sequence[str] = ()
    text: str = ""
