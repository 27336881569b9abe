"""Train on each agency's train.csv, suggest for its later dev.csv, and print a Markdown table.

    python benchmarks/history.py DATA

DATA holds a folder for each agency. callcode is run through its commands, as an agency would run it.
"""

import argparse
import csv
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from peers import Baseline, FastText

from callcode.training.evaluation.figures import Attempt, calibration_error
from callcode.training.starter.build import load_starter, starter_path

Rows = list[dict[str, str]]
FEW_CALLS, DRAWS = 200, 3


def read_rows(path: Path) -> Rows:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def run(*arguments: object) -> tuple[float, float]:
    """One command's seconds and peak megabytes."""
    # A child's peak memory starts from its parent's, so a small process in between does the measuring.
    measure = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=sys.stderr); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command = [sys.executable, "-c", measure, Path(sys.executable).with_name("callcode"), *arguments]
    start = time.perf_counter()
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return time.perf_counter() - start, int(done.stdout) / (2**20 if sys.platform == "darwin" else 2**10)


def accuracy(ranked: Sequence[Sequence[str | None]], dev: Rows) -> list[float]:
    pairs = list(zip(ranked, dev, strict=True))
    return [100 * sum(row["code"] in codes[:k] for codes, row in pairs) / len(dev) for k in (1, 3)]


def measure(train: Rows, dev_file: Path, agency: str, scratch: Path) -> list[float]:
    """Top-1 and top-3 of each peer and of callcode; then its calibration error, seconds and megabytes."""
    dev, train_file, out = read_rows(dev_file), scratch / "train.csv", scratch / "out.jsonl"
    with train_file.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(train[0]))
        writer.writeheader()
        writer.writerows(train)
    cost = run("train", train_file, "--agency", agency)
    run("batch", dev_file, "--agency", agency, "--out", out, "--jobs", 1)
    results = [json.loads(line) for line in out.read_bytes().splitlines()]
    ranked = [[one["code"], *(other["code"] for other in one["alternatives"])] for one in results]
    attempts = [
        Attempt(row["code"], None, codes, None, one["confidence"])
        for row, codes, one in zip(dev, ranked, results, strict=True)
    ]
    figures = []
    for peer in (Baseline, FastText):
        fitted = peer([row["narrative"] for row in train], [row["code"] for row in train])
        figures += accuracy(fitted.top3([row["narrative"] for row in dev]), dev)
    return [*figures, *accuracy(ranked, dev), calibration_error(attempts), *cost]


def table_row(name: str, calls: int, figures: Sequence[float]) -> str:
    *accuracies, error, seconds, megabytes = figures
    pairs = np.reshape(accuracies, (3, 2))
    lead = pairs[2] - pairs[:2].max(axis=0)
    cells = [name, f"{calls:,}", *(f"{top1:.1f} / {top3:.1f}" for top1, top3 in pairs)]
    cells += [f"{lead[0]:+.1f} / {lead[1]:+.1f}", f"{error:.3f}", f"{seconds:.0f} s, {megabytes:,.0f} MB"]
    return f"| {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    folders = sorted(path.parent for path in parser.parse_args().data.glob("*/train.csv"))
    if not folders:
        parser.error("no folder in DATA has a train.csv")
    load_starter()  # built now, so that it is not timed
    headers = [
        "Agency",
        "Calls",
        Baseline.name,
        FastText.name,
        "callcode",
        "Lead",
        "Calibration error",
        "Training",
    ]
    print(f"| {' | '.join(headers)} |\n|{'---|' * len(headers)}")
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "cache").symlink_to(starter_path().parent.resolve())
        os.environ["CALLCODE_HOME"] = name
        os.environ.pop("CALLCODE_DATABASE_URL", None)
        for number, folder in enumerate(folders):
            train, dev = read_rows(folder / "train.csv"), folder / "dev.csv"
            print(
                table_row(folder.name, len(train), measure(train, dev, f"all-{number}", scratch)), flush=True
            )
            draws = [
                measure(random.Random(seed).sample(train, FEW_CALLS), dev, f"few-{number}-{seed}", scratch)
                for seed in range(DRAWS)
            ]
            print(table_row(folder.name, FEW_CALLS, np.mean(draws, axis=0)), flush=True)


if __name__ == "__main__":
    main()
