"""What kind of outcome a disposition records."""

import re
from functools import lru_cache

from callcode.training.word_lists import word_list


@lru_cache(maxsize=4096)
def disposition_kind(disposition: str | None, *, whole: bool = False) -> str | None:
    """A kind from dispositions.yaml, or None. With `whole`, the text must be a listed term and no more."""
    text = (disposition or "").casefold()
    parts = [
        " ".join(re.findall(r"\w+", part)) for part in ([text] if whole else re.split(r"[-/,;:()]", text))
    ]
    sentence = f" {' '.join(parts)} "
    for kind, terms in word_list("dispositions")["kinds"].items():
        if any(term in parts or (not whole and " " in term and f" {term} " in sentence) for term in terms):
            return str(kind)
    return None
