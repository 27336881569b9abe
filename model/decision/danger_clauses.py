"""Keep word of a weapon or an injury from hiding the incident that it was added to."""

from dataclasses import replace

import numpy as np

from callcode.model.scoring.estimate import Estimate
from callcode.model.scoring.starter import StarterModel
from callcode.rules.findings import Reading
from callcode.rules.vocabulary import UNCODABLE, danger_natures, natures

# Below this weight on the danger's own natures, the incident is not hidden.
_HIDING = 0.25
# How sure the rest of the narrative must be of its nature. A remnant that says little proves nothing.
_CLEAR = 0.6
_DANGER = np.isin(list(natures()), danger_natures())
_UNCODABLE = list(natures()).index(UNCODABLE)


def _without_danger(reading: Reading) -> str:
    """The clauses that state no weapon or injury, or "" if that is all or none of them."""
    stated = (reading.facts.get(fact) for fact in ("weapon", "injury"))
    spans = [span for found in stated if found and found.value == "yes" for span in found.evidence]
    if not spans or reading.source is None:
        return ""
    return ". ".join(
        reading.source.narrative[start:end]
        for start, end in reading.clauses
        if not any(span.start < end and start < span.end for span in spans)
    )


def with_rest_of_call(starter: StarterModel, reading: Reading, estimate: Estimate) -> Estimate:
    """The estimate, with half the weight of natures such as "medical" given to what the rest reads as.

    "She is bleeding" reads as a medical call even after a robbery alarm. With both readings in play,
    expected harm picks the graver.
    """
    weight = estimate.natures.dot(_DANGER)
    if weight < _HIDING or not (rest := _without_danger(reading)):
        return estimate
    others = starter.predict(starter.reader.read(rest)).natures
    if others.max() < _CLEAR or others.argmax() == _UNCODABLE:
        return estimate
    shared = np.where(_DANGER, estimate.natures / 2, estimate.natures) + others * (weight / 2)
    return replace(estimate, natures=shared.astype(np.float32))
