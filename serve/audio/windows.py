"""Find the speech in a channel, and pack it into Whisper's 30-second windows.

A window costs the same however little it holds, so pauses are cut out and times are restored afterwards.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from callcode.serve.audio.decoding import SAMPLE_RATE, Samples

WINDOW_SECONDS = 30
_FRESH_START = 6 * SAMPLE_RATE
# Stretches that touch are one, so that no window ends inside a word. Longer ones would pack badly.
_JOINED_UP_TO = 10 * SAMPLE_RATE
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
    found = _detect(channel, 0, len(channel))
    edges = [0, *(edge for stretch in found for edge in stretch), len(channel)]
    # After a long pause the detector is slow to respond and misses a short answer, so it starts afresh there.
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        for first in range(start + _FRESH_START, end, _FRESH_START):
            last = min(first + _FRESH_START, end)
            again = _detect(channel, first - SAMPLE_RATE, last + SAMPLE_RATE)
            found += [(max(a, first), min(b, last)) for a, b in again if a < last and first < b]
    joined: list[Stretch] = []
    for start, end in sorted(found):
        if joined and joined[-1][1] == start and end - joined[-1][0] <= _JOINED_UP_TO:
            start = joined.pop()[0]
        joined.append((start, end))
    return joined


def _detect(channel: Samples, start: int, end: int) -> list[Stretch]:
    from faster_whisper.vad import VadOptions, get_speech_timestamps

    options = VadOptions(
        threshold=0.4,
        min_speech_duration_ms=100,
        min_silence_duration_ms=400,
        speech_pad_ms=300,
        max_speech_duration_s=WINDOW_SECONDS - 1,
    )
    found = get_speech_timestamps(channel[start:end], options)
    return [(start + one["start"], start + one["end"]) for one in found]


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
