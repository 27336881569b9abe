"""What a release is asked when it is pinned. The narratives are model-written.

The tests replay the steps saved with each release, so an edit here affects only releases pinned later.
Beside the keys that driver.py reads, a step may have `same`: fields whose values, and not only whose types,
must stay.
"""

from driver import PROXY_HOST

KEYS = {"Supervisor": "admin", "Reviewer": "reviewer", "Desk 4": "call_taker", "Former desk": "call_taker"}

# The starter that the stored models hold is fitted mostly on these natures.
NATURES = {"burglary", "collision", "fight", "loud_party", "noise", "parking", "theft", "welfare_check"}

# `demo` has no profile. `mytown` has the example profile, and learns the same history in its own codes.
MYTOWN_CODES = {
    "CRASH": "0500",
    "FIGHT": "0100",
    "NOISE": "0410",
    "PARKING": "0900",
    "THEFT": "0300",
    "WELFARE": "0900",
}
MYTOWN_BURGLARIES = [
    ("Someone is breaking into the house next door right now", "0200"),
    ("MALE PRYING THE BACK DOOR OF THE SHOP NOW", "0200"),
    ("Burglar is climbing in through the kitchen window right now", "0200"),
    ("BURGLARY IN PROGRESS, 2 MALES INSIDE THE HOUSE", "0200"),
    ("House was broken into yesterday, jewellery gone", "0210"),
    ("SHOP BURGLARIZED OVERNIGHT, BACK DOOR PRIED", "0210"),
    ("Came back from holiday to find the apartment was broken into last week", "0210"),
    ("BURGLARY OCCD 2 DAYS AGO, WINDOW FORCED, TV TAKEN", "0210"),
]

FILES = {
    "county.yaml": """\
format: 1
extends: sacramento
title: Example County Sheriff
codes:
  ANIMAL: {priority: 5, title: Animal Complaint}
natures:
  animal_problem, animal_cruelty: ANIMAL
""",
    "broken.yaml": "format: 1\ntitle: No codes\ncolour: blue\n",
    "mytown-coded.csv": """\
id,received_at,call_taker,code,priority,narrative
Q-1,2026-03-09T08:10:00,desk-1,0410,3,Someone is breaking into the pharmacy right now through the back door
Q-2,2026-03-09T09:20:00,desk-2,0300,3,"Two cars collided just now, one driver is bleeding from the head"
Q-3,2026-03-09T10:30:00,desk-1,0500,2,Loud music from a party upstairs right now
Q-4,2026-03-09T11:40:00,desk-2,0200,1,"House was broken into 3 days ago, laptop taken"
Q-5,2026-03-09T12:50:00,desk-1,0300,1,Bicycle stolen from the porch yesterday
Q-6,2026-03-09T13:00:00,desk-2,0777,3,Van parked across the driveway
Q-7,2026-03-09T14:10:00,desk-1,0410,3,"Two men fighting right now, one has a knife"
""",
    "unusual.csv": """\
Ref,When,Said,Entered,Closed as
U-1,03/04/2026 10:00,Purse stolen from the café yesterday,THEFT,THEFT
U-2,05/04/2026 23:00,Loud music at the café right now,THEFT,NOISE
""",
}
_UNUSUAL = (
    "unusual.csv --agency demo --encoding utf-8 --column id=Ref --column received_at=When "
    "--column narrative=Said --column code=Entered --column 'final_code=Closed as'"
)

_EITHER_AGENCY = [
    "Loud music from a party next door right now",
    "NEIGHBOR IS PLAYING LOUD MUSIC NOW, RP CANT SLEEP",
    "Bicycle stolen from the yard yesterday",
    "WALLET STOLEN FROM A LOCKER 2 DAYS AGO",
    "Two cars collided at the light 5 minutes ago, no injuries",
    "2 VEH TC JUST OCCD, BLOCKING, NO INJ",
    "Two men are fighting in the street right now, throwing punches",
    "BAR FIGHT IN PROGRESS, 4 MALES",
    "Truck is parked in the fire lane right now",
    "Has not heard from her elderly mother for a week, asks for a welfare check",
]
NARRATIVES = {
    "demo": [*_EITHER_AGENCY, "SEDAN PARKED BLOCKING THE DRIVEWAY"],
    "mytown": [
        *_EITHER_AGENCY,
        "A man is breaking into the house across the road right now",
        "Our house was broken into 3 days ago and the TV was taken",
        "Two cars collided just now, a driver is bleeding and needs an ambulance",
    ],
}

READINGS = [
    ("WMA W/KNIFE 5 AGO//NO INJ", None),
    ("He is pointing a gun at the clerk right now", None),
    ("She was stabbed 20 minutes ago and is bleeding", None),
    ("He might have a gun", None),
    ("No weapons, nobody is hurt", None),
    ("Camera worth $2400 stolen 2 hours ago", None),
    ("Bicycle was stolen at 8:45 pm", "2026-03-02T21:15"),
    ("A child was kidnapped 10 minutes ago", None),
]


