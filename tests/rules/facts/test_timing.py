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
