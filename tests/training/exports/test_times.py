from datetime import datetime

import pytest

from callcode.training.exports.times import parse_time, with_clock


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2024-03-04T21:05:00Z", "2024-03-04 21:05:00+00:00"),
        ("3/4/2024 9:05:07 PM", "2024-03-04 21:05:07"),
        ("03/04/24 12:05 am", "2024-03-04 00:05:00"),
        ("3/4/2024 12:05 PM", "2024-03-04 12:05:00"),
        ("3/4/2024 21:05 PST", "2024-03-04 21:05:00-08:00"),
        ("2024/03/04 21:05", "2024-03-04 21:05:00"),
        ("4-Mar-24", "2024-03-04 00:00:00"),
        ("45355.5", "2024-03-04 12:00:00"),
        ("1709586300000", "2024-03-04 21:05:00+00:00"),
        ("202403042105", "2024-03-04 21:05:00"),
        *((text, "None") for text in ("21:05", "March 2024", "2/30/2024", "415", "1900-01-01", "1/" * 99)),
    ],
)
def test_parse_time(text, expected):
    assert str(parse_time(text)) == expected


def test_day_first_leaves_year_first_dates_alone():
    assert parse_time("04.03.2024", True) == parse_time("2024/03/04", True) == datetime(2024, 3, 4)


@pytest.mark.parametrize(
    ("clock", "expected"),
    [("905", (9, 5)), ("5", (0, 5)), ("9:05", (9, 5)), ("9:05 PM", (21, 5)), ("2575", None)],
)
def test_with_clock(clock, expected):
    assert with_clock(datetime(2024, 3, 4), clock) == (expected and datetime(2024, 3, 4, *expected))


@pytest.mark.parametrize(
    ("text", "zone"),
    [
        *(
            (text, "")
            for text in (
                *("04/18/2026 1807 hrs", "4/18/26 1807", "1807 HRS 04/18/2026", "2026-04-18 18:07 hours"),
                *(
                    "18 Apr 2026 1807hrs",
                    "April 18, 2026 at 1807 hours",
                    "2026-04-18 1807",
                    "04/18/2026 1807H",
                ),
                *("18APR2026:18:07:00", "18apr26:18:07:00.000", "18APR2026 18:07", "#4/18/2026 6:07:00 PM#"),
                *("18-APR-26 06.07.00.000000000 PM", "2026-04-18-18.07.00.000000", "04/18/2026 18.07"),
                *("Apr 18 2026  6:07PM", "Apr 18 2026 6:07:00:000PM", "2026-04-18 18:07:00.0000000"),
            )
        ),
        ("Sat Apr 18 2026 18:07:00 GMT-0700 (Pacific Daylight Time)", "-07:00"),
        ("2026-04-18 18:07 UTC+2", "+02:00"),
        ("2026-04-18 18:07:00.0000000 -07:00", "-07:00"),
        ("18-APR-26 06.07.00.000000 PM US/PACIFIC", "-07:00"),
        ("181807Z APR 26", "+00:00"),
        ("/Date(1776535620000)/", "+00:00"),
    ],
)
def test_the_forms_of_other_systems(text, zone):
    assert str(parse_time(text)) == f"2026-04-18 18:07:00{zone}"


def test_2400_is_the_end_of_the_day():
    assert (
        parse_time("04/18/2026 2400 hrs")
        == with_clock(datetime(2026, 4, 18), "2400")
        == datetime(2026, 4, 19)
    )
