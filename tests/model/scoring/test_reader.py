import copy
from dataclasses import replace

import numpy as np
import pytest

from callcode.model.engine import Engine
from callcode.model.scoring.features import Vocabulary, spelling_terms, text_terms
from callcode.model.scoring.reader import FEATURE_VERSION, ModelReader
from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import ModelError
from callcode.rules.reading import read
from callcode.rules.text.normalise import current_shorthand


def reader_without(meaning):
    shorthand = copy.deepcopy(current_shorthand())
    for table in ("words", "codes", "phrases"):
        shorthand[table] = {key: forms for key, forms in shorthand[table].items() if meaning not in key}
    return ModelReader(shorthand)


def test_features_keep_the_models_shorthand_and_facts_take_todays():
    narrative = "abdw at the bus stop"
    old, new = reader_without("weapon").read(narrative), read(narrative)
    assert old.words[0] == old.text.split()[0] == "abdw" != new.words[0]
    assert old.facts == new.facts
    assert old.facts["weapon"].value == "yes"
    assert set(old.cues) < set(new.cues)


def test_a_stored_model_reads_by_its_own_shorthand(engine):
    plain = replace(engine.starter, reader=reader_without("larceny"), encoder_weights=None).to_plain()
    stored = Engine(engine.agency, StarterModel.from_plain(plain, None), None, "v")
    assert engine.score("larc at the mall").reading.words[0] == "larceny"
    assert stored.score("larc at the mall").reading.words[0] == "larc"
    assert stored.suggest_many([("larc at the mall", None)]) == [stored.suggest("larc at the mall")]


def test_a_model_of_format_1_reads_by_the_shorthand_of_its_release():
    assert ModelReader.from_plain(None).read("larc from veh").words == ["larc", "from", "vehicle"]


def test_race_and_names_are_removed_whatever_the_shorthand():
    reader = ModelReader.from_plain(None)
    assert reader.read("ukrainian male, Mr Nguyen, larc").words == reader.read("male, Mr Smith, larc").words


def test_a_later_feature_version_is_refused():
    with pytest.raises(ModelError, match="Upgrade"):
        ModelReader.from_plain(ModelReader().to_plain() | {"feature_version": FEATURE_VERSION + 1})


def test_the_features_of_version_1_have_not_changed():
    """If this fails, stored models would answer differently: raise FEATURE_VERSION and keep the old way."""
    reading = ModelReader.from_plain(None).read("Veh w/o plates; RP's dog, 555-0100")
    concepts = {"vehicle": ["@+car"], "dog": ["@+animal"]}
    assert text_terms(replace(reading, cues=["cue"]), concepts) == [
        *("^ vehicle", "vehicle without", "without plates", "plates .", ". caller", "caller dog", "dog ."),
        *(". idnumber", "@+car @+animal", "@+animal @+car", "#cue"),
    ]
    assert spelling_terms("dog") == {"~<do", "~dog", "~og>", "~<dog", "~dog>", "~<dog>"}
    plain = {"terms": "dog\n~dog\ncaller dog", "weights": np.array([1, 2, 0.5], "f4"), "concepts": ""}
    indices, values, vector = Vocabulary.from_plain(plain).encode(reading)
    assert indices.tolist() == [2, 0, 1]
    assert values == pytest.approx(np.array([0.5, 1, 1.1]) / 3.46**0.5)
    assert vector[:2] == pytest.approx([-0.1116, 0.3628], abs=1e-3)
