import json

from hypothesis import given
from hypothesis import strategies as st

from callcode.training.recordings.transcript import Segment, Transcript, Word


@given(st.lists(st.lists(st.text("ab'é😀", min_size=1, max_size=4), min_size=1, max_size=4), max_size=4))
def test_every_word_is_found_at_its_own_time_and_channel_after_saving(sentences):
    clock = iter(range(100))
    segments = tuple(
        Segment(number % 2 + 1, tuple(Word(text, at := next(clock), at + 0.5) for text in texts))
        for number, texts in enumerate(sentences)
    )
    original = Transcript(100, 2, "scripted", segments, ("Spanish",))
    transcript, at = Transcript.from_json(json.loads(json.dumps(original.to_json()))), 0
    assert transcript == original
    for segment in segments:
        for text, start, end in segment.words:
            assert list(transcript.moment(at, at + len(text)).values()) == [start, end, segment.channel]
            assert transcript.quote(at, at + 1, 0) == text
            assert transcript.quote(at, at + 1, 9) == segment.text
            at += len(text) + 1
