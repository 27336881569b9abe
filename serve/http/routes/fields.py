"""Fields that several requests share."""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError

from callcode.model.engine import MAX_NARRATIVE
from callcode.rules.profiles.loading import NAME
from callcode.serve import DEFAULT_AGENCY
from callcode.training.review.months import MONTH_PATTERN
from callcode.training.store.call_rows import MAX_ID_LENGTH

AgencyName = Annotated[str, Field(pattern=f"^{NAME.pattern}$", examples=[DEFAULT_AGENCY])]
# The engine checks the length, with a better message.
Narrative = Annotated[str, Field(strict=True, json_schema_extra={"minLength": 1, "maxLength": MAX_NARRATIVE})]
ReceivedAt = Annotated[
    str | None, Field(description="ISO 8601. With no zone, it is the agency's local time.")
]
CallId = Annotated[str, Field(min_length=1, max_length=MAX_ID_LENGTH)]
MonthText = Annotated[str, Field(pattern=MONTH_PATTERN, examples=["2026-03"])]
Label = Annotated[str, Field(max_length=200)]
Answers = Annotated[dict[str, Label] | None, Field(max_length=100)]


def example(**body: Any) -> ConfigDict:
    return ConfigDict(json_schema_extra={"examples": [body]})


class AgencyRequest(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, **example(agency=DEFAULT_AGENCY))

    agency: AgencyName = DEFAULT_AGENCY

    @model_validator(mode="before")
    @classmethod
    def _known_fields(cls, body: Any) -> Any:
        """A misspelt `agency` must not pass for the default. Pydantic's own message would quote the key."""
        if not isinstance(body, dict):
            return body
        if not body.keys() <= cls.model_fields.keys():
            names = {"names": ", ".join(cls.model_fields)}
            raise PydanticCustomError("unknown_field", "Unknown field. The fields are {names}", names)
        return {**body, "agency": DEFAULT_AGENCY} if body.get("agency", "") is None else body
