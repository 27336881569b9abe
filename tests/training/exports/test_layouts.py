"""The same calls, written in every layout, with several headers, orders, separators and lengths."""

import bz2
import csv
import gzip
import io
import json
import lzma
import random
import textwrap
import zipfile
from dataclasses import dataclass
from datetime import datetime, timedelta
from html import escape

import openpyxl
import pytest

from callcode.training.exports.reader import open_export

TEXTS = [
    (
        "415W",
        "Woman shouting at the clerk in the laundromat",
        "she is holding a machete, says she will use it",
    ),
    ("484R", "Bicycle missing from the rack outside the library", "last seen on Monday"),
    ("901", "Van backed into a parked sedan, minor damage", "total of 2 cars, both drivers are fine"),
    ("415E", "Band practising in a garage on the corner", "RP: wants them told to stop"),
    ("925", "Stranger trying car doors along the street", "grey hoodie, tall, on foot, heading north"),
]
HEADERS = [
    {
        "id": "Event No",
        "time": "Date/Time",
        "code": "Nature",
        "text": "Remarks",
        "beat": "Beat",
        "end": "Dispo",
    },
    {
        "id": "CFS #",
        "time": "Entered",
        "code": "Type Code",
        "text": "Narrative",
        "beat": "Zone",
        "end": "Outcome",
    },
    {
        "id": "Incident",
        "time": "Call Time",
        "code": "Problem",
        "text": "Notes",
        "beat": "Area",
        "end": "Disp",
    },
    {
        "id": "Log Nbr",
        "time": "Opened",
        "code": "Call Type",
        "text": "What Happened",
        "beat": "RD",
        "end": "Result",
    },
]
ORDERS = [
    ["id", "time", "code", "text"],
    ["time", "id", "beat", "code", "end", "text"],
    ["id", "time", "text", "code", "end"],
    ["id", "code", "beat", "time", "text", "end"],
    ["id", "text"],
]
IDS = ["P26{:06}", "2026-{:05}", "26031{:04}"]


@dataclass
class Calls:
    names: dict
    order: list
    records: list
    separator: str

    @property
    def header(self):
        return [self.names[role] for role in self.order]

    def row(self, record, **changes):
        return [(record | changes)[role] for role in self.order]

    def only(self, **cells):
        return [cells.get(role, "") for role in self.order]

    @property
    def rows(self):
        return [self.row(record) for record in self.records]

    @property
    def objects(self):
        return [dict(zip(self.header, row, strict=True)) for row in self.rows]

    def text(self, rows, **dialect):
        file = io.StringIO()
        csv.writer(file, delimiter=self.separator, **dialect).writerows(rows)
        return file.getvalue()

    @property
    def plain(self):
        return self.text([self.header, *self.rows]).encode()


def make_calls(seed):
    chance = random.Random(seed)
    form, records = chance.choice(IDS), []
    for number in range(chance.choice([3, 5, 12, 40])):
        code, first, second = TEXTS[number % len(TEXTS)]
        first += f" near number {number + 10}" if number >= len(TEXTS) else ""
        moment = datetime(2026, 4, 18, 6, 7) + timedelta(minutes=47 * number)
        records.append(
            {
                "id": form.format(700 + number),
                "moment": moment,
                "time": f"{moment:%m/%d/%Y %H:%M}",
                "code": code,
            }
            | {"first": first, "second": second, "text": f"{first} {second}"}
            | {"beat": f"B{number % 3}", "end": ["GOA", "Advised"][number % 2]}
        )
    return Calls(chance.choice(HEADERS), ORDERS[seed % len(ORDERS)], records, chance.choice(",,;\t|"))


