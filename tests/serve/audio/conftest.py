"""knife.wav is synthetic: Piper's en_US-ljspeech-medium voice, through an 8 kHz mu-law channel.

It says "A man is yelling at people in the street. He has a knife."
"""

import socket
import sys
from pathlib import Path

import av
import numpy as np
import pytest

from callcode.serve.audio import speech_models, transcriber
from callcode.serve.audio.decoding import decode
from callcode.serve.cli import main
from callcode.training.recordings.transcript import Segment, Transcript, Word


@pytest.fixture(scope="session")
def clip():
    return Path(__file__).with_name("knife.wav")


@pytest.fixture(scope="session")
def speech(clip):
    """The clip's samples, at 16 kHz."""
    return decode(clip)[0]


@pytest.fixture(scope="session")
def write_audio():
    def write(path, channels, codec="pcm_s16le", rate=16_000, container=None):
        """`channels` are at 16 kHz, and `rate` is the file's."""
        layout = {1: "mono", 2: "stereo", 4: "quad"}[len(channels)]
        frame = av.AudioFrame.from_ndarray(np.array(channels, np.float32), "fltp", layout)
        frame.sample_rate, frame.pts = 16_000, 0
        path.parent.mkdir(parents=True, exist_ok=True)
        with av.open(str(path), "w", container) as file:
            stream = file.add_stream(codec, rate, layout=layout)
            file.mux([*stream.encode(frame), *stream.encode(None)])
        return path

    return write


@pytest.fixture(scope="session")
def tiny(session_home):
    """Converted once, into the cache that is kept between runs."""
    speech_models.set_up(speech_models.MODELS["tiny"])


@pytest.fixture
def no_network(monkeypatch):
    def refuse(*arguments, **options):
        raise AssertionError("The network was used.")

    monkeypatch.setattr(socket, "getaddrinfo", refuse)
    monkeypatch.setattr(socket.socket, "connect", refuse)


@pytest.fixture
def scripted(tiny, state, monkeypatch, write_audio):
    """Stands in for recognition. `scripted.record(path, text)` writes a file in which that is heard."""

    class Scripted:
        def __init__(self):
            self.texts, self.transcribed, self.stop_at = {}, [], None

        def record(self, path, text):
            write_audio(path, [np.full(800, len(self.texts) / 100)])
            self.texts[path.read_bytes()] = text
            return path

        def transcribe(self, path, advance):
            if path.name == self.stop_at:
                raise KeyboardInterrupt
            self.transcribed.append(path.name)
            said = self.texts[path.read_bytes()].split()
            words = tuple(Word(word, at, at + 1) for at, word in enumerate(said))
            return Transcript(len(said), 1, "whisper-tiny", (Segment(1, words),) if words else ())

    monkeypatch.setattr(transcriber, "open_transcriber", lambda **_: instance)
    return (instance := Scripted())


@pytest.fixture
def run(monkeypatch, capsys):
    """Runs a command, and returns its status, its output and its errors."""

    def call(*arguments):
        monkeypatch.setattr(sys, "argv", ["callcode", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capsys.readouterr()

    return call
