import threading
from collections import Counter

import numpy as np
import pytest

from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import InputError
from callcode.rules.reading import read
from callcode.rules.vocabulary import natures
from callcode.training.starter import build as starter_build
from callcode.training.starter import fit as starter_fit
from callcode.training.starter.encoder.setup import open_encoder
from callcode.training.starter.examples import read_corpus, read_examples, read_phrases

CORPUS = read_corpus()


def test_every_nature_has_thirty_narratives_and_key_phrases():
    counts = Counter(example.nature for example in CORPUS)
    assert [name for name in natures() if counts[name] < 30] == []
    assert {example.nature for example in read_phrases()} >= natures().keys() - {"uncodable"}


def test_tags_become_facts_and_a_fact_without_its_parent_is_unlabelled(tmp_path):
    file = tmp_path / "cad-test.txt"
    file.write_text("## assault\nlt15 blade used | cut with a knife\nnow | two men punching\n")
    armed, unarmed = read_examples(file)
    assert {"minutes": "5", "weapon_kind": "blade", "weapon_use": "used"}.items() <= armed.facts.items()
    assert unarmed.facts["weapon"] == "no"
    assert not {"minutes", "weapon_kind", "premises"} & unarmed.facts.keys()


@pytest.mark.parametrize("text", ["## asault\nnow | x", "## assault\nnwo | x"])
def test_a_mistake_in_the_corpus_names_its_line(tmp_path, text):
    (file := tmp_path / "cad-test.txt").write_text(text)
    with pytest.raises(InputError, match="line 2: unknown"):
        list(read_examples(file))


@pytest.fixture
def small_corpus(monkeypatch):
    """Makes a build quick, and counts the builds."""
    builds = []
    monkeypatch.setattr(starter_build, "_build_apart", starter_build._build)
    monkeypatch.setattr(starter_fit, "read_phrases", list)
    monkeypatch.setattr(
        "callcode.training.starter.examples.read_corpus", lambda: builds.append(1) or CORPUS[::80]
    )
    return builds


def test_the_build_is_deterministic(small_corpus):
    assert starter_build._build() == starter_build._build()


def test_two_starts_build_once_and_a_damaged_file_is_rebuilt(small_corpus, tmp_path):
    path, load = tmp_path / "cache/starter-test.model", starter_build._load_linear.__wrapped__
    versions = []
    threads = [threading.Thread(target=lambda: versions.append(load(path)[1])) for _ in range(2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert (len(small_corpus), len(versions), len(set(versions))) == (1, 2, 1)
    path.write_bytes(path.read_bytes()[:-9])
    assert (load(path)[1], len(small_corpus)) == (versions[0], 2)


def test_remembered_word_scores_equal_the_plain_linear_model(engine):
    starter, reading = engine.starter.linear, read("male w/ a machette yelling at the clerk 5 ago")
    indices, values, vector = starter.vocabulary.encode(reading)
    weights = starter.term_weights[indices] * starter.term_scales[indices, None]
    expected = values @ weights + vector @ starter.vector_weights + starter.bias
    assert starter.scores(reading) == pytest.approx(expected, abs=1e-3)


def test_a_model_from_before_a_nature_or_fact_existed_still_predicts(engine):
    plain = engine.starter.to_plain()
    plain["outputs"] = [name.replace("sideshow", "old").replace("bias=", "old=") for name in plain["outputs"]]
    estimate = StarterModel.from_plain(plain, open_encoder).predict(
        read("cars doing donuts in the intersection")
    )
    assert estimate.natures[list(natures()).index("sideshow")] < 1e-9
    assert np.isfinite(estimate.facts()).all()
