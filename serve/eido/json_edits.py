"""Change parts of a JSON text, and leave every other character as it was sent."""

import json
import re
from typing import Any

_BETWEEN = re.compile(r"[\s,:]*")
_DECODER = json.JSONDecoder()


def edited(text: str, new: Any) -> str:
    """`text`, changed to say `new`. What `new` adds to an object or a list goes at its end.

    Parsing and writing again would respell numbers such as 1.50, and drop a repeated key.
    """
    start = _skip(text, 0)
    old, end = _DECODER.raw_decode(text, start)
    return text[:start] + _changed(text[start:end], old, new) + text[end:]


def _skip(text: str, at: int) -> int:
    between = _BETWEEN.match(text, at)
    return between.end() if between else at


def _changed(text: str, old: Any, new: Any) -> str:
    if type(old) is type(new) and old == new:
        return text
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() <= new.keys():
        added = json.dumps({key: value for key, value in new.items() if key not in old})
    elif isinstance(old, list) and isinstance(new, list) and len(old) <= len(new):
        added = json.dumps(new[len(old) :])
    else:
        return json.dumps(new)
    spans, end = _spans(text)
    pieces, done = [], 0
    for key, (start, stop) in sorted(spans.items(), key=lambda item: item[1]):
        pieces += [text[done:start], _changed(text[start:stop], old[key], new[key])]
        done = stop
    separator = ", " if old and added[1:-1] else ""
    return "".join([*pieces, text[done:end], separator, added[1:-1], text[end:]])


def _spans(text: str) -> tuple[dict[Any, tuple[int, int]], int]:
    """Where each value of an object or a list stands, by key or index, and where the last one ends.

    Of a repeated key the last counts, as it does for a parser.
    """
    spans: dict[Any, tuple[int, int]] = {}
    end = 1
    while (start := _skip(text, end)) < len(text) - 1:
        key: Any = len(spans)
        if text[0] == "{":
            key, end = _DECODER.raw_decode(text, start)
            start = _skip(text, end)
        _, end = _DECODER.raw_decode(text, start)
        spans[key] = start, end
    return spans, end
