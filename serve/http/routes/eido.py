"""A suggestion for an incident that comes as a NENA EIDO. Nothing is stored."""

import json
from functools import partial
from typing import Annotated

from fastapi import Query, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

from callcode.rules.errors import InputError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.eido.document import SentEido
from callcode.serve.http.routes.fields import AgencyName
from callcode.serve.http.routing import Caller, router_for

_MEDIA_TYPES = ("application/json", "application/emergency.eido+json")
_CONTENT = {name: {"schema": {"type": "object"}} for name in _MEDIA_TYPES}
router = router_for("call_taker", stored=False)


@router.post(
    "/v1/eido",
    response_class=Response,
    responses={200: {"description": "The same EIDO, with the suggestion in a note.", "content": _CONTENT}},
    openapi_extra={"requestBody": {"required": True, "content": _CONTENT}},
)
async def suggest_for_eido(
    request: Request,
    caller: Caller,
    agency: AgencyName = DEFAULT_AGENCY,
    apply: Annotated[
        bool, Query(description="Also set the incident's type and priority, unless that lowers it.")
    ] = False,
) -> Response:
    """An Emergency Incident Data Object, returned with the suggestion in a note. Nothing is stored."""
    sent_as = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if sent_as not in _MEDIA_TYPES:
        raise HTTPException(415, f"Send an EIDO, with the Content-Type {' or '.join(_MEDIA_TYPES)}.")
    services = caller.services
    sent = await run_in_threadpool(_parse, await request.body())
    engine = await services.engines.get(agency)
    suggestion = await services.pacer.run(engine, sent.incident.narrative, partial(sent.suggest, engine))
    reply = await run_in_threadpool(sent.reply, suggestion, engine.agency.book, apply=apply)
    services.metrics.suggested(suggestion)
    accepted = request.headers.get("accept", "").lower()
    return Response(
        reply, media_type=next((one for one in (sent_as, *_MEDIA_TYPES) if one in accepted), sent_as)
    )


def _parse(body: bytes) -> SentEido:
    try:
        return SentEido(body.decode("utf-8-sig"))
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        place = f", at character {error.pos}" if isinstance(error, json.JSONDecodeError) else ""
        raise HTTPException(400, f"The body is not valid JSON in UTF-8{place}.") from None
