"""Finds and loads profiles: the built-in ones, and an agency's own in its state folder."""

import hashlib
import re
from collections.abc import Mapping
from datetime import time
from functools import cache
from pathlib import Path
from zoneinfo import ZoneInfo

from callcode.rules.errors import NotFoundError, ProfileError
from callcode.rules.profiles.codes import read_codes
from callcode.rules.profiles.decision_table import NONE, DecisionTable
from callcode.rules.profiles.profile import Profile
from callcode.rules.profiles.yaml_nodes import (
    Node,
    PlacedError,
    ProfileProblem,
    collecting,
    is_set,
    parse,
    section,
    unknown,
)
from callcode.rules.vocabulary import DATA, natures

FORMAT = "1"
BUILT_IN = DATA / "profiles"
APCO = "apco"
NAME = re.compile(r"[a-z0-9][a-z0-9_-]{0,63}")
MAX_BYTES = 1_000_000
MAX_REPORTED = 10
SETTINGS = ("format", "title", "extends", "timezone", "night", "priorities", "parts", "otherwise", "draft")
# With `extends`, these are merged entry by entry; a setting is replaced whole.
SECTIONS = (
    *("columns", "codes", "retired", "dropped", "situations"),
    *("shared", "natures", "upgrades", "advisories", "lists"),
)


def profile_names(home: Path | None = None) -> list[str]:
    return sorted(_files(home))


def load_profile(name: str, home: Path | None = None) -> Profile:
    """An own profile takes the place of a built-in one of the same name."""
    files = _files(home)
    if name not in files:
        raise NotFoundError(unknown("agency", name, sorted(files)))
    if files[name].parent == BUILT_IN:
        return _built_in(name)
    return load_profile_file(files[name], home)


def load_profile_file(file: Path, home: Path | None) -> Profile:
    """The file may be anywhere; `home` is where a profile it extends may be."""
    problems: list[ProfileProblem] = []
    with collecting(problems):
        profile, _, _ = read_profile(file, home, problems)
        for nature in natures():
            with collecting(problems):
                profile.table.tree(nature)
    _refuse(problems)
    return profile


def apco() -> Profile:
    """The APCO common incident types: a mapping in the form of a profile, not an agency."""
    return _built_in(APCO)


def read_profile(
    file: Path, home: Path | None, problems: list[ProfileProblem]
) -> tuple[Profile, DecisionTable, Mapping[str, Node]]:
    """The profile, its table and its entries. Rows are not read until they are needed."""
    top, content = _read(file, home, ())
    whole = Node(top, file.name, 1)
    whole.fields((*SETTINGS, *SECTIONS), ["title", "timezone", "natures"])
    book = read_codes(top, problems)
    table = DecisionTable(top, book, problems)
    advisories = []
    for node in section(top, "advisories").values():
        with collecting(problems):
            advisories.append(table.advisory(node))
    profile = Profile(
        **vars(book),
        name=file.stem,
        title=top["title"].text(),
        timezone=_timezone(top["timezone"]),
        night=_night(top["night"]) if "night" in top else None,
        lists={
            name: {code: meaning.text() for code, meaning in node.entries().items()}
            for name, node in section(top, "lists").items()
        },
        fingerprint=hashlib.sha256(content).hexdigest()[:16],
        table=table,
        advisory_rules=tuple(advisories),
        is_draft=is_set(top, "draft"),
    )
    return profile, table, top


@cache
def _built_in(name: str) -> Profile:
    problems: list[ProfileProblem] = []
    profile, _, _ = read_profile(BUILT_IN / f"{name}.yaml", None, problems)
    _refuse(problems)
    return profile


def _refuse(problems: list[ProfileProblem]) -> None:
    if problems:
        lines = [str(problem) for problem in problems[:MAX_REPORTED]]
        if len(problems) > MAX_REPORTED:
            lines.append(
                f"{len(problems) - MAX_REPORTED} more: `callcode codes --check FILE` lists them all."
            )
        raise ProfileError("\n".join(lines))


