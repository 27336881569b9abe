"""Code lists and translations by agency name, for the command line and HTTP alike."""

import re
from collections.abc import Callable
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from callcode.rules.errors import ModelError, StorageError
from callcode.rules.profiles.loading import APCO, apco, load_profile, profile_names
from callcode.rules.profiles.lookup import list_codes
from callcode.rules.profiles.profile import CodeBook, Profile, spelling
from callcode.rules.profiles.translation import translate
from callcode.training.home import home

if TYPE_CHECKING:
    from callcode.model.engine import Engine

Listing = dict[str, Any]
# A query with no such word is a code, or the start of one, and has no meaning to search for.
_WORD = re.compile(r"(?<![\w.])[^\W\d_]{2,}(?!\w)")
_MOST_LONGER_CODES = 20


def _profile(name: str) -> Profile:
    return apco() if name == APCO else load_profile(name, home())


def code_list(agency: str, query: str = "") -> Listing:
    """An agency's codes, whole or searched. The model is loaded only if the answer needs it."""
    if agency == APCO:
        return _listing(agency, apco(), query, None)
    if agency in profile_names(home()):
        return _listing(agency, _profile(agency), query, lambda: _engine_or_starter(agency))
    return engine_code_list(_engine(agency), query)


def engine_code_list(engine: "Engine", query: str = "") -> Listing:
    """As `code_list`, for an engine already loaded. With no profile, the codes are those that it learned."""
    return _listing(engine.agency.name, engine.agency.book, query, lambda: engine)


def _engine(agency: str) -> "Engine":
    from callcode.training.agencies import existing_store, load_engine

    with existing_store() as store:
        return load_engine(agency, store)


def _engine_or_starter(agency: str) -> "Engine":
    """A profile's codes can be searched even while the database or the agency's model cannot be used."""
    from callcode.training.agencies import load_engine

    try:
        return _engine(agency)
    except (ModelError, StorageError):
        return load_engine(agency, None)


def _listing(agency: str, book: CodeBook, query: str, engine: Callable[[], "Engine"] | None) -> Listing:
    """`codes` match the query's text, or its meaning if none does. `related` holds the other matches."""
    listing = list_codes(book, query) if isinstance(book, Profile) else _learned(agency, book, query)
    related = _longer_codes(book, query)
    by_meaning = []
    if engine and _has_meaning(book, query, listing):
        from callcode.model.code_search import codes_by_meaning

        by_meaning = codes_by_meaning(engine(), query)

    def entries(codes: list[str]) -> list[dict[str, Any]]:
        listed = {entry["code"] for entry in listing["codes"]}
        return [_entry(book, code) for code in dict.fromkeys(codes) if code not in listed]

    listing["by_meaning"] = bool(by_meaning and not listing["codes"])
    if listing["by_meaning"]:
        listing["codes"] = entries(by_meaning)
    listing["related"] = entries([*by_meaning, *related])
    for entry in (*listing["codes"], *listing["related"]):
        entry["urgent"] = book.is_urgent(entry["code"], entry["priority"])
    return listing


def _has_meaning(book: CodeBook, query: str, listing: Listing) -> bool:
    """Words have, even those that name a code. A radio code, as in "Code 20", has not."""
    names_a_number = any(map(str.isdigit, query)) and bool(book.find(query) or listing["lists"])
    return bool(_WORD.search(query)) and not names_a_number


def _longer_codes(book: CodeBook, query: str) -> list[str]:
    """The codes that begin with the query, as 415W does with 415."""
    start = spelling(query)
    return [code for code in book.codes if start and spelling(code).startswith(start)][:_MOST_LONGER_CODES]


def _entry(book: CodeBook, code: str) -> dict[str, Any]:
    return {**asdict(book.codes[code]), "retired": False}


def _learned(agency: str, book: CodeBook, query: str) -> Listing:
    wanted = query.strip().casefold()
    return {
        "agency": agency,
        "title": agency,
        "priorities": [{"priority": name, **book.priority_details(name)} for name in book.priorities],
        "codes": [_entry(book, code) for code in book.codes if wanted in code.casefold()],
        "parts": {},
        "lists": {},
    }


def translate_code(code: str, source: str, target: str) -> dict[str, Any]:
    return translate(code, _profile(source), _profile(target))
