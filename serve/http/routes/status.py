"""Health, metrics and who the caller is."""

from typing import Literal

from fastapi import Response
from fastapi.responses import PlainTextResponse
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from callcode.serve.http.problems import RETRY_SOON
from callcode.serve.http.routing import Caller, router_for
from callcode.serve.http.services.database_watch import DatabaseState
from callcode.training.store.keys import Role

public_router, router = router_for(None), router_for("call_taker", stored=False)
_DATABASE_PROBLEMS = {
    "read_only": "The database refuses writes, so nothing can be stored. The disk may be full or read-only.",
    "down": "The database does not answer. Suggestions go on with the models that are loaded.",
}


class Health(BaseModel):
    status: Literal["ok", "degraded"]
    database: DatabaseState
    models: dict[str, str] = Field(description="The version serving each agency that is loaded.")
    stand_ins: list[str] = Field(description="Agencies whose current model or profile cannot be loaded.")
    problems: list[str] = Field(description="In general terms. The server's log has the causes.")
    notices: list[str] = Field(description="What users should know, such as that the encoder is off.")


class Me(BaseModel):
    keys_required: bool
    name: str | None
    role: Role


@public_router.get("/healthz")
async def health(caller: Caller) -> Health:
    """Needs no key. 200 while suggestions can be served, even if degraded, and 503 when they cannot."""
    services = caller.services
    database, loaded = services.database.state, services.engines.loaded
    if database == "down" and not services.keyring.admits_anyone:
        raise HTTPException(503, "The database is down, so no key can be checked.", RETRY_SOON)
    problems = [_DATABASE_PROBLEMS[database]] if database != "ok" else []
    problems += [
        f"The current model or profile of {agency} cannot be loaded, so {one.engine.version} stands in."
        for agency, one in loaded.items()
        if one.problem
    ]
    return Health(
        status="degraded" if problems else "ok",
        database=database,
        models={agency: one.engine.version for agency, one in loaded.items()},
        stand_ins=[agency for agency, one in loaded.items() if one.problem],
        problems=problems,
        notices=sorted({notice for one in loaded.values() if (notice := one.engine.starter.notice)}),
    )


@router.get("/metrics", response_class=PlainTextResponse)
async def metrics(caller: Caller) -> Response:
    """Prometheus metrics."""
    services = caller.services
    text = services.metrics.text(services.database.state, services.engines.loaded)
    return Response(text, media_type="text/plain; version=0.0.4")


@router.get("/v1/me")
async def me(caller: Caller) -> Me:
    """The caller's name and role. 401 means that a key is needed. Without keys, everyone is an admin."""
    key = caller.key
    return Me(keys_required=bool(key), name=key.name if key else None, role=key.role if key else "admin")
