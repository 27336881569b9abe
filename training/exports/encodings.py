"""Finds a text file's encoding."""

import codecs
import re
from contextlib import suppress

from callcode.rules.errors import InputError
from callcode.training.exports.containers import Source

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_OTHER_ALPHABETS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "cp936", "cp949", "cp950"]
_BLOCK = 1 << 20
_DECLARED = re.compile(rb"""<(?:\?xml|meta)[^>]*?(?:encoding|charset)=["']?([\w-]+)""", re.IGNORECASE)

# Files joined from several systems mix UTF-8 with Windows text, so each stray byte is read on its own.
WINDOWS_FALLBACK = "callcode-windows"


def _read_as_windows(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError) or error.encoding != "utf-8":
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(WINDOWS_FALLBACK, _read_as_windows)


def checked_encoding(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise InputError(f"Unknown encoding {name!r}. Try utf-8, utf-16 or cp1252.") from None
    return name


def detect_encoding(source: Source) -> tuple[str, str | None]:
    """The encoding, and a note for the user when it is a guess."""
    with source.open() as file:
        block = file.read(_BLOCK)
        marked = next((name for mark, name in _MARKS if block.startswith(mark)), None)
        if marked and marked != "utf-8":
            return marked, None
        head, declared = block[:200], _declared(block[:2000])
        even, odd = head[::2].count(0), head[1::2].count(0)
        if abs(even - odd) > len(head) / 4:
            return "utf-16-be" if even > odd else "utf-16-le", None
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while block:
                decoder.decode(block)
                block = file.read(_BLOCK)
        except UnicodeDecodeError:
            if declared:
                return declared, None
            page = _other_alphabet(block[:100_000])
            note = f"Text that is not UTF-8 was read as {page or 'cp1252'}; if not so, name the encoding."
            return page or "utf-8", note
    return "utf-8", None


def _declared(head: bytes) -> str | None:
    """The code page that XML or a web page names. Latin-1 is Windows text in practice."""
    if head.lstrip().startswith(b"<") and (match := _DECLARED.search(head)):
        with suppress(InputError):
            name = codecs.lookup(checked_encoding(match[1].decode())).name
            return None if name.startswith(("utf", "ascii")) else "cp1252" if name == "iso8859-1" else name
    return None


def _other_alphabet(sample: bytes) -> str | None:
    """Detection is trusted only where whole words are not ASCII: a few accents mislead it."""
    words = re.findall(rb"[\x80-\xff]{4,}", sample)
    foreign = b" ".join(words)
    stray = sample.decode("utf-8", "replace").count("\ufffd")
    if len(foreign) < 24 or foreign.decode("utf-8", "replace").count("\ufffd") <= stray / 2:
        return None
    from charset_normalizer import from_bytes

    best = from_bytes(foreign, cp_isolation=_OTHER_ALPHABETS).best()
    return best.encoding if best else None
