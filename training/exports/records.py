"""What the reader yields, and its account of what it could not use."""

from dataclasses import dataclass, field
from datetime import datetime

from callcode.training.wording import counted

ROWS_KEPT = 20


@dataclass(slots=True)
class Call:
    """One call as a file gave it. An empty cell is None, except that an empty narrative is ""."""

    row: int = 0
    id: str | None = None
    received_at: datetime | None = None
    narrative: str = field(default="", repr=False)
    code: str | None = None
    priority: str | None = None
    final_code: str | None = None
    disposition: str | None = None
    call_taker: str | None = None
    reason: str | None = None
    reviewer: str | None = None
    selected_by: str | None = None
    problem: str | None = None


@dataclass
class Problems:
    """For each cause, how many rows had it and the first of their numbers."""

    counts: dict[str, int] = field(default_factory=dict)
    rows: dict[str, list[int]] = field(default_factory=dict)
    _offset: int = 0

    def add(self, cause: str, row: int) -> None:
        self.counts[cause] = self.counts.get(cause, 0) + 1
        if self.counts[cause] <= ROWS_KEPT:
            self.rows.setdefault(cause, []).append(row + self._offset)

    def shifted(self, offset: int) -> "Problems":
        """The same account, for a sheet whose rows are numbered on from `offset`."""
        return Problems(self.counts, self.rows, offset)

    def __bool__(self) -> bool:
        return bool(self.counts)

    def lines(self) -> list[str]:
        """Such as "no narrative: 2 rows (4, 9)"."""
        return [
            f"{cause}: {counted(count, 'row')} "
            f"({', '.join(map(str, self.rows[cause]))}{', ...' if count > ROWS_KEPT else ''})"
            for cause, count in self.counts.items()
        ]
