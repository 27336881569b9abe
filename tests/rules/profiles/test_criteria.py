"""Each document's criteria, from the words of a call to its code. The nature is given; no model is used."""

import re

import pytest

from callcode.rules.profiles.loading import load_profile
from callcode.rules.reading import read
from callcode.rules.vocabulary import facts

# Nature | narrative | code, with its priority where that is not the code's own.
CASES = {
    "sacramento": """
elder_abuse | the aide is slapping an 88 year old resident | 242P
elder_abuse | her grandson shoved her two days ago | 242R
elder_abuse | she is left in soiled sheets and is not being fed | 981
elder_abuse | nobody hit her but she is never bathed | 981
domestic_violence | he slapped me three hours ago and he is in the next room | 273.5P
domestic_violence | shoved by husband 2 hours ago, both still on scene | 273.5P
domestic_violence | he slapped me three hours ago, the kids are in the next room | 273.5R
mental_crisis | son is hearing voices and has a history of violence | 5150V
mental_crisis | delusional man causing a disturbance in the lobby | 5150V
mental_crisis | son is hearing voices, no history of violence | 5150
mental_crisis | paranoid but non-violent | 5150
mental_hold | clinic needs a hold written, patient is combative | 5150V
drunk_person | drunk man yelling at customers | 415
vehicle_recovery | found my stolen truck and a man is sitting in it | 503P
vehicle_recovery | stolen Civic, occupied by two | 503P
vehicle_recovery | stolen Civic at the curb, not occupied | 503REC
vehicle_recovery | stolen Civic, unoccupied | 503REC
collision | rear ended yesterday, no injuries | 901RF
collision | crash 20 minutes ago, no injuries, both drivers have left | 901RF
collision | crash two hours ago, no injuries, we are still waiting | 901
collision | a van crashed into the pharmacy and the driver is bleeding | 901AB
collision | car drove through the front of a house, no injuries | 901AB
collision | two cars crashed into the store parking lot | 901
collision | a car drove into the parking garage and clipped a post | 901
hit_and_run | truck hit a house and took off | 901AB
found_property | found a blue umbrella on the bench | ADV
found_property | found a jacket with a wallet in the pocket | 996
found_property | keys found at the ball field | 996
found_property | found a used syringe by the swings | 996
officer_message | have the officer call me, no rush | ADV
officer_message | urgent message for unit 12 | 914E
vandalism | parking meters smashed last night, referred to online reporting | 594R
vandalism | graffiti on city property last night, referred to online reporting | 594RF
vandalism | my mirror was broken last night near city hall, referred to online reporting | 594RF
shots_fired | a man fired a pistol into the air two minutes ago | 927W
shots_fired | gunshots outside my window two minutes ago | 927S
shots_fired | heard someone firing a gun two minutes ago | 927S
shots_fired | someone stepped outside and discharged a shotgun 3 minutes ago | 927W
shots_heard | heard shots an hour ago | 927S
fight | two men are squaring off | 415
fight | they were squaring off and now they are fighting | 242P
dead_body | I think my neighbor is dead | 945
dead_body | badly decomposed body in the reeds | 926
animal_cruelty | a dog is locked in a hot car | 981
animal_problem | dead possum in the road for pickup | 983
dead_body | FD on scene advises the patient is deceased | 926
armed_person | argument at the taco stand, one of them has a machete | 415W
armed_person | man with a machete, not threatening anyone | 927W
runaway | my 9 year old ran away | 972
runaway | my 16 year old ran away | 972R
""",
    "sacramento-earlier": """
theft_from_person | pickpocket took $40 yesterday | 484R
theft_from_person | pickpocket took a $2,000 watch yesterday | 487R
hit_and_run | sideswiped 2 minutes ago, I didn't get the plate | AU
hit_and_run | sideswiped yesterday, has the plate but cannot identify the driver | AU
hit_and_run | sideswiped 2 minutes ago, no plate, he abandoned the car | 481T
hit_and_run | sideswiped yesterday, I have the plate and know the driver | 481R
found_property | found a loaded handgun | 983
found_property | found an umbrella | 996
vandalism | swastika painted last night, referred to online reporting | 594R
""",
    "oro-valley": """
animal_cruelty | two dogs left in a parked car, it is 105 out | 1011
animal_cruelty | the horse next door is starving | Animal Cruelty
ordinance_violation | man urinating on the wall of the bank | Indecent Exposu
drunk_person | drunk guy peeing in the fountain | Indecent Exposu
domestic_violence | he pushed me two hours ago, now we are in separate rooms | 1016P
domestic_dispute | we argued 20 minutes ago and he is outside the front door | 1016V
domestic_violence | he pushed me two hours ago and I drove to my sister's | 1016S
parking | someone parked in my assigned space | Civil Matter, 6
parking | van with no placard in the reserved space for the handicapped | Illegal Parking
tree_down | a limb fell and took down the power lines | PUBLIC HAZARD
electrical_hazard | wires down and sparking | PUBLIC HAZARD, 2
electrical_hazard | wires down in the wash, not sparking | PUBLIC HAZARD
child_molestation | uncle touched her last week and he still lives with them | C1410, 2
child_molestation | uncle touched her last week, he no longer lives with them | C1410
business_check | the owner requests a business check tonight | MISC OFCR, 4
fight | they are about to come to blows | 1010 Brewing
""",
    "reno": """
missing_child | my 7-year-old is missing | CHILD, 1
missing_child | can't find my son, he is eleven. | CHILD, 1
missing_child | my 13 year old is missing | MISSP, 2
runaway | 10 y/o ran away from home | CHILD, 1
found_person | found a toddler alone | CHILD, 2
fuel_spill | about 150 gallons of diesel spilled | FUEL2
fuel_spill | leaking, two hundred gallons so far | FUEL2
fuel_spill | more than 100 gallons spilled | FUEL2
fuel_spill | 9,000 gallon tanker has leaked 20 gallons | FUEL1
suspicious_circumstance | unattended suitcase by the ticket counter | BOMB
suspicious_circumstance | odd chalk marks on the curb | SUSPC, 2
dead_body | hospice patient has died | DOAP
dead_body | I think my neighbor is dead | DOA
found_property | found a baggie of meth in the restroom | NARC
found_property | found a phone in the restroom | PROP
suspicious_mail | letter with powder in it | BIO, 1
test_call | test of the fire alarm response | TEST, E
test_call | testing the new console | TEST
""",
    "itr": """
fight | two groups squaring off in the lot | 8331
fight | a fight is about to break out | 8331
fight | about to fight, one has a knife | 8333
fight | they are fighting in the lot | 8321
""",
}
ROWS = [(agency, *line.split(" | ")) for agency, text in CASES.items() for line in text.strip().splitlines()]
CLAIMED_ABSENCE = re.compile(
    r"with no weapon|was no weapon|(no one|nobody) (is|was|needs|got)|hurt no one|(has|have) left"
    r"|is not there|needs no|are separated|is no direct|threatens neither",
    re.IGNORECASE,
)


