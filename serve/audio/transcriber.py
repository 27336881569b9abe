"""A recording in, its transcript out."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from callcode.serve.audio.decoding import SAMPLE_RATE, Samples, decode
from callcode.serve.audio.speech_models import checked_folder, require_model
from callcode.serve.audio.whisper import ENGLISH, Recognised, Whisper
from callcode.serve.audio.windows import Window, find_speech, pack
from callcode.training.progress import Progress, no_progress
from callcode.training.recordings.transcript import Segment, Transcript, Word
from callcode.training.starter.encoder.base_model import PretrainedModel

_SENTENCE_END = re.compile(r"(?<!\bMr)(?<!\bMrs)(?<!\bMs)(?<!\bDr)[.?!][\"']?$")
_LONG_PAUSE_SECONDS = 0.8
# Whisper sometimes stops early. This much speech after its last word is read again.
_UNREAD_SECONDS = 3.0
# A beam search mends some of base's mistakes. It would make small too slow.
_BEAMS = {"whisper-base": 5}
# Under this mean log probability, much of a window's text is a guess.
_UNCLEAR = -0.8
_LOUDEST, _MOST_GAIN = 0.5, 30.0


@cache
def _data(name: str) -> Any:
    return yaml.safe_load((Path(__file__).with_name("data") / f"{name}.yaml").read_bytes())


@cache
def _invented() -> re.Pattern[str]:
    return re.compile("|".join(f"(?:{pattern})" for pattern in _data("invented_phrases")))


class Transcriber:
    """`recognise` reads one window. `model` names it in transcripts. Safe to share between threads."""

    def __init__(self, model: str, recognise: Callable[[Samples], Recognised]) -> None:
        self.model, self._recognise = model, recognise

    def transcribe(self, path: Path, advance: Progress = no_progress) -> Transcript:
        """Raises InputError for a file that is damaged or over a limit."""
        channels = [_amplified(channel) for channel in decode(path)]
        windows = [
            (at, window) for at, channel in enumerate(channels) for window in pack(find_speech(channel))
        ]
        segments: list[Segment] = []
        languages: list[str] = []
        unclear = False
        for done, (at, window) in enumerate(windows, 1):
            for words, language, log_probability in self._read(window, channels[at]):
                real = [one for one in _sentences(at + 1, words) if not _is_invented(one)]
                segments += real
                unclear |= bool(real) and log_probability < _UNCLEAR
                if real and language != ENGLISH:
                    languages.append(_data("languages").get(language, language))
            advance(done / len(windows))
        seconds = round(len(channels[0]) / SAMPLE_RATE, 2)
        spoken = tuple(dict.fromkeys(languages))
        return Transcript(seconds, len(channels), self.model, tuple(_in_turns(segments)), spoken, unclear)

    def _read(self, window: Window, channel: Samples) -> Iterator[Recognised]:
        """The window's words, with their times in the recording."""
        while True:
            recognised = self._recognise(window.samples(channel))
            words = recognised.words
            yield recognised._replace(words=[Word(text, *window.restore(*times)) for text, *times in words])
            if not words or words[-1].end < 1:
                return
            window = window.after(words[-1].end)
            if window.seconds < _UNREAD_SECONDS:
                return


def open_transcriber(*, threads: int = 1, workers: int = 1) -> Transcriber:
    """With the model that is set up. `workers` recordings can be read at once, each on `threads` cores."""
    model = require_model()
    return Transcriber(model.folder_name, open_whisper(model, threads=threads, workers=workers))


def open_whisper(model: PretrainedModel, *, threads: int = 1, workers: int = 1) -> Whisper:
    beams = _BEAMS.get(model.folder_name, 1)
    return Whisper(checked_folder(model), beams=beams, threads=threads, workers=workers)


def _amplified(channel: Samples) -> Samples:
    """The voice detector misses faint speech. A few clicks do not count toward the level."""
    level = float(np.quantile(np.abs(channel[::7]), 0.999))
    gain = min(_LOUDEST / level, _MOST_GAIN) if level else 1.0
    return (channel * np.float32(gain)).clip(-1, 1) if gain > 1 else channel


def _sentences(channel: int, words: Sequence[Word]) -> Iterator[Segment]:
    """A long pause also ends one, since the other party may have spoken in it."""
    first = 0
    for at, word in enumerate(words, 1):
        if (
            at == len(words)
            or _SENTENCE_END.search(word.text)
            or words[at].start - word.end > _LONG_PAUSE_SECONDS
        ):
            yield Segment(channel, tuple(words[first:at]))
            first = at


def _in_turns(segments: Sequence[Segment]) -> Iterator[Segment]:
    """In time order. A party's last word gets a full stop, so that no sentence runs into the other's."""
    ordered = sorted(segments, key=lambda segment: segment.words[0].start)
    for segment, following in zip_longest(ordered, ordered[1:]):
        *words, last = segment.words
        if following and following.channel != segment.channel and not _SENTENCE_END.search(last.text):
            last = last._replace(text=f"{last.text.rstrip(',')}.")
        yield Segment(segment.channel, (*words, last))


def _is_invented(segment: Segment) -> bool:
    plain = " ".join(re.findall(r"[\w']+", segment.text.lower()))
    return not plain or bool(_invented().fullmatch(plain))
