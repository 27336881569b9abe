"""The monthly QA report."""

from typing import Annotated, Literal

from fastapi import Query, Response

from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.routes.fields import AgencyName, MonthText
from callcode.serve.http.routing import Caller, router_for
from callcode.training.review.monthly.files import RENDERERS
from callcode.training.review.monthly.report import MonthlyReport, monthly_report

router = router_for("reviewer", at_once=1)


@router.get(
    "/v1/report",
    response_model=MonthlyReport,
    responses={200: {"content": {"text/html": {}, "text/csv": {}}}},
)
def get_report(
    caller: Caller,
    agency: AgencyName = DEFAULT_AGENCY,
    month: Annotated[MonthText | None, Query(description="By default, the latest with a call.")] = None,
    format: Literal["json", "html", "csv"] = "json",
) -> MonthlyReport | Response:
    """A month's reviews, rates, confusions and warnings. As html or csv, the file of `callcode report`."""
    caller.require_agency(agency)
    report = monthly_report(agency, caller.services.store, month)
    caller.audit_reading("read_report", agency, report.month)
    if format == "json":
        return report
    saved_as = {"Content-Disposition": f'attachment; filename="qa-{agency}-{report.month}.{format}"'}
    return Response(RENDERERS[format](report), media_type=f"text/{format}", headers=saved_as)
