"""The rules as a spaCy pipeline component: `nlp.add_pipe("callcode")`."""

from datetime import datetime
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, Span

from callcode.rules.reading import read
from callcode.rules.vocabulary import facts

FACTS = "callcode"
CLAUSES = "callcode_clauses"


class FactFinder:
    """Adds a span for each piece of evidence to `doc.spans["callcode"]`, labelled with its fact.

    Clauses go to `doc.spans["callcode_clauses"]`, and sentences are set unless the pipeline already has.
    Clock times and dates are measured against `doc._.received_at`, an ISO date and time, if it is set.
    """

    def __init__(self) -> None:
        for name, getter in (("fact", _fact), ("value", _value), ("binding", _binding)):
            # spaCy refuses a name that another component has taken, and says which.
            if not Span.has_extension(name) or Span.get_extension(name)[2] is not getter:
                Span.set_extension(name, getter=getter)
        if not Doc.has_extension("received_at"):
            Doc.set_extension("received_at", default=None)

    def __call__(self, doc: Doc) -> Doc:
        received_at = doc._.received_at
        reading = read(
            doc.text, datetime.fromisoformat(received_at) if isinstance(received_at, str) else received_at
        )
        stated = {fact: found for fact, found in reading.facts.items() if _is_general(fact, found.value)}
        doc.user_data[FACTS] = {
            fact: {"value": finding.value or [finding.low, finding.high], "binding": finding.binds}
            for fact, finding in stated.items()
        }
        evidence = [(start, end, fact) for fact, found in stated.items() for start, end, _ in found.evidence]
        doc.spans[FACTS] = _spans(doc, sorted(evidence))
        doc.spans[CLAUSES] = _spans(doc, [(start, end, "") for start, end in reading.clauses])
        if not doc.has_annotation("SENT_START"):
            starts = {
                span.start for span in _spans(doc, [(start, end, "") for start, end in reading.sentences])
            }
            for token in doc:
                token.is_sent_start = token.i == 0 or token.i in starts
        return doc


def _is_general(fact: str, value: str) -> bool:
    """A "no" to a fact that only some natures read says nothing without the nature."""
    return value != "no" or facts()[fact].always


def _spans(doc: Doc, places: list[tuple[int, int, str]]) -> list[Span]:
    """Character spans widened to whole tokens, since a pipeline may cut where the rules do not."""
    spans = (doc.char_span(start, end, label, alignment_mode="expand") for start, end, label in places)
    return [span for span in spans if span]


def _finding(span: Span) -> dict[str, Any]:
    # spaCy stores an extension's value by position alone, and "knife" is evidence of two facts at once.
    finding: dict[str, Any] = span.doc.user_data.get(FACTS, {}).get(span.label_, {})
    return finding


def _fact(span: Span) -> str | None:
    return span.label_ if _finding(span) else None


def _value(span: Span) -> str | tuple[float, ...] | None:
    value = _finding(span).get("value")
    return value if value is None or isinstance(value, str) else tuple(value)


def _binding(span: Span) -> bool | None:
    return _finding(span).get("binding")


@Language.factory("callcode", assigns=["doc.spans", "token.is_sent_start"])
def make_component(nlp: Language, name: str) -> FactFinder:
    return FactFinder()
