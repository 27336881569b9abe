import pytest

from callcode.training.exports.records import Call
from callcode.training.history import train
from callcode.training.recordings.transcript import Recording, Segment, Transcript, Word
from callcode.training.review.omissions import find_omission
from callcode.training.review.queue import review_calls
from callcode.training.store.importing import Origin
from callcode.training.store.store import Store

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
        ("BF JUST HIT RP", "273.5P", "He hit me and I am bleeding. Send an ambulance.", "injury", "273.5A"),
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


def test_a_weapon_that_the_caller_only_suspects_is_called_possible(engine):
    calls = [Call(1, "1", None, ARGUMENT, "415")]
    recordings = [Recording("1.wav", heard("Two men are arguing and I think one of them might have a gun."))]
    (entry,) = review_calls(calls, "sacramento", None, recordings=recordings).queue
    assert "A possible weapon was heard" in entry.reason


def test_a_call_takers_answer_counts_as_a_note(engine):
    said = heard("Two men are arguing and one has a gun.")
    assert find_omission(engine, ARGUMENT, "415", said, answers={"weapon": "yes"}) is None


def test_an_agency_with_no_profile_is_judged_by_its_own_model(state, engine):
    texts = {
        "CRASH": ["two cars collided", "truck rear ended a sedan", "car hit a pole, no injuries"],
        "CRASH-INJ": [
            "two cars collided, driver bleeding",
            "crash, passenger is bleeding",
            "crash, driver hurt",
        ],
    }
    rows = [(code, f"{own[at % 3]} at {at} Elm St") for at in range(18) for code, own in texts.items()]
    history = [Call(at, f"t{at}", None, text, code) for at, (code, text) in enumerate(rows)]
    calls = [Call(at, str(at), None, "two cars collided on Oak St", "CRASH") for at in (1, 2)]
    calls[1].narrative += " by the school"
    recordings = [
        Recording("1.wav", heard("The driver is bleeding.")),
        Recording("2.wav", heard("Nobody is hurt.")),
    ]
    without_model = review_calls(calls, "town", None, sample_percent=0, recordings=recordings)
    assert any("no model of town" in note for note in without_model.notes)
    with Store() as store:
        train.store_history("town", store, history, Origin())
        train.train("town", store, lambda *_: None)
        review = review_calls(calls, "town", store, sample_percent=0, recordings=recordings)
    assert [(one.call.id, one.concern.kind, one.concern.code) for one in review.queue] == [
        ("1", "heard", "CRASH-INJ")
    ]
