"""Verdicts with comments, the monthly report, and a supervisor's models and keys."""

from callcode.training.store.reviews import NewItem


def bearer(reply):
    assert reply.status_code == 201, reply.text
    return {"authorization": f"Bearer {reply.json()['secret']}"}


def test_a_verdicts_comment_reaches_the_history_and_the_report_in_each_format(client):
    call = {"id": "1", "narrative": "men arguing", "code": "415", "received_at": "2026-03-02T21:15"}
    client.post("/v1/calls", json=call)
    client.services.store.reviews.save("sacramento", "", [NewItem("1", None, "", None, "rule+sample")])
    verdict = {"verdict": "confirmed", "final_priority": "2", "comment": "Ask about weapons."}
    for wrong in ({"final_priority": "99"}, {"verdict": "skip"}, {"comment": "x" * 2001}):
        assert client.post("/v1/reviews/1/items/1", json=verdict | wrong).status_code == 422
    item = client.post("/v1/reviews/1/items/1", json=verdict).json()
    assert (item["comment"], item["final_priority"]) == ("Ask about weapons.", "2")
    assert item["kinds"] == {"rule": "Found by rule", "sample": "Random sample"}
    assert client.get("/v1/calls/1").json()["corrections"][0]["comment"] == "Ask about weapons."
    assert client.get("/v1/reviews").json()["miscode_rate"].startswith("No miscode rate yet: 0 of 1 ")

    for format, kind in (("json", "application/json"), ("html", "text/html"), ("csv", "text/csv")):
        reply = client.get("/v1/report", params={"format": format})
        assert reply.headers["content-type"].startswith(kind)
        assert "Ask about weapons." in reply.text
    assert reply.headers["content-disposition"].endswith('"qa-sacramento-2026-03.csv"')
    assert client.services.store.audit.recent()[0].action == "read_report"
    for query, status in (
        ("month=2026-3", 422),
        ("format=pdf", 422),
        ("agency=x", 404),
        ("month=2020-01", 200),
    ):
        assert client.get(f"/v1/report?{query}").status_code == status


def test_a_model_just_promoted_is_reported_as_serving(start_app, trained_models, monkeypatch):
    monkeypatch.setattr("callcode.serve.http.services.container.POLL_SECONDS", 3600)
    client, model = start_app(), trained_models[0]
    client.services.store.models.promote("sacramento", model, expected=None)
    assert client.get("/v1/models").json()["serving"] == model.version


def test_no_request_locks_the_last_supervisor_out_or_shows_a_key_again(client):
    def make(name, headers=None, **body):
        return client.post("/v1/keys", json={"name": name, "role": "admin", **body}, headers=headers)

    def revoke(name, headers):
        return client.post("/v1/keys/revoke", json={"name": name}, headers=headers).status_code

    assert [make("a", role="reviewer").status_code, make("a", agencies=["reno"]).status_code] == [422, 422]
    assert client.get("/v1/keys").json() == {"keys": []}
    chief = bearer(make("chief"))
    assert make("intruder").status_code == 401
    assert (make("chief", chief).status_code, revoke("chief", chief)) == (409, 409)
    assert [make(" ", chief).status_code, make("x", chief, agencies=["nowhere"]).status_code] == [422, 404]

    reno = bearer(make("reno", chief, agencies=["reno"]))
    assert [make("x", reno, agencies=own).status_code for own in ([], ["reno", "itr"])] == [403, 403]
    desk = bearer(make("desk", reno, role="call_taker", agencies=["reno"]))
    assert [key["name"] for key in client.get("/v1/keys", headers=reno).json()["keys"]] == ["reno", "desk"]
    assert client.get("/v1/report", headers=reno).status_code == 403
    assert client.get("/v1/me", headers=desk).status_code == 200
    assert (revoke("chief", reno), revoke("desk", reno)) == (404, 200)
    assert client.get("/v1/me", headers=desk).status_code == 401

    deputy = bearer(make("deputy", chief))
    assert (revoke("chief", deputy), revoke("deputy", chief), revoke("deputy", deputy)) == (200, 401, 409)
    audit = client.services.store.audit.recent()
    assert "cc_" not in client.get("/v1/keys", headers=deputy).text + str(audit)
    assert ("deputy", "revoke_key", "chief") in {(one.who, one.action, one.target) for one in audit}
