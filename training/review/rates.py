"""What share of all calls has some fault, as far as a random sample can tell."""

from dataclasses import dataclass
from functools import lru_cache

from callcode.training.wording import counted

# With 50 calls and no fault among them, the rate is known to be under about 7%.
FEWEST_FOR_A_RATE = 50
# Sampled calls that are also suspect come first in a queue, so a sample that is half done overstates a rate.
FINISHED_PERCENT = 90


@lru_cache(maxsize=1024)
def interval(count: int, total: int) -> tuple[float, float]:
    """The 95% Wilson interval of a share."""
    from scipy.stats import binomtest

    low, high = binomtest(count, total).proportion_ci(method="wilson")
    return float(low), float(high)


@dataclass(frozen=True)
class SampleRate:
    """Of the calls `drawn` at random, how many were `reviewed`, and in how many the fault was `found`."""

    found: int = 0
    reviewed: int = 0
    drawn: int = 0

    @property
    def finished(self) -> bool:
        return self.drawn > 0 and 100 * self.reviewed >= FINISHED_PERCENT * self.drawn

    @property
    def stated(self) -> bool:
        """Whether the sample can carry a rate."""
        return self.finished and self.reviewed >= FEWEST_FOR_A_RATE

    @property
    def share(self) -> float:
        return self.found / self.reviewed

    @property
    def interval(self) -> tuple[float, float]:
        return interval(self.found, self.reviewed)

    @property
    def span(self) -> str:
        return "{:.1%} to {:.1%}".format(*self.interval)

    @property
    def figure(self) -> str:
        """The rate, or in a few words why there is none. Finding nothing does not make a rate 0%."""
        if self.stated:
            return f"{self.share:.1%}" if self.found else f"under {self.interval[1]:.1%}"
        return "too few" if self.finished else "unfinished" if self.drawn else "no sample"

    def sentence(self) -> str:
        """This as the miscode rate."""
        counts = f"{self.found:,} of {counted(self.reviewed, 'reviewed sample call')}"
        if self.stated:
            return f"Miscode rate {self.figure} (95% interval {self.span}): {counts}."
        if self.finished:
            return (
                f"No miscode rate yet: {counts} miscoded (95% interval {self.span}). "
                f"A rate needs {FEWEST_FOR_A_RATE} calls drawn at random."
            )
        if not self.drawn:
            return "No miscode rate: it comes from a random sample, and none was drawn."
        waiting = counted(self.drawn - self.reviewed, "sampled call has", "sampled calls have")
        return f"No miscode rate yet: {waiting} no verdict." + f" So far, {counts} miscoded." * bool(
            self.reviewed
        )
