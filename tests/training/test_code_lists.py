import pytest

from callcode.training.code_lists import code_list, engine_code_list


def found(listing):
    return [entry["code"] for entry in (*listing["codes"], *listing["related"])]


@pytest.mark.parametrize(
    ("words", "codes"),
    [
        ("stolen car", {"503RPT", "503T"}),
        ("suicide", {"5150", "5150V"}),
        ("overdose", {"945"}),
        ("fight", {"242P"}),
        ("trespass", {"415"}),
        ("peeping tom", {"910"}),
        ("drunk driver", {"502"}),
    ],
)
def test_words_that_no_title_has_find_their_codes(engine, words, codes):
    assert codes <= set(found(engine_code_list(engine, words))[:5])


@pytest.mark.parametrize("query", ["qzxv", "of which", "415Z", "%", "no such title"])
def test_what_means_nothing_finds_nothing(engine, query):
    assert found(engine_code_list(engine, query)) == []


def test_matches_by_text_stand_alone_in_codes(engine):
    exact, titled = engine_code_list(engine, "415"), engine_code_list(engine, "robbery")
    assert ([entry["code"] for entry in exact["codes"]], exact["by_meaning"]) == (["415"], False)
    assert {entry["code"]: entry["urgent"] for entry in exact["related"]}.items() >= {
        ("415W", True),
        ("415E", False),
    }
    assert all("robbery" in entry["title"].casefold() for entry in titled["codes"])
    assert len(set(found(titled))) == len(found(titled))


def test_a_code_is_looked_up_without_loading_a_model(monkeypatch):
    monkeypatch.setattr("callcode.training.agencies.load_engine", None)
    assert [found(code_list("sacramento", code))[0] for code in ("415w", "273.5a")] == ["415W", "273.5A"]
