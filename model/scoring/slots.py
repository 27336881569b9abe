"""One flat vector holds a probability for every value of every fact; this is its layout."""

from functools import cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from callcode.rules.vocabulary import facts

Floats: TypeAlias = NDArray[np.floating]
Indices: TypeAlias = NDArray[np.intp]

# The model estimates a numeric fact by band. The last edge only spreads the last band.
BAND_EDGES = {"minutes": (0, 5, 15, 60, 2880), "loss": (0, 950, 10_000)}


def total_by(places: Indices, weights: Floats, size: int = 0) -> Floats:
    """The sum of the weights at each place."""
    return np.asarray(np.bincount(places, weights, size), float)


def values_of(fact: str) -> tuple[str, ...]:
    """A numeric fact's values are the lower edges of its bands."""
    return tuple(map(str, BAND_EDGES[fact][:-1])) if fact in BAND_EDGES else facts()[fact].values


@cache
def slots() -> dict[tuple[str, str], int]:
    pairs = [(fact, value) for fact in facts() for value in values_of(fact)]
    return {pair: index for index, pair in enumerate(pairs)}


@cache
def spans() -> dict[str, slice]:
    first = {fact: slots()[fact, values_of(fact)[0]] for fact in facts()}
    return {fact: slice(start, start + len(values_of(fact))) for fact, start in first.items()}
