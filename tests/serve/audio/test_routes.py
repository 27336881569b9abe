import pkgutil

import pytest
from sqlalchemy import select

from callcode.serve.http.routes.recordings import AudioJob
from callcode.training.store import schema

KNIFE = "A man is yelling at Quixote and he has a knife."


@pytest.fixture
def quick(scripted, client, monkeypatch):
    """The client, with jobs run before the reply and in this process, where recognition is scripted."""
    store = client.services.store

    def start(kind, agency, work, upload=None, **arguments):
        job, given = store.jobs.start(kind, agency), {"upload": upload} if upload else {}
        store.jobs.finish(
            job.id, pkgutil.resolve_name(work)(agency, store, lambda *_: None, **given, **arguments)
        )
        return job

    monkeypatch.setattr(client.services.jobs, "start", start)
    return client


def everything(store):
    with store.database.read() as connection:
        return str([connection.execute(select(table)).all() for table in schema.metadata.sorted_tables])


def test_a_call_taker_gets_only_their_own_result_and_a_purge_erases_it(quick, scripted, state, tmp_path):
    store, body = quick.services.store, scripted.record(tmp_path / "a.wav", KNIFE).read_bytes()
    roles = {"desk 1": "call_taker", "desk 2": "call_taker", "qa": "reviewer"}
    keys = {
        name: {"authorization": f"Bearer {store.keys.create(name, role)}"} for name, role in roles.items()
    }
    started = quick.post("/v1/suggest/audio", content=body, headers=keys["desk 1"])
    assert started.status_code == 202
    replies = {
        name: quick.get(f"/v1/suggest/audio/{started.json()['id']}", headers=key)
        for name, key in keys.items()
    }
    assert [reply.status_code for reply in replies.values()] == [200, 404, 200]
    result = AudioJob.model_validate(replies["desk 1"].json()).result
    assert (result.code, result.transcript.text) == ("415W", KNIFE)
    assert result.facts["weapon"].evidence[0].start_seconds == 10
    assert (
        quick.post("/v1/reviews/recordings?name=1.wav", content=body, headers=keys["desk 1"]).status_code
        == 403
    )
    assert ("qa", "read_transcript") in {
        (entry.who, entry.action) for entry in store.audit.recent(limit=None)
    }
    assert not list(state.glob("uploads/*"))

    assert everything(store).count("Quixote") == 1
    store.calls.purge_narratives(0)
    assert "Quixote" not in everything(store)
    assert "purged" in quick.get(replies["qa"].url, headers=keys["qa"]).json()["detail"]


def test_what_cannot_work_is_refused_before_a_job_starts(tiny, client, clip, state, monkeypatch):
    def refusal(query="", content=None, **options):
        reply = client.post(f"/v1/suggest/audio{query}", content=content or clip.read_bytes(), **options)
        return f"{reply.status_code} {reply.json()['detail']}"

    assert refusal(content=b"id,narrative").startswith("422 The recording is damaged")
    assert refusal("?received_at=noon").startswith("422 received_at")
    assert refusal("?agency=nowhere").startswith("404")
    assert refusal(headers={"content-length": str(101 * 2**20)}).startswith("413")
    monkeypatch.setattr("callcode.serve.audio.decoding.MAX_MINUTES", 0.01)
    assert refusal().startswith("413 The recording is longer")
    monkeypatch.setattr("callcode.serve.audio.speech_models._HASH_FILE", "absent")
    assert refusal().startswith("503") and "callcode setup --audio" in refusal()
    assert not client.services.store.jobs.latest("suggest_audio", "sacramento")
    assert not list(state.glob("uploads/*"))
    other = client.services.store.jobs.start("retrain", "sacramento")
    assert client.get(f"/v1/suggest/audio/{other.id}").status_code == 404


def test_a_review_uses_the_recordings_sent_before_it_and_keeps_them_with_their_calls(
    quick, scripted, tmp_path
):
    body = scripted.record(tmp_path / "a.wav", KNIFE).read_bytes()
    for name in ("0101.wav", "0999.wav", "0101.wav"):
        assert quick.post("/v1/reviews/recordings", params={"name": name}, content=body).status_code == 202
    assert len(scripted.transcribed) == 1
    calls = "id,received_at,narrative,code\n0101,2020-03-02 21:15,MALE YELLING AT CUSTOMERS,415\n"
    for _ in range(2):
        job = quick.post("/v1/reviews/upload?name=calls.csv", content=f"{calls}0102,,LOUD PARTY,415E").json()
        result = quick.get(f"/v1/jobs/{job['id']}").json()["result"]
        item = quick.get(f"/v1/reviews/{result['review']}/items").json()["items"][0]
        assert (item["id"], item["suggested_code"]) == ("0101", "415W") and "heard" in item["kinds"]
        heard = {"recording": "0101.wav", "start_seconds": 10, "end_seconds": 11, "channel": 1}
        assert item["evidence"][0]["heard"] == heard
        assert "(0999.wav)" in str(result["notes"]) and "no usable recording: 1 (0102)" in str(
            result["notes"]
        )
    quick.services.store.calls.purge_narratives(30)
    # Only the recording that no call claimed is left, and it expires.
    assert everything(quick.services.store).count("Quixote") == 1
    assert [one.name for one in quick.services.store.transcripts.awaiting_review("sacramento")] == [
        "0999.wav"
    ]
