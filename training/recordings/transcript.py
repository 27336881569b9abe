"""What was heard in one recording, and when."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, Self, TypedDict


class Word(NamedTuple):
    """Times are seconds from the start of the recording."""

    text: str
    start: float
    end: float


class Segment(NamedTuple):
    """A sentence, or as much of one as was said without a long pause. Channels count from 1."""

    channel: int
    words: tuple[Word, ...]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


class Moment(TypedDict):
    start_seconds: float
    end_seconds: float
    channel: int


@dataclass(frozen=True)
class Transcript:
    """`segments` are in time order, and in English. `translated_from` names the other languages spoken.

    `unclear` is whether the model had to guess at much of some part.
    """

    seconds: float
    channels: int
    model: str
    segments: tuple[Segment, ...] = field(repr=False)
    translated_from: tuple[str, ...] = ()
    unclear: bool = False

    @cached_property
    def text(self) -> str:
        return " ".join(segment.text for segment in self.segments)

    def spans(self) -> list[tuple[int, int]]:
        """The start and end of each segment in `text`."""
        spans, start = [], 0
        for segment in self.segments:
            spans.append((start, end := start + len(segment.text)))
            start = end + 1
        return spans

    def quote(self, start: int, end: int, around: int) -> str:
        """`text[start:end]` in whole words, with up to `around` more on each side from the same sentence."""
        first = next(first for first, last in self.spans() if start <= last)
        last = next(last for _, last in self.spans() if end <= last)
        before, after = self.text[first:start].split(" "), self.text[end:last].split(" ")
        return " ".join(before[-around - 1 :]) + self.text[start:end] + " ".join(after[: around + 1])

    def moment(self, start: int, end: int) -> Moment:
        """When `text[start:end]` was said, and on which channel it began."""
        said, at = [], 0
        for segment in self.segments:
            for word in segment.words:
                if start <= at + len(word.text) and at < max(end, start + 1):
                    said.append((segment.channel, word))
                at += len(word.text) + 1
        return Moment(
            start_seconds=min(word.start for _, word in said),
            end_seconds=max(word.end for _, word in said),
            channel=said[0][0],
        )

    def to_json(self) -> dict[str, Any]:
        return {
            "seconds": self.seconds,
            "channels": self.channels,
            "model": self.model,
            "segments": [[channel, [list(word) for word in words]] for channel, words in self.segments],
            "translated_from": list(self.translated_from),
            "unclear": self.unclear,
        }

    @classmethod
    def from_json(cls, saved: Mapping[str, Any]) -> Self:
        segments = tuple(
            Segment(channel, tuple(Word(*word) for word in words)) for channel, words in saved["segments"]
        )
        languages = tuple(saved["translated_from"])
        return cls(saved["seconds"], saved["channels"], saved["model"], segments, languages, saved["unclear"])


@dataclass(frozen=True)
class Recording:
    """A file, by its name. It has a `transcript` and that one's `key` in the store, or a `problem`.

    It has neither if it was not worth transcribing.
    """

    name: str
    transcript: Transcript | None = None
    problem: str | None = None
    key: str | None = None


def minutes_and_seconds(seconds: float) -> str:
    """Such as 1:07."""
    return f"{int(seconds // 60)}:{int(seconds % 60):02}"
