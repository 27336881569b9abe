"""Plant miscodes in real calls, count those in the first 10% of the queue, and print a Markdown table.

    python benchmarks/review.py DATA [--seeds 3]

DATA holds a folder for each agency, with a train.csv. Each seed draws up to 6,000 calls and gives 5% of them
another call's code. cleanlab comes with the `bench` extra.
"""

import argparse
import csv
import os
import random
import tempfile
import warnings
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from cleanlab.rank import get_self_confidence_for_each_label
from history import Rows, read_rows, run
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import KFold, cross_val_predict
from sklearn.pipeline import make_pipeline

from callcode.training.starter.build import load_starter, starter_path

CALLS, PLANTED, LOOKED_AT = 6000, 0.05, 0.1


def plant(rows: Rows, seed: int) -> tuple[Rows, set[int]]:
    """Calls whose ids are their positions, and the positions of the miscoded ones."""
    draw = random.Random(seed)
    chosen = [rows[at] for at in sorted(draw.sample(range(len(rows)), min(CALLS, len(rows))))]
    calls = [
        {"id": str(at), **{name: row[name] for name in ("received_at", "narrative", "code")}}
        for at, row in enumerate(chosen)
    ]
    planted = set(draw.sample(range(len(calls)), round(PLANTED * len(calls))))
    for at in sorted(planted):
        calls[at]["code"] = draw.choice([row["code"] for row in chosen if row["code"] != chosen[at]["code"]])
    return calls, planted


def cleanlab_queue(calls: Rows) -> list[int]:
    labels = np.unique([call["code"] for call in calls], return_inverse=True)[1]
    model = make_pipeline(
        TfidfVectorizer(ngram_range=(1, 2), sublinear_tf=True, min_df=2),
        LogisticRegression(C=10, max_iter=300),
    )
    narratives, folds = [call["narrative"] for call in calls], KFold(5, shuffle=True, random_state=0)
    with warnings.catch_warnings(action="ignore"):  # a rare code is missing from some folds
        probabilities = cross_val_predict(model, narratives, labels, cv=folds, method="predict_proba")
    return list(get_self_confidence_for_each_label(labels, probabilities).argsort(kind="stable"))


def measure(rows: Rows, seed: int, scratch: Path) -> list[float]:
    """The percentage found by cleanlab and by callcode; then callcode's findings, and its seconds."""
    calls, planted = plant(rows, seed)
    file, out, limit = scratch / "calls.csv", scratch / "queue.csv", round(LOOKED_AT * len(calls))
    with file.open("w", encoding="utf-8", newline="") as opened:
        writer = csv.DictWriter(opened, list(calls[0]))
        writer.writeheader()
        writer.writerows(calls)
    seconds, _ = run("review", file, "--agency", "new", "--out", out, "--limit", limit, "--sample", 0)
    queue = read_rows(out)
    findings = [int(row["id"]) for row in queue if not row["reason"].startswith("Weak")]
    queues = (cleanlab_queue(calls)[:limit], [int(row["id"]) for row in queue])
    found = [100 * len(planted.intersection(one)) / len(planted) for one in queues]
    return [*found, len(findings), len(planted.intersection(findings)), seconds]


def spread(percentages: Sequence[float]) -> str:
    return f"{np.mean(percentages):.1f}% ({min(percentages):.1f} to {max(percentages):.1f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--seeds", type=int, default=3)
    arguments = parser.parse_args()
    files = sorted(arguments.data.glob("*/train.csv"))
    if not files:
        parser.error("no folder in DATA has a train.csv")
    load_starter()  # built now, so that it is not timed
    print(
        f"| Agency | Calls | cleanlab | callcode | Worth a look | Of those, planted | Time |\n|{'---|' * 7}"
    )
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "cache").symlink_to(starter_path().parent.resolve())
        os.environ["CALLCODE_HOME"] = name
        os.environ.pop("CALLCODE_DATABASE_URL", None)
        for file in files:
            rows = read_rows(file)
            runs = [measure(rows, 100 + seed, scratch) for seed in range(arguments.seeds)]
            theirs, ours, findings, right, seconds = np.array(runs).T
            cells = [file.parent.name, f"{min(CALLS, len(rows)):,}", spread(theirs), spread(ours)]
            cells += [f"{findings.mean():.0f}", f"{right.sum() / max(findings.sum(), 1):.0%}"]
            print(f"| {' | '.join(cells)} | {seconds.mean():.0f} s |", flush=True)


if __name__ == "__main__":
    main()
