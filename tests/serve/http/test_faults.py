import itertools
import os
import resource
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from threading import Event

import httpx
import pytest
from sqlalchemy import event

from callcode.training.exports.reader import open_export
from callcode.training.store.store import Store

PARTY = {"narrative": "loud party next door"}
SAMPLES = Path(__file__).parents[3] / "data_samples"
linux = pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs Linux")


def serving(http, **options):
    return http.post("/v1/suggest", json=PARTY, **options).raise_for_status().json()["model_version"]


def health(http):
    return http.get("/healthz").json()


def store_call(http, number, **options):
    return http.post("/v1/calls", json=PARTY | {"id": str(number), "code": "415"}, **options)


def correct(http, number):
    return http.post("/v1/corrections", json={"call_id": str(number), "final_code": "415E"})


@contextmanager
def steady_suggestions(http):
    """Fails if any suggestion does while the block runs."""
    done = Event()

    def ask():
        while not done.wait(0.02):
            serving(http)

    with ThreadPoolExecutor(1) as pool:
        asking = pool.submit(ask)
        try:
            yield
        finally:
            done.set()
        asking.result()


def test_a_kill_during_writes_loses_nothing_acknowledged(live_server, start_app, eventually):
    calls, corrected, numbers = [], [], itertools.count()

    def write():
        with suppress(httpx.TransportError):
            for number in numbers:
                calls.append(store_call(live_server.http, number).raise_for_status().json()["id"])
                corrected.append(correct(live_server.http, number).raise_for_status().json()["call_id"])

    with ThreadPoolExecutor(4) as pool:
        writers = [pool.submit(write) for _ in range(4)]
        try:
            eventually(lambda: len(corrected) >= 20)
        finally:
            live_server.process.kill()
    assert [writer.result() for writer in writers] == [None] * 4
    stored = {
        call["id"]: call["final_code"] for call in start_app().get("/v1/calls?limit=200").json()["calls"]
    }
    assert set(calls) <= set(stored)
    assert {stored[call] for call in corrected} == {"415E"}


@linux
def test_a_kill_during_retraining_leaves_the_old_model_and_a_free_job(live_server, start_app, eventually):
    http, pid = live_server.http, live_server.process.pid
    with Store() as store:
        store.calls.import_calls("sacramento", open_export(SAMPLES / "coded-calls.csv"), "history")
    before = serving(http)

    def retrain(http):
        job = http.post("/v1/retrain", json={}).raise_for_status().json()
        return f"/v1/jobs/{job['id']}"

    job = retrain(http)
    assert http.post("/v1/retrain", json={}).status_code == 409
    eventually(lambda: http.get(job).json()["message"])
    (child,) = [
        int(n) for file in Path(f"/proc/{pid}/task").glob("*/children") for n in file.read_text().split()
    ]
    assert os.getpriority(os.PRIO_PROCESS, child) > os.getpriority(os.PRIO_PROCESS, pid)
    os.kill(child, signal.SIGKILL)
    eventually(lambda: http.get(job).json()["state"] == "failed")
    assert serving(http) == before

    job = retrain(http)
    live_server.process.kill()
    restarted = start_app()
    eventually(lambda: restarted.get(job).json()["state"] == "failed", 40)
    assert serving(restarted) == before

    assert restarted.post("/v1/retrain", json={}).status_code == 202


@linux
def test_a_disk_that_takes_no_more_refuses_writes_and_keeps_suggesting(live_server, eventually):
    http, pid = live_server.http, live_server.process.pid
    assert store_call(http, 1).status_code == 201
    _, most = resource.prlimit(pid, resource.RLIMIT_FSIZE)
    resource.prlimit(pid, resource.RLIMIT_FSIZE, (1, most))
    assert [store_call(http, 2).status_code, correct(http, 1).status_code] == [503, 503]
    assert health(http)["status"] == "degraded"
    assert serving(http)
    resource.prlimit(pid, resource.RLIMIT_FSIZE, (most, most))
    assert store_call(http, 3).status_code == 201
    eventually(lambda: health(http)["status"] == "ok")
    assert [call["id"] for call in http.get("/v1/calls").json()["calls"]] == ["3", "1"]


def test_a_read_only_disk_shows_in_health_before_anyone_writes(client, eventually):
    store_call(client, 1)
    database = client.services.store.database
    event.listen(database._engine, "checkout", lambda raw, *_: raw.execute("PRAGMA query_only = ON"))
    eventually(lambda: health(client)["database"] == "read_only")
    assert "callcode_database_writable 0.0" in client.get("/metrics").text
    assert store_call(client, 2).status_code == 503
    assert client.get("/v1/calls").status_code == 503, "what cannot be audited is not shown"
    assert serving(client)


