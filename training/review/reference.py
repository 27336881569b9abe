"""Choose the model that a file's codes are compared with, so that none was fitted on the call it checks."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from statistics import mode
from typing import NamedTuple

from callcode.model.agency import Agency
from callcode.model.engine import Engine
from callcode.model.scoring.starter import StarterModel
from callcode.rules.profiles.profile import CodeBook, Profile
from callcode.training.agencies import bundle_engine, find_profile, load_bundle
from callcode.training.history.bundle import fitted_on
from callcode.training.history.calls import Labelled, LabelledCall
from callcode.training.history.fit import FEWEST_CALLS, out_of_fold
from callcode.training.history.train import learnable
from callcode.training.progress import Progress, part
from callcode.training.starter.build import load_starter
from callcode.training.store.store import Store

# With fewer calls than this, a file teaches too little to improve on a model that already exists.
_WORTH_CROSS_VALIDATING = 300
# A larger file is cross-validated in parts, which bounds the memory.
_PART = 30_000
_MOST_HISTORY = 15_000
# From this many calls, three folds take half the time of five and each still has plenty to learn from.
_PLENTY = 12_000


class LabelScore(NamedTuple):
    """`support` is the entered code's probability; `code` is the likeliest, at `confidence`."""

    support: float
    code: str
    confidence: float


@dataclass(frozen=True)
class Reference:
    """What a file's codes are checked against: cross-validated `label_scores`, one a call, or else `engine`.

    `engine` was fitted on none of the calls, and is None if there is no such model. `calls_by_code` counts
    the calls that the model learned from.
    """

    book: CodeBook
    starter: StarterModel
    engine: Engine | None
    label_scores: list[LabelScore] | None
    calls_by_code: Counter[str]
    notes: list[str]


def choose_reference(
    calls: Sequence[LabelledCall], agency: str, store: Store | None, advance: Progress
) -> Reference:
    """The serving model if it has seen none of `calls` and they are few, and otherwise cross-validation."""
    profile, bundle = find_profile(agency), load_bundle(agency, store)
    if profile is None and bundle is None:
        return _own_codes(calls, [], f"{agency} has no profile and no model.", advance)
    engine = bundle_engine(agency, store, bundle)
    book = engine.agency.book
    foreign = sum(book.find(call.code) is None for call in calls)
    if foreign > len(calls) / 2 and len(calls) >= FEWEST_CALLS:
        why = (
            f"{foreign:,} of the {len(calls):,} calls have a code that {agency} does not, so its codes and "
            "rules were not used. If the calls are another agency's, name that agency."
        )
        return _own_codes(calls, [], why, advance)

    calls = [replace(call, code=entry.code) if (entry := book.find(call.code)) else call for call in calls]
    history = learnable(store.training_set(agency).examples, profile) if store and bundle else []
    seen = int(fitted_on(bundle, calls).sum())
    trained_on = bundle.manifest["trained_on"]["calls"] if bundle else 0
    if not seen and len(calls) < max(_WORTH_CROSS_VALIDATING, trained_on):
        # A code whose narratives were purged was still learned.
        calls_by_code = Counter(example.code for example in history)
        calls_by_code.update(() if profile else book.codes.keys() - calls_by_code.keys())
        return Reference(
            book, engine.starter, engine, None, calls_by_code, [f"Judged by model {engine.version}."]
        )

    in_file = set(map(_text, calls))
    others = [one for one in history if _text(one) not in in_file][-_MOST_HISTORY:]
    why = f"The model of {agency} was fitted on {seen:,} of these calls, so it was not used." if seen else ""
    if profile is None:
        return _own_codes(calls, others, why, advance)
    return _cross_validated(profile, profile, calls, others, why, advance, bundle_engine(agency, store, None))


def _text(call: Labelled) -> str:
    return " ".join(call.narrative.casefold().split())


def _calls_by_code(calls: Iterable[Labelled]) -> Counter[str]:
    """Rows with the same narrative on one date count as one call."""
    distinct = {(call.code, _text(call), call.received_at and call.received_at.date()) for call in calls}
    return Counter(code for code, _, _ in distinct)


def _own_codes(
    calls: Sequence[LabelledCall], others: Sequence[Labelled], why: str, advance: Progress
) -> Reference:
    """Cross-validate with no profile, on the codes and priorities that the calls themselves have."""
    everyone: list[Labelled] = [*others, *calls]
    given = defaultdict(list)
    for call in everyone:
        if call.priority:
            given[call.code].append(call.priority)
    usual = {code: mode(priorities) for code, priorities in given.items()}
    book = Agency.from_codes("", sorted({call.code for call in everyone}), usual).book
    return _cross_validated(book, None, calls, others, why, advance, None)


def _cross_validated(
    book: CodeBook,
    profile: Profile | None,
    calls: Sequence[LabelledCall],
    others: Sequence[Labelled],
    why: str,
    advance: Progress,
    engine: Engine | None,
) -> Reference:
    """Score each of `calls` by a model fitted on the other calls and on `others`. `why` opens the note."""
    starter = load_starter()[0]
    everyone: list[Labelled] = [*others, *calls]
    calls_by_code = _calls_by_code(call for call in everyone if call.code in book.codes)
    if calls_by_code.total() < FEWEST_CALLS:
        instead = "the starter model judged them" if engine else "no model judged them"
        note = f"There are too few calls to cross-validate, so {instead}."
        return Reference(book, starter, engine, None, Counter(), [f"{why} {note}".strip()])
    parts = math.ceil(len(calls) / _PART)
    label_scores = [LabelScore(0, "", 0)] * len(calls)
    for at in range(parts):
        steps = part(advance, at / parts, (at + 1) / parts)
        label_scores[at::parts] = _label_scores(calls[at::parts], others, starter, profile, steps)
    # The model that scores a call was fitted on one part, and not on that call.
    calls_by_code = Counter({code: math.ceil(count / parts) - 1 for code, count in calls_by_code.items()})
    besides = f" and {len(others):,} stored calls" if others else ""
    note = f"Judged by cross-validation on these calls{besides}."
    return Reference(book, starter, engine, label_scores, calls_by_code, [f"{why} {note}".strip()])


def _label_scores(
    calls: Sequence[LabelledCall],
    others: Sequence[Labelled],
    starter: StarterModel,
    profile: Profile | None,
    advance: Progress,
) -> Iterator[LabelScore]:
    folds = 3 if len(others) + len(calls) >= _PLENTY else 5
    codes, probabilities = out_of_fold([*others, *calls], starter, profile, folds, advance)
    column = {code: index for index, code in enumerate(codes)}
    for call, row in zip(calls, probabilities[len(others) :], strict=True):
        support = row.item(column[call.code]) if call.code in column else 0.0
        yield LabelScore(support, codes[row.argmax()], float(row.max()))
