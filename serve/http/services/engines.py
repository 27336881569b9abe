"""The engines in memory. A new one is loaded beside the old, which serves until it is ready."""

import asyncio
import gc
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace

from callcode.model.engine import Engine
from callcode.rules.errors import CallcodeError, ModelError, NotFoundError, ProfileError, StorageError
from callcode.serve.http.problems import log, log_fault
from callcode.serve.http.services.database_watch import DatabaseWatch
from callcode.serve.http.services.profile_watch import ProfileWatch, Stamp, profile_stamp
from callcode.training.agencies import agency_names, find_profile, load_engine
from callcode.training.store.store import Store

UNKNOWN_AGENCY = "Unknown agency. GET /v1/agencies lists them."
_RETRY_SECONDS = 30
_WARM_UP = "man with a knife hit a woman 5 minutes ago"
Wanted = tuple[str | None, Stamp]


@dataclass(frozen=True)
class Loaded:
    """`wanted` is the version and the profile files last tried. `problem` says why they are not in use."""

    engine: Engine
    wanted: Wanted | None
    problem: str | None = None
    retry_at: float = float("inf")


class Engines:
    def __init__(self, store: Store, database: DatabaseWatch, profiles: ProfileWatch) -> None:
        self._store, self._database, self._profiles = store, database, profiles
        # Both are replaced whole, so that a reader needs no lock.
        self.loaded: dict[str, Loaded] = {}
        self.titles: dict[str, str] = {}
        self._titles_stamp: Stamp = {}
        self._loader = ThreadPoolExecutor(1, "loader")

    async def get(self, agency: str) -> Engine:
        if loaded := self.loaded.get(agency):
            return loaded.engine
        return await asyncio.wrap_future(self._loader.submit(self._first_load, agency))

    def load(self, agency: str) -> Engine:
        """`get`, for code that runs in a thread."""
        loaded = self.loaded.get(agency)
        return loaded.engine if loaded else self._loader.submit(self._first_load, agency).result()

    def refresh(self) -> None:
        """Follow the registry and the profile files. The database is asked here, to keep the loader free."""
        stamp = profile_stamp()
        for agency in self.loaded:
            with suppress(StorageError):
                # Any own profile may be one that this one extends.
                wanted = self._store.models.current_version(agency), stamp if agency in stamp else {}
                if self._outdated(agency, wanted):
                    self._loader.submit(self._swap, agency, wanted).result()
                    gc.collect()  # an engine's caches refer back to it, and it is large
        try:
            names = agency_names(self._store)
        except StorageError:
            names = sorted({*agency_names(None), *self.titles})
        if (names, stamp) != (list(self.titles), self._titles_stamp):
            self.titles, self._titles_stamp = {name: _title(name) for name in names}, stamp

    def close(self) -> None:
        self._loader.shutdown(wait=False, cancel_futures=True)

    def _ready(self, agency: str, version: str | None) -> Engine:
        """An engine that has answered once, so it works and its first caller does not wait."""
        try:
            engine = load_engine(agency, self._store if version else None, version)
            engine.suggest(_WARM_UP)
        except NotFoundError as error:
            raise (ModelError(str(error)) if version else error) from None
        except CallcodeError:
            raise
        except Exception as error:
            log_fault(error)
            raise ModelError(f"The model of {agency} does not work. Roll back or train again.") from None
        return engine

    def _first_load(self, agency: str) -> Engine:
        if agency not in self.loaded:
            try:
                if self._database.state == "down":  # asking it could hang
                    raise StorageError("The database is down, so the agency's model cannot be looked up.")
                version = self._store.models.current_version(agency)
                if agency not in agency_names(None):
                    self._profiles.share()  # another server may have created it a moment ago
                if version is None and agency not in agency_names(None):
                    raise NotFoundError(UNKNOWN_AGENCY)
                stamp = profile_stamp()
                loaded = Loaded(self._ready(agency, version), (version, stamp if agency in stamp else {}))
            except (ModelError, StorageError) as error:
                loaded = Loaded(self._stand_in(agency, error), None, str(error))
            self._install(agency, loaded)
        return self.loaded[agency].engine

    def _stand_in(self, agency: str, error: CallcodeError) -> Engine:
        """The newest earlier model that works, or else the starter."""
        if isinstance(error, ModelError):
            for record in self._store.models.versions(agency):
                if record.status == "previous" and record.has_file:
                    with suppress(ModelError):
                        return self._ready(agency, record.version)
        if agency not in agency_names(None):
            raise error
        return self._ready(agency, None)

    def _outdated(self, agency: str, wanted: Wanted) -> bool:
        loaded = self.loaded.get(agency)
        return loaded is not None and (wanted != loaded.wanted or time.monotonic() > loaded.retry_at)

    def _swap(self, agency: str, wanted: Wanted) -> None:
        if not self._outdated(agency, wanted):  # another refresh got here first
            return
        try:
            self._install(agency, Loaded(self._ready(agency, wanted[0]), wanted))
        except NotFoundError:  # its profile has been removed, and it has no model
            self.loaded = {name: loaded for name, loaded in self.loaded.items() if name != agency}
        except (ModelError, ProfileError) as error:
            retry_at = time.monotonic() + _RETRY_SECONDS
            self._install(
                agency, replace(self.loaded[agency], wanted=wanted, problem=str(error), retry_at=retry_at)
            )

    def _install(self, agency: str, loaded: Loaded) -> None:
        self.loaded = {**self.loaded, agency: loaded}
        log.info("%s is served by %s. %s", agency, loaded.engine.version, loaded.problem or "")


def _title(agency: str) -> str:
    with suppress(ProfileError):
        if profile := find_profile(agency):
            return profile.title
    return agency
