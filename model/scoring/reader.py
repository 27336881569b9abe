"""Read a narrative for one model: features by the shorthand it was fitted with, facts by today's rules."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Self

import orjson

from callcode.rules.errors import ModelError
from callcode.rules.findings import Reading
from callcode.rules.reading import read, read_text
from callcode.rules.text.normalise import Normaliser, current_shorthand

# Raise this when a change to the code gives the same words other features, and keep the old way for older
# models. A change to the shorthand needs nothing, because each model holds its own.
FEATURE_VERSION = 1
_FORMAT_1_SHORTHAND = Path(__file__).parents[1] / "data" / "format-1-shorthand.json"
# The decision reads this cue as a finding of the rules.
_COLD = "cold"


@cache
def _format_1_shorthand() -> dict[str, Any]:
    return dict(orjson.loads(_FORMAT_1_SHORTHAND.read_bytes()))


@lru_cache(maxsize=8)
def _normaliser(shorthand: bytes) -> Normaliser:
    return Normaliser(orjson.loads(shorthand))


class ModelReader:
    """`shorthand` is what `current_shorthand()` gave when the model was fitted. The default is today's."""

    def __init__(self, shorthand: Mapping[str, Any] | None = None) -> None:
        self._shorthand = shorthand or current_shorthand()
        # The order of the entries matters, so the two are compared as text.
        own = orjson.dumps(self._shorthand)
        self._normaliser = None if own == orjson.dumps(current_shorthand()) else _normaliser(own)

    def read(self, narrative: str, received_at: datetime | None = None) -> Reading:
        """As `rules.reading.read`, but with the words, text and cues that the model's own shorthand gives."""
        reading = read(narrative, received_at)
        if self._normaliser is None:
            return reading
        text = self._normaliser.normalise(narrative)
        if reading.source and text.words == reading.source.words:
            return reading
        own = read_text(text, received_at)
        cues = [cue for cue in own.cues if cue != _COLD] + [_COLD] * (_COLD in reading.cues)
        return replace(reading, words=own.words, text=own.text, cues=cues)

    def to_plain(self) -> dict[str, Any]:
        return {"feature_version": FEATURE_VERSION, "shorthand": self._shorthand}

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any] | None) -> Self:
        """None stands for a model of format 1, which holds no shorthand. It gets that of its release."""
        if plain is None:
            return cls(_format_1_shorthand())
        if plain["feature_version"] > FEATURE_VERSION:
            raise ModelError(
                f"The model has feature version {plain['feature_version']}. Upgrade callcode to open it."
            )
        return cls(plain["shorthand"])
