import json
from contextlib import nullcontext, suppress

import pytest
from prometheus_client.parser import text_string_to_metric_families

from callcode.model.engine import MAX_NARRATIVE
from callcode.serve.http.routes.suggestion_schema import Suggestion
from callcode.serve.http.routes.suggestions import MAX_BATCH_CALLS
from callcode.serve.http.routing import BODY_LIMIT

KNIFE = "male yelling at staff, has a knife"
JSON = {"content-type": "application/json"}


def test_a_suggestion_is_the_engines_own_as_documented_and_is_not_stored(client, engine):
    for narrative in (KNIFE, f"{KNIFE}. " * 100, "???"):
        body = {"narrative": narrative, "received_at": "2026-03-02T21:15:00Z", "answers": {"injury": "no"}}
        reply = client.post("/v1/suggest", json=body | {"agency": None}).json()
        assert reply == json.loads(json.dumps(engine.suggest(**body)))
        Suggestion.model_validate(reply, extra="forbid")
    assert client.post("/v1/suggest", json={"narrative": KNIFE, "agency": "reno"}).json()["agency"] == "reno"
    assert client.get("/v1/calls").json() == {"total": 0, "calls": []}


def test_awkward_text_gets_a_suggestion_with_true_offsets_and_can_be_stored(client):
    for start in ("\ud83d", "\udc00\ud83d", "\0", "🔪", "\\ud83d \ud83d", "🔪\ud83d"):
        narrative = f"{start} {KNIFE}"
        content = b"\xef\xbb\xbf" + json.dumps({"narrative": narrative}).encode()
        (span,) = client.post("/v1/suggest", content=content, headers=JSON).json()["facts"]["weapon"][
            "evidence"
        ]
        assert narrative[span["start"] : span["end"]] == span["text"]
        call = json.dumps({"id": f"{start}1", "narrative": narrative, "code": "415W"})
        assert client.post("/v1/calls", content=call, headers=JSON).is_success
    assert all(call["narrative"].endswith(KNIFE) for call in client.get("/v1/calls").json()["calls"])


SECRET = "quixote"
CALL = {"narrative": SECRET, "code": "415"}
REFUSED = [
    ("suggest", {"narrative": " "}, 422, "empty"),
    ("suggest", {"narrative": SECRET * MAX_NARRATIVE}, 413, "20,000"),
    ("suggest", {"narrative": SECRET * BODY_LIMIT}, 413, "bytes"),
    ("suggest", {"narrative": [SECRET]}, 422, "narrative"),
    ("suggest", {"narrative": 415}, 422, "narrative"),
    ("suggest", {}, 422, "narrative"),
    ("suggest", [SECRET], 422, "body"),
    ("suggest", {"narrative": "noise", SECRET: "reno"}, 422, "agency"),
    ("suggest", {"narrative": "noise", "agency": SECRET}, 404, "/v1/agencies"),
    ("suggest", {"narrative": "noise", "agency": f"../{SECRET}\0"}, 422, "agency"),
    ("suggest", {"narrative": "noise", "received_at": SECRET}, 422, "ISO 8601"),
    ("suggest", {"narrative": "noise", "received_at": "0001-01-01T00:00+14:00"}, 422, "received_at"),
    ("suggest", {"narrative": "noise", "answers": {SECRET: "yes"}}, 422, "unknown fact"),
    ("suggest", {"narrative": "noise", "answers": {SECRET: [SECRET]}}, 422, "answers"),
    ("suggest", {"narrative": "noise", "answers": {"minutes": "nan"}}, 422, "number"),
    ("suggest", b'{"narrative": "quixote', 400, "JSON"),
    ("suggest", b'{"narrative": "quixote \xff"}', 400, "UTF-8"),
    ("suggest", b"", 400, "JSON"),
    ("suggest", b"[" * 100_000 + b"]" * 100_000, 400, "JSON"),
    ("suggest", b'{"narrative": %b}' % (b"[" * 1000 + b"]" * 1000), 422, "narrative"),
    ("suggest/batch", {"calls": [{}] * (MAX_BATCH_CALLS + 1)}, 422, str(MAX_BATCH_CALLS)),
    ("suggest/batch", {"calls": [SECRET]}, 422, "calls.0"),
    ("calls", b'{"narrative": "quixote", "code": "415", "confidence": NaN}', 400, "JSON"),
    ("calls", b'{"narrative": "quixote", "code": "415", "confidence": 1e999}', 400, "JSON"),
    ("calls", CALL | {"confidence": "nan"}, 422, "confidence"),
    ("calls", CALL | {"code": SECRET}, 422, "/v1/codes"),
    ("calls", CALL | {"suggested_code": SECRET}, 422, "suggested_code"),
    ("calls", CALL | {"priority": SECRET}, 422, "priority"),
    ("calls", CALL | {"narrative": "", "suggested_code": None}, 422, "empty"),
    ("corrections", {"call_id": SECRET, "final_code": "415"}, 404, "no stored call"),
    ("corrections", {"call_id": "1", "final_code": "903"}, 422, "current code"),
    ("corrections", {"call_id": "1", "final_code": "415", "reason": SECRET}, 422, "miscoded"),
    ("retrain", {"agency": SECRET}, 404, "agency"),
    ("rollback", {}, 404, "none to roll back"),
    (SECRET, {}, None, ""),
]


