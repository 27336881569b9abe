import json

import pytest

from callcode.rules.errors import NotFoundError
from callcode.rules.profiles.loading import load_profile
from callcode.rules.profiles.translation import translate


def between(code, source, target):
    return translate(code, load_profile(source), load_profile(target))


@pytest.mark.parametrize(
    ("code", "source", "target", "first"),
    [
        ("3122", "itr", "sacramento", "459P"),
        ("901a", "sacramento", "itr", "7113"),
        ("910", "sacramento", "reno", "PROW"),
        ("c15 1031", "oro-valley", "sacramento", "459P"),
        ("415PH", "sacramento-earlier", "sacramento", "415"),
        ("459C", "sacramento", "sacramento-earlier", "459C"),
    ],
)
def test_likeliest_candidate(code, source, target, first):
    result = between(code, source, target)
    assert result["candidates"][0]["code"] == first
    assert json.loads(json.dumps(result)) == result


def test_one_to_one_asks_nothing():
    result = between("970B", "sacramento", "reno")
    assert (result["one_to_one"], result["questions"]) == (True, [])


@pytest.mark.parametrize(
    ("code", "source", "target", "candidate", "question"),
    [
        ("459P", "sacramento", "reno", "BURGR", "What kind of place is it?"),
        ("BURGR", "reno", "sacramento", "459P", "Is it happening now?"),
        ("BURGR", "reno", "sacramento", "459T", "How long ago did it happen?"),
        ("415", "sacramento", "oro-valley", "TRESPASS", "What kind of incident is it?"),
    ],
)
def test_deciding_question(code, source, target, candidate, question):
    result = between(code, source, target)
    assert not result["one_to_one"]
    assert {found["code"]: found["question"] for found in result["candidates"]}[candidate] == question


@pytest.mark.parametrize(
    ("code", "source", "translated", "words"),
    [
        ("903", "sacramento", False, "retired"),
        ("RPTNUM", "sacramento", False, "no translation"),
        ("AZ", "sacramento", True, "alternative"),
        ("3103", "itr", True, "only its incident"),
    ],
)
def test_a_code_no_call_leads_to_says_so(code, source, translated, words):
    result = between(code, source, "reno")
    assert bool(result["candidates"]) is translated
    assert words in result["note"]


def test_an_unknown_code_names_the_near_ones():
    with pytest.raises(NotFoundError, match=r"Unknown sacramento code '211W'\. Did you mean 211"):
        between("211w", "sacramento", "reno")
