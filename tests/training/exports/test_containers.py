import gzip
import io
import zipfile

import openpyxl
import pytest

from callcode.rules.errors import InputError, LimitError
from callcode.training.exports.layout.sheets import open_layout
from callcode.training.exports.records import Problems

CALLS = b"id,notes\n" + b"1,loud tv next door\n" * 500


def zipped(content):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("calls.csv", content)
    return file.getvalue()


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("pack", [gzip.compress, zipped, lambda content: gzip.compress(zipped(content))])
def test_the_limit_is_on_the_unpacked_size(read, pack):
    assert len(list(read(pack(CALLS), merge=False))) == 500
    with pytest.raises(LimitError, match="unpacks to more than 5,000"):
        read(pack(CALLS), max_archive_bytes=5000)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (gzip.compress(CALLS)[:-20], "cut short"),
        (zipped(zipped(zipped(CALLS))), "archives within archives"),
        (zipped(b"%PDF-1.7"), "a PDF"),
        (b"PAR1 Secret", "Parquet file that is damaged"),
        (b"<html><body>Secret</body></html>", "web page with no table"),
        (b"<calls><call>Secret</calls>", "not valid XML"),
        (b'<!DOCTYPE a [<!ENTITY b "Secret">]><a>&b;</a>', "defines entities"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(read, content, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        list(read(content))
    assert "Secret" not in str(refusal.value)


def test_a_stray_cell_in_a_far_corner_is_refused_before_it_fills_memory(read):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["ZZ90000"] = "notes", "x"
    with pytest.raises(LimitError, match="stray cell"):
        read(saved(book))


def test_one_sheet_can_be_named(read):
    book = openpyxl.Workbook()
    for title in ("April", "May", "Old"):
        sheet = book.create_sheet(title)
        sheet.append(["id", "notes"])
        sheet.append([len(title), f"loud tv in {title}"])
    sheet.sheet_state = "hidden"
    book["May"]["A2"] = 8
    export = read(saved(book))
    assert [(call.row, call.id) for call in export] == [(2, "5"), (4, "8")]
    assert "'Old'" in export.notes[1]
    assert [call.id for name in ("may", "4") for call in read(saved(book), sheet=name)] == ["8", "3"]
    with pytest.raises(InputError, match="'April', 'May'"):
        read(saved(book), sheet="June")


def test_a_list_with_no_narrative_is_read_without_the_columns_step(tmp_path):
    path = tmp_path / "codes.gz"
    path.write_bytes(
        gzip.compress(b"Call types\n\nCode;Title;Pri\n10-50;Crash;2\nDOG;Loose dog;\n(2 rows)\n")
    )
    layout = open_layout(path, {"Code": "code", "Title": "text", "Pri": "other"}.get)
    assert layout.header == ["Code", "Title", "Pri"]
    assert [cells for _, cells, _ in layout.rows(Problems())] == [
        ["10-50", "Crash", "2"],
        ["DOG", "Loose dog", ""],
    ]
