"""A weapon, an injury or a time that a recording holds and the notes lack, where it changes the code."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import lru_cache
from typing import Literal

from callcode.model.decision.code_scores import CodeScorer, CodeScores
from callcode.model.decision.conflicts import Conflicts
from callcode.model.engine import MAX_NARRATIVE, Engine
from callcode.rules.findings import Evidence, Finding
from callcode.rules.profiles.profile import Outcome
from callcode.training.recordings.transcript import Transcript

Topic = Literal["weapon", "injury", "time"]
# The facts that make up each topic. The first must have been heard.
_FACTS: dict[Topic, tuple[str, ...]] = {
    "weapon": ("weapon", "weapon_kind", "weapon_use"),
    "injury": ("injury", "severity", "aid"),
    "time": ("minutes", "timing"),
}
# A fact that does not bind, such as a hammer in someone's hand, counts if the whole transcript gives the new
# code this probability.
_SUPPORTED = 0.3
# With no directive, the entered code must lose this much of its probability to what was heard.
_LOST = 0.75
_SENTENCE_WORDS = 20
_conflicts = lru_cache(maxsize=2)(Conflicts)


@dataclass(frozen=True)
class Omission:
    """`evidence` is in the transcript's text. `outcome` is what the call comes to with it.

    `possible` is true where the words leave the fact in doubt, as "he may have a gun" does.
    """

    topic: Topic
    evidence: Evidence = field(repr=False)
    outcome: Outcome
    possible: bool


def find_omission(
    engine: Engine,
    notes: str,
    code: str,
    transcript: Transcript,
    received_at: datetime | None = None,
    answers: Mapping[str, str] | None = None,
) -> Omission | None:
    """The gravest one. `code` is the entered code, and `answers` count as part of the notes."""
    if not transcript.text or code not in engine.scorer.table.position:
        return None
    noted = engine.score(notes, received_at, answers)
    spoken = engine.score(transcript.text[:MAX_NARRATIVE], received_at)
    heard, position, found = spoken.reading.facts, engine.scorer.table.position, []
    for topic, names in _FACTS.items():
        if not _was_heard(topic, heard) or _was_noted(topic, noted.findings):
            continue
        main = heard[names[0]]
        evidence = main.evidence[0]
        if engine.agency.profile:
            added = {name: heard[name] for name in names if name in heard}
            added[names[0]] = replace(main, binds=True, value=main.value if topic == "time" else "yes")
            outcome = _by_directive(engine.scorer, noted, code, added)
        else:
            outcome = _by_model(engine, notes, noted, code, transcript.quote(*evidence[:2], _SENTENCE_WORDS))
        if not outcome or outcome.code in (None, code):
            continue
        if main.binds or spoken.codes[position[outcome.code or ""]] >= _SUPPORTED:
            found.append(Omission(topic, evidence, outcome, main.value == "possible"))
    urgency = engine.agency.book.urgency
    return min(found, key=lambda one: urgency(one.outcome.code, one.outcome.priority), default=None)


def _was_heard(topic: Topic, facts: Mapping[str, Finding]) -> bool:
    found = facts.get(_FACTS[topic][0])
    return bool(found and found.evidence and (topic == "time" or found.value in ("yes", "possible")))


def _was_noted(topic: Topic, facts: Mapping[str, Finding]) -> bool:
    """Notes that deny a weapon or an injury lack it. Notes that say it is going on need no other time."""
    if topic == "time":
        return "minutes" in facts or ("timing" in facts and facts["timing"].value != "past")
    return topic in facts and facts[topic].value in ("yes", "possible")


def _by_directive(
    scorer: CodeScorer, noted: CodeScores, code: str, added: Mapping[str, Finding]
) -> Outcome | None:
    """What the directive gives instead, if it is the added facts that rule the code out."""
    scored = scorer.score(noted.reading, noted.estimate, noted.received_at, {**noted.findings, **added})
    conflict = _conflicts(scorer).find(scored, code)
    if conflict is None:
        return None
    if conflict.fact in added:
        return conflict.outcome
    # A conflict names one fact, which may be a noted one that counts against the code only beside these.
    is_new = _conflicts(scorer).find(noted, code) is None
    return (
        conflict.outcome if is_new and conflict.outcome.code != scorer.leading_outcome(noted).code else None
    )


def _by_model(engine: Engine, notes: str, noted: CodeScores, code: str, sentence: str) -> Outcome | None:
    """What an agency's own model makes of the notes with the sentence that was heard."""
    scored = engine.score(f"{sentence}\n{notes}"[:MAX_NARRATIVE], noted.received_at)
    at, outcome = engine.scorer.table.position[code], engine.scorer.leading_outcome(scored)
    changed = outcome.code and outcome.code != engine.scorer.leading_outcome(noted).code
    return outcome if changed and scored.codes[at] <= (1 - _LOST) * noted.codes[at] else None
