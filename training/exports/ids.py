"""Ids that stand for no id."""

import re

from callcode.training.exports.column_names import listed
from callcode.training.exports.headers import header_key

_FILLER = re.compile(r"[\W_]*|[\W0]*|[\W9]*9{4}[\W9]*|[xX]+")
_TELLING_DIGIT = re.compile(r"[1-8]")


def is_placeholder(call_id: str) -> bool:
    """Such as N/A or 0, which many calls may share."""
    if _TELLING_DIGIT.search(call_id):
        return call_id == "-1"
    return len(call_id) <= 40 and bool(_FILLER.fullmatch(call_id) or header_key(call_id) in listed("no_id"))
