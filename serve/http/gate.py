"""What every request passes: the Host and Origin checks, security headers, metrics and the last resort."""

import ipaddress
import time
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import urlsplit

from starlette.datastructures import Headers
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from callcode.serve.http.problems import log_fault, problem
from callcode.serve.http.services.container import Services

_POLICY = (
    b"default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'; "
    b"media-src blob:"
)
_HEADERS = [
    (b"content-security-policy", _POLICY),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"no-referrer"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"cache-control", b"no-store"),
]


@lru_cache(maxsize=64)
def is_loopback(name: str) -> bool:
    try:
        return name == "localhost" or ipaddress.ip_address(name).is_loopback
    except ValueError:
        return False


def host_name(authority: str) -> str:
    """The name in HOST or HOST:PORT, in lower case; empty if there is none."""
    try:
        return urlsplit(f"//{authority}").hostname or ""
    except ValueError:
        return ""


def client_address(scope: Scope) -> str:
    return str(scope["client"][0]) if scope.get("client") else "unknown"


def route_name(scope: Scope) -> str:
    """The route's pattern, which unlike the path holds nothing of the sender's."""
    route = scope.get("route")
    matched = scope["method"] in (getattr(route, "methods", None) or ())
    return f"{scope['method']} {route.path_format}" if route and matched else "other"


@dataclass(frozen=True)
class Gate:
    """`hosts` are the names answered to besides loopback's. None is any name, for a server with keys."""

    app: ASGIApp
    services: Services
    hosts: Collection[str] | None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        started, status = time.perf_counter(), 0

        async def send_marked(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message.get("headers", ()), *_HEADERS]
            await send(message)

        try:
            if refusal := self._refusal(scope):
                self.services.audit.refused(client_address(scope), "any route", refusal[0])
                await problem(403, refusal[1])(scope, receive, send_marked)
            else:
                await self.app(scope, receive, send_marked)
        except ClientDisconnect:
            return
        except Exception as error:
            log_fault(error)
            if not status:
                await problem(500, "The server failed. Its log says where.")(scope, receive, send_marked)
        self.services.metrics.answered(route_name(scope), status, time.perf_counter() - started)

    def _refusal(self, scope: Scope) -> tuple[str, str] | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "localhost").lower()
        # A page can point a name of its own at this machine, and is then of the same origin.
        if self.hosts is not None and not (is_loopback(name := host_name(host)) or name in self.hosts):
            return "wrong host", "The server does not answer to this host name. See --allow-host."
        origin = headers.get("origin", f"//{host}").lower().partition("//")[2]
        # A proxy may rewrite Host, so a page under one of the server's given names is its own.
        foreign = origin != host and host_name(origin) not in (self.hosts or ())
        embedded = headers.get("sec-fetch-site") in ("cross-site", "same-site")
        if foreign or (embedded and scope["path"].startswith("/v1/")):
            return "wrong origin", "Requests from another site's page are refused."
        return None
