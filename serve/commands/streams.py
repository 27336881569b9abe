"""Standard input and output, in whatever encoding the system gives them."""

import codecs
import io
import sys


def escape_unprintable_output() -> None:
    """Print a character that the output's encoding lacks as an escape, where it would raise an error."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def read_input() -> str:
    """All of standard input: UTF-16 if it is marked so, else UTF-8, else the stream's own encoding."""
    content = sys.stdin.buffer.read()
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.removeprefix(codecs.BOM_UTF8).decode(sys.stdin.encoding, "replace")
