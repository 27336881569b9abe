"""Many calls' features as the matrices that a learner takes."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from callcode.model.scoring.features import Vocabulary
from callcode.model.scoring.slots import Floats
from callcode.rules.findings import Reading


def encode_all(vocabulary: Vocabulary, readings: Sequence[Reading]) -> tuple[sparse.csr_matrix, Floats]:
    indices, values, vectors = zip(*map(vocabulary.encode, readings), strict=True)
    ends = np.cumsum([0, *map(len, indices)])
    terms = sparse.csr_matrix(
        (np.concatenate(values), np.concatenate(indices), ends), (len(readings), len(vocabulary.terms))
    )
    terms.sum_duplicates()
    return terms, np.array(vectors, dtype=np.float32)
