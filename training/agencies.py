"""Which agencies exist, and the engine that serves each."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from callcode.model.agency import Agency
from callcode.model.engine import Engine
from callcode.rules.errors import NotFoundError
from callcode.rules.profile import Profile
from callcode.rules.profiles import load_profile, profile_names
from callcode.training.home import home
from callcode.training.starter_build import load_starter

if TYPE_CHECKING:
    from callcode.training.store.store import Store


@contextmanager
def existing_store() -> Iterator["Store | None"]:
    """The store, or None while nothing has ever been stored. Suggesting never creates a database."""
    if not os.environ.get("CALLCODE_DATABASE_URL") and not (home() / "callcode.db").exists():
        yield None
        return
    from callcode.training.store.store import Store

    with Store() as store:
        yield store


def agency_names(store: "Store | None") -> list[str]:
    return sorted({*profile_names(home()), *(store.models.agencies() if store else ())})


def find_profile(agency: str) -> Profile | None:
    return load_profile(agency, home()) if agency in profile_names(home()) else None


def load_engine(agency: str, store: "Store | None", version: str | None = None) -> Engine:
    """The agency's current model, or a named version. With no store, or no model in it, the starter."""
    profile = find_profile(agency)
    if profile is None:
        raise NotFoundError(f"Unknown agency. The agencies are: {', '.join(agency_names(store))}.")
    starter, starter_version = load_starter()
    return Engine(Agency.from_profile(profile), starter, None, starter_version)
