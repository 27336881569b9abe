"""Top-1 on later calls when an agency purges between retrains, as a Markdown table.

    python benchmarks/purge.py DATA

DATA holds a folder for each agency, with train.csv and a later dev.csv. A model is fitted on 900 calls. Each
round purges all but the latest 60 and adds new ones.
"""

import argparse
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from gate import read_calls

from callcode.model.engine import Engine
from callcode.model.scoring.bundle import Bundle
from callcode.model.scoring.history import HistoryModel
from callcode.training.evaluation.figures import attempt_all
from callcode.training.history.calls import LabelledCall, encode_calls
from callcode.training.history.trainer import Trainer
from callcode.training.history.update import BaseModel
from callcode.training.progress import no_progress
from callcode.training.starter.build import load_starter

FIRST, KEPT, FEW, ROUND, ROUNDS, TESTED = 900, 60, 12, 300, 3, 600


def fit(calls: Sequence[LabelledCall], earlier: Engine | None = None, learned: int = 0) -> Engine:
    """A fresh model, or an update of `earlier`, whose `learned` calls end with the first KEPT of these."""
    base = None
    if earlier and isinstance(history := earlier.history, HistoryModel):
        base = BaseModel(Bundle({}, {}), history, history.vocabulary, learned, np.arange(len(calls)) < KEPT)
    encoded = encode_calls(calls, load_starter()[0], None, no_progress, base.vocabulary if base else None)
    trainer = Trainer.tuned("benchmark", encoded, base, encoded.oldest_first(), no_progress)
    return trainer.engine(trainer.fit(encoded.oldest_first()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    print("| Agency | Before | 12 new: update | fresh | 3 x 300 new: update | fresh | never purged |")
    print("|---" * 7 + "|")
    for file in sorted(parser.parse_args().data.glob("*/train.csv")):
        calls, dev = read_calls(file)[-FIRST - ROUNDS * ROUND :], read_calls(file.with_name("dev.csv"))
        first = updated = fit(calls[:FIRST])
        for at in range(FIRST, len(calls), ROUND):
            updated = fit(calls[at - KEPT : at + ROUND], updated, at)
        few = calls[FIRST - KEPT : FIRST + FEW]
        engines = [first, fit(few, first, FIRST), fit(few), updated, fit(calls[-KEPT - ROUND :]), fit(calls)]
        tested = [dev[at] for at in np.linspace(0, len(dev) - 1, TESTED, dtype=int)]
        shares = [np.mean([one.right for one in attempt_all(engine, tested)]) for engine in engines]
        print(
            "|", " | ".join([file.parent.name, *(f"{100 * share:.1f}" for share in shares)]), "|", flush=True
        )


if __name__ == "__main__":
    main()
