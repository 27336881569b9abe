"""Measure an agency's current model on calls whose codes are known."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from callcode.model.engine import MAX_NARRATIVE, Engine
from callcode.model.scoring.bundle import Bundle
from callcode.rules.errors import InputError
from callcode.rules.profiles.paths import Outcome
from callcode.rules.profiles.profile import CodeBook
from callcode.training.evaluation import figures as measure
from callcode.training.evaluation.figures import Attempt, share
from callcode.training.evaluation.keyword_baseline import KeywordRules
from callcode.training.exports.leaks import strip_answer_leaks
from callcode.training.exports.records import Call, Problems
from callcode.training.history.bundle import fitted_on
from callcode.training.history.calls import LabelledCall
from callcode.training.store.dispositions import disposition_kind
from callcode.training.wording import counted

FORMAT = 1
_FEW_CALLS = 200
_LISTED = 25


def evaluate(
    engine: Engine,
    bundle: Bundle | None,
    calls: Iterable[Call],
    problems: Problems,
    advance: Callable[[float], None],
) -> dict[str, Any]:
    """The report as plain data, with no narrative in it. Calls that cannot be scored join `problems`."""
    agency, book = engine.agency, engine.agency.book
    scored = [(call, labelled) for call in calls if (labelled := _labelled(call, book, problems))]
    if not scored:
        raise InputError("No call has both a narrative and a code, so there is nothing to measure.")
    rules = KeywordRules(agency)
    by_rules: list[Attempt] = []
    by_model: list[Attempt] = []
    hybrid: list[Attempt] = []
    for done, (_, call) in enumerate(scored, 1):
        served = engine.score(call.narrative[:MAX_NARRATIVE], call.received_at)
        outcomes = rules.outcomes(served.reading) or [Outcome(None, None)]
        by_rules.append(
            Attempt(call.code, call.priority, [o.code for o in outcomes], outcomes[0].priority, 0)
        )
        unbound = engine.scorer.score(
            replace(served.reading, facts={}), served.estimate, served.received_at, {}
        )
        by_model.append(measure.attempt(call, engine.decide(unbound)))
        hybrid.append(measure.attempt(call, engine.suggest(call.narrative[:MAX_NARRATIVE], call.received_at)))
        advance(done / len(scored))

    seen = int(fitted_on(bundle, [call for _, call in scored]).sum())
    unflagged = [one.right for one in hybrid if not one.needs_review]
    systems = {
        name: {**measure.figures(attempts, book), "macro_f1": measure.macro_f1(attempts)}
        for name, attempts in (("rules", by_rules), ("model", by_model), ("hybrid", hybrid))
    }
    systems["rules"]["calibration_error"] = None
    return {
        "format": FORMAT,
        "agency": agency.name,
        "model_version": engine.version,
        **systems["hybrid"],
        "in_training_data": seen,
        "warnings": _warnings(hybrid, book, seen),
        "systems": systems,
        "without_review": {
            "coverage": share(len(unflagged), len(hybrid)),
            "accuracy": share(sum(unflagged), len(unflagged)),
        },
        "priorities": _priorities([call for call, _ in scored], hybrid, book),
        "calibration": measure.calibration_bins(hybrid),
        "coverage": measure.coverage(hybrid),
        "confusions": measure.confusions(hybrid),
        "codes": [
            {**entry, "title": known.title if (known := book.find(entry["code"])) else None}
            for entry in measure.by_code(hybrid)
        ],
    }


def _labelled(call: Call, book: CodeBook, problems: Problems) -> LabelledCall | None:
    """The call under its final code, or its entered code if the final one is only an outcome such as GOA."""
    final = call.final_code
    outcome = None if not final or book.find(final) else disposition_kind(final, whole=True)
    typed = call.code if outcome or not final else final
    narrative = strip_answer_leaks(call.narrative)
    if "test" in (outcome, disposition_kind(call.disposition)):
        problems.add("test call, skipped", call.row)
    elif not typed or not narrative.strip():
        problems.add("no narrative" if typed else "no code", call.row)
    else:
        code = entry.code if (entry := book.find(typed)) else typed
        return LabelledCall(narrative, call.received_at, code, call.priority if typed == call.code else None)
    return None


def _warnings(attempts: Sequence[Attempt], book: CodeBook, seen: int) -> list[str]:
    count, calls = len(attempts), counted(len(attempts), "call")
    unknown = sum(one.code not in book.codes for one in attempts)
    warnings = {
        f"The training data held {seen:,} of the {calls}, so the figures are too good. "
        "Evaluate on later calls.": seen,
        f"A code that the model cannot suggest counts as wrong: {unknown:,} of the {calls}.": unknown,
        f"With {calls}, top-1 is uncertain by up to {min(1, count**-0.5):.0%} either way.": count
        < _FEW_CALLS,
    }
    return [warning for warning, applies in warnings.items() if applies]


def _priorities(calls: Sequence[Call], attempts: Sequence[Attempt], book: CodeBook) -> dict[str, Any] | None:
    """How many suggestions had the same, a lower or a higher priority, and the worst of the lower ones.

    A call with no suggestion is not compared, though it can count as an urgent call missed.
    """
    tally: Counter[str] = Counter()
    under = []
    for call, one in zip(calls, attempts, strict=True):
        needed, given = (
            book.urgency(one.code, one.priority),
            book.urgency(one.ranked[0], one.suggested_priority),
        )
        if max(needed, given) < len(book.levels):
            tally["under" if given > needed else "over" if given < needed else "same"] += 1
            if given > needed:
                under.append((needed, needed - given, call.row, call.id, one))
    if not tally:
        return None
    return {
        **{kind: tally[kind] for kind in ("same", "under", "over")},
        "urgent_missed_unflagged": sum(one.misses_urgent(book) and not one.needs_review for one in attempts),
        "gravest": [
            {
                "row": row,
                "id": call_id,
                "code": one.code,
                "priority": one.priority or book.code_levels.get(one.code),
                "suggested": one.ranked[0],
                "suggested_priority": one.suggested_priority,
                "needs_review": one.needs_review,
            }
            for _, _, row, call_id, one in sorted(under, key=lambda entry: entry[:3])[:_LISTED]
        ],
    }
