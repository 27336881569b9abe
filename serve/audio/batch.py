"""Suggest for every recording in a folder."""

import csv
import io
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

import orjson

from callcode.model.engine import Engine
from callcode.serve.audio.folders import transcribe_all
from callcode.serve.audio.suggestions import NO_SPEECH, suggest_from_transcript
from callcode.training.batch import CSV_COLUMNS, Totals, csv_cells
from callcode.training.exports.cells import safe_cell
from callcode.training.home import atomic_write
from callcode.training.progress import Progress
from callcode.training.recordings.transcript import Recording
from callcode.training.store.store import Store

_ADDED_COLUMNS = ("file", "seconds", "translated_from", "transcript")


@dataclass
class FolderTotals(Totals):
    problems: list[str] = field(default_factory=list)


def _result(engine: Engine, row: int, recording: Recording) -> dict[str, Any]:
    if recording.transcript:
        answer: dict[str, Any] = suggest_from_transcript(engine, recording.transcript)
    else:
        answer = {**engine.no_suggestion(recording.problem or ""), "transcript": None}
    named = {"row": row, "id": PurePosixPath(recording.name).stem, "file": recording.name}
    return {**named, "received_at": None, **answer, "problem": recording.problem}


def _csv_line(cells: Sequence[str]) -> bytes:
    csv.writer(text := io.StringIO()).writerow(cells)
    return text.getvalue().encode(errors="replace")


def _added_cells(recording: Recording) -> list[str]:
    heard = recording.transcript
    cells = (heard.seconds, "; ".join(heard.translated_from), heard.text) if heard else (None, None, None)
    return [safe_cell(cell) for cell in (recording.name, *cells)]


def run_folder(
    engine: Engine, files: dict[str, Path], out: Path, store: Store, advance: Progress, jobs: int | None
) -> FolderTotals:
    """Transcripts stay in the store only until `out` is written, so that a stopped run can go on."""
    as_csv, totals, keys = out.suffix.lower() == ".csv", FolderTotals(), []
    with (
        closing(transcribe_all(files, store, engine.agency.name, advance, jobs)) as recordings,
        atomic_write(out) as file,
    ):
        if as_csv:
            # The mark makes Excel read the file as UTF-8.
            file.write("".encode("utf-8-sig") + _csv_line((*CSV_COLUMNS, *_ADDED_COLUMNS)))
        for recording in recordings:
            totals.rows += 1
            result = _result(engine, totals.rows, recording)
            if as_csv:
                file.write(_csv_line([*csv_cells(result), *_added_cells(recording)]))
            else:
                file.write(orjson.dumps(result, option=orjson.OPT_APPEND_NEWLINE))
            totals.needing_review += result["needs_review"]
            if recording.transcript and not recording.transcript.text:
                totals.problems.append(f"{recording.name}: {NO_SPEECH}")
            if recording.key:
                keys.append(recording.key)
            else:
                totals.problems.append(f"{recording.name}: {recording.problem}")
    store.transcripts.discard(keys)
    return totals
