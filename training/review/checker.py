"""Judge one call: by the directive where there is one, and by the model."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from callcode.model.decision.beliefs import answered
from callcode.model.decision.code_scores import CodeScores
from callcode.rules.errors import InputError
from callcode.rules.findings import Reading
from callcode.rules.vocabulary import UNCODABLE, natures
from callcode.training.exports.records import Call
from callcode.training.history.calls import LabelledCall
from callcode.training.review.directive import Directive, titled
from callcode.training.review.ranking import miscode_chance
from callcode.training.review.reference import LabelScore, Reference
from callcode.training.review.results import Concern, ReviewedCall, Span

# A model finding is worth a look from this chance of a miscode and this confidence in another code. A model
# that learned from the agency's calls has learned their miscodes too, so it understates the chance.
_STARTER_CUTOFFS, _LEARNED_CUTOFFS = (0.35, 0.6), (0.25, 0.35)
# Cutoffs on the chance that a text is uncodable. They do not apply where a model of the agency's own calls
# has a confidence of _SURE.
_NO_FINDING_FROM, _UNRANKED_FROM, _SURE = 0.5, 0.8, 0.8
# A code that the profile describes counts as having this many more calls.
_PROFILE_CALLS = 50
_SMOOTHING_CALLS = 20
_UNCODABLE = list(natures()).index(UNCODABLE)


class CallChecker:
    def __init__(self, reference: Reference, calls: Sequence[Call]) -> None:
        self._reference, self._book, engine = reference, reference.book, reference.engine
        profile = engine.agency.profile if engine else None
        self._directive = Directive(profile, engine.scorer, calls) if engine and profile else None
        self.notes = self._directive.notes if self._directive else []
        counts = Counter(call.code or "" for call in calls)
        if reference.label_scores is None:
            counts += reference.calls_by_code
        total = counts.total() + _SMOOTHING_CALLS
        self._shares = {code: count / total for code, count in counts.items()}

    def entry(
        self,
        call: Call,
        text: LabelledCall,
        label_score: LabelScore | None,
        answers: Mapping[str, str],
        heard: Concern | None = None,
    ) -> ReviewedCall:
        """`text` is the call as a model may see it, and `answers` are what the call taker added to it.

        `heard` is what its recording holds and its notes lack.
        """
        engine, directive = self._reference.engine, self._directive
        narrative = text.narrative if any(map(str.isalnum, text.narrative)) else "-"
        scored = engine.score(narrative, text.received_at) if engine else None
        trusted = _trusted(answers, scored.reading) if scored else {}
        decisive = False
        if engine and scored and trusted:
            unanswered, scored = scored, engine.score(narrative, text.received_at, trusted)
            decisive = bool(unanswered.codes.argmax() != scored.codes.argmax())
        # Cross-validation saw the text alone. It cannot judge a call whose answers decide the code, and
        # on another answered call the lesser doubt prevails.
        model, likely = self._by_model(call, text, scored, None if decisive else label_score)
        if trusted and label_score and not decisive:
            informed = self._by_model(call, text, scored, None)
            model, likely = min((model, likely), informed, key=lambda doubt: (doubt[1], doubt[0].chance))
        concerns = []
        if directive and scored:
            by_rule = (
                directive.unknown_code(call, model.code, model.priority),
                directive.contradicted(call, scored) if model.code else None,
                directive.changed_priority(call, scored),
            )
            concerns = [concern for concern in by_rule if concern]
        if heard:
            concerns.insert(0, heard)
        if not concerns or (likely and concerns[0].kind == "priority"):
            concerns.insert(0, model)
        likely = likely or concerns[0] is not model
        if answers:
            told = ", ".join(f"{fact.replace('_', ' ')}: {value}" for fact, value in answers.items())
            concerns[-1] = replace(
                concerns[-1], reason=f"{concerns[-1].reason} The call taker answered {told}."
            )
        return ReviewedCall(call, concerns, likely, *self._shortfall(call, concerns))

    def with_evidence(self, concern: Concern, narrative: str) -> Concern:
        """The concern. If it is the model's, the words that count most toward the nature are its evidence."""
        if concern.kind != "model" or concern.code is None:
            return concern
        starter = self._reference.starter
        reading = starter.reader.read(narrative)
        nature = int(starter.predict(reading).natures.argmax())
        words = starter.linear.top_words(reading, nature) if reading.words and nature != _UNCODABLE else []
        found = filter(None, (re.search(rf"\b{re.escape(word)}\b", narrative, re.I) for word in words))
        spans = (Span(start=one.start(), end=one.end(), text=one[0], fact=None) for one in found)
        return replace(concern, evidence=tuple(sorted(spans, key=lambda span: span["start"])))

    def _by_model(
        self, call: Call, text: LabelledCall, scored: CodeScores | None, label_score: LabelScore | None
    ) -> tuple[Concern, bool]:
        """The model's concern about the entered code, and whether it is strong enough to queue."""
        code, engine = call.code or "", self._reference.engine
        lead = engine.scorer.leading_outcome(scored) if engine and scored else None
        if label_score is None and engine and scored and lead and lead.code:
            position = engine.scorer.table.position
            support = scored.codes.item(position[code]) if code in position else 0.0
            label_score = LabelScore(support, lead.code, scored.codes.item(position[lead.code]))
        if label_score is None:
            return Concern("model", 0, None, None, "No model could judge this call."), False
        uncodable = self._uncodable_chance(text, scored, label_score)
        if uncodable >= _UNRANKED_FROM:
            return Concern("model", 0, None, None, "The text says too little to judge the code."), False

        support, share, examples = (
            label_score.support,
            self._shares[code],
            self._reference.calls_by_code[code],
        )
        if self._directive and scored:
            support += self._directive.conflicts.twin_weight(scored, code) + uncodable * share
            examples += _PROFILE_CALLS * bool(self._directive.conflicts.priorities(code))
        chance = miscode_chance(support, share, examples)
        least_chance, least_confidence = (
            _LEARNED_CUTOFFS if self._reference.calls_by_code else _STARTER_CUTOFFS
        )
        clear = label_score.confidence >= least_confidence and uncodable < _NO_FINDING_FROM
        likely = chance >= least_chance and clear and label_score.code != code
        best = self._book.codes[label_score.code]
        reason = f"The text reads as {titled(best)}, at {_percent(label_score.confidence)}"
        if label_score.code != code:
            reason += f"; {code} gets {_percent(support)}"
        priority = lead.priority if lead and lead.code == best.code else best.priority
        return Concern(
            "model", chance, best.code, priority, f"{'' if likely else 'Weak doubt. '}{reason}."
        ), likely

    def _uncodable_chance(
        self, text: LabelledCall, scored: CodeScores | None, label_score: LabelScore
    ) -> float:
        reading = scored.reading if scored else self._reference.starter.reader.read(text.narrative)
        if not reading.words:
            return 1
        if self._reference.calls_by_code and label_score.confidence >= _SURE:
            return 0
        estimate = scored.estimate if scored else self._reference.starter.predict(reading)
        return estimate.natures.item(_UNCODABLE)

    def _shortfall(self, call: Call, concerns: Sequence[Concern]) -> tuple[int, bool]:
        """By how many levels the entered priority falls short, and whether the call was urgent."""
        book = self._book
        gravest = min(concerns, key=lambda concern: book.urgency(concern.code, concern.priority))
        urgent = book.is_urgent(gravest.code, gravest.priority)
        priority = self._directive.priority(call) if self._directive else call.priority
        entered = book.urgency(call.code, priority)
        if entered == len(book.levels):
            return 0, urgent
        return max(entered - book.urgency(gravest.code, gravest.priority), 0), urgent


def _trusted(answers: Mapping[str, str], reading: Reading) -> dict[str, str]:
    """The answers to judge by. One that denies a stated weapon or injury is what a reviewer should see."""
    trusted = {}
    for fact, value in answers.items():
        stated = reading.facts.get(fact)
        if (
            fact in ("weapon", "injury")
            and value == "no"
            and stated
            and stated.binds
            and stated.value == "yes"
        ):
            continue
        with suppress(InputError):  # a later release may no longer ask this
            answered({fact: value})
            trusted[fact] = value
    return trusted


def _percent(share: float) -> str:
    return "under 1%" if share < 0.01 else "over 99%" if share > 0.99 else f"{share:.0%}"
