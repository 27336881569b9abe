"""What the model only estimates may rank codes, and is never given as a fact."""

import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from callcode.model.scoring.estimate import normalised
from callcode.model.scoring.slots import slots
from callcode.rules.reading import read
from callcode.rules.vocabulary import natures
from callcode.training.starter.examples import read_corpus

written = st.sampled_from([line.narrative for line in read_corpus()[::11] if len(line.narrative) < 150])


def told(suggestion):
    """What the user reads as true: not the nature's definition, an assumption or a condition."""
    return [
        text
        for text in [*suggestion.reasons, *suggestion.advisories]
        if not text.startswith(("Reads as", "Not stated", "It could be"))
    ]


@pytest.mark.parametrize(
    ("narrative", "codes"),
    [
        ("Caller reports somebody forcing his way into a warehouse.", {"459P"}),
        ("gunshots", {"927S"}),
        ("Callers report a dozen rounds fired.", {"927S"}),
        ("Took a cellular 911 call about a man causing a scene at the motel", {"415"}),
        ("house burglarized during the night, they took the keys and the truck", {"459R"}),
        ("the battery in my van died", {"ASSIST", "983"}),
        ("AUDIBLE ALARM AT PAWN SHOP\nGUARD SEES 2 MALES INSIDE SMASHING CASES", {"459P"}),
        ("A clerk was robbed at knifepoint.", {"211T", "211P"}),
        ("Came to the front counter to report that he was robbed at knifepoint last week.", {"211R"}),
    ],
)
def test_serious_calls_are_read_in_context(engine, narrative, codes):
    assert engine.suggest(narrative).code in codes


def test_an_assumed_time_is_named_as_one_and_asked_about(engine):
    suggestion = engine.suggest("A clerk was robbed at knifepoint.")
    assert not any("minutes" in text for text in told(suggestion))
    assert any(text.startswith("Not stated") and suggestion.code in text for text in suggestion.reasons)
    assert {"timing", "minutes"} & {question["fact"] for question in suggestion.question_details}
    stated = engine.suggest("A clerk was robbed at knifepoint 4 minutes ago.")
    assert any("less than 15 minutes" in text for text in told(stated))


@settings(max_examples=250)
@given(written)
def test_no_reason_or_advisory_states_an_estimate(engine, narrative):
    suggestion = engine.suggest(narrative)
    claims = {
        "timing": r"minutes ago|is in progress",
        "injury": r"(someone|partner|child|person) (needs medical aid|is hurt)",
        "weapon": r"a weapon (is|was) (involved|used|shown|present)",
    }
    for fact, claim in claims.items():
        if not suggestion.facts[fact]["binding"]:
            assert [text for text in told(suggestion) if re.search(claim, text, re.I)] == []


def test_an_estimated_injury_never_turns_a_crime_into_medical_aid(engine):
    reading = read("his garage was broken into yesterday")
    estimate = engine.starter.predict(reading)
    scores = estimate.fact_scores.copy()
    scores[[slots()["injury", "yes"], slots()["aid", "yes"]]] += 30
    scored = engine.scorer.score(reading, replace(estimate, fact_scores=scores), None, {})
    assert engine.decide(scored).code.startswith("459")
    assert engine.suggest("his garage was broken into yesterday", answers={"injury": "yes"}).code == "945"


def test_the_same_words_give_other_facts_for_another_nature(engine):
    estimate = engine.starter.predict(read("gunfire on the corner"))

    def injury(nature):
        offsets = estimate.nature_offsets[list(natures()).index(nature)]
        return normalised(np.exp(estimate.fact_scores + offsets))[slots()["injury", "yes"]]

    assert injury("shooting") > 5 * injury("shots_heard")


@pytest.mark.parametrize(
    ("narrative", "language"),
    [
        ("Здравствуйте, мне нужно с кем-нибудь поговорить", "Russian"),
        ("안녕하세요 여쭤볼 것이 있습니다", "Korean"),
    ],
)
def test_another_language_is_named_and_not_guessed_at(engine, narrative, language):
    suggestion = engine.suggest(narrative)
    assert (suggestion.code, suggestion.needs_review) == (None, True)
    assert language in suggestion.reasons[0]
    assert "interpreter" in suggestion.advisories[0]


def test_a_hint_that_the_suspect_stayed_counts_for_more_than_silence(engine):
    robbed = "the store was robbed ten minutes ago"
    assert engine.suggest(robbed).code == "211T"
    assert engine.suggest(f"{robbed} and he is still outside").code == "211P"
