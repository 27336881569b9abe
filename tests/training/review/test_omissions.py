import pytest

from callcode.model.agency import Agency
from callcode.model.engine import Engine
from callcode.training.recordings.transcript import Segment, Transcript, Word
from callcode.training.review.omissions import find_omission

ARGUMENT = "2 MALES ARGUING IN PARKING LOT"
CRASH = "2 VEH TC BLOCKING LANE"
BURGLARY = "RES BURG, REAR DOOR FORCED, TV TAKEN, WANTS RPT"


def heard(text):
    return Transcript(1, 1, "scripted", (Segment(1, tuple(Word(word, 0, 1) for word in text.split())),))


@pytest.mark.parametrize(
    ("notes", "code", "said", "topic", "instead"),
    [
        (ARGUMENT, "415", "Two men are arguing and one has a gun.", "weapon", "415W"),
        (ARGUMENT, "415", "Two men are arguing. Does anyone have a knife? Yes.", "weapon", "415W"),
        (ARGUMENT, "415", "They are yelling and he came back with a baseball bat.", "weapon", "415W"),
        (f"{ARGUMENT}, NO WEAPONS", "415", "They are arguing and he pulled a knife.", "weapon", "415W"),
        (CRASH, "901", "Two cars crashed and the driver is bleeding.", "injury", "901A"),
        (BURGLARY, "459R", "Somebody broke in and took my TV two minutes ago.", "time", "459T"),
    ],
)
def test_a_fact_that_was_heard_and_changes_the_code_is_found(engine, notes, code, said, topic, instead):
    found = find_omission(engine, notes, code, heard(said))
    assert (found.topic, found.outcome.code) == (topic, instead)
    assert said[found.evidence.start : found.evidence.end] == found.evidence.text


@pytest.mark.parametrize(
    ("notes", "code", "said"),
    [
        (ARGUMENT, "415", "Two men are arguing. Does anyone have a gun? No."),
        (ARGUMENT, "415", "Two men are arguing outside the gun shop."),
        (ARGUMENT, "415W", "Two men are arguing and one has a gun."),
        (f"{ARGUMENT}, 1 W/ HANDGUN", "415", "Two men are arguing and one has a gun."),
        (CRASH, "901", "Two cars crashed but nobody is hurt."),
        (BURGLARY, "459R", "Somebody broke in and took my TV three hours ago."),
        (f"{BURGLARY}, OCCD 2 HRS AGO", "459R", "Somebody broke in two minutes ago."),
        (ARGUMENT, "no such code", "Two men are arguing and one has a gun."),
        (ARGUMENT, "415", ""),
    ],
)
def test_one_that_was_denied_or_noted_or_changes_nothing_is_not(engine, notes, code, said):
    assert find_omission(engine, notes, code, heard(said)) is None


def test_a_call_takers_answer_counts_as_a_note(engine):
    said = heard("Two men are arguing and one has a gun.")
    assert find_omission(engine, ARGUMENT, "415", said, answers={"weapon": "yes"}) is None
