import pytest

from callcode.rules.profiles.loading import apco, load_profile


def stated(text):
    """`minutes=3 weapon_use=used csi` as fact values, with the parents they imply."""
    values = {}
    for word in text.split():
        fact, _, value = word.partition("=")
        values[fact] = float(value) if fact in ("minutes", "loss") else value or "yes"
    for children, parent, value in [
        ({"minutes", "suspect"}, "timing", "past"),
        ({"weapon_use", "weapon_kind"}, "weapon", "yes"),
        ({"aid", "severity"}, "injury", "yes"),
    ]:
        if children & values.keys():
            values[parent] = value
    return values


def table(text):
    return [tuple(cell.strip() for cell in line.split("|")) for line in text.strip().splitlines()]


SACRAMENTO = """
burglary | | 459P
burglary | minutes=4.9 | 459T
burglary | minutes=5 | 459R
burglary | timing=past | 459R
burglary | minutes=600 referred | 459RF
burglary | minutes=600 csi | 459C
vehicle_burglary | minutes=14 | 921T
vehicle_burglary | minutes=15 | 921RF
theft | minutes=60 loss=950 | 484R
theft | minutes=60 loss=951 | 487R
theft_from_person | minutes=2 loss=20 | 487T
gun_theft | minutes=600 | 487GUN
robbery | weapon | 211P
robbery | minutes=10 injury | 211T
fight | | 242P
fight | weapon | 415W
fight | weapon_use=used | 245P
assault | minutes=10 injury | 242TA
assault | minutes=10 aid=no | 242T
assault | minutes=600 severity=serious aid=no | 243R
assault | minutes=600 injury | 945
stabbing | minutes=3 injury | 245TA
stabbing | minutes=3 injury relationship=partner weapon | 273.5A
brandishing | weapon_use=shown | 415W
brandishing | weapon_use=shown minutes=10 | 417T
brandishing | weapon_use=shown minutes=15 | 417R
domestic_violence | minutes=600 injury | 273.5A
domestic_violence | weapon | 273.5W
domestic_violence | minutes=10 | 273.5T
domestic_violence | minutes=10 suspect=present | 273.5P
domestic_dispute | | 415DV
family_dispute | | 415F
child_abuse | minutes=600 | 273R
child_abuse | minutes=600 suspect=present | 273
suicide_threat | | 5150
suicide_threat | weapon | 5150V
suicide_attempt | injury | 945
suicide_attempt | injury violent | 945P
hit_and_run | minutes=2 injury | 480
hit_and_run | minutes=600 aid=no | 480R
collision | | 901
collision | minutes=600 aid=no | 901R
person_down | | 981
person_down | injury | 945
hangup | phone=payphone | 952PP
dui | unlocated | AU
vandalism | minutes=10 bias | BIAS
vandalism | minutes=600 bias | BIASR
assault | weapon_use=used bias | 245P
"""
EARLIER = """
panhandling | | 415PH 5
abandoned_vehicle | | 903 6
vehicle_burglary | minutes=4 | 921T 4
vehicle_burglary | minutes=10 | 921R 6
indecent_exposure | | 923P 5
vandalism | minutes=600 bias | 594R 6
sideshow | | 505 5
"""
ORO_VALLEY = """
burglary | | C15 1031 2
burglary | occupied | C15 1031 1
burglary | minutes=600 attempt | C15 ATT 4
drive_by | minutes=2 | DRIVE BY 2
drive_by | minutes=2 injury | DRIVE BY 1
assault | weapon_use=used minutes=5 | AWDW 2
assault | weapon_use=used minutes=600 | AWDW 3
robbery | weapon minutes=5 | C19 1
robbery | weapon minutes=600 | C19 PAST 3
robbery | minutes=600 | STRONG ARM 4
fight | timing=pending | 1010 Brewing 2
fight | heard_only | Poss 1010 1
domestic_violence | minutes=90 | 1016S 3
collision | injury=no | 1051 3
collision | | 1050 2
hit_and_run | minutes=1 injury | 1052 1057 2
abandoned_vehicle | officer | C1401 7
abandoned_vehicle | | C1401 4
misdial | | CHECK WELFARE 4
"""
RENO = """
burglary | premises=home occupied | BURGR E
burglary | premises=business minutes=5 | BURGC 1
burglary | premises=home minutes=6 | BURGR 2
burglary | premises=home minutes=600 | BURGR 3
fight | weapon | FIGHT E
fight | | FIGHT 1
robbery | weapon | ROB 1
domestic_dispute | minutes=600 | FAMDST 2
noise | | DISTR 3
collision | trapped | ACCEX 1
collision | aid=no | ACCP 1
structure_fire | | STRU2 E
structure_fire | minutes=10 | STRU1 E
gas_leak | | GAS1 E
gas_leak | indoors | GAS2 E
missing_child | child | CHILD 1
hangup | phone=business | 911B 1
"""
ITR_ARTICLE = """
burglary | premises=business minutes=600 | 3000
missing_adult | | 5400
robbery | premises=business weapon minutes=2 | 2011
collision | injury minutes=1 | 7113
burglary | premises=home | 3122
fight | timing=pending | 8331
"""


