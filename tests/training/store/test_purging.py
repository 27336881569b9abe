import sqlite3
import subprocess
import sys
import threading
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from sqlalchemy import select, update

from callcode.rules.errors import StorageError
from callcode.training.exports.records import Call
from callcode.training.store import database, purging, schema
from callcode.training.store.reviews import NewItem
from callcode.training.store.store import open_store

MARCH = datetime(2020, 3, 14, 21, 5)
OLD = Call(id="1", received_at=MARCH, narrative="Quixote is shouting at the mill on Elm Street", code="415")
FINDING = NewItem("1", "415W", "says Quixote", {"text": "Quixote"}, "rule")
on_sqlite = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)


def everything(store):
    with store.database.read() as connection:
        return str([connection.execute(select(table)).all() for table in schema.metadata.sorted_tables])


def on_disk(folder):
    # Another process reads them: closing a database's file here would drop this process's locks on it.
    read = "import pathlib, sys; [sys.stdout.buffer.write(f.read_bytes()) for f in pathlib.Path().iterdir()]"
    return subprocess.run([sys.executable, "-c", read], cwd=folder, capture_output=True, check=True).stdout


def fill(store):
    for narrative in ("Quixote is shouting", "Quixote has left " * 900):
        store.calls.record("a", "1", narrative, received_at=MARCH, code="415")
    store.calls.record("a", "2", "Sancho is calm", received_at=datetime.now(UTC))
    store.reviews.save("a", "run", [FINDING])


def test_a_purge_keeps_codes_recent_narratives_and_other_agencies(store, monkeypatch):
    monkeypatch.setattr(purging, "_BATCH", 2)
    fill(store)
    store.calls.import_calls("b", [replace(OLD, id=id, narrative="Dulcinea") for id in "12345"], "history")
    assert store.calls.purge_narratives(30, "a") == 1
    assert [(call.narrative, call.code) for call in store.calls.recent("a")] == [
        ("Sancho is calm", None),
        (None, "415"),
    ]
    assert "Quixote" not in everything(store)
    assert store.calls.purge_narratives(30) == 5


@pytest.mark.parametrize(
    "first", [{}, {"id": None}, {"received_at": None}, {"id": None, "received_at": None}]
)
@pytest.mark.parametrize("again", [{}, {"code": "459"}, {"final_code": "459"}])
@pytest.mark.parametrize("removed", [False, True])
def test_no_import_brings_purged_text_back(store, first, again, removed):
    call = replace(OLD, **first)
    number = store.calls.import_calls("a", [call], "history").import_id
    store.calls.purge_narratives(0)
    if removed:
        store.imports.remove("a", number, who="it")
    for kind in ("history", "upload", "closed"):
        store.calls.import_calls("a", [replace(call, **again)], kind)
    assert "Quixote" not in everything(store)


@pytest.mark.parametrize(
    "again",
    [{"narrative": f"{OLD.narrative}\nclear"}, {"id": "other"}, {"received_at": MARCH.replace(month=9)}],
)
def test_nor_does_an_export_that_gives_the_call_another_way(store, again):
    store.calls.import_calls("a", [OLD], "history")
    store.calls.purge_narratives(30)
    report = store.calls.import_calls("a", [replace(OLD, **again)], "history")
    store.calls.record("a", "1", OLD.narrative, received_at=MARCH)
    assert "Quixote" not in everything(store)
    assert "purged earlier" in report.problems.lines()[0]


def test_a_new_call_in_the_words_of_a_purged_one_is_kept(store):
    store.calls.import_calls("a", [OLD], "history")
    store.calls.purge_narratives(30)
    store.calls.import_calls("a", [replace(OLD, received_at=datetime.now(UTC))], "history")
    assert len(store.training_set("a").examples) == 1


@pytest.mark.parametrize("year", [2062, 1899, 1970])
def test_a_misdated_call_is_purged_by_when_it_was_stored(store, year):
    store.calls.import_calls("a", [replace(OLD, received_at=datetime(year, 1, 1))], "history")
    assert store.calls.purge_narratives(30) == 0
    with store.database.write() as connection:
        connection.execute(update(schema.calls).values(stored_at=schema.now() - timedelta(days=31)))
    assert store.calls.purge_narratives(30) == 1


def test_a_review_that_ends_after_the_purge_keeps_no_quote(store):
    fill(store)
    store.calls.purge_narratives(30)
    run = store.reviews.save("a", "late", [FINDING])
    assert (run.open, "Quixote" in everything(store)) == (1, False)


@on_sqlite
def test_a_purge_outlasts_a_reader_and_lets_a_writer_through(store, tmp_path):
    fill(store)
    with closing(sqlite3.connect(tmp_path / "callcode.db", check_same_thread=False)) as reader:
        reader.executescript("BEGIN; SELECT count(*) FROM calls")

        def write_then_stop_reading():
            store.calls.record("a", "3", "Rocinante is loose")
            reader.rollback()

        meanwhile = threading.Timer(0.7, write_then_stop_reading)
        meanwhile.start()
        assert store.calls.purge_narratives(30) == 1
        meanwhile.join()
        files = on_disk(tmp_path)
    assert [word in files for word in (b"Quixote", b"Sancho", b"Rocinante")] == [False, True, True]


@on_sqlite
def test_a_read_that_never_ends_is_reported_and_a_second_purge_finishes(store, tmp_path, monkeypatch):
    monkeypatch.setattr(database, "_LOG_WAIT_SECONDS", 0)
    fill(store)
    with closing(sqlite3.connect(tmp_path / "callcode.db")) as reader:
        reader.executescript("BEGIN; SELECT count(*) FROM calls")
        with pytest.raises(StorageError, match="Purge again"):
            store.calls.purge_narratives(30)
    store.calls.purge_narratives(30)
    assert b"Quixote" not in on_disk(tmp_path)


PEAK_GROWTH = """
import pathlib, re, sys
from callcode.training.store.store import open_store
peak = lambda: int(re.search(r"VmHWM:\\s+(\\d+)", pathlib.Path("/proc/self/status").read_text())[1])
store, before = open_store(sys.argv[1]), peak()
store.calls.purge_narratives(30)
print(peak() - before)
"""


@pytest.mark.skipif(not Path("/proc/self/status").exists(), reason="reads Linux's account of memory")
def test_a_purge_does_not_hold_the_database_in_memory(tmp_path):
    url = f"sqlite:///{tmp_path}/calls.db"
    with open_store(url) as store, store.database.write() as connection:
        connection.exec_driver_sql("INSERT INTO model_files VALUES ('a', 'v', '', zeroblob(100000))")
        doubling = "INSERT INTO model_files SELECT agency, hex(randomblob(9)), '', content FROM model_files"
        for _ in range(8):  # 25 MB
            connection.exec_driver_sql(doubling)
    kilobytes = subprocess.run(
        [sys.executable, "-c", PEAK_GROWTH, url], capture_output=True, check=True
    ).stdout
    assert int(kilobytes) < 15_000
