"""How to add routes. Make a router, and list it in `app.ROUTERS`:

    router = router_for("reviewer")

    @router.get("/v1/things")
    def things(caller: Caller, agency: AgencyName = DEFAULT_AGENCY) -> Things:
        caller.audit_reading("read_things", agency)
        return ...  # from caller.services.store

A key that is limited to agencies is checked against the route's `agency`, in the query or in the body. A
route that learns the agency in another way, as from a job's number, calls `caller.require_access`.

A route that uses the database is a plain `def`, which runs in a thread. Heavy work goes to
`caller.services.jobs.start`, and `uploads.received_file` takes a file.
"""

from collections.abc import Callable, Coroutine
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Annotated, Any, get_type_hints

from anyio import Semaphore
from fastapi import APIRouter, Depends, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.routing import APIRoute
from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

from callcode.rules.errors import NotFoundError, StorageError
from callcode.rules.profiles.loading import APCO
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.bodies import LimitedRequest
from callcode.serve.http.gate import client_address, route_name
from callcode.serve.http.problems import documented
from callcode.serve.http.services.audit_trail import AuditEvent
from callcode.serve.http.services.container import Services
from callcode.serve.http.services.engines import UNKNOWN_AGENCY
from callcode.training.agencies import agency_names
from callcode.training.store.errors import ForbiddenError
from callcode.training.store.keys import Key, Role

# Room for the longest narrative with every character escaped.
BODY_LIMIT = 250_000
Handler = Callable[[Request], Coroutine[Any, Any, Response]]


@dataclass(frozen=True)
class Visit:
    """One request's caller. `key` is None on a server without keys, where the caller may do anything."""

    services: Services
    key: Key | None
    route: str

    def name(self, stated: str | None = None) -> str:
        """A key's name cannot be overridden."""
        return self.key.name if self.key else (stated or "").strip() or "local"

    def covers(self, agency: str) -> bool:
        return self.key is None or self.key.covers(agency)

    def require_access(self, *agencies: str) -> None:
        """Refuse a key that covers none of these agencies."""
        if self.key and not any(map(self.key.covers, agencies)):
            self.services.audit.refused(self.key.name, self.route, "wrong agency")
            raise ForbiddenError(f"This key is limited to: {', '.join(self.key.agencies or ())}.")

    def require_agency(self, agency: str) -> None:
        """For a route that needs no engine. `services.engines.load` checks the name itself."""
        self.require_access(agency)
        if agency not in agency_names(self.services.store):
            self.services.profiles.share()  # another server may have created it a moment ago
            if agency not in agency_names(None):
                raise NotFoundError(UNKNOWN_AGENCY)

    def audit_reading(self, action: str, agency: str, target: str | None = None) -> None:
        """Call before showing stored calls: what cannot be logged is not shown."""
        self.services.audit.write(AuditEvent(self.name(), action, agency, target))

    def audit_change(
        self,
        action: str,
        agency: str | None,
        target: str | None = None,
        stated: str | None = None,
        outcome: str = "ok",
    ) -> None:
        """Call after a change. It never fails, because the change stands."""
        self.services.audit.write_or_queue(AuditEvent(self.name(stated), action, agency, target, outcome))


async def _visit(request: Request) -> Visit:
    visit: Visit = request.scope["callcode.visit"]
    return visit


Caller = Annotated[Visit, Depends(_visit)]


async def _admit(request: Request, services: Services, role: Role, stored: bool) -> Key | None:
    keyring = services.keyring
    if stored and not keyring.required:
        # Stored data is never opened on old news: the first key may have been made a moment ago.
        await run_in_threadpool(keyring.refresh)
    if not keyring.required:
        return None
    scheme, _, secret = request.headers.get("authorization", "").partition(" ")
    secret = secret.strip() if scheme.lower() == "bearer" else ""
    key = keyring.remembered(secret)
    if secret and not key:
        if services.database.state == "down":
            raise StorageError("The database is down, so a key not yet seen cannot be checked.")
        key = await run_in_threadpool(keyring.verify, secret)
    if key is None:
        why = "unknown key" if secret else "no key"
        services.audit.refused(client_address(request.scope), route_name(request.scope), why)
        detail = "The key is unknown or revoked." if secret else "Send a key as `Authorization: Bearer KEY`."
        raise HTTPException(401, detail, {"WWW-Authenticate": "Bearer"})
    if not key.allows(role):
        services.audit.refused(key.name, route_name(request.scope), "wrong role")
        raise HTTPException(403, f"This needs the role {role}; the key has {key.role}.")
    return key


async def _agencies_named(route: APIRoute, request: Request) -> set[str]:
    """The agencies that a request is for, before it is validated. One that is left out is the default."""

    def has_agency(model: Any) -> bool:
        return "agency" in getattr(model, "model_fields", ())

    named: list[object] = []
    if any(
        one.alias == "agency" or has_agency(one.field_info.annotation) for one in route.dependant.query_params
    ):
        named += request.query_params.getlist("agency") or [None]
    if route.body_field and has_agency(route.body_field.field_info.annotation):
        body = await request.json()
        named.append(body.get("agency") if isinstance(body, dict) else None)
    return {DEFAULT_AGENCY if agency is None else str(agency) for agency in named} - {APCO}


def _direct(endpoint: Callable[..., Any]) -> Handler:
    model = next(iter(get_type_hints(endpoint).values()))

    async def handle(request: Request) -> Response:
        try:
            body = model.model_validate(await request.json())
        except ValidationError as error:
            faults = [{**fault, "loc": ("body", *fault["loc"])} for fault in error.errors()]
            raise RequestValidationError(faults) from None
        response: Response = await endpoint(body, await _visit(request))
        return response

    return handle


def router_for(
    role: Role | None,
    *,
    stored: bool = True,
    body_limit: int = BODY_LIMIT,
    at_once: int | None = None,
    direct: bool = False,
) -> APIRouter:
    """Routes that need `role` or a higher one; None is public. A body is read only once the caller is in.

    Routes with `stored=False` keep working without the database. Requests beyond `at_once` wait their turn.
    A `direct` route, `async (body, caller) -> Response`, skips FastAPI's dependency solving, which costs a
    good part of what a suggestion does.
    """

    class Route(APIRoute):
        def get_route_handler(self) -> Handler:
            handle = _direct(self.endpoint) if direct else super().get_route_handler()

            async def guarded(request: Request) -> Response:
                state = request.app.state
                services: Services = state.services
                try:
                    key = await _admit(request, services, role, stored) if role else None
                    visit = request.scope["callcode.visit"] = Visit(
                        services, key, f"{request.method} {self.path_format}"
                    )
                    limited = LimitedRequest(request, body_limit)
                    if self.body_field:
                        limited.require_json()
                    turn = state.turns.setdefault(Route, Semaphore(at_once)) if at_once else nullcontext()
                    async with turn:
                        if key and key.agencies is not None:
                            for agency in await _agencies_named(self, limited):
                                visit.require_access(agency)
                        return await handle(limited)
                except StorageError:
                    services.database.request_failed()
                    raise

            return guarded

    responses: dict[int | str, dict[str, Any]] = {"4XX": documented("The request cannot be used as sent.")}
    if role:
        responses[403] = documented(f"Where keys are in force, this needs the role {role} or a higher one.")
    responses[503] = documented("The database, a model or a profile cannot be used.")
    return APIRouter(route_class=Route, responses=responses)
