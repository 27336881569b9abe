import csv
import io
import json
import subprocess
import sys
import tracemalloc
import zipfile
from contextlib import suppress
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.rules.errors import InputError, LimitError
from callcode.training.exports.cells import safe_cell
from callcode.training.exports.reader import open_export

HEADER = ["id", "received_at", "narrative", "code"]
ROWS = [
    ["007", "2024-03-14 21:05:00", 'José broke the 40" TV; he’s yelling,\nstill inside', "273.5A"],
    ["008", "2024-03-15 06:00:00", "Caller asks about a permit", "NA"],
]


def as_csv(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def cells(export):
    return [[call.id, str(call.received_at), call.narrative, call.code] for call in export]


def as_xlsx(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_separators(read, encoding, separator):
    export = read(
        as_csv([["Calls for service, March"], [], HEADER, [""] * 4, *ROWS], separator).encode(encoding)
    )
    assert cells(export) == ROWS
    assert [call.row for call in export] == [5, 7]
    assert bool(export.notes) == (encoding == "cp1252")


def test_another_alphabet_and_mixed_encodings(read):
    russian = "сосед громко кричит и стучит в дверь, заявитель просит приехать как можно скорее"
    assert next(iter(read(f"narrative\n{russian}\n".encode("cp1251")))).narrative == russian
    mixed = "narrative\ncafé one\n".encode() + "café two\n".encode("cp1252")
    assert [call.narrative for call in read(mixed)] == ["café one", "café two"]


RECORDS = [dict(zip(HEADER, row, strict=True)) for row in ROWS]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(RECORDS),
        json.dumps({"exported": [1], "calls": RECORDS}, indent=1),
        *(end.join(map(json.dumps, RECORDS)) for end in ("\n", "\r\n\r\n", "\r", ",\n")),
    ],
)
def test_json_shapes(read, text):
    assert cells(read(text)) == ROWS


def test_json_lines_keep_numbers_bad_lines_and_late_keys(read):
    lines = ['{"narrative": "a", "code": 273.50}', "{broken", *['{"narrative": "b"}'] * 400]
    calls = list(read("\n".join([*lines, '{"narrative": "c \\ud83d", "final_code": 415}']), merge=False))
    assert (calls[0].code, calls[-1].final_code, calls[-1].narrative, len(calls)) == (
        "273.50",
        "415",
        "c ?",
        403,
    )
    assert calls[1].problem == "not a JSON object; no narrative"


def test_a_workbook_is_read_as_displayed_from_its_sheet_of_calls(read):
    book = openpyxl.Workbook()
    book.active.append(["About this report"])
    sheet = book.create_sheet("Calls")
    for row in (["March"], HEADER, [7, datetime(2024, 3, 14, 21, 5), "dog barking", 415.0]):
        sheet.append(row)
    sheet["A3"].number_format = "00000"
    export = read(as_xlsx(book))
    assert cells(export) == [["00007", "2024-03-14 21:05:00", "dog barking", "415"]]
    assert "'Calls'" in export.notes[0]
    with pytest.raises(LimitError, match="unpacks"):
        read(as_xlsx(book), max_unpacked_bytes=1000)


def test_usual_headers(read):
    export = read(
        "IncidentNum,DateTime,IncidentType,ActionTaken,Remarks\n1,3/14/24 9:05 PM,NOISE,GOA,loud tv\n"
    )
    assert list(export.columns.items()) == [
        *(("id", "IncidentNum"), ("received_at", "DateTime"), ("narrative", "Remarks")),
        *(("code", "IncidentType"), ("disposition", "ActionTaken")),
    ]


def test_comments_beat_chatter_and_the_time_has_its_own_column(read):
    text = (
        "case_number,date,received,type,description,call_comments,clearance_code\n"
        "1,03/14/2024,0905,NOISE,unit 4 was assigned and unit 4 has cleared,loud tv,GOA\n"
    )
    assert cells(read(text)) == [["1", "2024-03-14 09:05:00", "loud tv", "NOISE"]]
    (call,) = read(text, columns={"narrative": "Description", "code": ""})
    assert (call.narrative[:6], call.code) == ("unit 4", None)


def test_unfamiliar_headers_are_found_by_content(read):
    export = read(
        "Address,Logged,Blurb\n1 North Old Mill Road,2024-03-14 09:05,a man is asleep in the lobby\n"
    )
    assert export.columns == {"received_at": "Logged", "narrative": "Blurb"}


