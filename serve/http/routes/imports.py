"""The files that an agency has imported."""

from typing import Annotated

from fastapi import Path
from pydantic import BaseModel, Field

from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.routes.fields import AgencyName
from callcode.serve.http.routing import Caller, router_for
from callcode.training.store.imports import Import, Removal

router = router_for("admin")


class ImportList(BaseModel):
    imports: list[Import] = Field(description="Newest first.")


@router.get("/v1/imports")
def list_imports(caller: Caller, agency: AgencyName = DEFAULT_AGENCY) -> ImportList:
    """Histories, files of closed calls and uploads, removed ones too."""
    caller.require_agency(agency)
    return ImportList(imports=caller.services.store.imports.all(agency))


@router.delete("/v1/imports/{id}")
def remove_import(
    id: Annotated[int, Path(ge=1, le=2**31 - 1)], caller: Caller, agency: AgencyName = DEFAULT_AGENCY
) -> Removal:
    """Take out the calls and corrections that only this import gave. The current model stays."""
    caller.require_agency(agency)
    removal = caller.services.store.imports.remove(agency, id, who=caller.name())
    caller.audit_change("remove_import", agency, f"import {id}")
    return removal
