import pytest

from callcode.rules.profiles.yaml_nodes import PlacedError, parse

PROFILE = "format: 1\ntitle: Cañon City’s codes\ncodes:\n  LOW: {title: Low}\n  HIGH: {title: High}\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
def test_encodings(encoding):
    document = parse(PROFILE.replace("\n", "\r\n").encode(encoding), "town.yaml")
    assert document.entries()["title"].text() == "Cañon City’s codes"


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("  LOW", "\tLOW", 4, "a tab"),
        ("  HIGH", "\tHIGH", 5, "a tab"),
        ("  LOW", "\xa0\xa0LOW", 4, "non-breaking space"),
        ("  HIGH", " \xa0HIGH", 5, "non-breaking space"),
        ("title: C", "title:\xa0C", 2, "non-breaking space"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_unseen_characters_are_named_on_their_line(old, new, line, words, encoding):
    with pytest.raises(PlacedError, match=f"line {line}: .*{words}"):
        parse(PROFILE.replace(old, new).encode(encoding), "town.yaml")


def test_a_non_breaking_space_is_allowed_in_text_and_named_in_a_word():
    entries = parse(
        "title: Lake\xa0City\nnote: |\n  Ask:\xa0who\ncode: LOW\xa0\n".encode(), "town.yaml"
    ).entries()
    assert (entries["title"].text(), entries["note"].text()) == ("Lake\xa0City", "Ask:\xa0who\n")
    with pytest.raises(PlacedError, match="non-breaking space"):
        entries["code"].one_of(entries["code"].text(), ["LOW"], "code")
