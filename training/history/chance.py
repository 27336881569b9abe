"""Warn of columns whose codes a model could not learn, as when the beat was taken for the code."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from callcode.training.store.examples import TrainingCall
from callcode.training.store.imports import Import
from callcode.training.wording import counted

# A lead over the commonest code counts from this many standard deviations (McNemar's test). On fewer calls
# than this even a sound model cannot show that, and any lead will do.
_DEVIATIONS, _ENOUGH_CALLS = 2.0, 20
_IMPORTS_NAMED = 5

# A call that the model was not fitted on, and whether the model gave its code.
Tested = tuple[TrainingCall, bool]


def chance_warnings(agency: str, tested: Sequence[Tested], imports: Iterable[Import]) -> list[str]:
    """A warning for each choice of columns on whose calls the model is no better than the commonest code.

    Each choice is judged alone, so that a sound history does not hide one wrong import.
    """
    by_id = {one.id: one for one in imports}
    groups: dict[tuple[str, str], list[Tested]] = defaultdict(list)
    for call, right in tested:
        if source := by_id.get(call.import_id or 0):
            columns = source.columns or {}
            headers = (
                columns.get("final_code" if call.corrected else "code", ""),
                columns.get("narrative", ""),
            )
            groups[headers].append((call, right))
    warnings = []
    for headers, group in groups.items():
        if (len(group) >= _ENOUGH_CALLS or len(groups) == 1) and (finding := _no_better(group)):
            sources = [by_id[number] for number in sorted({call.import_id or 0 for call, _ in group})]
            role = "final_code" if group[0][0].corrected else "code"
            warnings.append(f"{finding} {_origin(sources, *headers)} {_remedy(agency, sources, role)}")
    return warnings


def _no_better(group: Sequence[Tested]) -> str | None:
    code, count = Counter(call.code for call, _ in group).most_common(1)[0]
    right = sum(right for _, right in group)
    differing = sum(right != (call.code == code) for call, right in group)
    margin = _DEVIATIONS * math.sqrt(differing) if len(group) >= _ENOUGH_CALLS else 0
    if count == len(group) or right - count > margin:
        return None
    return (
        f"The model is no better than chance: it is right for "
        f"{right / len(group):.0%} of {counted(len(group), 'held-out call')}, and always giving the "
        f"commonest code, {code[:40]!r}, is right for {count / len(group):.0%}."
    )


def _origin(sources: Sequence[Import], code: str, narrative: str) -> str:
    named = [f"import {one.id}" + (f" ({one.name!r})" if one.name else "") for one in sources]
    files = ", ".join(named[:_IMPORTS_NAMED]) + (", ..." if named[_IMPORTS_NAMED:] else "")
    columns = f", with the code from the column {code!r}" if code else ""
    columns += f" and the narrative from {narrative!r}" if code and narrative else ""
    return f"They come from {files}{columns}. Either a column is the wrong one, or the calls are too few."


def _remedy(agency: str, sources: Sequence[Import], role: str) -> str:
    number = sources[0].id if len(sources) == 1 else "N"
    command = "correct" if sources[0].kind == "closed" else "train"
    return (
        f"To replace an import: `callcode {command} FILE --agency {agency} --replace {number} --column "
        f"{role}=HEADER`. To remove it: `callcode imports remove {number} --agency {agency}`, then "
        f"`callcode train --agency {agency}`."
    )
