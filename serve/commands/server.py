"""`callcode serve`, `keys` and `audit`."""

from dataclasses import asdict
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from callcode.rules.errors import InputError
from callcode.serve.commands import operator, shared

if TYPE_CHECKING:
    from callcode.training.store.keys import Role
    from callcode.training.store.store import Store

keys = typer.Typer(help="Create, list, limit and revoke the server's keys.", no_args_is_help=True)
_KeyName = Annotated[str, typer.Argument(help="The person or the system that holds the key.")]
_KeyAgencies = Annotated[
    list[str] | None, typer.Option("--agency", help="Limit the key to this agency. May be repeated.")
]


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on. Off loopback, keys are needed.")] = (
        "127.0.0.1"
    ),
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free port.")] = 8000,
    allow_host: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A host name to answer to, such as a proxy's. May be repeated."),
    ] = None,
    tls_cert: Annotated[Path | None, typer.Option(help="A PEM certificate chain, to serve HTTPS.")] = None,
    tls_key: Annotated[Path | None, typer.Option(help="The certificate's PEM key.")] = None,
) -> None:
    """Serve the HTTP API and the web page."""
    from callcode.serve.http.server import run

    run(host, port, allow_host or (), tls_cert, tls_key)


@keys.command("create")
def create_key(
    name: _KeyName,
    role: Annotated[str, typer.Option(help="call_taker, reviewer or admin.")] = "call_taker",
    agency: _KeyAgencies = None,
) -> None:
    """Print a new key. From then on, every server on this database requires keys."""
    from callcode.serve.http.services.keyring import remember_keys_exist
    from callcode.training.store.store import Store

    with Store() as store, operator.audited(store, "create_key", None) as entry:
        entry["target"] = f"{name} ({', '.join([role, *(agency or ())])})"
        print(store.keys.create(name, cast("Role", role), _known(agency, store)))
        remember_keys_exist()
    shared.note("Keep this key: it cannot be shown again. Send it as `Authorization: Bearer KEY`.")


@keys.command("list")
def list_keys(as_json: shared.JsonOption = False) -> None:
    """List the keys, revoked ones too."""
    from callcode.training.store.store import Store

    with Store() as store:
        found = store.keys.all()
    if as_json:
        shared.print_json([asdict(key) for key in found])
        return
    rows = ((k.name, k.role, ", ".join(k.agencies or ["all"]), k.created_at, k.revoked_at) for k in found)
    operator.print_stored(("Name", "Role", "Agencies", "Created", "Revoked"), rows)


@keys.command("limit")
def limit_key(
    name: _KeyName,
    agency: _KeyAgencies = None,
    every_agency: Annotated[bool, typer.Option("--all", help="Lift the limit.")] = False,
) -> None:
    """Change which agencies a key is for. Running servers follow within seconds."""
    from callcode.training.store.store import Store

    if bool(agency) == every_agency:
        raise InputError("Give either --agency or --all.")
    with Store() as store, operator.audited(store, "limit_key", None) as entry:
        entry["target"] = f"{name} ({', '.join(agency or ['all'])})"
        store.keys.limit(name, _known(agency, store))
    shared.note(f"The key is now for {', '.join(agency or ['every agency'])}.")


def _known(agencies: list[str] | None, store: "Store") -> list[str]:
    from callcode.training.agencies import require_agency

    for agency in agencies or ():
        require_agency(agency, store)
    return agencies or []


@keys.command("revoke")
def revoke_key(name: _KeyName) -> None:
    """Revoke a key. Running servers refuse it within seconds."""
    from callcode.training.store.store import Store

    with Store() as store, operator.audited(store, "revoke_key", None) as entry:
        entry["target"] = name
        store.keys.revoke(name)
        last = all(key.revoked_at for key in store.keys.all())
    shared.note(
        "Revoked. No key is left, so servers refuse everyone until one is made." if last else "Revoked."
    )


def audit(
    agency: Annotated[str | None, typer.Option(help="Only this agency's entries.")] = None,
    since: Annotated[datetime | None, typer.Option(help="Only entries from this local time on.")] = None,
    limit: Annotated[int, typer.Option(min=1, help="The most entries to show.")] = 100,
    as_json: shared.JsonOption = False,
) -> None:
    """Show who read stored calls, corrected, retrained, rolled back or was refused. Newest first."""
    from callcode.training.store.store import Store

    with Store() as store:
        entries = store.audit.recent(agency=agency, since=since and since.astimezone(), limit=limit)
    if as_json:
        shared.print_json([asdict(entry) for entry in entries])
        return
    rows = ((one.time, one.who, one.action, one.agency, one.target, one.outcome) for one in entries)
    operator.print_stored(("Time", "Who", "Action", "Agency", "Target", "Outcome"), rows)
