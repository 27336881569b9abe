"""The server's job that transcribes one uploaded recording."""

from pathlib import Path
from typing import Any

from callcode.serve.audio.folders import StoringTranscriber
from callcode.training.progress import StepProgress, step
from callcode.training.store.store import Store
from callcode.training.store.transcripts import Purpose


def transcribe_upload(
    agency: str, store: Store, advance: StepProgress, upload: Path, name: str, purpose: Purpose, **kept: Any
) -> dict[str, Any]:
    """A job's result is never purged, so it holds only the transcript's key, its length and `kept`."""
    storing = StoringTranscriber(store, agency, purpose)
    recording = storing.transcribe(name, upload, step(advance, "Transcribing", 0, 1))
    seconds = recording.transcript and recording.transcript.seconds
    return {"transcript": recording.key, "seconds": seconds, **kept}
