"""A suggestion as OpenAPI describes it. Replies are written straight from the engine's dict."""

from typing import Any

from pydantic import BaseModel, Field


class NamedCode(BaseModel):
    code: str
    title: str


class Alternative(NamedCode):
    priority: str | None
    urgent: bool
    confidence: float


class Evidence(BaseModel):
    """Offsets count the Unicode code points of the narrative as sent."""

    start: int
    end: int
    text: str


class Fact(BaseModel):
    value: str | float
    evidence: list[Evidence]
    binding: bool = Field(description="Whether the code had to agree with it.")
    minutes_ago: float | None = Field(None, description="On timing only.")


class Option(BaseModel):
    value: str
    label: str


class Question(BaseModel):
    """To answer, send `answers: {fact: value}` with the same narrative."""

    fact: str
    text: str
    given: dict[str, str] = Field(description="The facts that any answer implies, such as weapon: yes.")
    options: list[Option]


class Suggestion(BaseModel):
    agency: str
    code: str | None = Field(description="Null when the text gives nothing to code.")
    title: str | None
    priority: str | None
    confidence: float = Field(description="The chance that the code is right, from 0 to 1.")
    needs_review: bool
    alternatives: list[Alternative]
    facts: dict[str, Fact] = Field(description="Always weapon, injury and timing; others where settled.")
    reasons: list[str]
    questions: list[str]
    advisories: list[str]
    model_version: str
    nature: str
    urgent: bool
    question_details: list[Question]
    priority_details: dict[str, Any]
    code_details: dict[str, Any]
    itr: NamedCode | None
    apco: NamedCode | None


class BatchResult(Suggestion):
    id: str | None
    problem: str | None = Field(description="What was wrong with the row's narrative or time.")


class BatchResults(BaseModel):
    results: list[BatchResult] = Field(description="One for each call, in order.")
