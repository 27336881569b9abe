from pathlib import Path

import pytest

from callcode.model import glossary_suggestion
from callcode.rules.reading import read

LINES = Path(__file__).with_name("glossary_calls.txt").read_text(encoding="utf-8").splitlines()
CALLS = [line.split(" | ") for line in LINES if not line.startswith("#")]


def test_short_calls_have_their_language_named():
    assert [narrative for language, _, narrative in CALLS if read(narrative).language != language] == []


def test_most_short_calls_get_the_right_family_of_code(engine):
    right = sum(
        (engine.suggest(text).code or "").startswith(tuple(codes.split())) for _, codes, text in CALLS
    )
    assert right >= 0.9 * len(CALLS)


def test_the_code_is_a_guess_that_says_what_it_rests_on(engine):
    suggestion = engine.suggest("Прохожего ударили ножом, он весь в крови")
    assert suggestion.code.startswith("245") and suggestion.urgent and suggestion.needs_review
    assert all(other["confidence"] <= suggestion.confidence <= 0.5 for other in suggestion.alternatives)
    assert not any(fact["binding"] or fact["evidence"] for fact in suggestion.facts.values())
    (reason,) = suggestion.reasons
    assert "Russian" in reason and "ударили ножом = stabbed; крови = bleeding" in reason
    assert "The rest was not read" in reason
    assert "interpreter for Russian" in suggestion.advisories[0]


def test_an_answer_still_binds(engine):
    suggestion = engine.suggest("Соседи ругаются", answers={"weapon": "yes"})
    assert suggestion.facts["weapon"] == {"value": "yes", "evidence": [], "binding": True}
    assert suggestion.code != engine.suggest("Соседи ругаются").code


@pytest.mark.parametrize("narrative", ["Мой муж сейчас дома", "他没有枪"])
def test_with_no_incident_there_is_no_code(engine, narrative):
    suggestion = engine.suggest(narrative)
    assert suggestion.code is None and "interpreter" in suggestion.advisories[0]


def test_an_english_call_is_not_looked_up(engine, monkeypatch):
    monkeypatch.delattr(glossary_suggestion, "recognise")
    assert engine.suggest("man with a knife yelling at shoppers").code
