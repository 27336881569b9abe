import pickle
import shutil
from datetime import datetime
from pathlib import Path

import pytest

from callcode.rules.errors import NotFoundError, ProfileError
from callcode.rules.profiles.loading import load_profile, profile_names

EXAMPLE = Path(__file__).parents[3] / "data_samples" / "example-profile.yaml"
BUILT_IN = ["itr", "oro-valley", "reno", "sacramento", "sacramento-earlier"]
CHILD = "format: 1\nextends: sacramento\n"


@pytest.fixture
def own(tmp_path):
    """Write a profile into a state folder and load it."""
    (tmp_path / "profiles").mkdir()

    def load(text, name="town"):
        (tmp_path / "profiles" / f"{name}.yaml").write_text(text)
        return load_profile(name, tmp_path)

    return load


def test_own_profiles_are_picked_up_by_name(tmp_path):
    assert profile_names(tmp_path) == profile_names(None) == BUILT_IN
    (tmp_path / "profiles").mkdir()
    shutil.copy(EXAMPLE, tmp_path / "profiles" / "town.yaml")
    assert profile_names(tmp_path) == [*BUILT_IN, "town"]
    town = load_profile("town", tmp_path)
    assert (town.name, town.timezone) == ("town", "America/Chicago")
    assert town.resolve("burglary", {"timing": "past", "minutes": 9}).code == "0200"
    assert town.resolve("gambling", {}).review
    assert town.resolve("noise", {"weapon": "yes"}).priority == "1"
    assert town.find("dist").code == "0400"


@pytest.mark.parametrize("name", ["nowhere", "apco", "", "../profiles/reno", "reno.yaml", "ren*", "a\0b"])
def test_a_name_is_never_a_path(name, tmp_path):
    with pytest.raises(NotFoundError, match=r"Valid: itr, oro-valley"):
        load_profile(name, tmp_path)


def test_codes_stay_as_typed(own):
    town = own(
        CHILD
        + "codes: {273.50: {priority: 1, title: A}, NO: {priority: 2, title: B},"
        + " 0100: {priority: 3, title: C}}"
    )
    assert [town.codes[code].title for code in ("273.50", "NO", "0100")] == ["A", "B", "C"]


def test_extending_changes_only_what_is_stated(own):
    town = own(CHILD + "codes: {415E: {priority: 6}}\ndropped: {970B: 970A}\nadvisories: {narcotics: none}")
    base = load_profile("sacramento")
    assert (town.codes["415E"].priority, town.codes["415E"].title) == ("6", base.codes["415E"].title)
    assert town.resolve("noise", {}).priority == "6"
    assert town.resolve("blocked_driveway", {}).code == "970A"
    assert town.find("970B") is None
    drugs = town.resolve("drug_activity", {})
    assert base.advisories("drug_activity", drugs, {})
    assert not town.advisories("drug_activity", drugs, {})
    assert town.fingerprint != base.fingerprint


def test_a_dropped_code_can_stay_readable_as_retired(own):
    town = own(CHILD + "dropped: {970B: 970A}\nretired: {970B: {note: Until May}}")
    assert town.find("970b").title == load_profile("sacramento").codes["970B"].title
    assert "970B" not in town.codes


def test_a_profile_may_take_the_name_of_the_one_it_extends(own):
    assert own(CHILD + "title: Ours", "sacramento").title == "Ours"
    assert load_profile("sacramento").title != "Ours"


def test_profiles_that_extend_each_other_are_refused(own, tmp_path):
    (tmp_path / "profiles" / "other.yaml").write_text("format: 1\nextends: town")
    with pytest.raises(ProfileError, match=r"other\.yaml, line 2: Unknown profile to extend 'town'"):
        own("format: 1\nextends: other")


def test_a_faulty_profile_is_refused_when_loaded_not_when_used(own):
    with pytest.raises(ProfileError, match=r"town\.yaml, line 4: Unknown code '415X'"):
        own(CHILD + "natures:\n  gambling: 415X")


def test_an_edit_is_seen_by_the_next_load(own):
    assert own(CHILD + "title: One").fingerprint != own(CHILD + "title: Two").fingerprint


def test_a_profile_can_be_sent_to_a_worker(own):
    copy = pickle.loads(pickle.dumps(own(EXAMPLE.read_text())))
    assert copy.resolve("noise", {}).code == "0410"


@pytest.mark.parametrize(
    ("clock", "night"),
    [("19:59", False), ("20:00", True), ("00:00", True), ("06:59", True), ("07:00", False)],
)
def test_night_runs_across_midnight(clock, night):
    local = datetime.fromisoformat(f"2024-03-01T{clock}")
    assert load_profile("sacramento").is_night(local) is night
    assert not load_profile("reno").is_night(local)


@pytest.mark.parametrize(
    ("agency", "typed", "code"),
    [
        ("sacramento", " 459 p", "459P"),
        ("sacramento", "921r", "921R"),
        ("sacramento", "211W", None),
        ("oro-valley", "c121031", "C12 1031"),
        ("oro-valley", "indecent exposure", "Indecent Exposu"),
        ("itr", "3 1 2 2", "3122"),
        ("itr", "2200", None),
        ("itr", "3140", None),
    ],
)
def test_find(agency, typed, code):
    found = load_profile(agency).find(typed)
    assert (found and found.code) == code


@pytest.mark.parametrize(
    ("agency", "ordered", "urgent"),
    [
        ("sacramento", [("C900", None), ("415W", None), ("459P", None), ("903", None), ("?", None)], 2),
        ("oro-valley", [("KIDNAP", "1"), ("1014", None), ("KIDNAP", None), ("TRAF", None)], 2),
        ("reno", [("AB", "E"), ("AB", "1"), ("AB", "2"), ("PINFO", None)], 2),
        ("itr", [("7113", None), ("3122", None), ("2011", None), ("3000", None)], 2),
    ],
)
def test_urgency(agency, ordered, urgent):
    profile = load_profile(agency)
    ranks = [profile.urgency(*call) for call in ordered]
    assert ranks == sorted(set(ranks))
    assert ranks[0] == 0
    assert [call for call in ordered if profile.is_urgent(*call)] == ordered[:urgent]
