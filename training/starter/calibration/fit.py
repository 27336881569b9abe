"""Fit the starter's confidence and its review threshold, with and without the encoder.

    python -m callcode.training.starter.calibration.fit

calls.jsonl is model-written and model-labelled with every defensible Sacramento code. No model is fitted on
it. `make encoder` runs this last; run it alone after a change to the corpus, the rules or the decision.
"""

from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import orjson
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import precision_recall_curve

from callcode.model.agency import Agency
from callcode.model.engine import Engine
from callcode.model.scoring.calibration import Calibration, log_odds
from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import ModelError
from callcode.rules.profiles.loading import load_profile
from callcode.training.starter.build import CALIBRATION_FILE, load_starter

CALLS = Path(__file__).with_name("calls.jsonl")
# Calls that need no review must be right this often. These calls are hard, and a few labels are debatable.
CONFIDENT_ACCURACY = 0.93


def read_calls() -> list[dict[str, Any]]:
    """Those that can be coded."""
    return [call for call in map(orjson.loads, CALLS.read_bytes().splitlines()) if call["accept"]]


def fit_calibration(starter: StarterModel, calls: Sequence[dict[str, Any]]) -> Calibration:
    no_threshold = replace(starter, calibration=Calibration(review_below=0))
    engine = Engine(Agency.from_profile(load_profile("sacramento")), no_threshold, None, "")
    scorer, chances, right, unflagged = engine.scorer, [], [], []
    for call in calls:
        scored = engine.score(call["narrative"])
        code = scorer.table.code_of.item(scorer.leading_path(scored))
        chances.append(scored.codes.item(code))
        right.append(scorer.table.codes[code] in call["accept"])
        unflagged.append(not engine.decide(scored).needs_review)
    regression = LogisticRegression().fit([[log_odds(chance)] for chance in chances], right)
    fitted = Calibration(round(regression.coef_.item(), 3), round(regression.intercept_.item(), 3))
    # A call that is flagged on other grounds says nothing of the threshold.
    confidences = list(map(fitted.confidence, chances))
    accuracy, _, thresholds = precision_recall_curve(right, confidences, sample_weight=unflagged)
    high_enough = thresholds[accuracy[:-1] >= CONFIDENT_ACCURACY]
    return replace(fitted, review_below=round(float(high_enough.min(initial=thresholds[-1])), 3))


def main() -> None:
    starter, calls = load_starter()[0], read_calls()
    if starter.notice:
        raise ModelError(starter.notice)
    models = {"with_encoder": starter, "linear": replace(starter, encoder=None)}
    fitted = {name: asdict(fit_calibration(model, calls)) for name, model in models.items()}
    CALIBRATION_FILE.write_bytes(orjson.dumps(fitted, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE))
    print(CALIBRATION_FILE.read_text(encoding="utf-8"))


if __name__ == "__main__":
    main()