def test_bad_requests_get_a_clear_problem_that_echoes_nothing(client, caplog):
    for number, (route, body, status, words) in enumerate(REFUSED):
        content = body if isinstance(body, bytes) else json.dumps(body)
        reply = client.post(f"/v1/{route}", content=content, headers=JSON)
        assert reply.is_client_error and status in (None, reply.status_code), (number, reply.text)
        assert reply.headers["content-type"] == "application/problem+json"
        assert reply.json()["status"] == reply.status_code
        assert words in reply.json()["detail"], (number, reply.text)
        assert SECRET not in reply.text.lower(), number
    assert client.post("/v1/suggest", content='{"narrative": "noise"}').status_code == 415
    undeclared = iter([b" " * BODY_LIMIT, b"{}"])
    assert client.post("/v1/calls", content=undeclared, headers=JSON).status_code == 413
    assert SECRET not in client.get("/metrics").text + caplog.text


def test_a_bug_is_a_problem_too_and_its_message_is_not_logged(client, monkeypatch, caplog):
    monkeypatch.setattr(client.services.engines.load("sacramento"), "suggest", lambda text, *_: int(text))
    reply = client.post("/v1/suggest", json={"narrative": SECRET})
    assert (reply.status_code, reply.headers["content-type"]) == (500, "application/problem+json")
    assert "ValueError" in caplog.text
    assert SECRET not in caplog.text + reply.text


def test_a_batch_keeps_its_order_and_a_bad_row_fails_no_other(client, engine):
    calls = [
        {"id": 7, "narrative": KNIFE, "beat": "3A"},
        {"id": "007"},
        {"narrative": "x" * (MAX_NARRATIVE + 1)},
        {"narrative": KNIFE, "received_at": "soon"},
        *({"id": f"n{number}", "narrative": "loud party"} for number in range(50)),
    ]
    results = client.post("/v1/suggest/batch", json={"calls": calls}).json()["results"]
    assert [result["id"] for result in results] == ["7", "007", None, None, *(c["id"] for c in calls[4:])]
    code = engine.suggest(KNIFE).code
    assert [result["code"] for result in results[:4]] == [code, None, None, code]
    for result, words in zip(results[1:4], ("empty", "limit", "received_at"), strict=True):
        assert words in result["problem"]
    assert results[0]["problem"] is None
    assert client.post("/v1/suggest/batch", json={"calls": []}).json() == {"results": []}


def test_agencies_codes_and_translation(client):
    assert {"sacramento", "reno"} <= {one["name"] for one in client.get("/v1/agencies").json()["agencies"]}
    assert [one["code"] for one in client.get("/v1/codes?query=415w").json()["codes"]] == ["415W"]
    assert client.get("/v1/codes?agency=apco").json()["codes"]
    translation = client.get("/v1/translate?code=415e&to=sacramento-earlier").json()
    assert (translation["from"], translation["candidates"][0]["code"]) == ("sacramento", "415E")
    assert client.get("/v1/translate?code=211W&to=reno").status_code == 404


