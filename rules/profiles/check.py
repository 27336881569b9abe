"""Checks a profile file and names every mistake with its place."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from pathlib import Path as FilePath

from callcode.rules.profiles.decision_table import DecisionTable
from callcode.rules.profiles.loading import read_profile
from callcode.rules.profiles.paths import Clause, Path, both, describe, leaves, matters
from callcode.rules.profiles.profile import Profile
from callcode.rules.profiles.yaml_nodes import Node, ProfileProblem, collecting, section
from callcode.rules.vocabulary import natures

DANGERS = ("weapon", "injury")


def check_profile(file: FilePath, home: FilePath | None = None) -> list[ProfileProblem]:
    """Errors first. The file may be anywhere; `home` is where a profile it extends may be."""
    problems: list[ProfileProblem] = []
    with collecting(problems):
        profile, table, top = read_profile(file, home, problems)
        for node in section(top, "situations").values():
            with collecting(problems):
                table.conditions.read(node)
        for nature in natures():
            with collecting(problems):
                table.tree(nature)
        if not problems:
            problems += _unreachable_codes(profile, top)
            problems += _idle_rows(table)
            problems += _danger_lowers_urgency(profile, table)
    return sorted(dict.fromkeys(problems), key=lambda found: (found.severity, found.file, found.line))


def _unreachable_codes(profile: Profile, top: Mapping[str, Node]) -> Iterator[ProfileProblem]:
    reached = {code for path in profile.paths for code in (path.outcome.code, *path.outcome.also)}
    for code, node in section(top, "codes").items():
        if code not in reached and not profile.codes[code].details.get("administrative"):
            yield node.warning(f"No call leads to {code}. Give it a row, or mark it `administrative: yes`.")
    used = {
        (part["part"], part["digits"])
        for code, entry in profile.codes.items()
        if code in reached
        for part in entry.details.get("parts", ())
    }
    for name, part in section(top, "parts").items():
        for digits, node in part.entries().items():
            if (name, digits) not in used:
                yield node.warning(f"No call leads to {name} {digits}.")


def _idle_rows(table: DecisionTable) -> Iterator[ProfileProblem]:
    """Rows that follow a catch-all, or test a fact that is not read for their nature."""
    for nature, source in table.sources.items():
        together = [name for name, other in table.sources.items() if other is source]
        closed = False
        for node in source.each():
            fields = node.value if isinstance(node.value, dict) else {}
            if closed:
                yield node.warning("This row is never reached: a row above it has no `if`.")
            closed = closed or not fields.keys() & {"if", "use"}
            for fact in {fact for clause in table.conditions.read(fields.get("if")) for fact in clause}:
                if not any(matters(fact, name) for name in together):
                    yield node.warning(f"{fact} is not read for {nature}, so it always has its default.")


def _danger_lowers_urgency(profile: Profile, table: DecisionTable) -> Iterator[ProfileProblem]:
    for nature, source in table.sources.items():
        paths = sorted(leaves(nature, table.tree(nature)), key=lambda path: _urgency(profile, path))
        found = (
            (danger, calm, grave, shared)
            for calm, grave in combinations(paths, 2)
            if _urgency(profile, calm) < _urgency(profile, grave)
            for danger in DANGERS
            if (shared := _differ_only_by(danger, calm, grave)) is not None
        )
        if first := next(found, None):
            danger, calm, grave, shared = first
            case = "".join(f", {describe(*entry)}" for entry in shared.items())
            yield source.warning(
                f"For {nature}{case}: with {danger} the call is {grave.outcome.code}, "
                f"which is less urgent than {calm.outcome.code} without."
            )


def _urgency(profile: Profile, path: Path) -> int:
    return profile.urgency(path.outcome.code, path.outcome.priority)


def _differ_only_by(danger: str, calm: Path, grave: Path) -> Clause | None:
    """The calls that take `calm` without the danger and `grave` with it, if there are any."""
    without, with_it = calm.clause, grave.clause
    if without.pop(danger, None) == frozenset({"yes"}) or "yes" not in with_it.pop(danger, {"yes"}):
        return None
    return both(without, with_it)