def archive():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as zipped:
        zipped.writestr("calls.csv", "narrative\nx")
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("", {}, "no calls"),
        ("id,description\n" + "1,THEFT FROM A VEHICLE\n" * 40, {}, "no narrative column"),
        ("17,Ms Secret says her door was forced,459\n", {"columns": {"code": "Kind"}}, "no header row"),
        ("narrative\nx\n", {"need": ("narrative", "code")}, "no code column"),
        ("narrative\nx\n", {"columns": {"code": "Kind"}}, "no column 'Kind'"),
        ("narrative\nx\n", {"columns": {"kind": "narrative"}}, "roles are"),
        ("narrative\nx\n", {"encoding": "klingon"}, "Unknown encoding"),
        (b"narrative\ncaf\xe9 x\n", {"encoding": "utf-8"}, "not utf-8"),
        ('[{"narrative": "Secret"},', {}, "not valid JSON"),
        ('```json\n[{"narrative": "Secret"}]', {}, "code fence"),
        (b"\xd0\xcf\x11\xe0 old", {}, "damaged workbook"),
        (bytes(range(256)), {}, "not text"),
        (archive()[:-30], {}, "cut short"),
    ],
)
def test_refusals_name_the_cause_and_quote_no_call(read, content, options, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        list(read(content, **options))
    assert "Secret" not in str(refusal.value)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="No such file"):
        open_export(tmp_path / "absent.csv")


def test_every_row_is_accounted_for(read):
    text = (
        "id,received_at,narrative,code\n"
        '1,2024-03-14,"never closed,415\n'
        "2,soon,bad time,415w\n"
        "3,2024-03-14,,415\n"
        "id,received_at,narrative,code\n"
        "4,2024-03-14,one, two,415\n"
        '2.02E+12,2024-03-14,"fine, quoted",999\n'
    )
    export = read(text, merge=False, codes=["415", "415W"])
    assert [(call.row, call.code) for call in export] == [
        (2, "415"),
        (3, "415W"),
        (4, "415"),
        (6, "415"),
        (7, "999"),
    ]
    assert export.problems.rows == {
        "unbalanced quote": [2],
        "unreadable time": [3],
        "no narrative": [4],
        "repeated header, skipped": [5],
        "more cells than the header": [6],
        "id rounded by a spreadsheet": [7],
    }
    assert [call.row for call in read(text)] == [2, 3, 6, 7]


def test_a_lone_column_keeps_its_commas(read):
    calls = list(read('narrative\nman, 30s, with a bat\n""\nsummary\n', merge=False))
    assert [(call.narrative, call.problem) for call in calls] == [
        *(("man, 30s, with a bat", None), ("", "no narrative"), ("summary", None))
    ]


def test_rows_of_one_call_are_merged_but_a_reused_id_is_not(read):
    export = read(
        "id,date,notes,type,dispo\n1,2024-03-14,shouting,Noise,\n2,2024-03-14,dog,Animal,\n"
        "1,2024-03-14,now a fight,NOISE,Arrest\n1,2024-03-14,shouting,,\n1,2025-03-14,lost keys,Lost,\n"
    )
    assert [(call.narrative, call.code, call.disposition) for call in export] == [
        *(("shouting\nnow a fight", "Noise", "Arrest"), ("dog", "Animal", None), ("lost keys", "Lost", None))
    ]
    assert list(export.problems.rows.values()) == [[6]]


def test_date_order_comes_from_the_whole_file(read):
    text = "date,narrative\n" + "01/02/2024,x\n" * 500
    assert "month first" in read(text).notes[0]
    for export in (read(text, day_first=True), read(text + "25/02/2024,x\n")):
        assert (next(iter(export)).received_at, export.notes) == (datetime(2024, 2, 1), [])


def test_streaming_takes_flat_memory_and_reports_progress(read):
    export = read(
        "id,received_at,narrative\n" + f"1,2024-01-01,{'word ' * 40}\n2,2024-01-01,\n" * 4000, merge=False
    )
    tracemalloc.start()
    halfway = [export.progress for call in export if call.row == 4000]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 500_000
    assert (halfway, export.progress) == ([pytest.approx(0.5, abs=0.05)], 1.0)
    assert export.problems.lines()[0].startswith("no narrative: 4,000 rows (3, 5,")


def test_importing_the_reader_is_light():
    code = "import sys, callcode.training.exports.reader; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"openpyxl", "sqlalchemy", "numpy", "dateutil", "charset_normalizer", "pyarrow"} & set(loaded)


@given(
    st.lists(
        st.text("ab =+-@'\",;\n\té", min_size=1).map(lambda text: text.lstrip(" ")).filter(str.strip),
        min_size=1,
        max_size=5,
    )
)
def test_what_we_write_is_read_back(tmp_path_factory, narratives):
    path = tmp_path_factory.getbasetemp() / "written.csv"
    rows = [[str(number), safe_cell(text)] for number, text in enumerate(narratives)]
    path.write_bytes(as_csv([["id", "narrative"], *rows]).encode())
    assert [call.narrative for call in open_export(path)] == narratives


@given(
    st.sampled_from([b"", b"id,date,narrative\n", b'{"narrative":', b"\xff\xfe", b"PK\x03\x04", b"["]),
    st.binary(max_size=60) | st.text('",\r\n\0{}[]:1/a').map(str.encode),
)
def test_any_bytes_are_read_in_order_or_refused(tmp_path_factory, start, rest):
    path = tmp_path_factory.getbasetemp() / "noise"
    path.write_bytes(start + rest)
    with suppress(InputError):
        rows = [call.row for call in open_export(path, merge=False)]
        assert rows == sorted(set(rows))
