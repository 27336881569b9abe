"""A review as a CSV file to fill in, and as one HTML file that loads nothing."""

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from callcode.training.evaluation.report import ReportTable
from callcode.training.exports.cells import safe_cell
from callcode.training.html_reports import TEMPLATES
from callcode.training.review.queue import Review
from callcode.training.review.results import KIND_LABELS, ReviewedCall, Span
from callcode.training.review.sample import stated_verdict
from callcode.training.store.qa_records import FinalCode

CSV_COLUMNS = (
    *("rank", "id", "code", "suggested_code", "final_code", "reason", "selected_by", "narrative"),
    *("evidence", "priority", "suggested_priority", "received_at", "call_taker", "disposition", "reviewer"),
)
_CONFUSIONS_SHOWN = 15


def render_csv(review: Review) -> bytes:
    """With a byte order mark, without which Excel misreads UTF-8."""
    text = io.StringIO()
    writer = csv.DictWriter(text, CSV_COLUMNS)
    writer.writeheader()
    for rank, entry in enumerate(review.queue, 1):
        writer.writerow({name: safe_cell(value) for name, value in {"rank": rank, **_cells(entry)}.items()})
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _cells(entry: ReviewedCall) -> dict[str, str | None]:
    call = entry.call
    # An export's own final code is how the call was closed. Only a reviewer's is a verdict.
    reviewed = bool(call.selected_by)
    verdict = stated_verdict(call) if reviewed else None
    recorded = f"Recorded: {verdict_words(entry.final)}. " if entry.final and not reviewed else ""
    return {
        "id": call.id,
        "code": call.code,
        "suggested_code": entry.concern.code,
        "final_code": call.final_code if reviewed else None,
        "reason": verdict.replace("_", " ") if verdict else recorded + entry.reason,
        "selected_by": entry.selected_by,
        "narrative": call.narrative,
        "evidence": "; ".join(span["text"] for span in entry.evidence if span["text"]),
        "priority": call.priority,
        "suggested_priority": entry.concern.priority,
        "received_at": call.received_at.isoformat() if call.received_at else None,
        "call_taker": call.call_taker,
        "disposition": call.disposition,
        "reviewer": call.reviewer if reviewed else None,
    }


def verdict_words(final: FinalCode) -> str:
    """Such as "miscoded, should be 415W"."""
    words = {
        "confirmed": "code confirmed",
        "miscoded": f"miscoded, should be {final.code}",
        "changed_on_scene": f"changed on scene to {final.code}",
    }
    return words[final.reason] + (f", priority {final.priority}" if final.priority else "")


def summary(review: Review) -> str:
    queued = [entry for entry in review.queue if entry.queued]
    likely = [entry for entry in review.entries if entry.likely]
    miscodes = sum(entry.final.miscoded for entry in review.entries if entry.final)
    return (
        f"Calls: {len(review.entries):,}. Worth a look: {len(likely):,} "
        f"({sum(entry.too_low for entry in likely):,} with too low a priority). "
        f"Queued: {len(review.queue):,} ({len(queued):,} as suspect, "
        f"{sum(entry.sampled for entry in review.queue):,} in the random sample)."
    ) + (f" Miscodes recorded: {miscodes:,}." if any(entry.final for entry in review.entries) else "")


def confusions(entries: Sequence[ReviewedCall]) -> ReportTable:
    recoded = [
        entry for entry in entries if entry.likely and entry.concern.code not in (None, entry.call.code)
    ]
    pairs = Counter((entry.call.code, entry.concern.code) for entry in recoded)
    rows: list[Sequence[object]] = [[*pair, count] for pair, count in pairs.most_common(_CONFUSIONS_SHOWN)]
    return ReportTable("Commonest confusions", ["Entered", "Suggested", "Calls"], rows)


def call_takers(entries: Sequence[ReviewedCall]) -> ReportTable:
    """Empty where the calls name no call taker."""
    taken = defaultdict(list)
    for entry in entries if any(entry.call.call_taker for entry in entries) else ():
        taken[entry.call.call_taker or "(not named)"].append(entry)
    rows: list[Sequence[object]] = []
    for name, own in sorted(taken.items()):
        finals = [entry.final for entry in own if entry.final]
        found = (sum(entry.likely for entry in own), sum(entry.too_low for entry in own))
        rows.append([name, len(own), *found, len(finals), sum(final.miscoded for final in finals)])
    headers = ["Call taker", "Calls", "Findings", "Priority too low", "Checked", "Miscoded"]
    return ReportTable("By call taker", headers, rows)


def _marked(narrative: str, evidence: Sequence[Span]) -> Iterator[tuple[str, str]]:
    """The narrative as pairs of plain text and the evidence that follows it."""
    done = 0
    for span in sorted(evidence, key=lambda span: span["start"]):
        if span["start"] >= done:
            yield narrative[done : span["start"]], narrative[span["start"] : span["end"]]
            done = span["end"]
    yield narrative[done:], ""


def render_html(review: Review, file_name: str, problems: Sequence[str]) -> bytes:
    page = TEMPLATES.get_template("review.html").render(
        review=review,
        file_name=file_name,
        problems=problems,
        kinds=KIND_LABELS,
        verdict_words=verdict_words,
        finals=Counter(entry.final.reason for entry in review.entries if entry.final),
        marked=_marked,
        confusions=confusions(review.entries),
        call_takers=call_takers(review.entries),
    )
    return page.encode(errors="replace")
