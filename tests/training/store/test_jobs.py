import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from callcode.training.store import jobs
from callcode.training.store.errors import ConflictError


def test_one_retrain_at_a_time_for_each_agency(store):
    def start(kind, agency):
        with suppress(ConflictError):
            return store.jobs.start(kind, agency)

    with ThreadPoolExecutor(6) as pool:
        started = pool.map(start, ["retrain"] * 4 + ["review"] * 2, "aaabaa")
    assert sorted((job.kind, job.agency) for job in started if job) == [
        *(("retrain", "a"), ("retrain", "b"), ("review", "a"), ("review", "a"))
    ]


def test_a_dead_job_expires_and_cannot_come_back(store, monkeypatch):
    dead = store.jobs.start("retrain", "a")
    monkeypatch.setattr(jobs, "now", lambda: dead.heartbeat_at + 2 * jobs.EXPIRY)
    assert store.jobs.get(dead.id).state == "failed"
    assert store.jobs.start("retrain", "a") == store.jobs.latest("retrain", "a")
    assert not store.jobs.finish(dead.id)


def test_a_running_job_beats_and_keeps_its_result(store, monkeypatch):
    job = store.jobs.start("retrain", "a")
    store.jobs.report(job.id, 0.5, "fitting")
    reported = store.jobs.get(job.id)
    monkeypatch.setattr(jobs, "HEARTBEAT_SECONDS", 0.01)
    with store.jobs.running(job.id):
        while store.jobs.get(job.id).heartbeat_at == reported.heartbeat_at:
            threading.Event().wait(0.01)
        store.jobs.finish(job.id, {"promoted": True})
    done = store.jobs.get(job.id)
    assert (reported.progress, done.state, done.result) == (0.5, "done", {"promoted": True})


def test_a_crash_fails_the_job_without_quoting_it(store):
    job = store.jobs.start("retrain", "a")
    with pytest.raises(KeyError), store.jobs.running(job.id):
        raise KeyError("a narrative")
    failed = store.jobs.get(job.id)
    assert (failed.state, failed.message) == ("failed", "Stopped by KeyError.")
