"""Reads a profile's rows, one nature at a time and only when that nature is needed."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from string import Template

from callcode.rules.profiles.conditions import ALWAYS, Conditions, all_of
from callcode.rules.profiles.paths import Clause, GapError, Outcome, Row, Tree, build_tree, describe
from callcode.rules.profiles.profile import Advisory, CodeBook
from callcode.rules.profiles.yaml_nodes import Node, ProfileProblem, collecting, is_set, listed, section
from callcode.rules.vocabulary import UNCODABLE, natures

ROW_KEYS = ("if", "code", "priority", "because", "advise", "also", "review", "use", "with")
SCOPE_KEYS = ("natures", "except_natures")
UPGRADE_KEYS = ("if", "code", "priority", "because", *SCOPE_KEYS, "wins_ties", "offer_otherwise")
ADVISORY_KEYS = ("say", "if", "unless", *SCOPE_KEYS, "codes", "except_codes", "priorities", "flag")
NONE = "none"
MAX_ROWS = 500
MAX_HANDOVERS = 12


@dataclass(frozen=True)
class _Inherited:
    """What the rows that led here with `use` pass on."""

    clauses: list[Clause]
    blanks: Mapping[str, str] = field(default_factory=dict)
    rows: tuple[Mapping[str, Node], ...] = ()


@dataclass(frozen=True)
class _Upgrade:
    fields: Mapping[str, Node]
    natures: frozenset[str]
    clauses: list[Clause]


class DecisionTable:
    def __init__(self, top: Mapping[str, Node], book: CodeBook, problems: list[ProfileProblem]) -> None:
        self._top = top
        self._book = book
        self._shared = section(top, "shared")
        self._dropped = {code: node.text() for code, node in section(top, "dropped").items()}
        self._trees: dict[str, Tree] = {UNCODABLE: Outcome(None, None, review=True)}
        self.conditions = Conditions(section(top, "situations"))
        self.sources: dict[str, Node] = {}
        for name, node in section(top, "natures").items():
            with collecting(problems):
                self.sources[node.one_of(name, _codable(), "nature")] = node
        self._upgrades: list[_Upgrade] = []
        for node in section(top, "upgrades").values():
            with collecting(problems):
                fields = node.fields(UPGRADE_KEYS, ["if", "because"])
                if not fields.keys() & {"code", "priority"}:
                    raise node.error("An upgrade needs a `code` or a `priority`.")
                scope = _scope(fields, "natures", natures(), "nature")
                self._upgrades.append(_Upgrade(fields, scope, self.conditions.read(fields["if"])))

    def tree(self, nature: str) -> Tree:
        if nature not in self._trees:
            stages = [partial(self._upgrade, rule) for rule in self._upgrades if nature in rule.natures]
            try:
                self._trees[nature] = build_tree(nature, self.rows(nature), stages)
            except GapError as gap:
                case = " and ".join(describe(*entry) for entry in gap.region.items()) or "any call comes"
                message = f"No row gives a code when {case}. End with a row that has no `if`."
                raise self._source(nature).error(message) from None
        return self._trees[nature]

    def rows(self, nature: str) -> list[Row]:
        source = self._source(nature)
        rows = list(islice(self._expand(source, _Inherited(ALWAYS)), MAX_ROWS + 1))
        if len(rows) > MAX_ROWS:
            raise source.error(f"This comes to more than {MAX_ROWS} rows.")
        return rows

    def advisory(self, node: Node) -> Advisory:
        fields = node.fields(ADVISORY_KEYS, ["say"])
        book = self._book
        codes = _scope(fields, "codes", book.codes.keys() | self._dropped.keys(), "code")
        if flag := fields.get("flag"):
            column = flag.one_of(flag.text(), section(self._top, "columns"), "column")
            codes &= {code for code, entry in book.codes.items() if entry.details.get(column)}
        priorities: set[str | None] = set(_scope(fields, "priorities", book.priorities, "priority"))
        return Advisory(
            fields["say"].text(),
            _scope(fields, "natures", natures(), "nature"),
            codes,
            frozenset(priorities or {None}),
            self.conditions.read(fields.get("if")),
            self.conditions.read(fields["unless"]) if "unless" in fields else [],
        )

    def _source(self, nature: str) -> Node:
        if source := self.sources.get(nature) or self._top.get("otherwise"):
            return source
        missing = [name for name in _codable() if name not in self.sources]
        raise self._top["natures"].error(
            f"Natures with no rows ({len(missing)}): {', '.join(missing)}. "
            "Give them rows, or one catch-all under `otherwise`."
        )

    def _expand(self, source: Node, outer: _Inherited) -> Iterator[Row]:
        for node in source.each():
            fields = {"code": node} if isinstance(node.value, str) else node.fields(ROW_KEYS)
            blanks = dict(outer.blanks)
            given = section(fields, "with") | {
                key: fields[key] for key in ("code", "priority") if key in fields
            }
            blanks |= {name: _fill(value, outer.blanks) for name, value in given.items()}
            clauses = all_of(outer.clauses, self.conditions.read(fields.get("if")), node)
            inner = _Inherited(clauses, blanks, (*outer.rows, fields))
            if "use" not in fields:
                outcome = self._outcome(node, inner)
                yield from (Row(clause, outcome) for clause in clauses)
            elif len(outer.rows) > MAX_HANDOVERS:
                raise node.error(f"`use` goes round in a circle, or more than {MAX_HANDOVERS} deep.")
            elif clauses:
                name = fields["use"].text()
                target = self._shared.get(name) or self.sources.get(name)
                if target is None:
                    node.one_of(name, [*self._shared, *self.sources], "shared rows or mapped nature")
                else:
                    yield from self._expand(target, inner)

    def _outcome(self, node: Node, trail: _Inherited) -> Outcome:
        if "code" not in trail.blanks:
            raise node.error("This row needs a `code`, or a `use` that leads to one.")
        # A wrong code is reported where it was typed, not in the shared row it was handed to.
        typed = trail.blanks["code"]
        values = [
            value for row in trail.rows for value in (*section(row, "with").values(), *listed(row, "code"))
        ]
        code = self._code(typed, next((value for value in values if value.value == typed), node))
        priority = self._priority(code, trail.blanks.get("priority"), node)
        blanks = {**trail.blanks, "code": code, "priority": priority or ""}

        def texts(key: str) -> tuple[str, ...]:
            return tuple(_fill(item, blanks) for row in trail.rows for item in listed(row, key))

        twins = [(_fill(item, trail.blanks), item) for row in trail.rows for item in listed(row, "also")]
        also = [self._code(twin, item) for twin, item in twins if twin not in self._dropped]
        review = any(is_set(row, "review") for row in trail.rows)
        reasons = texts("because")
        if trail.blanks.get("priority", priority) != priority:
            reasons += (
                f"{code} is limited to priorities {' to '.join(self._book.codes[code].details['range'])}.",
            )
        return Outcome(code, priority, reasons, texts("advise"), _others(also, code), review)

    def _code(self, typed: str, node: Node) -> str:
        code = self._dropped.get(typed, typed)
        if typed in self._dropped and code == NONE:
            raise node.error(f"{typed} is dropped, but this row gives it. Name its replacement in `dropped`.")
        if code in self._book.retired:
            raise node.error(f"{code} is retired, so no row may give it.")
        return node.one_of(code, self._book.codes, "code")

    def _priority(self, code: str, asked: str | None, node: Node) -> str | None:
        """The row's priority, held inside the code's range; else the code's own."""
        entry, order = self._book.codes[code], self._book.priorities
        if asked is None:
            return entry.priority
        rank = order.index(node.one_of(asked, order, "priority"))
        first, last = map(order.index, entry.details.get("range", (order[0], order[-1])))
        return order[min(max(rank, first), last)]

    def _upgrade(self, rule: _Upgrade, plain: Outcome) -> list[Row]:
        fields, urgency = rule.fields, self._book.urgency
        node = fields["because"]
        code = self._code(fields["code"].text(), node) if "code" in fields else plain.code or ""
        priority = self._priority(code, fields["priority"].text() if "priority" in fields else None, node)
        gain = urgency(plain.code, plain.priority) - urgency(code, priority)
        if gain > 0 or (gain == 0 and is_set(fields, "wins_ties")):
            reason = _fill(node, {"code": code, "priority": priority or "", "plain": plain.code or ""})
            if code == plain.code:
                outcome = replace(plain, priority=priority, reasons=(reason,))
            else:
                also = () if plain.review or plain.code is None else (plain.code,)
                for_injury = all("injury" in clause for clause in rule.clauses)
                replaces = (plain.code, plain.priority) if for_injury else None
                outcome = Outcome(code, priority, (reason,), also=also, replaces=replaces)
        elif is_set(fields, "offer_otherwise"):
            outcome = replace(plain, also=_others([*plain.also, code], plain.code))
        else:
            return []
        return [Row(clause, outcome) for clause in rule.clauses]


def _codable() -> list[str]:
    return [name for name in natures() if name != UNCODABLE]


def _others(codes: list[str], code: str | None) -> tuple[str, ...]:
    return tuple(dict.fromkeys(other for other in codes if other != code))


def _scope(fields: Mapping[str, Node], key: str, valid: Collection[str], kind: str) -> frozenset[str]:
    def named(key: str) -> frozenset[str]:
        return frozenset(item.one_of(item.text(), valid, kind) for item in listed(fields, key))

    return (named(key) or frozenset(valid)) - named(f"except_{key}")


def _fill(node: Node, blanks: Mapping[str, str]) -> str:
    """Put values in place of $names. A dollar amount such as $950 is left alone."""
    text = node.text()
    if "$" not in text:
        return text
    template = Template(text)
    for name in template.get_identifiers():
        node.one_of(name, blanks, "blank")
    return template.safe_substitute(blanks)
