import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.rules.reading import read
from callcode.rules.text.framing import current_framing


def content(narrative):
    reading = current_framing().remove(read(narrative))
    return reading.words, reading.text


@pytest.mark.parametrize(
    "frame",
    [
        "Report of {}",
        "Received a cellular 911 call reporting {}",
        "A woman phoned the station to say {}",
        "TRANSFERRED FROM COUNTY // {} // UNIT 12 COPIES",
        "{} at 4410 N Larkspur Ave",
        "{}. My name is Dana Whitfield, callback 555-0101.",
        "14:02 op7: {}",
    ],
)
def test_framing_leaves_no_trace(frame):
    assert content(frame.format("a man kicking parked cars")) == content("a man kicking parked cars")


@pytest.mark.parametrize(
    ("narrative", "kept"),
    [
        ("Please hurry. Caller says a man is in her apartment.", "a man is in her apartment"),
        ("At the fair. Her phone was taken.", "her phone was taken"),
        ("person on the highway, red coat", "person on the highway"),
        ("Wireless 911, hung up", "wireless 911"),
        ("fight outside. called 911 man beat her", "man beat her"),
        ("bike gone, report only", "report only"),
        ("150 people blocking the street", "150 people blocking the street"),
        ("12020, east gate", "12020"),
        ("911 call from a landline", "911 call from a landline"),
    ],
)
def test_what_may_be_the_incident_stays(narrative, kept):
    assert kept in content(narrative)[1]


def test_a_denied_word_stays_marked():
    assert "not_knife" in content("Caller reports yelling, no knife")[0]


@given(st.lists(st.sampled_from(["caller", "reports", "911", "gun", "no", ",", "?", "at", "120", "st", "é"])))
def test_it_only_removes_words_and_never_all(words):
    before = read(" ".join(words))
    after, remaining = current_framing().remove(before), iter(before.words)
    assert all(word in remaining for word in after.words)
    assert bool(after.words) == bool(before.words)
    assert after.facts == before.facts
