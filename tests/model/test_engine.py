import json
from datetime import datetime

import pytest

from callcode.model.engine import MAX_NARRATIVE
from callcode.rules.errors import InputError, LimitError
from callcode.serve import load


@pytest.mark.parametrize(
    ("narrative", "code"),
    [
        ("MALE SCREAMING AT SHOPPERS AND KICKING CARTS IFO MARKET", "415"),
        ("MALE SCREAMING AT SHOPPERS AND KICKING CARTS IFO MARKET, HAS A KNIFE", "415W"),
        ("MALE SCREAMING AT SHOPPERS AND KICKING CARTS IFO MARKET, NO WPNS", "415"),
        ("RES BURG, SUSP RAN OUT THE BACK DOOR W/ A TV 4 MIN AGO", "459T"),
        ("RES BURG, SUSP RAN OUT THE BACK DOOR W/ A TV 5 MIN AGO", "459R"),
        ("RP ROBBED OF HIS WALLET BY 2 MALES 14 MIN AGO", "211T"),
        ("RP ROBBED OF HIS WALLET BY 2 MALES 15 MIN AGO", "211R"),
        ("bicycle stolen from the rack yesterday, worth $400", "484R"),
        ("bicycle stolen from the rack yesterday, worth $2,400", "487R"),
        ("My husband punched me last night and I need an ambulance", "273.5A"),
        ("BF AND GF ARGUING LOUDLY, VERBAL ONLY", "415DV"),
        ("MOTHER AND ADULT SON ARGUING LOUDLY, VERBAL ONLY", "415F"),
        ("suicidal male, says he is holding a pistol", "5150V"),
        ("RPS HANDGUN WAS STOLEN SOMETIME LAST WEEK", "487GUN"),
        ("2 car crash, driver is bleeding from the head", "901A"),
        ("Mi esposo me está golpeando ahorita, no estoy herida", "273.5P"),
    ],
)
def test_plain_calls_get_the_directives_code(engine, narrative, code):
    assert engine.suggest(narrative).code == code


def test_a_suggestion_is_plain_json_with_the_fixed_fields(engine):
    narrative = "MALE YELLING AT STAFF, WAVING A KNIFE"
    suggestion = json.loads(json.dumps(engine.suggest(narrative)))
    assert (suggestion["agency"], suggestion["priority"]) == ("sacramento", "2")
    assert suggestion["facts"]["weapon"]["value"] == "yes"
    assert suggestion["facts"]["timing"]["minutes_ago"] is None
    assert len(suggestion["alternatives"]) >= 2
    assert suggestion["reasons"]
    assert suggestion["itr"]["code"].isdigit()
    assert suggestion["apco"]["code"]
    assert suggestion["model_version"].startswith("starter-")


def test_a_range_across_the_line_takes_the_urgent_code_and_asks(engine):
    suggestion = engine.suggest("RP ROBBED OF HIS WALLET BY 2 MALES 10-20 MIN AGO")
    assert suggestion.code == "211T"
    assert "211R" in [other["code"] for other in suggestion.alternatives]
    assert "How long ago did it happen?" in suggestion.questions


def test_a_stated_fact_is_not_asked_again(engine):
    narrative = "MALE SCREAMING AT SHOPPERS IFO MARKET"
    assert "Is there a weapon?" in engine.suggest(narrative).questions
    assert "Is there a weapon?" not in engine.suggest(narrative + ", NO WEAPONS").questions


def test_an_answer_overrides_the_text(engine):
    narrative = "MALE SCREAMING AT SHOPPERS IFO MARKET, NO WEAPONS"
    assert engine.suggest(narrative, answers={"weapon": "yes"}).code == "415W"
    assert engine.suggest("my car was stolen", answers={"minutes": "2"}).code == "503T"
    assert engine.suggest("my car was stolen 2 min ago", answers={"timing": "in_progress"}).code == "503P"


@pytest.mark.parametrize(
    "answers", [{"colour": "red"}, {"weapon": "maybe"}, {"minutes": "nan"}, {"night": "no"}]
)
def test_a_bad_answer_is_refused(engine, answers):
    with pytest.raises(InputError):
        engine.suggest("loud party", answers=answers)


