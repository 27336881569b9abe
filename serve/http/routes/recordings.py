"""Recordings: transcribed in a job, for one suggestion or for the next review. The audio is not kept."""

from dataclasses import asdict
from datetime import datetime
from pathlib import Path as FilePath
from typing import Annotated, Any, Literal

import orjson
from fastapi import Path, Query, Request, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from callcode.rules.errors import NotFoundError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.audio.decoding import MAX_BYTES, check_recording
from callcode.serve.audio.speech_models import require_model
from callcode.serve.audio.suggestions import suggest_from_transcript
from callcode.serve.http.routes.fields import AgencyName, ReceivedAt
from callcode.serve.http.routes.suggestion_schema import Evidence, Fact, Suggestion
from callcode.serve.http.routing import Caller, Visit, router_for
from callcode.serve.http.services.uploads import RAW_BODY, received_file
from callcode.training.store.jobs import Job
from callcode.training.store.transcripts import Purpose

_KINDS = {"suggestion": "suggest_audio", "review": "transcribe"}

router = router_for("call_taker")
upload_router = router_for("call_taker", body_limit=MAX_BYTES, at_once=2)
review_router = router_for("reviewer", body_limit=MAX_BYTES, at_once=2)


class TimedText(Evidence):
    """Offsets are in the transcript's text, and times count from the start of the recording."""

    start_seconds: float
    end_seconds: float
    channel: int


class HeardFact(Fact):
    evidence: list[TimedText]  # type: ignore[assignment]
    heard: bool = Field(description="Whether it rests on the machine's transcript alone.")


class ShownTranscript(BaseModel):
    text: str
    seconds: float
    channels: int
    model: str
    translated_from: list[str]
    unclear: bool
    cautions: list[str] = Field(description="Why a person should listen. They are among the advisories too.")
    segments: list[TimedText]


class AudioSuggestion(Suggestion):
    facts: dict[str, HeardFact]  # type: ignore[assignment]
    transcript: ShownTranscript


class AudioJob(BaseModel):
    id: int
    kind: str
    agency: str
    state: Literal["running", "done", "failed"]
    progress: float
    message: str
    result: AudioSuggestion | None = Field(description="Once the state is done.")
    started_at: datetime
    heartbeat_at: datetime


async def _start(
    request: Request, caller: Visit, agency: str, name: str, purpose: Purpose, **kept: Any
) -> Job:
    """What can be refused without transcribing is refused here, and not by a failed job."""

    def start(file: FilePath) -> Job:
        check_recording(file)
        work = "callcode.serve.audio.jobs:transcribe_upload"
        job = caller.services.jobs.start(
            _KINDS[purpose], agency, work, file, name=name, purpose=purpose, **kept
        )
        caller.audit_change("upload_recording", agency, f"job {job.id}")
        return job

    await run_in_threadpool(caller.require_agency, agency)
    await run_in_threadpool(require_model)
    async with received_file(request) as file:
        return await run_in_threadpool(start, file)


@upload_router.post("/v1/suggest/audio", status_code=202, openapi_extra=RAW_BODY)
async def suggest_from_audio(
    request: Request, caller: Caller, agency: AgencyName = DEFAULT_AGENCY, received_at: ReceivedAt = None
) -> Job:
    """Transcribe a recording. The body is the file: WAV, MP3, FLAC, Ogg or M4A, up to 100 MB and 30 minutes.

    Follow the job at `GET /v1/suggest/audio/{id}`.
    """
    local = (await caller.services.engines.get(agency)).agency.local_time(received_at)
    kept = {"received_at": local and local.isoformat(), "sent_by": caller.name()}
    return await _start(request, caller, agency, caller.name(), "suggestion", **kept)


@router.get("/v1/suggest/audio/{id}", response_model=AudioJob)
def get_audio_suggestion(id: Annotated[int, Path(ge=1, le=2**31 - 1)], caller: Caller) -> Response:
    """The job's progress and then, for an hour, its suggestion. A call taker's key gets only its own."""
    store, key = caller.services.store, caller.key
    job = store.jobs.get(id)
    caller.require_access(job.agency)
    anothers = job.result and key and not key.allows("reviewer") and job.result.get("sent_by") != key.name
    if job.kind != _KINDS["suggestion"] or anothers:
        raise NotFoundError(f"Job {id} is not a recording that you sent.")
    suggestion = None
    if job.result:
        transcript = store.transcripts.get(job.result["transcript"])
        caller.audit_reading("read_transcript", job.agency, f"job {id}")
        engine = caller.services.engines.load(job.agency)
        suggestion = suggest_from_transcript(engine, transcript, job.result["received_at"])
    return Response(orjson.dumps({**asdict(job), "result": suggestion}), media_type="application/json")


@review_router.post("/v1/reviews/recordings", status_code=202, openapi_extra=RAW_BODY)
async def add_recording_for_review(
    request: Request,
    caller: Caller,
    name: Annotated[
        str, Query(min_length=1, max_length=255, description="The file's name, which holds its call's id.")
    ],
    agency: AgencyName = DEFAULT_AGENCY,
) -> Job:
    """Transcribe a recording, for a review in the next 7 days to match to its call. The body is the file."""
    return await _start(request, caller, agency, "".join(filter(str.isprintable, name)), "review")
