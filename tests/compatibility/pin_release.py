"""Pin a release: have its own code write a home folder, and record what it answers.

    python tests/compatibility/pin_release.py CHECKOUT NAME

CHECKOUT is an unpacked release, and is left as it is. The result goes to releases/NAME beside this file.
"""

import argparse
import csv
import json
import os
import re
import shutil
import socket
import sqlite3
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import chdir, closing
from importlib import import_module
from pathlib import Path

import driver
import scenario

RELEASES = Path(__file__).resolve().parent / "releases"
MOST_BYTES = 3_000_000
# One corpus line in this many is kept: for the scenario's natures, and for the rest.
KEEP_USED, KEEP_OTHER = 10, 250


def cut_down_corpus(package):
    """Thins the starter corpus, because each stored model holds a copy of the starter."""
    files = [file for file in sorted(package.glob("**/corpus/**/*")) if file.suffix in (".txt", ".lines")]
    seen = {}
    for file in files:
        kept, nature = [], None
        for line in file.read_text(encoding="utf-8").splitlines():
            if line.startswith("##"):
                nature = line[2:].strip()
            elif nature and line.strip():
                seen[nature] = seen.get(nature, -1) + 1
                if seen[nature] % (KEEP_USED if nature in scenario.NATURES else KEEP_OTHER):
                    continue
            kept.append(line)
        file.write_text("\n".join(kept) + "\n", encoding="utf-8")
    assert seen.keys() >= scenario.NATURES, f"The corpus lacks {scenario.NATURES - seen.keys()}."


def install(checkout, scratch):
    """Installs the release twice, as it is and with a cut-down corpus. Returns the two folders."""
    source, whole, small = scratch / "source", scratch / "whole", scratch / "small"
    shutil.copytree(checkout, source, ignore=shutil.ignore_patterns(".*", "build", "*.egg-info"))
    options = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--target", whole]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, source], check=True)
    shutil.copytree(whole, small)
    cut_down_corpus(small / "callcode")
    return whole, small


