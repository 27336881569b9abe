import pytest

from callcode.rules.errors import ProfileError
from callcode.rules.text.lexicon import Phrases, check_keys


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("nail gun", [(1, 3, "tool")]),
        ("a long rifle", [(2, 4, "gun")]),
        ("gun and tire iron", [(1, 2, "gun"), (3, 5, "bar")]),
        ("hit him hard", [(1, 4, "blow")]),
        ("hit and hard", []),
    ],
)
def test_the_leftmost_longest_phrase_wins(text, expected):
    lists = {"gun": "(long) @gun", "tool": "nail gun", "bar": "crowbar/tire+iron", "blow": "hit _ hard"}
    assert Phrases({"track": lists}).find([".", *text.split(), "."]).get("track", []) == expected


def test_an_unknown_word_list_is_an_error():
    with pytest.raises(ProfileError, match="@gnus"):
        Phrases({"track": {"gun": "a @gnus"}})


def test_an_unknown_key_is_an_error_that_lists_the_valid_ones():
    with pytest.raises(ProfileError, match=r"'wepon'.*weapon, injury"):
        check_keys({"wepon": ""}, ("weapon", "injury"), "harm.yaml")
