import os
import shutil
import uuid

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(params=["sqlite", *(["postgresql"] if os.environ.get("CALLCODE_TEST_DATABASE_URL") else [])])
def database_url(request, tmp_path):
    """An empty database: SQLite, and a schema of its own in PostgreSQL where one is named."""
    if request.param == "sqlite":
        yield f"sqlite:///{tmp_path / 'callcode.db'}"
        return
    import sqlalchemy

    url = sqlalchemy.make_url(os.environ["CALLCODE_TEST_DATABASE_URL"]).set(drivername="postgresql+psycopg")
    schema = f"test_{uuid.uuid4().hex}"
    engine = sqlalchemy.create_engine(url, isolation_level="AUTOCOMMIT", poolclass=sqlalchemy.NullPool)
    with engine.connect() as connection:
        connection.exec_driver_sql(f"CREATE SCHEMA {schema}")
    yield url.update_query_dict({"options": f"-csearch_path={schema}"}).render_as_string(hide_password=False)
    with engine.connect() as connection:
        connection.exec_driver_sql(f"DROP SCHEMA {schema} CASCADE")


@pytest.fixture(scope="session")
def migrated_file(tmp_path_factory):
    """An empty SQLite database to copy, which is quicker than migrating one for each test."""
    from callcode.training.store.store import open_store

    path = tmp_path_factory.mktemp("migrated") / "callcode.db"
    open_store(f"sqlite:///{path}").close()
    return path


@pytest.fixture
def store(database_url, migrated_file):
    from callcode.training.store.store import open_store

    if database_url.startswith("sqlite"):
        shutil.copy(migrated_file, database_url.removeprefix("sqlite:///"))
    with open_store(database_url) as opened:
        yield opened


@pytest.fixture(scope="session", autouse=True)
def session_home(request, tmp_path_factory):
    """No test sees the user's own state. The starter model is kept between runs."""
    folder = tmp_path_factory.mktemp("home")
    (folder / "cache").symlink_to(request.config.cache.mkdir("starter"), target_is_directory=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALLCODE_HOME", str(folder))
        patch.setenv("CALLCODE_SPEECH_MODEL", "tiny")
        patch.delenv("CALLCODE_DATABASE_URL", raising=False)
        yield folder


@pytest.fixture
def state(session_home, tmp_path, monkeypatch):
    """An empty CALLCODE_HOME of the test's own, with the starter model in it."""
    folder = tmp_path / "state"
    folder.mkdir(mode=0o700)
    (folder / "cache").symlink_to((session_home / "cache").resolve(), target_is_directory=True)
    monkeypatch.setenv("CALLCODE_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def engine(session_home):
    from callcode.serve import load

    return load("sacramento")
