import shutil
from contextlib import contextmanager

import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

from callcode.serve import load
from callcode.serve.cli import app
from callcode.training.agency_setup.line_merge import merge_lines
from callcode.training.agency_setup.matches import change_match
from callcode.training.agency_setup.sharing import change_profile, share_profiles
from callcode.training.store.errors import ConflictError

TOWN = """\
format: 1
title: Town
timezone: UTC
codes: {A: First, B: Second}
natures:
  trespass: A
  gambling: A
otherwise: A
"""


class Machine:
    def __init__(self, home, store):
        self.home, self.store, self.file = home, store, home / "profiles/town.yaml"
        self.file.parent.mkdir(parents=True)

    @contextmanager
    def in_use(self):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("CALLCODE_HOME", str(self.home))
            yield

    def share(self):
        with self.in_use():
            return share_profiles(self.store)

    def edit(self, old, new):
        self.file.write_text(self.file.read_text().replace(old, new))

    def copies(self):
        return [file.read_text() for file in self.home.glob("profiles/replaced/*")]


@pytest.fixture
def machines(store, tmp_path):
    one, other = Machine(tmp_path / "one", store), Machine(tmp_path / "other", store)
    one.file.write_text(TOWN)
    assert one.share() == other.share() == {}
    assert other.file.read_text() == TOWN
    return one, other


def test_a_broken_edit_stays_on_its_machine_until_it_is_mended(machines, store):
    one, other = machines
    one.edit("gambling: A", "gambling: Z")
    assert "town.yaml, line 7" in one.share()["town"]
    assert (other.share(), other.file.read_text()) == ({}, TOWN)
    with one.in_use(), pytest.raises(ConflictError, match="mended first"):
        change_match("town", "trespass", "B", store=store)
    other.edit("Town", "Old Town")
    other.share()
    assert "town" in one.share()
    one.edit("gambling: Z", "gambling: B")
    assert one.share() == other.share() == {}
    both = TOWN.replace("Town", "Old Town").replace("gambling: A", "gambling: B")
    assert one.file.read_text() == other.file.read_text() == both


def test_of_two_edits_that_clash_the_later_is_kept_aside(machines, store):
    one, other = machines
    one.edit("Town", "North")
    other.edit("Town", "South")
    for machine in (one, other, one):
        machine.share()
    assert one.file.read_text() == other.file.read_text() == TOWN.replace("Town", "North")
    assert other.copies() == [TOWN.replace("Town", "South")]
    assert [version.set_aside for version in store.profiles.versions("town")] == [True, False, False]


def test_a_change_that_is_overtaken_is_made_again_on_the_newer_version(machines, store):
    one, other = machines
    seen = []

    def change():
        seen.append(one.file.read_text())
        if len(seen) == 1:
            with other.in_use():
                change_match("town", "gambling", "B", store=store)
        return seen[-1].replace("trespass: A", "trespass: B")

    with one.in_use():
        change_profile("town", store, "someone", change)
    other.share()
    assert len(seen) == 2
    assert all(f"{nature}: B" in other.file.read_text() for nature in ("trespass", "gambling"))


def test_deleting_a_file_removes_the_agency_and_putting_it_back_restores_it(machines):
    one, other = machines
    one.file.unlink()
    one.share(), other.share()
    assert not other.file.exists()
    assert one.copies() == other.copies() == [TOWN]
    other.file.write_text(TOWN)
    other.share(), one.share()
    assert one.file.read_text() == TOWN


def test_a_lost_folder_or_an_old_copy_of_it_undoes_nothing(machines, store, tmp_path):
    one, other = machines
    one.edit("Town", "North")
    one.file.with_stem("village").write_text("format: 1\nextends: town\n")
    one.share(), other.share()
    shutil.rmtree(other.file.parent)
    late = Machine(tmp_path / "late", store)
    late.file.write_text(TOWN)
    for machine in (other, late, one):
        machine.share()
        assert "North" in machine.file.read_text()
        assert machine.file.with_stem("village").exists()


def test_commands_and_python_on_another_machine_find_the_agency(machines, database_url, state, monkeypatch):
    monkeypatch.setenv("CALLCODE_DATABASE_URL", database_url)
    assert "Second" in CliRunner().invoke(app, ["codes", "--agency", "town"]).stdout
    machines[0].edit("trespass: A", "trespass: B")
    machines[0].share()
    assert load("town").suggest("a man is trespassing on my land and will not leave").code == "B"


def test_an_own_profile_serves_without_creating_a_database(state):
    (state / "profiles").mkdir()
    (state / "profiles/town.yaml").write_text(TOWN)
    assert CliRunner().invoke(app, ["suggest", "loud party", "--agency", "town"]).exit_code == 0
    assert {path.name for path in state.iterdir()} == {"cache", "profiles"}


@given(st.sets(st.integers(0, 29), max_size=4), st.sets(st.integers(0, 29), max_size=4))
def test_a_merge_has_both_edits_or_is_refused(mine, theirs):
    def text(mine=(), theirs=()):
        return "".join(f"{at}{'a' * (at in mine)}{'b' * (at in theirs)}\n" for at in range(30))

    touch = any(abs(one - other) <= 1 for one in mine for other in theirs)
    assert merge_lines(text(), text(mine), text((), theirs)) == (None if touch else text(mine, theirs))
