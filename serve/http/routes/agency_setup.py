"""Setting up an agency: its profile from a code list, changes to that, and training on its history."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import Query, Request, Response
from pydantic import BaseModel, ConfigDict, Field
from starlette.concurrency import run_in_threadpool

from callcode.rules.errors import InputError, ProfileError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.routes.fields import AgencyName, AgencyRequest, Label, example
from callcode.serve.http.routes.reviews import UPLOAD_LIMIT
from callcode.serve.http.routing import Caller, Visit, router_for
from callcode.serve.http.services.uploads import RAW_BODY, received_file
from callcode.training.agencies import check_agency_name
from callcode.training.agency_setup import uploaded
from callcode.training.agency_setup.assumptions import marked_checked, with_scale
from callcode.training.agency_setup.create import MAX_TITLE, check_may_create
from callcode.training.agency_setup.matches import OwnProfile, change_match
from callcode.training.agency_setup.overview import Overview, overview
from callcode.training.agency_setup.profile_files import own_profile_names
from callcode.training.agency_setup.sharing import change_profile
from callcode.training.agency_setup.uploaded import FileReading, Upload
from callcode.training.exports.options import reading_options
from callcode.training.store.jobs import Job
from callcode.training.wording import without_command_line

# Files are read in the server's own process, so one at a time.
router, upload_router = router_for("admin"), router_for("admin", body_limit=UPLOAD_LIMIT, at_once=1)
_DRY_RUN: dict[int | str, dict[str, Any]] = {
    200: {"model": FileReading, "description": "With `dry_run`: how the file reads."},
    202: {"model": Job, "description": "The job has started."},
}


@dataclass
class ProfileReport:
    """`profile` is null for a built-in agency, for one with only a model, and while its file is broken."""

    agency: str
    profile: Overview | None
    problems: list[str]
    training: Job | None


class MatchChange(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    nature: Label
    code: Label
    instead_of: Label | None = Field(
        None, description="Move only the calls that go to this code. The same as `code` confirms the match."
    )


class ScaleChange(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    order: list[Label] = Field(max_length=100, description="Every priority, the most urgent first.")
    urgent: int = Field(description="How many of the first are urgent.")


class ProfileChange(AgencyRequest):
    """One of `match`, `priorities` and `checked`."""

    model_config = example(agency="mytown", match={"nature": "gambling", "code": "307"})

    match: MatchChange | None = None
    priorities: ScaleChange | None = None
    checked: Literal[True] | None = Field(None, description="It is no longer a draft.")


class FileQuery(BaseModel):
    # A misspelt `dry_run` must not store the file.
    model_config = ConfigDict(extra="forbid")

    agency: AgencyName
    name: Label = Field("upload", description="The file's name.")
    dry_run: bool = Field(False, description="Only say how the file reads.")
    column: list[Label] = Field([], max_length=50, description="ROLE=HEADER, once for each column.")
    encoding: Label | None = None
    sheet: Label | None = None
    header_row: int | None = Field(None, ge=0, le=5000, description="0 for a file with none.")

    def upload(self, path: Path, day_first: bool | None = None) -> Upload:
        options = reading_options(self.column, self.encoding, day_first, self.sheet, self.header_row)
        return Upload(path, "".join(filter(str.isprintable, self.name)), options, UPLOAD_LIMIT)


class CodeListQuery(FileQuery):
    title: str | None = Field(None, max_length=MAX_TITLE, description="The agency's full name.")
    timezone: Label | None = Field(None, description="Such as America/Chicago. By default, the server's.")
    replace: bool = Field(False, description="Replace an edited or built-in profile. A copy is kept.")


class HistoryQuery(FileQuery):
    day_first: bool | None = None


@router.get("/v1/profile")
def get_profile(caller: Caller, agency: AgencyName = DEFAULT_AGENCY) -> ProfileReport:
    """What an agency's own profile assumes, its codes and matches, and the latest training job."""
    store, unshared = caller.services.store, caller.services.profiles.share().get(agency)
    caller.require_agency(agency)
    profile, problems = None, [unshared] if unshared else []
    try:
        profile = overview(OwnProfile(agency)) if agency in own_profile_names() else None
    except ProfileError as error:
        problems = problems or [str(error)]
    for latest in store.profiles.versions(agency)[:1]:
        if latest.set_aside:
            problems.append(
                f"An edit of {latest.who} clashed with a change made elsewhere, and is not in use. It is "
                "kept there, in the folder profiles/replaced."
            )
    problems = [without_command_line(problem) for problem in problems]
    return ProfileReport(agency, profile, problems, store.jobs.latest("train", agency))


