import struct
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import correlate

from callcode.rules.errors import InputError, LimitError
from callcode.serve.audio import decoding
from callcode.serve.audio.decoding import SAMPLE_RATE, check_recording, decode


def likeness(one, other):
    return correlate(one, other).max() / np.linalg.norm(one) / np.linalg.norm(other)


def wav(tag, block, data, extra=b""):
    bits = {1: 16, 0x31: 0}.get(tag, 8)
    layout = struct.pack(
        "<HHIIHHH", tag, 1, 8000, 1625 if tag == 0x31 else 8000 * block, block, bits, len(extra)
    )
    chunks = ((b"fmt ", layout + extra), (b"data", data))
    body = b"WAVE" + b"".join(name + struct.pack("<I", len(content)) + content for name, content in chunks)
    return b"RIFF" + struct.pack("<I", len(body)) + body


@pytest.mark.parametrize(
    ("name", "codec", "rate"),
    [
        ("a.wav", "pcm_s16le", 8000),
        ("a.wav", "pcm_alaw", 8000),
        ("a.wav", "pcm_mulaw", 8000),
        ("a.wav", "adpcm_ima_wav", 8000),
        ("a.wav", "pcm_f32le", 48000),
        ("a.mp3", "libmp3lame", 22050),
        ("a.flac", "flac", 44100),
        ("a.ogg", "libopus", 48000),
        ("a.m4a", "aac", 16000),
    ],
)
def test_each_format_gives_the_same_sound_whatever_its_name(name, codec, rate, speech, write_audio, tmp_path):
    path = write_audio(tmp_path / name, [speech], codec, rate).rename(tmp_path / "upload")
    (heard,) = decode(path)
    assert len(heard) == pytest.approx(len(speech), abs=SAMPLE_RATE / 4)
    assert likeness(heard, speech) > 0.9


def test_gsm_in_wav_is_decoded(tmp_path):
    # FFmpeg's wheels cannot encode it, but any 65 bytes are a block of 320 samples.
    blocks = np.random.default_rng(0).bytes(65 * 50)
    (path := tmp_path / "a.wav").write_bytes(wav(0x31, 65, blocks, struct.pack("<H", 320)))
    (heard,) = decode(path)
    assert len(heard) == 2 * SAMPLE_RATE
    assert heard.std() > 0.01


def test_channels_stay_apart_unless_they_are_one_signal(speech, write_audio, tmp_path):
    def decoded(*channels):
        return decode(write_audio(tmp_path / "a.wav", channels))

    left, right = decoded(speech, speech[::-1])
    assert likeness(left, speech) > 0.99 > likeness(right, speech)
    assert len(decoded(speech, speech / 2)) == len(decoded(*[speech] * 4)) == 1
    assert len(decoded(0 * speech, speech)) == 2
    # The second party only whispers, after an echo of the first.
    assert len(decoded(np.r_[speech, 0 * speech], np.r_[speech / 2, speech / 20])) == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"id,narrative\n1,loud party\n", "not WAV"),
        (b"RIFF\0\0\0\0WAVEfmt ", "damaged"),
        (wav(1, 2, b""), "no sound"),
        (wav(0x7777, 1, bytes(800)), "damaged"),
    ],
)
def test_a_file_that_is_no_recording_is_refused(content, cause, tmp_path):
    (path := tmp_path / "a.wav").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        decode(path)


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    for path, cause in ((tmp_path / "none.wav", "No such file"), (tmp_path, "folder")):
        with pytest.raises(InputError, match=cause):
            check_recording(path)


def test_a_playlist_is_not_followed_to_another_file(clip, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "other.wav").write_bytes(clip.read_bytes())
    (path := tmp_path / "a.wav").write_text("ffconcat version 1.0\nfile other.wav\n")
    with pytest.raises(InputError, match="not WAV"):
        decode(path)


def test_limits_are_found_from_the_header(clip, tmp_path, monkeypatch):
    (path := tmp_path / "a.wav").write_bytes(wav(7, 1, bytes(8000 * 60 * 31)))
    with pytest.raises(LimitError, match="30 minutes"):
        check_recording(path)
    monkeypatch.setattr(decoding, "MAX_BYTES", 1000)
    with pytest.raises(LimitError, match="MB"):
        check_recording(clip)


def test_a_header_that_hides_the_length_does_not_lift_the_limit(speech, write_audio, tmp_path, monkeypatch):
    content = bytearray(write_audio(path := tmp_path / "a.flac", [speech], "flac").read_bytes())
    content[22:26] = struct.pack(">I", 100)  # the count of samples
    path.write_bytes(content)
    monkeypatch.setattr(decoding, "MAX_MINUTES", 1 / 60)
    check_recording(path)
    with pytest.raises(LimitError):
        decode(path)


@given(st.dictionaries(st.integers(0, 90), st.integers(0, 255), max_size=4), st.integers(1, 3000))
def test_a_damaged_file_gives_sound_or_a_clear_error(clip, tmp_path_factory, changes, length):
    content = bytes(changes.get(at, byte) for at, byte in enumerate(clip.read_bytes()[:length]))
    (path := tmp_path_factory.getbasetemp() / "damaged.wav").write_bytes(content)
    with suppress(InputError):
        assert all(len(channel) and np.abs(channel).max() <= 1 for channel in decode(path))