def test_calls_and_corrections_are_stored_once_and_counted(client, engine):
    call = {"id": "26/01", "narrative": KNIFE, "code": "415e", "priority": 5}
    replies = [client.post("/v1/calls", json=call) for _ in range(2)]
    assert [(r.status_code, r.json()["outcome"]) for r in replies] == [(201, "added"), (200, "unchanged")]
    assert replies[0].json()["suggested_code"] == engine.suggest(KNIFE).code
    for shown in ("415E", None):
        sent = {"narrative": "loud party", "code": "415E", "suggested_code": shown}
        assert client.post("/v1/calls", json=sent).json()["suggested_code"] == shown

    correction = {"call_id": "26/01", "final_code": "415w", "who": "Desk 4"}
    assert [client.post("/v1/corrections", json=correction).status_code for _ in range(2)] == [201, 200]
    stored = client.get("/v1/calls/26/01").json()
    assert (stored["code"], stored["priority"], stored["final_code"]) == ("415E", "5", "415W")
    assert [(one["who"], one["reason"]) for one in stored["corrections"]] == [("Desk 4", "miscoded")]
    page = client.get("/v1/calls?limit=2&offset=2").json()
    assert (page["total"], [one["id"] for one in page["calls"]]) == (3, ["26/01"])
    report = client.get("/v1/models").json()
    assert report["acceptance"] == {"suggested": 2, "accepted": 1, "rate": 0.5}
    assert (report["corrections_waiting"], report["current"], report["serving"]) == (1, None, engine.version)


def test_metrics_count_requests_under_labels_that_no_sender_chooses(client):
    client.post("/v1/suggest", json={"narrative": KNIFE})
    for number in range(3):
        client.get(f"/v1/calls/{SECRET}{number}")
        client.request(f"{SECRET}{number}", "/v1/suggest")
    text = client.get("/metrics").text
    samples = [one for family in text_string_to_metric_families(text) for one in family.samples]
    counts = {
        tuple(one.labels.values()): one.value for one in samples if one.name == "callcode_requests_total"
    }
    assert counts == {("POST /v1/suggest", "200"): 1, ("GET /v1/calls/{id}", "404"): 3, ("other", "405"): 3}
    assert SECRET not in text.lower()


@pytest.mark.filterwarnings("ignore")
def test_generated_requests_get_no_server_error_and_replies_match_the_document(client, monkeypatch):
    import schemathesis
    from hypothesis import HealthCheck, Phase, given, settings
    from hypothesis.errors import Unsatisfiable
    from schemathesis.checks import not_a_server_error
    from schemathesis.specs.openapi import checks

    # Jobs are recorded but not run: a process for each would take minutes.
    jobs = client.services.store.jobs
    monkeypatch.setattr(
        client.services.jobs, "start", lambda kind, agency, *_, **__: jobs.start(kind, agency)
    )
    # A first key would close the server to the rest of the requests.
    monkeypatch.setattr(client.services.store.keys, "create", lambda *_: "cc_secret")
    monkeypatch.setattr(client.services.keyring, "require", lambda: None)
    monkeypatch.setattr(client.app.router, "lifespan_context", lambda _: nullcontext())
    schema = schemathesis.openapi.from_dict(client.app.openapi())
    schema.app = client.app
    wanted = [
        not_a_server_error,
        checks.status_code_conformance,
        checks.content_type_conformance,
        checks.response_schema_conformance,
    ]
    statuses = set()

    def send(case):
        reply = case.call(base_url="http://127.0.0.1")
        case.validate_response(reply, checks=wanted)
        statuses.add(reply.status_code)

    few = settings(max_examples=5, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    for found in schema.get_all_operations():
        for mode in schemathesis.GenerationMode:
            with suppress(Unsatisfiable):  # a route that takes nothing has no wrong request
                few(given(found.ok().as_strategy(generation_mode=mode))(send))()
    assert {200, 404, 422} <= statuses


def test_the_documents_examples_work_and_nothing_loads_from_outside(client):
    schemas = client.get("/openapi.json").json()["components"]["schemas"]
    routes = {"Suggest": "suggest", "Batch": "suggest/batch", "Call": "calls", "Correction": "corrections"}
    for name, route in routes.items():
        reply = client.post(f"/v1/{route}", json=schemas[f"{name}Request"]["examples"][0])
        assert reply.is_success, reply.text
    for path in ("/docs", "/redoc", "/healthz"):
        reply = client.get(path)
        assert "https://" not in reply.text
        assert reply.headers["content-security-policy"].startswith("default-src 'self';")
