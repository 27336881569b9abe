"""The application: its routes, its errors and its OpenAPI document."""

from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from importlib.metadata import version
from typing import Any

from fastapi import FastAPI

from callcode.serve.http.gate import Gate
from callcode.serve.http.problems import HANDLERS, Problem
from callcode.serve.http.routes import (
    agency_setup,
    calls,
    codes,
    corrections,
    eido,
    imports,
    keys,
    models,
    page,
    recordings,
    reports,
    reviews,
    status,
    suggestions,
)
from callcode.serve.http.services.container import Services
from callcode.training.store.store import Store

ROUTERS = (
    suggestions.router,
    suggestions.batch_router,
    eido.router,
    codes.router,
    calls.taker_router,
    calls.router,
    corrections.router,
    corrections.admin_router,
    imports.router,
    agency_setup.router,
    agency_setup.upload_router,
    models.router,
    models.jobs_router,
    status.router,
    status.public_router,
    reviews.router,
    reviews.upload_router,
    reports.router,
    keys.router,
    recordings.router,
    recordings.upload_router,
    recordings.review_router,
    page.router,
)
_DESCRIPTION = (
    "Suggests an incident type code and a priority from the narrative of a police call. It advises: a person "
    "decides. Once the server has a key, send one as `Authorization: Bearer KEY`. Errors are "
    "application/problem+json."
)


class _App(FastAPI):
    def openapi(self) -> dict[str, Any]:
        document = super().openapi()
        document["components"]["schemas"]["Problem"] = Problem.model_json_schema()
        document["components"]["securitySchemes"] = {"key": {"type": "http", "scheme": "bearer"}}
        document["security"] = [{"key": []}, {}]
        return document


def create_app(hosts: Collection[str] | None = ()) -> FastAPI:
    """The app on CALLCODE_HOME and CALLCODE_DATABASE_URL, with the default agency's model loaded.

    It answers to loopback's names and to `hosts`, or to any name if that is None.
    """
    services = Services(Store())

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        services.close()

    app = _App(
        title="callcode",
        version=version("callcode"),
        description=_DESCRIPTION,
        lifespan=lifespan,
        exception_handlers=HANDLERS,
        generate_unique_id_function=lambda route: route.name,
        redirect_slashes=False,
        # FastAPI's viewers load from a CDN, and its telemetry would export failed requests.
        docs_url=None,
        redoc_url=None,
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
    )
    app.state.services, app.state.turns = services, {}
    app.add_middleware(Gate, services=services, hosts=hosts)
    for router in ROUTERS:
        app.include_router(router)
    return app
