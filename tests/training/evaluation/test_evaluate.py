from callcode.training.evaluation.evaluate import evaluate
from callcode.training.exports.records import Call, Problems
from callcode.training.progress import no_progress

NARRATIVES = [
    "loud party, one of the guests is waving a gun",
    "car stolen overnight",
    "neighbor's dog barking, owner is on the ground not breathing",
    "shoplifter left 3 min ago, had a knife",
    "zzz",
    "Помогите, у него нож",
]


def test_the_hybrid_is_what_suggest_answers(engine):
    served = [engine.suggest(narrative) for narrative in NARRATIVES]
    calls = [
        Call(narrative=text, code=one.code or "415") for text, one in zip(NARRATIVES, served, strict=True)
    ]
    report = evaluate(engine, None, calls, Problems(), no_progress)
    assert report["top1"] == round(sum(one.code is not None for one in served) / len(served), 4)
    assert report["without_review"]["coverage"] == round(
        sum(not one.needs_review for one in served) / len(served), 4
    )
    assert report["systems"]["hybrid"]["top1"] == report["top1"]
