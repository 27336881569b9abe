"""A profile's codes, priorities and lists as plain data, whole or searched."""

from dataclasses import asdict
from typing import Any

from callcode.rules.errors import NotFoundError
from callcode.rules.profiles.profile import Code, Profile, spelling
from callcode.rules.profiles.yaml_nodes import unknown


def require_code(profile: Profile, typed: str) -> Code:
    """The code as the profile spells it. Raises NotFoundError, naming the near ones."""
    if entry := profile.find(typed):
        return entry
    raise NotFoundError(unknown(f"{profile.name} code", typed.strip().upper(), profile.codes))


def list_codes(profile: Profile, query: str = "") -> dict[str, Any]:
    """Everything; or the entries that `query` names, else those whose title has all its words.

    Where codes are built from parts, the whole listing gives the parts instead of every combination.
    """
    entries = [*profile.codes.values(), *profile.retired.values()]
    lists = {name: dict(items) for name, items in profile.lists.items()}
    parts: dict[str, dict[str, str]] = {}
    if query.strip():
        entries, lists = _named(profile, query) or _titled(entries, lists, query)
    else:
        for entry in entries:
            for part in entry.details.get("parts", ()):
                parts.setdefault(part["part"], {})[part["digits"]] = part["means"]
        entries = [entry for entry in entries if "parts" not in entry.details]
    return {
        "agency": profile.name,
        "title": profile.title,
        "priorities": [{"priority": name, **profile.priority_details(name)} for name in profile.priorities],
        "codes": [{**asdict(entry), "retired": entry.code in profile.retired} for entry in entries],
        "parts": {name: dict(sorted(values.items())) for name, values in parts.items()},
        "lists": {name: items for name, items in lists.items() if items},
    }


Found = tuple[list[Code], dict[str, dict[str, str]]]


def _named(profile: Profile, query: str) -> Found | None:
    # Radio codes are spoken as "Code 20".
    keys = {spelling(query), spelling(query).removeprefix("code")}
    entry = profile.find(query)
    lists = {
        name: {key: meaning for key, meaning in items.items() if spelling(key) in keys}
        for name, items in profile.lists.items()
    }
    return ([entry] if entry else [], lists) if entry or any(lists.values()) else None


def _titled(entries: list[Code], lists: dict[str, dict[str, str]], query: str) -> Found:
    words = query.casefold().split()

    def matches(*texts: str) -> bool:
        return all(word in " ".join(texts).casefold() for word in words)

    return [entry for entry in entries if matches(entry.code, entry.title)], {
        name: {key: meaning for key, meaning in items.items() if matches(name, meaning)}
        for name, items in lists.items()
    }
