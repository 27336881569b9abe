"""Which agencies exist, and the engine that serves each."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING
from weakref import WeakValueDictionary

from callcode.model.agency import Agency
from callcode.model.engine import Engine
from callcode.model.scoring.bundle import MALFORMED, Bundle, damaged, unpack
from callcode.model.scoring.history import HistoryModel
from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import InputError, NotFoundError
from callcode.rules.profiles.loading import APCO, NAME, load_profile, profile_names
from callcode.rules.profiles.profile import Profile
from callcode.training.home import has_database, home
from callcode.training.starter.build import load_starter
from callcode.training.starter.encoder.setup import open_encoder

if TYPE_CHECKING:
    from callcode.training.store.store import Store

_starters: WeakValueDictionary[str, StarterModel] = WeakValueDictionary()


@contextmanager
def existing_store() -> Iterator["Store | None"]:
    """The store, or None while nothing has ever been stored. Suggesting never creates a database."""
    if not has_database():
        yield None
        return
    from callcode.training.store.store import Store

    with Store() as store:
        yield store


def check_agency_name(agency: str) -> None:
    if not NAME.fullmatch(agency) or agency == APCO:
        raise InputError(
            "An agency's name is up to 64 lower-case letters, digits, - and _, such as north-county, "
            f"and is not {APCO}."
        )


def agency_names(store: "Store | None") -> list[str]:
    return sorted({*profile_names(home()), *(store.models.agencies() if store else ())})


def find_profile(agency: str) -> Profile | None:
    return load_profile(agency, home()) if agency in profile_names(home()) else None


def _unknown(store: "Store | None") -> NotFoundError:
    return NotFoundError(f"Unknown agency. The agencies are: {', '.join(agency_names(store))}.")


def require_agency(agency: str, store: "Store | None") -> None:
    if agency not in agency_names(store):
        raise _unknown(store)


def load_bundle(agency: str, store: "Store | None", version: str | None = None) -> Bundle | None:
    """The agency's current model, or a named version. None stands for the starter."""
    if version is None and store:
        version = store.models.current_version(agency)
    if version is None or version.startswith("starter"):
        return None
    if store is None:
        raise NotFoundError(f"{agency} has no model {version!r}. `callcode models` lists them.")
    return unpack(store.models.content(agency, version), f"Model {version} of {agency}")


def history_engine(agency: str, starter: StarterModel, history: HistoryModel, version: str) -> Engine:
    profile = find_profile(agency)
    own = (
        Agency.from_profile(profile)
        if profile
        else Agency.from_codes(agency, history.codes, history.priorities)
    )
    return Engine(own, starter, history, version)


def _starter_of(bundle: Bundle) -> StarterModel:
    """Models fitted on one starter share it in memory, along with the word scores it has worked out."""
    version = bundle.manifest["starter"]
    return _starters.get(version) or _starters.setdefault(
        version, StarterModel.from_plain(bundle.parts["starter"], open_encoder)
    )


def bundle_engine(agency: str, store: "Store | None", bundle: Bundle | None) -> Engine:
    profile = find_profile(agency)
    if bundle:
        try:
            history, starter = HistoryModel.from_plain(bundle.parts["history"], profile), _starter_of(bundle)
        except MALFORMED:
            raise damaged(f"Model {bundle.version} of {agency}") from None
        return history_engine(agency, starter, history, bundle.version)
    if profile is None:
        raise _unknown(store)
    starter, starter_version = load_starter()
    _starters[starter_version] = starter
    return Engine(Agency.from_profile(profile), starter, None, starter_version)


def load_engine(agency: str, store: "Store | None", version: str | None = None) -> Engine:
    """The agency's current model, or a named version. With no store, or no model in it, the starter."""
    return bundle_engine(agency, store, load_bundle(agency, store, version))


def roll_back(agency: str, store: "Store", to: str | None = None) -> str | None:
    """As the store's, but never to a model that cannot serve. None means the starter."""
    current = store.models.current_version(agency)
    if to is None and current is not None:
        to = store.models.get(agency, current).replaces or "starter"
    if to is not None and load_bundle(agency, store, to) is None and find_profile(agency) is None:
        raise InputError(f"{agency} has no profile, so the starter model cannot serve it. Train it again.")
    return store.models.roll_back(agency, to)
