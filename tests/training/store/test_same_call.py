from datetime import UTC, datetime, timedelta

import pytest

from callcode.rules.errors import NotFoundError
from callcode.training.exports.records import Call
from callcode.training.store.errors import ConflictError

TODAY = datetime.now(UTC).replace(tzinfo=None, microsecond=1)
LAST_YEAR = TODAY - timedelta(days=365)
TEXT = "man in a red coat is yelling at the staff"


def labels(store):
    return [example.code for example in store.training_set("a").examples]


def final_codes(store):
    return {call.narrative: call.final_code for call in store.calls.recent("a")}


@pytest.fixture(params=["live", "history"])
def last_year(store, request):
    if request.param == "live":
        store.calls.record("a", "77", "dog barking", received_at=LAST_YEAR, code="ANIMAL")
    else:
        store.calls.import_calls("a", [Call(0, "77", LAST_YEAR, "dog barking", "ANIMAL")], "history")


@pytest.mark.parametrize("received_at", [TODAY, None])
def test_a_live_call_with_last_years_id_inherits_nothing(store, last_year, received_at):
    store.corrections.record("a", "77", "NOISE", who="qa")
    sent = [store.calls.record("a", "77", TEXT, received_at=received_at, code="415") for _ in range(2)]
    assert ([one.outcome for one in sent], sent[0].id) == (["added", "unchanged"], sent[1].id)
    assert final_codes(store) == {"dog barking": "NOISE", TEXT: None}


@pytest.mark.parametrize(
    ("row", "corrected"),
    [
        ({}, TEXT),
        ({"received_at": TODAY}, TEXT),
        ({"narrative": f"{TEXT}\nunits clear"}, TEXT),
        ({"received_at": LAST_YEAR}, "dog barking"),
        ({"narrative": "dog barking"}, "dog barking"),
        ({"code": "ANIMAL"}, "dog barking"),
        ({"received_at": TODAY - timedelta(days=100)}, None),
    ],
)
def test_a_closed_row_with_a_reused_id_finds_its_own_call(store, last_year, row, corrected):
    store.calls.record("a", "77", TEXT, received_at=TODAY, code="415")
    store.corrections.import_closed("a", [Call(id="77", final_code="245", **row)], who="file")
    assert final_codes(store) == {
        text: "245" if text == corrected else None for text in ("dog barking", TEXT)
    }


def test_a_correction_means_this_years_call_unless_it_says_otherwise(store, last_year):
    new = store.calls.record("a", "77", TEXT, received_at=TODAY).id

    def lands_on(call_id, **more):
        return store.corrections.record("a", call_id, "245", who="qa", **more)[0].call_id

    assert [lands_on("77"), lands_on(new)] == [new, new]
    assert [lands_on("77~first"), lands_on("77", received_at=LAST_YEAR)] == ["77", "77"]
    with pytest.raises(NotFoundError):
        lands_on("77", received_at=TODAY - timedelta(days=100))


def test_with_daily_numbering_a_correction_must_say_which_day(store):
    yesterday = TODAY - timedelta(days=1)
    for text, moment in (("dog barking", yesterday), (TEXT, TODAY)):
        store.calls.record("a", "1", text, received_at=moment)
    with pytest.raises(ConflictError, match="received_at"):
        store.corrections.record("a", "1", "245", who="qa")
    report = store.corrections.import_closed("a", [Call(9, "1", final_code="245")], who="file")
    assert (report.recorded, list(report.problems.rows.values())) == (0, [[9]])
    store.corrections.record("a", "1", "NOISE", who="qa", received_at=yesterday)
    assert final_codes(store) == {"dog barking": "NOISE", TEXT: None}


@pytest.mark.parametrize("received_at", [TODAY, None])
@pytest.mark.parametrize("call_id", ["7", None])
@pytest.mark.parametrize("closed_text", [TEXT, f"{TEXT}\nunits clear", f"Units clear. {TEXT}"])
def test_a_closed_export_with_more_comments_corrects_the_call(store, call_id, received_at, closed_text):
    store.calls.import_calls("a", [Call(0, call_id, received_at, TEXT, "WRONG")], "history")
    store.corrections.import_closed(
        "a", [Call(0, call_id, received_at, closed_text, final_code="RIGHT")], who=""
    )
    assert final_codes(store) == {TEXT: "RIGHT"}
    assert labels(store) == ["RIGHT"]


@pytest.mark.parametrize(
    "later",
    [TEXT.replace("coat", "coat (unit 4 en route)"), TEXT[:-2], TEXT.upper(), f"{TEXT} // no weapons"],
)
def test_a_later_history_with_the_text_added_to_or_cut_replaces_the_call(store, later):
    for text, code in ((TEXT, "WRONG"), (later, "RIGHT")):
        store.calls.import_calls("a", [Call(id="7", narrative=text, code=code)], "history")
    assert labels(store) == ["RIGHT"]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("alarm", "alarm at the bank"),
        (f"{TEXT} of shop 3", f"{TEXT} of shop 34"),
        (TEXT, TEXT.replace("red", "blue")),
    ],
)
def test_files_numbered_by_row_keep_calls_that_are_only_alike(store, first, second):
    for text in (first, second):
        store.calls.import_calls("a", [Call(id="1", narrative=text, code="A")], "history")
    assert store.calls.count("a") == 2


def test_a_stock_phrase_does_not_claim_a_longer_call_without_an_id(store):
    store.calls.import_calls("a", [Call(narrative="Loud party.", code="415E")], "history")
    store.corrections.import_closed("a", [Call(narrative="Loud party. Gun seen.", final_code="415W")], who="")
    assert labels(store) == ["415E", "415W"]


@pytest.mark.parametrize("placeholder", ["N/A", "0", "-", "none", "000000"])
def test_calls_that_share_a_placeholder_stay_apart(store, placeholder):
    texts = ("dog barking", "alarm", "alarm", TEXT)
    for _ in range(2):
        store.calls.import_calls("file", [Call(id=placeholder, narrative=text) for text in texts], "history")
    ids = {store.calls.record("live", placeholder, text, received_at=TODAY).id for text in set(texts)}
    assert (store.calls.count("file"), len(ids)) == (4, 3)
    for agency in ("file", "live"):
        with pytest.raises((NotFoundError, ConflictError)):
            store.corrections.record(agency, placeholder, "245", who="qa")


def test_zero_is_a_real_id_where_one_call_has_it(store):
    store.calls.import_calls("a", [Call(id=str(n), narrative=f"call {n}") for n in range(3)], "history")
    store.corrections.import_closed("a", [Call(id="0", final_code="245")], who="file")
    assert store.calls.get("a", "0").final_code == "245"
