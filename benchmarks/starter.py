"""The starter model on a tenth of its corpus that it was not fitted on, and the calibration that gives.

python benchmarks/starter.py

CALIBRATION in training/starter/fit.py comes from the printed slope and intercept.
"""

import time
import zlib

import numpy as np
from sklearn.linear_model import LogisticRegression

from callcode.model.agency import Agency
from callcode.model.engine import Engine
from callcode.model.scoring.calibration import log_odds
from callcode.model.scoring.slots import BAND_EDGES
from callcode.rules.profiles.loading import load_profile
from callcode.rules.profiles.profile import Profile
from callcode.training.starter.examples import CorpusLine, read_corpus
from callcode.training.starter.fit import fit_starter

SHORT_NOTE = 80


def defensible(profile: Profile, example: CorpusLine) -> set[str]:
    """The code that the example's labels lead to, and its twins."""
    values = {
        fact: float(value) + 1 if fact in BAND_EDGES else value for fact, value in example.facts.items()
    }
    outcome = profile.resolve(example.nature, values)
    return {outcome.code, *outcome.also} if outcome.code else set()


def main() -> None:
    profile, sides = load_profile("sacramento"), ([], [])
    for example in read_corpus():
        sides[zlib.crc32(example.narrative.encode()) % 10 == 0].append(example)
    fitted, held = sides[0], [example for example in sides[1] if defensible(profile, example)]
    start = time.perf_counter()
    engine = Engine(Agency.from_profile(profile), fit_starter(fitted, lambda _: None), None, "")
    print(f"Fitted on {len(fitted):,} narratives in {time.perf_counter() - start:.0f} s.")
    odds, right = [], []
    for example in held:
        scored = engine.score(example.narrative)
        code = engine.scorer.leading_outcome(scored).code or ""
        odds.append([log_odds(scored.codes[engine.scorer.table.position[code]])])
        right.append(code in defensible(profile, example))
    for voice in sorted({example.voice for example in held}):
        own = [hit for hit, example in zip(right, held, strict=True) if example.voice == voice]
        print(f"{voice}: top-1 {np.mean(own):.3f} of {len(own):,}")
    # Real notes are short, so confidence is calibrated on the short ones.
    short = np.array([len(example.narrative) <= SHORT_NOTE for example in held])
    platt = LogisticRegression(C=100).fit(np.array(odds)[short], np.array(right)[short])
    print(f"Slope {platt.coef_[0, 0]:.2f}, intercept {platt.intercept_[0]:.2f}.")


if __name__ == "__main__":
    main()
