from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from callcode.rules.reading import read
from callcode.rules.text import tokens

RECEIVED = datetime(2025, 6, 10, 0, 10)
PIECES = """
    no not any he has a gun knife bat shot stabbed hurt bleeding injuries weapons medics if was with
    or and a half ago at 2355 11:55 pm 5 10-15 1/2 twenty min hour hace $ 1.2k grand hundred to
    between yesterday june friday 6/8 less than within the last update yes my husband hit me still
    fighting 459 w/ // . , : ? - ñ ß İ ½ ² ٣ 🔪 \u200b \ud800
"""
fragments = st.lists(st.sampled_from([*PIECES.split(), "\n"]), max_size=14).map(" ".join)
narratives = fragments | st.text(max_size=40)
GROUPS = [
    "white",
    "Black",
    "Hispanic",
    "Latino",
    "Asian",
    "African American",
    "African-American",
    "Native American",
]
GROUPS += ["Middle Eastern", "Mexican", "caucasian", "BLK", "hisp", "dark-skinned", "Pacific Islander"]
DESCRIPTIONS = [
    [f"{group} male" for group in GROUPS] + ["W/M", "B/M", "HM", "male"],
    [f"he's {group} and tall" for group in GROUPS],
    [f"male, {group}, 30s" for group in GROUPS],
    [f"Race: {group} Sex: M" for group in [*GROUPS, "W", "B", "H", "A"]],
    [f"because he is {group}" for group in GROUPS],
    ["WMA", "BMA", "HMA", "AMA", "W/M/A", "Black male adult"],
    ["WFJ", "BFJ", "HFJ", "AFJ"],
    [
        "an Asian female yelling",
        "a Latina yelling",
        "a Latina female yelling",
        "a B/F yelling",
        "a BF yelling",
    ],
    ["hombre blanco", "hombre negro", "hombre latino", "hombre moreno"],
]


def meaning(narrative):
    reading = read(narrative, RECEIVED)
    facts = {name: (fact.value, fact.low, fact.high, fact.binds) for name, fact in reading.facts.items()}
    return reading.words, reading.cues, facts


@pytest.mark.parametrize(
    ("narrative", "words"),
    [
        ("RP ADV SUBJ IFO BUSN", "caller advised subject in front of business"),
        ("459 JO//10-21 RP", "burglary just occurred . phone call caller"),
        ("415 at 459 Alder St", "disturbance at 459 alder st"),
        ("plate 7ABC123, cb 916-555-0142", "plate idnumber . call back idnumber"),
        ("Él está aquí!!!", "el esta aqui"),
        ("no gun, isn't hurt", "no not_gun . is not not_hurt"),
        ("WMA with a black eye", "male adult with a black eye"),
        ("white powder, black smoke, white van", "white powder . black smoke . van"),
        ("bleding but insured", "bleeding but insured"),
        ("", ""),
    ],
)
def test_words(narrative, words):
    assert read(narrative).words == words.split()


def test_cues():
    cues = read("ex pointed a gun at her 10 ago and fled, no injuries").cues
    assert {"weapon:gun", "weapon_use:shown", "negated:injury", "minutes:<15", "kin:partner"} <= set(cues)


@given(fragments, st.sampled_from(DESCRIPTIONS), fragments)
def test_race_changes_nothing(before, descriptions, after):
    first, *others = [meaning(f"{before} {description} {after}") for description in descriptions]
    assert others == [first] * len(others)


@settings(max_examples=300)
@given(narratives)
def test_letter_case_changes_nothing(narrative):
    assert meaning(narrative.upper()) == meaning(narrative.lower()) == meaning(narrative)


@settings(max_examples=300)
@given(narratives, st.text(max_size=10))
def test_evidence_indexes_the_text_as_sent(narrative, prefix):
    narrative = f"{prefix} {narrative}"
    for finding in read(narrative, RECEIVED).facts.values():
        assert finding.evidence
        assert all(text and narrative[start:end] == text for start, end, text in finding.evidence)


def test_evidence_survives_folding():
    assert read("ﬁght 🔪 Straße: él has a KNÍFE").facts["weapon"].evidence[0].text == "KNÍFE"


@pytest.mark.parametrize(
    "unit", ["a", "no ", "1/", "gun ", "$", "at 1 ", "1 ago ", "\n", "white ", "ﷺ", "John ", "1:00 "]
)
def test_degenerate_text_is_read_to_its_end(unit):
    narrative = unit * (20_000 // len(unit)) + ". he has a knife"
    assert read(narrative, RECEIVED).facts["weapon"].value == "yes"


def test_threads_agree_while_the_cache_is_emptied(monkeypatch):
    calls = [f"subj{number} has a knife, left {number} min ago" for number in range(200)]
    expected = list(map(meaning, calls))
    monkeypatch.setattr(tokens, "MAX_REMEMBERED", 100)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(meaning, calls)) == expected
