"""Review queues: made from stored calls or an upload, and worked one verdict at a time."""

from datetime import datetime
from typing import Annotated, Literal

from fastapi import Path, Query, Request
from pydantic import BaseModel, ConfigDict, Field
from starlette.concurrency import run_in_threadpool

from callcode.rules.errors import InputError
from callcode.rules.profiles.profile import CodeBook
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.routes.codes import spelled_code
from callcode.serve.http.routes.fields import AgencyName, AgencyRequest, Label, MonthText, example
from callcode.serve.http.routing import Caller, router_for
from callcode.serve.http.services.uploads import RAW_BODY, received_file
from callcode.training.exports.options import reading_options
from callcode.training.review.distinct import distinct_records
from callcode.training.review.results import KIND_LABELS
from callcode.training.review.sample import DEFAULT_PERCENT, miscode_rate
from callcode.training.store.correction_writes import Reason
from callcode.training.store.jobs import Job
from callcode.training.store.reviews import ReviewItem, ReviewRun, State

UPLOAD_LIMIT = 50 * 2**20
MAX_PAGE = 200
LONGEST_COMMENT = 2000
_WORK = "callcode.training.review.saving"
Number = Annotated[int, Path(ge=1, le=2**31 - 1)]

router, upload_router = router_for("reviewer"), router_for("reviewer", body_limit=UPLOAD_LIMIT, at_once=2)


class Reviews(BaseModel):
    reviews: list[ReviewRun] = Field(description="Newest first.")
    miscode_rate: str | None = Field(
        description="A sentence on all the sampled calls reviewed so far: the rate, or why there is none yet."
    )


class StoredReviewRequest(AgencyRequest):
    month: MonthText | None = Field(None, description="By default, the latest calls.")
    sample_percent: float = Field(DEFAULT_PERCENT, ge=0, le=100, description="Of each month's calls.")


class HeardAt(BaseModel):
    recording: str
    start_seconds: float
    end_seconds: float
    channel: int


class Span(BaseModel):
    start: int
    end: int
    text: str
    fact: str | None
    heard: HeardAt | None = Field(
        None, description="For a fact that is only in a recording. Its span is empty."
    )


class Item(BaseModel):
    rank: int
    id: str
    narrative: str | None = Field(description="Null once purged.")
    received_at: datetime | None
    stored_at: datetime
    call_taker: str | None
    code: str | None
    title: str | None
    priority: str | None = Field(description="As entered, or else the code's own.")
    suggested_code: str | None
    suggested_title: str | None
    suggested_priority: str | None
    kinds: dict[str, str] = Field(description="Each kind of finding that the call has, with its label.")
    reason: str
    evidence: list[Span]
    selected_by: str
    state: State
    verdict: str | None = Field(description="miscoded, confirmed or changed_on_scene.")
    final_code: str | None
    final_priority: str | None
    comment: str | None
    reviewer: str | None
    current_code: str | None = Field(description="The call's final code now, which may be from elsewhere.")


class Items(BaseModel):
    total: int
    items: list[Item]


class VerdictRequest(BaseModel):
    model_config = ConfigDict(extra="forbid", **example(verdict="miscoded", final_code="415W"))

    verdict: Reason | Literal["skip", "undo"]
    final_code: Label | None = Field(None, description="Needed for miscoded and changed_on_scene.")
    final_priority: Label | None = Field(None, description="The right priority, if not the final code's own.")
    comment: str | None = Field(None, max_length=LONGEST_COMMENT, description="Coaching for the call taker.")
    who: Label | None = Field(None, description="With keys, the key's name is recorded instead.")


def _item(item: ReviewItem, book: CodeBook) -> Item:
    call, correction = item.call, item.correction
    entered, suggested = (book.find(code or "") for code in (call.code, item.suggested_code))
    kinds = item.selected_by.split("+") if item.kinds is None else item.kinds
    return Item(
        rank=item.rank,
        id=call.id,
        narrative=call.narrative,
        received_at=call.received_at,
        stored_at=call.stored_at,
        priority=call.priority or (entered.priority if entered else None),
        suggested_priority=item.suggested_priority,
        kinds={kind: KIND_LABELS.get(kind, kind) for kind in kinds},
        call_taker=call.call_taker,
        code=call.code,
        title=entered.title if entered else None,
        suggested_code=item.suggested_code,
        suggested_title=suggested.title if suggested else None,
        reason=item.reason,
        evidence=item.evidence or [],
        selected_by=item.selected_by,
        state=item.state,
        verdict=correction.reason if correction else None,
        final_code=correction.final_code if correction else None,
        final_priority=correction.final_priority if correction else None,
        comment=correction.comment if correction else None,
        current_code=call.final_code,
        reviewer=correction.who if correction else None,
    )


