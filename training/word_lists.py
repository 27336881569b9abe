"""The word lists in `data/`."""

from functools import cache
from importlib.resources import files
from typing import Any

import yaml


@cache
def word_list(name: str) -> Any:
    return yaml.safe_load((files("callcode.training") / "data" / f"{name}.yaml").read_text(encoding="utf-8"))
