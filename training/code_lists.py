"""Code lists and translations by agency name, for the command line and HTTP alike."""

from dataclasses import asdict
from typing import Any

from callcode.rules.profiles.loading import APCO, apco, load_profile, profile_names
from callcode.rules.profiles.lookup import list_codes
from callcode.rules.profiles.profile import Profile
from callcode.rules.profiles.translation import translate
from callcode.training.home import home


def _profile(name: str) -> Profile:
    return apco() if name == APCO else load_profile(name, home())


def code_list(agency: str, query: str = "") -> dict[str, Any]:
    """An agency with no profile has the codes that its current model learned."""
    if agency in (APCO, *profile_names(home())):
        return list_codes(_profile(agency), query)
    from callcode.training.agencies import existing_store, load_engine

    with existing_store() as store:
        book = load_engine(agency, store).agency.book
    found = [entry for entry in book.codes.values() if query.strip().casefold() in entry.code.casefold()]
    return {
        "agency": agency,
        "title": agency,
        "priorities": [{"priority": name, **book.priority_details(name)} for name in book.priorities],
        "codes": [{**asdict(entry), "retired": False} for entry in found],
        "parts": {},
        "lists": {},
    }


def translate_code(code: str, source: str, target: str) -> dict[str, Any]:
    return translate(code, _profile(source), _profile(target))
