import json
import socket
import ssl
import stat
import subprocess

import pytest
from typer.testing import CliRunner

from callcode.rules.errors import InputError
from callcode.serve.cli import app
from callcode.serve.http import server
from callcode.serve.http.services.audit_trail import AuditTrail
from callcode.training.store.keys import ROLES

CALL = {"id": "1", "narrative": "Quixote is yelling", "code": "415"}
LEAST_ROLE = [
    ("POST", "/v1/suggest", "call_taker"),
    ("POST", "/v1/suggest/batch", "call_taker"),
    ("POST", "/v1/eido", "call_taker"),
    ("POST", "/v1/calls", "call_taker"),
    ("GET", "/v1/codes", "call_taker"),
    ("GET", "/metrics", "call_taker"),
    ("GET", "/v1/calls", "reviewer"),
    ("GET", "/v1/calls/1", "reviewer"),
    ("POST", "/v1/corrections", "reviewer"),
    ("GET", "/v1/jobs/1", "reviewer"),
    ("GET", "/v1/report", "reviewer"),
    ("GET", "/v1/keys", "admin"),
    ("POST", "/v1/keys", "admin"),
    ("POST", "/v1/keys/revoke", "admin"),
    ("GET", "/v1/models", "admin"),
    ("GET", "/v1/profile", "admin"),
    ("POST", "/v1/profile", "admin"),
    ("PATCH", "/v1/profile", "admin"),
    ("POST", "/v1/history", "admin"),
    ("POST", "/v1/retrain", "admin"),
    ("POST", "/v1/rollback", "admin"),
]


def command(*arguments):
    return CliRunner().invoke(app, arguments, catch_exceptions=False).stdout


def new_key(name, role):
    return {"authorization": f"Bearer {command('keys', 'create', name, '--role', role).strip()}"}


def test_the_first_key_closes_every_route_and_each_role_opens_its_own(client):
    assert client.get("/v1/me").json() == {"keys_required": False, "name": None, "role": "admin"}
    keys = {role: new_key(f"{role} 1", role) for role in ROLES}
    for path, methods in client.app.openapi()["paths"].items():
        for method in methods:
            for headers in ({}, {"authorization": "Bearer cc_wrong"}, {"authorization": b"Bearer \xff"}):
                reply = client.request(method, path, headers=headers)
                assert reply.status_code == (200 if path == "/healthz" else 401), path
    for method, path, least in LEAST_ROLE:
        for role, key in keys.items():
            status = client.request(method, path, headers=key).status_code
            assert status != 401 and (status == 403) == (ROLES.index(role) < ROLES.index(least)), (path, role)
    me = client.get("/v1/me", headers=keys["reviewer"]).json()
    assert me == {"keys_required": True, "name": "reviewer 1", "role": "reviewer"}


def test_a_key_made_on_another_machine_closes_stored_calls_at_once(client):
    client.services.store.keys.create("elsewhere", "admin")
    assert client.get("/v1/calls").status_code == 401


def test_revoking_the_last_key_shuts_it_out_and_opens_nothing(start_app, state, eventually):
    client, key = start_app(), new_key("only", "admin")
    assert client.get("/v1/me", headers=key).status_code == 200
    command("keys", "revoke", "only")
    eventually(lambda: client.get("/v1/me", headers=key).status_code == 401)
    (state / "keys-required").unlink()
    assert [one.get("/v1/me").status_code for one in (client, start_app())] == [401, 401]
    assert json.loads(command("keys", "list", "--json"))[0]["revoked_at"]
    assert "only" in command("keys", "list")


