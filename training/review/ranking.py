"""How likely a miscode is, and in what order to look."""

from collections.abc import Iterable

from callcode.training.review.results import ReviewedCall

_MISCODE_RATE = 0.05
# Of a code's n known calls, about this many are like none of the others.
_ODD_CALLS = 0.3
_URGENT_HARM = 3


def miscode_chance(support: float, share: float, examples: int) -> float:
    """The chance that a code has nothing to do with its text.

    `support` is P(code | text) by a model that was not fitted on the call, `share` how common the code is,
    and `examples` how many other calls taught the model that code. A text that says nothing leaves
    `support` near `share`, and a rare code has little support anywhere, so neither looks miscoded.
    """
    if examples < 1:
        return 0.0
    fit = support / share + _ODD_CALLS / examples
    return _MISCODE_RATE / (_MISCODE_RATE + (1 - _MISCODE_RATE) * fit)


def ranked(entries: Iterable[ReviewedCall]) -> list[ReviewedCall]:
    """Likely miscodes with too low a priority, by harm; then the other likely ones; then the rest."""

    def place(entry: ReviewedCall) -> tuple[bool, bool, float]:
        harm = entry.shortfall + _URGENT_HARM * entry.urgent if entry.too_low else 1
        return not entry.likely, not entry.too_low, -entry.concern.chance * harm

    return sorted(entries, key=place)
