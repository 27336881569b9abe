"""A profile's text, from the encodings and the unseen characters that editors leave in it."""

import codecs
import re
from collections.abc import Container

NON_BREAKING = "a non-breaking space, which comes with text pasted from a web page or Word"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# In the indentation, or after a list's dash or a key's colon.
_PLACED_NON_BREAKING = re.compile(r"""[ \t-]*(?:[^\s:#"'{\[][^:#]*:)?[\xa0\u2007\u202f]""")


def decode(content: bytes) -> str:
    """UTF-16 or UTF-32 if marked so, else UTF-8, else Windows-1252. Raises UnicodeError if none fits."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    # Line by line, since an edit in another program leaves a file with both.
    return "".join(map(_decode_line, content.removeprefix(codecs.BOM_UTF8).splitlines(keepends=True)))


def _decode_line(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("cp1252")


def misplaced_space(text: str, quoted_lines: Container[int] = ()) -> int | None:
    """The first line with a non-breaking space where YAML needs a plain one."""
    numbered = enumerate(re.split(r"\r\n?|\n", text), 1)
    return next(
        (n for n, line in numbered if n not in quoted_lines and _PLACED_NON_BREAKING.match(line)), None
    )


def has_tab(text: str, line: int) -> bool:
    return any("\t" in one for one in re.split(r"\r\n?|\n", text)[line - 1 : line])
