"""Store an agency's history and make a model of it current."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from callcode.rules.errors import InputError
from callcode.rules.profile import CodeBook, Profile
from callcode.rules.profiles import APCO, NAME
from callcode.training.agencies import find_profile, history_engine
from callcode.training.evaluation_figures import Figures
from callcode.training.exports.records import Call
from callcode.training.history_bundle import held_out_figures, pack_model
from callcode.training.history_calls import check_codes, encode_calls
from callcode.training.history_fit import Advance, choose_recipe, fit_model
from callcode.training.starter_build import load_starter
from callcode.training.store.examples import Example
from callcode.training.store.store import Store

Steps = Callable[[float, str], None]
_RARE_BELOW = 5


@dataclass(frozen=True)
class Trained:
    """`figures` are from calls held out while the model's settings were chosen."""

    version: str
    calls: int
    codes: int
    rare_codes: list[str]
    test_calls: int
    outside_profile: int
    figures: Figures


def step(advance: Steps, name: str, start: float, end: float) -> Advance:
    advance(start, name)
    return lambda share: advance(start + share * (end - start), name)


def check_agency_name(agency: str) -> None:
    if not NAME.fullmatch(agency) or agency == APCO:
        raise InputError(
            "An agency's name is up to 64 lower-case letters, digits, - and _, such as north-county, "
            f"and is not {APCO}."
        )


def respelled(calls: Iterable[Call], book: CodeBook | None) -> Iterator[Call]:
    """The calls, with each code that the book knows as the book spells it."""
    for call in calls:
        for role in ("code", "final_code"):
            if book and (typed := getattr(call, role)) and (entry := book.find(typed)):
                setattr(call, role, entry.code)
        yield call


def learnable(examples: Sequence[Example], profile: Profile | None) -> list[Example]:
    """The examples under current codes. With no profile, a code takes its latest spelling in the history."""
    if profile:
        entries = {code: profile.find(code) for code in {example.code for example in examples}}
        spelled = {code: e.code for code, e in entries.items() if e and e.code in profile.codes}
    else:
        latest = {e.code.casefold(): e.code for e in sorted(examples, key=lambda e: not e.corrected)}
        spelled = {example.code: latest[example.code.casefold()] for example in examples}
    return [replace(example, code=spelled[example.code]) for example in examples if example.code in spelled]


def check_history(calls: Sequence[Call], profile: Profile | None) -> None:
    """Refuse a file before any of it is stored, where every later model would have to learn from it."""
    codes = {code for call in calls if (code := call.final_code or call.code)}
    if profile and codes and codes.isdisjoint(profile.codes):
        raise InputError(
            f"None of the calls has a code of {profile.name}. To learn the file's own codes, "
            "give --agency a new name."
        )
    check_codes(codes)


def train(agency: str, store: Store, advance: Steps) -> Trained:
    """Fit on all the agency's stored history and corrections. The model serves at once, unchallenged."""
    check_agency_name(agency)
    expected, profile = store.models.current_version(agency), find_profile(agency)
    stored = store.training_set(agency)
    examples = learnable(stored.examples, profile)
    starter, starter_version = load_starter()
    calls = encode_calls(examples, starter, profile, step(advance, "Reading calls", 0, 0.3))
    rows = calls.oldest_first()
    recipe = choose_recipe(calls, rows, step(advance, "Testing on held-out calls", 0.3, 0.65))
    advance(0.65, "Fitting")
    history = fit_model(calls, rows, recipe)
    measured = held_out_figures(history_engine(agency, starter, history, "").agency, calls, recipe)
    verdict = f"Trained on {len(examples):,} calls."
    model = pack_model(calls, history, starter_version, measured, verdict, stored.corrections_through)
    advance(0.95, "Saving")
    store.models.promote(agency, model, expected=expected)
    store.models.prune(agency)
    counts = Counter(example.code for example in examples)
    rare = sorted(code for code, count in counts.items() if count < _RARE_BELOW)
    outside = len(stored.examples) - len(examples)
    return Trained(model.version, len(examples), len(counts), rare, stored.test_calls, outside, measured)
