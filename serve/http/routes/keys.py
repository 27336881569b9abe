"""A supervisor lists, makes and revokes keys. No request here can leave an agency without a supervisor."""

from dataclasses import dataclass

from pydantic import BaseModel, ConfigDict, Field

from callcode.rules.errors import InputError, NotFoundError
from callcode.serve.http.routes.fields import AgencyName, Label, example
from callcode.serve.http.routing import Caller, router_for
from callcode.training.store.errors import ConflictError, ForbiddenError
from callcode.training.store.keys import Key, Role

router = router_for("admin")


@dataclass
class KeyList:
    keys: list[Key]


class KeyName(BaseModel):
    model_config = ConfigDict(extra="forbid", **example(name="Desk 4"))

    name: Label


class KeyRequest(KeyName):
    model_config = example(name="Desk 4", role="call_taker")

    role: Role = "call_taker"
    agencies: list[AgencyName] = Field([], max_length=100, description="With none, the key is for all.")


class NewKey(BaseModel):
    name: str
    secret: str = Field(description="Given this once. Only its hash is stored.")


@router.get("/v1/keys")
def list_keys(caller: Caller) -> KeyList:
    """Keys without their secrets, revoked ones too. A limited key sees those within its own agencies."""
    own = caller.key
    return KeyList(
        [key for key in caller.services.store.keys.all() if not own or own.covers_all(key.agencies)]
    )


@router.post("/v1/keys", status_code=201)
def create_key(sent: KeyRequest, caller: Caller) -> NewKey:
    """Make a key. The first one closes the server to those without, so it must be an unlimited admin's."""
    if caller.key is None and (sent.role != "admin" or sent.agencies):
        raise InputError(
            "The first key must be a supervisor's (admin) for every agency: once it exists, no one gets in "
            "without a key."
        )
    if caller.key and not caller.key.covers_all(sent.agencies):
        caller.audit_change("create_key", None, sent.name, outcome="refused")
        raise ForbiddenError(f"This key can make keys only for: {', '.join(caller.key.agencies or ())}.")
    for agency in sent.agencies:
        caller.require_agency(agency)
    name = sent.name.strip()
    try:
        secret = caller.services.store.keys.create(name, sent.role, sent.agencies)
    except ConflictError:  # the store's message quotes the name
        raise ConflictError("A key in use has this name. Revoke it or choose another name.") from None
    caller.services.keyring.require()
    caller.audit_change("create_key", None, f"{name} ({', '.join([sent.role, *sent.agencies])})")
    return NewKey(name=name, secret=secret)


@router.post("/v1/keys/revoke")
def revoke_key(sent: KeyName, caller: Caller) -> KeyList:
    """Revoke any key but the caller's own. This server refuses it at once, and others within seconds."""
    if caller.key is None:
        raise NotFoundError("This server has no keys.")
    caller.services.store.keys.revoke_as(caller.key, sent.name)
    caller.audit_change("revoke_key", None, sent.name)
    caller.services.keyring.refresh()
    return list_keys(caller)
