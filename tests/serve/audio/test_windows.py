from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.serve.audio.decoding import SAMPLE_RATE
from callcode.serve.audio.windows import WINDOW_SECONDS, Window, find_speech, pack


def stretches(*seconds):
    return tuple((start * SAMPLE_RATE, end * SAMPLE_RATE) for start, end in seconds)


def test_a_word_gets_its_time_in_the_recording_and_never_spans_a_cut_pause():
    window = Window(stretches((10, 12), (50, 53)))
    assert window.restore(0.5, 1) == (10.5, 11)
    assert window.restore(1.2, 2.5) == (50, 50.5)
    assert window.restore(4.5, 9) == (52.5, 53)
    assert window.after(3) == Window(stretches((51, 53)))


def test_a_short_answer_after_a_long_pause_is_found(speech):
    channel = np.pad(speech[: SAMPLE_RATE * 3 // 4], 40 * SAMPLE_RATE) / 2
    ((start, end),) = find_speech(channel)
    assert 39.5 < start / SAMPLE_RATE < 40.25 and 40.7 < end / SAMPLE_RATE < 42


@given(st.lists(st.integers(1, 29), min_size=2, max_size=40), st.integers(0, 30))
def test_windows_hold_all_the_speech_in_order_and_none_could_hold_more(lengths, cut):
    edges = list(accumulate(lengths))
    speech = stretches(*zip(edges[::2], edges[1::2], strict=False))
    windows = pack(speech)
    assert tuple(one for window in windows for one in window.stretches) == speech
    for window, following in zip(windows, [*windows[1:], None], strict=True):
        assert window.seconds <= WINDOW_SECONDS
        assert not following or window.seconds + Window(following.stretches[:1]).seconds > WINDOW_SECONDS
        assert window.after(cut).seconds == pytest.approx(max(window.seconds - cut, 0))
