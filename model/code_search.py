"""The codes that a few words mean, such as "stolen car", whatever the codes' titles say."""

import numpy as np

from callcode.model.decision.path_table import NO_NATURE
from callcode.model.engine import Engine
from callcode.rules.vocabulary import UNCODABLE, natures

MOST = 12
# Words that mean nothing spread their probability thinly: no nature reaches the first, no code the second.
_CLEAR_NATURE, _CLEAR_CODE = 0.2, 0.5
_LEAST_NATURE, _LEAST_CODE = 0.1, 0.03
_UNCODABLE = list(natures()).index(UNCODABLE)


def codes_by_meaning(engine: Engine, words: str) -> list[str]:
    """The codes that a call in these words might get, the likeliest first. Empty if they mean nothing.

    A search gives no time, weapon or injury, so a likely nature's codes for each of those follow.
    """
    scored, table = engine.score(words), engine.scorer.table
    chances, kinds = scored.codes[:-1], scored.beliefs.natures.copy()
    kinds[_UNCODABLE] = 0
    if not scored.reading.words or (kinds.max() < _CLEAR_NATURE and chances.max() < _CLEAR_CODE):
        return []
    likeliest = np.argsort(-chances, kind="stable")[:MOST].tolist()
    found = [table.codes[code] for code in likeliest if chances[code] >= _LEAST_CODE]
    for at in np.argsort(-scored.paths, kind="stable").tolist():
        path = table.paths[at]
        # An upgrade, such as to "medical aid", is no code of the nature's own.
        if (
            path.nature != NO_NATURE
            and not path.outcome.replaces
            and kinds[table.nature_of[at]] >= _LEAST_NATURE
        ):
            found += [code for code in (path.outcome.code, *path.outcome.also) if code in table.position]
    return list(dict.fromkeys(found))[:MOST]
