"""How the model that serves an agency stands to the calls that are stored now."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from callcode.model.engine import Engine
from callcode.model.scoring.bundle import Bundle
from callcode.model.scoring.history import HistoryModel
from callcode.training.history.bundle import fitted_on
from callcode.training.history.gate import Changes
from callcode.training.history.terms import without_terms_of_few_calls
from callcode.training.history.update import BaseModel
from callcode.training.store.examples import TrainingCall
from callcode.training.store.store import Store

# A fresh fit is the better model, unless the purged calls are this many for each stored and each new one.
_PURGED_PER_STORED, _PURGED_PER_NEW = 0.1, 0.25


@dataclass(frozen=True)
class ServingModel:
    """`purged` counts the calls that it learned and whose narratives have been erased since.

    It is 0 if they are too few to matter. `outdated` is whether it learned from an import since removed.
    """

    engine: Engine
    bundle: Bundle | None
    changes: Changes
    purged: int
    outdated: bool

    @classmethod
    def compare(
        cls,
        engine: Engine,
        bundle: Bundle | None,
        store: Store,
        examples: Sequence[TrainingCall],
        purged: int,
    ) -> Self:
        """`purged` counts all the agency's erased calls that could have been learned."""
        agency, seen = engine.agency.name, fitted_on(bundle, examples)
        record = store.models.get(agency, bundle.version) if bundle else None
        through = record.corrections_through if record else 0
        new = np.array([(example.correction_id or 0) > through for example in examples], bool)
        changes = Changes(seen, new, np.array([example.second_look for example in examples], bool))
        if record is None:
            return cls(engine, None, changes, 0, False)
        missing = max(record.manifest["trained_on"]["calls"] - int(seen.sum()), 0)
        outdated = bool(store.imports.removed_since(agency, record.created_at))
        lost = min(missing, purged)
        # All that was ever purged counts, or daily purges would each be too small to notice.
        matters = purged >= _PURGED_PER_STORED * len(seen) and lost >= _PURGED_PER_NEW * (~seen).sum()
        return cls(engine, bundle, changes, lost if matters else 0, outdated)

    def is_behind(self, waiting: int) -> bool:
        """Whether anything but new corrections has changed. `waiting` is the store's count of them."""
        seen, new = self.changes.seen, self.changes.new
        # A waiting correction that is no example is a retraction, which only a fresh fit can unlearn.
        retracted = waiting > new.sum() and not self.purged
        return bool(self.outdated or retracted or not (seen | new).all())

    def as_base(self) -> BaseModel:
        """This model, ready to be updated. One of format 1 first loses its rare terms."""
        assert self.bundle and isinstance(self.engine.history, HistoryModel)
        history, calls = self.engine.history, self.bundle.manifest["trained_on"]["calls"]
        vocabulary = history.vocabulary
        if self.bundle.manifest["format"] == 1:
            vocabulary = without_terms_of_few_calls(vocabulary, calls, self.engine.starter.linear.vocabulary)
        return BaseModel(self.bundle, history, vocabulary, calls, self.changes.seen & ~self.changes.new)
