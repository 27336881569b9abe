import io
import json
import zipfile

import pytest

from callcode.training.exports.eido.own_notes import CLOSING, ID_PREFIX, OPENING

OURS = {"$ref": f"{ID_PREFIX}agent:a.example"}
ADVICE = f"<p>{OPENING}: 211P ROBBERY, confidence 80%.</p><p>Ask: Is there a gun?</p>"


def note(text, clock=None, **more):
    stamp = {"lastUpdateTimeStamp": f"2026-05-01T{clock}"} if clock else {}
    return {"$id": text, "notesActionComments": text, **stamp, **more}


def eido(number, *notes, **more):
    incident = {"incidentTypeInternalCode": "415.10", "incidentPriorityInternalText": "4"}
    parts = {"notesComponent": list(notes), "incidentComponent": incident}
    return {"$id": f"urn:{number}", "eidoVersion": "1.0", **parts, **more}


def lines(documents):
    return "\n".join(map(json.dumps, documents))


def zipped(documents):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for number, document in enumerate(documents):
            archive.writestr(f"{number}.json", json.dumps(document, indent=1))
    return content.getvalue()


@pytest.mark.parametrize(
    "write",
    [
        json.dumps,
        lines,
        zipped,
        lambda documents: json.dumps({"page": 1, "data": {"eidos": documents}}, indent=2).encode("utf-16"),
        lambda documents: lines({"event": "update", "eido": one} for one in documents),
    ],
)
def test_each_document_is_a_call(read, write):
    calls = [
        {"callStartTimestamp": "2026-05-01T10:07:00-04:00"},
        {"callStartTimestamp": "2026-05-01T14:01:00Z", "agentReference": [{"$ref": "desk4@a.example"}]},
    ]
    first = eido(1, note("<p>dog &amp; cat loose</p>"), callComponent=calls)
    first["incidentComponent"]["dispositionComponent"] = [
        {"dispositionDescriptionText": "Report taken", "dispositionPrimaryIndicator": True},
        {"dispositionCommonRegistryCode": "07"},
    ]
    export = read(write([first, eido(2, note("car alarm", "11:00:00-04:00"))]))
    one, two = export
    assert (one.id, one.narrative, one.code, one.priority) == ("urn:1", "dog & cat loose", "415.10", "4")
    assert (one.call_taker, one.disposition) == ("desk4@a.example", "Report taken")
    assert [call.received_at.isoformat()[11:] for call in (one, two)] == ["14:01:00+00:00", "11:00:00-04:00"]
    assert not export.problems


@pytest.mark.parametrize(
    ("notes", "narrative"),
    [
        ([note("c", "10:30:00-04:00"), note("d"), note("a", "14:00:00Z"), note("b", "10:10:00")], "a b c d"),
        ([note("a"), note("c", "10:30:00Z"), note("d", "late"), note("b", "10:00:00Z")], "a b c d"),
        ([note("a"), note("a"), note(""), note("b")], "a b"),
        ([note("a"), note("gun", updatedByAgentReference=OURS), note("knife", agentReference=OURS)], "a"),
        ([note("a"), note(f"{ADVICE}<p>{CLOSING}</p>".upper()), note(ADVICE)], "a"),
        ([note(f"a {ADVICE}{CLOSING} b"), note(f"{ADVICE}<p>c</p>")], "a b c"),
        ([note(f"{ADVICE}a", agentReference=OURS, updatedByAgentReference={"$ref": "desk4"})], "a"),
    ],
    ids=["zones", "no time", "repeated", "ours", "ours renumbered", "ours pasted", "ours added to"],
)
def test_the_narrative_is_what_people_wrote_in_time_order(read, notes, narrative):
    (call,) = read(json.dumps(eido(1, *notes)))
    assert call.narrative.split("\n") == narrative.split()


def test_a_person_may_write_about_the_suggestion(read):
    (call,) = read(json.dumps(eido(1, note(typed := f"{OPENING}: wrong, he has a gun"))))
    assert call.narrative == typed


def test_references_decide_which_notes_are_of_the_incident(read):
    document = eido(
        1,
        *map(note, ["armed guard at our desk", "wears red", "both"]),
        agencyComponent=[{"notesReference": [{"$ref": "armed guard at our desk"}, {"$ref": "both"}]}],
        personComponent=[{"notesReference": [{"$ref": "both"}, note("inline"), {"$ref": "elsewhere"}]}],
    )
    (call,) = read(json.dumps(document))
    assert (call.narrative, call.problem) == (
        "wears red\nboth\ninline",
        "refers to a note that it does not hold",
    )


def test_versions_of_an_incident_give_each_note_once(read):
    a, b, c = map(note, ["man shouting", "now has a bat", "left on foot"])
    (call,) = read(lines([eido(1, a), eido(1, a, b, c), eido(1, a, b), eido(1, note("came back"))]))
    assert call.narrative == "man shouting\nnow has a bat\nleft on foot\ncame back"


@pytest.mark.parametrize("write", [json.dumps, lines])
def test_what_cannot_be_used_is_reported_by_row(read, write):
    applied, several = eido(3, note("c")), eido(4, note("d"), incidentComponent=[{}, {}])
    applied["incidentComponent"]["updatedByAgentReference"] = OURS
    export = read(write([eido(1, note("a")), {"heartbeat": 1}, applied, several, eido(5)]))
    assert [(call.narrative, call.code) for call in export] == [("a", "415.10"), ("c", None)]
    assert export.problems.rows == {
        "not an EIDO": [2],
        "code set by callcode, left out": [3],
        "several incidents in one EIDO": [4],
        "no narrative": [2, 4, 5],
    }
