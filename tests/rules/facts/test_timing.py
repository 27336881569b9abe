from datetime import datetime

import pytest

from callcode.rules.reading import read


@pytest.mark.parametrize(
    ("narrative", "expected"),
    [
        ("459 IN PROG", "in_progress"),
        ("he is breaking the window right now", "in_progress"),
        ("argued an hour ago and they are still yelling", "in_progress"),
        ("not in progress", "past"),
        ("they are no longer fighting", "past"),
        ("punched yesterday, is at the hospital now", "past"),
        ("two groups about to fight", "pending"),
        ("she is bleeding now", None),
        ("unknown if in progress", None),
        ("road work in progress", None),
    ],
)
def test_timing(narrative, expected):
    finding = read(narrative).facts.get("timing")
    assert (finding and finding.value) == expected


def test_times_that_disagree_give_the_latest_and_do_not_bind():
    minutes = read("threatened her 2 hours ago and drove by 3 minutes ago").facts["minutes"]
    assert (minutes.low, minutes.binds) == (3, False)


@pytest.mark.parametrize("received_at", [None, datetime(2026, 3, 14, 16, 30)])
@pytest.mark.parametrize(
    "narrative",
    [
        "On Saturday morning callers reported a man who was punched.",
        "This morning officers responded to a store that was robbed.",
        "Police were dispatched to a fight at 3:53PM.",
        "Deputies responded to the 200 block of Oak St last night for a man who was stabbed.",
        "We received a call yesterday evening about a woman being attacked.",
        "The theft was reported at 2:10 pm.",
        "Yesterday at about 5:45am several callers stated that shots struck a house.",
    ],
)
def test_the_time_of_the_call_is_not_the_incidents(narrative, received_at):
    assert "minutes" not in read(narrative, received_at).facts


@pytest.mark.parametrize(
    "narrative",
    [
        "Caller reported her car stolen last night.",
        "Caller reports last night her car was stolen.",
        "Officers responded to a burglary that occurred last night.",
        "Her car was stolen last night. Officers responded.",
        "Last night my car was stolen and I called the police",
    ],
)
def test_a_report_may_still_date_the_incident(narrative):
    assert read(narrative).facts["minutes"].binds


def test_a_time_in_an_earlier_entry_does_not_bind():
    assert not read("14:02 SHOVED HER 20 MIN AGO\n14:09 HE CAME BACK").facts["minutes"].binds


@pytest.mark.parametrize(
    ("narrative", "cold"),
    [
        ("came back to find her window smashed", True),
        ("got home and found the door kicked in", True),
        ("owner discovered that the tools were missing", True),
        ("just noticed someone had keyed the truck", True),
        ("cars egged overnight", True),
        ("wants a report for a stolen bike", True),
        ("RP REQ TO FILE A POLICE RPT FOR FRAUD", True),
        ("late report of a shoplift", True),
        ("past larceny", True),
        ("victim at the front counter about a scam", True),
        ("house burglarized while they were on vacation", True),
        ("COLD 459", True),
        ("Report of a burglary.", False),
        ("caller reports a theft", False),
        ("I want to report a man with a gun", False),
        ("does not want a report", False),
        ("came home to find a man in the kitchen", False),
        ("found the door kicked in, someone is still inside", False),
        ("found the window broken and can hear footsteps", False),
        ("man is screaming at the front counter", False),
        ("robbed 5 minutes ago, wants a report", False),
        ("found her husband unconscious, he fell overnight", False),
        ("van parked overnight", False),
    ],
)
def test_cold(narrative, cold):
    assert ("cold" in read(narrative).cues) == cold
