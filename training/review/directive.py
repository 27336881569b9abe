"""Findings by rule: the entered code or priority breaks the agency's directive."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache

from callcode.model.decision.code_scores import CodeScorer, CodeScores
from callcode.model.decision.conflicts import Conflict, Conflicts
from callcode.rules.profiles.profile import Code, Profile
from callcode.training.exports.records import Call
from callcode.training.review.results import Concern, Span
from callcode.training.word_lists import word_list

NO_REASON = "no reason is noted"
_FACT_CHANCE, _PRIORITY_CHANCE, _UNKNOWN_CHANCE, _LOCAL_CHANCE = 0.95, 0.8, 0.9, 0.5
# From this many calls, a code or a priority that is not the table's counts as local practice.
_REGULAR_USE = 20
_FACT_NAMES = {
    "minutes": "time",
    "timing": "time",
    "loss": "value",
    "aid": "need for medical aid",
    "severity": "injury",
    "weapon_kind": "weapon",
    "weapon_use": "use of the weapon",
    "suspect": "suspect's whereabouts",
    "bias": "bias motive",
}


@cache
def _pattern(kind: str) -> re.Pattern[str]:
    listed = word_list("priority_notes")[kind]
    return re.compile(rf"\b(?:{listed if isinstance(listed, str) else '|'.join(listed)})\b", re.IGNORECASE)


def reason_noted(call: Call) -> bool:
    """Whether the call says why its priority was changed. An earlier finding of ours is no such reason."""
    if call.reason and NO_REASON not in call.reason:
        return True
    return any(
        _pattern("mentions").search(sentence) and re.search(r"[^\W\d]{2}", _pattern("bare").sub("", sentence))
        for sentence in re.split(r"[.\n|]", call.narrative)
    )


class Directive:
    """Checks the calls of one file against a profile. `notes` are about the file as a whole."""

    def __init__(self, profile: Profile, scorer: CodeScorer, calls: Sequence[Call]) -> None:
        self._profile, self.conflicts = profile, Conflicts(scorer)
        self._allowed = {code: self._priorities_of(entry) for code, entry in profile.codes.items()}
        unknown = Counter(call.code for call in calls if not profile.find(call.code or ""))
        self._local = {code for code, count in unknown.items() if code and count >= _REGULAR_USE}
        changed = [
            call.priority not in self._allowed[call.code or ""] for call in calls if self._has_both(call)
        ]
        self._own_scale = sum(changed) >= max(_REGULAR_USE, len(changed) / 2)
        foreign = sum(bool(call.priority) and call.priority not in profile.priorities for call in calls)
        notes = {
            f"Codes in regular use that {profile.name} lacks: {', '.join(sorted(self._local))}. "
            "Add them in a profile that extends it.": self._local,
            f"Most priorities are not the ones {profile.name} gives their codes, "
            "so priorities were not checked.": self._own_scale,
            f"Calls whose priority is not on the scale of {profile.name}, and was not checked: "
            f"{foreign:,}.": foreign and profile.priorities,
        }
        self.notes = list(filter(notes.get, notes))

    def priority(self, call: Call) -> str | None:
        """The entered priority, where it can be compared with the table's."""
        return call.priority if call.priority in self._profile.priorities and not self._own_scale else None

    def unknown_code(self, call: Call, code: str | None, priority: str | None) -> Concern | None:
        """`code` and `priority` are what the text reads as."""
        if self._profile.find(call.code or ""):
            return None
        reads = f" The text reads as {titled(self._profile.codes[code])}." if code else ""
        chance = _LOCAL_CHANCE if call.code in self._local else _UNKNOWN_CHANCE
        return Concern(
            "unknown_code", chance, code, priority, f"{call.code} is not in the code table.{reads}"
        )

    def contradicted(self, call: Call, scored: CodeScores) -> Concern | None:
        code, priority = call.code or "", self.priority(call)
        conflict = self.conflicts.find(scored, code, priority)
        if conflict is None:
            return None
        if (instead := conflict.outcome.code) and instead != code:
            return _conflict_concern(conflict, *(titled(self._profile.codes[one]) for one in (code, instead)))
        if self._profile.urgency(code, conflict.outcome.priority) >= self._profile.urgency(code, priority):
            return None
        if priority is None or reason_noted(call):
            return None
        entered = f"priority {priority}, and {NO_REASON}"
        return _conflict_concern(conflict, entered, f"priority {conflict.outcome.priority}")

    def changed_priority(self, call: Call, scored: CodeScores) -> Concern | None:
        code, priority = call.code or "", self.priority(call)
        if priority is None or priority in self._allowed.get(code, {priority}) or reason_noted(call):
            return None
        usual, bound = self._profile.codes[code].priority, scored.beliefs.bound
        raised = self._profile.urgency(code, priority) < self._profile.urgency(code, usual)
        # A danger in the text is itself the reason to raise a priority.
        if raised and any(bound[f].value == "yes" for f in ("weapon", "injury", "occupied") if f in bound):
            return None
        reason = f"{code} is priority {usual}, but was {'raised' if raised else 'lowered'} to {priority}"
        return Concern("priority", _PRIORITY_CHANCE, code, usual, f"{reason} and {NO_REASON}.")

    def _has_both(self, call: Call) -> bool:
        return call.code in self._allowed and call.priority in self._profile.priorities

    def _priorities_of(self, entry: Code) -> set[str | None]:
        scale = self._profile.priorities
        ends = sorted(scale.index(str(end)) for end in entry.details.get("range", ()))
        within = scale[ends[0] : ends[-1] + 1] if ends else ()
        default = str(entry.details.get("cad_default"))
        return {entry.priority, default, *within, *self.conflicts.priorities(entry.code)}


def _conflict_concern(conflict: Conflict, entered: str, instead: str) -> Concern:
    fact, outcome = conflict.fact, conflict.outcome
    spans = tuple(Span(start=s, end=e, text=text, fact=fact) for s, e, text in conflict.finding.evidence)
    quoted = ", ".join(dict.fromkeys(f'"{span["text"]}"' for span in spans[:3]))
    name = _FACT_NAMES.get(fact, fact.replace("_", " "))
    reason = f"What the text says of the {name} ({quoted}) rules out {entered}. It should be {instead}."
    return Concern("fact", _FACT_CHANCE, outcome.code, outcome.priority, reason, spans)


def titled(entry: Code) -> str:
    return entry.code if entry.title == entry.code else f"{entry.code} ({entry.title})"
