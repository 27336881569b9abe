import pytest

from callcode.training.exports.narratives import join_pieces, unescape


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"waving a\nhammer", "waving a\nhammer"),
        (r"ONE\r\nTWO\tTHREE\\nfour", "ONE\nTWO\tTHREE\nfour"),
        (r"said \"go\"<br>left", 'said "go"\nleft'),
        (r"susp desc:\nmale\nred cap", "susp desc:\nmale\nred cap"),
        *((text, text) for text in (r"male w\rifle", r"fight\threat", r"w\no shoes", r"see C:\temp\new.jpg")),
    ],
)
def test_unescape(text, expected):
    assert unescape(text) == expected


def test_a_word_cut_by_the_end_of_a_field_is_whole_again():
    assert join_pieces("the neighbour is waving a mach", "ete") == "the neighbour is waving a machete"
    assert join_pieces("the neighbour says he heard a gun", "shot twice").endswith("gun\nshot twice")