def _files(home: Path | None) -> dict[str, Path]:
    """A name is only ever looked up here, never made into a path."""
    files = {file.stem: file for file in BUILT_IN.glob("*.yaml") if file.stem != APCO}
    if home is not None:
        files |= {file.stem: file for file in home.glob("profiles/*.yaml") if NAME.fullmatch(file.stem)}
    return files


def _read(file: Path, home: Path | None, children: tuple[Path, ...]) -> tuple[dict[str, Node], bytes]:
    content = _content(file)
    document = parse(content, file.name)
    # The version comes first: a later format may have keys that this one does not know.
    if (version := document.entries().get("format")) and version.text() != FORMAT:
        raise version.error(f"This version of callcode reads format {FORMAT} only.")
    top = dict(document.fields((*SETTINGS, *SECTIONS), ["format"]))
    if "natures" in top:
        top["natures"] = _one_nature_each(top["natures"])
    if "extends" not in top:
        if "dropped" in top:
            raise top["dropped"].error("`dropped` needs `extends`: it names codes of the extended profile.")
        return top, content
    extends, children = top["extends"], (*children, file.resolve())
    # A profile named after a built-in one extends that one, not itself.
    files = _files(None) | {name: own for name, own in _files(home).items() if own.resolve() not in children}
    parent = files[extends.one_of(extends.text(), files, "profile to extend")]
    base, inherited = _read(parent, home, children)
    return _merge(base, top), inherited + content


def _content(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise PlacedError(
            ProfileProblem(file.name, 1, f"The file cannot be read: {error.strerror}.")
        ) from None
    if len(content) > MAX_BYTES:
        raise PlacedError(ProfileProblem(file.name, 1, f"A profile may be at most {MAX_BYTES:,} bytes."))
    return content


def _one_nature_each(node: Node) -> Node:
    """Natures listed together, `trespass, loitering: 415`, each get the rows."""
    entries: dict[str, Node] = {}
    for names, rows in node.entries().items():
        for name in names.replace(",", " ").split():
            if entries.setdefault(name, rows) is not rows:
                raise rows.error(f"{name} already has rows on line {entries[name].line}.")
    return Node(entries, node.file, node.line)


def _merge(base: Mapping[str, Node], own: Mapping[str, Node]) -> dict[str, Node]:
    top = {**base, **own}
    sections = {key: section(base, key) | section(own, key) for key in SECTIONS}
    for key in ("upgrades", "advisories", "lists"):
        sections[key] = {name: node for name, node in sections[key].items() if node.value != NONE}
    homes = ("codes", "retired", "dropped")
    inherited = section(base, "retired") | section(base, "codes")
    for key in homes:
        for code, node in section(own, key).items():
            if key == "dropped":
                node.one_of(code, inherited, "code")
            elif code in inherited:
                sections[key][code] = Node(_fields(inherited[code]) | _fields(node), node.file, node.line)
            for other in homes:
                if code not in section(own, other):
                    sections[other].pop(code, None)
    return top | {key: Node(sections[key], top[key].file, top[key].line) for key in SECTIONS if key in top}


def _fields(code: Node) -> dict[str, Node]:
    return {"title": code} if isinstance(code.value, str) else code.entries()


def _timezone(node: Node) -> str:
    try:
        return ZoneInfo(node.text()).key
    except (KeyError, ValueError, OSError):
        raise node.error("Unknown time zone. Use a name such as America/Chicago.") from None


def _night(node: Node) -> tuple[time, time]:
    fields = node.fields(("from", "to"), ("from", "to"))
    try:
        start, end = (time.fromisoformat(fields[key].text()) for key in ("from", "to"))
    except ValueError:
        raise node.error('Write night hours as {from: "20:00", to: "07:00"}.') from None
    return start.replace(tzinfo=None), end.replace(tzinfo=None)
