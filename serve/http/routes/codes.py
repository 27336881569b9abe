"""Agencies, their codes, and translation between them."""

from functools import partial
from typing import Annotated, Any

from fastapi import Query
from pydantic import BaseModel, ConfigDict, Field

from callcode.model.engine import Engine
from callcode.rules.errors import InputError
from callcode.rules.profiles.loading import APCO
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.routes.fields import AgencyName, Label
from callcode.serve.http.routes.suggestion_schema import NamedCode
from callcode.serve.http.routing import Caller, router_for
from callcode.training.code_lists import code_list, engine_code_list, translate_code

router = router_for("call_taker", stored=False)


class AgencyEntry(BaseModel):
    name: str
    title: str


class Agencies(BaseModel):
    default: str
    agencies: list[AgencyEntry]


class CodeEntry(NamedCode):
    priority: str | None
    details: dict[str, Any]
    retired: bool
    urgent: bool


class PriorityEntry(BaseModel):
    model_config = ConfigDict(extra="allow")

    priority: str


class CodeList(BaseModel):
    agency: str
    title: str
    priorities: list[PriorityEntry] = Field(description="The most urgent first.")
    codes: list[CodeEntry] = Field(description="Those that match the query's text, or else its meaning.")
    by_meaning: bool = Field(description="Whether `codes` match only its meaning. The likeliest is first.")
    related: list[CodeEntry] = Field(description="Other codes that the query means, or that begin with it.")
    parts: dict[str, dict[str, str]] = Field(description="Where codes are built from parts, as ITR's are.")
    lists: dict[str, dict[str, str]] = Field(description="Other lists, such as dispositions.")


class Candidate(NamedCode):
    priorities: list[str]
    needs_review: bool
    natures: dict[str, str]
    when: list[str]
    question: str | None


class Translation(NamedCode):
    source: str = Field(alias="from")
    to: str
    one_to_one: bool
    candidates: list[Candidate] = Field(description="The likeliest first.")
    questions: list[str]
    note: str | None


def spelled_code(engine: Engine, typed: str, field: str, *, retired: bool = False) -> str:
    """The code as the agency spells it. An agency with no profile may bring in new codes."""
    book, profile = engine.agency.book, engine.agency.profile
    entry = book.find(typed)
    if entry and (retired or entry.code in book.codes):
        return entry.code
    if profile or not typed.strip():
        raise InputError(f"{field} is not a current code of {engine.agency.name}. GET /v1/codes lists them.")
    return typed.strip()


@router.get("/v1/agencies")
async def agencies(caller: Caller) -> Agencies:
    """The built-in agencies, those with a profile of their own, and those with a trained model.

    A key that is limited to agencies sees only those, and `default` is one of them.
    """
    titles = caller.services.engines.titles
    entries = [AgencyEntry(name=name, title=title) for name, title in titles.items() if caller.covers(name)]
    default = entries[0].name if entries and not caller.covers(DEFAULT_AGENCY) else DEFAULT_AGENCY
    return Agencies(default=default, agencies=entries)


@router.get("/v1/codes", response_model=CodeList)
async def codes(caller: Caller, agency: AgencyName = DEFAULT_AGENCY, query: Label = "") -> dict[str, Any]:
    """An agency's codes and priorities. `query` is a code, words from its title, or what happened."""
    services = caller.services
    if agency == APCO:
        return await services.pacer.aside(partial(code_list, APCO, query))
    return await services.pacer.aside(partial(engine_code_list, await services.engines.get(agency), query))


@router.get("/v1/translate", response_model=Translation)
async def translate(
    caller: Caller,
    code: Annotated[str, Query(min_length=1, max_length=80, examples=["415W"])],
    to: Annotated[AgencyName, Query(description="An agency with a profile, or apco.", examples=["reno"])],
    source: Annotated[AgencyName, Query(alias="from")] = DEFAULT_AGENCY,
) -> dict[str, Any]:
    """Another agency's codes for a code, with the question that decides between them."""
    caller.require_access(source, to)
    return await caller.services.pacer.aside(partial(translate_code, code, source, to))
