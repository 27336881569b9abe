"""Fit an agency's next model: afresh, or as an update of the current one if its calls were purged."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Self

import numpy as np

from callcode.model.decision.code_scores import CodeScores
from callcode.model.engine import Engine
from callcode.model.scoring.history import HistoryModel
from callcode.model.scoring.slots import Indices
from callcode.training.agencies import history_engine
from callcode.training.history.calls import EncodedCalls
from callcode.training.history.fit import Prediction, Settings, choose_settings, fit_model
from callcode.training.history.repeats import split_folds, without_repeats_of
from callcode.training.history.tuning import choose_calibration
from callcode.training.history.update import BaseModel, update_model
from callcode.training.progress import Progress, no_progress

_FOLDS = 3
_MOST_CALIBRATED_ON = 3000


@dataclass(frozen=True)
class Trainer:
    """Fits models on any rows of `calls`, with one choice of `settings`. With a `base`, it updates that."""

    agency: str
    calls: EncodedCalls
    base: BaseModel | None
    settings: Settings

    @classmethod
    def tuned(
        cls, agency: str, calls: EncodedCalls, base: BaseModel | None, rows: Indices, advance: Progress
    ) -> Self:
        """A trainer whose settings were chosen on `rows`, given oldest first."""
        if base is None:
            return cls(agency, calls, None, choose_settings(calls, rows, advance))
        old, tested = base.history, rows[~base.learned[rows]][-_MOST_CALIBRATED_ON:]
        codes = list(calls.profile.codes) if calls.profile else sorted({*old.codes, *calls.labels})
        held_out = Prediction(codes, np.zeros((len(tested), len(codes)), np.float32))
        settings = Settings(np.zeros(0), old.profile_weight, old.calibration, tested, held_out)
        column, place = (
            {code: at for at, code in enumerate(codes)},
            {row: at for at, row in enumerate(tested)},
        )
        for row, engine, scored in cls(agency, calls, base, settings).cross_validate(rows, [tested], advance):
            columns = [column[code] for code in engine.scorer.table.codes]
            held_out.probabilities[place[row], columns] = scored.codes[:-1]
        if not len(tested):
            return cls(agency, calls, base, settings)
        truth = np.array([column[calls.examples[row].code] for row in tested])
        calibration = choose_calibration(held_out.probabilities, truth, old.calibration)
        return cls(
            agency, calls, base, Settings(np.zeros(0), old.profile_weight, calibration, tested, held_out)
        )

    def retuned(self, rows: Indices, advance: Progress) -> Self:
        return self.tuned(self.agency, self.calls, self.base, rows, advance)

    def fit(self, rows: Indices, advance: Progress = no_progress) -> HistoryModel:
        if self.base:
            return update_model(self.calls, rows, self.base, self.settings.calibration)
        return fit_model(self.calls, rows, self.settings, advance)

    def engine(self, history: HistoryModel) -> Engine:
        return history_engine(self.agency, self.calls.starter, history, "")

    def cross_validate(
        self, rows: Indices, tested: Sequence[Indices], advance: Progress
    ) -> Iterator[tuple[int, Engine, CodeScores]]:
        """Each tested row, a model fitted on `rows` without it or its repeats, and that model's scores.

        Each of the sets in `tested` is spread over all the folds.
        """
        calls = self.calls
        parts = zip_longest(*(split_folds(some, calls.groups, _FOLDS) for some in tested), fillvalue=rows[:0])
        folds = list(map(np.concatenate, parts))
        for done, held in enumerate(folds, 1):
            fitted = without_repeats_of(rows, held, calls.groups)
            engine = self.engine(self.fit(fitted if len(fitted) or self.base else rows))
            for row in held.tolist():
                scored = engine.scorer.score(calls.readings[row], calls.estimates[row], calls.times[row], {})
                yield row, engine, scored
            advance(done / len(folds))
