"""Give every path a probability for one call, and choose the code that leads."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from callcode.model.agency import Agency, History
from callcode.model.decision.beliefs import Beliefs, apply_findings
from callcode.model.decision.harm import HarmTable
from callcode.model.decision.path_table import PathTable
from callcode.model.scoring.estimate import Estimate
from callcode.model.scoring.slots import Floats, total_by
from callcode.rules.findings import Finding, Reading
from callcode.rules.profiles.profile import Outcome
from callcode.rules.vocabulary import UNCODABLE, natures

_UNCODABLE = list(natures()).index(UNCODABLE)


@dataclass(slots=True)
class CodeScores:
    """`paths`, `runs` and `codes` are probabilities; `codes` has a last entry for "no code"."""

    reading: Reading
    received_at: datetime | None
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
    def __init__(self, agency: Agency, history: History | None) -> None:
        self._agency, self._history = agency, history
        self.table = PathTable(agency.book, agency.profile.paths if agency.profile else ())
        self._harm = HarmTable(agency.book, self.table)
        # A code that has left the profile since training joins "no code".
        last = len(self.table.codes)
        self._history_codes = np.array(
            [self.table.position.get(c, last) for c in history.codes] if history else []
        )

    def score(
        self,
        reading: Reading,
        estimate: Estimate,
        received_at: datetime | None,
        answers: Mapping[str, Finding],
    ) -> CodeScores:
        findings = _with_clock({**reading.facts, **answers}, self._agency, received_at)
        beliefs, table = apply_findings(estimate, reading, findings), self.table
        given_nature = table.given_nature(beliefs)
        paths = table.spread(beliefs.natures, given_nature)
        if not beliefs.injury_stated:
            table.without_upgrades(paths)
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
            reading, received_at, findings, estimate, beliefs, given_nature, paths, runs, table.by_code(runs)
        )

    def leading_path(self, scored: CodeScores) -> int:
        """The likeliest way to the code and priority with the least expected harm."""
        return self.table.likeliest_path(scored.paths, self._harm.best_run(scored.runs, scored.codes))

    def overruled_danger(self, scored: CodeScores) -> tuple[str, int] | None:
        """A weapon or injury that the text states and an answer denies, and the run that the text gives."""
        denied = [
            fact
            for fact in ("weapon", "injury")
            if (found := scored.reading.facts.get(fact))
            and found.binds
            and found.value == "yes" != scored.findings[fact].value
        ]
        if not denied:
            return None
        others = {fact: found for fact, found in scored.findings.items() if fact not in denied}
        by_text = self.score(scored.reading, scored.estimate, scored.received_at, others)
        return denied[0], self._harm.best_run(by_text.runs, by_text.codes)

    def leading_outcome(self, scored: CodeScores) -> Outcome:
        return self.table.paths[self.leading_path(scored)].outcome


def _with_clock(
    findings: dict[str, Finding], agency: Agency, received_at: datetime | None
) -> dict[str, Finding]:
    if received_at and agency.profile and agency.profile.night:
        findings["night"] = Finding("yes" if agency.profile.is_night(received_at) else "no", [])
    return findings
