"""What `suggest`, `batch` and `review` do with recordings."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from callcode.rules.errors import InputError
from callcode.serve import load
from callcode.serve.commands import shared
from callcode.training.progress import Progress

if TYPE_CHECKING:
    from callcode.model.suggestion import Suggestion
    from callcode.training.exports.records import Call
    from callcode.training.recordings.transcript import Recording


def suggest_from_file(file: Path, agency: str, received_at: str | None) -> "Suggestion":
    import joblib

    from callcode.serve.audio import transcriber
    from callcode.serve.audio.decoding import check_recording
    from callcode.serve.audio.speech_models import require_model
    from callcode.serve.audio.suggestions import suggest_from_transcript

    require_model()
    try:
        check_recording(file)
    except InputError as error:
        raise InputError(f"{file}: {error}") from None
    engine = load(agency)
    engine.agency.local_time(received_at)  # refused now, not after the wait
    with shared.progress("Transcribing") as advance:
        transcript = transcriber.open_transcriber(threads=joblib.cpu_count()).transcribe(file, advance)
    return suggest_from_transcript(engine, transcript, received_at)


def batch_folder(folder: Path, out: Path, agency: str, jobs: int | None) -> None:
    from callcode.serve.audio.batch import run_folder
    from callcode.training.store.store import Store

    files, engine = _listed(folder), load(agency)
    with Store() as store, _transcribing(len(files)) as advance:
        totals = run_folder(engine, files, out, store, advance, jobs)
    for problem in totals.problems:
        shared.note(problem)
    shared.note(f"Wrote {totals.rows:,} results to {out}; {totals.needing_review:,} need review.")


def recordings_of(calls: Sequence["Call"], folder: Path, agency: str) -> list["Recording"]:
    """All that the folder holds. Only those whose names hold a call's id are transcribed."""
    from callcode.serve.audio.folders import transcribe_all
    from callcode.training.recordings.matching import CallIds
    from callcode.training.recordings.transcript import Recording
    from callcode.training.store.store import Store

    files, ids = _listed(folder), CallIds([call.id for call in calls])
    wanted = {name: path for name, path in files.items() if ids.named_by(name)}
    if not wanted:
        raise InputError(
            f"No recording in {folder} is named after a call. Name each after its call's id, such as "
            "26-012345.wav, and check that the id column was read."
        )
    with Store() as store, _transcribing(len(wanted)) as advance:
        heard = list(transcribe_all(wanted, store, agency, advance))
    shared.note("Transcripts of matched calls are kept for the next review, until `callcode purge`.")
    return heard + [Recording(name) for name in files if name not in wanted]


def _listed(folder: Path) -> dict[str, Path]:
    from callcode.serve.audio.folders import list_recordings
    from callcode.serve.audio.speech_models import require_model

    files, others = list_recordings(folder)
    require_model()
    if others:
        shared.note(f"{folder}: files left out because they are not named as recordings: {others:,}.")
    return files


@contextmanager
def _transcribing(count: int) -> Iterator[Progress]:
    """A bar on a terminal. A log gets a line at each tenth instead, since a run can take hours."""
    shared.note(
        f"Recordings to transcribe: {count:,}. If this is stopped, the same command goes on from there."
    )
    logged = 0

    def log(share: float) -> None:
        nonlocal logged
        if (tenths := int(share * 10)) > logged:
            logged = tenths
            shared.note(f"Transcribed {tenths * 10}%.")

    with shared.progress("Transcribing") as advance:
        yield advance if shared.console(errors=True).is_terminal else log
