import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.rules.profiles.drafting.knowledge import codable_natures, data, listed_topics, situation_clauses
from callcode.rules.profiles.drafting.titles import ListedCode, read_title


def read(title, code="X", description="", guess=None):
    return read_title(ListedCode(code, title, None, description), lambda text: guess)


@pytest.mark.parametrize(
    ("title", "topics", "situations"),
    [
        ("B&E COMM JUST OCC", "burglary", "just_over business"),
        ("Robbery w/ firearm - in prog", "robbery", "happening gun"),
        ("STRONGARM ROBB RPT", "robbery", "over unarmed"),
        ("MVA W/ SERIOUS INJ", "collision", "badly_hurt"),
        ("CRASH (NO INJURY)", "collision", "unhurt"),
        ("Crash - property damage", "collision", "unhurt"),
        ("LARCENY FROM AUTO", "vehicle_burglary", ""),
        ("LARCENY - AUTO", "vehicle_theft", ""),
        ("RECOVERED STLN VEH", "vehicle_recovery", ""),
        ("HOLD-UP ALM", "holdup_alarm", ""),
        ("STABBING OR SHOOTING", "shooting stabbing", ""),
        ("DISTURBANCE - FIREWORKS", "fireworks", ""),
        ("D.V. W/WEAPON", "domestic_violence", "armed"),
        ("LARCENY (EXCEPT SHOPLIFTING)", "theft", ""),
        ("FIGHT - NO GUN/KNIFE", "fight", ""),
        ("SUSPICOUS VEHICL", "suspicious_vehicle", ""),
        ("BURGRES", "burglary", "home"),
        ("VNDLSM", "vandalism", ""),
        ("Assault > 30 min ago", "assault", "over"),
        ("Theft < 10 min", "theft", "just_over"),
        ("211 IN PROGRESS", "robbery", "happening"),
        ("10-50", "collision", ""),
        ("Loud party or music", "loud_party noise", ""),
        ("NOISE/PARTY", "loud_party noise", ""),
        ("LOUD PARTY", "loud_party", ""),
        ("RUNAWAY / MISSING", "missing runaway", ""),
        ("MISSING - RUNAWAY", "runaway", ""),
        ("RTA injury or death", "collision", "hurt"),
        ("Concern for welfare", "welfare_check", ""),
        ("Abandoned 999", "hangup", ""),
        ("Active threat", "shooting", ""),
        ("Sex crime in progress", "sex_offense", "happening"),
        ("459R", "burglary", "over"),
    ],
)
def test_a_title_gives_its_topics_and_situations(title, topics, situations):
    reading = read(title)
    assert sorted(reading.topics) == topics.split()
    assert [qualifier.fits[0][0] for qualifier in reading.qualifiers] == situations.split()


@pytest.mark.parametrize(
    "title",
    ["LUNCH", "Vehicle Wash", "ROLL CALL", "TRAINING - OTHER", "Out of service", "In service", "Duplicate"],
)
def test_administrative_titles_are_told_apart(title):
    assert read(title).is_administrative
    assert not read(title).topics


@pytest.mark.parametrize("title", ["THEFT - COPPER", "THEFT OF BICYCLE", "THEFT - TELESERVE", "THEFT ZQX"])
def test_a_title_that_says_more_counts_for_less(title):
    assert read(title).topics == ("theft",)
    assert read(title).cost > read("THEFT").cost


def test_an_active_threat_gives_way_to_a_plain_shooting():
    assert read("ACTIVE ASSAILANT").cost > read("SHOOTING").cost


def test_an_opaque_title_is_read_by_its_description_then_its_code_then_the_model():
    assert read("ZQX", description="Barking dog. Refer by day.").topics == ("barking_dog",)
    by_code, guessed = read("ZQX", code="5150"), read("ZQX", guess="gambling")
    assert (by_code.topics, guessed.topics) == (("mental_crisis",), ("gambling",))
    assert by_code.doubt
    assert guessed.doubt
    assert not read("ZQX").topics


def test_a_title_states_its_lines():
    assert read("Grand larceny over $1,000").lines == {"dollars": 1000}
    assert read("BURGLARY +1HR").lines == {"minutes": 60}


@given(
    st.text(max_size=60)
    | st.lists(st.sampled_from(["no", "/", "dv", "(", "gun", "459", "ip", "or"])).map(" ".join)
)
def test_any_title_can_be_read_whatever_its_case(title):
    assert read(title).topics == read(title.lower()).topics


def test_the_data_names_only_what_exists():
    topics, nearest = {*data("topics")["topics"], *codable_natures(), "burglary_of_anything"}, data("nearest")
    assert set(nearest["nearest"]) == set(codable_natures())
    used = {topic for nature in codable_natures() for topic in listed_topics(nature)}
    used |= {
        *nearest["last"].split(),
        *nearest["last_when_grave"].split(),
        *(e["topic"] for e in nearest["preferred"]),
    }
    assert used == topics
    for key in ("grave", "common", "never_urgent", "urgent_when_live"):
        assert set(nearest[key].split()) <= set(codable_natures())
    for entry in data("qualifiers")["qualifiers"]:
        assert set(entry.get("topics", "").split()) <= topics
        assert all(map(situation_clauses, entry["fits"]))
