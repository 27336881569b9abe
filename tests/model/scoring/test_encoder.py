import numpy as np
import pytest

from callcode.model.scoring.encoder_weights import SHIPPED, EncoderWeights
from callcode.rules.reading import read
from callcode.rules.vocabulary import natures
from callcode.training.starter.examples import read_corpus, read_filler


def nature_by_encoder(engine, narrative):
    encoder = engine.starter.encoder
    return list(natures())[encoder.scores(encoder.vector(read(narrative)))[: len(natures())].argmax()]


def test_the_compiled_encoder_knows_its_corpus(engine):
    lines = [line for line in read_corpus() if line.voice == "summaries"][::20]
    assert np.mean([nature_by_encoder(engine, line.narrative) == line.nature for line in lines]) > 0.8


def test_a_call_gets_the_same_answer_alone_and_in_a_batch_on_threads(engine):
    calls = [(line.narrative, None) for line in read_corpus()[::1500]]
    together = engine.suggest_many(calls, threads=2)
    engine.starter.encoder._window_vector.cache_clear()
    assert together == [engine.suggest(*call) for call in calls]


@pytest.mark.parametrize("stretches", [25, 120])
def test_an_incident_at_the_end_of_a_long_call_is_read(engine, stretches):
    narrative = " ".join(
        [*read_filler()[:stretches], "My neighbor's house is on fire, flames through the roof."]
    )
    assert nature_by_encoder(engine, narrative) == "structure_fire"


def test_changes_survive_their_file_to_within_a_hundredth(tmp_path):
    change = np.random.default_rng(0).normal(size=(6, 9)).astype(np.float32)
    (file := tmp_path / "weights").write_bytes(
        EncoderWeights.from_changes("b", ["o"], {"w": change}).to_bytes()
    )
    weights, base = EncoderWeights.read(file), np.ones_like(change)
    assert weights.trained("w", base) == pytest.approx(base + change, abs=0.01 * float(np.abs(change).max()))
    assert weights.trained("frozen", base) is base


def test_the_shipped_weights_are_small_and_know_every_nature():
    assert SHIPPED.stat().st_size < 25_000_000
    assert set(EncoderWeights.read(SHIPPED).outputs) >= natures().keys()
