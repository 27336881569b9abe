"""The codes offered beside the leading one."""

from typing import Any

from callcode.model.decision.code_scores import CodeScores
from callcode.model.decision.path_table import PathTable
from callcode.rules.profiles.profile import CodeBook, Outcome

MOST = 4
# The chance at which an urgent reading that is not first must be shown and checked.
PLAUSIBLE_URGENT = 0.1
# A code's first twin, such as a report's referral code, ranks as if it had this share of the leading code.
# Each later one has a third of that before it.
TWIN_SHARE = 0.15


def hidden_urgent(table: PathTable, scored: CodeScores) -> int | None:
    """The likeliest urgent run, if urgent readings are plausible taken together."""
    if scored.runs.dot(table.run_urgent) < PLAUSIBLE_URGENT:
        return None
    return int((scored.runs * table.run_urgent).argmax())


def choose_alternatives(
    book: CodeBook,
    table: PathTable,
    scored: CodeScores,
    leading: Outcome | None,
    confidence: float,
    urgent_run: int | None = None,
    first_run: int | None = None,
) -> list[dict[str, Any]]:
    """The likeliest other codes. `urgent_run` is always among them, and `first_run` comes first."""
    chance = scored.codes.item
    ranks = scored.codes[:-1].copy()
    rest = 1.0
    if leading and leading.code:
        own = table.position[leading.code]
        rest -= chance(own)
        for rank, twin in enumerate(leading.also):
            if (position := table.position.get(twin)) is not None:
                ranks[position] += TWIN_SHARE * chance(own) / 3**rank
        ranks[own] = 0
    runs: list[int] = []
    while len(runs) < MOST and ranks.item(code := int(ranks.argmax())) > 0:
        runs.append(table.likeliest_run(scored.runs, code))
        ranks[code] = 0
    if urgent_run is not None and ranks[table.run_code[urgent_run]] > 0:
        runs[-1] = urgent_run
    if first_run is not None and leading and table.run_outcome[first_run].code != leading.code:
        runs = [first_run, *(run for run in runs if table.run_code[run] != table.run_code[first_run])][:MOST]
    # The alternatives share what calibration leaves of the leading code's probability.
    scale = (1 - confidence) / max(rest, 1 - confidence, 1e-9)
    alternatives = []
    for run in runs:
        code = table.run_code.item(run)
        entry = book.codes[table.codes[code]]
        alternatives.append(
            {
                "code": entry.code,
                "title": entry.title,
                "priority": table.run_outcome[run].priority,
                "urgent": bool(table.run_urgent[run]),
                "confidence": int(chance(code) * scale * 1000) / 1000,
            }
        )
    return alternatives
