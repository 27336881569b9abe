"""Weigh every path for one call, and choose the code that leads."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from callcode.model.agency import Agency, History
from callcode.model.decision.beliefs import Beliefs, Estimate, apply_findings, apply_signs
from callcode.model.decision.path_table import PathTable
from callcode.model.scoring.slots import Floats, total_by
from callcode.model.scoring.starter import StarterModel
from callcode.rules.findings import Finding, Reading
from callcode.rules.profiles.profile import Outcome
from callcode.rules.vocabulary import UNCODABLE, natures

# Missing an urgent call is the worst error, so an urgent code leads at this much less probability.
URGENT_FAVOR = 1.5
# Urgent readings often split their chance among several codes. At this total, the best of them leads.
URGENT_TOGETHER = 0.4
_UNCODABLE = list(natures()).index(UNCODABLE)


@dataclass(slots=True)
class CodeScores:
    """`paths`, `runs` and `codes` are probabilities; `codes` has a last entry for "no code"."""

    reading: Reading
    findings: Mapping[str, Finding]
    estimate: Estimate
    beliefs: Beliefs
    given_nature: Floats
    paths: Floats
    runs: Floats
    codes: Floats

    @property
    def uncodable(self) -> float:
        """The starter model's chance that the text does not say what happened."""
        return float(self.estimate.natures[_UNCODABLE])


class CodeScorer:
    def __init__(self, agency: Agency, starter: StarterModel, history: History | None) -> None:
        self._agency, self._starter, self._history = agency, starter, history
        self.table = PathTable(agency.book, agency.profile.paths if agency.profile else ())
        self._favor = 1 + (URGENT_FAVOR - 1) * self.table.run_urgent
        # A code that has left the profile since training joins "no code".
        last = len(self.table.codes)
        self._history_codes = np.array(
            [self.table.position.get(c, last) for c in history.codes] if history else []
        )

    def score(
        self, reading: Reading, received_at: datetime | None, answers: Mapping[str, Finding]
    ) -> CodeScores:
        findings = _with_clock({**reading.facts, **answers}, self._agency, received_at)
        estimate = self._starter.predict(reading)
        beliefs = apply_findings(apply_signs(estimate, reading.signs), findings)
        table = self.table
        given_nature = table.given_nature(beliefs)
        paths = table.spread(beliefs.natures, given_nature)
        if history := self._history:
            learned = history.predict(reading, estimate, received_at)
            meant = total_by(self._history_codes, learned, len(table.codes) + 1).take(table.code_of)
            if self._agency.profile:
                meant = table.enforce(
                    meant * table.given_code(estimate.natures, beliefs), beliefs, given_nature
                )
                paths = history.profile_weight * paths + (1 - history.profile_weight) * meant
            else:
                paths = meant
        runs = table.by_run(paths)
        return CodeScores(
            reading, findings, estimate, beliefs, given_nature, paths, runs, table.by_code(runs)
        )

    def leading_path(self, scored: CodeScores) -> int:
        """The likeliest code, its likeliest priority, and the likeliest way to both."""
        table, favored = self.table, scored.runs * self._favor
        urgent = scored.runs.dot(table.run_urgent)
        if urgent >= URGENT_TOGETHER and self._agency.profile:
            favored *= table.run_urgent
        run = table.likeliest_run(favored, int(table.by_code(favored)[:-1].argmax()))
        return table.likeliest_path(scored.paths, run)

    def leading_outcome(self, scored: CodeScores) -> Outcome:
        return self.table.paths[self.leading_path(scored)].outcome


def _with_clock(
    findings: dict[str, Finding], agency: Agency, received_at: datetime | None
) -> dict[str, Finding]:
    if received_at and agency.profile and agency.profile.night:
        findings["night"] = Finding("yes" if agency.profile.is_night(received_at) else "no", [])
    return findings
