"""Who may change a stored call, keys limited to agencies, and a supervisor's routes."""

import pytest
from typer.testing import CliRunner

from callcode.rules.errors import InputError
from callcode.serve.cli import app
from callcode.training.exports.records import Call
from callcode.training.store.reviews import NewItem

CALL = {"id": "1", "narrative": "male yelling at the staff", "code": "415"}


def new_key(client, name, role, *agencies):
    secret = client.services.store.keys.create(name, role, agencies)
    client.services.keyring.refresh()
    return {"authorization": f"Bearer {secret}"}


def audited(client):
    client.services.audit.flush()
    return [(one.who, one.action, one.outcome) for one in reversed(client.services.store.audit.recent())]


def test_a_desk_changes_only_its_own_call_and_every_change_shows(client):
    own, other = (new_key(client, name, "call_taker") for name in ("desk 1", "desk 2"))
    reviewer = new_key(client, "qa", "reviewer")
    sent = [
        (own, {}),
        (other, {"code": "415E", "call_taker": "desk 1"}),
        (own, {"code": "415W", "answers": {"weapon": "yes"}}),
        (reviewer, {"code": "415E"}),
    ]
    replies = [client.post("/v1/calls", json=CALL | change, headers=key) for key, change in sent]
    assert [reply.status_code for reply in replies] == [201, 403, 200, 200]
    assert replies[2].json()["suggested_code"] == "415W"
    assert audited(client) == [
        ("desk 2", "change_call", "refused"),
        ("desk 1", "change_call", "ok"),
        ("qa", "change_call", "ok"),
    ]
    versions = client.get("/v1/calls/1", headers=reviewer).json()["versions"]
    assert [(one["who"], one["code"], one["answers"]) for one in versions] == [
        ("desk 1", "415", None),
        ("desk 1", "415W", {"weapon": "yes"}),
        ("qa", "415E", None),
    ]


@pytest.mark.parametrize("answers", [{"Quixote": "yes"}, {"weapon": "Quixote"}])
def test_an_unknown_answer_is_refused_and_not_repeated(client, answers):
    reply = client.post("/v1/calls", json=CALL | {"answers": answers, "suggested_code": None})
    assert (reply.status_code, "Quixote" in reply.text) == (422, False)


def requests_about(client, agency, decoy):
    """A request about `agency` (None for the default) to each route, with `decoy` where it is not read."""
    of_no_agency = {f"get {path}" for path in ("/healthz", "/metrics", "/v1/me", "/v1/agencies")}
    of_no_agency |= {"get /v1/keys", "post /v1/keys", "post /v1/keys/revoke"}  # tested with the keys
    named, other = {"agency": agency} if agency else {}, {"agency": decoy}
    special = {
        "/v1/translate": {"params": {"code": "415", "to": "itr"} | ({"from": agency} if agency else {})},
        "/v1/reviews/{id}/items/{rank}": {"json": {"verdict": "skip"}, "params": other},
    }
    number = 2 if agency else 1  # of the agency's review and job
    for path, methods in client.app.openapi()["paths"].items():
        for method, described in methods.items():
            if f"{method} {path}" not in of_no_agency:
                in_query = any(one["name"] == "agency" for one in described.get("parameters", ()))
                sent = {"params": named, "json": other} if in_query else {"params": other, "json": named}
                yield method, path.format(id=number, rank=1), special.get(path, sent)


def test_a_limited_key_is_refused_on_every_route_of_another_agency(client, monkeypatch):
    def start_no_job(*arguments, **options):
        raise InputError("A job would have started.")

    monkeypatch.setattr(type(client.services.jobs), "start", start_no_job)
    store = client.services.store
    owners = {}
    for agency in ("sacramento", "oro-valley"):
        store.calls.import_calls(agency, [Call(**CALL)], "history")
        store.reviews.save(agency, "", [NewItem("1", None, "", None, "rule")])
        store.jobs.start("review", agency)
        owners[agency] = new_key(client, f"{agency}'s", "admin", agency)
    key = new_key(client, "reno's", "admin", "reno")
    for agency, owner in ((None, owners["sacramento"]), ("oro-valley", owners["oro-valley"])):
        requests = list(requests_about(client, agency, decoy="reno"))
        assert len(requests) >= 30
        for method, path, sent in requests:
            reply = client.request(method, path, headers=key, **sent)
            assert (reply.status_code, "limited to: reno" in reply.text) == (403, True), (method, path)
        # The agency's own key gets past the check, so the agency was the reason.
        for method, path, sent in requests:
            status = client.request(method, path, headers=owner, **sent).status_code
            assert status not in (401, 403, 500), (method, path)
    assert client.get("/v1/calls?agency=reno&agency=sacramento", headers=key).status_code == 403
    assert ("reno's", "refused", "wrong agency") in audited(client)

    allowed = (
        "calls?agency=reno",
        "corrections?agency=reno",
        "codes?agency=apco",
        "translate?code=415W&to=reno",
    )
    assert {client.get(f"/v1/{path}", headers=key).status_code for path in allowed} == {200}
    assert client.post("/v1/suggest", json={"narrative": "dog", "agency": "reno"}, headers=key).is_success
    listed = client.get("/v1/agencies", headers=key).json()
    assert (listed["default"], [one["name"] for one in listed["agencies"]]) == ("reno", ["reno"])


