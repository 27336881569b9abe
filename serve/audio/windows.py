"""Find the speech in a channel, and pack it into Whisper's 30-second windows.

A window costs the same however little it holds, so pauses are cut out and times are restored afterwards.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from callcode.serve.audio.decoding import SAMPLE_RATE, Samples

WINDOW_SECONDS = 30
# A start and an end, in samples.
Stretch = tuple[int, int]


@dataclass(frozen=True)
class Window:
    """Stretches of one channel, which the model hears with no gaps between them."""

    stretches: tuple[Stretch, ...]

    @property
    def seconds(self) -> float:
        return sum(end - start for start, end in self.stretches) / SAMPLE_RATE

    def samples(self, channel: Samples) -> Samples:
        return np.concatenate([channel[start:end] for start, end in self.stretches])

    def restore(self, start: float, end: float) -> tuple[float, float]:
        """A word's times in the recording, from those in the window. It lies within one stretch."""
        # Alignment starts a word early, in the pause before it, so its end is the better guide.
        anchor, passed = max((start + end) / 2, end - 0.15), 0.0
        for stretch in self.stretches:
            first, last = (sample / SAMPLE_RATE for sample in stretch)
            shift = first - passed
            passed += last - first
            if anchor < passed:
                break
        start, end = (round(min(max(time + shift, first), last), 2) for time in (start, end))
        return start, end

    def after(self, seconds: float) -> "Window":
        """What is left of the window from that time in it."""
        skip, left = round(seconds * SAMPLE_RATE), []
        for start, end in self.stretches:
            if start + skip < end:
                left.append((start + skip, end))
            skip = max(skip - (end - start), 0)
        return Window(tuple(left))


def find_speech(channel: Samples) -> list[Stretch]:
    """By the Silero voice detector that comes with faster-whisper. No stretch is longer than a window."""
    from faster_whisper.vad import VadOptions, get_speech_timestamps

    options = VadOptions(
        threshold=0.4,
        min_speech_duration_ms=100,
        min_silence_duration_ms=400,
        speech_pad_ms=300,
        max_speech_duration_s=WINDOW_SECONDS - 1,
    )
    return [(found["start"], found["end"]) for found in get_speech_timestamps(channel, options)]


def pack(stretches: Iterable[Stretch]) -> list[Window]:
    """In order, with as many whole stretches in each window as fit."""
    windows: list[Window] = []
    for stretch in stretches:
        longer = Window((*windows[-1].stretches, stretch)) if windows else None
        if longer and longer.seconds <= WINDOW_SECONDS:
            windows[-1] = longer
        else:
            windows.append(Window((stretch,)))
    return windows
