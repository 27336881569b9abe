"""Count a year of an agency's calls and verdicts, by month and by call taker."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import astuple, dataclass
from functools import cache, cached_property
from statistics import mode

from scipy.stats import false_discovery_control, fisher_exact

from callcode.model.agency import Agency
from callcode.rules.profiles.profile import CodeBook, Profile
from callcode.training.review.months import Month
from callcode.training.review.rates import SampleRate
from callcode.training.review.sample import DEFAULT_PERCENT, sample_size
from callcode.training.store.qa_records import QaRecord

UNNAMED = "(not named)"
_FALSE_DISCOVERIES = 0.05
# What the page sends from any desk that has no key and no name.
_NAMELESS_DESK = "page"


def call_taker_name(call: QaRecord) -> str:
    """Who the report counts the call under."""
    return call.call_taker if call.call_taker and call.call_taker != _NAMELESS_DESK else UNNAMED


@dataclass
class Tally:
    """Counts of calls. `miscoded` and `too_low` are what reviewers found, in the sample or out of it."""

    calls: int = 0
    only_from_review: int = 0
    reviewed: int = 0
    miscoded: int = 0
    too_low: int = 0
    drawn: int = 0
    sample_reviewed: int = 0
    sample_miscoded: int = 0
    sample_too_low: int = 0
    suggested: int = 0
    accepted: int = 0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(*map(sum, zip(astuple(self), astuple(other), strict=True)))

    @property
    def miscode_rate(self) -> SampleRate:
        return SampleRate(self.sample_miscoded, self.sample_reviewed, self.drawn)

    @property
    def too_low_rate(self) -> SampleRate:
        return SampleRate(self.sample_too_low, self.sample_reviewed, self.drawn)

    @property
    def volume_known(self) -> bool:
        """False with no calls, or where most are stored only because they were reviewed."""
        return self.calls > 2 * self.only_from_review

    @property
    def short_of_target(self) -> int:
        """How many more reviews would reach the default target."""
        return max(sample_size(self.calls, DEFAULT_PERCENT) - self.reviewed, 0)


class YearCounts:
    """The `calls` of some months in order, of which the last is the report's."""

    def __init__(self, calls: Mapping[Month, Sequence[QaRecord]], profile: Profile | None) -> None:
        self.calls, self.month = calls, max(calls)
        self.book = profile or _own_book(call for own in calls.values() for call in own)
        self.spelled = cache(self._spelled)
        self.months = {month: self._tally(own) for month, own in calls.items()}
        self.current = self.months[self.month]
        # An unfinished sample is not a fair one, and would bias any total that it was part of.
        self.pooled_months = [month for month, tally in self.months.items() if tally.miscode_rate.finished]
        self.pooled = sum((self.months[month] for month in self.pooled_months), Tally())

    @cached_property
    def call_takers(self) -> dict[str, Tally]:
        """The month's counts, in order of name. Empty where no call names its call taker."""
        return self._by_call_taker(self.calls[self.month])

    @cached_property
    def pooled_call_takers(self) -> dict[str, Tally]:
        """Counts over the months whose sample is finished."""
        return self._by_call_taker(call for month in self.pooled_months for call in self.calls[month])

    def is_too_low(self, call: QaRecord) -> bool:
        """Whether a reviewer gave the call a more urgent code or priority. A change on scene is no fault."""
        verdict = call.verdict
        if not verdict or not (verdict.miscoded or (verdict.reason == "confirmed" and verdict.priority)):
            return False
        entered = self.book.urgency(self.spelled(call.code), call.priority)
        return (
            self.book.urgency(self.spelled(verdict.code), verdict.priority) < entered < len(self.book.levels)
        )

    def is_accepted(self, call: QaRecord) -> bool:
        return self.spelled(call.suggested_code) == self.spelled(call.code)

    def code_counts(self, months: Iterable[Month]) -> Counter[str]:
        """Calls by entered code, without months in which only the reviewed calls are stored."""
        known = (month for month in months if self.months[month].volume_known)
        return Counter(self.spelled(call.code) for month in known for call in self.calls[month])

    def _spelled(self, code: str | None) -> str:
        return entry.code if code and (entry := self.book.find(code)) else code or ""

    def _by_call_taker(self, calls: Iterable[QaRecord]) -> dict[str, Tally]:
        taken = defaultdict(list)
        for call in calls:
            taken[call_taker_name(call)].append(call)
        names = sorted(taken, key=lambda name: (name == UNNAMED, name.casefold(), name))
        return {} if names == [UNNAMED] else {name: self._tally(taken[name]) for name in names}

    def _tally(self, calls: Sequence[QaRecord]) -> Tally:
        tally = Tally(len(calls))
        for call in calls:
            tally.only_from_review += call.only_from_review
            tally.drawn += call.sampled
            if call.suggested_code:
                tally.suggested += 1
                tally.accepted += self.is_accepted(call)
            if verdict := call.verdict:
                too_low = self.is_too_low(call)
                tally.reviewed += 1
                tally.miscoded += verdict.miscoded
                tally.too_low += too_low
                tally.sample_reviewed += call.sampled
                tally.sample_miscoded += call.sampled and verdict.miscoded
                tally.sample_too_low += call.sampled and too_low
        return tally


def differences(rates: Mapping[str, SampleRate]) -> dict[str, int]:
    """For each name with enough calls to compare: 1 if its rate is above the others' beyond chance, -1 if
    below, else 0. Fisher's test, corrected for the number of names.
    """
    found, reviewed = (sum(getattr(rate, name) for rate in rates.values()) for name in ("found", "reviewed"))
    chances, signs = {}, {}
    for name, own in rates.items():
        others = SampleRate(found - own.found, reviewed - own.reviewed, reviewed - own.reviewed)
        if own.stated and others.stated and name != UNNAMED:
            table = [[one.found, one.reviewed - one.found] for one in (own, others)]
            chances[name] = min(float(fisher_exact(table).pvalue), 1.0)
            signs[name] = 1 if own.share > others.share else -1
    corrected = false_discovery_control(list(chances.values())) if chances else []
    return {
        name: signs[name] if chance < _FALSE_DISCOVERIES else 0
        for name, chance in zip(chances, corrected, strict=True)
    }


def _own_book(calls: Iterable[QaRecord]) -> CodeBook:
    """The codes of an agency with no profile, each with its usual priority."""
    given: dict[str, list[str]] = defaultdict(list)
    for call in calls:
        given[call.code or ""] += [call.priority] if call.priority else []
    return Agency.from_codes("", sorted(given), {code: mode(own) for code, own in given.items() if own}).book