def test_with_the_database_down_known_keys_still_get_suggestions(
    start_app, tmp_path, monkeypatch, eventually
):
    (volume := tmp_path / "volume").mkdir()
    monkeypatch.setenv("CALLCODE_DATABASE_URL", f"sqlite:///{volume}/calls.db")
    with Store() as store:
        known, unseen = ({"authorization": f"Bearer {store.keys.create(n, 'admin')}"} for n in "ab")
    client = start_app()
    version = serving(client, headers=known)
    volume.rename(tmp_path / "away")
    client.services.store.close()
    eventually(lambda: health(client)["database"] == "down")
    assert health(client)["status"] == "degraded"
    assert serving(client, headers=known) == version
    assert client.post("/v1/suggest", json=PARTY | {"agency": "reno"}, headers=known).status_code == 200
    assert [client.get(path, headers=known).status_code for path in ("/v1/agencies", "/v1/codes")] == [
        200,
        200,
    ]
    assert store_call(client, 1, headers=known).status_code == 503
    assert [client.get("/v1/me", headers=key).status_code for key in (unseen, {})] == [503, 401]

    restarted = start_app()
    assert [restarted.get(path).status_code for path in ("/v1/me", "/healthz")] == [401, 503]
    (tmp_path / "away").rename(volume)
    eventually(lambda: health(client)["status"] == health(restarted)["status"] == "ok")
    assert store_call(restarted, 1, headers=unseen).status_code == 201
    eventually(lambda: "refused" in {entry.action for entry in client.services.store.audit.recent()})


def test_a_server_without_keys_starts_while_postgresql_is_down(start_app, monkeypatch, engine):
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        url = f"postgresql://user:hunter2@127.0.0.1:{unanswered.getsockname()[1]}/calls"
        monkeypatch.setenv("CALLCODE_DATABASE_URL", url)
        client = start_app()
        assert serving(client) == engine.version
        assert (health(client)["status"], health(client)["database"]) == ("degraded", "down")
        refused = client.get("/v1/calls")
        assert refused.status_code == 503 and "hunter2" not in refused.text
        client.services.close()


def test_a_damaged_model_is_never_served(start_app, trained_models, eventually):
    good, other = trained_models
    client = start_app()
    models = client.services.store.models
    models.promote("sacramento", good, expected=None)
    eventually(lambda: serving(client) == good.version)
    with steady_suggestions(client):
        models.promote("sacramento", replace(other, content=other.content[:5000]), expected=good.version)
        eventually(lambda: health(client)["status"] == "degraded")
    for server in (client, start_app()):
        assert serving(server) == good.version
        assert (health(server)["status"], health(server)["stand_ins"]) == ("degraded", ["sacramento"])
        assert "damaged" in server.get("/v1/models").json()["problem"]
    assert client.post("/v1/rollback", json={}).json()["current"]["version"] == good.version
    assert health(client)["status"] == "ok"
    assert "damaged" in client.post("/v1/rollback", json={"to": other.version}).json()["detail"]


def test_two_servers_serve_one_model_and_lose_no_correction(
    start_app, database_url, monkeypatch, trained_models, eventually, engine
):
    monkeypatch.setenv("CALLCODE_DATABASE_URL", database_url)
    one, other = start_app(), start_app()

    def write(number):
        first, second = (one, other) if number % 2 else (other, one)
        store_call(first, number).raise_for_status()
        return [correct(server, number).status_code for server in (second, first)]

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(write, range(12))) == [[201, 200]] * 12
    assert other.get("/v1/models").json()["corrections_waiting"] == 12
    model = trained_models[0]
    with steady_suggestions(other):
        one.services.store.models.promote("sacramento", model, expected=None)
        eventually(lambda: serving(one) == serving(other) == model.version)
        assert other.get("/v1/models").json()["current"]["figures"] == model.manifest["figures"]
        assert one.post("/v1/rollback", json={}).json()["serving"] == engine.version
        eventually(lambda: serving(other) == engine.version)
    assert "roll_back" in {entry.action for entry in other.services.store.audit.recent()}


def test_an_agency_with_no_profile_is_served_from_its_model(client, trained_models, eventually):
    client.services.store.models.promote("town", trained_models[0], expected=None)
    code = client.post("/v1/suggest", json=PARTY | {"agency": "town"}).json()["code"]
    assert code in {one["code"] for one in client.get(f"/v1/codes?agency=town&query={code}").json()["codes"]}
    meant = client.get("/v1/codes?agency=town&query=loud+party").json()
    assert (meant["by_meaning"], meant["codes"][0]["code"]) == (True, code)
    assert client.post("/v1/calls", json=PARTY | {"agency": "town", "code": "NEW"}).status_code == 201
    assert client.post("/v1/rollback", json={"agency": "town"}).status_code == 422
    eventually(lambda: {"name": "town", "title": "town"} in client.get("/v1/agencies").json()["agencies"])


def test_an_own_profile_is_followed_as_it_is_edited_broken_and_removed(client, state, eventually):
    file = state / "profiles/town.yaml"
    file.parent.mkdir()

    def write(code):
        (draft := file.with_suffix(".new")).write_text(
            f"format: 1\ntitle: Town\ntimezone: UTC\ncodes: {{{code}: Any}}\n"
            f"natures: {{trespass: {code}}}\notherwise: {code}\n"
        )
        draft.replace(file)

    def suggested():
        return client.post("/v1/suggest", json=PARTY | {"agency": "town"}).json().get("code")

    write("ONE")
    assert suggested() == "ONE"
    write("OTHER")
    eventually(lambda: suggested() == "OTHER")
    write("[")
    eventually(lambda: health(client)["status"] == "degraded")
    assert suggested() == "OTHER"
    file.unlink()
    eventually(lambda: suggested() is None and health(client)["status"] == "ok")
