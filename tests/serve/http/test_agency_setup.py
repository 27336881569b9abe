from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from typer.testing import CliRunner

from callcode.serve.cli import app
from callcode.training.history.own_codes import ForeignCodesError
from callcode.training.store.store import Store

SAMPLES = Path(__file__).parents[3] / "data_samples"
CODES, HISTORY = ((SAMPLES / name).read_bytes() for name in ("code-list.csv", "history.csv"))
TOWN = {"agency": "town"}


def test_two_servers_share_an_agency_and_undo_none_of_each_others_changes(
    start_server, state, database_url, tmp_path, monkeypatch, eventually
):
    monkeypatch.setenv("CALLCODE_DATABASE_URL", database_url)
    elsewhere = tmp_path / "elsewhere"
    elsewhere.mkdir()
    (elsewhere / "cache").symlink_to((state / "cache").resolve())
    one, other = start_server().http, start_server(home=elsewhere).http

    job = one.post("/v1/profile", params=TOWN, content=CODES).json()
    ended = eventually(
        lambda: (now := other.get(f"/v1/jobs/{job['id']}").json())["state"] != "running" and now
    )
    assert ended["result"] == {"codes": 51, "settled": [], "replaced": False}
    taken = TOWN | {"narrative": "a woman was forced into a car and driven away a minute ago"}
    assert other.post("/v1/suggest", json=taken).json()["code"] == "108"

    changes = {"kidnapping": "101", "gambling": "102", "explosion": "103", "trespass": "104"}

    def change(server, nature):
        return server.patch("/v1/profile", json=TOWN | {"match": {"nature": nature, "code": changes[nature]}})

    with ThreadPoolExecutor(4) as pool:
        assert {reply.status_code for reply in pool.map(change, [one, other] * 2, changes)} == {200}
    for server in (one, other):
        matches = server.get("/v1/profile", params=TOWN).json()["profile"]["matches"]
        assert {m["nature"]: m["code"] for m in matches if m["nature"] in changes} == changes
        assert {m["raised_to"] for m in matches if m["nature"] == "gambling"} == {None}
        assert any(m["raised_to"] for m in matches if m["is_grave"])
    eventually(lambda: other.post("/v1/suggest", json=taken).json()["code"] == "101")
    again = other.post("/v1/profile", params=TOWN, content=CODES)
    assert (again.status_code, "has been edited" in again.text, "--" in again.text) == (409, True, False)

    file, copy = (home / "profiles/town.yaml" for home in (state, elsewhere))
    sound = file.read_text()
    file.write_text(sound + "colour: blue\n")
    assert "colour" in one.get("/v1/profile", params=TOWN).json()["problems"][0]
    assert other.get("/v1/profile", params=TOWN).json()["problems"] == []
    file.write_text(sound.replace("title: Town", "title: Hamlet"))
    eventually(lambda: "title: Hamlet" in copy.read_text())
    with Store() as store:
        actions = [entry.action for entry in store.audit.recent(agency="town")]
    assert (actions.count("create_agency"), actions.count("edit_profile")) == (1, 5)


def test_a_dry_run_says_how_a_file_reads_and_stores_nothing(client, state):
    def read(route, content, **query):
        reply = client.post(f"/v1/{route}", params={**TOWN, "dry_run": True, **query}, content=content)
        assert (reply.status_code, "--" in reply.text, "`callcode" in reply.text) == (200, False, False)
        return reply.json()

    assert read("profile", CODES)["columns"] == {"code": "Code", "title": "Title", "priority": "Priority"}
    wrong = read("profile", CODES, column="priority=Title", name="list.csv")
    assert wrong["refusal"].startswith("Cannot use list.csv. Its priority column")
    assert wrong["header"] == ["Code", "Title", "Priority"]
    calls = read("history", HISTORY)
    assert (calls["refusal"], calls["first_rows"][0]["code"]) == (None, "CRASH")
    rows = (f"26-{n},11/{n}/2026 9:15,dog barking at {n} Elm Ave,{'AB'[n % 2]}X\n" for n in range(1, 9))
    closed = "Incident #,Received,Comments,Final Type\n" + "".join(rows)
    assert "8 with one of 2 codes" in read("history", closed)["summary"]
    assert "an export of calls" in read("profile", closed)["refusal"]
    assert read("profile", closed, column=["code=Final Type", "title="])["refusal"] is None
    assert read("history", HISTORY, agency="sacramento")["has_foreign_codes"]
    assert "no code column" in read("history", HISTORY, column="code=")["refusal"]
    assert "no narrative column" in read("history", HISTORY, column="narrative=")["refusal"]
    assert client.post("/v1/history", params=TOWN | {"dryrun": True}, content=HISTORY).status_code == 422
    store = client.services.store
    assert (store.calls.count("town"), store.profiles.current(), store.jobs.latest("train", "town")) == (
        0,
        {},
        None,
    )
    assert not list(state.glob("uploads/*"))


def test_a_bad_name_and_a_built_in_agency_are_refused(client):
    assert client.post("/v1/profile", params={"agency": "../x"}, content=CODES).status_code == 422
    assert client.post("/v1/profile", params={"agency": "reno"}, content=CODES).status_code == 409
    assert client.get("/v1/profile").json()["profile"] is None
    assert client.patch("/v1/profile", json={"checked": True}).status_code == 404
    assert client.patch("/v1/profile", json={}).status_code == 422


@pytest.mark.parametrize("command", [["train"], ["correct", "--column", "final_code=code"]])
def test_no_command_stores_another_agencys_calls(state, command):
    done = CliRunner().invoke(app, [*command, str(SAMPLES / "history.csv"), "--agency", "sacramento"])
    assert isinstance(done.exception, ForeignCodesError)
    with Store() as store:
        assert (store.calls.count("sacramento"), store.imports.all("sacramento")) == (0, [])
