"""Judge one call: by the directive where there is one, and by the model."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from callcode.model.weighing import Weighing
from callcode.rules.reading import read
from callcode.rules.vocabulary import UNCODABLE, natures
from callcode.training.exports.records import Call
from callcode.training.history_calls import LabelledCall
from callcode.training.review.directive import Directive, titled
from callcode.training.review.entries import Doubt, Entry, Span
from callcode.training.review.panel import Opinion, Panel
from callcode.training.review.ranking import miscode_chance

# A model finding is worth a look from this chance of a miscode and this confidence in another code. A model
# that learned from the agency's calls has learned their miscodes too, so it understates the chance.
_STARTER_BAR, _LEARNED_BAR = (0.5, 0.6), (0.25, 0.35)
# At the first chance that a text says nothing it gives no finding, and at the second it is not ranked,
# unless the agency's own calls make its code sure.
_THIN, _BLANK, _SURE = 0.5, 0.8, 0.8
# A code that the profile describes is known as well as one with this many calls.
_DESCRIBED = 50
_SPARE_CODES = 20
_UNCODABLE = list(natures()).index(UNCODABLE)


class Judge:
    def __init__(self, panel: Panel, calls: Sequence[Call]) -> None:
        self._panel, self._book, engine = panel, panel.book, panel.engine
        profile = engine.agency.profile if engine else None
        self._directive = Directive(profile, engine.scales, calls) if engine and profile else None
        self.notes = self._directive.notes if self._directive else []
        counts = Counter(call.code or "" for call in calls)
        if panel.opinions is None:
            counts += panel.taught
        total = counts.total() + _SPARE_CODES
        self._shares = {code: count / total for code, count in counts.items()}

    def entry(self, call: Call, text: LabelledCall, opinion: Opinion | None) -> Entry:
        """`text` is the call as a model may see it."""
        engine, directive = self._panel.engine, self._directive
        readable = any(map(str.isalnum, text.narrative))
        weighing = engine.weigh(text.narrative if readable else "-", text.received_at) if engine else None
        model, likely = self._by_model(call, text, weighing, opinion)
        doubts = []
        if directive and weighing:
            by_rule = (
                directive.unknown_code(call, model.code, model.priority),
                directive.contradicted(call, weighing) if model.code else None,
                directive.changed_priority(call, weighing),
            )
            doubts = [doubt for doubt in by_rule if doubt]
        if not doubts or (likely and doubts[0].kind == "priority"):
            doubts.insert(0, model)
        likely = likely or doubts[0] is not model
        return Entry(call, doubts, likely, *self._shortfall(call, doubts))

    def with_pointing_words(self, doubt: Doubt, narrative: str) -> Doubt:
        """A model's doubt, with the words that say most about the kind of incident as its evidence."""
        if doubt.kind != "model" or doubt.code is None:
            return doubt
        starter, reading = self._panel.starter, read(narrative)
        nature = int(starter.predict(reading).natures.argmax())
        words = starter.telling_words(reading, nature) if reading.words and nature != _UNCODABLE else []
        found = filter(None, (re.search(rf"\b{re.escape(word)}\b", narrative, re.I) for word in words))
        spans = (Span(start=one.start(), end=one.end(), text=one[0], fact=None) for one in found)
        return replace(doubt, evidence=tuple(sorted(spans, key=lambda span: span["start"])))

    def _by_model(
        self, call: Call, text: LabelledCall, weighing: Weighing | None, opinion: Opinion | None
    ) -> tuple[Doubt, bool]:
        """The model's doubt, however slight, and whether it is worth a look."""
        code, engine = call.code or "", self._panel.engine
        lead = engine.scales.leading_outcome(weighing) if engine and weighing else None
        if opinion is None and engine and weighing and lead and lead.code:
            position = engine.scales.table.position
            support = weighing.codes.item(position[code]) if code in position else 0.0
            opinion = Opinion(support, lead.code, weighing.codes.item(position[lead.code]))
        if opinion is None:
            return Doubt("model", 0, None, None, "No model could judge this call."), False
        thinness = self._thinness(text, weighing, opinion)
        if thinness >= _BLANK:
            return Doubt("model", 0, None, None, "The text says too little to judge the code."), False

        support, share, examples = opinion.support, self._shares[code], self._panel.taught[code]
        if self._directive and weighing:
            support += self._directive.conflicts.twin_weight(weighing, code) + thinness * share
            examples += _DESCRIBED * bool(self._directive.conflicts.priorities(code))
        chance = miscode_chance(support, share, examples)
        least_chance, least_confidence = _LEARNED_BAR if self._panel.taught else _STARTER_BAR
        clear = opinion.confidence >= least_confidence and thinness < _THIN
        likely = chance >= least_chance and clear and opinion.code != code
        best = self._book.codes[opinion.code]
        reason = f"The text reads as {titled(best)}, at {_percent(opinion.confidence)}"
        if opinion.code != code:
            reason += f"; {code} gets {_percent(support)}"
        priority = lead.priority if lead and lead.code == best.code else best.priority
        return Doubt(
            "model", chance, best.code, priority, f"{'' if likely else 'Weak doubt. '}{reason}."
        ), likely

    def _thinness(self, text: LabelledCall, weighing: Weighing | None, opinion: Opinion) -> float:
        reading = weighing.reading if weighing else read(text.narrative)
        if not reading.words:
            return 1
        if self._panel.taught and opinion.confidence >= _SURE:
            return 0
        estimate = weighing.estimate if weighing else self._panel.starter.predict(reading)
        return estimate.natures.item(_UNCODABLE)

    def _shortfall(self, call: Call, doubts: Sequence[Doubt]) -> tuple[int, bool]:
        """By how many levels the entered priority falls short, and whether the call was urgent."""
        book = self._book
        gravest = min(doubts, key=lambda doubt: book.urgency(doubt.code, doubt.priority))
        urgent = book.is_urgent(gravest.code, gravest.priority)
        priority = self._directive.priority(call) if self._directive else call.priority
        entered = book.urgency(call.code, priority)
        if entered == len(book.levels):
            return 0, urgent
        return max(entered - book.urgency(gravest.code, gravest.priority), 0), urgent


def _percent(share: float) -> str:
    return "under 1%" if share < 0.01 else "over 99%" if share > 0.99 else f"{share:.0%}"
