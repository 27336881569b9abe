"""The starter model: the linear model and the encoder, whose scores are averaged."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any, Self

import numpy as np

from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.encoder import Encoder
from callcode.model.scoring.encoder_weights import EncoderWeights
from callcode.model.scoring.estimate import Estimate
from callcode.model.scoring.linear import LinearModel
from callcode.model.scoring.reader import ModelReader
from callcode.model.scoring.slots import Floats
from callcode.rules.errors import ModelError
from callcode.rules.findings import Reading
from callcode.rules.vocabulary import natures

# The encoder's share of the scores for a short and for a long text, whose length dilutes a bag of words.
ENCODER_SHARES = (0.45, 0.75)
_SHORT, _LONG = 15, 80
# Scores are kept within this, so that their exponentials fit in 32 bits.
_LARGEST_SCORE = 60.0
_NATURES = len(natures())

# Gives the running encoder for some weights, or raises ModelError with the reason why there is none.
EncoderOpener = Callable[[EncoderWeights], Encoder]


@dataclass(frozen=True, eq=False, repr=False)
class StarterModel:
    """With no `encoder` the linear model serves alone, and `notice` says why if one was expected.

    `reader` gives the readings that this model, and any agency's model fitted on it, expect.
    """

    linear: LinearModel
    calibration: Calibration
    encoder: Encoder | None = None
    encoder_weights: EncoderWeights | None = None
    notice: str | None = None
    reader: ModelReader = field(default_factory=ModelReader)
    encoder_shares: Sequence[float] = ENCODER_SHARES

    @cached_property
    def _nature_offsets(self) -> Floats:
        own = self.linear.nature_offsets
        return (own + self.encoder.nature_offsets) / 2 if self.encoder else own

    def without_framing(self, reading: Reading) -> Reading:
        return self.linear.framing.remove(reading) if self.linear.framing else reading

    def predict(self, reading: Reading) -> Estimate:
        reading = self.without_framing(reading)
        return self._estimate(reading, self.encoder.vector(reading) if self.encoder else None)

    def predict_many(self, readings: Sequence[Reading], threads: int = 1) -> list[Estimate]:
        """What `predict` gives for each. The encoder's work is shared among `threads`."""
        if self.encoder is None or threads == 1:
            return list(map(self.predict, readings))
        readings = list(map(self.without_framing, readings))
        with ThreadPoolExecutor(threads) as pool:
            return list(map(self._estimate, readings, pool.map(self.encoder.vector, readings)))

    def _estimate(self, reading: Reading, vector: Floats | None) -> Estimate:
        scores = self.linear.scores(reading)
        if self.encoder and vector is not None:
            share = float(np.interp(len(reading.words), (_SHORT, _LONG), self.encoder_shares))
            scores += share * (self.encoder.scores(vector) - scores)
        np.minimum(scores, _LARGEST_SCORE, out=scores)
        odds = np.exp(scores[:_NATURES])
        odds /= odds.sum()
        return Estimate(odds, scores[_NATURES:], self._nature_offsets, vector)

    def to_plain(self) -> dict[str, Any]:
        plain = {**self.linear.to_plain(), "calibration": asdict(self.calibration)}
        plain |= {"reader": self.reader.to_plain(), "encoder_shares": list(self.encoder_shares)}
        if weights := self.encoder_weights:
            plain["encoder"] = {"base": weights.base, "outputs": weights.outputs, "arrays": weights.arrays}
        return plain

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any], open_encoder: EncoderOpener) -> Self:
        linear, calibration = LinearModel.from_plain(plain), Calibration(**plain["calibration"])
        reader = ModelReader.from_plain(plain.get("reader"))
        if "encoder" not in plain:
            return cls(linear, calibration, reader=reader)
        weights, shares = EncoderWeights(**plain["encoder"]), plain["encoder_shares"]
        try:
            return cls(linear, calibration, open_encoder(weights), weights, None, reader, shares)
        except ModelError as error:
            return cls(linear, calibration, notice=str(error), reader=reader)
