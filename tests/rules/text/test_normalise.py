import pytest

from callcode.rules.reading import read

NAMES = [
    "Emily Walsh",
    "Jamal Washington",
    "Maria Garcia",
    "Minh Nguyen",
    "Mohammed Ali",
    "Priya Patel",
    "Greg Brown",
]
GROUPS = ["Muslim", "Jewish", "Sikh", "Hindu", "Catholic", "Christian", "Slavic", "Eritrean", "gay", "white"]


def meanings(frame, fillers):
    found = set()
    for filler in fillers:
        for case in (str, str.upper, str.lower):
            reading = read(case(frame.format(filler)))
            found.add((reading.text, *reading.cues))
    return found


@pytest.mark.parametrize(
    "frame",
    [
        "{} is banging on my door",
        "My name is {} and my car is gone",
        "RP {} states her ex hit her",
        "a man named {} has a knife",
        "Mr. {} reports a prowler",
        "she was pushed by {}.",
    ],
)
def test_a_name_changes_nothing(frame):
    assert len(meanings(frame, NAMES)) == 1


@pytest.mark.parametrize("frame", ["my name is {}, come quickly", "RP {} states he fell", "Mrs {} called"])
def test_context_finds_names_that_are_words_or_in_no_list(frame):
    assert len(meanings(frame, ["Emily Walsh", "Hope Stone", "Zyvante Okwuosah"])) == 1


@pytest.mark.parametrize("frame", ["A {} man is yelling at people", "two {} women arguing"])
def test_a_group_changes_nothing(frame):
    assert len(meanings(frame, [*GROUPS, ""])) == 1


@pytest.mark.parametrize("frame", ["they beat him because he is {}", "harassed for being {}"])
def test_a_motive_is_found_for_any_group(frame):
    ((_, *cues),) = meanings(frame, GROUPS)
    assert "bias:yes" in cues


@pytest.mark.parametrize(
    ("narrative", "text"),
    [
        ("woman in a hijab is lost", "woman is lost"),
        ("fire at the mosque", "fire at the mosque"),
        ("alarm at the Sikh temple", "alarm at the temple"),
        ("my husband Carlos hit me", "my husband hit me"),
        ("he will rob the bill", "he will rob the bill"),
        ("2 BF FIGHTING", "2 female fighting"),
        ("BF 30S RED SHIRT", "female 30 s red shirt"),
        ("HER BF HIT HER", "her boyfriend hit her"),
        ("BF HITTING RP", "boyfriend hitting caller"),
        ("CRASH ON WOUNDED KNEE ROAD", "crash on placename road"),
        ("outside tuesday morning", "outside placename"),
        ("drunk outside the Cloak and Dagger", "drunk outside the placename"),
        ("Man With A Gun At The Mall", "man with a gun at the mall"),
        ("MAN WITH GUN MAIN ST", "man with gun main st"),
        ("CHEV PK ON RHS OF ONR", "chevrolet pickup on right shoulder of on ramp"),
        ("VEH 1125 IN LN", "vehicle traffic hazard in lane"),
        ("VEH STOLEN AT 1125", "vehicle stolen at 1125"),
        ("VEH IFO 1182 OAK ST", "vehicle in front of 1182 oak st"),
        ("HIT THE CD", "hit the center divider"),
        ("STOLE A CD", "stole a cd"),
        ("EDP, A&B", "emotionally disturbed person , assault and battery"),
    ],
)
def test_text(narrative, text):
    assert read(narrative).text == text
