"""Decides which column plays which role: the user's choice, else by name and content."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from itertools import pairwise

from callcode.rules.errors import InputError
from callcode.training.exports.column_names import (
    RESEMBLES,
    is_barred,
    listed,
    named_role,
    without_table_name,
)
from callcode.training.exports.headers import LONGEST_HEADER, header_key, header_words
from callcode.training.exports.ids import is_placeholder
from callcode.training.exports.layout.sheets import Layout
from callcode.training.exports.narrative_columns import narrative_columns
from callcode.training.exports.times import is_clock, is_date, parse_time
from callcode.training.exports.values import (
    column,
    has_digit,
    is_id,
    is_long_id,
    is_prose,
    mean_words,
    mostly,
    share,
)
from callcode.training.store.dispositions import disposition_kind

# In the order of Call's fields. "time" is the time of day where it has a column to itself.
ROLES = (
    *("id", "received_at", "narrative", "code", "priority", "final_code", "disposition"),
    *("call_taker", "reason", "reviewer", "selected_by", "time"),
)
_BY_NAME_ALONE = ("priority", "final_code", "disposition", "call_taker", "reason", "reviewer", "selected_by")


class Columns:
    """`chosen` gives each role's columns: one, or for the narrative several. `notes` states the guesses.

    `overrides` names each role's columns, or none to leave the role out. `codes` are the agency's own.
    """

    def __init__(
        self,
        layout: Layout,
        sample: Sequence[Sequence[str]],
        overrides: Mapping[str, Sequence[str]],
        need: Collection[str],
        codes: Collection[str],
    ) -> None:
        self._layout, self._header, self._sample = layout, layout.header, sample
        self._values = [column(sample, index) for index in range(len(self._header))]
        self._roles = [named_role(name) for name in without_table_name(self._header)]
        self.notes: list[str] = []
        self.chosen = {role: self._overridden(role, names) for role, names in overrides.items()}
        for role in _BY_NAME_ALONE:
            self._choose(role, self._named(role))
        self._choose_id()
        self._choose_code()
        self._choose_times()
        self._choose_narrative()
        self._guess_id()
        if not self.chosen.get("final_code") or "code" in need:
            self._guess_code({code.casefold() for code in codes})
        for role in need:
            if not self.chosen.get(role):
                raise InputError(self._missing(role))
        self.chosen = {role: self.chosen[role] for role in ROLES if self.chosen.get(role)}

    def _free(self) -> list[int]:
        taken = {index for indexes in self.chosen.values() for index in indexes}
        return [index for index in range(len(self._header)) if index not in taken]

    def _rank(self, index: int) -> int:
        role = self._roles[index]
        return role[1] if role else 3 * RESEMBLES

    def _named(self, role: str) -> list[int]:
        """The free columns whose headers name the role, best first. Empty ones go last."""
        named = [index for index in self._free() if (found := self._roles[index]) and found[0] == role]
        return sorted(named, key=lambda i: (self._rank(i) > 0 and not self._values[i], self._rank(i)))

    def _choose(self, role: str, candidates: Sequence[int], *, guessed: bool = False) -> None:
        if candidates and role not in self.chosen:
            self.chosen[role] = [candidates[0]]
            if guessed and self._layout.has_header:
                self.notes.append(f"{self._header[candidates[0]]!r} was taken as the {role} for its content.")

    def _choose_id(self) -> None:
        named = [i for i in self._named("id") if self._rank(i) < RESEMBLES or self._could_be_ids(i)]
        either = [
            index
            for index in self._free()
            if self._names_id_or_code(index)
            and mostly(is_long_id, self._values[index])
            and self._could_be_ids(index)
        ]
        named = sorted(
            [*named, *either],
            key=lambda i: (
                2 * RESEMBLES - 1
                if i in either
                else self._rank(i)
                if self._values[i] or not self._rank(i)
                else 3 * RESEMBLES
            ),
        )
        # With a row for each comment, "ID" may number the rows and another column the calls.
        if named and len(set(self._values[named[0]])) == len(self._sample):
            self._choose("id", [index for index in named if self._groups_rows(index)])
        self._choose("id", named)

    def _guess_id(self) -> None:
        unnamed = [i for i in self._free() if self._header[i] and not self._roles[i]]
        likely = [
            i
            for i in unnamed
            if i < 2 or not self._layout.has_header or self._names_id_or_code(i) or self._ascends(i)
        ]
        likely = [i for i in likely if not is_barred(self._header[i], "not_id") and self._could_be_ids(i)]
        self._choose("id", [i for i in likely if mostly(is_id, self._values[i])], guessed=True)
        self._choose("id", [i for i in likely if self._counts_up(i)], guessed=True)

    def _names_id_or_code(self, index: int) -> bool:
        words = header_words(self._header[index])
        return (
            bool(words)
            and words[-1] in listed("id_or_code")
            and listed("neutral_words").issuperset(words[:-1])
        )

    def _could_be_ids(self, index: int) -> bool:
        """A wrong id would merge calls, so short values may recur only in a run."""
        values = [value for value in self._values[index] if not is_placeholder(value)]
        if not mostly(lambda text: has_digit(text) and len(text.split()) <= 2 and not is_date(text), values):
            return False
        runs = 1 + sum(one != other for one, other in pairwise(values))
        least = 0.2 if mostly(is_long_id, values) and self._roles[index] else 0.6
        return len(set(values)) >= max(least * runs, min(2, len(values)))

    def _ascends(self, index: int) -> bool:
        values = self._values[index]
        return len(set(values)) > 1 and mostly(is_long_id, values) and values == sorted(values)

    def _counts_up(self, index: int) -> bool:
        values = self._values[index]
        numbers = [int(value) for value in values if value.isdecimal() and len(value) < 19]
        return len(numbers) == len(values) > 2 and all(b - a == 1 for a, b in pairwise(numbers))

    def _groups_rows(self, index: int) -> bool:
        values = [value for value in self._values[index] if not is_placeholder(value)]
        repeats = sum(one == other for one, other in pairwise(values))
        return len(values) == len(self._sample) and repeats >= len(values) / 4 and self._could_be_ids(index)

    def _choose_code(self) -> None:
        if "code" in self.chosen:
            return
        for index in self._named("code"):
            values = self._values[index]
            if self._rank(index) and self._are_channels(values):
                self.notes.append(f"{self._header[index]!r} says how calls came in, so it is not the code.")
            elif not (self._rank(index) and self._are_sentences(values) and not self._named("narrative")):
                self._choose("code", [index])
                return

    def _guess_code(self, codes: Collection[str]) -> None:
        free = [index for index in self._free() if not is_barred(self._header[index], "not_code")]
        own = [index for index in free if mostly(lambda text: text.casefold() in codes, self._values[index])]
        self._choose("code", own, guessed=True)
        if not self._layout.has_header:
            short = [index for index in free if self._could_be_codes(self._values[index])]
            self._choose("code", short if len(short) == 1 else [])

    def _could_be_codes(self, values: Sequence[str]) -> bool:
        def is_other(text: str) -> bool:
            is_address = text[0].isdigit() and len(text.split()) > 2
            return bool(
                len(text) < 2 or is_address or is_date(text) or is_clock(text) or disposition_kind(text)
            )

        return len(set(values)) > 1 and not (
            mostly(is_other, values) or self._are_channels(values) or self._are_sentences(values)
        )

    @staticmethod
    def _are_channels(values: Sequence[str]) -> bool:
        """911 alone may be a code."""
        keys = [key for value in values if (key := header_key(value)) in listed("channels")]
        return len(keys) >= 0.7 * len(values) and not all(map(str.isdigit, keys))

    @staticmethod
    def _are_sentences(values: Sequence[str]) -> bool:
        return mean_words(values) >= 7 and len(set(values)) > 0.8 * len(values)

    def _choose_times(self) -> None:
        named = self._named("received_at")
        unnamed = [
            i for i in self._free() if i not in named and not is_barred(self._header[i], "not_received_at")
        ]
        clocks = [i for i in named if mostly(lambda text: is_clock(text, military=True), self._values[i])]
        self._choose("received_at", [i for i in named if mostly(_moment, self._values[i])])
        self._choose("received_at", [i for i in unnamed if mostly(is_date, self._values[i])], guessed=True)
        # A column that cannot be read is still taken, so that each of its rows is reported.
        unread = [i for i in named if i not in clocks and self._values[i] and not is_prose(self._values[i])]
        self._choose(
            "received_at", [i for i in unread if self._rank(i) == 0 or share(has_digit, self._values[i])]
        )
        self._choose(
            "received_at", [i for i in named if self._rank(i) == 0 or not self._values[i]][: not clocks]
        )
        if not self.chosen.get("received_at"):
            if clocks and "received_at" not in self.chosen:
                self.notes.append(
                    f"{self._header[clocks[0]]!r} has times but no dates, so calls have no time."
                )
            return
        dates = self._values[self.chosen["received_at"][0]][:50]
        if not any(moment.hour or moment.minute for moment in map(_moment, dates) if moment):
            free = self._free()
            timed = [
                i for i in named if i in free and "time" in header_key(self._header[i]) and self._values[i]
            ]
            self._choose("time", [index for index in clocks if index in free])
            self._choose("time", timed)
            self._choose("time", [i for i in unnamed if i in free and self._are_clocks(i)], guessed=True)

    def _are_clocks(self, index: int) -> bool:
        military = "time" in header_key(self._header[index]) and "call" in header_key(self._header[index])
        return mostly(lambda text: is_clock(text, military=military), self._values[index])

    def _choose_narrative(self) -> None:
        if "narrative" in self.chosen:
            return
        best, unread = narrative_columns(self._header, self._sample, self._free(), self._layout.under)
        self.chosen["narrative"] = best
        if unread:
            self.notes.append(
                f"Text in {', '.join(repr(self._header[index]) for index in unread[:5])} was not read. "
                "To join columns, name each as the narrative."
            )

    def _overridden(self, role: str, names: Sequence[str]) -> list[int]:
        if role not in ROLES:
            raise InputError(f"{role!r} is not a column role. The roles are: {', '.join(ROLES)}.")
        return list(dict.fromkeys(self._column_called(name, role) for name in names))

    def _column_called(self, name: str, role: str) -> int:
        keys = [header_key(one) for one in self._header]
        if name in self._header:
            return self._header.index(name)
        if header_key(name) in keys:
            return keys.index(header_key(name))
        if name.isdecimal() and len(name) < 5 and 1 <= int(name) <= len(keys):
            return int(name) - 1
        raise InputError(f"There is no column {name!r} to use as {role}. {self._listing()}")

    def _listing(self) -> str:
        if not self._layout.has_header:
            return f"There is no header row, so the columns go by number, from 1 to {len(self._header)}."
        # A call that was taken for the header must not be quoted.
        names = [name if len(name.split()) <= 6 else "..." for name in self._header[:40] if name]
        return f"The columns are: {', '.join(name[:LONGEST_HEADER] for name in names)}."

    def _missing(self, role: str) -> str:
        if role != "narrative":
            advice = f"Add one, or name the column to use as {role}."
            return " ".join([f"There is no {role} column.", *self.notes, self._listing(), advice])
        codes = self._values[self.chosen["code"][0]] if self.chosen.get("code") else []
        is_code_list = len(set(codes)) > max(9, 0.9 * len(codes)) and not self.chosen.get("received_at")
        return (
            "There is no narrative column: none holds the call taker's free text, which callcode reads. "
            f"{'With one row for each code, it looks like a code list. ' if is_code_list else ''}"
            f"{self._listing()} Export the calls again with their comments or remarks, "
            "or name the column to use as narrative."
        )


def _moment(text: str) -> datetime | None:
    return parse_time(text) or parse_time(text, True)
