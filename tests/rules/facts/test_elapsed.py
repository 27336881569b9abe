from datetime import datetime

import pytest

from callcode.rules.reading import read

# A Tuesday, ten minutes after midnight.
RECEIVED = datetime(2025, 6, 10, 0, 10)


@pytest.mark.parametrize(
    ("when", "low", "high"),
    [
        ("7 AGO", 7, 7),
        ("seven (7) minutes ago", 7, 7),
        ("hace hora y media", 90, 90),
        ("at five to midnight", 15, 15),
        ("at twenty past eleven", 50, 50),
        ("7min ago", 7, 7),
        ("7m ago", 7, 7),
        ("7 min. ago", 7, 7),
        ("~7 mins ago", 7, 7),
        ("7 mintues ago", 7, 7),
        ("7 minutes prior to the call", 7, 7),
        ("7 min prior", 7, 7),
        ("7 minutes or so ago", 7, 7),
        ("with a 20-minute delay", 20, 20),
        ("time lapse: 20 min", 20, 20),
        ("twenty-five minutes ago", 25, 25),
        ("forty five minutes ago", 45, 45),
        ("a minute ago", 1, 1),
        ("a minute or two ago", 1, 2),
        ("90 seconds ago", 1.5, 1.5),
        ("half an hour ago", 30, 30),
        ("a half hour ago", 30, 30),
        ("1/2 hr ago", 30, 30),
        ("a quarter of an hour ago", 15, 15),
        ("an hour and a half ago", 90, 90),
        ("one and a half hours ago", 90, 90),
        ("1.5 hrs ago", 90, 90),
        ("1 1/2 hours ago", 90, 90),
        ("1½ hours ago", 90, 90),
        ("2 hours, 5 minutes ago", 125, 125),
        ("2h5m ago", 125, 125),
        ("1 hr 20 ago", 80, 80),
        ("1:20 ago", 80, 80),
        ("1 day 2 hours ago", 1560, 1560),
        ("3 days ago", 4320, 4320),
        ("a week ago", 10080, 10080),
        ("5-10 ago", 5, 10),
        ("10-20 min ago", 10, 20),
        ("10–15 minutes ago", 10, 15),
        ("five or ten minutes ago", 5, 10),
        ("between 20 and 30 minutes ago", 20, 30),
        ("30 min to an hour ago", 30, 60),
        ("a couple of minutes ago", 2, 3),
        ("a few minutes ago", 2, 4),
        ("less than 5 min ago", 1, 4.95),
        ("<5 ago", 1, 4.95),
        ("within the last 10 minutes", 1, 9.9),
        ("over an hour ago", 60, 120),
        ("JO", 0, 2),
        ("moments ago", 0, 2),
        ("hace diez minutos", 10, 10),
        ("hace media hora", 30, 30),
        ("hace una hora y media", 90, 90),
        ("at 2355", 15, 15),
        ("at 23:55", 15, 15),
        ("at 11:55 p.m.", 15, 15),
        ("11:55PM", 15, 15),
        ("at 1155pm", 15, 15),
        ("around 11:55", 15, 15),
        ("@0005", 5, 5),
        ("2340 hrs", 30, 30),
        ("at 12:05 am", 5, 5),
        ("at midnight", 10, 10),
        ("at 0011", 0, 0),
        ("at 9 pm", 190, 190),
        ("yesterday at noon", 730, 730),
        ("at 3pm yesterday", 550, 550),
        ("at 10 last night", 130, 130),
        ("between 2200 and 2300", 70, 130),
        ("last night", 60, 370),
        ("on Sunday", 1450, 2890),
        ("on 6/8 at 2300", 1510, 1510),
        ("from apt 12 5 min ago", 5, 5),
        ("by a 30 year old 5 min ago", 5, 5),
        ("5 min ago, owner eta 20 min", 5, 5),
        ("5 min ago, 10-21 rp", 5, 5),
        ("5 min ago, they broke up last month", 5, 5),
        ("5 min ago, rp is bleeding now", 5, 5),
        ("5 min ago. correction: 25 min ago", 25, 25),
    ],
)
def test_minutes(when, low, high):
    facts = read(f"bag stolen {when}", RECEIVED).facts
    assert (facts["minutes"].low, facts["minutes"].high) == pytest.approx((low, high))
    assert facts["timing"].value == "past"


@pytest.mark.parametrize(
    "narrative",
    [
        "dog barking for 20 minutes",
        "music for the last 2 hours",
        "parked there since yesterday",
        "keyholder ETA 15 min",
        "rp is 10 minutes away",
        "will be back at 2300",
        "store closes at 11 pm",
        "45 year old male",
        "10-15 one male",
        "doing 90 mph",
        "prowler at 2350 Alder St",
        "prowler at 1200 Juniper",
        "prowler at 2350 N 5th",
        "in a 2015 Civic",
        "parked in a 30 min zone",
        "they moved in two years ago",
        "hx of a similar call 3 days ago",
        "the second male may march off",
        "he just wants advice",
        "call 555-0142",
        "at 99:99",
        "on 13/45",
        "began 10 minutes ago and they are still fighting",
    ],
)
def test_no_elapsed_time(narrative):
    assert "minutes" not in read(narrative, RECEIVED).facts


def test_a_clock_time_needs_the_time_of_the_call():
    assert "minutes" not in read("bag stolen at 2355").facts
    assert read("bag stolen last night").facts["minutes"].low >= 60
