"""Wording around an incident that must not change what is read, and wording that must."""

import pytest

from callcode.rules.reading import read


@pytest.mark.parametrize("label", ["Apt F417", "unit A245 responding", "LOGGED BY T211"])
def test_a_letter_and_a_number_are_no_penal_code(label):
    reading = read(f"loud TV. {label}")
    assert "idnumber" in reading.words
    assert reading.facts == {}


@pytest.mark.parametrize(
    ("narrative", "bias"),
    [
        ("They painted Sikhs go home on the fence", True),
        ("note on the door says Asian people get out", True),
        ("he says he hates Muslims and is chasing us", True),
        ("sign put up that reads no Mexicans allowed", True),
        ("three Muslims are waiting for a tow", False),
        ("he hates his neighbors", False),
        ("asked the white male to get out", False),
    ],
)
def test_hatred_of_a_group_is_a_motive_and_a_description_is_not(narrative, bias):
    reading = read(narrative)
    assert ("bias" in reading.facts) == bias
    assert "groupmembers" not in reading.words


@pytest.mark.parametrize("name", ["Omar Al-Qasimi", "Omar Zabrowny", "Anna von Trotha"])
def test_an_unlisted_surname_goes_with_its_given_name(name):
    assert read(f"my ex {name} keeps calling").words == read("my ex Laura Smith keeps calling").words


@pytest.mark.parametrize(
    "narrative",
    [
        "protester armed with only a camera",
        "she has a gun, wait, it's a hairdryer.",
        "nobody pulled a knife, we just argued",
    ],
)
def test_a_weapon_that_is_taken_back_does_not_bind_as_one(narrative):
    weapon = read(narrative).facts.get("weapon")
    assert not (weapon and weapon.binds and weapon.value == "yes")


def test_an_exposed_bone_is_an_injury():
    assert read("fell off the roof and the bone is poking through").facts["injury"].value == "yes"


@pytest.mark.parametrize(
    ("narrative", "sign"),
    [
        ("my ex is breaking down the front door, there is a court order", ["burglary"]),
        ("someone is breaking into my apartment", ["burglary"]),
        ("he is not kicking the door in", []),
    ],
)
def test_a_break_in_under_way_is_a_sign_whatever_else_is_said(narrative, sign):
    assert read(narrative).signs == sign


@pytest.mark.parametrize(
    ("narrative", "language"),
    [
        ("Call transferred from the county dispatch center. 我家着火了快来 Unit 4 assigned.", "Chinese"),
        (
            "Caller phoned the business line from this address. Meu vizinho está batendo na esposa agora",
            "Portuguese",
        ),
        ("Man is hitting a woman outside the laundromat and she keeps shouting 救命", None),
    ],
)
def test_english_framing_does_not_hide_another_language(narrative, language):
    assert read(narrative).language == language
