import pytest
from fastapi import Request
from starlette.concurrency import run_in_threadpool

from callcode.serve.http import app
from callcode.serve.http.routing import Caller, router_for
from callcode.serve.http.services.job_runner import MOST_JOBS
from callcode.serve.http.services.uploads import received_file

WORK = """
import time
from callcode.rules.errors import InputError

def work(agency, store, advance, upload, then):
    advance(0.5, "Reading")
    text = upload.read_text()
    if then == "wait":
        time.sleep(60)
    if then == "refuse":
        raise InputError("No narrative column.")
    return [agency, int(text), upload.suffix, upload.stat().st_mode & 0o777]
"""


@pytest.fixture
def send(start_app, monkeypatch, tmp_path):
    (tmp_path / "sample_job.py").write_text(WORK)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    router = router_for("reviewer", body_limit=10)

    @router.post("/upload")
    async def upload(request: Request, caller: Caller, then: str):
        async with received_file(request, "../../my calls.csv") as file:
            start = caller.services.jobs.start
            return await run_in_threadpool(start, "sample", "reno", "sample_job:work", file, then=then)

    monkeypatch.setattr(app, "ROUTERS", (router, *app.ROUTERS))
    client = start_app()

    def post(content, then=""):
        return client.post(f"/upload?then={then}", content=content)

    post.services = client.services
    return post


def test_a_job_gets_its_private_upload_and_reports_how_it_ended(send, state, eventually, capfd):
    def ended(content, then=""):
        job = eventually(lambda: send(content, then).json().get("id"))
        eventually(lambda: send.services.store.jobs.get(job).state != "running")
        return send.services.store.jobs.get(job)

    assert ended(b"42").result == ["reno", 42, ".csv", 0o600]
    assert ended(b"42", "refuse").message == "No narrative column."
    assert ended(b"Quixote").message == "Stopped by ValueError."
    eventually(lambda: not list(state.glob("uploads/*")))
    assert "Quixote" not in capfd.readouterr().err


def test_uploads_and_jobs_are_limited_and_leave_nothing_behind(send, state):
    assert [send(body).status_code for body in (b"", b"1" * 11, iter([b"1" * 6] * 2))] == [422, 413, 413]
    jobs = [send(b"1", "wait").json()["id"] for _ in range(MOST_JOBS)]
    assert send(b"1").status_code == 429
    send.services.jobs.close()
    assert {send.services.store.jobs.get(job).state for job in jobs} == {"failed"}
    assert list(state.glob("uploads/*")) == []


def test_a_retrain_ends_with_its_verdict(client, eventually):
    job = client.post("/v1/retrain", json={}).json()
    eventually(lambda: client.get(f"/v1/jobs/{job['id']}").json()["state"] != "running")
    verdict = client.get("/v1/models").json()["retrain"]["result"]
    assert not verdict["promoted"] and "nothing new" in verdict["why"]
