"""Puts a narrative back together from the pieces and escapes that an export made of it."""

import html
import re

from striprtf.striprtf import rtf_to_text

from callcode.rules.text.lexicon import known_words

_ESCAPE = re.compile(
    r"""(?P<path>(?:\b[A-Za-z]:|(?<!\S)\\)\\(?!n[A-Z])[\w$.-]+\\\S*|\b[A-Z]:\\\w+\.\w+)"""
    r"""|\\{1,2}(?P<letter>r\\{1,2}n|[nrt])(?=(?P<rest>[a-z]*))|\\(?P<literal>["',;|\\\t\r\n])"""
)
_LINE_BREAK_TAG = re.compile(r"<br ?/?>", re.IGNORECASE)
# Call takers type angle brackets too, so only a closing tag shows that the text is HTML.
_TAG_NAMES = "div|p|li|ul|ol|span|font|b|i|u|em|strong|html|body"
_CLOSING_TAG = re.compile(rf"</(?:{_TAG_NAMES})>", re.IGNORECASE)
_TAG = re.compile(rf"</?({_TAG_NAMES})(?:\s+[\w-]+=[^<>]*)?>", re.IGNORECASE)
_ENTITY = re.compile(r"&(?:nbsp|amp|lt|gt|quot|apos|#\d{1,5}|#x[0-9a-fA-F]{1,4});")
_WORKBOOK_BREAK = re.compile(r"_x000D_(?:_x000A_|\r?\n)?|_x000[9AB]_", re.IGNORECASE)
_LAST_WORD, _FIRST_WORD = re.compile(r"[A-Za-z]+\Z"), re.compile(r"[A-Za-z]+")
_SHORTEST_FIELD = 20


def unescape(text: str) -> str:
    r"""Plain text from RTF, HTML or written-out \n, \t, \" and _x000D_. File paths are left alone."""
    if text.startswith("{\\rtf"):
        return _from_rich_text(text)
    if "_x" in text:
        text = _WORKBOOK_BREAK.sub("\n", text)
    if "\\" in text:
        text = _ESCAPE.sub(_unescaped, text)
    if "<" in text:
        text = _LINE_BREAK_TAG.sub("\n", text)
        if _CLOSING_TAG.search(text):
            text = _TAG.sub(lambda tag: "\n" if tag[1].lower() in ("div", "p", "li") else "", text)
            text = re.sub(r"\n+", "\n", text).strip()
    if "&" in text and _ENTITY.search(text):
        text = _ENTITY.sub(lambda entity: html.unescape(entity[0]).replace("\xa0", " "), text).strip()
    return text


def _from_rich_text(text: str) -> str:
    """Markup that cannot be read stays, so that no word is lost."""
    try:
        return str(rtf_to_text(text, errors="replace")).strip() or text  # type: ignore[no-untyped-call]
    except (ValueError, LookupError, TypeError, OverflowError):
        return text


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
