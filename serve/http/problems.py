"""Errors as application/problem+json (RFC 9457). None repeats anything from a request's body."""

import logging
import traceback
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from callcode.rules.errors import CallcodeError, InputError, LimitError, NotFoundError
from callcode.training.store.errors import ConflictError, ForbiddenError
from callcode.training.wording import without_command_line

log = logging.getLogger("callcode")
MEDIA_TYPE = "application/problem+json"
RETRY_SOON = {"Retry-After": "5"}
_STATUSES = (
    (LimitError, 413),
    (InputError, 422),
    (NotFoundError, 404),
    (ConflictError, 409),
    (ForbiddenError, 403),
)
_MOST_LISTED = 5


class Problem(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str = Field(description="The cause and the fix, fit to show to a person.")


def documented(description: str) -> dict[str, Any]:
    return {
        "description": description,
        "content": {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}},
    }


def problem(status: int, detail: str, headers: Mapping[str, str] | None = None) -> Response:
    body = Problem(title=HTTPStatus(status).phrase, status=status, detail=detail)
    return Response(body.model_dump_json(), status, headers, MEDIA_TYPE)


def log_fault(error: BaseException) -> None:
    """The stack without the message, which could quote a narrative."""
    log.error("%s at\n%s", type(error).__name__, "".join(traceback.format_tb(error.__traceback__)))


def _invalid(fault: Mapping[str, Any]) -> str:
    place = list(fault["loc"][1:] or fault["loc"])
    if "answers" in place:  # what follows is a key of the sender's own
        place = place[: place.index("answers") + 1]
    return f"{'.'.join(map(str, place))}: {fault['msg']}."


async def _answer(_: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return problem(error.status_code, error.detail, error.headers)
    if isinstance(error, RequestValidationError):
        return problem(422, " ".join(map(_invalid, error.errors()[:_MOST_LISTED])))
    status = next((status for kind, status in _STATUSES if isinstance(error, kind)), 503)
    # A fault of the server is for its operator to mend, who has a command line.
    message = str(error) if status >= 500 else without_command_line(str(error))
    return problem(status, message, RETRY_SOON if status == 503 else None)


HANDLERS: dict[Any, Any] = dict.fromkeys((HTTPException, RequestValidationError, CallcodeError), _answer)
