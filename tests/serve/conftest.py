import os
import re
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx
import pytest

CALLCODE = [sys.executable, "-c", "from callcode.serve.cli import main; main()"]


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.05)
    return result


@pytest.fixture(scope="session")
def eventually():
    """`eventually(condition)` polls until the condition holds, and returns its value."""
    return wait_for


@dataclass
class LiveServer:
    url: str
    http: httpx.Client
    process: subprocess.Popen
    log: Path
    home: Path


@contextmanager
def running_server(home, log, *options, verify=True):
    """`callcode serve` on a free port of loopback."""
    with ExitStack() as stack:
        with log.open("w") as stderr:
            command = [*CALLCODE, "serve", "--port", "0", *options]
            process = subprocess.Popen(command, stderr=stderr, env=os.environ | {"CALLCODE_HOME": str(home)})
        stack.callback(process.wait)
        stack.callback(process.kill)

        def address():
            assert process.poll() is None, log.read_text()
            return re.search(r"Listening on (\S+)\n", log.read_text())

        url = wait_for(address)[1]
        http = httpx.Client(base_url=url, timeout=60, trust_env=False, verify=verify)
        yield LiveServer(url, stack.enter_context(http), process, log, home)


@pytest.fixture
def start_server(state, engine, tmp_path):
    """`start_server(*options)` runs a server in the test's `state`, or in another `home`."""
    with ExitStack() as stack:

        def start(*options, verify=True, home=state):
            log = tmp_path / f"server-{time.monotonic_ns()}.log"
            return stack.enter_context(running_server(home, log, *options, verify=verify))

        yield start


@pytest.fixture(scope="session")
def shared_server(session_home, engine, tmp_path_factory):
    """One server for the tests that need no empty store. They make no keys and promote no models in it."""
    home = tmp_path_factory.mktemp("shared-server")
    (home / "cache").symlink_to((session_home / "cache").resolve(), target_is_directory=True)
    with running_server(home, tmp_path_factory.mktemp("shared-log") / "server.log") as server:
        yield server


@pytest.fixture
def live_server(start_server):
    return start_server()


@pytest.fixture
def start_app(state, monkeypatch):
    """`start_app()` gives a client of the app in this process. Its `services` are the server's."""
    from fastapi.testclient import TestClient

    from callcode.serve.http.app import create_app

    monkeypatch.setattr("callcode.serve.http.services.container.POLL_SECONDS", 0.05)
    monkeypatch.setattr("callcode.serve.http.services.database_watch._WRITE_EVERY_SECONDS", 0.2)
    with ExitStack() as stack:

        def start(hosts=()):
            client = stack.enter_context(TestClient(create_app(hosts), base_url="http://127.0.0.1"))
            client.services = client.app.state.services
            return client

        yield start


@pytest.fixture
def client(start_app):
    return start_app()


@pytest.fixture(scope="session")
def trained_models(session_home, tmp_path_factory):
    """Two versions of a small model of Sacramento's codes, for `store.models.promote`."""
    from callcode.model.scoring.bundle import pack, unpack
    from callcode.training.exports.reader import open_export
    from callcode.training.history.train import train
    from callcode.training.store.models import NewModel
    from callcode.training.store.store import Store

    history = open_export(Path(__file__).parents[2] / "data_samples/coded-calls.csv")
    with Store(f"sqlite:///{tmp_path_factory.mktemp('trained')}/calls.db") as store:
        store.calls.import_calls("sacramento", history, "history")
        content = store.models.content("sacramento", train("sacramento", store, lambda *_: None).version)
    bundle = unpack(content, "model")
    manifest, other = pack("history", bundle.manifest, bundle.parts | {"second": True})
    return NewModel(bundle.version, bundle.manifest, content), NewModel(manifest["version"], manifest, other)