def _post(path, body, **more):
    return {"request": f"POST {path}", "json": body, **more}


def _verdict(rank, verdict, **body):
    return _post(f"/v1/reviews/1/items/{rank}", {"verdict": verdict, **body}, key="Reviewer")


_KNIFE = "male yelling at staff, has a knife"
_CALL = {
    "agency": "mytown",
    "id": "26-0101",
    "narrative": "Música muy fuerte, loud party next door 🎉",
    "received_at": "2026-03-02T21:15:00-06:00",
    "code": "0410",
    "priority": "3",
    "call_taker": "Desk 2",
    "suggested_code": "0400",
    "suggested_priority": "2",
    "confidence": 0.5,
    "model_version": "starter-0000000000",
}
_CORRECTION = {
    "agency": "mytown",
    "call_id": "26-0101",
    "final_code": "0400",
    "reason": "changed_on_scene",
    "who": "Desk 4",
    "disposition": "Advised",
}

# These write the home folder.
WRITING = [
    {"command": "train first-history.csv --agency demo"},
    {"command": "train history.csv --agency demo"},
    {"command": "correct closed-calls.csv --agency demo"},
    {"command": "train mytown-history.csv --agency mytown"},
    _post("/v1/calls", _CALL | {"narrative": "Loud party"}),
    _post("/v1/calls", _CALL),
    _post("/v1/corrections", _CORRECTION | {"final_code": "0900", "reason": "miscoded"}),
    _post("/v1/corrections", _CORRECTION),
    _post("/v1/calls", {"agency": "mytown", "narrative": "Phone stolen today", "code": "0300"}, key="Desk 4"),
    _post("/v1/calls", _CALL | {"id": "01-0001", "received_at": "2001-01-01T10:00"}),
    {"command": "purge --older-than 5000 --yes"},
    {"request": "POST /v1/reviews/upload?agency=mytown&name=march.csv", "upload": "mytown-coded.csv"},
    _verdict(1, "miscoded", final_code="0100"),
    _verdict(2, "confirmed"),
    _verdict(3, "changed_on_scene", final_code="0900"),
    _verdict(4, "skip"),
    _verdict(5, "miscoded", final_code="0110"),
    _verdict(5, "undo"),
    _post("/v1/retrain", {"agency": "mytown"}),
    {"command": "keys revoke 'Former desk'"},
]

# These read it back, and every value must stay. The audit log comes first, because reading adds to it.
STORED = [
    {"command": "audit --limit 1000 --json"},
    {"command": "keys list --json"},
    *({"request": "GET /v1/me", "key": name} for name in KEYS),
    *(
        step
        for agency in NARRATIVES
        for step in (
            {"command": f"models --agency {agency} --json"},
            {"command": f"models show --agency {agency} --json"},
            {"request": f"GET /v1/models?agency={agency}"},
            {"request": f"GET /v1/calls?agency={agency}&limit=200"},
            {"request": f"GET /v1/codes?agency={agency}"},
        )
    ),
    {"request": "GET /v1/codes?agency=county&query=Animal+Complaint"},
    {"request": "GET /v1/calls/0061?agency=demo"},
    *(
        {"request": f"GET /v1/calls/{call}?agency=mytown"}
        for call in ("26-0101", "01-0001", *(f"Q-{number}" for number in range(1, 8)))
    ),
    {"request": "GET /v1/reviews?agency=mytown"},
    {"request": "GET /v1/reviews/1/items"},
    {"request": "GET /v1/jobs/1"},
    {"request": "GET /v1/jobs/2"},
]

