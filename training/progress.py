"""Callbacks by which long work reports how far it has come, as a share from 0 to 1."""

from collections.abc import Callable

Progress = Callable[[float], None]
# The same with the name of the current step.
StepProgress = Callable[[float, str], None]


def no_progress(share: float) -> None:
    """For callers that show no progress."""


def part(advance: Progress, start: float, end: float) -> Progress:
    """A callback whose 0 to 1 covers `start` to `end` of the whole."""
    return lambda share: advance(start + share * (end - start))


def step(advance: StepProgress, name: str, start: float, end: float) -> Progress:
    """Announce a named step, and return the callback for its share of the whole."""
    advance(start, name)
    return lambda share: advance(start + share * (end - start), name)
