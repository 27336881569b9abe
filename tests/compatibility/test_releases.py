"""The current code against each pinned release: its home folder, and what it answered."""

import json
import shutil
import sqlite3
import sysconfig
import tarfile
import traceback
from contextlib import closing, contextmanager
from datetime import datetime
from functools import cache
from pathlib import Path

import pytest

from callcode.rules import errors
from callcode.rules.reading import read
from callcode.serve import load

from . import driver
from .comparing import changed_http_fields, changed_types, changed_values

# Released results that were wrong. (agency, narrative): (the code now, why).
CORRECTED_CODES: dict[tuple[str, str], tuple[str, str]] = {}
# (narrative, fact): (the fields of the finding that differ now, or None if it is no longer found; why).
CORRECTED_FACTS: dict[tuple[str, str], tuple[dict | None, str]] = {}

RELEASES = Path(__file__).parent / "releases"
ANSWERS = {
    file.parent.name: json.loads(file.read_bytes()) for file in sorted(RELEASES.glob("*/answers.json"))
}


def recorded(section):
    """Runs a test on each entry of a section of each release's answers."""
    cases = []
    for release, answers in ANSWERS.items():
        for index, entry in enumerate(answers[section]):
            label = entry.get("command") or entry.get("request") or entry["narrative"]
            cases.append(pytest.param(release, index, id=f"{release}-{index}-{label[:50]}"))
    return pytest.mark.parametrize(("release", "index"), cases)


each_release = pytest.mark.parametrize("release", ANSWERS)


def unpack(release, folder):
    with tarfile.open(RELEASES / release / "home.tar.xz") as archive:
        for member in archive:
            file = folder / member.name
            file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            file.write_bytes(archive.extractfile(member).read())
    return folder / "home"


def stored_rows(home):
    """Each table's rows as dicts, apart from the migration's own table."""
    with closing(sqlite3.connect(home / "callcode.db")) as database:
        database.row_factory = sqlite3.Row
        query = "SELECT name FROM sqlite_master WHERE type = 'table' AND name != 'alembic_version'"
        tables = [row["name"] for row in database.execute(query).fetchall()]
        return {table: list(map(dict, database.execute(f'SELECT * FROM "{table}"'))) for table in tables}


def profiles(home):
    return {file.name: file.read_bytes() for file in (home / "profiles").iterdir()}


@pytest.fixture(scope="module")
def released_home(tmp_path_factory, session_home):
    """Within `with released_home(release) as home`, callcode works on a fresh copy of that home."""

    @contextmanager
    def use(release):
        folder = tmp_path_factory.mktemp(release)
        home = unpack(release, folder)
        (home / "cache").symlink_to((session_home / "cache").resolve(), target_is_directory=True)
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("CALLCODE_HOME", str(home))
            patch.chdir(folder / "inputs")
            yield home

    return use


@pytest.fixture(scope="module")
def engines(released_home):
    @cache
    def of(release, agency):
        with released_home(release):
            return load(agency=agency)

    return of


def attempt(step, server):
    """A step that crashes fails its own test, and not those of the steps around it."""
    try:
        return driver.perform(step, server)
    except Exception:
        return {"crash": traceback.format_exc()}


@pytest.fixture(scope="module")
def replay(released_home):
    """Replays a release's steps once, in order, and keeps the answers."""

    @cache
    def of(release):
        answers, executable = ANSWERS[release], shutil.which("callcode", path=sysconfig.get_path("scripts"))
        with released_home(release) as home:
            found = {"rows_before": stored_rows(home), "profiles_before": profiles(home)}
            with driver.serving(executable, answers["keys"]) as server:
                found["stored"] = [attempt(step, server) for step in answers["stored"]]
                found |= {"rows_after": stored_rows(home), "profiles_after": profiles(home)}
                found["using"] = [attempt(step, server) for step in answers["using"]]
                found["openapi"] = attempt({"request": "GET /openapi.json"}, server)
        return found

    return of


def test_the_first_release_is_pinned_and_each_is_small():
    assert "829da72" in ANSWERS
    for release in ANSWERS:
        assert sum(file.stat().st_size for file in (RELEASES / release).iterdir()) < 3_000_000


@each_release
def test_opening_the_home_keeps_every_row_and_profile(replay, release):
    found = replay(release)
    for table, rows in found["rows_before"].items():
        assert rows, f"The fixture has nothing in {table}."
        kept = {tuple(row[column] for column in rows[0]) for row in found["rows_after"][table]}
        lost = [number for number, row in enumerate(rows, 1) if tuple(row.values()) not in kept]
        assert not lost, f"These rows of {table} are changed or gone."
    assert found["profiles_after"] == found["profiles_before"]


@recorded("stored")
def test_what_was_stored_reads_back_the_same(replay, release, index):
    released, current = ANSWERS[release]["stored"][index]["answer"], replay(release)["stored"][index]
    assert "crash" not in current, current["crash"]
    assert list(changed_values(released, current)) == [], current.get("message")


@recorded("using")
def test_commands_and_routes_answer_with_the_released_fields(replay, release, index):
    step, current = ANSWERS[release]["using"][index], replay(release)["using"][index]
    released = step["answer"]
    assert "crash" not in current, current["crash"]
    for name in released.keys() & {"exit", "status", "media_type", "prints"}:
        assert current.get(name) == released[name], current
    if "finished" in released:
        assert current["finished"]["state"] == released["finished"]["state"], current
    assert list(changed_types(released, current)) == []
    if released.get("body") == {"is_html": True}:
        assert current["body"] == released["body"]
    same = {name: released["body"][name] for name in step.get("same", ())}
    assert list(changed_values(same, current.get("body") if same else {})) == []


