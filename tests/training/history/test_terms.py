from datetime import datetime, timedelta

import pytest

from callcode.model.scoring.features import Vocabulary
from callcode.rules.reading import read
from callcode.training.history.calls import LabelledCall, encode_calls
from callcode.training.history.terms import without_terms_of_few_calls
from callcode.training.progress import no_progress

SECRET = "quillfeather threatened the neighbor outside 48213 with a shovel"
DAY = datetime(2025, 3, 1, 12, 30)
OTHERS = [
    LabelledCall(f"zorblax {what}", DAY + timedelta(days=day), "OTHER")
    for day, what in enumerate(["ringing", "sounding again", "going off"])
]


@pytest.mark.parametrize(
    "calls",
    [
        [(SECRET, DAY)],
        [(SECRET, DAY), (f"again {SECRET}", DAY + timedelta(days=9))],
        [(SECRET, DAY)] * 20,
        [(SECRET.upper(), None), *[(SECRET, None)] * 5],
        [(f"{SECRET}, unit {unit}", DAY) for unit in range(4)],
    ],
    ids=["one call", "two calls", "a row for each unit", "no times", "rows that differ at the end"],
)
def test_what_only_a_call_or_two_said_cannot_be_read_back(engine, calls):
    examples = [*OTHERS, *(LabelledCall(text, time, "THREATS") for text, time in calls)]
    terms = encode_calls(examples, engine.starter, None, no_progress).vocabulary.terms
    assert {"zorblax", "^ zorblax", "shovel"} <= set(terms)
    assert [term for term in terms if " " in term and "threats" not in term] == ["^ other", "^ zorblax"]
    assert not [term for term in terms if any(part in term for part in ("quil", "llf", "feath", "48213"))]


def test_an_update_drops_the_rare_terms_of_a_format_1_model(engine):
    texts = [SECRET, f"again {SECRET}", *(call.narrative for call in OTHERS)]
    starter = engine.starter.linear.vocabulary
    every_term = Vocabulary.fit(map(read, texts), starter.concepts, min_count=1)
    assert "quillfeather threatened" in every_term.terms
    terms = without_terms_of_few_calls(every_term, len(texts), starter).terms
    assert [term for term in terms if " " in term or "quil" in term or "zorblax" in term] == [
        "^ zorblax",
        "zorblax",
    ]
