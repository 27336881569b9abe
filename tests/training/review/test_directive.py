import pytest

from callcode.training.exports.records import Call
from callcode.training.review.directive import reason_noted
from callcode.training.review.queue import review_calls

PARTY, BREAK_IN = "loud party next door", "someone is breaking into my house right now"


@pytest.mark.parametrize(
    ("text", "noted"),
    [
        ("Upgraded due to repeat calls", True),
        ("priority raised, elderly caller is alone", True),
        ("P2 per Sgt", True),
        ("downgraded: security is on scene", True),
        ("made it a P3 as the crowd is growing", True),
        ("Priority changed from 5 to 2", False),
        ("UPGRADED TO P2", False),
        ("caller has a prior complaint", False),
        ("apartment P2", False),
    ],
)
def test_a_reason_in_the_text(text, noted):
    assert reason_noted(Call(narrative=f"{PARTY}. {text}")) is noted


@pytest.mark.parametrize(
    ("agency", "narrative", "code", "priority", "reason", "kinds"),
    [
        ("sacramento", PARTY, "415E", "5", None, []),
        ("sacramento", PARTY, "415E", None, None, []),
        ("sacramento", PARTY, "415E", "2", None, ["priority"]),
        ("sacramento", PARTY, "415E", "7", None, ["priority"]),
        ("sacramento", PARTY, "415E", "2", "third call tonight", []),
        ("sacramento", PARTY, "415E", "high", None, []),
        ("sacramento", f"{BREAK_IN}, he has a gun", "459P", "2", None, []),
        ("sacramento", f"{BREAK_IN}, he has a gun", "459P", "6", None, ["priority"]),
        ("sacramento", PARTY, "211P", "4", None, ["model", "priority"]),
        ("sacramento", PARTY, "415Z", "5", None, ["unknown_code"]),
        ("sacramento", "see above", "415Z", None, None, ["unknown_code"]),
        ("sacramento", "car abandoned on the street for a month", "903", "6", None, []),
        ("sacramento", "house was burglarized last night", "459RF", "6", None, []),
        ("sacramento", PARTY, "D1", None, None, []),
        ("reno", BREAK_IN, "BURGR", "1", None, []),
        ("reno", BREAK_IN, "BURGR", "3", None, ["fact"]),
        ("reno", BREAK_IN, "BURGR", "3", "owner's son, known to us", []),
        ("reno", "house was burglarized last week", "BURGR", "2", None, []),
        ("reno", "house was burglarized last week", "BURGR", "9", None, ["priority"]),
    ],
)
def test_findings(agency, narrative, code, priority, reason, kinds):
    call = Call(narrative=narrative, code=code, priority=priority, reason=reason)
    queue = review_calls([call], agency, None, sample_percent=0).queue
    assert [concern.kind for entry in queue for concern in entry.concerns] == kinds


def test_another_priority_scale_is_one_note_and_no_findings():
    review = review_calls([Call(narrative=PARTY, code="415E", priority="3")] * 25, "sacramento", None)
    assert not any(entry.likely for entry in review.entries)
    assert "priorities were not checked" in review.notes[1]


def test_a_code_in_regular_use_is_named_and_ranks_after_a_slip():
    codes = ["LOCAL"] * 20 + ["415E"] * 30 + ["451E"]
    review = review_calls([Call(narrative=PARTY, code=code) for code in codes], "sacramento", None, limit=2)
    assert [entry.call.code for entry in review.queue[:2]] == ["451E", "LOCAL"]
    assert "lacks: LOCAL." in review.notes[1]
