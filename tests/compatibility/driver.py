"""Runs steps against callcode's public surface and returns the answers as JSON-ready values.

The same code records a release and replays the recording, so it imports nothing internal.
A step is a dict with one of these keys:

- `command`: the arguments of `callcode`, with an optional `stdin` text and `out`, a file to read afterwards.
- `request`: "METHOD /path", with an optional `json` body or `upload` file, and `key`, the name of a key.
"""

import csv
import http.client
import io
import json
import re
import shlex
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from datetime import datetime
from importlib.metadata import entry_points
from pathlib import Path
from unittest import mock

PROXY_HOST = "callcode.test"
# The first start builds the starter model, perhaps on a busy machine.
_PATIENCE_SECONDS = 600


def run_command(arguments, stdin=""):
    """Exit code, output and errors of the `callcode` entry point, run in this process to save start-up."""
    main = entry_points(group="console_scripts")["callcode"].load()
    out, errors = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    given = io.TextIOWrapper(io.BytesIO(stdin.encode()), "utf-8")
    code = 0
    with (
        mock.patch.multiple(sys, argv=["callcode", *arguments], stdin=given, excepthook=sys.excepthook),
        mock.patch.dict("os.environ", COLUMNS="200"),
        redirect_stdout(out),
        redirect_stderr(errors),
    ):
        try:
            main()
        except SystemExit as stop:
            code = stop.code or 0
    return code, out.buffer.getvalue().decode(), errors.buffer.getvalue().decode()


def help_text(command):
    code, text, errors = run_command([*command.split(), "--help"])
    assert code == 0, errors
    return re.sub(r"\x1b\[[\d;]*m", "", text)


def flags(command):
    """The options that a command's help lists. One that a description merely mentions does not count."""
    listed = re.findall(r"^[│| *]*((?:--?[\w-]+[ ,/]+)+)", help_text(command), re.MULTILINE)
    return sorted(set(re.findall(r"--[\w-]+", " ".join(listed))))


def _read_output(path):
    text = path.read_text(encoding="utf-8-sig")
    if path.suffix == ".jsonl":
        return [json.loads(line) for line in text.splitlines()]
    if path.suffix == ".csv":
        return list(csv.DictReader(io.StringIO(text)))
    return {"is_html": text.lstrip().lower().startswith("<!doctype html")}


def _command(step):
    arguments = shlex.split(step["command"])
    code, out, errors = run_command(arguments, step.get("stdin", ""))
    answer = {"exit": code}
    if code:
        return answer | {"message": errors}
    if "--json" in arguments:
        answer["body"] = json.loads(out)
    elif "out" in step:
        answer["body"] = _read_output(Path(step["out"]))
    elif "prints" in step:
        answer["prints"] = {word: word in out for word in step["prints"]}
    return answer


class Server:
    """A client of one `callcode serve`. `keys` maps a key's name to its secret."""

    def __init__(self, port, keys):
        self._port, self._keys = port, keys

    def send(self, step):
        method, path = step["request"].split()
        headers, body = dict(step.get("headers", {})), None
        if key := step.get("key", "Supervisor"):
            headers["Authorization"] = f"Bearer {self._keys[key]}"
        if "json" in step:
            headers.setdefault("Content-Type", "application/json")
            body = json.dumps(step["json"]).encode()
        elif "upload" in step:
            headers["Content-Type"] = "application/octet-stream"
            body = Path(step["upload"]).read_bytes()
        connection = http.client.HTTPConnection("127.0.0.1", self._port, timeout=_PATIENCE_SECONDS)
        try:
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            text = response.read().decode()
        finally:
            connection.close()
        answer = {"status": response.status, "media_type": response.headers.get_content_type()}
        if answer["media_type"].endswith("json"):
            answer["body"] = json.loads(text)
        elif "prints" in step:
            answer["prints"] = {word: word in text for word in step["prints"]}
        if response.status == 202:
            answer["finished"] = self._finished(answer["body"]["id"])
        return answer

    def _finished(self, job):
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while (found := self.send({"request": f"GET /v1/jobs/{job}"})["body"])["state"] == "running":
            assert time.monotonic() < deadline, f"Job {job} did not end."
            time.sleep(0.1)
        return found


@contextmanager
def serving(executable, keys):
    """Runs `callcode serve` on a free loopback port, on the CALLCODE_HOME of the environment."""
    arguments = [executable, "serve", "--host", "127.0.0.1", "--port", "0", "--allow-host", PROXY_HOST]
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "log")
        with log.open("wb") as file, subprocess.Popen(arguments, stdout=file, stderr=file) as process:
            try:
                deadline = time.monotonic() + _PATIENCE_SECONDS
                while not (address := re.search(rb"//127\.0\.0\.1:(\d+)\D", log.read_bytes())):
                    assert process.poll() is None and time.monotonic() < deadline, log.read_text("utf-8")
                    time.sleep(0.1)
                yield Server(int(address[1]), keys)
            finally:
                process.terminate()
                with suppress(subprocess.TimeoutExpired):
                    process.wait(20)
                process.kill()


def perform(step, server):
    return _command(step) if "command" in step else server.send(step)


def plain_reading(narrative, received_at):
    """The released fields of `read`'s result."""
    from callcode.rules.reading import read

    reading = read(narrative=narrative, received_at=received_at and datetime.fromisoformat(received_at))
    facts = {
        name: {field: getattr(fact, field) for field in ("value", "low", "high", "binds")}
        | {"evidence": [{"start": span.start, "end": span.end, "text": span.text} for span in fact.evidence]}
        for name, fact in reading.facts.items()
    }
    return {"words": reading.words, "cues": reading.cues, "signs": list(reading.signs), "facts": facts}


def http_fields(openapi):
    """Each route's parameters, request fields and response fields, keyed by their place.

    Schema names are resolved away, because a client does not see them.
    """
    fields = {}

    def variants(schema):
        if "$ref" in schema:
            return variants(openapi["components"]["schemas"][schema["$ref"].rpartition("/")[2]])
        choices = schema.get("anyOf") or schema.get("oneOf")
        return [variant for choice in choices for variant in variants(choice)] if choices else [schema]

    def add(place, schema, required):
        found = variants(schema)
        fields[place] = {"types": sorted({one.get("type", "any") for one in found}), "required": required}
        values = [
            value for one in found for value in one.get("enum", [one["const"]] if "const" in one else [])
        ]
        if values:
            fields[place]["values"] = sorted(values)
        for one in found:
            for name, inner in one.get("properties", {}).items():
                add(f"{place}.{name}", inner, name in one.get("required", ()))
            for name, mark in (("items", "[]"), ("additionalProperties", "*")):
                if isinstance(one.get(name), dict):
                    add(f"{place}.{mark}", one[name], False)

    for path, operations in openapi["paths"].items():
        for method, operation in operations.items():
            route = f"{method.upper()} {path}"
            fields[f"{route} request"] = {"types": [], "required": False}
            for parameter in operation.get("parameters", ()):
                place = f"{route} request.{parameter['in']}:{parameter['name']}"
                add(place, parameter["schema"], parameter.get("required", False))
            body = operation.get("requestBody", {})
            if content := body.get("content", {}).get("application/json"):
                add(f"{route} request.body", content["schema"], body.get("required", False))
            for status, response in operation["responses"].items():
                if status.startswith("2") and (
                    content := response.get("content", {}).get("application/json")
                ):
                    add(f"{route} response:{status}", content["schema"], False)
    return fields