@each_release
def test_the_api_describes_every_released_route_and_field(replay, release):
    current = driver.http_fields(replay(release)["openapi"]["body"])
    assert list(changed_http_fields(ANSWERS[release]["http_fields"], current)) == []


@each_release
def test_every_released_command_lists_its_flags(release):
    gone = {name: set(flags) - set(driver.flags(name)) for name, flags in ANSWERS[release]["flags"].items()}
    assert {name: flags for name, flags in gone.items() if flags} == {}


@recorded("suggestions")
def test_a_stored_model_gives_the_same_code(engines, release, index):
    case = ANSWERS[release]["suggestions"][index]
    released, current = case["answer"], engines(release, case["agency"]).suggest(case["narrative"])
    same = {name: released[name] for name in ("agency", "model_version", "code", "priority", "urgent")}
    if correction := CORRECTED_CODES.get((case["agency"], case["narrative"])):
        same = {"model_version": released["model_version"], "code": correction[0]}
    assert list(changed_values(same, current)) == []
    assert list(changed_types(released, json.loads(json.dumps(current)))) == []
    assert all(getattr(current, name) == current[name] for name in released)


@recorded("readings")
def test_read_finds_the_same_facts(release, index):
    case = ANSWERS[release]["readings"][index]
    narrative, released = case["narrative"], case["answer"]
    current = driver.plain_reading(narrative, case["received_at"])
    for name, fact in released["facts"].items():
        # A finding that did not bind may come to bind.
        same = {field: fact[field] for field in ("value", "low", "high", "binds") if fact[field] is not False}
        changes, _ = CORRECTED_FACTS.get((narrative, name), ({}, ""))
        if changes is None:
            assert name not in current["facts"]
            continue
        found = current["facts"][name]
        assert list(changed_values(same | changes, found, name)) == []
        assert list(changed_types(fact, found, name)) == []
        assert all(narrative[span["start"] : span["end"]] == span["text"] for span in found["evidence"])
    for name in ("words", "cues", "signs"):
        assert list(changed_types(released[name], current[name], name)) == []


def test_each_correction_is_of_a_released_result_and_has_a_reason():
    cases = [case for answers in ANSWERS.values() for case in answers["suggestions"] + answers["readings"]]
    facts = {(case["narrative"], fact) for case in cases for fact in case["answer"]["facts"]}
    assert CORRECTED_CODES.keys() <= {(case.get("agency"), case["narrative"]) for case in cases}
    assert CORRECTED_FACTS.keys() <= facts
    assert all(reason for _, reason in (*CORRECTED_CODES.values(), *CORRECTED_FACTS.values()))


def test_read_takes_its_arguments_by_position():
    assert " ".join(read("WMA W/KNIFE 5 AGO//NO INJ").words) == "male adult with knife 5 ago . no not_injury"
    assert read("Bicycle was stolen at 8:45 pm", datetime(2026, 3, 2, 21, 15)).facts["minutes"].low == 30


def test_the_documented_python_example(state):
    suggestion = load().suggest("male yelling at staff, has a knife", received_at="2026-03-02T21:15")
    assert (suggestion["agency"], suggestion["code"], suggestion.code) == ("sacramento", "415W", "415W")


@each_release
def test_suggest_takes_a_time_and_answers(engines, release):
    engine, narrative = engines(release, "mytown"), "Two cars collided at 9:10 pm"
    by_position = engine.suggest(narrative, "2026-03-02T21:15", {"injury": "yes"})
    assert (by_position.code, by_position.facts["timing"]["minutes_ago"]) == ("0510", 5)
    at = datetime(2026, 3, 2, 21, 15)
    assert engine.suggest(narrative=narrative, received_at=at, answers={"injury": "yes"}) == by_position
    assert engine.suggest(narrative, at, {"injury": "no"}).code == "0500"


def test_an_option_of_a_question_can_be_sent_back(state):
    engine, narrative = load("sacramento"), "two cars collided"
    question = engine.suggest(narrative).question_details[0]
    answers = [{question["fact"]: option["value"]} for option in question["options"]]
    assert len({engine.suggest(narrative, answers=answer).code for answer in answers}) > 1


@each_release
def test_errors_keep_their_names_and_bases(release):
    for name, bases in ANSWERS[release]["errors"].items():
        assert set(bases) <= {base.__name__ for base in getattr(errors, name).__mro__}


@each_release
def test_bad_input_raises_the_released_errors(engines, state, release):
    engine = engines(release, "mytown")
    assert engine.suggest("loud party".ljust(20_000)).code == "0410"
    with pytest.raises(errors.LimitError):
        engine.suggest("loud party " * 2_000)
    for arguments in (("",), ("loud party", "not a time"), ("loud party", None, {"weapon": "purple"})):
        with pytest.raises(errors.InputError):
            engine.suggest(*arguments)
    with pytest.raises(errors.NotFoundError):
        load("nowhere")
    (state / "profiles").mkdir()
    (state / "profiles" / "broken.yaml").write_text("format: 1\ncolour: blue\n")
    with pytest.raises(errors.ProfileError):
        load("broken")
