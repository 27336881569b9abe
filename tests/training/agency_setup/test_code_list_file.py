import json

import openpyxl
import pytest

from callcode.rules.errors import InputError, LimitError
from callcode.training.agency_setup.code_list_file import read_code_list

ROWS = [
    ("010", "Robbery, armed", "1"),
    ("10-50", "Crash", "2"),
    ("20A", "Loud music", "3"),
    ("31", "Theft report", "3"),
]


def read(tmp_path, text, name="codes.csv", **options):
    (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return read_code_list(tmp_path / name, options)


def listed(found):
    return [(entry.code, entry.title, entry.priority) for entry in found.entries]


def lines(form):
    return "".join(form.format(*row, n=n) + "\n" for n, row in enumerate(ROWS, 1))


@pytest.mark.parametrize(
    "text",
    [
        "code,title,priority\n" + lines('{},"{}",{}'),
        "Pri;Description;Nature Code\n" + lines("{2};{1};{0}"),
        "Call types, revised\n\nID\tCall Type\tType Description\tDefault Priority\n"
        + lines("{n}\t{}\t{}\tPriority {}"),
        lines('{},"{}",{}'),
        "Incident Type,Dispatch Code,Grade\n" + lines('"{1}",{0},{2}'),
        "Kode,Wording,Pri level\n" + lines('{},"{}",{}.0'),
        ("code,title,priority\r\n" + lines('" {} ","{}",{} - Level')).encode("utf-16"),
        "code,title,priority\n" + lines('{},"{}",{}E+00') + "Total,,9\ncode,title,priority\n",
        "code,title,priority,active\n" + lines('{},"{}",{},Y') + "99,Old,1,N\n",
        "code,title,priority\nCRIMES,,\n" + lines('{},"{}",{}') + "20a,Music again,3\n",
        json.dumps([dict(zip(("code", "name", "priority"), row, strict=True)) for row in ROWS]),
    ],
)
def test_a_list_reads_alike_in_any_layout(tmp_path, text):
    assert listed(read(tmp_path, text)) == ROWS


def test_a_workbook_with_blocks_side_by_side(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Code", "Title", "Priority"] * 2, ROWS[0] + ROWS[2], ROWS[1] + ROWS[3]):
        book.active.append(row)
    book.save(tmp_path / "codes.xlsx")
    assert listed(read_code_list(tmp_path / "codes.xlsx", {})) == ROWS


def test_one_column_holds_titles_or_codes_with_titles(tmp_path):
    assert listed(read(tmp_path, "Call Type\n" + lines('"{1}"'))) == [(row[1], row[1], None) for row in ROWS]
    assert listed(read(tmp_path, "Call Type\n" + lines('"{} - {}"'))) == [(*row[:2], None) for row in ROWS]


def test_an_export_of_calls_gives_its_distinct_codes_and_no_narrative(tmp_path):
    rows = "".join(
        f"{n},caller {n} reports something odd,{('NOISE', 'THEFT')[n % 2]}\n" for n in range(1, 30)
    )
    found = read(tmp_path, "id,description,code\n" + rows)
    assert [(e.code, e.title, e.description) for e in found.entries] == [
        ("THEFT", "THEFT", ""),
        ("NOISE", "NOISE", ""),
    ]


def test_what_was_changed_or_left_out_is_said(tmp_path):
    found = read(tmp_path, "code,title\n10-50,Crash\n14-Oct,Prowler\n10-50,Wreck\n10-32,Man with gun\n")
    assert [entry.code for entry in found.entries] == ["10-50", "10-14", "10-32"]
    assert [note.split(":")[0] for note in found.notes] == [
        "code turned into a date by a spreadsheet, restored",
        "code listed before under another title, which was kept",
    ]


def test_a_placeholder_is_no_priority(tmp_path):
    found = read(tmp_path, "code,title,priority\n1,Theft,n/a\n2,Fire,#REF!\n3,Noise,NaN\n4,Fight,2\n")
    assert [entry.priority for entry in found.entries] == [None, None, None, "2"]


def test_columns_can_be_named(tmp_path):
    text = "code,title,priority,alt\n" + lines('{},"{}",{},x{n}')
    found = read(tmp_path, text, columns={"code": ["alt"], "priority": [""]})
    assert listed(found)[0] == ("x1", "Robbery, armed", None)
    with pytest.raises(InputError, match="There is no column 'none'"):
        read(tmp_path, text, columns={"code": ["none"]})


@pytest.mark.parametrize(
    ("text", "error", "cause"),
    [
        ("", InputError, "codes.csv"),
        ("code,title\n", InputError, "no codes"),
        ("code,title\n1,Theft\n", InputError, "fewer than two"),
        ("code,title\n" + "".join(f"C{n},Theft {n}\n" for n in range(2001)), LimitError, "limit is 2,000"),
    ],
    ids=["empty", "header", "one", "many"],
)
def test_an_unusable_list_is_refused_with_its_cause(tmp_path, text, error, cause):
    with pytest.raises(error, match=cause):
        read(tmp_path, text)


@pytest.mark.parametrize("header", ["Definition", "Description"])
def test_codes_that_are_titles_keep_them_and_an_unread_column_is_named(tmp_path, header):
    rows = "Stuck Elevator,,2\nRoom Lockout,Resident has no key,1\nBicycle Theft,,1\nLoud Party,,2\n"
    found = read(tmp_path, f"Call Type,{header},Units\n{rows}")
    assert found.columns == {"code": "Call Type", "description": header}
    assert (len(found.entries), found.entries[1].title) == (4, "Room Lockout")
    assert "Columns not read: 'Units'." in found.notes
