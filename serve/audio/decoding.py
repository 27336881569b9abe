"""A recording's file in, the samples of each channel out."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from callcode.rules.errors import InputError, LimitError

if TYPE_CHECKING:
    from av.container import InputContainer

SAMPLE_RATE = 16_000
MAX_MINUTES = 30
MAX_BYTES = 100 * 2**20
ENDINGS = (".wav", ".mp3", ".flac", ".ogg", ".oga", ".opus", ".m4a")
Samples = NDArray[np.float32]

# FFmpeg also reads playlists, which would have it open other files and addresses.
_OPTIONS = {"format_whitelist": "wav,mp3,flac,ogg,m4a", "protocol_whitelist": "none"}
_UNREADABLE = "The recording is damaged, or is not WAV, MP3, FLAC, Ogg or M4A."
_TOO_LONG = f"The recording is longer than the limit of {MAX_MINUTES} minutes."
# Channels this alike are one signal saved twice.
_SAME_SIGNAL = 0.98


@contextmanager
def _opened(path: Path) -> Iterator["InputContainer"]:
    import av

    try:
        if not (size := path.stat().st_size) or not path.is_file():
            raise InputError("The recording is a folder." if path.is_dir() else "The recording is empty.")
        if size > MAX_BYTES:
            raise LimitError(f"The recording is larger than the limit of {MAX_BYTES // 2**20} MB.")
        with (
            path.open("rb") as file,
            av.open(file, "r", container_options=_OPTIONS, metadata_errors="ignore") as container,
        ):
            if not container.streams.audio or container.streams.audio[0].codec_context is None:
                raise InputError(_UNREADABLE)
            if (container.duration or 0) > MAX_MINUTES * 60 * av.time_base:
                raise LimitError(_TOO_LONG)
            yield container
    except InputError:
        raise
    except (av.FFmpegError, ValueError):
        raise InputError(_UNREADABLE) from None
    except OSError as error:
        raise InputError(f"The recording cannot be read: {error.strerror}.") from None


def check_recording(path: Path) -> None:
    """Raise InputError for what the header alone shows: another format, or a file over a limit."""
    with _opened(path):
        pass


def decode(path: Path) -> list[Samples]:
    """One array at SAMPLE_RATE, or two for stereo whose channels differ. More channels are mixed into one."""
    import av

    with _opened(path) as container:
        stream = container.streams.audio[0]
        layout = "stereo" if stream.codec_context.layout.nb_channels == 2 else "mono"
        resampler = av.AudioResampler("fltp", layout, SAMPLE_RATE)
        pieces, length = [], 0
        for frame in container.decode(stream):
            for piece in resampler.resample(frame):
                pieces.append(piece.to_ndarray())
                length += piece.samples
            # A header can understate the length.
            if length > (MAX_MINUTES * 60 + 1) * SAMPLE_RATE:
                raise LimitError(_TOO_LONG)
        pieces += [piece.to_ndarray() for piece in resampler.resample(None)]
    if not pieces:
        raise InputError("The recording holds no sound: it ends after its header.")
    samples = np.nan_to_num(np.concatenate(pieces, axis=1, dtype=np.float32), copy=False)
    channels = list(samples.clip(-1, 1, out=samples))
    return channels[:1] if len(channels) == 2 and _are_alike(*channels) else channels


def _are_alike(left: Samples, right: Samples) -> bool:
    """Compared a second at a time, so that a loud party's echo cannot hide a quiet party's own words."""
    for start in range(0, len(left), SAMPLE_RATE):
        one, other = left[start : start + SAMPLE_RATE], right[start : start + SAMPLE_RATE]
        energies = float(one @ one), float(other @ other)
        audible = max(energies) > 1e-6 * SAMPLE_RATE
        if audible and abs(float(one @ other)) <= _SAME_SIGNAL * (energies[0] * energies[1]) ** 0.5:
            return False
    return True
