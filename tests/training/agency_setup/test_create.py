from pathlib import Path

import pytest
from typer.testing import CliRunner

from callcode.rules.errors import InputError, NotFoundError
from callcode.rules.profiles.check import check_profile
from callcode.rules.vocabulary import natures
from callcode.serve import load
from callcode.serve.cli import app
from callcode.training.agency_setup.code_list_file import read_code_list
from callcode.training.agency_setup.create import create_agency
from callcode.training.agency_setup.matches import OwnProfile, change_match
from callcode.training.agency_setup.settling import settle_doubts
from callcode.training.history.calls import LabelledCall
from callcode.training.store.errors import ConflictError

CODES = Path(__file__).parents[3] / "data_samples" / "code-list.csv"
ENTRIES = read_code_list(CODES, {}).entries
GAMBLING = [
    "men are gambling on a dice game",
    "illegal gambling in the back room",
    "illegal card game for money, gambling",
]


def matched(nature):
    return [
        (match.code, bool(match.doubt)) for match in OwnProfile("town").matches() if match.nature == nature
    ]


def test_the_command_creates_an_agency_that_serves_at_once(state):
    done = CliRunner().invoke(
        app, ["agency", "create", "town", "--codes", str(CODES), "--timezone", "America/Denver"]
    )
    assert done.exit_code == 0, done.output
    assert "Priorities run 1, 2, 3, 4 from most urgent" in done.output
    assert done.output.index("explosion") < done.output.index("more: callcode agency doubts town")
    assert "An explosion" in done.output
    assert not [
        nature for nature in natures() if "_" in nature and nature in done.output.partition("Assumed")[2]
    ]
    engine = load("town")
    taken = engine.suggest("a woman was forced into a car and driven away a minute ago")
    assert (taken.code, taken.urgent) == ("108", True)
    assert engine.suggest("my house was burglarized last week").code == "203"
    crash = engine.suggest("two car crash at the corner")
    assert "injury" in [question["fact"] for question in crash.question_details]
    assert engine.suggest("two car crash at the corner", answers={"injury": "yes"}).code == "401"
    unlisted = engine.suggest(GAMBLING[1])
    assert unlisted.needs_review
    assert unlisted.confidence < 0.5


def test_creating_again_keeps_edits_unless_asked(state):
    path = create_agency("town", ENTRIES).path
    assert create_agency("town", ENTRIES[:30]).replaced is None
    edited = path.read_text().replace("minutes_under: 15", "minutes_under: 10")
    path.write_text(edited)
    with pytest.raises(ConflictError, match="has been edited"):
        create_agency("town", ENTRIES)
    assert path.read_text() == edited
    assert create_agency("town", ENTRIES, replace=True).replaced.read_text() == edited


def test_a_bad_name_or_zone_creates_nothing(state):
    for name, zone, error in (
        ("../x", None, InputError),
        ("reno", None, ConflictError),
        ("town", "Mars", InputError),
    ):
        with pytest.raises(error):
            create_agency(name, ENTRIES, timezone=zone)
    assert not (state / "profiles").exists()


def test_a_match_can_be_changed_or_confirmed(state):
    path = create_agency("town", ENTRIES).path
    change_match("town", "burglary", "205", instead_of="203")
    assert sorted(matched("burglary")) == [("201", False), ("202", False), ("205", False)]
    change_match("town", "explosion", "504", instead_of="504")
    assert matched("explosion") == [("504", False)]
    change_match("town", "kidnapping", "902")
    profile = OwnProfile("town").profile
    live = profile.resolve("kidnapping", {"timing": "in_progress"})
    assert (live.code, profile.is_urgent(live.code, live.priority)) == ("902", True)
    assert "administrative" not in profile.codes["902"].details
    assert not [problem for problem in check_profile(path) if problem.severity == "error"]
    with pytest.raises(NotFoundError, match="Unknown code"):
        change_match("town", "burglary", "777")
    with pytest.raises(ConflictError):
        create_agency("town", ENTRIES)


def test_calls_settle_a_doubt_but_not_an_edit(state):
    path = create_agency("town", ENTRIES).path
    ((drafted, is_doubtful),) = matched("gambling")
    calls = [LabelledCall(narrative, None, "307") for narrative in GAMBLING]
    assert is_doubtful
    assert settle_doubts("town", calls[:2] * 5) == {}
    assert settle_doubts("town", calls) == {"gambling": "307"}
    assert matched("gambling") == [("307", False)]
    create_agency("town", ENTRIES)
    head, mark, rest = path.read_text().partition("  gambling:")
    path.write_text(head + mark + rest.replace(f"code: {drafted}", "code: 304", 1))
    assert settle_doubts("town", calls) == {}


def test_calls_settle_a_grave_doubt_only_on_an_urgent_code(state):
    create_agency("town", ENTRIES)
    blasts = [
        "a huge explosion at the plant",
        "the garage just blew up, big explosion",
        "explosion heard, windows blown out",
    ]
    assert settle_doubts("town", [LabelledCall(text, None, "303") for text in blasts]) == {}
    assert settle_doubts("town", [LabelledCall(text, None, "503") for text in blasts]) == {"explosion": "503"}
