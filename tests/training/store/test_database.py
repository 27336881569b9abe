import socket
import stat
import subprocess
import sys
import traceback

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import event, insert

from callcode.rules.errors import StorageError
from callcode.training.store import schema
from callcode.training.store.store import Store, open_store

WRITER = """
import sys
from callcode.training.store.store import Store
import alembic.command
store = Store(sys.argv[1])
print("ready", flush=True)
input()
for number in range(int(sys.argv[2])):
    store.calls.record("a", str(number), "noise", code="415")
    store.corrections.record("a", str(number), "459", who="qa")
    print(number, flush=True)
"""


def start_writers(url, writers, calls):
    command = [sys.executable, "-c", WRITER, url, str(calls)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    processes = [subprocess.Popen(command, **pipes) for _ in range(writers)]
    for process in processes:
        process.stdout.readline()
    for process in processes:
        process.stdin.write(b"\n")
    return processes


def test_migrations_match_the_tables(store):
    with store.database.read() as connection:
        context = MigrationContext.configure(connection)
        assert context.get_current_revision() == schema.REVISION
        assert compare_metadata(context, schema.metadata) == []


def test_processes_that_start_and_write_together_lose_and_double_nothing(database_url):
    for process in start_writers(database_url, 3, 20):
        process.communicate()
        assert process.returncode == 0
    with open_store(database_url) as store:
        assert [len(store.corrections.history("a", call.id)) for call in store.calls.recent("a")] == [1] * 20


def test_acknowledged_writes_survive_a_kill(database_url):
    (process,) = start_writers(database_url, 1, 10**6)
    acknowledged = [int(process.stdout.readline()) for _ in range(20)]
    process.kill()
    acknowledged += map(int, process.communicate()[0].split())
    with open_store(database_url) as store:
        assert {store.calls.get("a", str(number)).final_code for number in acknowledged} == {"459"}


def test_a_newer_database_is_refused(store, database_url):
    with store.database.write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StorageError, match="newer release"):
        open_store(database_url)


def on_each_connection(store, statement):
    store.close()
    with store.database.read() as connection:
        engine = connection.engine

    def run(connection, *_):
        connection.execute(statement)
        connection.commit()

    event.listen(engine, "checkout", run)
    return lambda: (event.remove(engine, "checkout", run), store.close())


def test_a_read_only_database_still_reads_and_then_recovers(store):
    store.calls.record("a", "1", "noise")
    read_only = (
        "PRAGMA query_only = ON" if store.database.is_sqlite else "SET default_transaction_read_only = on"
    )
    mend = on_each_connection(store, read_only)
    with pytest.raises(StorageError, match=r"read ?only"):
        store.calls.record("a", "2", "noise")
    with pytest.raises(StorageError):
        store.check(write=True)
    assert store.calls.count("a") == 1
    mend()
    store.check(write=True)
    assert store.calls.record("a", "2", "noise").outcome == "added"


def test_a_full_database_loses_nothing_acknowledged(tmp_path):
    with open_store(f"sqlite:///{tmp_path}/calls.db") as store:
        store.calls.record("a", "1", "noise")
        on_each_connection(store, "PRAGMA max_page_count = 1")
        with pytest.raises(StorageError, match="full"):
            store.calls.record("a", "2", "noise " * 50_000)
        assert [call.id for call in store.calls.recent("a")] == ["1"]


def test_a_failure_shows_no_data(store):
    narrative = "Quixote"
    with pytest.raises(StorageError) as failure, store.database.write() as connection:
        connection.execute(insert(schema.calls).values(narrative=narrative))
    assert narrative not in "".join(traceback.format_exception(failure.value))


@pytest.mark.parametrize(
    "start", ["postgresql://u:hunter2", "postgres://u:a@hunter2", "mysql://u:hunter2", "hunter2"]
)
def test_an_unusable_url_shows_no_password(start):
    with socket.socket() as unanswered, pytest.raises(StorageError) as failure:
        unanswered.bind(("127.0.0.1", 0))
        open_store(f"{start}@127.0.0.1:{unanswered.getsockname()[1]}/calls")
    assert "hunter2" not in "".join(traceback.format_exception(failure.value))


def test_a_store_made_during_an_outage_recovers(tmp_path):
    with Store(f"sqlite:///{tmp_path}/volume/calls.db") as store:
        with pytest.raises(StorageError):
            store.check()
        (tmp_path / "volume").mkdir()
        assert store.calls.count("a") == 0


def test_a_lost_connection_is_replaced(store):
    with store.database.read() as connection:
        pooled = connection.connection.driver_connection
    pooled.close()
    assert store.calls.record("a", "1", "noise").outcome == "added"


def test_a_damaged_file_is_named(tmp_path):
    (tmp_path / "calls.db").write_text("not a database " * 99)
    with pytest.raises(StorageError, match=r"calls\.db: file is not a database"):
        open_store(f"sqlite:///{tmp_path}/calls.db")


def test_the_default_database_is_private_and_durable(tmp_path, monkeypatch):
    monkeypatch.delenv("CALLCODE_DATABASE_URL", raising=False)
    monkeypatch.setenv("CALLCODE_HOME", str(tmp_path / "odd?name%"))
    with open_store() as store, store.database.read() as connection:
        pragmas = [
            connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in ("journal_mode", "synchronous")
        ]
        modes = {stat.S_IMODE(path.stat().st_mode) for path in (tmp_path / "odd?name%").iterdir()}
    assert (pragmas, modes) == (["wal", 2], {0o600})
