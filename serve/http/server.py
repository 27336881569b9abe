"""Opens the port, if that is safe, and runs the app on it."""

import gc
import logging
import socket
import ssl
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import uvicorn
from threadpoolctl import threadpool_limits

from callcode.rules.errors import InputError
from callcode.serve.http.app import create_app
from callcode.serve.http.gate import host_name, is_loopback
from callcode.serve.http.problems import log
from callcode.training.store.store import Store

# How long the event loop waits for the GIL while a thread works. Python's 5 ms is paid at every numpy call.
_SWITCH_SECONDS = 0.0001


def _bound(host: str, port: int) -> socket.socket:
    """Not yet listening: a caller is turned away, not kept waiting, while the model loads."""
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, kind, protocol, _, address = min(found, key=lambda entry: entry[0] != socket.AF_INET)
        with ExitStack() as on_failure:
            listener = on_failure.enter_context(socket.socket(family, kind, protocol))
            # On Windows, SO_REUSEADDR would let a second server take a port that is in use.
            option = getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR)
            listener.setsockopt(socket.SOL_SOCKET, option, 1)
            listener.bind(address)
            on_failure.pop_all()
    except (OSError, UnicodeError) as error:
        raise _cannot_listen(host, port, error) from None
    return listener


def _listen(listener: socket.socket, backlog: int) -> None:
    """Two servers that start together can both bind a port. The later one is refused here."""
    host, port = listener.getsockname()[:2]
    try:
        listener.listen(backlog)
    except OSError as error:
        raise _cannot_listen(host, port, error) from None


def _cannot_listen(host: str, port: int, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or "not a host name"
    return InputError(f"Cannot listen on {host} port {port}: {cause}. Check --host and --port.")


def _require_a_key() -> None:
    with Store() as store:
        if all(key.revoked_at for key in store.keys.all()):
            raise InputError(
                "Off loopback or behind a proxy, the server needs keys. "
                "Make one with `callcode keys create NAME --role admin`."
            )


def _check_tls(certificate: Path | None, key: Path | None) -> None:
    if key and not certificate:
        raise InputError("--tls-key needs --tls-cert.")
    try:
        if certificate:
            ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key, password="")
    except OSError:
        raise InputError(
            "--tls-cert and --tls-key must be a PEM certificate and its unencrypted key."
        ) from None


def run(host: str, port: int, allowed: Sequence[str], certificate: Path | None, key: Path | None) -> None:
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%Y-%m-%d %H:%M:%S")
    log.setLevel(logging.INFO)
    _check_tls(certificate, key)
    if any("/" in name or "*" in name or not host_name(name) for name in allowed):
        raise InputError("--allow-host takes a host name, such as callcode.example.org.")
    with _bound(host, port) as listener:
        address, port = listener.getsockname()[:2]
        exposed = not is_loopback(address)
        if exposed or allowed:
            _require_a_key()
        if exposed and not certificate:
            log.warning("Without --tls-cert, keys and narratives cross the network unencrypted.")
        app = create_app(None if exposed and not allowed else set(map(host_name, allowed)))
        if exposed or allowed:
            app.state.services.keyring.require()
        app.openapi()  # built now, because on first request it would stall suggestions
        config = uvicorn.Config(
            app,
            ssl_certfile=certificate,
            ssl_keyfile=key,
            ws="none",
            log_config=None,
            access_log=False,  # a path or a query could hold anything
            server_header=False,
            timeout_keep_alive=75,
            timeout_graceful_shutdown=10,
        )
        threadpool_limits(1)
        sys.setswitchinterval(_SWITCH_SECONDS)
        gc.freeze()  # or each full collection would walk every library's objects, and stall requests
        _listen(listener, config.backlog)
        shown = f"[{address}]" if ":" in address else address
        log.info("Listening on %s://%s:%d", "https" if certificate else "http", shown, port)
        uvicorn.Server(config).run([listener])