def test_the_audit_log_names_readers_correctors_and_the_refused(client, state, eventually):
    taker, reviewer = new_key("desk", "call_taker"), new_key("qa", "reviewer")
    client.post("/v1/calls", json=CALL | {"id": "1\x1b[2J"}, headers=taker)
    correction = {"call_id": "1\x1b[2J", "final_code": "415E", "who": "someone else"}
    assert client.post("/v1/corrections", json=correction, headers=reviewer).json()["who"] == "qa"
    assert client.get("/v1/calls", headers=reviewer).json()["calls"][0]["call_taker"] == "desk"
    client.get("/v1/calls/Quixote", headers=taker)
    client.get("/v1/calls")
    expected = {("qa", "correct"), ("qa", "read_calls"), ("desk", "refused"), ("testclient", "refused")}
    eventually(lambda: expected <= {(e["who"], e["action"]) for e in json.loads(command("audit", "--json"))})
    assert "Quixote" not in command("audit", "--json")
    assert "\x1b" not in command("audit")
    files = [file for file in state.iterdir() if file.is_file()]
    assert {stat.S_IMODE(file.stat().st_mode) for file in files} == {0o600}
    assert not any(taker["authorization"][7:].encode() in file.read_bytes() for file in files)


def test_a_flood_of_refusals_is_counted_in_few_entries(store):
    trail = AuditTrail(store)
    for number in range(1000):
        trail.refused(f"desk {number % 500}", "GET /v1/calls", "no key")
    trail.flush()
    trail.flush()
    outcomes = [entry.outcome for entry in store.audit.recent(limit=None)]
    assert outcomes == ["too many to list (800 times)", *["no key (2 times)"] * 100]


OTHER_PAGES = [
    ({"host": "localhost:8000", "origin": "http://localhost:8000", "sec-fetch-site": "same-origin"}, 200),
    ({"host": "[::1]:8000"}, 200),
    ({"host": "Calls.example.org", "origin": "https://calls.example.org"}, 200),
    ({"origin": "https://calls.example.org"}, 200),
    ({"host": "other.example", "origin": "http://other.example"}, 403),
    ({"host": "localhost.other.example"}, 403),
    ({"host": "127.0.0.1.other.example"}, 403),
    ({"host": "["}, 403),
    ({"host": "localhost:8000", "origin": "http://localhost:3000"}, 403),
    ({"origin": "https://other.example"}, 403),
    ({"origin": "null"}, 403),
    ({"sec-fetch-site": "cross-site"}, 403),
]


def test_another_page_can_neither_read_nor_write(start_app):
    client = start_app({"calls.example.org"})
    for headers, status in OTHER_PAGES:
        reply = client.get("/v1/calls", headers=headers)
        assert reply.status_code == status, headers
        assert "access-control-allow-origin" not in reply.headers
        if status == 403:
            assert client.post("/v1/calls", json=CALL, headers=headers).status_code == 403
    form = client.post("/v1/calls", content=json.dumps(CALL), headers={"content-type": "text/plain; json"})
    assert form.status_code == 415
    assert client.get("/v1/calls").json()["total"] == 0


def test_the_server_refuses_to_start_when_that_would_be_unsafe_or_useless(state, monkeypatch):
    def refusal(port=0, allowed=(), certificate=None, key=None):
        with pytest.raises(InputError) as error:
            server.run("127.0.0.1", port, allowed, certificate, key)
        return str(error.value)

    assert "needs keys" in refusal(allowed=["calls.example.org"])
    assert "host name" in refusal(allowed=["https://calls.example.org"])
    assert "PEM" in refusal(certificate=state / "missing.pem")
    assert "--tls-cert" in refusal(key=state / "key.pem")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in refusal(port=taken.getsockname()[1])
    monkeypatch.setattr(server, "is_loopback", lambda _: False)
    assert "needs keys" in refusal()
    new_key("gone", "admin")
    command("keys", "revoke", "gone")
    assert "needs keys" in refusal()


def test_https_with_a_key(start_server, tmp_path):
    certificate, private = tmp_path / "cert.pem", tmp_path / "key.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(
        [*request.split(), "-out", certificate, "-keyout", private], check=True, capture_output=True
    )
    key = new_key("desk", "call_taker")
    options = "--tls-cert", certificate, "--tls-key", private, "--allow-host", "calls.example.org"
    live = start_server(*options, verify=ssl.create_default_context(cafile=certificate))
    assert live.url.startswith("https://127.0.0.1:")
    assert live.http.get("/v1/me", headers=key | {"host": "calls.example.org"}).json()["name"] == "desk"
    assert live.http.get("/v1/me", headers=key | {"host": "other.example"}).status_code == 403
