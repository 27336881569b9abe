"""A profile: one agency's codes, and the table that leads to them from natures and facts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time
from functools import cached_property
from typing import Any, Protocol

from callcode.rules.profiles.paths import Clause, Condition, Outcome, Path, Range, Tree, Values, leaves, walk
from callcode.rules.vocabulary import natures

__all__ = ["Advisory", "Code", "CodeBook", "Condition", "Outcome", "Path", "Profile", "Range"]


@dataclass(frozen=True)
class Code:
    code: str
    title: str
    priority: str | None
    details: Mapping[str, Any]


@dataclass(frozen=True)
class Advisory:
    """A profile-wide notice. A condition on a fact that is not known does not hold."""

    text: str
    natures: frozenset[str]
    codes: frozenset[str]
    priorities: frozenset[str | None]
    when: Sequence[Clause]
    unless: Sequence[Clause]

    def holds(self, values: Values) -> bool:
        return _any_holds(self.when, values) and not _any_holds(self.unless, values)


class TreeSource(Protocol):
    def tree(self, nature: str) -> Tree: ...


@dataclass(frozen=True, eq=False, repr=False)
class CodeBook:
    """Codes and how urgent they are. A level is a priority, or the part of a code that stands for one."""

    codes: Mapping[str, Code]
    retired: Mapping[str, Code]
    priorities: tuple[str, ...]
    levels: Mapping[str, Mapping[str, Any]]
    code_levels: Mapping[str, str | None]

    def urgency(self, code: str | None, priority: str | None = None) -> int:
        """0 is the most urgent. An unknown code with no priority ranks after all others."""
        return self._ranks.get(self._level(code, priority), len(self.levels))

    def is_urgent(self, code: str | None, priority: str | None = None) -> bool:
        return bool(self.levels.get(self._level(code, priority), {}).get("urgent"))

    def priority_details(self, priority: str | None) -> Mapping[str, Any]:
        return self.levels[priority] if priority is not None and priority in self.priorities else {}

    def find(self, typed: str) -> Code | None:
        """The code, current or retired, that this is a spelling or an alias of."""
        return self.codes.get(typed) or self._spellings.get(spelling(typed))

    def _level(self, code: str | None, priority: str | None) -> str:
        if priority is not None and priority in self.priorities:
            return priority
        return self.code_levels.get(code or "") or ""

    @cached_property
    def _ranks(self) -> dict[str, int]:
        return {level: rank for rank, level in enumerate(self.levels)}

    @cached_property
    def _spellings(self) -> dict[str, Code]:
        entries = [*self.retired.values(), *self.codes.values()]
        aliases = {spelling(alias): entry for entry in entries for alias in entry.details.get("aliases", ())}
        return aliases | {spelling(entry.code): entry for entry in entries}


@dataclass(frozen=True, eq=False, repr=False)
class Profile(CodeBook):
    name: str
    title: str
    timezone: str
    night: tuple[time, time] | None
    lists: Mapping[str, Mapping[str, str]]
    fingerprint: str
    table: TreeSource
    advisory_rules: tuple[Advisory, ...]
    is_draft: bool = False
    _candidates: dict[tuple[str, str | None, str | None], list[Advisory]] = field(default_factory=dict)

    @cached_property
    def paths(self) -> tuple[Path, ...]:
        """For each nature, paths that are disjoint and cover every call."""
        return tuple(path for nature in natures() for path in leaves(nature, self.table.tree(nature)))

    def resolve(self, nature: str, values: Values) -> Outcome:
        """The first row that matches, with defaults for the facts not given."""
        return walk(self.table.tree(nature), values)

    def advisories(self, nature: str, outcome: Outcome, values: Values) -> list[str]:
        """The outcome's own advisories, then the profile-wide ones that hold."""
        key = (nature, outcome.code, outcome.priority)
        if key not in self._candidates:
            self._candidates[key] = [
                rule
                for rule in self.advisory_rules
                if nature in rule.natures
                and outcome.code in rule.codes
                and outcome.priority in rule.priorities
            ]
        return [*outcome.advisories, *(rule.text for rule in self._candidates[key] if rule.holds(values))]

    def is_night(self, local: datetime) -> bool:
        if self.night is None:
            return False
        start, end = self.night
        now = local.time()
        return start <= now < end if start <= end else now >= start or now < end


def spelling(typed: str) -> str:
    """A code without its case and spacing."""
    return "".join(typed.split()).casefold()


def _any_holds(clauses: Sequence[Clause], values: Values) -> bool:
    for clause in clauses:
        for fact, allowed in clause.items():
            if values.get(fact) not in allowed:
                break
        else:
            return True
    return False