def test_a_running_server_follows_a_change_of_a_keys_agencies(client, eventually):
    def keys(*arguments):
        return CliRunner().invoke(app, ["keys", *arguments])

    assert "Unknown agency" in str(keys("create", "qa", "--agency", "rheno").exception)
    secret = keys("create", "qa", "--role", "reviewer", "--agency", "reno").stdout.strip()
    key = {"authorization": f"Bearer {secret}"}
    assert (client.get("/v1/calls", headers=key).status_code, "reno" in keys("list").stdout) == (403, True)
    assert "either" in str(keys("limit", "qa").exception)
    keys("limit", "qa", "--all")
    eventually(lambda: client.get("/v1/calls", headers=key).status_code == 200)


def test_a_supervisor_lists_confirms_retracts_and_removes(client):
    store = client.services.store
    closed = [Call(**CALL | {"id": id}, final_code="415W") for id in "123"]
    number = store.corrections.import_closed("sacramento", closed, who="file").import_id
    ids = [
        one["id"] for one in client.get("/v1/corrections", params={"import_id": number}).json()["corrections"]
    ]
    store.corrections.set_aside("sacramento", ids[:2], "Unlikely.")
    waiting = client.get("/v1/corrections?set_aside=true&limit=1").json()
    assert (waiting["total"], [one["set_aside"] for one in waiting["corrections"]]) == (2, ["Unlikely."])
    assert client.post("/v1/corrections/confirm", json={"ids": ids[1:]}).json() == {"confirmed": 1}

    for body in ({}, {"dry_run": True}, {"ids": []}, {"set_aside": False}):
        assert client.post("/v1/corrections/retract", json=body).status_code == 422
    bodies = [{"set_aside": True, "dry_run": True}, {"set_aside": True}, {"set_aside": True}]
    assert [client.post("/v1/corrections/retract", json=body).json()["retracted"] for body in bodies] == [
        1,
        1,
        0,
    ]

    assert client.get("/v1/imports").json()["imports"][0]["corrections"] == 2
    assert client.delete(f"/v1/imports/{number}").json()["calls_deleted"] == 3
    assert client.delete(f"/v1/imports/{number}").status_code == 404
    assert [action for _, action, _ in audited(client)] == ["confirm", "retract", "retract", "remove_import"]


def test_a_correction_of_an_id_that_two_days_share_needs_the_time(client):
    for day, narrative in (("02", "loud party"), ("03", "dog barking")):
        client.post("/v1/calls", json=CALL | {"narrative": narrative, "received_at": f"2026-03-{day}T09:00"})
    correction = {"call_id": "1", "final_code": "415E"}
    assert client.post("/v1/corrections", json=correction).status_code == 409
    reply = client.post("/v1/corrections", json=correction | {"received_at": "2026-03-03T09:00"})
    assert client.get(f"/v1/calls/{reply.json()['call_id']}").json()["narrative"] == "dog barking"


def test_a_desk_reopens_only_its_own_recent_calls(client, monkeypatch):
    one, other = (new_key(client, name, "call_taker", "sacramento") for name in ("desk 1", "desk 2"))
    client.post("/v1/calls", json=CALL, headers=one)

    def reopen(key):
        return client.get("/v1/own-call", params={"id": CALL["id"]}, headers=key)

    assert (reopen(one).json()["narrative"], reopen(other).status_code) == (CALL["narrative"], 404)
    assert any(entry[:2] == ("desk 1", "read_calls") for entry in audited(client))
    monkeypatch.setattr("callcode.serve.http.routes.calls.REOPEN_HOURS", 0)
    assert reopen(one).status_code == 404
