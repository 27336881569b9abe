"""A monthly report as one HTML file that loads nothing, and as a CSV file of its figures."""

import csv
import io
from collections.abc import Callable
from dataclasses import astuple, fields

from callcode.training.exports.cells import safe_cell
from callcode.training.html_reports import TEMPLATES
from callcode.training.review.monthly.figures import Figure
from callcode.training.review.monthly.report import MonthlyReport


def monthly_html(report: MonthlyReport) -> bytes:
    return TEMPLATES.get_template("monthly.html").render(report=report, problems=()).encode(errors="replace")


def monthly_csv(report: MonthlyReport) -> bytes:
    """With a byte order mark, without which Excel misreads UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(column.name for column in fields(Figure))
    writer.writerows(map(safe_cell, astuple(figure)) for figure in report.figures)
    return text.getvalue().encode("utf-8-sig", errors="replace")


RENDERERS: dict[str, Callable[[MonthlyReport], bytes]] = {"html": monthly_html, "csv": monthly_csv}
