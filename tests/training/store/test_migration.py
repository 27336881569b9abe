"""Revision 0001, filled as its release filled it, opened by this one."""

from datetime import datetime

import pytest
import sqlalchemy as sa
from alembic import command
from alembic.config import Config

from callcode.training.exports.records import Call
from callcode.training.store.call_rows import fingerprint
from callcode.training.store.database import MIGRATIONS
from callcode.training.store.errors import ForbiddenError
from callcode.training.store.keys import _hash
from callcode.training.store.store import open_store

THEN = datetime(2020, 3, 14, 21, 5)


def call(key, id, narrative, source, **more):
    row = {"key": key, "agency": "a", "id": id, "narrative": narrative, "code": "415", "source": source}
    row |= {"in_history": source == "history", "fingerprint": fingerprint(narrative), "stored_at": THEN}
    return row | {"dated_at": THEN, "received_at": THEN.isoformat()} | more


def correction(id, call_key, final_code):
    row = {"id": id, "agency": "a", "call_key": call_key, "final_code": final_code}
    return row | {"who": "qa", "reason": "miscoded", "created_at": THEN}


RELEASED = [
    ("calls", call(101, "1", "dog barking", "history", correction_id=102)),
    ("calls", call(102, "2", "loud party", "history")),
    (
        "calls",
        call(103, "2~0123456789", "alarm", "upload", dated_at=THEN.replace(2021), received_at="2021-03-14"),
    ),
    ("calls", call(104, "3", "man yelling, knife", "live", in_history=True, call_taker="Desk 4")),
    ("calls", call(105, "4", None, "history", fingerprint=fingerprint("Quixote is shouting"))),
    ("call_versions", {"call_key": 104, "digest": "d", "narrative": "man yelling", "stored_at": THEN}),
    ("corrections", correction(101, 101, "FROM FILE")),
    ("corrections", correction(102, 101, "BY REVIEWER")),
    ("review_runs", {"id": 101, "agency": "a", "name": "late", "created_at": THEN}),
    (
        "review_items",
        {"run_id": 101, "rank": 1, "call_key": 105, "reason": "Quixote", "selected_by": "", "skipped": False},
    ),
    ("api_keys", {"sha256": _hash("cc_old"), "name": "Desk 4", "role": "call_taker", "created_at": THEN}),
]


@pytest.fixture
def upgraded(database_url):
    engine, config, tables = sa.create_engine(database_url, poolclass=sa.NullPool), Config(), sa.MetaData()
    config.set_main_option("script_location", str(MIGRATIONS))

    def rows(connection):
        old = [table for table in tables.sorted_tables if table.name != "alembic_version"]
        return {table.name: set(connection.execute(sa.select(table))) for table in old}

    with engine.begin() as connection:
        config.attributes["connection"] = connection
        command.upgrade(config, "0001")
        tables.reflect(connection)
        for table, row in RELEASED:
            connection.execute(sa.insert(tables.tables[table]), row)
        before = rows(connection)
    with open_store(database_url) as store:
        with engine.connect() as connection:
            assert rows(connection) == before
        yield store


def test_earlier_files_are_listed_and_can_be_removed(upgraded):
    listed = {one.kind: one for one in upgraded.imports.all("a")}
    assert {kind: one.calls for kind, one in listed.items()} == {"history": 4, "upload": 1}
    upgraded.imports.remove("a", listed["history"].id, who="it")
    assert {call.id for call in upgraded.calls.recent("a")} == {"1", "2~0123456789", "3"}
    assert [example.code for example in upgraded.training_set("a").examples] == ["BY REVIEWER"]
    assert [one.narrative for one in upgraded.calls.versions("a", "3")] == [
        "man yelling",
        "man yelling, knife",
    ]

    upgraded.calls.import_calls("a", [Call(0, "4", THEN, "Quixote is shouting", "415")], "history")
    assert upgraded.calls.get("a", "4").narrative is None


def test_earlier_calls_corrections_and_keys_come_under_the_new_rules(upgraded):
    assert upgraded.keys.verify("cc_old").covers("any agency")
    assert (
        upgraded.corrections.import_closed("a", [Call(id="1", final_code="FROM FILE")], who="it").recorded
        == 0
    )
    assert upgraded.corrections.record("a", "2", "459", who="qa")[0].call_id == "2~0123456789"

    def change(desk):
        sent = {"received_at": THEN, "code": "415W", "call_taker": desk, "who": desk, "only_own": True}
        return upgraded.calls.record("a", "3", "man yelling, knife", **sent)

    with pytest.raises(ForbiddenError):
        change("Desk 5")
    assert change("Desk 4").outcome == "updated"
    upgraded.calls.purge_narratives(36_000)
    assert upgraded.reviews.items(101)[0].reason == ""
