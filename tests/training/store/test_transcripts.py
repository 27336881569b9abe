from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import select, update

from callcode.rules.errors import NotFoundError
from callcode.training.exports.records import Call
from callcode.training.recordings.transcript import Recording, Segment, Transcript, Word
from callcode.training.store import schema

HEARD = Transcript(2, 1, "whisper-tiny", (Segment(1, (Word("Quixote", 0, 1),)),))
OLD = Call(id="1", received_at=datetime(2020, 3, 14, 21, 5), narrative="loud party", code="415E")


def keep(store, name, call=None, agency="a", purpose="review", sha256="hash"):
    key = store.transcripts.save(agency, name, sha256, HEARD, purpose)
    if call:
        store.transcripts.attach(agency, [(Recording(name, HEARD, key=key), call)])
    return key


def names(store):
    with store.database.read() as connection:
        return sorted(connection.scalars(select(schema.transcripts.c.name)))


def test_a_transcript_is_found_only_for_its_agency_file_and_model(store):
    assert keep(store, "1.wav") == keep(store, "1.wav")
    assert store.transcripts.find("a", "hash", "whisper-tiny") == HEARD
    for other in (
        ("b", "hash", "whisper-tiny"),
        ("a", "other", "whisper-tiny"),
        ("a", "hash", "whisper-base"),
    ):
        assert store.transcripts.find(*other) is None


def test_one_that_a_call_has_claimed_is_not_given_to_a_later_call_with_that_id(store):
    keep(store, "1.wav", OLD)
    key = keep(store, "1.wav", OLD, sha256="changed")
    keep(store, "2.wav")
    keep(store, "3.wav", purpose="suggestion")
    later = replace(OLD, received_at=datetime(2021, 3, 14))
    assert store.transcripts.of_calls("a", [later, OLD]) == {1: [Recording("1.wav", HEARD, key=key)]}
    assert [one.name for one in store.transcripts.awaiting_review("a")] == ["2.wav"]


def test_an_undated_call_is_known_by_its_narrative(store):
    keep(store, "1.wav", undated := replace(OLD, received_at=None))
    assert list(store.transcripts.of_calls("a", [undated, replace(undated, narrative="dog"), OLD])) == [0]


def test_one_that_no_call_claims_expires(store, monkeypatch):
    key = keep(store, "live.wav", purpose="suggestion")
    keep(store, "waiting.wav")
    keep(store, "claimed.wav", OLD)
    for later, left in ((timedelta(hours=2), 2), (timedelta(days=8), 1)):
        moment = datetime.now(UTC) + later
        monkeypatch.setattr("callcode.training.store.transcripts.now", lambda moment=moment: moment)
        with pytest.raises(NotFoundError, match="expired"):
            store.transcripts.get(key)
        store.transcripts.remove_expired()
        assert names(store) == ["claimed.wav", "waiting.wav"][:left]


def test_a_purge_takes_transcripts_by_their_calls_age_or_their_own(store):
    undated = Call(id="2", narrative="barking dog", code="415E")
    store.calls.import_calls("a", [undated], "upload")
    with store.database.write() as connection:
        connection.execute(update(schema.calls).values(stored_at=datetime(2020, 1, 1)))
    keep(store, "of an old call", OLD)
    keep(store, "of a call stored long ago", undated)
    keep(store, "of a recent call", replace(OLD, received_at=datetime.now(UTC)))
    keep(store, "of another agency", OLD, agency="b")
    keep(store, "of no call")
    store.calls.purge_narratives(30, "a")
    assert names(store) == ["of a recent call", "of another agency", "of no call"]
    store.calls.purge_narratives(0)
    assert names(store) == []
