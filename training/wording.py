"""Counts as they are written in messages."""

import re

_OPTION = re.compile(r" \(--[a-z][^)]*\)| with(?: --column \w+=[A-Z]*)+")
_COMMAND_SENTENCE = re.compile(r"(?:^|(?<=\.) |\n)(?:(?!\. )[^\n`])*`callcode .*?(?:\.(?=\s|$)|$)")


def counted(count: int, one: str, many: str = "") -> str:
    """Such as "1 call" or "1,200 calls". Give `many` where adding an s is wrong, as for "calls wait"."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def without_command_line(message: str) -> str:
    """The message for someone who has only the page: with no option, and no sentence that names a command."""
    return _OPTION.sub("", _COMMAND_SENTENCE.sub("", message)).strip() or message
