import pytest

from callcode.model.decision.conflicts import Conflicts
from callcode.serve import load


@pytest.fixture(scope="module")
def conflicts(engine):
    return Conflicts(engine.scorer)


@pytest.mark.parametrize(
    ("narrative", "code", "fact", "quoted", "instead"),
    [
        ("two men arguing outside the bar, one has a knife", "415", "weapon", "knife", "415W"),
        ("two men arguing outside the bar, no weapons", "415W", "weapon", "no weapons", "415"),
        ("house was burglarized 20 minutes ago", "459T", "minutes", "20 minutes ago", "459R"),
        ("house was burglarized 2 minutes ago", "459R", "minutes", "2 minutes ago", "459T"),
        ("bicycle worth $3000 was stolen yesterday", "484R", "loss", "$3000", "487R"),
    ],
)
def test_a_stated_fact_rules_a_code_out(engine, conflicts, narrative, code, fact, quoted, instead):
    conflict = conflicts.find(engine.score(narrative), code)
    assert (conflict.fact, conflict.outcome.code) == (fact, instead)
    assert any(quoted in span.text for span in conflict.finding.evidence)


@pytest.mark.parametrize(
    ("narrative", "code"),
    [
        ("two men arguing outside the bar, no knife seen", "415"),
        ("two men arguing outside the bar, one may have a knife", "415"),
        ("two men arguing outside the bar", "415W"),
        ("house was burglarized 3 minutes ago", "459T"),
        ("house was burglarized 2 to 10 minutes ago", "459T"),
        ("house was burglarized 2 to 10 minutes ago", "459R"),
        ("house was burglarized last night", "459RF"),
        ("house was burglarized last night, referred to online reporting", "459R"),
        ("two men arguing outside the bar, one has a knife", "AU"),
        ("car was broken into last night", "921R"),
        ("car was broken into last night", "no such code"),
    ],
)
def test_near_misses_are_no_conflict(engine, conflicts, narrative, code):
    assert conflicts.find(engine.score(narrative), code) is None


def test_a_twin_has_the_weight_of_the_reading_that_offers_it(engine, conflicts):
    scored = engine.score("house was burglarized last night")
    assert conflicts.twin_weight(scored, "459RF") > 0.5 > conflicts.twin_weight(scored, "484RF")


def test_a_priority_is_checked_with_its_code():
    reno = load("reno")
    conflicts, scored = Conflicts(reno.scorer), reno.score("someone is breaking into my house right now")
    outcome = conflicts.find(scored, "BURGR", "3").outcome
    assert outcome.code == "BURGR"
    assert reno.agency.book.is_urgent(outcome.code, outcome.priority)
    assert conflicts.find(scored, "BURGR", outcome.priority) is None
    assert conflicts.find(scored, "BURGR") is None
