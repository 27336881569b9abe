import pytest

from callcode.training.exports.leaks import strip_answer_leaks


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("man fell\nDispatch Code: 17B01 (possibly dangerous)\nnot moving", "man fell not moving"),
        ("CALL TYPE CHANGED FROM 415 TO 273.5A. She is bleeding", "She is bleeding"),
        (
            "two men arguing // Final Type: ASSAULT/BATTERY // one has a bat",
            "two men arguing // // one has a bat",
        ),
        ("Type: BURGLARY\nback door forced", "back door forced"),
        ("bike gone. Incident reclassified as theft", "bike gone."),
    ],
)
def test_pasted_entries_are_blanked_in_place(text, kept):
    stripped = strip_answer_leaks(text)
    assert (" ".join(stripped.split()), len(stripped)) == (kept, len(text))


@pytest.mark.parametrize(
    "text",
    [
        "gate code: 4411",
        "gun type: rifle",
        "some type of knife",
        "he changed to a red shirt",
        "the door code was changed to lock her out",
        "Problem: he has a gun",
    ],
)
def test_the_callers_words_stay(text):
    assert strip_answer_leaks(text) == text
