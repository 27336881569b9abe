"""Transcribe many recordings, on every core, going on from where an earlier run stopped."""

import hashlib
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import joblib

from callcode.rules.errors import InputError
from callcode.serve.audio import transcriber
from callcode.serve.audio.decoding import ENDINGS, check_recording
from callcode.serve.audio.speech_models import require_model
from callcode.training.progress import Progress
from callcode.training.recordings.transcript import Recording
from callcode.training.store.store import Store
from callcode.training.store.transcripts import Purpose


def list_recordings(folder: Path) -> tuple[dict[str, Path], int]:
    """The recordings in a folder and those below it, by name in order, and the number of other files."""
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder.")
    inside = sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    visible = [path for path in inside if not any(part.startswith(".") for part in path.parts)]
    found = {_name(path): folder / path for path in visible if path.suffix.lower() in ENDINGS}
    if not found:
        raise InputError(f"{folder} holds no recording. Their names end in {', '.join(ENDINGS)}.")
    return found, len(visible) - len(found)


def _name(path: Path) -> str:
    """Control characters and bytes that are not text are spelled out, so that names stay distinct."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in path.as_posix())


class StoringTranscriber:
    """Takes a transcript from the store if it is there, and otherwise makes and stores it.

    The speech model is loaded only when a recording needs it. Safe to share between threads.
    """

    def __init__(
        self, store: Store, agency: str, purpose: Purpose, threads: int = 1, workers: int = 1
    ) -> None:
        self._store, self._agency, self._purpose = store, agency, purpose
        self._model, self._threads, self._workers = require_model().folder_name, threads, workers
        self._opening = threading.Lock()
        self._transcriber: transcriber.Transcriber | None = None

    def transcribe(self, name: str, path: Path, advance: Progress) -> Recording:
        """Raises InputError for a file that is damaged or over a limit."""
        check_recording(path)
        with path.open("rb") as file:
            sha256 = hashlib.file_digest(file, "sha256").hexdigest()
        transcript = self._store.transcripts.find(self._agency, sha256, self._model)
        transcript = transcript or self._opened().transcribe(path, advance)
        key = self._store.transcripts.save(self._agency, name, sha256, transcript, self._purpose)
        return Recording(name, transcript, key=key)

    def _opened(self) -> transcriber.Transcriber:
        with self._opening:
            if not self._transcriber:
                self._transcriber = transcriber.open_transcriber(threads=self._threads, workers=self._workers)
            return self._transcriber


def transcribe_all(
    files: dict[str, Path], store: Store, agency: str, advance: Progress, jobs: int | None = None
) -> Generator[Recording, None, None]:
    """One for each file, in order. A file that cannot be used has a `problem`, and fails no other."""
    cores = jobs or joblib.cpu_count()
    workers = max(min(cores, len(files)), 1)
    storing = StoringTranscriber(store, agency, "folder", cores // workers, workers)
    store.transcripts.remove_expired()
    meter, stopped = _Meter(list(files.values()), advance), threading.Event()

    def work(name: str, path: Path) -> Recording:
        def report(share: float) -> None:
            if stopped.is_set():
                raise CancelledError
            meter.report(path, share)

        try:
            return storing.transcribe(name, path, report)
        except InputError as error:
            return Recording(name, problem=str(error))
        except OSError as error:
            return Recording(name, problem=f"The recording cannot be read: {error.strerror}.")
        finally:
            meter.report(path, 1)

    # CTranslate2 releases the interpreter's lock, so threads can share one copy of the model.
    with ThreadPoolExecutor(workers) as pool:
        try:
            yield from pool.map(work, files, files.values())
        finally:
            stopped.set()
            pool.shutdown(wait=False, cancel_futures=True)


class _Meter:
    """Adds up the progress of many files, each weighted by its size."""

    def __init__(self, paths: Sequence[Path], advance: Progress) -> None:
        self._sizes = dict.fromkeys(paths, 1)
        for path in paths:
            with suppress(OSError):
                self._sizes[path] += path.stat().st_size
        self._total, self._done = sum(self._sizes.values()), 0.0
        self._shares = dict.fromkeys(paths, 0.0)
        self._advance, self._lock = advance, threading.Lock()

    def report(self, path: Path, share: float) -> None:
        with self._lock:
            self._done += (share - self._shares[path]) * self._sizes[path]
            self._shares[path] = share
            self._advance(self._done / self._total)
