"""How often the retraining gate promotes honest and scrambled batches of corrections, as a Markdown table.

    python benchmarks/gate.py DATA [--draws 7] [--other-draws 1] [--seed 0]

DATA holds a folder for each agency, with a train.csv. A model is fitted on a small history, and each batch is
drawn from the calls that came next. To save time the calls are encoded once, and the settings chosen once.
"""

import argparse
import csv
import re
import sys
from collections import defaultdict
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Self

import numpy as np

from callcode.model.engine import Engine
from callcode.model.scoring.history import HistoryModel
from callcode.model.scoring.slots import Indices
from callcode.training.evaluation.figures import attempt_all
from callcode.training.history import gate
from callcode.training.history.calls import LabelledCall, encode_calls
from callcode.training.history.trainer import Trainer
from callcode.training.progress import Progress, no_progress
from callcode.training.starter.build import load_starter
from callcode.training.word_lists import word_list

POOL = 400
SIZES = (12, 30, 60)
KINDS = (
    "honest",
    "confirmed",
    "model's errors",
    "scrambled",
    "random codes",
    "all one code",
    "a third scrambled",
)
MAIN_KINDS = ("honest", "scrambled")
# The logs have no priorities. These codes are taken as urgent, so that the gate's tests of urgency run too.
URGENT = re.compile("assault|battery|robbery|weapon|domestic|suicid|fire|medical|injur", re.IGNORECASE)


def labelled(narrative: str, time: datetime | None, code: str, weight: float = 1.0) -> LabelledCall:
    return LabelledCall(narrative, time, code, "1" if URGENT.search(code) else "3", weight)


def read_calls(path: Path) -> list[LabelledCall]:
    with path.open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["narrative"].strip()]
    rows.sort(key=lambda row: row["received_at"])
    return [labelled(r["narrative"], datetime.fromisoformat(r["received_at"]), r["code"]) for r in rows]


@dataclass(frozen=True)
class CachingTrainer(Trainer):
    """Keeps its settings, and remembers what it fitted."""

    fitted: dict[bytes, HistoryModel] = field(default_factory=dict)

    def retuned(self, rows: Indices, advance: Progress) -> Self:
        return self

    def fit(self, rows: Indices, advance: Progress = no_progress) -> HistoryModel:
        if rows.tobytes() not in self.fitted:
            self.fitted[rows.tobytes()] = super().fit(rows)
        return self.fitted[rows.tobytes()]


class Trial:
    """A serving model fitted on the first `history` calls, and the later calls to draw batches from."""

    def __init__(self, calls: list[LabelledCall], history: int) -> None:
        self._examples, self._history, self._pool = calls, np.arange(history), np.arange(history, len(calls))
        encoded = encode_calls(calls, load_starter()[0], None, no_progress)
        self._trainer = CachingTrainer.tuned("benchmark", encoded, None, self._history, no_progress)
        self._serving: Engine = self._trainer.engine(self._trainer.fit(self._history))
        self._right = np.array([one.right for one in attempt_all(self._serving, calls)])

    def _draw(self, kind: str, size: int, random: np.random.Generator) -> tuple[Indices, Indices]:
        """The rows of a batch, and the label that each is given."""
        pool, targets = self._pool, self._trainer.calls.targets
        if kind in ("confirmed", "model's errors"):
            pool = pool[self._right[pool] == (kind == "confirmed")]
        rows = np.sort(random.choice(pool, size, replace=False))
        given = targets[rows]
        if kind == "random codes":
            given = random.choice(np.unique(targets[self._history]), size)
        elif kind == "all one code":
            given[:] = random.choice(np.unique(targets[self._history]))
        elif "scrambled" in kind:
            some = random.choice(size, size if kind == "scrambled" else size // 3, replace=False)
            given[some] = random.permutation(given[some])
        return rows, given

    def run(self, kind: str, size: int, random: np.random.Generator) -> list[int]:
        """Whether it was promoted; right corrections set aside, of how many; the same for wrong ones."""
        calls, (rows, given) = self._trainer.calls, self._draw(kind, size, random)
        examples, targets, weights = list(self._examples), calls.targets.copy(), calls.weights.copy()
        wrong = given != targets[rows]
        for row, target, is_wrong in zip(rows, given, wrong, strict=True):
            reason = "confirmed" if self._right[row] and not is_wrong else "miscoded"
            targets[row], weights[row] = target, word_list("dispositions")["weights"][reason]
            call = examples[row]
            examples[row] = labelled(call.narrative, call.received_at, calls.labels[target], weights[row])
        trainer = replace(
            self._trainer,
            calls=replace(calls, examples=examples, targets=targets, weights=weights),
            fitted={},
        )
        everyone = np.arange(len(examples))
        changes = gate.Changes(np.isin(everyone, self._history), np.isin(everyone, rows), everyone < 0)
        result = gate.Gate(
            self._serving, trainer, np.concatenate([self._history, rows]), changes, self._trainer
        ).judge(no_progress)
        aside = np.isin(rows, list(result.set_aside))
        return [result.promoted, sum(aside & ~wrong), sum(~wrong), sum(aside & wrong), sum(wrong)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--draws", type=int, default=7, help="honest and scrambled, for each agency and size")
    parser.add_argument("--history", type=int, default=300)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--other-draws", type=int, default=1, help="the same for the further kinds")
    arguments = parser.parse_args()
    kinds = KINDS if arguments.other_draws else MAIN_KINDS
    random, results = np.random.default_rng(arguments.seed), defaultdict(list)
    for file in sorted(arguments.data.glob("*/train.csv")):
        calls, count = read_calls(file), arguments.history + POOL
        start = random.integers(len(calls) - count)
        trial = Trial(calls[start : start + count], arguments.history)
        for kind in kinds:
            count = arguments.draws if kind in MAIN_KINDS else arguments.other_draws
            for size in SIZES:
                draws = [trial.run(kind, size, random) for _ in range(count)]
                for part in (size, file.parent.name, "All"):
                    results[kind, part] += draws
                print(file.parent.name, kind, size, np.sum(draws, axis=0), file=sys.stderr)
    parts = [*SIZES, *dict.fromkeys(p for _, p in results if p not in (*SIZES, "All")), "All"]
    print("| Batch |", " | ".join(map(str, parts)), "| Right ones set aside | Wrong ones set aside |")
    print("|---" * (len(parts) + 3) + "|")
    for kind in kinds:
        promoted = [f"{sum(draw[0] for draw in results[kind, p])}/{len(results[kind, p])}" for p in parts]
        totals = np.sum(results[kind, "All"], axis=0)
        aside = [f"{totals[at] / totals[at + 1]:.0%}" if totals[at + 1] else "-" for at in (1, 3)]
        print("|", " | ".join([kind, *promoted, *aside]), "|")


if __name__ == "__main__":
    main()
