"""Suggest for a whole file, in order and in flat memory, on one or many processes."""

import csv
import gc
import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

import joblib
import orjson

from callcode.model.engine import Engine
from callcode.model.suggestion import Suggestion
from callcode.rules.errors import InputError, ModelError, NotFoundError
from callcode.training.agencies import existing_store, load_engine
from callcode.training.exports.cells import safe_cell
from callcode.training.exports.reader import Export
from callcode.training.home import atomic_write
from callcode.training.starter.build import recipe

ENDINGS = (".jsonl", ".csv")
CSV_COLUMNS = (
    *("row", "id", "code", "title", "priority", "confidence", "needs_review", "alternatives"),
    *("weapon", "injury", "timing", "minutes_ago", "reasons", "questions", "advisories"),
    *("itr", "apco", "problem", "model_version", "received_at"),
)
CHUNK_ROWS = 500
# Starting processes takes about as long as this many chunks.
PARALLEL_FROM_CHUNKS = 12
# joblib runs ahead of a slow writer without limit, so it gets this many chunks a process at a time.
_WINDOW = 24
# A chunk's results are many small objects with no cycles, so frequent collections only cost time.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000

BatchRow = tuple[int, str | None, str, datetime | None, str | None]
Written = tuple[bytes, int, int]


@dataclass
class Totals:
    rows: int = 0
    needing_review: int = 0


def _result(engine: Engine, row: BatchRow, answer: Suggestion | InputError) -> dict[str, Any]:
    number, call_id, _, received_at, problem = row
    if isinstance(answer, InputError):
        answer, problem = engine.no_suggestion(str(answer)), problem or str(answer)
    when = received_at and received_at.isoformat()
    return {"row": number, "id": call_id, "received_at": when, **answer, "problem": problem}


def csv_cells(result: dict[str, Any]) -> list[str]:
    facts = result["facts"]
    flat = {
        **result,
        **{name: facts[name]["value"] for name in ("weapon", "injury", "timing")},
        **{name: " ".join(result[name]) for name in ("reasons", "questions", "advisories")},
        **{name: result[name] and result[name]["code"] for name in ("itr", "apco")},
        "minutes_ago": facts["timing"]["minutes_ago"],
        "needs_review": str(result["needs_review"]).lower(),
        "alternatives": "; ".join([other["code"] for other in result["alternatives"]]),
    }
    return [safe_cell(flat[column]) for column in CSV_COLUMNS]


def _write(engine: Engine, rows: list[BatchRow], as_csv: bool, threads: int = 1) -> Written:
    answers = engine.suggest_many([(narrative, time) for _, _, narrative, time, _ in rows], threads)
    results = [_result(engine, row, answer) for row, answer in zip(rows, answers, strict=True)]
    if as_csv:
        text = io.StringIO()
        csv.writer(text).writerows(map(csv_cells, results))
        content = text.getvalue().encode(errors="replace")
    else:
        content = b"".join([orjson.dumps(result, option=orjson.OPT_APPEND_NEWLINE) for result in results])
    return content, len(results), sum([result["needs_review"] for result in results])


class _Identity(NamedTuple):
    """All that an engine's answers depend on. `release` is a hash of the rules and the scoring code."""

    agency: str
    trained: bool
    model_version: str
    profile: str | None
    encoder: str
    release: str


def _identity(engine: Engine) -> _Identity:
    profile = engine.agency.profile
    return _Identity(
        engine.agency.name,
        engine.history is not None,
        engine.version,
        profile.fingerprint if profile else None,
        "on" if engine.starter.encoder else "off",
        recipe(),
    )


@lru_cache(maxsize=1)
def _worker_engine(wanted: _Identity) -> Engine:
    advice = "Give every worker the same release of callcode, set-up, profiles and database."
    try:
        with existing_store() if wanted.trained else nullcontext() as store:
            engine = load_engine(wanted.agency, store, wanted.model_version if wanted.trained else None)
    except NotFoundError:
        raise ModelError(
            f"A worker lacks model {wanted.model_version} of {wanted.agency}. {advice}"
        ) from None
    gc.freeze()  # the engine lives to the end, so collections need not walk it
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    for name, own, expected in zip(wanted._fields, _identity(engine), wanted, strict=True):
        if own != expected:
            raise ModelError(f"A worker's {name.replace('_', ' ')} is {own}, not {expected}. {advice}")
    return engine


def _write_on_worker(identity: _Identity, rows: list[BatchRow], as_csv: bool) -> Written:
    return _write(_worker_engine(identity), rows, as_csv)


@contextmanager
def _backend(dask: str | None) -> Iterator[None]:
    if dask is None:
        yield
        return
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--dask needs the dask extra: pip install '.[dask]' in the checkout.") from None
    try:
        client = Client(dask, timeout=10)
    except (OSError, ValueError):
        raise InputError(f"No Dask scheduler answers at {dask}.") from None
    with client, joblib.parallel_config(backend="dask"):
        yield


def _written(
    engine: Engine, chunks: Iterator[list[BatchRow]], as_csv: bool, jobs: int | None, dask: str | None
) -> Iterator[Written]:
    first = list(islice(chunks, PARALLEL_FROM_CHUNKS))
    chunks = chain(first, chunks)
    if not dask and (len(first) < PARALLEL_FROM_CHUNKS or (jobs or joblib.cpu_count()) == 1):
        yield from (_write(engine, rows, as_csv, jobs or joblib.cpu_count()) for rows in chunks)
        return
    task, identity = joblib.delayed(_write_on_worker), _identity(engine)
    with _backend(dask), joblib.Parallel(jobs or -1, batch_size=1) as parallel:
        size = _WINDOW * joblib.effective_n_jobs(jobs or -1)
        for rows in chunks:
            yield from parallel(
                task(identity, more, as_csv) for more in chain([rows], islice(chunks, size - 1))
            )


def run_batch(
    engine: Engine,
    export: Export,
    out: Path,
    advance: Callable[[float], None],
    *,
    jobs: int | None = None,
    dask: str | None = None,
) -> Totals:
    as_csv = out.suffix.lower() == ".csv"
    rows = ((call.row, call.id, call.narrative, call.received_at, call.problem) for call in export)
    chunks = iter(lambda: list(islice(rows, CHUNK_ROWS)), [])
    totals = Totals()
    with atomic_write(out) as file:
        if as_csv:
            # The mark makes Excel read the file as UTF-8.
            file.write(f"{','.join(CSV_COLUMNS)}\r\n".encode("utf-8-sig"))
        for content, count, doubtful in _written(engine, chunks, as_csv, jobs, dask):
            file.write(content)
            totals.rows += count
            totals.needing_review += doubtful
            advance(export.progress)
    return totals
