"""Unpacks gzip, bzip2, xz and zip archives, without writing anything to disk."""

import bz2
import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Any

from callcode.rules.errors import InputError, LimitError

MAX_UNPACKED_BYTES = 512 * 2**20
MAX_FILES = 500
ZIP_START = b"PK\x03\x04"
_MAX_DEPTH = 2
_COMPRESSIONS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open,
    **{b"BZh%d1AY&SY" % level: bz2.open for level in range(1, 10)},
    b"\xfd7zXZ\0": lzma.open,
}
_DOCUMENT_PARTS = {"[Content_Types].xml", "xl/workbook.xml", "mimetype"}
_DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError)


@dataclass(frozen=True)
class Source:
    """A file on disk or in an archive. `size` is unpacked, and `open` may be called many times."""

    name: str
    size: int
    open: Callable[[], AbstractContextManager[IO[bytes]]]

    def read(self, count: int = -1) -> bytes:
        with self.open() as file:
            return file.read(count)


def unpack(path: Path, max_bytes: int) -> list[Source]:
    """The file itself, or the files in it, which together may hold `max_bytes`."""
    if path.exists() and not path.is_file():
        raise InputError("It is a folder or a pipe. Name a file.")
    sources, total = [], 0
    for source in _unpacked(Source(path.name, path.stat().st_size, lambda: path.open("rb")), max_bytes, 0):
        sources.append(source)
        total += source.size
        if len(sources) > 1:
            check_unpacked_size(total, max_bytes)
        if len(sources) > MAX_FILES:
            raise LimitError(f"An archive is limited to {MAX_FILES} files.")
    if not sources:
        raise InputError("It is an archive with no file in it.")
    return sources


def check_unpacked_size(size: int, max_bytes: int) -> None:
    if size > max_bytes:
        raise LimitError(f"It unpacks to more than {max_bytes:,} bytes. Split it, or use a plain CSV file.")


def _unpacked(source: Source, max_bytes: int, depth: int) -> Iterator[Source]:
    inner = _contents(source, max_bytes)
    if inner is None:
        yield source
    elif depth == _MAX_DEPTH:
        raise InputError("It holds archives within archives. Unpack it first.")
    else:
        for member in inner:
            yield from _unpacked(member, max_bytes, depth + 1)


def _contents(source: Source, max_bytes: int) -> list[Source] | None:
    """None for a file that is no archive. A workbook is none, though it is zipped."""
    start = source.read(16)
    for signature, decompress in _COMPRESSIONS.items():
        if start.startswith(signature):
            opener, size = partial(_open_compressed, source, decompress), 0
            with opener() as file:
                while block := file.read(1 << 20):
                    size += len(block)
                    check_unpacked_size(size, max_bytes)
            return [Source(PurePosixPath(source.name).stem, size, opener)]
    if not start.startswith((ZIP_START, b"PK\x05\x06")):
        return None
    with open_zip(source) as archive:
        members = archive.infolist()
    if _DOCUMENT_PARTS & {member.filename for member in members}:
        return None
    members = [member for member in members if _is_content(member)]
    if any(member.flag_bits & 1 for member in members):
        raise InputError("It is a zip archive with a password. Unpack it first.")
    check_unpacked_size(sum(member.file_size for member in members), max_bytes)
    return [Source(one.filename, one.file_size, partial(_open_member, source, one)) for one in members]


def _is_content(member: zipfile.ZipInfo) -> bool:
    path = PurePosixPath(member.filename)
    return bool(path.name) and not (member.is_dir() or "__MACOSX" in path.parts or path.name.startswith("."))


@contextmanager
def _reporting_damage() -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError("It is an archive or workbook that is damaged or cut short.") from None
    except NotImplementedError:
        raise InputError("It is zipped by a method that cannot be read. Unpack it first.") from None


@contextmanager
def open_zip(source: Source) -> Iterator[zipfile.ZipFile]:
    with source.open() as file, _reporting_damage():
        # Seeking backwards in a packed stream would unpack it again each time.
        seekable = file if isinstance(file, io.BufferedReader) else io.BytesIO(file.read())
        with zipfile.ZipFile(seekable) as archive:
            yield archive


@contextmanager
def _open_member(source: Source, member: zipfile.ZipInfo) -> Iterator[IO[bytes]]:
    with open_zip(source) as archive, archive.open(member) as file:
        yield file


@contextmanager
def _open_compressed(source: Source, decompress: Callable[[IO[bytes]], Any]) -> Iterator[IO[bytes]]:
    with source.open() as packed, _reporting_damage(), decompress(packed) as file:
        yield file
