"""Which call a recording belongs to, going by its file's name."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import PurePosixPath

from callcode.training.exports.ids import is_placeholder

# A shorter id could be any part of a longer name, such as a channel's number or a day of the month.
_SHORTEST_INSIDE = 4
_MOST_PARTS = 8
# The store's mark on an id that another call has too.
_REUSED = re.compile(r"~[0-9a-f]{10}$")


def _parts(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _plain(parts: Sequence[str], separator: str = "") -> str:
    """Spreadsheets drop an id's leading zeros."""
    return separator.join(parts).lstrip("0")


class CallIds:
    """Finds ids in file names. Case, the kind of punctuation and leading zeros do not matter."""

    def __init__(self, ids: Sequence[str | None]) -> None:
        self._exact: dict[str, set[int]] = defaultdict(set)
        self._loose: dict[str, set[int]] = defaultdict(set)
        for at, given in enumerate(ids):
            call_id = _REUSED.sub("", given or "")
            if not is_placeholder(call_id) or call_id.isdigit():
                self._exact[call_id].add(at)
                for separator in ("", "-"):
                    self._loose[_plain(_parts(call_id), separator)].add(at)
        self._loose.pop("", None)

    def named_by(self, name: str) -> set[int]:
        """The places of the ids that the name is or, failing that, holds between punctuation."""
        stem = PurePosixPath(name).stem
        parts = _parts(stem)
        if whole := self._exact.get(stem) or self._loose.get(_plain(parts)):
            return set(whole)
        held = {
            (start, end): places
            for start in range(len(parts))
            for end in range(start + 1, min(start + _MOST_PARTS, len(parts)) + 1)
            if len("".join(parts[start:end])) >= _SHORTEST_INSIDE
            and (places := self._loose.get(_plain(parts[start:end], "-")))
        }
        return {
            at
            for (start, end), places in held.items()
            if not any(other != (start, end) and other[0] <= start and end <= other[1] for other in held)
            for at in places
        }
