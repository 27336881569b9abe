import io
import os
import stat

import pytest

from callcode.rules.errors import StorageError
from callcode.training.home import atomic_write, home


def test_home_is_created_private(tmp_path, monkeypatch):
    monkeypatch.setenv("CALLCODE_HOME", str(tmp_path / "a" / "state"))
    assert stat.S_IMODE(home().stat().st_mode) == 0o700


def test_an_unusable_home_names_the_setting(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("CALLCODE_HOME", str(tmp_path / "file" / "state"))
    with pytest.raises(StorageError, match="CALLCODE_HOME"):
        home()


def test_a_file_is_private_and_appears_only_when_whole(tmp_path):
    path = tmp_path / "new" / "model"
    with atomic_write(path) as file, io.TextIOWrapper(file) as text:
        text.write("whole")
        assert not path.exists()
    assert path.read_text() == "whole"
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_a_full_disk_keeps_the_old_file_and_leaves_no_draft(tmp_path):
    path = tmp_path / "model"
    path.write_text("old")
    with pytest.raises(StorageError, match="No space left"), atomic_write(path) as file:
        file.write(b"half")
        raise OSError(28, "No space left on device")
    assert [entry.read_text() for entry in tmp_path.iterdir()] == ["old"]


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reading = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    with atomic_write(pipe) as file:
        file.write(b"through")
    assert os.read(reading, 100) == b"through"
    os.close(reading)
