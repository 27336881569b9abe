from random import Random

from callcode.training.starter.calibration.fit import read_calls
from callcode.training.starter.examples import read_corpus
from callcode.training.starter.noise import Noise

CORPUS = read_corpus()


def test_noise_keeps_the_nature_and_the_words_and_only_adds_danger():
    lines = CORPUS[::10]
    changed = [(a, b) for a, b in zip(lines, Noise(0).vary(lines), strict=True) if a != b]
    assert len(changed) > len(lines) / 6
    for before, after in changed:
        assert after.nature == before.nature
        assert before.narrative.rstrip(". ") in after.narrative
        assert after.facts["timing"] == before.facts["timing"]
        assert after.facts == before.facts or "yes" in (after.facts["weapon"], after.facts["injury"])


def test_the_calibration_calls_are_not_in_the_corpus():
    known = {line.narrative.casefold() for line in CORPUS}
    calls = read_calls()
    assert sum(call["narrative"].casefold() in known for call in calls) < len(calls) / 100


def test_neutral_framing_seldom_changes_a_priority(engine):
    random = Random(0)
    frames = ["Incoming mobile 911, caller says {}", "{} // 5120 Orchard Way apt 12", "Unit 14 copy. {}"]
    narratives = [call["narrative"] for call in read_calls() if call["voice"] == "summary"]
    changed = sum(
        engine.suggest(text).priority != engine.suggest(random.choice(frames).format(text)).priority
        for text in narratives
    )
    assert changed < 0.05 * len(narratives)
