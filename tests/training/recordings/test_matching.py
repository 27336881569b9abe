import pytest

from callcode.training.recordings.matching import CallIds

IDS = ["101", "26-012345", "26-012345-1", "7", "AB12", "1-23", "12-3", "5555", "5555~0123456789", None, "N/A"]


@pytest.mark.parametrize(
    ("name", "found"),
    [
        ("101.wav", ["101"]),
        ("march/0101.mp3", ["101"]),
        ("ab12.wav", ["AB12"]),
        ("26_012345.wav", ["26-012345"]),
        ("26012345.wav", ["26-012345"]),
        ("20260302_2115_26-012345_ch7.wav", ["26-012345"]),
        ("call 26-012345-1 (radio).wav", ["26-012345-1"]),
        ("1-23.wav", ["1-23"]),
        ("123.wav", ["1-23", "12-3"]),
        ("5555.wav", ["5555", "5555~0123456789"]),
        ("AB12 and 26012345.wav", ["26-012345", "AB12"]),
        ("1010.wav", []),
        ("2026-03-07 line 7.wav", []),
        ("at 55-55 today.wav", []),
        ("AB12/other.wav", []),
        ("NA.wav", []),
        ("---.wav", []),
    ],
)
def test_a_name_gives_the_ids_that_it_holds_whole(name, found):
    assert [IDS[at] for at in sorted(CallIds(IDS).named_by(name))] == found