@router.patch("/v1/profile")
def edit_profile(request: ProfileChange, caller: Caller) -> ProfileReport:
    """Change or confirm a match, reorder the priorities, or mark the profile as checked."""
    agency, match, scale = request.agency, request.match, request.priorities
    store, who = caller.services.store, caller.name()
    if sum(map(bool, (match, scale, request.checked))) != 1:
        raise InputError("Give one of match, priorities and checked.")
    caller.require_agency(agency)
    if match:
        change_match(agency, match.nature, match.code, match.instead_of, store=store, who=who)
        target = f"{match.nature}: {match.instead_of or 'all'} to {match.code}"
    elif scale:
        change_profile(agency, store, who, lambda: with_scale(OwnProfile(agency), scale.order, scale.urgent))
        target = f"priorities {', '.join(scale.order)}; {scale.urgent} urgent"
    else:
        change_profile(agency, store, who, lambda: marked_checked(OwnProfile(agency)))
        target = "checked"
    caller.audit_change("edit_profile", agency, target)
    caller.services.engines.refresh()  # the narrative tried next must meet the change
    return get_profile(caller, agency)


def _create(query: CodeListQuery, caller: Visit, file: Path) -> Job | FileReading:
    if query.dry_run:
        return uploaded.preview_codes(query.upload(file))
    caller.services.profiles.share()
    check_may_create(query.agency, replace=query.replace)
    job = caller.services.jobs.start(
        "create",
        query.agency,
        f"{uploaded.__name__}:create_from_codes",
        entries=[asdict(entry) for entry in uploaded.read_codes(query.upload(file)).entries],
        who=caller.name(),
        **query.model_dump(include={"title", "timezone", "replace"}),
    )
    caller.audit_change("create_agency", query.agency, f"job {job.id}{', replacing' * query.replace}")
    return job


def _train(query: HistoryQuery, caller: Visit, file: Path) -> Job | FileReading:
    check_agency_name(query.agency)
    caller.services.profiles.share()
    upload = query.upload(file, query.day_first)
    if query.dry_run:
        return uploaded.preview_history(query.agency, caller.services.store, upload)
    job = caller.services.jobs.start(
        "train",
        query.agency,
        f"{uploaded.__name__}:train_on_history",
        file,
        name=upload.name,
        who=caller.name(),
        options=upload.options,
        max_bytes=upload.max_bytes,
    )
    caller.audit_change("train", query.agency, f"job {job.id}")
    return job


@upload_router.post("/v1/profile", response_model=None, responses=_DRY_RUN, openapi_extra=RAW_BODY)
async def create_profile(
    query: Annotated[CodeListQuery, Query()], request: Request, caller: Caller, response: Response
) -> Job | FileReading:
    """Draft a profile. The body is the code list or an export of calls, up to 50 MiB and 2,000 codes."""
    response.status_code = 200 if query.dry_run else 202
    async with received_file(request, query.name) as file:
        return await run_in_threadpool(_create, query, caller, file)


@upload_router.post("/v1/history", response_model=None, responses=_DRY_RUN, openapi_extra=RAW_BODY)
async def train_on_history(
    query: Annotated[HistoryQuery, Query()], request: Request, caller: Caller, response: Response
) -> Job | FileReading:
    """Store past calls and train on them. The body is the export, up to 50 MiB. A new name adds an agency."""
    response.status_code = 200 if query.dry_run else 202
    async with received_file(request, query.name) as file:
        return await run_in_threadpool(_train, query, caller, file)
