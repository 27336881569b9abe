"""Settles a drafted profile's doubtful matches by how the agency coded such calls."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from joblib import cpu_count

from callcode.model.engine import MAX_NARRATIVE
from callcode.rules.profiles.drafting.editing import ProfileText, is_unedited, stamped
from callcode.rules.profiles.drafting.knowledge import grave_natures
from callcode.rules.profiles.drafting.writing import DOUBT_MARK, nature_lines
from callcode.rules.vocabulary import natures
from callcode.training.agency_setup.matches import OwnProfile, with_code
from callcode.training.agency_setup.profile_files import own_profile_text
from callcode.training.agency_setup.sharing import change_profile
from callcode.training.history.calls import Labelled
from callcode.training.starter.build import load_starter
from callcode.training.store.store import Store

_MOST_READ = 3000
_CLEAR_NATURE = 0.5
_FEWEST_AGREEING, _LEAST_SHARE = 3, 0.5


def _codes_by_nature(calls: Sequence[Labelled]) -> dict[str, Counter[str]]:
    starter, names = load_starter()[0], list(natures())
    # Rows that repeat one call count once.
    distinct = {call.narrative[:MAX_NARRATIVE]: call.code for call in calls}
    latest = list(distinct.items())[-_MOST_READ:]
    estimates = starter.predict_many([starter.reader.read(narrative) for narrative, _ in latest], cpu_count())
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for (_, code), estimate in zip(latest, estimates, strict=True):
        if estimate.natures.max() >= _CLEAR_NATURE:
            counts[names[estimate.natures.argmax()]][code] += 1
    return counts


def settle_doubts(agency: str, calls: Sequence[Labelled], store: Store | None = None) -> dict[str, str]:
    """Returns each nature that was settled, with its code. `calls` have the profile's codes, oldest first.

    Only a doubtful entry that no one has edited is changed.
    """
    if not calls or DOUBT_MARK not in (own_profile_text(agency) or ""):
        return {}
    counts = _codes_by_nature(calls)
    settled: dict[str, str] = {}

    def with_settled() -> str | None:
        nonlocal settled
        own = OwnProfile(agency)
        was_unedited, settled = is_unedited(own.text), _settle(own, counts)
        return None if not settled else stamped(own.text) if was_unedited else own.text

    change_profile(agency, store, "training", with_settled)
    return settled


def _settle(own: OwnProfile, counts: dict[str, Counter[str]]) -> dict[str, str]:
    lines, settled = ProfileText(own.text), {}
    for nature, rows in own.rows.items():
        doubtful = {row.code for row in rows if row.doubt}
        if not doubtful or nature not in counts or lines.entry(nature) != nature_lines(nature, rows):
            continue
        # Calls that went to a code which is not in doubt say nothing of the doubtful rows.
        sure = {row.code for row in rows} - doubtful
        given = Counter({code: count for code, count in counts[nature].items() if code not in sure})
        code, count = next(iter(given.most_common(1)), ("", 0))
        agreeing = sum(given[old] for old in doubtful)
        if max(count, agreeing) < max(_FEWEST_AGREEING, _LEAST_SHARE * given.total()):
            continue
        # A few misread calls must not send a grave kind of call to a routine code unflagged.
        if nature in grave_natures() and not own.profile.is_urgent(code):
            continue
        for old in sorted(doubtful):
            new = old if agreeing >= count else code
            # The drafted code stays in view, since the calls may be few.
            rows = with_code(
                [replace(r, also=(*r.also, old)) if r.code == old else r for r in rows], old, new
            )
        own.set_rows(nature, rows, f"Settled by {max(count, agreeing)} of {given.total()} past calls.")
        settled[nature] = rows[-1].code
    return settled
