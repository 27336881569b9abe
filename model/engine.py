"""The hybrid decision: one narrative in, one suggestion out."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from callcode.model import reasons
from callcode.model.agency import Agency, History
from callcode.model.alternatives import choose_alternatives, hidden_urgent
from callcode.model.beliefs import answered
from callcode.model.consequences import Consequences
from callcode.model.danger import never_calmer
from callcode.model.path_table import NO_NATURE
from callcode.model.questions import Questioner
from callcode.model.starter import StarterModel
from callcode.model.suggestion import Suggestion, show_facts, unknown_facts
from callcode.model.weighing import Scales, Weighing
from callcode.rules.errors import InputError, LimitError
from callcode.rules.profile import Code, Path
from callcode.rules.reading import read
from callcode.rules.vocabulary import UNCODABLE, natures

MAX_NARRATIVE = 20_000
# Above the first chance that a text is uncodable it needs review; above the second it gets no code.
THIN_TEXT, NO_BASIS = 0.2, 0.95
_GROUP = 100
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
        self.scales = Scales(agency, starter, history)
        self._calibration = (history or starter).calibration
        self._questioner = Questioner(agency.book, self.scales.table)
        self._consequences = Consequences(agency.profile, self.scales.table)

    def suggest(
        self,
        narrative: str,
        received_at: datetime | str | None = None,
        answers: Mapping[str, str] | None = None,
    ) -> Suggestion:
        """`answers` maps facts to values, as `question_details` offers them, and overrides the text."""
        return self.decide(self.weigh(narrative, received_at, answers))

    def weigh(
        self,
        narrative: str,
        received_at: datetime | str | None = None,
        answers: Mapping[str, str] | None = None,
    ) -> Weighing:
        check_narrative(narrative)
        local = self.agency.local_time(received_at)
        weighing = self.scales.weigh(read(narrative, local), local, answered(answers) if answers else {})
        return never_calmer(self.agency.book, self.scales, narrative, local, weighing)

    def suggest_many(
        self, calls: Sequence[tuple[str, datetime | str | None]]
    ) -> list[Suggestion | InputError]:
        """For each narrative and its time, what `suggest` would return or raise.

        Each stage runs over a group of calls before the next starts, which the CPU's caches reward.
        """
        results: dict[int, Suggestion | InputError] = {}
        for first in range(0, len(calls), _GROUP):
            readings = {}
            for at, (narrative, received_at) in enumerate(calls[first : first + _GROUP], first):
                try:
                    check_narrative(narrative)
                    local = self.agency.local_time(received_at)
                    readings[at] = read(narrative, local), local
                except InputError as error:
                    results[at] = error
            weighings = {at: self.scales.weigh(*heard, {}) for at, heard in readings.items()}
            for at, weighing in weighings.items():
                results[at] = self.decide(
                    never_calmer(self.agency.book, self.scales, calls[at][0], readings[at][1], weighing)
                )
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

    def decide(self, weighing: Weighing) -> Suggestion:
        suggestion = self.no_suggestion(reasons.NOTHING_TO_CODE)
        if not weighing.reading.words:
            return suggestion
        book, table = self.agency.book, self.scales.table
        suggestion["facts"] = show_facts(weighing.findings, weighing.beliefs)
        if weighing.codes.item(-1) > NO_BASIS:
            suggestion["alternatives"] = choose_alternatives(book, table, weighing, None, 0.0, None)
            return suggestion

        leading = self.scales.leading_path(weighing)
        path, code = table.paths[leading], table.code_of.item(leading)
        outcome, entry = path.outcome, book.codes[table.codes[code]]
        confidence = self._calibration.confidence(weighing.codes.item(code))
        urgent = book.is_urgent(entry.code, outcome.priority)
        urgent_run = None if urgent else hidden_urgent(table, weighing)
        graver = None if urgent_run is None else table.run_outcome[urgent_run]
        alternatives = choose_alternatives(book, table, weighing, outcome, confidence, urgent_run)
        thin = weighing.codes.item(-1) > THIN_TEXT
        nature = path.nature or _NATURES[weighing.beliefs.natures.argmax()]
        follows = self._consequences.of(leading, nature, weighing.beliefs)
        questions = self._questioner.ask(leading, weighing.beliefs, weighing.given_nature)
        suggestion.update(
            code=entry.code,
            title=entry.title,
            priority=outcome.priority,
            confidence=round(confidence, 3),
            needs_review=confidence < self._calibration.review_below
            or outcome.review
            or thin
            or bool(graver),
            alternatives=alternatives,
            reasons=[
                *([reasons.NOTHING_TO_CODE] if thin else ()),
                *self._reasons(weighing, leading),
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

    def _reasons(self, weighing: Weighing, leading: int) -> list[str]:
        path: Path = self.scales.table.paths[leading]
        if path.nature == NO_NATURE:
            return [reasons.history_reason(path.outcome.code or "")]
        nature = self.scales.table.nature_of.item(leading)
        by_profile = weighing.beliefs.natures.item(nature) * weighing.given_nature.item(leading)
        if self.history and by_profile < weighing.paths.item(leading) / 10:
            first = reasons.history_reason(path.outcome.code or "")
        else:
            first = reasons.nature_reason(path.nature, self.starter.telling_words(weighing.reading, nature))
        return [first, *path.outcome.reasons, *reasons.estimate_reasons(path, weighing.beliefs)]


def _named(entry: Code | None) -> dict[str, str] | None:
    return {"code": entry.code, "title": entry.title} if entry else None
