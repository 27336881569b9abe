"""Synthetic telephone recordings for benchmarks/audio.py: Piper voices, noise and an 8 kHz mu-law channel."""

import io
import json
import subprocess
import wave
import zlib
from functools import cache
from pathlib import Path

import av
import numpy as np
from scipy import signal

RATE = 8000
VOICES = (
    "en/en_US/john/medium/en_US-john-medium",
    "en/en_US/ljspeech/medium/en_US-ljspeech-medium",
    "en/en_GB/cori/high/en_GB-cori-high",
)
SIGNAL_TO_NOISE_DB = (10, 15, 20)
NOISES = ("silence", "hiss", "rumble", "hum", "ringing", "siren", "clicks", "keypad", "music", "wind")
_SPEECH_LEVEL = 0.08
_TELEPHONE_BAND = signal.butter(4, (300, 3400), "bandpass", fs=RATE, output="sos")


@cache
def _voice(name):
    import onnxruntime
    from huggingface_hub import hf_hub_download
    from piper import PiperConfig, PiperVoice

    model, config = (hf_hub_download("rhasspy/piper-voices", name + end) for end in (".onnx", ".onnx.json"))
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(model, options)
    return PiperVoice(session=session, config=PiperConfig.from_dict(json.loads(Path(config).read_bytes())))


def speak(text, voice_name, pace=1.0):
    """Samples at RATE."""
    from piper import SynthesisConfig

    voice, spoken = _voice(voice_name), text.replace("911", "nine one one")
    sentences, rate = voice.synthesize(spoken, SynthesisConfig(length_scale=pace)), voice.config.sample_rate
    return _on_the_line(
        np.concatenate([np.pad(one.audio_float_array, (0, rate // 6)) for one in sentences]), rate
    )


def speak_spanish(text):
    """By the espeak-ng program, which sounds far less natural than Piper."""
    command = ["espeak-ng", "-v", "es-419", "-s", "150", "--stdout", text]
    with wave.open(io.BytesIO(subprocess.run(command, capture_output=True, check=True).stdout)) as sound:
        samples = np.frombuffer(sound.readframes(sound.getnframes()), np.int16)
        return _on_the_line(samples.astype(float), sound.getframerate())


def _on_the_line(samples, rate):
    return _at_level(
        signal.sosfilt(_TELEPHONE_BAND, signal.resample_poly(samples, RATE, rate)), _SPEECH_LEVEL
    )


def _at_level(samples, level):
    return samples * level / max(np.sqrt(np.mean(samples**2)), 1e-9)


def noise(kind, length, random):
    """`length` samples with no speech in them, at a level of 1."""
    time, white = np.arange(length) / RATE, random.standard_normal(length)

    def tones(*pitches):
        return sum(np.sin(2 * np.pi * np.cumsum(np.broadcast_to(hz, length)) / RATE) for hz in pitches)

    def changing(choices, a_second):
        return random.choice(choices, int(time[-1] * a_second) + 1)[(time * a_second).astype(int)]

    low = signal.lfilter([1], [1, -0.95], white)
    notes = changing([262, 294, 330, 392, 440, 523], 3)
    made = {
        "silence": 0 * white,
        "hiss": white,
        "rumble": low,
        "hum": tones(*range(60, 1200, 120)) + white / 4,
        "ringing": tones(440, 480) * (time % 6 < 2) + white / 50,
        "siren": tones(950 + 350 * np.sin(2 * np.pi * time / 3)) + low / 8,
        "clicks": signal.lfilter([1], [1, -0.9], white * (random.random(length) < 0.001)) + white / 200,
        "keypad": tones(changing([697, 770, 852], 2), changing([1209, 1336], 2)) * (time % 0.5 < 0.15),
        "music": tones(notes, 2 * notes, 3 * notes) * np.exp(-9 * (time % (1 / 3))),
        "wind": low * (1.1 + np.sin(2 * np.pi * time / 1.7) * np.sin(2 * np.pi * time / 0.45)),
    }[kind]
    return _at_level(signal.sosfilt(_TELEPHONE_BAND, made), 1)


def write_wav(path, channels):
    """As a call logger saves it: mu-law at 8 kHz."""
    layout = "stereo" if len(channels) == 2 else "mono"
    frame = av.AudioFrame.from_ndarray(np.array(channels, np.float32).clip(-1, 1), "fltp", layout)
    frame.sample_rate = RATE
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(".draft")
    with av.open(str(draft), "w", "wav") as container:
        stream = container.add_stream("pcm_mulaw", RATE, layout=layout)
        container.mux([*stream.encode(frame), *stream.encode(None)])
    draft.replace(path)


def conditions(name):
    """A call's voices, pace, noise and layout, drawn from its name."""
    random = np.random.default_rng(zlib.crc32(name.encode()))
    caller = random.choice(3, p=(0.43, 0.43, 0.14))
    return {
        "voice": VOICES[caller],
        "taker_voice": VOICES[1 if caller == 0 else 0],
        "pace": random.uniform(0.85, 1.05),
        "noise": random.choice(("hiss", "rumble", "wind", "hum")),
        "db": int(random.choice(SIGNAL_TO_NOISE_DB)),
        "stereo": bool(random.random() < 0.6),
    }


def record_call(path, turns, *, spanish=False, stereo=None, pauses=(0.3, 0.9)):
    """`turns` are pairs: whether the call taker speaks, and the words. Two parties may get a channel each."""
    drawn, random = conditions(path.stem), np.random.default_rng(zlib.crc32(path.name.encode()))
    sides = [[], []]
    for by_taker, text in turns:
        voice = drawn["taker_voice" if by_taker else "voice"]
        said = speak_spanish(text) if spanish else speak(text, voice, drawn["pace"])
        said = np.pad(said, (int(RATE * random.uniform(*pauses)), 0))
        sides[by_taker].append(said)
        sides[not by_taker].append(0 * said)
    caller, taker = (np.pad(np.concatenate(side), (0, RATE // 2)) for side in sides)
    caller += noise(drawn["noise"], len(caller), random) * _SPEECH_LEVEL / 10 ** (drawn["db"] / 20)
    if taker.any() and (drawn["stereo"] if stereo is None else stereo):
        write_wav(path, [caller, taker + noise("hiss", len(taker), random) * _SPEECH_LEVEL / 30])
    else:
        write_wav(path, [caller + taker])


def record_noise(path, kind, level):
    write_wav(path, [noise(kind, 20 * RATE, np.random.default_rng(zlib.crc32(path.name.encode()))) * level])
