import json
import re
from pathlib import Path

from callcode.model.suggestion import Suggestion
from callcode.serve.eido.note import note_html

SAMPLE = (Path(__file__).parents[3] / "data_samples/eido.json").read_text()
EIDO = "application/emergency.eido+json"
ENTERED = {"$id": "i1", "incidentTypeCommonRegistryText": "NOISE", "incidentTypeInternalCode": "415E"}


def send(client, body, media_type=EIDO, headers=(), **params):
    content = body if isinstance(body, str | bytes) else json.dumps(body)
    headers = {"content-type": media_type, **dict(headers)}
    return client.post("/v1/eido", content=content, headers=headers, params=params)


def saying(*texts, **more):
    notes = [{"$id": f"n{at}", "notesActionComments": text} for at, text in enumerate(texts)]
    return json.loads(SAMPLE) | {"notesComponent": notes} | more


def comments(document):
    return [note["notesActionComments"] for note in document["notesComponent"]]


def test_the_document_comes_back_as_sent_with_one_note(client):
    sent = SAMPLE.replace("{", '{"z-vendor": [1.50, 12345678901234567890123, "é\\ud83d"],', 1)
    reply = send(client, sent)
    assert (reply.status_code, reply.headers["content-type"]) == (200, EIDO)
    characters = iter(reply.text)
    assert all(character in characters for character in sent)
    document = reply.json()
    note, (agent,) = document["notesComponent"].pop(), document.pop("agentComponent")
    assert document == json.loads(sent)
    assert re.search(r"callcode: 901A .*priority 3, confidence \d+%.*Why: ", note["notesActionComments"])
    assert note["agentReference"] == {"$ref": agent["$id"]}
    for new in (note, agent):
        assert re.fullmatch(
            r"urn:emergency:uid:eidodatacomponent:[a-z0-9]{10,32}:psap.example.net", new["$id"]
        )
        assert new["updatedByAgencyReference"] == {"$ref": "psap.example.net"} and new["lastUpdateTimeStamp"]
    assert send(client, reply.text).text == reply.text
    again = send(client, sent, "application/json; charset=utf-8")
    assert again.headers["content-type"] == "application/json"
    assert again.json()["notesComponent"][1]["$id"] == note["$id"]
    metrics = client.get("/metrics").text
    assert 'route="POST /v1/eido",status="200"} 3' in metrics and "callcode_suggestions_total{" in metrics


def test_later_notes_update_our_note_and_the_applied_code(client):
    first = send(client, saying("man yelling at staff", incidentComponent=ENTERED), apply=True).json()
    assert first["incidentComponent"]["incidentTypeInternalCode"] == "415"
    first["notesComponent"].append({"$id": "later", "notesActionComments": "<p>he has a knife</p>"})
    reply = send(client, first, apply=True)
    _, ours, later = reply.json()["notesComponent"]
    assert (ours["$id"], later) == (first["notesComponent"][1]["$id"], first["notesComponent"][2])
    assert "callcode: 415W" in ours["notesActionComments"] and len(reply.json()["agentComponent"]) == 1
    wanted = {
        "$id": "i1",
        "incidentTypeInternalCode": "415W",
        "incidentPriorityInternalText": "2",
        "incidentCommonPriorityNumber": 9,
        "notesReference": [{"$ref": ours["$id"]}],
        "updatedByAgentReference": ours["agentReference"],
    }
    assert wanted.items() <= reply.json()["incidentComponent"].items()
    assert send(client, reply.text, apply=True).text == reply.text
    added = send(client, SAMPLE, apply=True).json()["incidentComponent"]
    assert added["incidentTypeCommonRegistryText"] == "MVAINJY" and added["$id"].endswith(":psap.example.net")