def stated(narrative):
    values = {}
    for name, found in read(narrative).facts.items():
        if found.binds or name in ("timing", "minutes"):
            values[name] = found.low if facts()[name].numeric else found.value
    return values


@pytest.mark.parametrize(("agency", "nature", "narrative", "expected"), ROWS)
def test_a_stated_criterion_gives_its_code(agency, nature, narrative, expected):
    profile = load_profile(agency)
    code, _, priority = expected.partition(", ")
    outcome = profile.resolve(nature, stated(narrative))
    assert (outcome.code, outcome.priority) == (code, priority or profile.codes[code].priority)


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({}, "245PA"),
        ({"timing": "past", "minutes": 5}, "245TA"),
        ({"timing": "past", "minutes": 600}, "945"),
        ({"timing": "past", "minutes": 600, "suspect": "present"}, "245PA"),
        ({"timing": "past", "minutes": 600, "relationship": "partner"}, "273.5A"),
    ],
)
@pytest.mark.parametrize("nature", ["homicide", "shooting"])
def test_a_killing_offers_187_and_never_leads_with_it(nature, values, code):
    outcome = load_profile("sacramento").resolve(nature, {"injury": "yes", "severity": "fatal", **values})
    assert outcome.code == code and "187" in outcome.also


def test_901r_is_only_for_an_injury_collision_that_needs_no_aid():
    clauses = [path.clause for path in load_profile("sacramento").paths if path.outcome.code == "901R"]
    assert clauses and all((clause["injury"], clause["aid"]) == ({"yes"}, {"no"}) for clause in clauses)


@pytest.mark.parametrize("agency", CASES)
def test_no_reason_claims_an_absence(agency):
    reasons = {reason for path in load_profile(agency).paths for reason in path.outcome.reasons}
    assert reasons and not list(filter(CLAIMED_ABSENCE.search, reasons))
