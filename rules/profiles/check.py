"""Checks a profile file and names every mistake with its place."""

from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path as FilePath

from callcode.rules.profiles.dangers import calmed_by_danger
from callcode.rules.profiles.decision_table import DecisionTable
from callcode.rules.profiles.drafting.knowledge import fixed_facts, grave_natures
from callcode.rules.profiles.loading import read_profile
from callcode.rules.profiles.paths import describe, leaves, matters
from callcode.rules.profiles.profile import Profile
from callcode.rules.profiles.yaml_nodes import Node, ProfileProblem, collecting, section
from callcode.rules.vocabulary import natures

# A code that this many natures lead to is a catch-all.
_CATCH_ALL_NATURES = 25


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
            problems += _grave_in_catch_all(profile, table, top)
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
        paths = leaves(nature, table.tree(nature))
        if found := calmed_by_danger(paths, lambda outcome: profile.urgency(outcome.code, outcome.priority)):
            case = "".join(f", {describe(*entry)}" for entry in found.shared.items())
            yield source.warning(
                f"For {nature}{case}: with {found.danger} the call is {found.with_danger.outcome.code}, "
                f"which is less urgent than {found.without.outcome.code} without."
            )


def _grave_in_catch_all(
    profile: Profile, table: DecisionTable, top: Mapping[str, Node]
) -> Iterator[ProfileProblem]:
    """Grave calls that, while in progress, are not urgent and share their code with many other kinds."""
    live = {name: profile.resolve(name, {**fixed_facts(name), "timing": "in_progress"}) for name in natures()}
    sharing = Counter(outcome.code for outcome in live.values())
    by_place: dict[tuple[str, int, str | None], list[str]] = {}
    for nature in grave_natures():
        outcome, source = live[nature], table.sources.get(nature)
        is_shared = bool(profile.levels) and sharing[outcome.code] >= _CATCH_ALL_NATURES
        if (source is None or is_shared) and not profile.is_urgent(outcome.code, outcome.priority):
            node = source or top["otherwise"]
            by_place.setdefault((node.file, node.line, outcome.code), []).append(nature)
    for (file, line, code), fallen in by_place.items():
        message = (
            f"Grave calls fall to {code}, a routine catch-all, even in progress: {', '.join(fallen)}. Give "
            "each your closest urgent code, with `review: yes` if none really fits."
        )
        yield ProfileProblem(file, line, message, "warning")
