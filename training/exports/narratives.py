"""Puts a narrative back together from the pieces and escapes that an export made of it."""

import re

from callcode.rules.text.lexicon import known_words

_ESCAPE = re.compile(
    r"""(?P<path>(?:\b[A-Za-z]:|(?<!\S)\\)\\(?!n[A-Z])[\w$.-]+\\\S*|\b[A-Z]:\\\w+\.\w+)"""
    r"""|\\{1,2}(?P<letter>r\\{1,2}n|[nrt])(?=(?P<rest>[a-z]*))|\\(?P<literal>["',;|\\\t\r\n])"""
)
_LINE_BREAK_TAG = re.compile(r"<br ?/?>", re.IGNORECASE)
_LAST_WORD, _FIRST_WORD = re.compile(r"[A-Za-z]+\Z"), re.compile(r"[A-Za-z]+")
_SHORTEST_FIELD = 20


def unescape(text: str) -> str:
    r"""Written-out \n, \t, \" and <br> as the characters they stand for. File paths are left alone."""
    if "\\" in text:
        text = _ESCAPE.sub(_unescaped, text)
    return _LINE_BREAK_TAG.sub("\n", text) if "<" in text else text


def _unescaped(match: re.Match[str]) -> str:
    letter, rest = match["letter"], match["rest"]
    if not letter:
        return match["literal"] or match[0]
    # In "w\rifle" and "fight\threat" the backslash was typed for a slash.
    if rest and letter + rest in known_words() and (rest not in known_words() or _is_lone_letter(rest)):
        return match[0]
    return "\t" if letter == "t" else "\n"


def _is_lone_letter(word: str) -> bool:
    return len(word) == 1 and word not in "ai"


def join_pieces(first: str, second: str) -> str:
    """Two pieces on lines of their own, unless a field of fixed length ended in the middle of a word."""
    if not first.strip() or not second.strip():
        return first if first.strip() else second
    tail, head = _LAST_WORD.search(first[-30:]), _FIRST_WORD.match(second)
    if tail and head and len(first) >= _SHORTEST_FIELD:
        words, halves = known_words(), (tail[0].lower(), head[0].lower())
        if "".join(halves) in words and any(half not in words or _is_lone_letter(half) for half in halves):
            return first + second
    return f"{first}\n{second}"
