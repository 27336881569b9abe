"""The tokens that the encoder reads, the same in training and in use."""

import re

from tokenizers import Tokenizer

from callcode.rules.findings import Reading

# The longest stretch read at once. Training used none longer.
WINDOW = 192
# The stamps of a CAD log cost five tokens each and say nothing. The rules read times.
_CLOCK_TIME = re.compile(r"\b\d\d?:\d\d(?::\d\d)?\b")


def token_ids(tokenizer: Tokenizer, reading: Reading) -> list[int]:
    """Without the marks that open and close a window."""
    ids: list[int] = tokenizer.encode(_CLOCK_TIME.sub("", reading.text), add_special_tokens=False).ids
    return ids
