"""Reading a request's body: within a limit, within a time, and as strict JSON."""

import asyncio
import codecs
import re
from typing import Any

import orjson
from fastapi import Request
from starlette.exceptions import HTTPException
from starlette.types import Message

_SILENT_SECONDS = 30
_ESCAPES = re.compile(rb"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(\\ud[89a-f][0-9a-f]{2})", re.I)
_SURROGATE = re.compile(rb"\\ud[89a-f]", re.I)


def parse_json(body: bytes) -> Any:
    """NaN, infinities and deep nesting are refused.

    Half an emoji, as a CAD field cut short leaves, must not cost a call its suggestion. It becomes U+FFFD.
    """
    body = body.removeprefix(codecs.BOM_UTF8)
    try:
        return orjson.loads(body)
    except orjson.JSONDecodeError:
        if not _SURROGATE.search(body):
            raise
    return orjson.loads(_ESCAPES.sub(lambda found: rb"\ufffd" if found[1] else found[0], body))


class LimitedRequest(Request):
    def __init__(self, request: Request, limit: int) -> None:
        self._limit, self._received, self._source = limit, 0, request.receive
        super().__init__(request.scope, self._receive_within_limit)
        declared = request.headers.get("content-length", "")
        self._check(int(declared) if declared.isdecimal() else 0)

    def require_json(self) -> None:
        """A page on another site can send a form or plain text unasked, but not this."""
        if self.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
            raise HTTPException(415, "Send JSON, with `Content-Type: application/json`.")

    async def json(self) -> Any:
        try:
            return parse_json(await self.body())
        except orjson.JSONDecodeError as error:
            raise HTTPException(
                400, f"The body is not valid JSON in UTF-8, at character {error.pos}."
            ) from None

    def _check(self, size: int) -> None:
        if size > self._limit:
            raise HTTPException(413, f"The body is over this route's limit of {self._limit:,} bytes.")

    async def _receive_within_limit(self) -> Message:
        try:
            async with asyncio.timeout(_SILENT_SECONDS):
                message = await self._source()
        except TimeoutError:
            raise HTTPException(
                408, f"Nothing more of the body came for {_SILENT_SECONDS} seconds."
            ) from None
        self._received += len(message.get("body", b""))
        self._check(self._received)
        return message
