"""Corrections: recording one, listing them, and retracting or confirming a batch."""

from dataclasses import dataclass
from datetime import datetime
from typing import Annotated

from fastapi import Query, Response
from pydantic import BaseModel, Field

from callcode.serve.http.routes.calls import MAX_PAGE, documented_repeat, unknown_call_refused
from callcode.serve.http.routes.codes import spelled_code
from callcode.serve.http.routes.fields import AgencyRequest, CallId, Label, ReceivedAt, example
from callcode.serve.http.routing import Caller, router_for
from callcode.training.store.correction_writes import Reason
from callcode.training.store.corrections import MAX_IDS, Correction, Selection, require_condition
from callcode.training.wording import counted

router, admin_router = router_for("reviewer"), router_for("admin")
Serial = Annotated[int, Field(ge=1, le=2**63 - 1)]


class CorrectionRequest(AgencyRequest):
    model_config = example(call_id="26-0101", final_code="245P", reason="changed_on_scene", who="Desk 4")

    call_id: CallId
    received_at: ReceivedAt = Field(None, description="The call's own time. Give it if ids are ever reused.")
    final_code: Label
    reason: Reason | None = Field(None, description="By default, worked out from the codes and disposition.")
    who: Label | None = Field(None, description="With keys, the key's name is recorded instead.")
    disposition: Label | None = None


class SelectionRequest(AgencyRequest):
    """The corrections that meet every condition given. A time with no zone is in UTC."""

    model_config = example(who="Desk 4", since="2026-03-02T00:00:00Z")

    ids: list[Serial] = Field([], max_length=MAX_IDS)
    import_id: Serial | None = None
    review: Serial | None = None
    who: Label | None = Field(None, description="Who made them.")
    since: datetime | None = None
    until: datetime | None = None
    set_aside: bool = Field(False, description="Only those that wait for a second look.")

    def selection(self) -> Selection:
        return Selection(**self.model_dump(include=SelectionRequest.model_fields.keys() - {"agency"}))


class PageRequest(SelectionRequest):
    limit: int = Field(50, ge=1, le=MAX_PAGE)
    offset: int = Field(0, ge=0, le=10**9)


class RetractRequest(SelectionRequest):
    dry_run: bool = Field(False, description="Count them and change nothing.")


@dataclass
class CorrectionPage:
    total: int
    corrections: list[Correction]


class Retracted(BaseModel):
    retracted: int


class Confirmed(BaseModel):
    confirmed: int


@router.post("/v1/corrections", status_code=201, responses=documented_repeat(Correction))
def record_correction(sent: CorrectionRequest, caller: Caller, response: Response) -> Correction:
    """Record the right code for a stored call. Sending it twice is harmless."""
    engine = caller.services.engines.load(sent.agency)
    final_code = spelled_code(engine, sent.final_code, "final_code")
    with unknown_call_refused(sent.agency):
        correction, new = caller.services.store.corrections.record(
            sent.agency,
            sent.call_id,
            final_code,
            who=caller.name(sent.who),
            reason=sent.reason,
            disposition=sent.disposition,
            received_at=engine.agency.local_time(sent.received_at),
        )
    if new:
        caller.audit_change("correct", sent.agency, correction.call_id, sent.who)
    else:
        response.status_code = 200
    return correction


@router.get("/v1/corrections")
def list_corrections(asked: Annotated[PageRequest, Query()], caller: Caller) -> CorrectionPage:
    """Corrections that are not retracted, newest first."""
    caller.require_agency(asked.agency)
    corrections = caller.services.store.corrections
    return CorrectionPage(
        *corrections.select(asked.agency, asked.selection(), limit=asked.limit, offset=asked.offset)
    )


@admin_router.post("/v1/corrections/retract")
def retract_corrections(sent: RetractRequest, caller: Caller) -> Retracted:
    """Retract a batch of corrections. For each call, the correction before stands again."""
    caller.require_agency(sent.agency)
    corrections, selection = caller.services.store.corrections, sent.selection()
    if sent.dry_run:
        require_condition(selection)
        return Retracted(retracted=corrections.select(sent.agency, selection, limit=0)[0])
    count = corrections.retract(sent.agency, selection, who=caller.name())
    caller.audit_change("retract", sent.agency, f"{counted(count, 'correction')}: {selection}")
    return Retracted(retracted=count)


@admin_router.post("/v1/corrections/confirm")
def confirm_corrections(sent: SelectionRequest, caller: Caller) -> Confirmed:
    """Return corrections that were set aside to training."""
    caller.require_agency(sent.agency)
    count = caller.services.store.corrections.confirm(sent.agency, sent.selection(), who=caller.name())
    caller.audit_change("confirm", sent.agency, f"{counted(count, 'correction')}: {sent.selection()}")
    return Confirmed(confirmed=count)
