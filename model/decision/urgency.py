"""Word of a weapon or an injury never makes a clear call less urgent.

The model reads "she is bleeding" as a medical call, which can drown the robbery it was added to. So a
call is also weighed without the clauses that state the danger, and the more urgent reading is kept.
"""

import re
from dataclasses import replace
from datetime import datetime

from callcode.model.decision.code_scores import CodeScorer, CodeScores
from callcode.rules.profiles.profile import CodeBook
from callcode.rules.reading import read

# How sure the rest of the narrative must be of its nature. A remnant that says little proves nothing.
CLEAR = 0.6
_CLAUSE = re.compile(r"[^.,;!?/\n]+")


def _without_danger(narrative: str, scored: CodeScores) -> str:
    bound = scored.beliefs.bound
    spans = [
        span
        for fact in ("weapon", "injury")
        if fact in bound and bound[fact].value == "yes"
        for span in bound[fact].evidence
    ]
    if not spans:
        return ""

    def keep(clause: re.Match[str]) -> str:
        return (
            "" if any(start < clause.end() and clause.start() < end for start, end, _ in spans) else clause[0]
        )

    return _CLAUSE.sub(keep, narrative)


def keep_more_urgent(
    book: CodeBook, scorer: CodeScorer, narrative: str, received_at: datetime | None, scored: CodeScores
) -> CodeScores:
    rest = _without_danger(narrative, scored)
    if not book.levels or not any(map(str.isalpha, rest)):
        return scored
    first = scorer.leading_outcome(scored)
    if book.is_urgent(first.code, first.priority):
        return scored
    other = scorer.score(replace(read(rest, received_at), facts={}), received_at, scored.findings)
    if other.beliefs.natures.max() < CLEAR or other.uncodable >= CLEAR:
        return scored
    second = scorer.leading_outcome(other)
    graver = book.urgency(second.code, second.priority) < book.urgency(first.code, first.priority)
    return other if graver else scored
