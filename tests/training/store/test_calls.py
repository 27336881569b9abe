from datetime import datetime, timedelta, timezone

import pytest

from callcode.rules.errors import InputError, LimitError, NotFoundError
from callcode.training.exports.records import Call
from callcode.training.store.errors import ForbiddenError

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
    store.calls.import_calls("a", [Call(id="1", narrative="officer's summary", code="245")], "history")
    call = store.calls.get("a", "1")
    assert (call.narrative, call.code, call.call_taker) == ("shouting, knife", "415W", "T4")
    assert [
        (version.source, version.narrative, version.code) for version in store.calls.versions("a", "1")
    ] == [
        ("live", "shouting", "415"),
        ("live", "shouting, knife", "415W"),
        ("history", "officer's summary", "245"),
    ]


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


def test_a_key_changes_only_its_own_calls_and_each_change_is_on_record(store):
    def send(who, code, only_own=True):
        return store.calls.record("a", "1", "shouting", code=code, call_taker=who, who=who, only_own=only_own)

    outcomes = [send("desk 1", "415"), send("desk 2", "415"), send("desk 1", "415W")]
    with pytest.raises(ForbiddenError):
        send("desk 2", "ANIMAL")
    outcomes += [send("qa", "245", only_own=False), send("desk 1", "415")]
    assert [one.outcome for one in outcomes] == ["added", "unchanged", "updated", "updated", "updated"]
    assert [(version.who, version.code) for version in store.calls.versions("a", "1")] == [
        *(("desk 1", "415"), ("desk 1", "415W"), ("qa", "245"), ("desk 1", "415"))
    ]


def test_a_call_takers_key_cannot_relabel_the_history(store):
    store.calls.import_calls("a", [Call(id="1", narrative="man with a gun", code="415W")], "history")
    with pytest.raises(ForbiddenError):
        store.calls.record("a", "1", "man with a gun", code="ANIMAL", who="desk", only_own=True)
    assert store.training_set("a").examples[0].code == "415W"


def test_answers_stay_until_they_are_replaced_and_are_found_from_an_export(store):
    for answers in ({"weapon": "yes"}, None):
        store.calls.record("a", "1", "man yelling", received_at=MARCH, answers=answers)
    exported = [
        Call(id="1", received_at=MARCH + timedelta(days=days), narrative="man yelling. units clear")
        for days in (0, 365)
    ]
    assert store.calls.answers("a", exported) == [{"weapon": "yes"}, {}]
    store.calls.record("a", "1", "man yelling", received_at=MARCH, answers={})
    assert store.calls.get("a", "1").answers == {}
