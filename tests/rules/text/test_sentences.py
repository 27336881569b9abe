import pickle
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.rules.reading import read
from callcode.rules.text import sentences


def parts(narrative, spans):
    return [narrative[start:end] for start, end in spans]


@pytest.mark.parametrize(
    "marked",
    [
        "He has a knife,| she is hiding.| Come quickly",
        "they argued| and then he pulled a gun| but nobody is hurt",
        "a man and a woman are fighting on N. Alder",
        "MALE W/KNIFE//|LEFT ON FOOT",
        "14:02 LOUD PARTY\n|14:05 NOW A FIGHT",
        "She fell.| White male ran off",
        "Is he armed?| No.",
    ],
)
def test_clauses(marked):
    narrative = marked.replace("|", "")
    assert parts(narrative, read(narrative).clauses) == [clause.strip() for clause in marked.split("|")]


def test_sentences():
    narrative = "Approx. five people, all drunk, are outside. Is anyone hurt? No"
    assert parts(narrative, read(narrative).sentences) == [
        "Approx. five people, all drunk, are outside.",
        "Is anyone hurt?",
        "No",
    ]


PIECES = [
    "he",
    "but",
    "and",
    "gun",
    "white",
    "Mr",
    "John",
    "n",
    ".",
    ",",
    "?",
    "-",
    "\n",
    "½",
    "w/",
    "🔪",
    "can't",
]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map(" ".join) | st.text(max_size=30))
def test_spans_are_in_order_and_hold_every_word(narrative):
    reading = read(narrative)
    for spans in (reading.sentences, reading.clauses):
        assert all(start < end for start, end in spans)
        assert all(first[1] <= second[0] for first, second in pairwise(spans))
        if reading.words:
            assert "".join("".join(parts(narrative, spans)).split()) == "".join(narrative.split())


def test_a_pickled_reading_still_gives_its_clauses():
    assert pickle.loads(pickle.dumps(read("he ran, she fell"))).clauses == [(0, 7), (8, 16)]


def test_clauses_are_the_same_after_the_vocabulary_is_replaced(monkeypatch):
    monkeypatch.setattr(sentences, "MAX_VOCABULARY", 0)
    assert read("he ran but she fell").clauses == [(0, 6), (7, 19)]
