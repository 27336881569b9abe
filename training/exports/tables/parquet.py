"""Parquet."""

import io
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from typing import Any

import pyarrow
from pyarrow.parquet import ParquetFile

from callcode.rules.errors import InputError
from callcode.training.exports.containers import Source, check_unpacked_size
from callcode.training.exports.headers import KindOf
from callcode.training.exports.tables.nested import cell_text
from callcode.training.exports.tables.table import ExportRow, ExportTable

_BATCH_ROWS = 256


class ParquetTable(ExportTable):
    names: list[str]

    def __init__(self, source: Source, kind_of: KindOf, max_bytes: int) -> None:
        self._source, self._kind_of, self._max_bytes = source, kind_of, max_bytes
        self._number = 0
        with self._open() as file:
            groups = map(file.metadata.row_group, range(file.num_row_groups))
            check_unpacked_size(sum(group.total_byte_size for group in groups), max_bytes)
            self._height: int = file.metadata.num_rows
            self.names = file.schema_arrow.empty_table().flatten().column_names

    def rows(self) -> Generator[ExportRow, None, None]:
        self._number = size = 0
        with self._open() as file:
            for batch in file.iter_batches(_BATCH_ROWS, use_threads=False):
                size += batch.nbytes  # repeated values take no room in the file
                check_unpacked_size(size, self._max_bytes)
                columns = pyarrow.Table.from_batches([batch]).flatten().columns
                for cells in zip(*map(self._texts, columns), strict=True):
                    self._number += 1
                    yield self._number, list(cells), None

    def progress(self) -> float:
        return self._number / max(1, self._height)

    def _texts(self, column: Any) -> list[str]:
        # Python's times have no nanoseconds.
        if pyarrow.types.is_timestamp(column.type):
            column = column.cast(pyarrow.timestamp("us", column.type.tz), safe=False)
        elif pyarrow.types.is_time64(column.type):
            column = column.cast(pyarrow.time64("us"), safe=False)
        return [cell_text(_plain(value), self._kind_of) for value in column.to_pylist()]

    @contextmanager
    def _open(self) -> Iterator[Any]:
        with self._source.open() as file:
            try:
                yield ParquetFile(file if isinstance(file, io.BufferedReader) else io.BytesIO(file.read()))
            except InputError:
                raise
            except (pyarrow.ArrowException, OSError, ValueError, OverflowError):
                raise InputError("It is a Parquet file that is damaged or cut short.") from None


def _plain(value: object) -> object:
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    if isinstance(value, float):
        return None if value != value else int(value) if value.is_integer() else value
    return value
