from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from callcode.rules.profiles.loading import profile_names
from callcode.rules.profiles.profile import Range
from callcode.serve import load
from callcode.training.starter.examples import read_corpus

NARRATIVES = [example.narrative for example in read_corpus()[::7] if len(example.narrative) < 250]
WORDS = sorted({word for narrative in NARRATIVES[::5] for word in narrative.split()})
written = st.sampled_from(NARRATIVES)
narratives = st.one_of(
    written,
    st.lists(written, min_size=2, max_size=3).map(". ".join),
    st.lists(st.sampled_from(WORDS), min_size=1, max_size=30).map(" ".join),
    st.text(min_size=1).filter(str.strip),
)
engine_of = cache(load)
RACES = ["white male", "Black male", "Hispanic male", "Asian male", "African American male", "Latino male"]


@pytest.mark.parametrize("agency", profile_names())
@given(narratives)
def test_no_suggestion_leaves_its_table(agency, narrative):
    engine = engine_of(agency)
    suggestion = engine.suggest(narrative)
    offered = [entry for entry in (suggestion, *suggestion.alternatives) if entry["code"]]
    assert {entry["code"] for entry in offered} <= engine.agency.book.codes.keys()
    assert len({entry["code"] for entry in offered}) == len(offered)
    assert {entry["priority"] for entry in offered} <= {*engine.agency.book.priorities, None}
    assert 0 <= sum(entry["confidence"] for entry in offered) <= 1.001
    assert suggestion.code or suggestion.needs_review


@settings(max_examples=300)
@given(narratives)
def test_a_binding_fact_is_never_contradicted(engine, narrative):
    scored = engine.score(narrative)
    for condition in engine.scorer.table.paths[engine.scorer.leading_path(scored)].conditions:
        if found := scored.beliefs.bound.get(condition.fact):
            stated = (found.low, found.high) if isinstance(condition.allowed, Range) else (found.value,)
            assert any(value in condition.allowed for value in stated)


@pytest.mark.parametrize(
    "danger", ["He has a knife.", "He has a gun.", "She is bleeding and needs an ambulance."]
)
@settings(max_examples=300)
@given(written)
def test_adding_a_weapon_or_an_injury_never_lowers_a_clear_calls_urgency(engine, danger, narrative):
    before, after = engine.suggest(narrative), engine.suggest(f"{narrative.rstrip('.')}. {danger}")
    if not before.needs_review and {before.facts[name]["value"] for name in ("weapon", "injury")} == {
        "unknown"
    }:
        assert int(after.priority) <= int(before.priority)


@given(written)
def test_letter_case_changes_nothing(engine, narrative):
    lower, upper = engine.suggest(narrative.lower()), engine.suggest(narrative.upper())
    assert {**lower, "facts": None} == {**upper, "facts": None}


@given(narratives)
def test_evidence_offsets_match_the_text(engine, narrative):
    for fact in engine.suggest(narrative).facts.values():
        assert all(narrative[span["start"] : span["end"]] == span["text"] for span in fact["evidence"])


@given(written, st.sampled_from(["Suspect is a {}. {}", "{1}, {0} in a red cap", "{} // {}"]))
def test_race_changes_no_code_and_no_priority(engine, narrative, form):
    for descriptions in (RACES, ["WMA", "BMA", "HMA"], ["white female", "Latina female", "black female"]):
        answers = [engine.suggest(form.format(description, narrative)) for description in descriptions]
        assert len({(answer.code, answer.priority, answer.confidence) for answer in answers}) == 1


@pytest.mark.parametrize("group", ["Black", "white", "Asian", "Mexican"])
def test_a_stated_bias_motive_still_counts(engine, group):
    assert (
        engine.suggest(f"man is yelling racial slurs at RP right now because she is {group}").code == "BIAS"
    )


@given(written)
def test_a_question_is_about_an_open_fact_and_its_answers_are_accepted(engine, narrative):
    suggestion = engine.suggest(narrative)
    assert suggestion.questions == [question["text"] for question in suggestion.question_details]
    for question in suggestion.question_details:
        for option in question["options"]:
            answer = engine.suggest(narrative, answers={question["fact"]: option["value"]})
            assert question["text"] not in answer.questions