def write_inputs(samples, folder):
    shutil.copytree(samples, folder)
    for name, text in scenario.FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    with (samples / "history.csv").open(encoding="utf-8", newline="") as file:
        history = [
            [row["id"], row["received_at"], row["narrative"], row["code"]] for row in csv.DictReader(file)
        ]
    mytown = [[*row[:3], scenario.MYTOWN_CODES[row[3]]] for row in history]
    for day, (narrative, code) in enumerate(scenario.MYTOWN_BURGLARIES, 1):
        mytown.append([f"B-{day}", f"2026-02-{day:02}T{2 * day:02}:30:00", narrative, code])
    with (folder / "mytown-history.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["id", "received_at", "narrative", "code"], *mytown])
    lines = (samples / "history.csv").read_text(encoding="utf-8").splitlines(keepends=True)
    (folder / "first-history.csv").write_text("".join(lines[:41]), encoding="utf-8")


def write_home(executable, home):
    """Runs in the release. Returns the secret of each key."""
    (home / "profiles").mkdir(parents=True)
    shutil.copy("example-profile.yaml", home / "profiles" / "mytown.yaml")
    shutil.copy("county.yaml", home / "profiles")
    keys = {
        name: driver.run_command(["keys", "create", name, "--role", role])[1].strip()
        for name, role in scenario.KEYS.items()
    }
    with driver.serving(executable, keys) as server:
        for step in scenario.WRITING:
            if "request" in step:
                wait_until_known(server, "mytown")
            answer = driver.perform(step, server)
            assert not answer.get("exit") and answer.get("status", 200) < 300, (step, answer)
            assert answer.get("finished", {"state": "done"})["state"] == "done", (step, answer)
    return keys


def wait_until_known(server, agency):
    """A server takes a few seconds to notice a model that a command has trained."""
    for _ in range(100):
        report = server.send({"request": f"GET /v1/models?agency={agency}"})["body"]
        if report["serving"] == report["current"]["version"]:
            return
        time.sleep(0.2)
    raise AssertionError(f"The server did not load the model of {agency}.")


def commands(parent=""):
    """Every command and subcommand, with its flags."""
    found = {parent: driver.flags(parent)}
    for name in re.findall(r"^│ (\w[\w-]*)", driver.help_text(parent).partition("─ Commands ─")[2], re.M):
        found |= commands(f"{parent} {name}".strip())
    return found


def record(executable, keys):
    """Runs in the release. Returns its answers."""
    from callcode.rules import errors
    from callcode.serve import load

    answers = {"keys": keys, "flags": commands(), "suggestions": []}
    answers["errors"] = {
        name: [base.__name__ for base in kind.__mro__[1:-2]]
        for name, kind in vars(errors).items()
        if isinstance(kind, type)
    }
    answers["readings"] = [
        {"narrative": narrative, "received_at": when, "answer": driver.plain_reading(narrative, when)}
        for narrative, when in scenario.READINGS
    ]
    for agency, narratives in scenario.NARRATIVES.items():
        engine = load(agency)
        answers["suggestions"] += [
            {"agency": agency, "narrative": narrative, "answer": engine.suggest(narrative)}
            for narrative in narratives
        ]
    with driver.serving(executable, keys) as server:
        for name, steps in (("stored", scenario.STORED), ("using", scenario.USING)):
            answers[name] = [step | {"answer": driver.perform(step, server)} for step in steps]
        answers["http_fields"] = driver.http_fields(server.send({"request": "GET /openapi.json"})["body"])
    return answers


def run_stage(stage, installed, scratch):
    """Calls `write_home` or `record` in a process that imports callcode from `installed`."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("CALLCODE_")}
    environment |= {"PYTHONPATH": str(installed), "CALLCODE_HOME": str(scratch / "home")}
    environment |= {"LOGNAME": "operator", "TZ": "UTC"}  # the audit log records the login name
    subprocess.run([sys.executable, __file__, scratch, stage, "--stage"], env=environment, check=True)


def stage_main(scratch, stage):
    installed = Path(os.environ["PYTHONPATH"])
    for layer in ("rules", "model", "training", "serve"):
        file = Path(import_module(f"callcode.{layer}").__file__)
        assert file.is_relative_to(installed), f"{file} is not the released code."
    executable, keys = installed / "bin" / "callcode", scratch / "keys.json"
    with chdir(scratch / "inputs"):
        if stage == "write_home":
            keys.write_text(json.dumps(write_home(executable, scratch / "home")))
        else:
            (scratch / "answers.json").write_text(as_lines(record(executable, json.loads(keys.read_text()))))


def as_lines(answers):
    """JSON with one recorded answer a line."""
    sections = []
    for name, section in answers.items():
        if isinstance(section, dict):
            lines, marks = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in section.items()], "{}"
        else:
            lines, marks = map(json.dumps, section), "[]"
        sections.append(f'"{name}": {marks[0]}\n' + ",\n".join(lines) + f"\n{marks[1]}")
    return "{\n" + ",\n".join(sections) + "\n}\n"


def check_anonymous(file, scratch):
    content = file.read_bytes()
    for private in (str(scratch), sys.prefix, f"{Path.home()}{os.sep}", socket.gethostname()):
        # A very short name occurs by chance among a model's weights.
        assert len(private) < 5 or private.encode() not in content, f"{file.name} holds {private!r}."


def pack(scratch, archive):
    """Packs the home, without its starter cache, and the input files. Owners and times are left out."""
    shutil.rmtree(scratch / "home" / "cache")
    with closing(sqlite3.connect(scratch / "home" / "callcode.db")) as database:
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    with tarfile.open(archive, "w:xz") as packed:
        for file in sorted([*(scratch / "home").rglob("*"), *(scratch / "inputs").rglob("*")]):
            if file.is_file():
                check_anonymous(file, scratch)
                entry = tarfile.TarInfo(file.relative_to(scratch).as_posix())
                entry.size, entry.mode = file.stat().st_size, 0o600
                with file.open("rb") as content:
                    packed.addfile(entry, content)


def pin(checkout, name):
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder).resolve()
        whole, small = install(checkout, scratch)
        write_inputs(checkout / "data_samples", scratch / "inputs")
        run_stage("write_home", small, scratch)
        pack(scratch, scratch / "home.tar.xz")
        run_stage("record", whole, scratch)
        check_anonymous(scratch / "answers.json", scratch)
        results = [scratch / "home.tar.xz", scratch / "answers.json"]
        size = sum(file.stat().st_size for file in results)
        assert size < MOST_BYTES, f"The fixture has {size:,} bytes. Keep less of the corpus."
        (RELEASES / name).mkdir(parents=True, exist_ok=True)
        for file in results:
            shutil.copy(file, RELEASES / name)
    print(f"Wrote {size:,} bytes to {RELEASES / name}.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Pin a release for the compatibility tests.")
    parser.add_argument("checkout", type=Path, help="the folder of the release")
    parser.add_argument("name", help="its commit or version")
    parser.add_argument("--stage", action="store_true", help=argparse.SUPPRESS)
    given = parser.parse_args()
    (stage_main if given.stage else pin)(given.checkout.resolve(), given.name)
