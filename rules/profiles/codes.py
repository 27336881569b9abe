"""Reads a profile's codes and priorities."""

import math
from collections.abc import Mapping
from itertools import product
from typing import Any

from callcode.rules.profiles.profile import Code, CodeBook, spelling
from callcode.rules.profiles.yaml_nodes import Node, ProfileProblem, collecting, listed, section

CODE_KEYS = ("title", "priority", "range", "note", "aliases", "administrative")
PRIORITY_KEYS = ("title", "means", "urgent")
MAX_CODES = 20_000


def read_codes(top: Mapping[str, Node], problems: list[ProfileProblem]) -> CodeBook:
    columns = tuple(section(top, "columns"))
    levels = {
        priority: _details(node.fields((*PRIORITY_KEYS, *columns)))
        for priority, node in section(top, "priorities").items()
    }
    priorities = tuple(levels)
    tables: dict[str, dict[str, Code]] = {"codes": {}, "retired": {}}
    taken: dict[str, str] = {}
    for key, table in tables.items():
        for code, node in section(top, key).items():
            # A code with a mistake in its entry still exists for the rows that name it.
            table[code] = Code(code, code, None, {})
            with collecting(problems):
                table[code] = _code(code, node, priorities, columns)
                for name in (code, *table[code].details.get("aliases", ())):
                    if taken.setdefault(spelling(name), code) != code:
                        raise node.error(f"{name} cannot be told from {taken[spelling(name)]}.")
    code_levels = {code: entry.priority for table in tables.values() for code, entry in table.items()}
    if "parts" in top:
        if levels:
            raise top["parts"].error("With `parts`, the last part gives the urgency. Remove `priorities`.")
        built, levels = _from_parts(top["parts"])
        tables["codes"].update({entry.code: entry for entry, _ in built})
        code_levels.update({entry.code: level for entry, level in built})
    return CodeBook(tables["codes"], tables["retired"], priorities, levels, code_levels)


def _code(code: str, node: Node, priorities: tuple[str, ...], columns: tuple[str, ...]) -> Code:
    if isinstance(node.value, str):
        node = Node({"title": node}, node.file, node.line)
    fields = dict(node.fields((*CODE_KEYS, *columns), ["title", "priority"] if priorities else ["title"]))
    title = fields.pop("title").text()
    priority = None
    if given := fields.pop("priority", None):
        priority = given.one_of(given.text(), priorities, "priority")
    details = _details(fields)
    if "range" in fields:
        ends = [
            priorities.index(end.one_of(end.text(), priorities, "priority")) for end in fields["range"].each()
        ]
        if len(ends) != 2 or priority not in priorities[ends[0] : ends[1] + 1]:
            raise node.error("A range is [most urgent, least urgent], with the code's priority inside it.")
    return Code(code, title, priority, details)


def _details(fields: Mapping[str, Node]) -> dict[str, Any]:
    details: dict[str, Any] = {}
    for key, node in fields.items():
        if key in ("aliases", "range"):
            details[key] = [item.text() for item in listed(fields, key)]
        elif key in ("urgent", "administrative") or node.text() in ("yes", "no"):
            details[key] = node.flag()
        else:
            text = node.text()
            is_count = len(text) < 10 and text.isdecimal() and str(int(text)) == text
            details[key] = int(text) if is_count else text
    return details


def _from_parts(node: Node) -> tuple[list[tuple[Code, str]], dict[str, dict[str, Any]]]:
    """Every code made of one value of each part, with its level; and the levels."""
    parts = {
        name: {
            digits: {"title": entry.text()}
            if isinstance(entry.value, str)
            else _details(entry.fields(PRIORITY_KEYS, ["title"]))
            for digits, entry in part.entries().items()
        }
        for name, part in node.entries().items()
    }
    if not parts or math.prod(map(len, parts.values())) > MAX_CODES:
        raise node.error(f"The parts must make between 1 and {MAX_CODES:,} codes.")
    choices = [
        [{"part": name, "digits": digits, "means": str(entry["title"])} for digits, entry in part.items()]
        for name, part in parts.items()
    ]
    built = []
    for chosen in product(*choices):
        code = "".join(part["digits"] for part in chosen)
        title = "; ".join(part["means"] for part in chosen)
        built.append((Code(code, title, None, {"parts": list(chosen)}), chosen[-1]["digits"]))
    return built, list(parts.values())[-1]