@pytest.mark.parametrize(
    ("agency", "nature", "facts", "code"),
    [("sacramento", *row) for row in table(SACRAMENTO)] + [("itr", *row) for row in table(ITR_ARTICLE)],
)
def test_code(agency, nature, facts, code):
    assert load_profile(agency).resolve(nature, stated(facts)).code == code


@pytest.mark.parametrize(
    ("agency", "nature", "facts", "expected"),
    [
        (agency, *row)
        for agency, rows in [("sacramento-earlier", EARLIER), ("oro-valley", ORO_VALLEY), ("reno", RENO)]
        for row in table(rows)
    ],
)
def test_code_and_priority(agency, nature, facts, expected):
    outcome = load_profile(agency).resolve(nature, stated(facts))
    assert f"{outcome.code} {outcome.priority}" == expected


@pytest.mark.parametrize(
    ("agency", "nature", "facts", "words", "expected"),
    [
        ("sacramento", "collision", "injury", "Fire Dispatch", True),
        ("sacramento", "robbery", "injury", "Fire Dispatch", True),
        ("sacramento", "robbery", "aid=no", "Fire Dispatch", False),
        ("sacramento", "burglary", "weapon", "raising the priority", True),
        ("sacramento", "burglary", "", "raising the priority", False),
        ("sacramento", "disturbance", "weapon", "raising the priority", False),
        ("sacramento", "domestic_violence", "weapon injury", "A weapon is involved", True),
        ("sacramento", "missing_adult", "night", "Enter it for dispatch", True),
        ("sacramento", "missing_adult", "night=no", "Enter it for dispatch", False),
        ("sacramento", "missing_adult", "", "at other hours", True),
        ("sacramento", "sideshow", "", "sergeant", True),
        ("sacramento", "vehicle_burglary", "minutes=60", "broadcast", True),
        ("reno", "structure_fire", "", "both police and fire", True),
        ("reno", "trash_fire", "", "both police and fire", False),
        ("reno", "medical", "", "REMSA", True),
    ],
)
def test_advisories(agency, nature, facts, words, expected):
    profile, values = load_profile(agency), stated(facts)
    said = profile.advisories(nature, profile.resolve(nature, values), values)
    assert sum(words in advisory for advisory in said) == expected


@pytest.mark.parametrize(
    ("nature", "facts", "twin"),
    [("burglary", "minutes=600", "459RF"), ("assault", "weapon_use=used bias", "BIAS")],
)
def test_sacramento_offers_the_twin(nature, facts, twin):
    assert twin in load_profile("sacramento").resolve(nature, stated(facts)).also


def test_sacramento_has_no_code_for_animals_unless_medics_are_needed():
    profile = load_profile("sacramento")
    assert profile.resolve("dog_bite", {}).review
    assert not profile.resolve("dog_bite", stated("injury")).review


def test_the_tables_are_complete():
    sacramento, earlier = load_profile("sacramento"), load_profile("sacramento-earlier")
    assert (len(sacramento.codes), set(sacramento.retired)) == (227, {"903", "921R"})
    assert (len(earlier.codes), set(earlier.retired)) == (208, set())
    assert len(load_profile("itr").codes) == 77 * 4 * 4
    reno = load_profile("reno")
    assert sum(code.details.get("dual", False) for code in reno.codes.values()) == 21
    assert {name: len(items) for name, items in reno.lists.items()} == {
        "dispositions": 37,
        "areas": 16,
        "beats": 8,
    }


def test_sacramento_keeps_each_codes_own_priority():
    profile = load_profile("sacramento")
    assert all(
        p.outcome.priority == profile.codes[p.outcome.code].priority for p in profile.paths if p.outcome.code
    )


def test_reno_stays_inside_each_range():
    profile = load_profile("reno")
    for outcome in {path.outcome for path in profile.paths if path.outcome.code}:
        code = profile.codes[outcome.code]
        first, last = map(profile.priorities.index, code.details.get("range", [code.priority] * 2))
        assert outcome.priority in profile.priorities[first : last + 1]
        assert first == last or outcome.reasons, outcome.code


def test_oro_valley_keeps_priority_7_from_calls_a_citizen_makes():
    profile = load_profile("oro-valley")
    phoned = {
        p.nature for p in profile.paths if p.outcome.priority == "7" and p.clause.get("officer") != {"yes"}
    }
    assert phoned == {
        *("traffic_stop", "subject_stop", "flag_down", "warrant_service", "search_warrant"),
        *("planned_operation", "dui_checkpoint"),
    }


@pytest.mark.parametrize(
    ("priority", "targets"), [("1", [1, 4, 5]), ("2", [2, 6, 8]), ("3", [5, 10, 15]), ("4", [10, 20, 30])]
)
def test_oro_valley_response_targets(priority, targets):
    details = load_profile("oro-valley").priority_details(priority)
    assert [details[f"{stage}_minutes"] for stage in ("pre_dispatch", "travel", "total_response")] == targets


@pytest.mark.parametrize(
    ("facts", "code"), [("injury", "MVAINJY"), ("injury=no", "MVA"), ("injury=possible", "MVAUNK")]
)
def test_apco_and_a_value_that_settles_nothing(facts, code):
    assert apco().resolve("collision", stated(facts)).code == code
