from datetime import UTC, datetime, timedelta, timezone

import pytest

from callcode.rules.errors import InputError, LimitError, NotFoundError
from callcode.training.exports.records import Call
from callcode.training.store.reviews import NewItem
from callcode.training.store.store import open_store

MARCH = datetime(2020, 3, 14, 21, 5)


@pytest.mark.parametrize("received_at", [None, MARCH, MARCH.replace(tzinfo=timezone(timedelta(hours=-7)))])
def test_a_call_sent_twice_is_stored_once_as_given(store, received_at):
    sent = {"received_at": received_at, "code": "415", "confidence": 0.93}
    outcomes = [store.calls.record("a", "007", "loud\0party \ud83d", **sent).outcome for _ in range(2)]
    call = store.calls.get("a", "007")
    assert outcomes == ["added", "unchanged"]
    assert (call.narrative, str(call.received_at), call.source) == ("loud party  ", str(received_at), "live")
    with pytest.raises(NotFoundError):
        store.calls.get("b", "007")


def test_a_changed_live_call_keeps_its_earlier_version(store):
    store.calls.record("a", "1", "shouting", code="415", call_taker="T4")
    assert store.calls.record("a", "1", "shouting, knife", code="415W").outcome == "updated"
    store.calls.import_calls("a", [Call(id="1", narrative="officer's summary", code="245")] * 2, "history")
    call = store.calls.get("a", "1")
    assert (call.narrative, call.code, call.call_taker) == ("shouting, knife", "415W", "T4")
    assert [version["code"] for version in store.calls.other_versions("a", "1")] == ["415", "245"]


def test_imports_are_repeatable_and_colliding_ids_both_survive(store):
    first = [Call(id="1", narrative="dog"), Call(narrative="alarm"), Call(narrative="alarm"), Call(row=5)]
    second = [Call(id="1", narrative="fight"), Call(id="2", narrative="x"), Call(id="2", narrative="y")]
    reports = [store.calls.import_calls("a", file, "history") for file in (first, second, second, first)]
    assert [(report.added, report.unchanged) for report in reports] == [(3, 0), (3, 0), (0, 3), (0, 3)]
    assert (reports[0].ids, reports[1].ids) == (reports[3].ids, reports[2].ids)
    assert (reports[0].ids[3], reports[0].problems.rows) == (None, {"no narrative": [5]})
    assert [store.calls.get("a", report.ids[0]).narrative for report in reports[:2]] == ["dog", "fight"]


def test_listing_and_acceptance(store):
    for day, (suggested, entered) in enumerate(
        [("415", "415"), ("415", "459"), (None, "459"), ("459", "459")]
    ):
        when = MARCH + timedelta(days=day)
        store.calls.record("a", str(day), "x", received_at=when, code=entered, suggested_code=suggested)
    assert [call.id for call in store.calls.recent("a", limit=2, offset=1)] == ["2", "1"]
    assert (store.calls.count("a"), store.calls.count("a", source="upload")) == (4, 0)
    assert store.calls.acceptance("a").rate == 2 / 3
    assert store.calls.acceptance("a", since=MARCH + timedelta(days=1)).rate == 1 / 2
    assert store.calls.acceptance("b").rate is None


def test_values_out_of_range_are_the_senders_error(store):
    with pytest.raises(LimitError):
        store.calls.record("a", "9" * 201, "x")
    with pytest.raises(InputError):
        store.calls.record(
            "a", "1", "x", received_at=datetime.min.replace(tzinfo=timezone(timedelta(hours=5)))
        )
    with pytest.raises(InputError):
        store.calls.recent("a", limit=10**30)


def fill_and_purge(store):
    for narrative in ("Quixote is shouting", "Quixote has left " * 900):
        store.calls.record("a", "old", narrative, received_at=MARCH, code="415")
    store.calls.record("a", "new", "Sancho is calm", received_at=datetime.now(UTC))
    store.reviews.save("a", "run", [NewItem("old", "415W", "says Quixote", {"text": "Quixote"}, "rule")])
    return store.calls.purge_narratives(30)


def test_a_purge_keeps_codes_and_recent_narratives(store):
    assert fill_and_purge(store) == 1
    assert [(call.narrative, call.code) for call in store.calls.recent("a")] == [
        ("Sancho is calm", None),
        (None, "415"),
    ]


def test_purged_text_is_gone_from_the_files(tmp_path):
    with open_store(f"sqlite:///{tmp_path}/calls.db") as store:
        fill_and_purge(store)
        on_disk = b"".join(path.read_bytes() for path in tmp_path.iterdir())
    assert b"Sancho" in on_disk
    assert b"Quixote" not in on_disk
