import pytest

from callcode.training.evaluation import figures as measure
from callcode.training.evaluation.evaluate import evaluate
from callcode.training.evaluation.figures import Attempt
from callcode.training.evaluation.report import render_html
from callcode.training.exports.records import Call, Problems

ATTEMPTS = [
    Attempt("211P", None, ["211P", "415"], None, 0.95),
    Attempt("211P", None, ["415", "211P"], None, 0.95),
    Attempt("415", None, ["415"], None, 0.6),
    Attempt("996", None, [None], None, 0.0),
]


def test_figures_match_a_count_by_hand(engine):
    assert measure.figures(ATTEMPTS, engine.agency.book) == pytest.approx(
        {"top1": 0.5, "top3": 0.75, "calibration_error": 0.325, "urgent_missed": 1, "urgent": 2, "calls": 4}
    )
    assert measure.macro_f1(ATTEMPTS) == pytest.approx(4 / 9, abs=1e-3)
    assert measure.coverage(ATTEMPTS)[-1] == {"cutoff": 0.95, "coverage": 0.5, "accuracy": 0.5}


def test_the_report_accounts_for_every_call_and_holds_no_narrative(engine):
    calls = [
        Call(2, narrative="loud party at Zebediah's", code="415", final_code="415E"),
        Call(3, narrative="loud party", code="415E", final_code="GOA"),
        Call(4, id="<b>4", narrative="loud party", code="211P"),
        Call(5, narrative="male yelling at staff, has a knife", code="996"),
        Call(6, narrative="loud party", code="<script>"),
        Call(7, narrative="loud party", code="415E", disposition="Test"),
        Call(8, narrative="loud party"),
    ]
    problems = Problems()
    report = evaluate(engine, None, calls, problems, lambda share: None)
    assert (report["calls"], report["top1"], report["urgent_missed"]) == (5, 0.4, 1)
    assert [report["priorities"][kind] for kind in ("under", "same", "over")] == [1, 2, 1]
    assert problems.rows == {"test call, skipped": [7], "no code": [8]}
    page = render_html(report, "calls.csv", problems.lines())
    assert page.count("<svg") == 2
    assert [text for text in ("Zebediah", "<script", "<b>", "http:", "https:", "src=") if text in page] == []