# These use every route and command, in order, on that home. Fields and their types must stay.
USING = [
    {"request": "GET /healthz", "key": None, "same": ["status", "database"]},
    {"request": "GET /healthz", "key": None, "headers": {"Host": PROXY_HOST}},
    {"request": "GET /", "key": None},
    {"request": "GET /docs", "key": None},
    {"request": "GET /metrics", "prints": ["callcode_database_writable", "callcode_model_current"]},
    {"request": "GET /v1/agencies", "key": "Desk 4", "same": ["default"]},
    {"request": "GET /v1/codes?query=415W", "key": "Desk 4", "same": ["agency", "codes"]},
    {"request": "GET /v1/codes?agency=itr&query=burglary"},
    {
        "request": "GET /v1/translate?code=415W&from=sacramento&to=reno",
        "key": "Desk 4",
        "same": ["from", "to"],
    },
    _post("/v1/suggest", {"narrative": _KNIFE}, key="Desk 4", same=["agency", "code", "priority", "urgent"]),
    _post(
        "/v1/suggest",
        {
            "narrative": "Two cars collided 5 minutes ago",
            "agency": "mytown",
            "received_at": "2026-03-02T21:15",
            "answers": {"injury": "yes"},
        },
        same=["agency", "code", "model_version"],
    ),
    *(
        _post("/v1/suggest", {"narrative": "Someone is breaking into my house right now", "agency": agency})
        for agency in ("sacramento-earlier", "oro-valley", "reno", "itr", "county")
    ),
    _post(
        "/v1/suggest/batch",
        {
            "agency": "mytown",
            "calls": [
                {"id": "a", "narrative": _EITHER_AGENCY[0], "received_at": "2026-03-02T23:15", "other": 1},
                {"id": "b", "narrative": ""},
            ],
        },
        key="Desk 4",
    ),
    _post("/v1/calls", _CALL, key="Desk 4", same=["id", "outcome"]),
    _post("/v1/calls", _CALL | {"id": "26-0102"}, same=["id", "outcome", "code", "suggested_code"]),
    _post("/v1/calls", _CALL | {"id": "26-0102", "priority": "2"}, same=["id", "outcome"]),
    _post("/v1/calls", {"narrative": _KNIFE, "code": "415w"}, same=["agency", "code", "suggested_code"]),
    _post("/v1/corrections", _CORRECTION, same=["id", "call_id", "final_code"]),
    _post(
        "/v1/corrections",
        _CORRECTION | {"call_id": "26-0102"},
        key="Reviewer",
        same=["final_code", "reason", "who"],
    ),
    {"request": "GET /v1/calls?agency=demo&limit=2&offset=1", "key": "Reviewer", "same": ["total", "calls"]},
    {"request": "GET /v1/reviews/1/items?offset=5", "key": "Reviewer", "same": ["total", "items"]},
    _verdict(4, "miscoded", final_code="0110", who="Desk 4") | {"same": ["state", "verdict", "final_code"]},
    _verdict(1, "undo") | {"same": ["state", "verdict", "final_code"]},
    _post("/v1/reviews", {"agency": "mytown"}, key="Reviewer"),
    {"request": "POST /v1/reviews/upload?agency=sacramento&name=coded.csv", "upload": "coded-calls.csv"},
    _post("/v1/retrain", {"agency": "county"}),
    {"request": "GET /v1/agencies", "key": None},
    {"request": "GET /v1/calls", "key": "Desk 4"},
    {"request": "GET /v1/models", "key": "Reviewer"},
    {"request": "GET /v1/calls/none?agency=demo"},
    _post("/v1/suggest", {"narrative": _KNIFE, "agency": "nowhere"}),
    _post("/v1/suggest", {"narrative": ""}),
    _post("/v1/suggest", {"narrative": _KNIFE, "colour": "blue"}),
    _post("/v1/suggest", {"narrative": _KNIFE}, headers={"Content-Type": "text/plain"}),
    {"command": f"suggest '{_KNIFE}'", "prints": ["415W"]},
    {"command": f"suggest '{_KNIFE}' --received-at 2026-03-02T21:15 --json", "same": ["code", "priority"]},
    {"command": "suggest - --agency demo --json", "stdin": _EITHER_AGENCY[0], "same": ["agency", "code"]},
    {"command": f"suggest '{_KNIFE}' --agency nowhere"},
    {"command": f"batch {_UNUSUAL} --day-first --jobs 1 --out results.jsonl", "out": "results.jsonl"},
    {"command": f"batch {_UNUSUAL} --month-first --out results.csv", "out": "results.csv"},
    {"command": "codes 415W", "prints": ["415W"]},
    {"command": "codes burglary --agency mytown --json", "same": ["codes"]},
    {"command": "codes --check example-profile.yaml"},
    {"command": "codes --check broken.yaml"},
    {"command": "translate 415W --from sacramento --to apco --json", "same": ["code", "from", "to"]},
    {"command": "translate 0410 --from mytown --to sacramento", "prints": ["415E"]},
    {"command": "evaluate closed-calls.csv --agency demo --json"},
    {"command": f"evaluate {_UNUSUAL} --day-first --out evaluation.html", "out": "evaluation.html"},
    {"command": "review coded-calls.csv --limit 5 --sample 10 --seed 1 --out queue.csv", "out": "queue.csv"},
    {"command": f"review {_UNUSUAL} --day-first --out review.html", "out": "review.html"},
    {"command": f"correct {_UNUSUAL} --day-first"},
    {"request": "GET /v1/calls/U-2?agency=demo", "same": ["narrative", "received_at", "code"]},
    _post("/v1/rollback", {"agency": "demo"}, same=["current", "serving"]),
    {"command": f"suggest '{_EITHER_AGENCY[2]}' --agency demo --json", "same": ["code", "model_version"]},
    {"command": "retrain --agency demo --json"},
    {"command": f"train {_UNUSUAL} --day-first"},
    {"command": "models rollback --agency demo"},
    _post("/v1/rollback", {"agency": "mytown", "to": "starter"}, same=["current"]),
    {"command": "models rollback starter --agency demo"},
    {"command": "keys create 'Desk 5' --role reviewer"},
    {"command": "keys revoke 'Desk 5'"},
    {"command": "audit --agency demo --since 2020-03-01 --limit 2 --json"},
    {"command": "purge --older-than 0.000001 --agency demo --yes"},
    {"request": "GET /v1/calls/0001?agency=demo", "same": ["narrative", "code"]},
    {"command": "serve --port 0 --tls-cert broken.yaml --tls-key broken.yaml"},
]
