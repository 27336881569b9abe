"""Suggestion latency over HTTP with 16 clients: alone, and while the server does heavy work.

    python benchmarks/http_load.py [--seconds 5] [--only SCENE ...]

It starts its own server on loopback, with an empty state folder. Each client sends its next narrative, from
the starter corpus, as soon as it has a reply. The clients share the machine with the server. Linux only.
The server's CPU share is near 100% unless something else is taking the machine.
"""

import argparse
import asyncio
import csv
import io
import itertools
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import httpx
import numpy as np

from callcode.model.engine import MAX_NARRATIVE
from callcode.training.starter.build import load_starter, starter_path
from callcode.training.starter.examples import read_corpus

CLIENTS, BATCH_CALLS, HISTORY_CALLS, CORRECTED_CALLS = 16, 200, 500, 50
MOST_SECONDS = 120
# A job has low priority, so it may get nowhere while the clients fill every core.
JOB_SECONDS = 15
CALLCODE = [sys.executable, "-c", "from callcode.serve.cli import main; main()"]
JSON = {"content-type": "application/json"}


class Scenes:
    """Each returns the work to repeat while the clients run."""

    def __init__(self, http, narratives, folder):
        self.http, self.narratives, self.folder = http, narratives, folder

    def _posting(self, path, body):
        content = json.dumps(body).encode()
        return lambda: self.http.post(path, content=content, headers=JSON).raise_for_status()

    def _coded(self, start, count, column):
        calls = [{"narrative": text} for text in self.narratives[start : start + count]]
        results = self.http.post("/v1/suggest/batch", json={"calls": calls}).json()["results"]
        text = io.StringIO()
        rows = zip(itertools.count(start), calls, results)
        csv.writer(text).writerows(
            [("id", "narrative", column), *((n, c["narrative"], r["code"]) for n, c, r in rows if r["code"])]
        )
        return text.getvalue()

    def _command(self, verb, content):
        (file := self.folder / "calls.csv").write_text(content)
        subprocess.run([*CALLCODE, verb, file, "--agency", "sacramento"], check=True, capture_output=True)

    def _train(self):
        """Make a model of a history current, and return its version."""
        self._command("train", self._coded(0, HISTORY_CALLS, "code"))
        return self.http.get("/v1/models").json()["current"]["version"]

    def _follow(self, reply):
        job, deadline = reply.raise_for_status().json(), time.monotonic() + JOB_SECONDS
        while job["state"] == "running" and time.monotonic() < deadline:
            time.sleep(0.5)
            job = self.http.get(f"/v1/jobs/{job['id']}").json()
        if job["state"] not in ("done", "running"):
            raise RuntimeError(f"The job is {job['state']}: {job['message']}")

    def cold(self):
        """Just after the start, when every word is new to the server."""
        return lambda: time.sleep(0.1)

    def alone(self):
        return self.cold()

    def batch(self):
        calls = [{"narrative": text} for text in self.narratives[:BATCH_CALLS]]
        return self._posting("/v1/suggest/batch", {"calls": calls})

    def long(self):
        """Batches of narratives at the length limit."""
        text = " ".join(self.narratives)
        starts = range(0, 20 * MAX_NARRATIVE, MAX_NARRATIVE)
        calls = [{"narrative": text[start : start + MAX_NARRATIVE]} for start in starts]
        return self._posting("/v1/suggest/batch", {"calls": calls})

    def swap(self):
        """Back and forth between the starter and a trained model."""
        targets = itertools.cycle(["starter", self._train()])
        return lambda: self.http.post("/v1/rollback", json={"to": next(targets)}).raise_for_status()

    def upload(self):
        content = self._coded(0, HISTORY_CALLS, "code")
        return lambda: self._follow(self.http.post("/v1/reviews/upload?name=calls.csv", content=content))

    def retrain(self):
        self._train()
        self._command("correct", self._coded(HISTORY_CALLS, CORRECTED_CALLS, "final_code"))
        return lambda: self._follow(self.http.post("/v1/retrain", json={}))


SCENES = [name for name in vars(Scenes) if not name.startswith("_")]


async def client(port, bodies, finished, seconds):
    """Bare sockets: a full HTTP client would cost more than the server does."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    request = b"POST /v1/suggest HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    failed = 0
    while not finished.done():
        body, started = next(bodies), time.perf_counter()
        writer.write(request + b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        head = await reader.readuntil(b"\r\n\r\n")
        await reader.readexactly(int(re.search(rb"content-length: (\d+)", head)[1]))
        seconds.append(time.perf_counter() - started)
        failed += not head.startswith(b"HTTP/1.1 200")
    writer.close()
    return failed


async def measure(port, bodies, work, least_seconds):
    def repeat():
        deadline = time.monotonic() + least_seconds
        while time.monotonic() < deadline:
            work()

    finished, seconds = asyncio.ensure_future(asyncio.to_thread(repeat)), []
    failed = await asyncio.gather(*(client(port, bodies, finished, seconds) for _ in range(CLIENTS)))
    finished.result()
    return np.array(seconds) * 1000, sum(failed)


def megabytes(pid, field):
    return int(re.search(rf"{field}:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) // 1024


def cpu_seconds(pid):
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def report(server, port, folder, options):
    narratives = [example.narrative for example in read_corpus()]
    random.Random(0).shuffle(narratives)
    bodies = itertools.cycle([json.dumps({"narrative": text}).encode() for text in narratives])
    print("| Scene | Requests a second | p50 ms | p99 ms | Slowest ms | Failed | CPU % | RSS MB | Peak MB |")
    print("|---" * 9 + "|")
    with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=MOST_SECONDS, trust_env=False) as http:
        for name in options.only:
            work, started = getattr(Scenes(http, narratives, folder), name)(), time.monotonic()
            cpu = cpu_seconds(server.pid)
            times, failed = asyncio.run(measure(port, bodies, work, options.seconds))
            took, cpu = time.monotonic() - started, cpu_seconds(server.pid) - cpu
            figures = [len(times) / took, *np.percentile(times, (50, 99, 100)), failed, 100 * cpu / took]
            figures += [megabytes(server.pid, "VmRSS"), megabytes(server.pid, "VmHWM")]
            print(f"| {name} | {' | '.join(f'{figure:,.0f}' for figure in figures)} |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--seconds", type=float, default=5, help="the least time for a scene")
    parser.add_argument("--only", nargs="+", choices=SCENES, default=SCENES)
    options = parser.parse_args()
    load_starter()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "cache").symlink_to(starter_path().parent.resolve())
        os.environ["CALLCODE_HOME"] = name
        os.environ.pop("CALLCODE_DATABASE_URL", None)
        log = folder / "server.log"
        with log.open("w") as stderr:
            server = subprocess.Popen([*CALLCODE, "serve", "--port", "0"], stderr=stderr)
        try:
            while not (found := re.search(r"Listening on .*:(\d+)\n", log.read_text())):
                if server.poll() is not None:
                    sys.exit(log.read_text())
                time.sleep(0.1)
            report(server, int(found[1]), folder, options)
        finally:
            server.terminate()
            server.wait()


if __name__ == "__main__":
    main()
