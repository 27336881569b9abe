import pytest

from callcode.rules.reading import read


@pytest.mark.parametrize(
    ("narrative", "fact", "expected"),
    [
        ("BF VS GF", "relationship", "partner"),
        ("my husband hit me", "relationship", "partner"),
        ("arguing with her ex", "relationship", "partner"),
        ("mother vs son", "relationship", "family"),
        ("my husband was hit by a stranger", "relationship", None),
        ("a man yelled at my wife", "relationship", None),
        ("swastika on the door", "bias", "yes"),
        ("jumped him because he is Korean", "bias", "yes"),
        ("not hate related", "bias", None),
        ("no racial slurs", "bias", None),
        ("hate crime: no", "bias", None),
        ("he slurs his words", "bias", None),
        ("susp still on scene", "suspect", "present"),
        ("susp fled", "suspect", "gone"),
        ("rp is still on scene", "suspect", None),
        ("silent holdup alarm", "silent", "yes"),
        ("audible burg alarm", "silent", "no"),
        ("driver pinned in the car", "trapped", "yes"),
        ("no one trapped", "trapped", None),
        ("911 hangup from a payphone", "phone", "payphone"),
        ("referred to online reporting", "referred", "yes"),
    ],
)
def test_flags(narrative, fact, expected):
    finding = read(narrative).facts.get(fact)
    assert (finding and finding.value) == expected


@pytest.mark.parametrize(
    ("narrative", "expected"),
    [
        ("bike worth $1,200", 1200),
        ("loss $1.2k", 1200),
        ("took $459 in cash", 459),
        ("about nine hundred and fifty dollars", 950),
        ("two grand in tools", 2000),
        ("300$ jacket", 300),
        ("phone $600 and watch $400", 1000),
        ("phone $600, watch $400, total $1000", 1000),
        ("grand theft at 2 Grand Ave", None),
        ("he owes her $50", None),
    ],
)
def test_loss(narrative, expected):
    finding = read(narrative).facts.get("loss")
    assert (finding and finding.low) == expected
