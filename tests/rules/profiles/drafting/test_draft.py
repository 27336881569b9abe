import csv
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest

from callcode.rules.errors import InputError
from callcode.rules.profiles.check import check_profile
from callcode.rules.profiles.drafting.draft import draft_profile
from callcode.rules.profiles.drafting.editing import ProfileText, is_unedited, stamped
from callcode.rules.profiles.drafting.knowledge import fixed_facts, grave_natures
from callcode.rules.profiles.drafting.titles import ListedCode
from callcode.rules.profiles.drafting.writing import profile_text
from callcode.rules.profiles.loading import load_profile_file

SAMPLES = Path(__file__).parents[4] / "data_samples"
LISTED = [
    ListedCode(*row) for row in list(csv.reader((SAMPLES / "code-list.csv").read_text().splitlines()))[1:]
]
LIVE, OLD = {"timing": "in_progress"}, {"timing": "past", "minutes": 600}


def drafted(entries, folder):
    """The profile, which must pass the check with no warning."""
    file = folder / "town.yaml"
    file.write_text(profile_text(draft_profile(entries, lambda title: None), "Town", "UTC"), encoding="utf-8")
    assert check_profile(file) == []
    return load_profile_file(file, None)


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return drafted(LISTED, tmp_path_factory.mktemp("town"))


@pytest.mark.parametrize(
    ("nature", "facts", "code"),
    [
        ("stabbing", OLD, "101"),
        ("robbery", {"timing": "past", "minutes": 5}, "102"),
        ("robbery", OLD, "103"),
        ("carjacking", LIVE, "102"),
        ("assault", LIVE, "105"),
        ("assault", OLD, "106"),
        ("assault", {**OLD, "injury": "yes", "aid": "yes"}, "105"),
        ("assault", {**LIVE, "weapon": "yes", "weapon_use": "used"}, "104"),
        ("domestic_violence", LIVE, "109"),
        ("domestic_dispute", LIVE, "110"),
        ("burglary", {**LIVE, "premises": "home"}, "201"),
        ("burglary", {**LIVE, "premises": "bank"}, "202"),
        ("burglary", {**OLD, "premises": "home"}, "203"),
        ("collision", {**LIVE, "injury": "yes"}, "401"),
        ("collision", LIVE, "402"),
        ("disturbance", LIVE, "301"),
        ("disturbance", {**LIVE, "weapon": "yes"}, "111"),
        ("shoplifting", OLD, "205"),
        ("loud_party", LIVE, "303"),
        ("panic_alarm_home", LIVE, "508"),
        ("overdose", LIVE, "503"),
    ],
)
def test_time_weapon_injury_and_place_choose_the_code(town, nature, facts, code):
    outcome = town.resolve(nature, facts)
    assert (outcome.code, outcome.review) == (code, False)


def test_a_nature_that_no_title_names_gets_a_near_code_and_needs_review(town):
    outcome = town.resolve("explosion", LIVE)
    assert (outcome.code, outcome.review) == ("504", True)
    assert [code for code, entry in town.codes.items() if entry.details.get("administrative")] == [
        "901",
        "902",
    ]


@pytest.mark.parametrize(
    "names",
    [
        ("4", "3", "2", "1"),
        ("E", "1", "2", "3"),
        ("A", "B", "C", "D"),
        ("I", "II", "III", "IV"),
        ("I", "S", "E", "R"),
        ("Emergency", "High", "Medium", "Low"),
    ],
)
def test_the_urgent_end_of_the_scale_is_found_from_the_titles(names):
    entries = [replace(entry, priority=names[int(entry.priority) - 1]) for entry in LISTED]
    scale = draft_profile(entries, lambda title: None).scale
    assert (scale.order, scale.urgent[0]) == (names, names[0])
    assert f"run {', '.join(names)} from most urgent" in scale.notes[0]


def test_missing_priorities_are_assumed_and_said_to_be():
    some = [replace(entry, priority=None) if entry.code in ("108", "406") else entry for entry in LISTED]
    scale = draft_profile(some, lambda title: None).scale
    assert (scale.of_code["108"], scale.assumed) == ("1", {"108", "406"})
    assert scale.of_code["406"] not in scale.urgent
    scale = draft_profile([replace(entry, priority=None) for entry in LISTED], lambda title: None).scale
    assert (scale.of_code["108"], scale.of_code["406"]) == ("High", "Low")
    assert "no priorities" in scale.notes[0]


