import json
from types import SimpleNamespace

import numpy as np
import pytest

from callcode.serve.audio import speech_models, transcriber
from callcode.serve.audio.decoding import SAMPLE_RATE
from callcode.serve.audio.suggestions import suggest_from_transcript
from callcode.serve.audio.transcriber import Transcriber, open_transcriber
from callcode.serve.audio.whisper import Recognised
from callcode.training.recordings.transcript import Segment, Transcript, Word


def silence(seconds):
    return np.zeros(seconds * SAMPLE_RATE)


def test_a_recording_is_coded_with_the_time_of_its_fact_and_no_network(tiny, engine, no_network, run, clip):
    status, out, _ = run("suggest", "--audio", clip, "--json")
    suggestion = json.loads(out)
    assert (status, suggestion["code"]) == (0, "415W")
    weapon, transcript = suggestion["facts"]["weapon"], suggestion["transcript"]
    (span,) = weapon["evidence"]
    assert weapon["heard"] and not suggestion["facts"]["injury"]["heard"]
    assert transcript["text"][span["start"] : span["end"]] == span["text"] == "knife"
    assert transcript["seconds"] - 1.2 < span["start_seconds"] < span["end_seconds"] < transcript["seconds"]
    assert (transcript["translated_from"], len(transcript["segments"])) == ([], 2)


def test_each_channel_is_heard_alone_even_if_faint_and_late(tiny, speech, write_audio, tmp_path):
    first, second = np.r_[silence(4), speech / 60, silence(1)], np.r_[silence(5), speech]
    heard = open_transcriber().transcribe(write_audio(tmp_path / "a.wav", [first, second]))
    for channel in (1, 2):
        own = [segment for segment in heard.segments if segment.channel == channel]
        assert "yelling at people" in own[0].text and "knife" in own[-1].text
        assert own[0].words[0].start == pytest.approx(3.2 + channel, abs=0.5)
    assert [segment.channel for segment in heard.segments] == [1, 2, 1, 2]


def test_silence_noise_and_tones_give_no_incident(tiny, engine, write_audio, tmp_path):
    time = np.arange(4 * SAMPLE_RATE) / SAMPLE_RATE
    ringing = (np.sin(2 * np.pi * 440 * time) + np.sin(2 * np.pi * 480 * time)) * (time < 2) / 4
    whisper = open_transcriber()
    for sound in (0 * time, np.random.default_rng(0).normal(0, 0.1, len(time)), ringing):
        heard = whisper.transcribe(write_audio(tmp_path / "a.wav", [sound]))
        suggestion = suggest_from_transcript(engine, heard)
        assert (heard.text, suggestion.code, suggestion.needs_review) == ("", None, True)
        assert "No speech" in suggestion.reasons[0]


@pytest.fixture
def hear(monkeypatch, write_audio, tmp_path):
    """Transcribes ten seconds a channel, where the model gives these replies: (text, end, language) each."""

    def transcribe(*replies, channels=1):
        def recognise(samples):
            text, end, *rest = next(remaining)
            step = end / max(len(text.split()), 1)
            words = [Word(word, at * step, (at + 1) * step) for at, word in enumerate(text.split())]
            return Recognised(words, *rest)

        remaining = iter(replies)
        monkeypatch.setattr(transcriber, "find_speech", lambda channel: [(0, len(channel))])
        sound = np.random.default_rng(0).normal(0, 0.1, (channels, 10 * SAMPLE_RATE))
        return Transcriber("scripted", recognise).transcribe(write_audio(tmp_path / "a.wav", sound))

    return transcribe


def test_phrases_from_subtitles_are_dropped_but_not_a_callers_like_words(hear):
    said = "Thank you. He is watching you."
    assert hear((f"Thanks for watching! {said} [Music] ", 9, "en")).text == said
    assert hear(("you", 9, "cy")) == Transcript(10, 1, "scripted", ())


def test_speech_after_an_early_stop_is_read_again(hear):
    heard = hear(("He is yelling.", 4, "en"), ("He has a gun.", 5, "en"))
    assert heard.text == "He is yelling. He has a gun."
    assert heard.segments[1].words[-1].end == 9


def test_one_partys_words_do_not_run_into_the_others(hear):
    assert hear(("I have no", 9, "en"), ("gun you said?", 9, "en"), channels=2).text.startswith(
        "I have no. gun"
    )


def test_a_translated_call_says_so_and_needs_review(hear, engine):
    text = "A man is yelling at people and he has a knife."
    suggestion = suggest_from_transcript(engine, hear((text, 9, "es")))
    assert not engine.suggest(text).needs_review
    assert (suggestion.code, suggestion.needs_review) == ("415W", True)
    assert suggestion.transcript["translated_from"] == ["Spanish"]
    assert "Spanish" in suggestion.advisories[0]


def test_a_call_that_was_hard_to_make_out_says_so_and_needs_review(hear, engine):
    suggestion = suggest_from_transcript(engine, hear(("He is yelling and he has a knife.", 9, "en", -0.95)))
    assert suggestion.needs_review and suggestion.transcript["unclear"]
    assert "hard to make out" in suggestion.advisories[0]


def test_a_transcript_over_the_narratives_limit_is_coded_in_part_and_says_so(engine):
    words = tuple(Word(word, at, at + 1) for at, word in enumerate(["loud", "party"] * 2000))
    suggestion = suggest_from_transcript(engine, Transcript(4000, 1, "scripted", (Segment(1, words),)))
    assert suggestion.needs_review
    assert suggestion.advisories[0] == "Only what was said before 60:36 was coded."


@pytest.fixture
def steered(tiny):
    """Whisper with its network's answers given: the chances of languages, then texts and their scores."""
    whisper = transcriber.open_whisper(speech_models.MODELS["tiny"])
    model, tokenizer = whisper._model, whisper._model.hf_tokenizer

    def read(chances, *texts, no_speech=0.0, score=-0.2):
        def generate(encoded, prompts, **options):
            asked.append(tokenizer.decode(prompts[0], skip_special_tokens=False))
            ids = tokenizer.encode(texts[len(asked) - 1], add_special_tokens=False).ids
            return [SimpleNamespace(sequences_ids=[ids], scores=[score], no_speech_prob=no_speech)]

        asked, languages = [], [[(f"<|{code}|>", chance) for code, chance in chances.items()]]
        model.encode = lambda features: None
        model.model = SimpleNamespace(detect_language=lambda _: languages, generate=generate)
        model.find_alignment = lambda own, tokens, *_: [
            [{"word": own.decode(tokens[0]), "start": 0, "end": 1}]
        ]
        words, language, _ = whisper(np.zeros(SAMPLE_RATE, np.float32))
        return [word.text for word in words], language, asked[-1]

    return read


def test_only_a_clear_other_language_is_translated(steered):
    _, language, prompt = steered({"es": 0.9, "en": 0.05}, "Help")
    assert language == "es" and "<|es|><|translate|>" in prompt
    _, language, prompt = steered({"cy": 0.6, "en": 0.3}, "Help")
    assert language == "en" and "<|en|><|transcribe|>" in prompt


def test_a_loop_is_decoded_again_and_a_guess_at_noise_is_dropped(steered):
    assert steered({"en": 1}, "He has a " * 30, "He has a gun")[0] == ["He has a gun"]
    assert steered({"en": 1}, "He has a gun", no_speech=0.9, score=-1.5)[0] == []
    assert steered({"en": 1}, "He has a gun", no_speech=0.9)[0] == ["He has a gun"]
