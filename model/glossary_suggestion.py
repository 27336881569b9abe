"""A code for a call in another language, from the few words of it that the glossary recognises."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from callcode.model.decision.code_scores import CodeScorer, CodeScores
from callcode.model.explain import reasons
from callcode.model.scoring.starter import StarterModel
from callcode.model.suggestion import Suggestion, show_facts
from callcode.rules.findings import Finding
from callcode.rules.reading import read
from callcode.rules.text.glossary import recognise

MOST_CONFIDENCE = 0.5


def suggest_from_glossary(
    scored: CodeScores,
    language: str,
    starter: StarterModel,
    scorer: CodeScorer,
    decide: Callable[[CodeScores], Suggestion],
) -> Suggestion | None:
    """The suggestion for the English of the recognised words, or None if they name no incident to code."""
    source = scored.reading.source
    terms = recognise(source.narrative, language) if source else []
    if not any(term.incident for term in terms):
        return None
    reading = replace(read(" ".join(term.english for term in terms), scored.received_at), language=None)
    answers = _not_from_text(scored)
    english = scorer.score(reading, starter.predict(reading), scored.received_at, answers)
    suggestion = decide(english)
    if suggestion.code is None:
        return None
    confidence = min(suggestion.confidence, MOST_CONFIDENCE)
    for alternative in suggestion.alternatives:
        alternative["confidence"] = min(alternative["confidence"], confidence)
    # The English is not the caller's, so nothing may quote it or give it as stated.
    suggestion.update(
        confidence=confidence,
        needs_review=True,
        facts=show_facts(answers, english.beliefs),
        reasons=[reasons.glossary_reason(language, terms)],
        advisories=[
            reasons.interpreter_advisory(language),
            *map(reasons.if_confirmed, suggestion.advisories),
        ],
    )
    return suggestion


def _not_from_text(scored: CodeScores) -> Mapping[str, Finding]:
    """The call taker's answers and what the clock settles."""
    stated = scored.reading.facts
    return {fact: found for fact, found in scored.findings.items() if found is not stated.get(fact)}
