"""The supervisor's routes: the models, retraining, rolling back, and the progress of jobs."""

from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Any

from fastapi import Path
from pydantic import BaseModel, Field

from callcode.rules.errors import ModelError, ProfileError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.routes.fields import AgencyName, AgencyRequest
from callcode.serve.http.routing import Caller, router_for
from callcode.training import agencies
from callcode.training.store.jobs import Job
from callcode.training.store.models import STARTER, ModelRecord, Status

router, jobs_router = router_for("admin"), router_for("reviewer")


class ModelVersion(BaseModel):
    version: str
    status: Status
    created_at: datetime
    verdict: str
    replaces: str | None
    can_roll_back_to: bool
    figures: dict[str, float] | None = Field(
        description="On calls it was not fitted on: the shares top1, top3 and calibration_error, "
        "and the counts urgent_missed, urgent and calls."
    )
    trained_on: dict[str, Any] | None


@dataclass
class Acceptance:
    """Of the stored calls with a suggestion, how many were entered with the suggested code."""

    suggested: int
    accepted: int
    rate: float | None


class ModelReport(BaseModel):
    agency: str
    current: ModelVersion | None = Field(description="Null while the starter model is current.")
    serving: str | None = Field(description="The version that this server answers with.")
    problem: str | None = Field(description="Why that is not the current model and profile.")
    versions: list[ModelVersion] = Field(description="Newest first.")
    acceptance: Acceptance
    corrections_waiting: int
    retrain: Job | None = Field(description="The latest retrain job.")


class RollbackRequest(AgencyRequest):
    to: str | None = Field(
        None, pattern=r"^[a-z0-9-]{1,40}$", description=f"A version, or {STARTER}. By default, one step back."
    )


def _version(record: ModelRecord) -> ModelVersion:
    return ModelVersion(
        version=record.version,
        status=record.status,
        created_at=record.created_at,
        verdict=record.verdict,
        replaces=record.replaces,
        can_roll_back_to=record.status == "previous" and record.has_file,
        figures=record.manifest.get("figures"),
        trained_on=record.manifest.get("trained_on"),
    )


@router.get("/v1/models")
def models(caller: Caller, agency: AgencyName = DEFAULT_AGENCY) -> ModelReport:
    """The current model and its figures, earlier versions, the acceptance rate and corrections waiting."""
    store = caller.services.store
    caller.require_agency(agency)
    caller.services.engines.refresh()  # a model promoted a moment ago must not be reported as not serving
    try:
        serving = caller.services.engines.load(agency).version
        problem = caller.services.engines.loaded[agency].problem
    except (ModelError, ProfileError) as error:
        serving, problem = None, str(error)
    versions = [_version(record) for record in store.models.versions(agency)]
    acceptance = store.calls.acceptance(agency)
    return ModelReport(
        agency=agency,
        current=next((version for version in versions if version.status == "current"), None),
        serving=serving,
        problem=problem,
        versions=versions,
        acceptance=Acceptance(acceptance.suggested, acceptance.accepted, acceptance.rate),
        corrections_waiting=store.corrections.waiting(agency),
        retrain=store.jobs.latest("retrain", agency),
    )


@router.post("/v1/retrain", status_code=202)
def start_retrain(request: AgencyRequest, caller: Caller) -> Job:
    """Start a retrain. The job's result is its verdict: promoted, why, version, current and candidate."""
    caller.require_agency(request.agency)
    job = caller.services.jobs.start("retrain", request.agency, "callcode.training.history.retrain:retrain")
    caller.audit_change("retrain", request.agency, f"job {job.id}")
    return job


@router.post("/v1/rollback")
def roll_back(request: RollbackRequest, caller: Caller) -> ModelReport:
    """Make an earlier model current. Other servers follow within seconds."""
    services, agency = caller.services, request.agency
    caller.require_agency(agency)
    target = agencies.roll_back(agency, services.store, request.to) or STARTER
    caller.audit_change("roll_back", agency, target)
    return models(caller, agency)


@jobs_router.get("/v1/jobs/{id}")
def get_job(id: Annotated[int, Path(ge=1, le=2**31 - 1)], caller: Caller) -> Job:
    """A job's progress from 0 to 1, and its result once done. Any server can answer."""
    job = caller.services.store.jobs.get(id)
    caller.require_access(job.agency)
    return job
