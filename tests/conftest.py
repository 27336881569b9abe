import os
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


@pytest.fixture
def store(database_url):
    from callcode.training.store.store import open_store

    with open_store(database_url) as opened:
        yield opened
