"""Stored calls."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import UTC, datetime, timedelta
from functools import partial
from typing import Annotated, Any

from fastapi import Query, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from callcode.model.decision.beliefs import answered
from callcode.model.engine import check_narrative
from callcode.rules.errors import InputError, NotFoundError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.routes.codes import spelled_code
from callcode.serve.http.routes.fields import (
    AgencyName,
    AgencyRequest,
    Answers,
    CallId,
    Label,
    Narrative,
    ReceivedAt,
    example,
)
from callcode.serve.http.routing import Caller, router_for
from callcode.training.store.call_writes import SaveOutcome
from callcode.training.store.calls import CallVersion, StoredCall
from callcode.training.store.corrections import Correction
from callcode.training.store.errors import ForbiddenError

MAX_PAGE = 200
# A desk is shared between shifts, and its key should not open every call that it ever took.
REOPEN_HOURS = 12
# A stored call's field, and the suggestion's.
_SUGGESTED = {
    "suggested_code": "code",
    "suggested_priority": "priority",
    "confidence": "confidence",
    "model_version": "model_version",
}
taker_router, router = router_for("call_taker"), router_for("reviewer")


class CallRequest(AgencyRequest):
    """What was entered and what was suggested. Without `suggested_code`, the server makes the suggestion."""

    model_config = example(id="26-0101", narrative="MALE YELLING AT CUSTOMERS, HAS A KNIFE", code="415W")

    id: CallId | None = Field(None, description="Give one, so that sending the call again is harmless.")
    narrative: Narrative
    received_at: ReceivedAt = None
    code: Label
    priority: Label | None = None
    call_taker: Label | None = Field(None, description="By default, the key's name.")
    suggested_code: Label | None = None
    suggested_priority: Label | None = None
    confidence: float | None = Field(None, ge=0, le=1)
    model_version: Label | None = None
    answers: Answers = Field(None, description="The call taker's answers, as `/v1/suggest` takes them.")


class RecordedCall(BaseModel):
    id: str = Field(description="Use this in a correction. It differs if another call had the id sent.")
    agency: str
    outcome: SaveOutcome
    code: str
    suggested_code: str | None


@dataclass
class CallPage:
    total: int
    calls: list[StoredCall]


@dataclass(frozen=True)
class CallWithHistory(StoredCall):
    corrections: list[Correction]
    versions: list[CallVersion]


def documented_repeat(model: type) -> dict[int | str, dict[str, Any]]:
    return {200: {"model": model, "description": "It was already stored."}}


@contextmanager
def unknown_call_refused(agency: str) -> Iterator[None]:
    try:
        yield
    except NotFoundError:  # the store's message quotes the id
        raise NotFoundError(f"{agency} has no stored call with this id. POST /v1/calls stores one.") from None


@taker_router.post("/v1/calls", status_code=201, responses=documented_repeat(RecordedCall))
async def record_call(call: CallRequest, caller: Caller, response: Response) -> RecordedCall:
    """Store a call. Sent again with changes, it is updated and its earlier version is kept.

    A call taker's key may change only the calls that it stored.
    """
    services, key = caller.services, caller.key
    check_narrative(call.narrative)
    answered(call.answers or {})
    engine = await services.engines.get(call.agency)
    received_at, book = engine.agency.local_time(call.received_at), engine.agency.book
    code = spelled_code(engine, call.code, "code", retired=True)
    if call.priority and engine.agency.profile and book.priorities and call.priority not in book.priorities:
        raise InputError(f"priority must be one of: {', '.join(book.priorities)}.")
    if "suggested_code" in call.model_fields_set:
        suggested = call.model_dump(include=set(_SUGGESTED))
        if call.suggested_code:
            suggested["suggested_code"] = spelled_code(
                engine, call.suggested_code, "suggested_code", retired=True
            )
    else:
        made = await services.pacer.run(
            engine, call.narrative, partial(engine.suggest, call.narrative, received_at, call.answers)
        )
        suggested = {field: made[source] for field, source in _SUGGESTED.items()}
    try:
        recorded = await run_in_threadpool(
            services.store.calls.record,
            call.agency,
            call.id,
            call.narrative,
            received_at=received_at,
            code=code,
            priority=call.priority,
            call_taker=call.call_taker or (key.name if key else None),
            answers=call.answers,
            who=key.name if key else None,
            only_own=key is not None and not key.allows("reviewer"),
            **suggested,
        )
    except ForbiddenError:
        await run_in_threadpool(caller.audit_change, "change_call", call.agency, call.id, outcome="refused")
        raise
    if recorded.outcome == "updated":
        await run_in_threadpool(caller.audit_change, "change_call", call.agency, recorded.id, call.call_taker)
    if recorded.outcome != "added":
        response.status_code = 200
    return RecordedCall(
        id=recorded.id,
        agency=call.agency,
        outcome=recorded.outcome,
        code=code,
        suggested_code=suggested["suggested_code"],
    )


@taker_router.get("/v1/own-call")
def own_call(
    caller: Caller, id: Annotated[CallId, Query(examples=["26-0101"])], agency: AgencyName = DEFAULT_AGENCY
) -> StoredCall:
    """A call that the caller's key recorded in the last 12 hours, to amend it and send it again."""
    caller.require_agency(agency)
    since = datetime.now(UTC) - timedelta(hours=REOPEN_HOURS)
    call = caller.services.store.calls.own(agency, id, since, caller.key.name if caller.key else None)
    if call is None or call.narrative is None:
        raise NotFoundError(f"This desk recorded no call with this id in the last {REOPEN_HOURS} hours.")
    caller.audit_reading("read_calls", agency, call.id)
    return call


@router.get("/v1/calls")
def list_calls(
    caller: Caller,
    agency: AgencyName = DEFAULT_AGENCY,
    limit: Annotated[int, Query(ge=1, le=MAX_PAGE)] = 50,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> CallPage:
    """Stored calls, newest first."""
    calls = caller.services.store.calls
    caller.require_agency(agency)
    caller.audit_reading("read_calls", agency, f"{limit} from {offset}")
    return CallPage(calls.count(agency), calls.recent(agency, limit=limit, offset=offset))


@router.get("/v1/calls/{id:path}")
def get_call(id: str, caller: Caller, agency: AgencyName = DEFAULT_AGENCY) -> CallWithHistory:
    """One stored call, with its corrections and everything that was sent of it, oldest first."""
    store = caller.services.store
    with unknown_call_refused(agency):
        call, history = store.calls.get(agency, id), store.corrections.history(agency, id)
        versions = store.calls.versions(agency, id)
    caller.audit_reading("read_calls", agency, call.id)
    return CallWithHistory(**asdict(call), corrections=history, versions=versions)
