"""YAML as a profile needs it: every value stays text and knows its line."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

import yaml

from callcode.rules.errors import ProfileError
from callcode.rules.profiles.decoding import NON_BREAKING, decode, has_tab, misplaced_space

MAX_DEPTH = 20
MAX_LISTED = 45
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
FLAGS = {"yes": True, "true": True, "y": True, "no": False, "false": False, "n": False}


@dataclass(frozen=True)
class ProfileProblem:
    """An error stops a profile from loading; a warning does not."""

    file: str
    line: int
    message: str
    severity: str = "error"

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}: {self.message}"


class PlacedError(ProfileError):
    def __init__(self, problem: ProfileProblem) -> None:
        super().__init__(problem)
        self.problem = problem


@contextmanager
def collecting(problems: list[ProfileProblem]) -> Iterator[None]:
    """Note a mistake and go on, so that one check names them all."""
    try:
        yield
    except PlacedError as error:
        if error.problem not in problems:
            problems.append(error.problem)


@dataclass(slots=True)
class Node:
    value: "str | list[Node] | dict[str, Node]"
    file: str
    line: int

    def error(self, message: str) -> PlacedError:
        if "\\xa0" in message or (isinstance(self.value, str) and "\xa0" in self.value):
            message += f" The entry has {NON_BREAKING}."
        return PlacedError(ProfileProblem(self.file, self.line, message))

    def warning(self, message: str) -> ProfileProblem:
        return ProfileProblem(self.file, self.line, message, "warning")

    def text(self) -> str:
        if not isinstance(self.value, str) or not self.value.strip():
            raise self.error("Expected a word or a sentence here.")
        return self.value

    def flag(self) -> bool:
        return FLAGS[self.one_of(self.text().lower(), FLAGS, "answer")]

    def each(self) -> list["Node"]:
        """The items of a list; a single item needs no brackets."""
        return self.value if isinstance(self.value, list) else [self]

    def entries(self) -> dict[str, "Node"]:
        if not isinstance(self.value, dict):
            raise self.error("Expected `key: value` entries here.")
        return self.value

    def fields(self, valid: Collection[str], required: Collection[str] = ()) -> dict[str, "Node"]:
        entries = self.entries()
        for key, node in entries.items():
            if key not in valid:
                hint = " Put quotes around text that has a comma." if node.value == "" else ""
                raise node.error(unknown("key", key, valid) + hint)
        for key in required:
            if key not in entries:
                raise self.error(f"`{key}` is missing.")
        return entries

    def one_of(self, name: str, valid: Collection[str], kind: str) -> str:
        if name not in valid:
            raise self.error(unknown(kind, name, valid))
        return name


def section(fields: Mapping[str, Node], key: str) -> dict[str, Node]:
    return fields[key].entries() if key in fields else {}


def listed(fields: Mapping[str, Node], key: str) -> list[Node]:
    return fields[key].each() if key in fields else []


def is_set(fields: Mapping[str, Node], key: str) -> bool:
    return key in fields and fields[key].flag()


def unknown(kind: str, name: str, valid: Collection[str]) -> str:
    message = f"Unknown {kind} {name[:80]!r}."
    if near := get_close_matches(name[:80], list(valid), n=3):
        message += f" Did you mean {' or '.join(near)}?"
    if kind == "key" or len(valid) <= MAX_LISTED:
        message += f" Valid: {', '.join(valid) or 'none are defined'}."
    return message


def parse(content: bytes, file: str) -> Node:
    try:
        text = decode(content)
        events = yaml.parse(text, _LOADER)
        documents = [
            _node(next(events), events, file, 0)
            for event in events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.MarkedYAMLError as error:
        _check_spaces(text, file, ())
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        tab = "This line has a tab, which YAML does not allow here. Use spaces."
        message = tab if has_tab(text, line) else f"This is not valid YAML: {error.problem}."
        raise PlacedError(ProfileProblem(file, line, message)) from None
    except (yaml.YAMLError, UnicodeError):
        raise PlacedError(
            ProfileProblem(file, 1, "This is not plain text. Save the file as UTF-8.")
        ) from None
    if not text.isascii() and misplaced_space(text):
        scalars: list[Any] = [event for event in yaml.parse(text, _LOADER) if getattr(event, "style", None)]
        quoted = {
            n
            for one in scalars
            for n in range(one.start_mark.line + 2, one.end_mark.line + 1 + bool(one.end_mark.column))
        }
        _check_spaces(text, file, quoted)
    if len(documents) != 1:
        raise PlacedError(
            ProfileProblem(file, 1, "A profile is one YAML document, starting with `format: 1`.")
        )
    return documents[0]


def _check_spaces(text: str, file: str, quoted_lines: Collection[int]) -> None:
    if line := misplaced_space(text, quoted_lines):
        raise PlacedError(ProfileProblem(file, line, f"This line has {NON_BREAKING}. Type a plain space."))


def _node(event: Any, events: Iterator[Any], file: str, depth: int) -> Node:
    node = Node("", file, event.start_mark.line + 1)
    if isinstance(event, yaml.ScalarEvent):
        node.value = event.value
    elif isinstance(event, yaml.AliasEvent):
        raise node.error("YAML aliases are not read. Share rows with `shared` and `use`.")
    elif depth > MAX_DEPTH:
        raise node.error(f"Entries are nested more than {MAX_DEPTH} deep.")
    else:
        children = []
        while not isinstance(inner := next(events), yaml.CollectionEndEvent):
            children.append(_node(inner, events, file, depth + 1))
        node.value = children if isinstance(event, yaml.SequenceStartEvent) else _pairs(children)
    return node


def _pairs(children: list[Node]) -> dict[str, Node]:
    entries: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        name = key.text()
        if name in entries:
            raise key.error(f"{name!r} is already on line {entries[name].line}.")
        value.line = key.line
        entries[name] = value
    return entries
