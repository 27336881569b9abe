"""The codes offered beside the leading one."""

from typing import Any

from callcode.model.weighing import Scales, Weighing
from callcode.rules.profile import CodeBook, Outcome

MOST = 4
# The chance at which an urgent reading that is not first must be shown and checked.
PLAUSIBLE_URGENT = 0.1
# A twin, such as a report's referral code, ranks as if it had this share of the leading code.
TWIN_SHARE = 0.15


def choose_alternatives(
    book: CodeBook, scales: Scales, weighing: Weighing, leading: Outcome | None, confidence: float
) -> tuple[list[dict[str, Any]], str | None]:
    """The alternatives in order, and the urgent code among them that the leading one could be hiding."""
    table, chances = scales.table, weighing.codes
    ranks = chances[:-1].copy()
    rest, graver = 1.0, None
    if leading and leading.code:
        own = table.position[leading.code]
        rest -= chances.item(own)
        for twin in leading.also:
            if (position := table.position.get(twin)) is not None:
                ranks[position] += TWIN_SHARE * chances.item(own) / len(leading.also)
        ranks[own] = 0
    if not (leading and book.is_urgent(leading.code, leading.priority)):
        urgent = weighing.paths * table.urgent
        if urgent.sum() >= PLAUSIBLE_URGENT:
            gravest = int(table.by_code(urgent)[:-1].argmax())
            graver = table.codes[gravest]
    order = [index for index in (-ranks).argsort(kind="stable")[:MOST].tolist() if ranks.item(index) > 0]
    if graver and ranks[gravest] > 0 and gravest not in order:
        order[-1] = gravest
    # The alternatives share what calibration leaves of the leading code's probability.
    scale = (1 - confidence) / max(rest, 1 - confidence, 1e-9)
    alternatives = []
    for index in order:
        entry = book.codes[table.codes[index]]
        varies = table.levels_of[index] is not None
        path = scales.leading_path(weighing, index) if varies else table.paths_to[index][0]
        alternatives.append(
            {
                "code": entry.code,
                "title": entry.title,
                "priority": table.paths[path].outcome.priority,
                "confidence": round(chances.item(index) * scale, 3),
            }
        )
    return alternatives, graver
