"""What the rules found in one narrative."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from callcode.rules.text.text import Text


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

    `words` are normalised and hold no name and no description of race or religion. `cues` name what the
    rules noticed, such as "weapon:gun", "negated:injury" or "cold"; the model takes them as features.
    `signs` name the natures that a phrase points to. `text` is the normalised words with their punctuation,
    for the encoder. `language` is the English name of a language that callcode cannot read, or "unknown"
    if it cannot be named. It is None for English, Spanish, a mix with either, and when in doubt.
    """

    words: list[str]
    cues: list[str]
    facts: dict[str, Finding]
    signs: Sequence[str] = ()
    text: str = ""
    language: str | None = None
    source: "Text | None" = field(default=None, repr=False, compare=False)

    @property
    def sentences(self) -> list[tuple[int, int]]:
        """Start and end of each sentence in the narrative as it was sent. Worked out on first use."""
        return self.source.characters(self.source.division().sentences) if self.source else []

    @property
    def clauses(self) -> list[tuple[int, int]]:
        """The same for clauses, which divide the sentences."""
        return self.source.characters(self.source.division().clauses) if self.source else []
