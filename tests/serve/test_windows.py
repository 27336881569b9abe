"""What Windows does differently, simulated."""

import io
import json
import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from callcode.rules.errors import InputError, StorageError
from callcode.serve.cli import main
from callcode.serve.commands.streams import read_input
from callcode.serve.http import server
from callcode.serve.http.services import job_process
from callcode.training.home import atomic_write, check_writable
from callcode.training.store.store import Store

CALLS = Path(__file__).parents[2] / "data_samples" / "coded-calls.csv"
JOB = """
import os, time

def work(agency, store, advance):
    print(os.path.samestat(os.fstat(0), os.stat(os.devnull)), flush=True)
    time.sleep(60)
"""


def run(monkeypatch, *arguments, encoding="utf-8"):
    streams = [io.TextIOWrapper(io.BytesIO(), encoding, write_through=True) for _ in range(2)]
    monkeypatch.setattr(sys, "stdout", streams[0])
    monkeypatch.setattr(sys, "stderr", streams[1])
    monkeypatch.setattr(sys, "argv", ["callcode", *map(str, arguments)])
    with pytest.raises(SystemExit) as ended:
        main()
    return ended.value.code, *(stream.buffer.getvalue().decode(encoding) for stream in streams)


def lock(monkeypatch, locked):
    """As Excel does: the file can be neither opened for writing nor replaced."""
    real_open, real_replace = Path.open, Path.replace

    def refuse(path):
        if path == locked:
            raise PermissionError(13, "Permission denied")

    def open_unless_locked(path, mode="r", *rest, **named):
        if set(mode) & set("wa+"):
            refuse(path)
        return real_open(path, mode, *rest, **named)

    monkeypatch.setattr(Path, "open", open_unless_locked)
    monkeypatch.setattr(Path, "replace", lambda path, target: refuse(target) or real_replace(path, target))


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_output_survives_a_narrow_encoding(monkeypatch, state, encoding):
    assert run(monkeypatch, "keys", "create", "Desk ł", encoding=encoding)[0] == 0
    status, out, _ = run(monkeypatch, "keys", "list", encoding=encoding)
    assert status == 0 and r"Desk \u0142" in out
    assert json.loads(run(monkeypatch, "keys", "list", "--json", encoding=encoding)[1])[0]["name"] == "Desk ł"
    status, _, err = run(monkeypatch, "batch", "ł.csv", "--out", state / "out.csv", encoding=encoding)
    assert status == 1 and r"\u0142.csv" in err
    assert run(monkeypatch, "--help", encoding=encoding)[0] == 0


@pytest.mark.parametrize("sent_as", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_piped_narrative_keeps_its_accents(monkeypatch, sent_as):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("me pegó".encode(sent_as)), "cp1252"))
    assert read_input() == "me pegó"


@pytest.mark.parametrize(
    ("command", "name"), [("batch", "out.csv"), ("review", "out.csv"), ("evaluate", "out.html")]
)
def test_a_locked_output_is_refused_before_the_input_is_read(monkeypatch, tmp_path, command, name):
    (out := tmp_path / name).write_text("old")
    lock(monkeypatch, out)
    status, _, err = run(monkeypatch, command, CALLS, "--out", out)
    assert status == 1 and err.startswith(f"Error: Cannot write {out}") and "Excel" in err
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("name", ["folder.csv", "file/out.csv", "x" * 300 + ".csv"])
def test_a_place_that_cannot_hold_a_file_is_refused(tmp_path, name):
    (tmp_path / "folder.csv").mkdir()
    (tmp_path / "file").touch()
    with pytest.raises(StorageError, match="Cannot write"):
        check_writable(tmp_path / name)


def test_checking_leaves_nothing_behind(tmp_path):
    check_writable(tmp_path / "new" / "out.csv")
    assert list(tmp_path.iterdir()) == []


def test_a_result_is_kept_when_its_file_is_locked_meanwhile(monkeypatch, tmp_path):
    (out := tmp_path / "out.csv").write_text("old")
    (tmp_path / "out-2.csv").write_text("other")
    with pytest.raises(StorageError, match=r"out-3\.csv"), atomic_write(out) as file:
        file.write(b"new")
        lock(monkeypatch, out)
    kept = {file.name: file.read_text() for file in tmp_path.iterdir()}
    assert kept == {"out.csv": "old", "out-2.csv": "other", "out-3.csv": "new"}


def test_the_port_is_exclusive_where_the_system_has_that_option(monkeypatch):
    monkeypatch.setattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_KEEPALIVE, raising=False)
    with server._bound("127.0.0.1", 0) as listener:
        assert listener.getsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE)
        assert not listener.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)


def test_of_two_servers_that_start_together_one_is_refused():
    with server._bound("127.0.0.1", 0) as first, pytest.raises(InputError, match="Cannot listen"):
        second = server._bound(*first.getsockname())
        with second:
            server._listen(first, 1)
            server._listen(second, 1)


def test_a_job_holds_no_read_on_standard_input_and_still_stops_with_the_server(state, tmp_path):
    (tmp_path / "waiting_job.py").write_text(JOB)
    path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    with Store() as store:
        job = store.jobs.start("sample", "reno")
        order = {"job": job.id, "work": "waiting_job:work", "upload": None, "arguments": {}}
        with subprocess.Popen(
            [sys.executable, "-P", "-m", job_process.__name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": path},
            text=True,
        ) as process:
            print(json.dumps(order), file=process.stdin, flush=True)
            assert process.stdout.readline() == "True\n"
        assert process.returncode == 1
        assert store.jobs.get(job.id).state == "failed"
