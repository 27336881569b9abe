"""The web page and the API's documentation: static files that hold no data, so they need no key."""

from pathlib import Path

from fastapi import Response

from callcode.rules.errors import NotFoundError
from callcode.serve.http.routing import router_for

# Spelled out, because some systems' own tables call a script text/plain.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_FILES = {file.name: file for file in (Path(__file__).parents[2] / "web").iterdir() if file.suffix in _TYPES}

router = router_for(None)


@router.get("/static/{name}", include_in_schema=False)
def static_file(name: str) -> Response:
    if name not in _FILES:
        raise NotFoundError("The page has no such file.")
    return Response(_FILES[name].read_bytes(), media_type=_TYPES[_FILES[name].suffix])


@router.get("/", include_in_schema=False)
def desk() -> Response:
    return static_file("index.html")


@router.get("/docs", include_in_schema=False)
def api_docs() -> Response:
    return static_file("docs.html")