def test_a_more_urgent_incident_keeps_its_code_and_the_note_says_so(client):
    robbery = ENTERED | {"incidentTypeInternalCode": "211P", "incidentPriorityInternalText": "2"}
    document = saying("loud party", incidentComponent=robbery)
    reply = send(client, document, apply=True)
    assert reply.json()["incidentComponent"] == robbery
    assert re.search("callcode: 415E.*Not applied, because .* higher priority", comments(reply.json())[-1])
    assert send(client, reply.text, apply=True).text == reply.text
    assert "Not applied" not in send(client, document).text


def test_our_notes_are_known_after_a_merge_and_a_persons_addition_is_kept(client):
    armed = send(client, saying("man with a gun robbing the store")).json()["notesComponent"][1]
    merged = send(client, saying("loud party", *[armed["notesActionComments"]] * 2)).json()
    _, stale, ours = comments(merged)
    assert "replaced by a later one" in stale and "callcode: 415E" in ours

    edited = send(client, saying("man yelling at staff")).json()
    edited["notesComponent"][1]["notesActionComments"] += "<p>he has a knife</p>"
    reply = send(client, edited).json()
    assert comments(reply)[:2] == comments(edited) and "callcode: 415W" in comments(reply)[2]
    assert len({note["$id"] for note in reply["notesComponent"]}) == 3


def test_nothing_to_code_sets_nothing(client):
    without_notes = {key: value for key, value in saying().items() if key != "notesComponent"}
    for document in (without_notes, saying("<p>&nbsp;</p>"), saying("???")):
        reply = send(client, document | {"incidentComponent": ENTERED}, apply=True).json()
        assert reply["incidentComponent"] == ENTERED
        assert "no code.</p><p>Needs review" in comments(reply)[-1]
    partial = saying("loud party", incidentComponent=ENTERED | {"notesReference": [{"$ref": "absent"}]})
    assert "Needs review: the document lacks 1 note " in comments(send(client, partial).json())[-1]


def test_what_we_write_is_escaped(engine):
    suggestion = Suggestion(engine.suggest("loud party"), code="B&E", reasons=["<img src=x>"])
    written = note_html(suggestion, 0)
    assert "B&amp;E" in written and set(re.findall("<[^>]*>", written)) == {"<p>", "</p>"}


def test_refusals_name_the_cause_and_quote_nothing(client):
    good = saying("Quixote is yelling")
    for body, options, status, cause in [
        (good, {"media_type": "text/plain"}, 415, EIDO),
        (good, {"agency": "nowhere"}, 404, "agency"),
        (good, {"apply": "maybe"}, 422, "apply"),
        (json.dumps(good)[:-1], {}, 400, "at character"),
        (b'{"Quixote\xff": 1}', {}, 400, "UTF-8"),
        ('{"eidoVersion": NaN}', {}, 400, "JSON"),
        ("[" * 100_000, {}, 400, "JSON"),
        ("[" * 200 + "]" * 200, {}, 422, "nested"),
        ([good], {}, 422, "not a list"),
        ({"narrative": "Quixote"}, {}, 422, "not an EIDO"),
        (good | {"$id": None}, {}, 422, "$id"),
        (good | {"agencyComponent": [], "updatedByAgencyReference": 1}, {}, 422, "no agency"),
        (good | {"notesComponent": ["Quixote"]}, {}, 422, "notesComponent"),
        (good | {"incidentComponent": [ENTERED, ENTERED]}, {}, 422, "several"),
        (saying("Quixote " * 3000), {}, 413, "20,000"),
        (good | {"padding": "x" * 250_000}, {}, 413, "250,000"),
    ]:
        reply = send(client, body, **options)
        assert (reply.status_code, cause in reply.json()["detail"]) == (status, True), reply.text
        assert "Quixote" not in reply.text


def test_a_key_is_held_to_its_agencies(client):
    secret = client.services.store.keys.create("cad", "call_taker", ["reno"])
    client.services.keyring.refresh()
    key = {"authorization": f"Bearer {secret}"}
    assert send(client, SAMPLE, headers=key).status_code == 403
    assert "the codes of reno" in send(client, SAMPLE, headers=key, agency="reno").text
