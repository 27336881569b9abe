"""Suggestions for one call and for many. Nothing is stored."""

from functools import partial

import orjson
from fastapi import Response
from pydantic import BaseModel, ConfigDict, Field

from callcode.model.engine import Engine
from callcode.rules.errors import InputError
from callcode.serve.http.routes.fields import AgencyRequest, Label, Narrative, ReceivedAt, example
from callcode.serve.http.routes.suggestion_schema import BatchResults, Suggestion
from callcode.serve.http.routing import Caller, router_for
from callcode.serve.http.services.container import Services

MAX_BATCH_CALLS, MAX_BATCH_BYTES = 5_000, 5_000_000
_JSON = "application/json"
router = router_for("call_taker", stored=False, direct=True)
batch_router = router_for("call_taker", stored=False, body_limit=MAX_BATCH_BYTES, at_once=2)


class SuggestRequest(AgencyRequest):
    model_config = example(
        narrative="MALE YELLING AT CUSTOMERS, HAS A KNIFE",
        agency="sacramento",
        received_at="2026-03-02T21:15:00",
        answers={"injury": "no"},
    )

    narrative: Narrative
    received_at: ReceivedAt = None
    answers: dict[str, Label] | None = Field(
        None, max_length=100, description="Facts and values from `question_details`. They override the text."
    )


class BatchCall(BaseModel):
    """Other fields are ignored."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    narrative: str | None = None
    id: Label | None = None
    received_at: ReceivedAt = None


class BatchRequest(AgencyRequest):
    model_config = example(
        calls=[{"id": "0101", "narrative": "2 VEH TC, DRIVER HAS NECK PAIN"}, {"narrative": "LOUD PARTY"}]
    )

    calls: list[BatchCall] = Field(max_length=MAX_BATCH_CALLS, fail_fast=True)


@router.post("/v1/suggest", response_model=Suggestion)
async def suggest(call: SuggestRequest, caller: Caller) -> Response:
    """A type code and a priority for one call. Nothing is stored."""
    services = caller.services
    engine = await services.engines.get(call.agency)
    work = partial(engine.suggest, call.narrative, call.received_at, call.answers)
    suggestion = await services.pacer.run(engine, call.narrative, work)
    services.metrics.suggested(suggestion)
    return Response(orjson.dumps(suggestion), media_type=_JSON)


@batch_router.post("/v1/suggest/batch", response_model=BatchResults)
async def suggest_batch(batch: BatchRequest, caller: Caller) -> Response:
    """One result for each call, in order. A call that cannot be used has a `problem`, and fails no other."""
    services = caller.services
    engine = await services.engines.get(batch.agency)
    results = [
        await services.pacer.run(engine, call.narrative or "", partial(_result, services, engine, call))
        async for call in services.pacer.sliced(batch.calls)
    ]
    return Response(b'{"results":[%b]}' % b",".join(results), media_type=_JSON)


def _result(services: Services, engine: Engine, call: BatchCall) -> bytes:
    problem = None
    try:
        received_at = engine.agency.local_time(call.received_at)
    except InputError as error:
        received_at, problem = None, str(error)
    try:
        suggestion = engine.suggest(call.narrative or "", received_at)
    except InputError as error:
        suggestion, problem = engine.no_suggestion(str(error)), str(error)
    services.metrics.suggested(suggestion)
    return orjson.dumps({"id": call.id, **suggestion, "problem": problem})
