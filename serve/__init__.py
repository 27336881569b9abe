"""Command line, HTTP and web page. `load` is the way in from Python."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from callcode.model.engine import Engine

__all__ = ["load"]

DEFAULT_AGENCY = "sacramento"


def load(agency: str = DEFAULT_AGENCY) -> "Engine":
    """The agency's current model. Keep the result and call its `suggest`."""
    # Imported here so that `callcode --help` need not wait for spaCy.
    from callcode.training.agencies import existing_store, load_engine

    with existing_store() as store:
        if store:
            from callcode.training.agency_setup.sharing import share_profiles

            share_profiles(store)
        return load_engine(agency, store)
