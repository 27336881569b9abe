"""What a review says about one call."""

from dataclasses import dataclass, field
from typing import Literal, NotRequired, TypedDict

from callcode.training.exports.records import Call
from callcode.training.recordings.transcript import Moment
from callcode.training.store.qa_records import FinalCode

Kind = Literal["fact", "priority", "unknown_code", "model", "heard"]
# Every Kind, and the other reasons for a call to be in a queue, as the page and the report name them.
KIND_LABELS = {
    "too_low": "Priority too low",
    "fact": "Code contradicted",
    "heard": "Heard but not noted",
    "priority": "Priority changed",
    "unknown_code": "Code not in table",
    "model": "Model disagrees",
    "rule": "Found by rule",  # a queue that an earlier release saved does not say which rule
    "sample": "Random sample",
}
SAMPLE_REASON = "Random sample: check it like any other call."


class HeardAt(Moment):
    recording: str


class Span(TypedDict):
    """`text` is `narrative[start:end]`. `fact` is None for words that only point to a kind of incident.

    A fact that is only in a recording has an empty span, and `heard` says where to listen.
    """

    start: int
    end: int
    text: str
    fact: str | None
    heard: NotRequired[HeardAt]


@dataclass(frozen=True, slots=True)
class Concern:
    """One reason to review a call. `chance` is the probability of a miscode, going by this reason."""

    kind: Kind
    chance: float
    code: str | None
    priority: str | None
    reason: str = field(repr=False)
    evidence: tuple[Span, ...] = field(default=(), repr=False)


@dataclass(slots=True)
class ReviewedCall:
    """`concerns` are gravest first. `shortfall` is by how many levels the entered priority was too low.

    `likely` marks a likely miscode, `queued` a call chosen for its concerns, `sampled` one drawn at random.
    `rows` counts the rows that repeat the call, and `final` is its right code, if that is known by now.
    """

    call: Call
    concerns: list[Concern]
    likely: bool
    shortfall: int
    urgent: bool
    queued: bool = False
    sampled: bool = False
    rows: int = 1
    final: FinalCode | None = None

    @property
    def concern(self) -> Concern:
        return self.concerns[0]

    @property
    def too_low(self) -> bool:
        return self.likely and self.shortfall > 0

    @property
    def selected_by(self) -> str:
        ground = "model" if self.concern.kind == "model" else "rule"
        chosen = [name for name, applies in ((ground, self.queued), ("sample", self.sampled)) if applies]
        return "+".join(chosen) or self.call.selected_by or ""

    @property
    def kinds(self) -> list[str]:
        """Why the call is worth a reviewer's time, as keys of KIND_LABELS."""
        found = [concern.kind for concern in self.concerns] if self.likely or self.queued else []
        return [*["too_low"] * self.too_low, *dict.fromkeys(found), *["sample"] * self.sampled]

    @property
    def reason(self) -> str:
        if self.sampled and not self.queued and not self.likely:
            return SAMPLE_REASON
        low = ["Priority too low."] if self.too_low else []
        return " ".join([*low, *(concern.reason for concern in self.concerns)])

    @property
    def evidence(self) -> list[Span]:
        return [span for concern in self.concerns for span in concern.evidence]
