"""Time `callcode train` on a large made-up history, and print its time and peak memory.

python benchmarks/scale.py [--calls 130000] [--codes 250]

Each narrative is three from the starter corpus with the same nature, cut to 22 words, and an address.
Its code is its nature; the commonest natures are split in two to make up the number.
The accuracy therefore means nothing.
"""

import argparse
import csv
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from datetime import datetime, timedelta
from pathlib import Path
from random import Random

from callcode.training.starter.build import load_starter, starter_path
from callcode.training.starter.examples import read_corpus

CALLCODE = str(Path(sys.executable).with_name("callcode"))


def write_history(path: Path, calls: int, codes: int) -> None:
    texts = defaultdict(list)
    for example in read_corpus():
        texts[example.nature].append(example.narrative)
    natures = sorted(texts, key=lambda nature: -len(texts[nature]))
    kinds = [(f"C{number:03}", natures[number % len(natures)]) for number in range(codes)]
    random, start = Random(0), datetime(2024, 1, 1)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["id", "received_at", "narrative", "code"])
        for number, (code, nature) in enumerate(
            random.choices(kinds, [len(texts[nature]) for _, nature in kinds], k=calls)
        ):
            words = ". ".join(random.choices(texts[nature], k=3)).split()[:22]
            narrative = f"{' '.join(words)} at {random.randrange(1, 20_000)} Alder"
            writer.writerow([number + 1, start + timedelta(minutes=4 * number), narrative, code])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--calls", type=int, default=130_000)
    parser.add_argument("--codes", type=int, default=250)
    options = parser.parse_args()
    load_starter()  # built now, so that it is not timed
    with tempfile.TemporaryDirectory() as name:
        history = Path(name, "history.csv")
        write_history(history, options.calls, options.codes)
        Path(name, "cache").symlink_to(starter_path().parent.resolve())
        environment = {**os.environ, "CALLCODE_HOME": name, "CALLCODE_DATABASE_URL": ""}
        start = time.perf_counter()
        subprocess.run([CALLCODE, "train", history, "--agency", "large"], env=environment, check=True)
        minutes = (time.perf_counter() - start) / 60
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    gigabytes = usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20)
    print(f"{minutes:.1f} min, {(usage.ru_utime + usage.ru_stime) / 60:.1f} min of CPU, {gigabytes:.1f} GB")


if __name__ == "__main__":
    main()
