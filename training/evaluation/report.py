"""An evaluation as tables, for the terminal, and as one HTML file that loads nothing."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from callcode.training.html_reports import TEMPLATES
from callcode.training.wording import counted

_SYSTEMS = {"rules": "Rules alone", "model": "Model alone", "hybrid": "Hybrid"}
_NO_CODE = "(no code)"


class ReportTable(NamedTuple):
    title: str
    headers: Sequence[str]
    rows: list[Sequence[object]]


def percent(share: float | None) -> str:
    return "-" if share is None else f"{share:.1%}"


def figure_table(title: str, columns: Mapping[str, Mapping[str, Any]]) -> ReportTable:
    """Several models' figures side by side."""
    all_figures = list(columns.values())
    rows: list[Sequence[object]] = [
        [label, *(percent(figures[name]) for figures in all_figures)]
        for name, label in (("top1", "Top-1"), ("top3", "Top-3"), ("macro_f1", "Macro F1"))
        if name in all_figures[0]
    ]
    errors = (figures["calibration_error"] for figures in all_figures)
    rows.append(["Calibration error", *("-" if error is None else f"{error:.3f}" for error in errors)])
    if all_figures[0]["urgent"]:
        rows.append(
            ["Urgent calls missed", *(f"{f['urgent_missed']:,} of {f['urgent']:,}" for f in all_figures)]
        )
    return ReportTable(title, ["", *columns], rows)


def held_out_table(figures: Mapping[str, Any]) -> ReportTable:
    return figure_table("", {f"On {counted(figures['calls'], 'held-out call')}": figures})


def tables(report: Mapping[str, Any]) -> dict[str, ReportTable]:
    priorities = report["priorities"] or {"gravest": []}
    kinds = {"under": "Under-prioritised", "same": "Same priority", "over": "Over-prioritised"}
    compared = sum(priorities.get(kind, 0) for kind in kinds)
    return {
        "systems": figure_table(
            "Rules, model and hybrid", {label: report["systems"][name] for name, label in _SYSTEMS.items()}
        ),
        "priorities": ReportTable(
            "Priorities",
            ["", "Calls", "Share"],
            [
                [label, priorities[k], percent(priorities[k] / compared)]
                for k, label in kinds.items()
                if compared
            ],
        ),
        "gravest": ReportTable(
            "Gravest under-prioritised calls",
            ["Row", "Id", "Code", "Priority", "Suggested", "Priority", "Flagged"],
            [
                [*list(call.values())[:-1], "yes" if call["needs_review"] else "no"]
                for call in priorities["gravest"]
            ],
        ),
        "calibration": ReportTable(
            "Calibration",
            ["Confidence", "Right", "Calls"],
            [[percent(b["confidence"]), percent(b["accuracy"]), b["calls"]] for b in report["calibration"]],
        ),
        "coverage": ReportTable(
            "Accuracy against coverage",
            ["Confidence from", "Coverage", "Right"],
            [
                [f"{c['cutoff']:.0%}", percent(c["coverage"]), percent(c["accuracy"])]
                for c in report["coverage"]
            ],
        ),
        "confusions": ReportTable(
            "Commonest confusions",
            ["Code", "Suggested", "Calls"],
            [[pair["code"], pair["suggested"] or _NO_CODE, pair["calls"]] for pair in report["confusions"]],
        ),
        "codes": ReportTable(
            "Results by code",
            ["Code", "Support", "Precision", "Recall", "F1"],
            [
                [
                    " ".join(filter(None, dict.fromkeys([entry["code"], entry["title"]]))),
                    entry["support"],
                    percent(entry["precision"] if entry["suggested"] else None),
                    percent(entry["recall"]),
                    percent(entry["f1"]),
                ]
                for entry in report["codes"]
            ],
        ),
    }


def render_html(report: Mapping[str, Any], file_name: str, problems: Sequence[str]) -> str:
    TEMPLATES.filters["percent"] = percent
    page = TEMPLATES.get_template("evaluation.html")
    return page.render(report=report, tables=tables(report), file_name=file_name, problems=problems)
