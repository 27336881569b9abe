import tomllib
from importlib.metadata import EntryPoint
from pathlib import Path

import pytest
import spacy
from spacy.tokens import Doc

from callcode.rules.component import make_component


@pytest.fixture(scope="module")
def nlp():
    nlp = spacy.blank("en")
    nlp.add_pipe("callcode")
    return nlp


def facts(doc):
    return [(span.text, span._.fact, span._.value, span._.binding) for span in doc.spans["callcode"]]


def test_facts_are_spans(nlp):
    assert facts(nlp("He had a knife and left 5 min ago. No injuries.")) == [
        ("knife", "weapon", "yes", True),
        ("knife", "weapon_kind", "blade", True),
        ("knife", "weapon_use", "carried", False),
        ("5 min ago", "minutes", (5, 5), True),
        ("5 min ago", "timing", "past", True),
        ("No injuries", "injury", "no", True),
    ]


def test_other_spans_hold_no_fact(nlp):
    span = nlp("He had a knife")[:2]
    assert (span._.fact, span._.value, span._.binding) == (None, None, None)


def test_sentences_and_clauses(nlp):
    doc = nlp("She ran but he followed. Send help")
    assert [span.text for span in doc.sents] == ["She ran but he followed.", "Send help"]
    assert [span.text for span in doc.spans["callcode_clauses"]] == [
        "She ran",
        "but he followed.",
        "Send help",
    ]


def test_a_pipelines_own_sentences_stand():
    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer", config={"punct_chars": [","]})
    nlp.add_pipe("callcode")
    assert [span.text for span in nlp("He left, she stayed. Come").sents] == ["He left,", "she stayed. Come"]


def test_clock_times_count_from_received_at_and_survive_saving(nlp):
    doc = nlp.make_doc("robbed at 2:10 pm")
    doc._.received_at = "2026-03-10T14:20:00"
    restored = Doc(nlp.vocab).from_bytes(nlp(doc).to_bytes())
    assert ("2:10 pm", "minutes", (10, 10), True) in facts(restored)


def test_empty_text(nlp):
    assert facts(nlp("")) == []


def test_the_entry_point_names_the_factory():
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))[
        "project"
    ]
    target = project["entry-points"]["spacy_factories"]["callcode"]
    assert EntryPoint("callcode", target, "spacy_factories").load() is make_component
