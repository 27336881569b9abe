"""The hybrid decision: one narrative in, one suggestion out."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import lru_cache

from callcode.model.agency import Agency, History
from callcode.model.decision.beliefs import answered
from callcode.model.decision.code_scores import CodeScorer, CodeScores
from callcode.model.decision.danger_clauses import with_rest_of_call
from callcode.model.decision.path_table import NO_NATURE
from callcode.model.explain import reasons
from callcode.model.explain.alternatives import choose_alternatives, hidden_urgent
from callcode.model.explain.consequences import Consequences
from callcode.model.explain.questions import QuestionPicker
from callcode.model.glossary_suggestion import suggest_from_glossary
from callcode.model.scoring.starter import StarterModel
from callcode.model.suggestion import Suggestion, show_facts, unknown_facts
from callcode.rules.errors import InputError, LimitError
from callcode.rules.findings import Reading
from callcode.rules.profiles.profile import Code, Path
from callcode.rules.vocabulary import UNCODABLE, natures

MAX_NARRATIVE = 20_000
# Above the first chance that a text is uncodable it needs review; above the second it gets no code.
THIN_TEXT, NO_BASIS = 0.2, 0.95
# The chance that a row drafted from a code list has the agency's own code, and that a doubtful one has.
DRAFTED_ROW, DOUBTFUL_ROW = 0.85, 0.4
_GROUP = 100
_REMEMBERED = 20_000
_NATURES = list(natures())


def check_narrative(narrative: str) -> None:
    if not isinstance(narrative, str) or not narrative.strip():
        raise InputError("The narrative is empty.")
    if len(narrative) > MAX_NARRATIVE:
        raise LimitError(f"The narrative has {len(narrative):,} characters; the limit is {MAX_NARRATIVE:,}.")


class Engine:
    """Suggests codes for one agency. Safe to share between threads."""

    def __init__(self, agency: Agency, starter: StarterModel, history: History | None, version: str) -> None:
        self.agency, self.starter, self.history, self.version = agency, starter, history, version
        self.scorer = CodeScorer(agency, history)
        self._calibration = (history or starter).calibration
        self._is_untried_draft = bool(agency.profile and agency.profile.is_draft and not history)
        self._question_picker = QuestionPicker(agency.book, self.scorer.table)
        self._path_reasons = lru_cache(_REMEMBERED)(
            lambda path, stated: reasons.path_reasons(self.scorer.table.paths[path], stated)
        )
        self._consequences = Consequences(agency.profile, self.scorer.table)

    def suggest(
        self,
        narrative: str,
        received_at: datetime | str | None = None,
        answers: Mapping[str, str] | None = None,
    ) -> Suggestion:
        """`answers` maps facts to values, as `question_details` offers them, and overrides the text."""
        return self.decide(self.score(narrative, received_at, answers))

    def score(
        self,
        narrative: str,
        received_at: datetime | str | None = None,
        answers: Mapping[str, str] | None = None,
    ) -> CodeScores:
        check_narrative(narrative)
        local = self.agency.local_time(received_at)
        given = answered(answers) if answers else {}
        reading = self.starter.reader.read(narrative, local)
        estimate = with_rest_of_call(self.starter, reading, self.starter.predict(reading))
        return self.scorer.score(reading, estimate, local, given)

    def suggest_many(
        self, calls: Sequence[tuple[str, datetime | str | None]], threads: int = 1
    ) -> list[Suggestion | InputError]:
        """For each narrative and its time, what `suggest` would return or raise.

        Each stage runs over a group of calls before the next starts, which the CPU's caches reward.
        The encoder's stage is shared among `threads`.
        """
        results: dict[int, Suggestion | InputError] = {}
        for first in range(0, len(calls), _GROUP):
            readings = {}
            for at, (narrative, received_at) in enumerate(calls[first : first + _GROUP], first):
                try:
                    check_narrative(narrative)
                    local = self.agency.local_time(received_at)
                    readings[at] = self.starter.reader.read(narrative, local), local
                except InputError as error:
                    results[at] = error
            estimates = self.starter.predict_many([reading for reading, _ in readings.values()], threads)
            all_scored = [
                self.scorer.score(reading, with_rest_of_call(self.starter, reading, estimate), local, {})
                for (reading, local), estimate in zip(readings.values(), estimates, strict=True)
            ]
            results.update(zip(readings, map(self.decide, all_scored), strict=True))
        return [results[at] for at in range(len(calls))]

    def no_suggestion(self, reason: str) -> Suggestion:
        return Suggestion(
            agency=self.agency.name,
            code=None,
            title=None,
            priority=None,
            confidence=0.0,
            needs_review=True,
            alternatives=[],
            facts=unknown_facts(),
            reasons=[reason],
            questions=[],
            advisories=[],
            model_version=self.version,
            nature=UNCODABLE,
            urgent=False,
            question_details=[],
            priority_details={},
            code_details={},
            itr=None,
            apco=None,
        )

    def decide(self, scored: CodeScores) -> Suggestion:
        suggestion = self.no_suggestion(reasons.NOTHING_TO_CODE)
        if language := self._unread_language(scored.reading):
            if coded := suggest_from_glossary(scored, language, self.starter, self.scorer, self.decide):
                return coded
            suggestion["reasons"] = [reasons.language_reason(language)]
            suggestion["advisories"] = [reasons.interpreter_advisory(language)]
            return suggestion
        if not scored.reading.words:
            return suggestion
        book, table = self.agency.book, self.scorer.table
        suggestion["facts"] = show_facts(scored.findings, scored.beliefs)
        if scored.codes.item(-1) > NO_BASIS:
            suggestion["alternatives"] = choose_alternatives(book, table, scored, None, 0.0)
            return suggestion

        leading = self.scorer.leading_path(scored)
        path, code = table.paths[leading], table.code_of.item(leading)
        outcome, entry = path.outcome, book.codes[table.codes[code]]
        confidence = self._calibration.confidence(scored.codes.item(code))
        if self._is_untried_draft:
            confidence *= DOUBTFUL_ROW if outcome.review else DRAFTED_ROW
        urgent = book.is_urgent(entry.code, outcome.priority)
        urgent_run = None if urgent else hidden_urgent(table, scored)
        graver = None if urgent_run is None else table.run_outcome[urgent_run]
        overruled, by_text = self.scorer.overruled_danger(scored) or (None, None)
        alternatives = choose_alternatives(book, table, scored, outcome, confidence, urgent_run, by_text)
        thin = scored.codes.item(-1) > THIN_TEXT
        nature = path.nature or _NATURES[scored.beliefs.natures.argmax()]
        follows = self._consequences.of(leading, nature, scored.beliefs)
        questions = self._question_picker.ask(leading, scored.beliefs, scored.given_nature)
        suggestion.update(
            code=entry.code,
            title=entry.title,
            priority=outcome.priority,
            confidence=round(confidence, 3),
            needs_review=confidence < self._calibration.review_below
            or outcome.review
            or thin
            or bool(graver or overruled),
            alternatives=alternatives,
            reasons=[
                *(
                    [reasons.overruled_reason(overruled, scored.reading.facts[overruled])]
                    if overruled
                    else ()
                ),
                *([reasons.NOTHING_TO_CODE] if thin else ()),
                *self._reasons(scored, leading),
                *([reasons.urgent_reason(graver)] if graver else ()),
            ],
            questions=[question["text"] for question in questions],
            advisories=list(follows.advisories),
            nature=nature,
            urgent=urgent,
            question_details=questions,
            priority_details=dict(book.priority_details(outcome.priority)),
            code_details=dict(entry.details),
            itr=_named(follows.itr),
            apco=_named(follows.apco),
        )
        return suggestion

    def _unread_language(self, reading: Reading) -> str | None:
        """The text's language, if it is neither the starter's nor one that the agency's own calls taught."""
        if reading.language and self.history and self.history.knows(reading.words):
            return None
        return reading.language

    def _reasons(self, scored: CodeScores, leading: int) -> list[str]:
        path: Path = self.scorer.table.paths[leading]
        if path.nature == NO_NATURE:
            return [reasons.history_reason(path.outcome.code or "")]
        nature = self.scorer.table.nature_of.item(leading)
        by_profile = scored.beliefs.natures.item(nature) * scored.given_nature.item(leading)
        if self.history and by_profile < scored.paths.item(leading) / 10:
            first = reasons.history_reason(path.outcome.code or "")
        else:
            first = reasons.nature_reason(path.nature, self.starter.linear.top_words(scored.reading, nature))
        return [first, *self._path_reasons(leading, tuple(scored.beliefs.bound))]


def _named(entry: Code | None) -> dict[str, str] | None:
    return {"code": entry.code, "title": entry.title} if entry else None