@router.get("/v1/reviews")
def list_reviews(caller: Caller, agency: AgencyName = DEFAULT_AGENCY) -> Reviews:
    """The agency's review queues."""
    caller.require_agency(agency)
    store = caller.services.store
    rate = miscode_rate([call.final for call in distinct_records(store.qa_records.sampled(agency))])
    return Reviews(
        reviews=store.reviews.runs(agency), miscode_rate=rate.sentence() if rate.reviewed else None
    )


@router.post("/v1/reviews", status_code=202)
def review_stored_calls(request: StoredReviewRequest, caller: Caller) -> Job:
    """Queue the suspect stored calls and a random sample. The job's result has `review` and `notes`."""
    caller.require_agency(request.agency)
    job = caller.services.jobs.start(
        "review",
        request.agency,
        f"{_WORK}:review_stored",
        month=request.month,
        sample_percent=request.sample_percent,
    )
    caller.audit_change("review", request.agency, f"job {job.id}")
    return job


@upload_router.post("/v1/reviews/upload", status_code=202, openapi_extra=RAW_BODY)
async def review_upload(
    request: Request,
    caller: Caller,
    agency: AgencyName = DEFAULT_AGENCY,
    name: Label = "upload",
    column: Annotated[
        list[Label] | None, Query(max_length=50, description="ROLE=HEADER, once for each column.")
    ] = None,
    encoding: Label | None = None,
    day_first: bool | None = None,
    sheet: Label | None = None,
    header_row: Annotated[int | None, Query(ge=0, le=5000, description="0 for a file with none.")] = None,
    sample_percent: Annotated[
        float, Query(ge=0, le=100, description="Of each month's calls.")
    ] = DEFAULT_PERCENT,
) -> Job:
    """Store an export's calls and queue them. The body is the file itself, up to 50 MiB unzipped."""
    await run_in_threadpool(caller.require_agency, agency)
    name = "".join(filter(str.isprintable, name))
    options = reading_options(column, encoding, day_first, sheet, header_row)
    async with received_file(request, name) as file:
        start = caller.services.jobs.start
        job = await run_in_threadpool(
            start,
            "review",
            agency,
            f"{_WORK}:review_upload",
            file,
            name=name,
            who=caller.name(),
            options=options,
            max_bytes=UPLOAD_LIMIT,
            sample_percent=sample_percent,
        )
    await run_in_threadpool(caller.audit_change, "upload", agency, f"job {job.id}")
    return job


@router.get("/v1/reviews/{id}/items")
def list_items(id: Number, caller: Caller, offset: Annotated[int, Query(ge=0, le=10**9)] = 0) -> Items:
    """A queue in rank order, 200 calls at a time."""
    reviews = caller.services.store.reviews
    run = reviews.get(id)
    caller.require_access(run.agency)
    book = caller.services.engines.load(run.agency).agency.book
    caller.audit_reading("read_calls", run.agency, f"review {id} from {offset}")
    items = [_item(item, book) for item in reviews.items(id, limit=MAX_PAGE, offset=offset)]
    return Items(total=run.open + run.skipped + run.decided, items=items)


@router.post("/v1/reviews/{id}/items/{rank}")
def give_verdict(id: Number, rank: Number, sent: VerdictRequest, caller: Caller) -> Item:
    """A verdict is stored as a correction, in place of any earlier one. Undo retracts it."""
    reviews, who = caller.services.store.reviews, caller.name(sent.who)
    agency = reviews.get(id).agency
    caller.require_access(agency)
    engine = caller.services.engines.load(agency)
    book = engine.agency.book
    if sent.verdict in ("skip", "undo") and (sent.comment or sent.final_priority):
        raise InputError(
            f"A comment or a priority goes with a verdict, and would be lost with {sent.verdict}."
        )
    if sent.final_priority and book.priorities and sent.final_priority not in book.priorities:
        raise InputError(f"final_priority must be one of: {', '.join(book.priorities)}.")
    if sent.verdict == "skip":
        item = reviews.skip(id, rank, who=who)
    elif sent.verdict == "undo":
        item = reviews.undo(id, rank, who=who)
    else:
        entered = reviews.entered_code(id, rank)
        typed = entered if sent.verdict == "confirmed" else sent.final_code
        if not typed:
            raise InputError(f"The verdict {sent.verdict} needs a code.")
        code = spelled_code(engine, typed, "The code")
        reason = "confirmed" if code == entered else sent.verdict
        item = reviews.decide(
            id, rank, code, who=who, reason=reason, final_priority=sent.final_priority, comment=sent.comment
        )
    caller.audit_change(f"review_{sent.verdict}", agency, item.call.id, sent.who)
    return _item(item, book)