@pytest.mark.parametrize("seed", range(4))
def test_any_part_of_a_list_passes_the_check_and_keeps_grave_calls_urgent(seed, tmp_path):
    random = Random(seed)
    entries = random.sample(LISTED, (5, 12, 25, 40)[seed])
    entries = [replace(entry, priority=random.choice("1234") if seed % 2 else None) for entry in entries]
    profile = drafted(entries, tmp_path)
    for nature in grave_natures():
        outcome = profile.resolve(nature, {**fixed_facts(nature), **LIVE})
        assert profile.is_urgent(outcome.code, outcome.priority), nature


def test_with_no_priorities_a_serious_call_is_urgent_only_while_it_goes_on(tmp_path):
    titles = ["Burglary", "Mental subject", "Noise", "Other"]
    profile = drafted([ListedCode(title, title) for title in titles], tmp_path)
    calls = [("burglary", LIVE), ("suicide_threat", LIVE), ("burglary", OLD), ("noise", LIVE)]
    assert [profile.resolve(*call).priority == "High" for call in calls] == [True, True, False, False]


def test_codes_and_titles_stay_text(tmp_path):
    odd = ["0100", "no", "$now", "A: {b}, #c", "- 'é\"", "*x", "1e3"]
    entries = [
        replace(entry, code=code, title=f"{entry.title} # $x: \\")
        for entry, code in zip(LISTED, odd, strict=False)
    ]
    profile = drafted(entries, tmp_path)
    assert {code: entry.title for code, entry in profile.codes.items()} == {e.code: e.title for e in entries}


def test_a_list_of_something_else_is_refused():
    with pytest.raises(InputError, match="0 of the 3 titles"):
        draft_profile([ListedCode(name, name) for name in ("Alder", "Birch", "Cedar")], lambda title: None)


def test_the_check_warns_of_a_grave_nature_left_to_the_catch_all(tmp_path):
    text = (SAMPLES / "example-profile.yaml").read_text()
    (tmp_path / "town.yaml").write_text(text.replace(" kidnapping,", ""))
    (problem,) = check_profile(tmp_path / "town.yaml")
    assert problem.severity == "warning"
    assert problem.message.startswith(
        "Grave calls fall to 0900, a routine catch-all, even in progress: kidnapping."
    )


@pytest.mark.parametrize("nature", ["burglary", "fight", "vehicle_burglary", "hit_and_run", "gambling"])
def test_rewriting_one_nature_leaves_every_other_as_it_was(nature, tmp_path):
    example = SAMPLES / "example-profile.yaml"
    (tmp_path / "town.yaml").write_text(
        ProfileText(example.read_text()).with_entry(nature, [f"  {nature}: 0410"], [])
    )
    before, after = (load_profile_file(file, None) for file in (example, tmp_path / "town.yaml"))
    assert after.resolve(nature, OLD).code == "0410"
    assert [p for p in after.paths if p.nature != nature] == [p for p in before.paths if p.nature != nature]


def test_the_stamp_shows_an_edit_but_not_other_line_endings():
    text = stamped("format: 1\ntitle: Town\n")
    assert is_unedited(text.replace("\n", "\r\n"))
    assert not is_unedited(text.replace("Town", "City"))
    assert not is_unedited(text + "# mine\n")


@pytest.mark.parametrize("fire", ["Assist FD", "Assist fire department", "Fire alarm"])
def test_a_list_with_only_wide_codes_sends_fires_patients_and_crimes_to_them(fire, tmp_path):
    titles = ["Assist EMS", fire, "Crime in progress", "Road hazard", "Fight", "Stray dog"]
    profile = drafted([ListedCode(title, title) for title in titles], tmp_path)
    natures = ("structure_fire", "brush_fire", "medical", "overdose", "kidnapping")
    codes = [profile.resolve(nature, LIVE).code for nature in natures]
    assert codes == [fire, fire, "Assist EMS", "Assist EMS", "Crime in progress"]
