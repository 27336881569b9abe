"""The way in to everything stored."""

import os
from typing import Self

from sqlalchemy import URL, select

from callcode.training.home import home
from callcode.training.store.audit import Audit
from callcode.training.store.calls import Calls
from callcode.training.store.corrections import Corrections
from callcode.training.store.database import Database
from callcode.training.store.examples import TrainingSet, training_set
from callcode.training.store.imports import Imports
from callcode.training.store.jobs import Jobs
from callcode.training.store.keys import Keys
from callcode.training.store.models import Models
from callcode.training.store.profiles import Profiles
from callcode.training.store.qa_records import QaRecords
from callcode.training.store.reviews import Reviews
from callcode.training.store.schema import models
from callcode.training.store.transcripts import Transcripts


class Store:
    """Safe to share between threads. It connects and migrates on first use, so it can outlast an outage."""

    def __init__(self, url: str | None = None) -> None:
        url = url or os.environ.get("CALLCODE_DATABASE_URL")
        self.database = Database(url or URL.create("sqlite", database=str(home() / "callcode.db")))
        self.calls = Calls(self.database)
        self.corrections = Corrections(self.database)
        self.imports = Imports(self.database)
        self.models = Models(self.database)
        self.profiles = Profiles(self.database)
        self.reviews = Reviews(self.database)
        self.transcripts = Transcripts(self.database)
        self.qa_records = QaRecords(self.database)
        self.jobs = Jobs(self.database)
        self.keys = Keys(self.database)
        self.audit = Audit(self.database)

    def training_set(self, agency: str) -> TrainingSet:
        return training_set(self.database, agency)

    def check(self, *, write: bool = False) -> None:
        """Raises StorageError unless the database can be read and, if asked, written."""
        with self.database.read() as connection:
            connection.execute(select(models.c.agency).limit(1))
        if write:
            self.database.probe_write()

    def close(self) -> None:
        self.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def open_store(url: str | None = None) -> Store:
    """A store that is known to be reachable and up to date."""
    store = Store(url)
    store.check()
    return store