def workbook(*sheets, merged=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append([cell if cell != "" else None for cell in row])
    for top, column in merged:
        sheet.merge_cells(start_row=top, end_row=top + 1, start_column=column, end_column=column)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def zipped(files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def rewritten(book, old, new):
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        return zipped({name: archive.read(name).replace(old, new) for name in archive.namelist()})


def two_rows(calls, repeated=()):
    rows = [calls.header]
    for one in calls.records:
        kept = {role: one[role] for role in repeated}
        rows += [calls.row(one, text=one["first"]), calls.only(text=one["second"], **kept)]
    return rows


def merged_cells(calls, roles):
    columns = [index + 1 for index, role in enumerate(calls.order) if role in roles]
    spans = [(2 + 2 * number, column) for number in range(len(calls.records)) for column in columns]
    return workbook(two_rows(calls, {"time", "code"} - roles), merged=spans)


def interleaved(calls):
    firsts, seconds = (
        [calls.row(one, text=one[part]) for one in calls.records] for part in ("first", "second")
    )
    return calls.text([calls.header, *firsts, *seconds])


def comment_rows_with_their_own_ids(calls):
    rows = [calls.row(one, text=one[part]) for one in calls.records for part in ("first", "second")]
    return calls.text([["ID", *calls.header], *([number + 1, *row] for number, row in enumerate(rows))])


def split_columns(calls, forms):
    at, name = calls.order.index("text"), calls.names["text"]
    rows = [[*calls.header[:at], *(form.format(name) for form in forms), *calls.header[at + 1 :]]]
    for row, one in zip(calls.rows, calls.records, strict=True):
        rows.append([*row[:at], *[one["first"], one["second"], ""][: len(forms)], *row[at + 1 :]])
    return calls.text(rows)


def unquoted(calls, line_break, escape=""):
    separator = calls.separator
    rows = [
        calls.row(
            one,
            text=line_break.join(
                one[part].replace(separator, escape + separator) for part in ("first", "second")
            ),
        )
        for one in calls.records
    ]
    return "".join(f"{separator.join(row)}\n" for row in [calls.header, *rows])


def mysql(calls):
    rows = [calls.row(one, text=f'\\"{one["first"]}\\",\\\n{one["second"]}') for one in calls.records]
    return "".join(calls.separator.join(f'"{cell}"' for cell in row) + "\n" for row in [calls.header, *rows])


def under_row(calls, lines):
    order = [role for role in calls.order if role != "text"]
    rows = [["Harbor Police"], [], [*(calls.names[role] for role in order), "Address"]]
    for one in calls.records:
        rows += [[*(one[role] for role in order), "12 West Mill Road"], *lines(one)]
    return [*rows, [], [f"Total calls: {len(calls.records)}"]]


def paged(calls):
    rows = []
    for page, start in enumerate(range(0, len(calls.rows), 2), 1):
        rows += [
            ["Harbor Police Department"],
            calls.header,
            *calls.rows[start : start + 2],
            [f"Page {page} of 9"],
        ]
    return calls.text(rows)


def grouped(calls):
    rows = [calls.header]
    for number, row in enumerate(calls.rows):
        rows += [[f"Sector {number} west side"], row, ["Subtotal", 1]]
    return workbook(rows)


def with_footer(calls, *rows):
    return [calls.header, *calls.rows, *rows]


def crystal(calls, before, after):
    rows = [
        [*before, *calls.header, *row, *(cell.format(n) for cell in after)]
        for n, row in enumerate(calls.rows)
    ]
    return calls.text(rows, quoting=csv.QUOTE_ALL)


def label_value_pairs(calls):
    return calls.text(
        [[cell for name, value in one.items() for cell in (f"{name}:", value)] for one in calls.objects]
    )


def aligned(calls, underline=False, gap=2, wrap=200):
    rows = [calls.header]
    for one in calls.records:
        first, *rest = textwrap.wrap(one["text"], wrap)
        rows += [calls.row(one, text=first), *(calls.only(text=line) for line in rest)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows[1:1] = [["-" * width for width in widths]] * underline
    lines = [(" " * gap).join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n".join(["CALLS FOR SERVICE", "", *lines, "", f"({len(calls.records)} rows affected)"])


def boxed(calls):
    rule = "+" + "-----+" * len(calls.order)
    header, *rows = (f"| {' | '.join(row)} |" for row in [calls.header, *calls.rows])
    return "\n".join([rule, header, rule, *rows, rule, "3 rows in set (0.01 sec)"])


def stacked_header(calls):
    words = [name.rpartition(" ") for name in calls.header]
    names = [(upper or "Call", lower) for upper, _, lower in words]
    return [["April"], *map(list, zip(*names, strict=True)), *calls.rows]


def page(calls):
    rows = "".join(
        f"<TR>{''.join(f'<TD><font>{escape(cell)}&nbsp;</font>' for cell in row)}"
        for row in [calls.header, *calls.rows]
    )
    return f"<html><style>td {{}}</style><table><tr><td>Harbor Police</table><table>{rows}</table></html>"


def tag(name):
    return name.replace(" ", "_x0020_").replace("#", "_x0023_").replace("/", "_x002F_")


def xml(calls, field, record="<Call>{}</Call>"):
    records = (
        "".join(field.format(tag(name), escape(value), name) for name, value in one.items())
        for one in calls.objects
    )
    body = "".join(map(record.format, records))
    return f'\ufeff<?xml version="1.0"?>\n<Feed xmlns="urn:x"><Made>today</Made><All>{body}</All></Feed>'


def xml_spreadsheet(calls):
    rows = (
        "".join(f"<Cell><Data>{escape(cell)}</Data></Cell>" for cell in row)
        for row in [calls.header, *calls.rows]
    )
    table = "".join(f"<Row>{row}</Row>" for row in rows)
    namespace = "urn:schemas-microsoft-com:office:spreadsheet"
    return f'<Workbook xmlns="{namespace}"><Worksheet><Table>{table}</Table></Worksheet></Workbook>'


def comment_lists(calls):
    return [
        one | {calls.names["text"]: [{"at": "06:10", "text": record[part]} for part in ("first", "second")]}
        for one, record in zip(calls.objects, calls.records, strict=True)
    ]


def old_workbook(calls):
    import xlwt

    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Calls")
    for number, row in enumerate([calls.header, *calls.rows]):
        for column, cell in enumerate(row):
            sheet.write(number + 2, column + 1, cell)
    book.save(file)
    return file.getvalue()


def parquet(calls):
    import pyarrow.parquet

    rows = [dict(zip(calls.header, calls.row(one, time=one["moment"]), strict=True)) for one in calls.records]
    file = io.BytesIO()
    pyarrow.parquet.write_table(pyarrow.Table.from_pylist(rows), file)
    return file.getvalue()


def columnwise(calls, part):
    return {name: part([one[name] for one in calls.objects]) for name in calls.header}


def with_marks(calls, marks):
    names = [
        name if role != "text" else "Caller Said"
        for role, name in zip(calls.order, calls.header, strict=True)
    ]
    return calls.text(
        [[*names, "Comments"], *([*row, marks[n % len(marks)]] for n, row in enumerate(calls.rows))]
    )


LONG_NAMES = {"id": "Police Incident Number (With Year)", "time": "Date and Time the Call Was Received"} | {
    "code": "Type of Call for Service",
    "text": "911 Caller's Own Account of What Took Place",
    "beat": "2020 Census Tract",
    "end": "1st Unit",
}
SCHEMA = [
    {"name": f"f{n}", "type": "text", "description": "A field that the city fills in"} for n in range(50)
]
LAYOUTS = {
    "continuation rows": lambda c: c.text(two_rows(c)),
    "continuation rows in a sheet": lambda c: workbook(two_rows(c)),
    "continuation rows that repeat the time": lambda c: c.text(two_rows(c, ["time"])),
    "merged cells": lambda c: merged_cells(c, {"id", "time", "code"}),
    "merged ids": lambda c: merged_cells(c, {"id"}),
    "a row a comment": lambda c: c.text(two_rows(c, ["id", "time", "code"])),
    "interleaved comments": interleaved,
    "comment rows with their own ids": comment_rows_with_their_own_ids,
    "numbered columns": lambda c: split_columns(c, ["{}1", "{}2", "{}3"]),
    "continued columns": lambda c: split_columns(c, ["{}", "{} (cont.)"]),
    "columns of one name": lambda c: split_columns(c, ["{}", "{}"]),
    "line columns": lambda c: split_columns(c, ["{}_Line_01", "{}_Line_02"]),
    "unquoted line breaks": lambda c: unquoted(c, "\n"),
    "unquoted blank lines": lambda c: unquoted(c, "\r\n\r\n"),
    "escaped line breaks": lambda c: unquoted(c, "\\\n", "\\"),
    "written-out line breaks": lambda c: unquoted(c, "\\r\\n", "\\"),
    "mysql": mysql,
    "label and text under the row": lambda c: workbook(
        under_row(c, lambda one: [["", "Narrative:", one["text"]]])
    ),
    "labelled line under the row": lambda c: c.text(
        under_row(c, lambda one: [[f"Remarks: {one['text']}"], []])
    ),
    "lines under a label": lambda c: workbook(
        under_row(c, lambda one: [["Notes"], ["", one["first"]], ["", one["second"]]])
    ),
    "several labels under the row": lambda c: workbook(
        under_row(c, lambda one: [["Officer:", "Unit 12"], ["Comments:", one["first"]], ["", one["second"]]])
    ),
    "text alone under the row": lambda c: workbook(under_row(c, lambda one: [[one["text"]]])),
    "pages": paged,
    "groups": grouped,
    "totals": lambda c: c.text(
        with_footer(c, c.only(id="Total", text="40"), ["Printed 4/30/2026 8:00 AM by rk"])
    ),
    "a notice": lambda c: c.text(
        with_footer(c, [], ["Harbor Police Records Unit"], ["Not for release, see policy"])
    ),
    "a footer in a sheet": lambda c: workbook(
        with_footer(c, ["Harbor Police Records Unit"], ["Run:", "04/30/2026"])
    ),
    "a notice under the narratives": lambda c: c.text(
        with_footer(c, [], c.only(text="Figures may yet change"))
    ),
    "a summary": lambda c: workbook(with_footer(c, [], ["Totals by type"], ["415W", 1], ["901", 1])),
    "crystal": lambda c: crystal(c, ["Daily Log", "04/30/2026"], ["Total:", "40", "Page {} of 40"]),
    "crystal with no title": lambda c: crystal(c, [], []),
    "label and value pairs": label_value_pairs,
    "underlined columns": lambda c: aligned(c, underline=True, gap=1),
    "aligned columns": aligned,
    "wrapped columns": lambda c: aligned(c, wrap=40),
    "boxed columns": boxed,
    "no header": lambda c: c.text(c.rows),
    "no header in a sheet": lambda c: workbook(c.rows),
    "numbers for a header": lambda c: c.text([range(len(c.order)), *c.rows]),
    "long headers": lambda c: c.text([[LONG_NAMES[role] for role in c.order], *c.rows]),
    "two header rows": lambda c: workbook(stacked_header(c)),
    "two header rows in text": lambda c: c.text(stacked_header(c)),
    "a row of groups": lambda c: workbook(
        [["Call Information", *[""] * (len(c.order) - 2), "Other"], *with_footer(c)]
    ),
    "short marks": lambda c: with_marks(c, ["Y", "ck", "R2"]),
    "short phrases": lambda c: with_marks(c, ["see report", "no action", "sent to records"]),
    "a sheet a month": lambda c: workbook(
        [["Type", "Count"], ["901", 2]],
        [c.header, *c.rows[:2]],
        [c.header],
        [["May"], c.header[::-1], *(row[::-1] for row in c.rows[2:]), ["Total: 9"]],
    ),
    "xls": old_workbook,
    "strict xlsx": lambda c: rewritten(
        workbook(with_footer(c)),
        b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
        b"http://purl.oclc.org/ooxml/spreadsheetml/main",
    ),
    "odd styles": lambda c: rewritten(
        workbook(with_footer(c)), b"<fill><patternFill", b"<fill/><fill><patternFill"
    ),
    "time cells": lambda c: workbook([c.header, *(c.row(one, time=one["moment"]) for one in c.records)]),
    "web page": page,
    "xml elements": lambda c: xml(c, "<{0}>{1}</{0}>"),
    "xml attributes": lambda c: xml(c, ' {0}="{1}"', "<row{}/>"),
    "xml named fields": lambda c: xml(c, '<field name="{2}">{1}</field>'),
    "xml spreadsheet": xml_spreadsheet,
    "parquet": parquet,
    "gzip": lambda c: gzip.compress(c.plain.decode().encode("utf-16")),
    "bzip2": lambda c: bz2.compress(c.plain),
    "xz": lambda c: lzma.compress(json.dumps(c.objects).encode()),
    "zip": lambda c: zipped(
        {"README.txt": "Calls for April.", "a.pdf": "%PDF", "__MACOSX/._c": "x", "out/c.csv": c.plain}
    ),
    "zip of months": lambda c: zipped(
        {"1.csv": c.text([c.header, *c.rows[:1]]), "2.xlsx": workbook([c.header, *c.rows[1:]])}
    ),
    "geojson": lambda c: {
        "type": "FeatureCollection",
        "features": [
            {"type": "Feature", "id": n, "geometry": None, "properties": one}
            for n, one in enumerate(c.objects)
        ],
    },
    "geojson lines": lambda c: "\n".join(
        json.dumps({"type": "Feature", "properties": one}) for one in c.objects
    ),
    "arcgis": lambda c: {
        "fields": SCHEMA,
        "features": [{"attributes": {"OBJECTID": n} | one} for n, one in enumerate(c.objects)],
    },
    "socrata": lambda c: {
        "meta": {
            "view": {
                "id": "ab-12",
                "columns": [{"name": name, "fieldName": f":{name}"} for name in ("sid", "id", "created_at")]
                + [{"name": name} for name in c.header],
            }
        },
        "data": [[f"row-{n}", f"0000-{n}", 1_780_000_000, *row] for n, row in enumerate(c.rows)],
    },
    "nested list": lambda c: {
        "id": "q1",
        "message": "The query ran well",
        "result": {"terms": SCHEMA, "page": {"items": c.objects}},
    },
    "lists by day": lambda c: [
        {"day": "Friday", "calls": c.objects[:2]},
        {"day": "Saturday", "calls": c.objects[2:]},
    ],
    "lists by name": lambda c: {"april": c.objects[:2], "may": c.objects[2:]},
    "lists of comments": lambda c: {"calls": comment_lists(c)},
    "columns of lists": lambda c: columnwise(c, list),
    "columns of objects": lambda c: {"data": columnwise(c, lambda cells: dict(enumerate(cells)))},
    "objects by position": lambda c: dict(enumerate(c.objects)),
    "arrays": lambda c: {"range": "A1:F99", "values": [c.header, *c.rows]},
    "arrays with names": lambda c: {"columns": c.header, "index": list(range(len(c.rows))), "data": c.rows},
}
SEEDS = range(5)


def words(text):
    return "".join(filter(str.isalnum, text))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_calls(tmp_path, layout):
    for seed in SEEDS:
        calls = make_calls(seed + 5 * list(LAYOUTS).index(layout))
        content = LAYOUTS[layout](calls)
        content = (
            json.dumps(content, indent=seed % 2 or None) if isinstance(content, dict | list) else content
        )
        (tmp_path / "export").write_bytes(content.encode() if isinstance(content, str) else content)
        export = open_export(tmp_path / "export", codes=[code for code, _, _ in TEXTS])
        expected = [
            (
                one["id"],
                words(one["text"]),
                *((one["moment"], one["code"]) if "code" in calls.order else (None, None)),
            )
            for one in calls.records
        ]
        assert [(call.id, words(call.narrative), call.received_at, call.code) for call in export] == expected


def test_a_broken_line_with_as_many_commas_as_a_row(read):
    export = read("id,date,type,notes\n26-1,4/18/2026,415,man shouting\nbat, red cap, tall, on foot\n")
    assert [call.narrative for call in export] == ["man shouting\nbat, red cap, tall, on foot"]


def test_columns_one_space_apart(read):
    rows = "".join(f"  10{n} 04/18/2026 21:0{n} 415E {TEXTS[n][1]}\n" for n in range(3))
    (call, *_) = read(f"   ID Received         Type Comments\n{rows}")
    assert (call.id, call.code, call.narrative) == ("100", "415E", TEXTS[0][1])
