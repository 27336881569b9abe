"""Reads and rewrites single natures in a profile's text, leaving the rest of it as it was."""

import hashlib
import re
from collections.abc import Sequence

import yaml

from callcode.rules.errors import InputError
from callcode.rules.profiles.drafting.knowledge import data
from callcode.rules.profiles.drafting.rows import DraftRow
from callcode.rules.profiles.drafting.writing import DOUBT_REASON, scalar
from callcode.rules.profiles.yaml_nodes import Node, is_set, listed

_STAMP = "# This line shows whether the file was edited after it was drafted: "
_ROW_KEYS = frozenset(("if", "code", "priority", "also", "review", "because"))
MARKED_FOR_REVIEW = "the profile marks it for review"


def _without_stamp(text: str) -> str:
    return "\n".join(line.rstrip() for line in text.splitlines() if not line.startswith(_STAMP)).rstrip()


def _stamp(text: str) -> str:
    return _STAMP + hashlib.sha256(_without_stamp(text).encode()).hexdigest()[:16]


def stamped(text: str) -> str:
    """The text with a last line by which `is_unedited` knows it."""
    return f"{_without_stamp(text)}\n\n{_stamp(text)}\n"


def is_unedited(text: str) -> bool:
    return _stamp(text) in text


def read_rows(source: Node) -> list[DraftRow] | None:
    """A nature's rows, if they are in the form that drafting writes."""
    rows = []
    for node in source.each():
        fields = {"code": node} if isinstance(node.value, str) else node.entries()
        situations = tuple(item.value for item in listed(fields, "if") if isinstance(item.value, str))
        is_named = len(situations) == len(listed(fields, "if")) and all(
            name in data("qualifiers")["situations"] for name in situations
        )
        if not is_named or "code" not in fields or not fields.keys() <= _ROW_KEYS:
            return None
        reasons = [item.text() for item in listed(fields, "because")]
        doubts = [
            text.removeprefix(DOUBT_REASON).rstrip(".") for text in reasons if text.startswith(DOUBT_REASON)
        ]
        rows.append(
            DraftRow(
                situations,
                fields["code"].text().replace("$$", "$"),
                doubt=[*doubts, MARKED_FOR_REVIEW][0] if is_set(fields, "review") else None,
                priority=fields["priority"].text() if "priority" in fields else None,
                also=tuple(item.text().replace("$$", "$") for item in listed(fields, "also")),
            )
        )
    return rows


class ProfileText:
    """A profile's lines, with the place of each entry under `natures`."""

    def __init__(self, text: str) -> None:
        self._lines = text.splitlines()
        top = yaml.compose("\n".join(self._lines), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        key, natures = next(
            ((k, v) for k, v in (top.value if top else ()) if k.value == "natures"), (None, None)
        )
        if natures is not None and (natures.flow_style or not isinstance(natures, yaml.MappingNode)):
            raise InputError("This profile has its natures on one line. Edit the file itself.")
        self._first = key.start_mark.line + 1 if key else None
        self._keys: list[yaml.ScalarNode] = [own for own, _ in natures.value] if natures else []
        self._indent = self._keys[0].start_mark.column if self._keys else 2

    def _key(self, nature: str) -> yaml.ScalarNode | None:
        return next((key for key in self._keys if nature in key.value.replace(",", " ").split()), None)

    def _span(self, key: yaml.ScalarNode) -> slice:
        start = last = key.start_mark.line
        for at in range(start + 1, len(self._lines)):
            content = self._lines[at].lstrip()
            if content and not content.startswith("#"):
                indent = len(self._lines[at]) - len(content)
                if indent < self._indent or (indent == self._indent and content[0] not in "-]}"):
                    break
                last = at
        return slice(start, last + 1)

    def entry(self, nature: str) -> list[str]:
        key = self._key(nature)
        return self._lines[self._span(key)] if key else []

    def with_entry(self, nature: str, entry: Sequence[str], codes: Sequence[str]) -> str:
        """The text with this entry for the nature. `codes`, to which it leads, stop being administrative."""
        lines, key = list(self._lines), self._key(nature)
        entry = [" " * self._indent + line[2:] for line in entry]
        if self._first is None:
            lines += ["natures:", *entry]
        elif key is None:
            lines[self._first : self._first] = entry
        elif others := [name for name in key.value.replace(",", " ").split() if name != nature]:
            at, rest = key.start_mark.line, lines[key.end_mark.line][key.end_mark.column :]
            kept = lines[at][: key.start_mark.column] + ", ".join(others) + rest
            lines[at : key.end_mark.line + 1] = [*entry, kept]
        else:
            lines[self._span(key)] = entry
        openings = tuple(f"  {scalar(code)}: {{" for code in codes)
        for at, line in enumerate(lines):
            if line.startswith(openings):
                lines[at] = re.sub(r", administrative: yes}(  # .*)?$", "}", line)
        return "\n".join(lines) + "\n"