def test_night_is_judged_in_the_agencys_own_zone(engine):
    def advice(received_at):
        return " ".join(engine.suggest("rear license plate stolen last week", received_at).advisories)

    assert "call for service" in advice(datetime(2026, 1, 5, 21, 0))
    assert "call for service" in advice("2026-01-05T14:00:00Z")
    assert "call for service" not in advice("2026-01-05T21:00:00Z")


@pytest.mark.parametrize("narrative", ["CALL RP BACK ON CELL", "NEAR THE NORTH STAIRS", "qqq zzz", "???"])
def test_text_that_says_nothing_needs_review(engine, narrative):
    assert engine.suggest(narrative).needs_review


def test_an_incident_the_agency_has_no_code_for_needs_review(engine):
    assert engine.suggest("loose dog running around the neighborhood, no collar").needs_review


def test_a_plausible_urgent_reading_is_shown_and_flagged(engine):
    suggestion = engine.suggest("MALE SCREAMING AT SHOPPERS IFO MARKET, MAY HAVE A KNIFE")
    assert "415W" in [suggestion.code, *(other["code"] for other in suggestion.alternatives)]
    assert "Is there a weapon?" in suggestion.questions


def test_bad_input_is_refused_without_echo(engine):
    with pytest.raises(InputError, match="empty"):
        engine.suggest(" \n")
    with pytest.raises(LimitError, match="20,000"):
        engine.suggest("a" * (MAX_NARRATIVE + 1))
    with pytest.raises(InputError, match="ISO 8601") as refusal:
        engine.suggest("loud party", "secret")
    assert "secret" not in str(refusal.value)


@pytest.mark.parametrize(
    ("agency", "narrative", "code", "priority"),
    [
        (
            "oro-valley",
            "Someone broke into my house and is downstairs now, I am hiding inside",
            "C15 1031",
            "1",
        ),
        ("reno", "Dumpster on fire behind the store", "GARB", "E"),
        ("sacramento-earlier", "aggressive panhandler demanding change from customers", "415PH", "5"),
        ("itr", "Business burglary, the shop was broken into sometime last night", "3000", None),
        ("itr", "Missing person, her adult brother has not been seen since last week", "5400", None),
        ("itr", "Two cars just crashed, the driver is injured and bleeding", "7113", None),
        ("itr", "A burglar is inside the neighbor's house right now", "3122", None),
        ("itr", "Two men are squaring off and about to fight", "8331", None),
    ],
)
def test_other_agencies(agency, narrative, code, priority):
    suggestion = load(agency).suggest(narrative)
    assert (suggestion.code, suggestion.priority) == (code, priority)


def test_a_sign_of_a_grave_nature_is_not_drowned_out(engine):
    narrative = "yelling and screaming outside, a man is forcing a woman into his truck"
    assert engine.suggest(narrative).code.startswith("207")
    assert engine.score("yelling outside, he is not forcing her into the truck").reading.signs == []


def test_many_at_once_equal_one_at_a_time(engine):
    calls = [("loud party", None), ("", None), ("hit by a car at 2355, bleeding", "2026-01-02T00:05")] * 40
    results = engine.suggest_many(calls)
    assert results[-3] == engine.suggest(*calls[0])
    assert isinstance(results[-2], InputError)
    assert results[-1] == engine.suggest(*calls[2])


@pytest.mark.parametrize(
    ("narrative", "fact", "answered", "by_text"),
    [
        ("2 MALES ARGUING AT BUS STOP. ONE NOW WAVING A PISTOL", "weapon", "415", "415W"),
        ("2 CAR CRASH. DRIVER IS BLEEDING FROM THE HEAD", "injury", "901", "901A"),
    ],
)
def test_an_answer_that_denies_a_stated_danger_holds_but_is_flagged(
    engine, narrative, fact, answered, by_text
):
    suggestion = engine.suggest(narrative, answers={fact: "no"})
    assert (suggestion.code, suggestion.needs_review) == (answered, True)
    assert suggestion.alternatives[0]["code"] == by_text
    assert suggestion.reasons[0].startswith(f"The answer given is no {fact}")
    assert "answer given" not in engine.suggest(narrative, answers={fact: "yes"}).reasons[0]
