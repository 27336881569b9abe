"""What a column's header says about its role."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

from callcode.training.exports.headers import LONGEST_HEADER, HeaderKind, KindOf, header_key, header_words
from callcode.training.word_lists import word_list

# A header that only resembles a usual one ranks after all that are usual.
RESEMBLES = 1000
# Report designers number a name that they have used before, as in Nature2.
_COPY_NUMBER = re.compile(r"(?<=[a-z]{3})\d\d?$")
_KINDS: dict[str, HeaderKind] = {
    "id": "id",
    "received_at": "time",
    "time": "time",
    "code": "code",
    "narrative": "text",
}


@cache
def listed(list_name: str) -> frozenset[str]:
    """The entries of a list in columns.yaml, as `header_key` spells them."""
    return frozenset(map(header_key, word_list("columns")[list_name]))


@cache
def _usual() -> dict[str, tuple[str, int]]:
    names = word_list("columns")["names"]
    return {header_key(name): (role, rank) for role in names for rank, name in enumerate(names[role])}


def is_barred(header: str, list_name: str) -> bool:
    key = header_key(header)
    return any(word in key for word in listed(list_name))


def stem(header: str) -> str:
    """What the columns of one narrative share: "comment" for Comments, Comment2 and Comments (cont)."""
    return "".join(_unnumbered(header)).removesuffix("s")


@lru_cache(maxsize=4096)
def named_role(header: str) -> tuple[str, int] | None:
    """The role that a header names, and its rank among that role's headers; 0 is the role's own name."""
    if len(header) > LONGEST_HEADER:
        return None
    usual, words = _usual(), header_words(header)
    if header == "_id":
        return "id", 2 * RESEMBLES + 1  # a portal's or database's own row key
    if found := usual.get(header_key(header)):
        return found
    plain = _unnumbered(header)
    if (found := usual.get("".join(plain))) and found[0] == "narrative":
        return found[0], max(1, found[1])
    words = header_words(_COPY_NUMBER.sub("", header.partition("(")[0])) or words
    words = [word_list("columns")["abbreviations"].get(word, word) for word in words]
    neutral = listed("neutral_words")
    for size in range(len(words), 0, -1):
        for start in range(len(words) - size, -1, -1):
            found = usual.get("".join(words[start : start + size]))
            rest = [*words[:start], *words[start + size :]]
            if found and all(word in neutral or (word.isdigit() and len(word) == 4) for word in rest):
                return found[0], RESEMBLES + found[1]
    if 0 < len(words) <= 4 and words[-1] in listed("id_words") and not is_barred(header, "not_id"):
        return "id", 2 * RESEMBLES
    last = usual.get(plain[-1]) if 0 < len(plain) <= 3 else None
    if last and last[0] == "narrative" and plain[-1] not in listed("doubtful_narratives"):
        return "narrative", 2 * RESEMBLES
    return None


def without_table_name(header: Sequence[str]) -> list[str]:
    """The headers without a prefix that most of them share, such as "dbo.Calls."."""
    prefixes = Counter(name.rpartition(".")[0] for name in header)
    shared = next((prefix for prefix, count in prefixes.items() if prefix and count > len(header) / 2), None)
    return [name.removeprefix(f"{shared}.") if shared else name for name in header]


def is_doubtful_narrative(header: str) -> bool:
    """Whether the header is one that some systems use for a code's title or for other notes."""
    found = named_role(header)
    name = "".join(_unnumbered(header))
    if not found or found[1] >= 2 * RESEMBLES:
        return True
    return any(name.endswith(word) for word in listed("doubtful_narratives")) and name != "calltext"


def call_header_kinds(overrides: Mapping[str, Sequence[str]]) -> KindOf:
    """What the table and layout steps are told of the headers in a file of calls."""
    named = {header_key(name): role for role, names in overrides.items() for name in names}
    # A number names a column by its place, and is no header to look for.
    named = {key: role for key, role in named.items() if key and not key.isdigit()}

    @lru_cache(maxsize=4096)
    def kind_of(header: str) -> HeaderKind | None:
        if role := named.get(header_key(header)):
            return _KINDS.get(role, "other")
        if found := named_role(header):
            return "other" if found[0] in named.values() else _KINDS.get(found[0], "other")
        words = header_words(header)
        return "other" if 0 < len(words) <= 2 and words[-1] in listed("not_narrative") else None

    return lambda header: kind_of(header) if len(header) <= LONGEST_HEADER else None


def _unnumbered(header: str) -> list[str]:
    parts = listed("part_words") | listed("continuing_words")
    return [word for word in header_words(header) if not word.isdigit() and word not in parts]
