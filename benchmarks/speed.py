"""callcode's speed, with and without its encoder, beside three peers on the same narratives.

python benchmarks/speed.py [--calls 100000] [--encoder-calls 8000] [--stream 1000000]

All learn from the starter corpus. The peers learn its 67 commonest natures, the size of a small agency's
code list, and give only a label.
"""

import argparse
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from random import Random

import psutil
from peers import Baseline, FastText, SentenceTransformers

from callcode.model.engine import MAX_NARRATIVE, Engine
from callcode.serve import load
from callcode.training.starter.examples import read_corpus

CALLCODE = str(Path(sys.executable).with_name("callcode"))
PEER_CODES, PEER_CALLS = 67, 11_000
# The size of a head's training set does not change its speed.
HEAD_CALLS = 500
FULL, LINEAR = "callcode", "callcode, encoder off"
DEGENERATE = {"one long word": "a", "no no no": "no ", "1/1/1/": "1/", "gun gun gun": "gun "}


def narratives(texts: Sequence[str]) -> Iterator[str]:
    """Texts of 25 words, all different: two written narratives and a street number."""
    random = Random(0)
    while True:
        words = f"{random.choice(texts)}. {random.choice(texts)}. {random.choice(texts)}".split()
        yield " ".join([*words[:22], "at", str(random.randrange(1, 20_000)), "Alder"])


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def one_call(systems: dict[str, Callable[[str], object]], texts: Sequence[str]) -> dict[str, float]:
    """Median milliseconds. The systems take turns of 100 calls, so a busy moment hits them alike."""
    times: dict[str, list[float]] = {name: [] for name in systems}
    for start in range(0, len(texts), 100):
        for name, answer in systems.items():
            times[name] += [seconds(lambda: answer(text)) for text in texts[start : start + 100]]  # noqa: B023
    return {name: 1000 * statistics.median(taken) for name, taken in times.items()}


def run_batch(texts: Iterator[str], count: int, encoder: str = "off") -> tuple[float, float]:
    """Calls a second through the command, and the peak memory of all its processes in MB."""
    with tempfile.TemporaryDirectory() as folder:
        calls = Path(folder, "calls.csv")
        with calls.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([("id", "narrative"), *enumerate(islice(texts, count))])
        command = [CALLCODE, "batch", str(calls), "--out", str(Path(folder, "out.jsonl"))]
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(
            command, env={**os.environ, "CALLCODE_ENCODER": encoder}, stderr=subprocess.DEVNULL
        )
        while process.poll() is None:
            try:
                peak = max(peak, sum(one.memory_info().rss for one in [process, *process.children()]))
            except psutil.NoSuchProcess:
                continue
            time.sleep(0.2)
        if process.returncode:
            raise SystemExit("callcode batch failed")
        return count / (time.perf_counter() - start), peak / 1e6


def command_seconds(*arguments: str) -> float:
    return min(
        seconds(lambda: subprocess.run([CALLCODE, *arguments], check=True, capture_output=True))
        for _ in range(5)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=100_000)
    parser.add_argument("--encoder-calls", type=int, default=8000, help="the batch for the two encoders")
    parser.add_argument("--stream", type=int, default=0, help="also run a batch this large, for its memory")
    options = parser.parse_args()
    corpus = [example for example in read_corpus() if len(example.narrative) < 250]
    common = dict(Counter(example.nature for example in corpus).most_common(PEER_CODES))
    training = Random(0).sample([example for example in corpus if example.nature in common], PEER_CALLS)
    labelled = [example.narrative for example in training], [example.nature for example in training]
    baseline, fast, engine = Baseline(*labelled), FastText(*labelled), load()
    transformer = SentenceTransformers(*(column[:HEAD_CALLS] for column in labelled))
    linear = Engine(engine.agency, replace(engine.starter, encoder=None), None, "")
    texts = narratives([example.narrative for example in corpus])

    single = one_call(
        {FULL: engine.suggest, transformer.name: lambda text: transformer.predict([text])},
        list(islice(texts, 500)),
    )
    single |= one_call(
        {
            LINEAR: linear.suggest,
            baseline.name: lambda text: baseline.pipeline.predict([text]),
            fast.name: lambda text: fast.top3([text]),
        },
        list(islice(texts, 3000)),
    )
    some, many = list(islice(texts, options.encoder_calls)), list(islice(texts, options.calls))
    batches = {FULL: run_batch(iter(some), len(some), "on"), LINEAR: run_batch(iter(many), len(many))}
    rates = {name: rate for name, (rate, _) in batches.items()} | {
        transformer.name: len(some) / seconds(lambda: transformer.predict(some)),
        baseline.name: len(many) / seconds(lambda: baseline.pipeline.predict(many)),
        fast.name: len(many) / seconds(lambda: fast.top3(many)),
    }
    print(f"| {os.cpu_count()} cores | One call | A batch |\n|---|---|---|")
    for name, milliseconds in single.items():
        print(f"| {name} | {milliseconds:.2f} ms | {rates[name]:,.0f} a second |")
    for name, (_, memory) in batches.items():
        print(f"{name}: a batch peaks at {memory:.0f} MB over all its processes")
    if options.stream:
        print(
            "batch of {:,}: {:,.0f} a second, {:.0f} MB".format(
                options.stream, *run_batch(texts, options.stream)
            )
        )
    print(f"suggest: {command_seconds('suggest', many[0]):.2f} s; --help: {command_seconds('--help'):.2f} s")
    for name, unit in DEGENERATE.items():
        sized = [
            unit * (size // len(unit)) for size in (MAX_NARRATIVE // 4, MAX_NARRATIVE // 2, MAX_NARRATIVE)
        ]
        taken = [seconds(lambda: engine.suggest(text)) for text in sized]  # noqa: B023
        print(f"{name}, a quarter, half and all of the limit:", *(f"{1000 * one:.0f} ms" for one in taken))


if __name__ == "__main__":
    main()
