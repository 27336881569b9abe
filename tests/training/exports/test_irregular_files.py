"""Files whose rows or cells differ from their neighbours, each beside the case it could be taken for."""

import io
import json
import zipfile
from datetime import datetime

import pytest

from callcode.rules.errors import InputError
from callcode.training.exports.layout.joining import MAY_BE_TWO
from callcode.training.exports.narratives import unescape
from callcode.training.exports.times import parse_time

CALLS = [
    ("24-7001", "2024-05-20 08:10", "THEFT", "Ladder taken from a work van"),
    ("24-7002", "2024-05-20 09:25", "DOG", "Loose dog chasing the mail carrier"),
    ("24-7003", "2024-05-20 11:40", "FIGHT", "Two men fighting at the bus stop"),
    ("24-7004", "2024-05-20 15:55", "NOISE", "Drums being played in the park"),
]
HEADER = "Event No,Received,Nature,Remarks"
EXPECTED = [(number, code, text) for number, _, code, text in CALLS]


def lines(rows):
    return "".join(f"{row if isinstance(row, str) else ','.join(row)}\n" for row in rows)


def found(export):
    return [(call.id, call.code, call.narrative) for call in export]


@pytest.mark.parametrize(
    ("column", "above", "own", "is_call"),
    [
        ("Address", "12 PINE ST", "480 LAKE RD", True),
        ("Priority", "3", "1", True),
        ("Address", "12 PINE ST", "12 PINE ST", False),
        ("Address", "12 PINE ST", "APT 4", False),
        ("Address", "12 PINE ST", "", False),
        ("Operator", "114", "207", False),
    ],
)
def test_a_row_with_no_keys_is_a_call_if_it_has_its_own_details(read, column, above, own, is_call):
    rows = [(*call, above) for call in CALLS]
    rows.insert(3, ("", "", "", "one has a bat", own))
    texts = [call.narrative for call in read(lines([f"{HEADER},{column}", *rows]))]
    third = [CALLS[2][3], "one has a bat"]
    assert texts[2:-1] == (third if is_call else ["\n".join(third)])


def test_a_rare_row_of_text_alone_marks_the_call_it_joins(read):
    rows = [(f"24-{8000 + n}", *CALLS[n % 4][1:]) for n in range(30)]
    rows.insert(10, ",,,Car alarm sounding")
    calls = list(read(lines([HEADER, *rows])))
    assert [(call.id, call.problem) for call in calls if call.problem] == [("24-8009", MAY_BE_TWO)]


@pytest.mark.parametrize(
    ("last", "is_footer"),
    [
        ("Lakeview Police Department", True),
        ("These data are preliminary", True),
        ("Compiled by J. Ortiz for the council", True),
        ("Not for distribution outside the agency", True),
        ("caller is waiting at police department", False),
        ("figures seen with a rifle", False),
        ("referred to records unit", False),
    ],
)
def test_the_last_line_under_an_unquoted_narrative(read, last, is_footer):
    calls = list(read(lines([HEADER, CALLS[0], "it was blue", *CALLS[1:], last])))
    assert calls[-1].narrative == CALLS[3][3] + ("" if is_footer else f"\n{last}")


def test_footer_wording_between_calls_is_narrative(read):
    calls = list(read(lines([HEADER, CALLS[0], "not for release to the press", *CALLS[1:]])))
    assert calls[0].narrative.endswith("not for release to the press")


def test_a_title_on_each_page_is_skipped(read):
    rows = ["Lakeview log sheet 1", HEADER, CALLS[0], "it was blue", CALLS[1]]
    calls = list(read(lines([*rows, "Lakeview log sheet 2", HEADER, *CALLS[2:]])))
    assert calls[1].narrative == CALLS[1][3]


def test_ditto_marks_stand_for_the_cell_above(read):
    calls = list(read(lines([HEADER, CALLS[0], "〃,〃,〃,it was blue", ("24-7002", "〃", *CALLS[1][2:])])))
    assert calls[0].narrative == f"{CALLS[0][3]}\nit was blue"
    assert calls[1].received_at == datetime(2024, 5, 20, 8, 10)


@pytest.mark.parametrize("odd_rows", [{0}, {2}, {1, 3}, {0, 1, 2}])
@pytest.mark.parametrize("style", ["pairs", "block", "reworded", "group"])
def test_crystal_labels_that_differ_between_rows(read, style, odd_rows):
    rows = []
    for index, call in enumerate(CALLS):
        pairs = list(zip(HEADER.split(","), call, strict=True))
        if index in odd_rows and style == "reworded":
            pairs[3] = ("Comments", call[3])
        elif index in odd_rows and style != "group":
            pairs.insert(2, ("Unit", f"B{index}"))
        if style == "pairs":
            rows.append(["Call Detail", *(cell for name, value in pairs for cell in (f"{name}:", value))])
        else:
            group = ["North side"] * (style == "group" and index in odd_rows)
            rows.append([*group, *(name for name, _ in pairs), *(value for _, value in pairs)])
    assert found(read(lines(rows))) == EXPECTED


def test_a_block_of_labelled_lines_for_each_call(read):
    blocks = [
        f"Event No: {number}    Received: {when}\nNature: {code}\nRemarks: {text}\nRP: will wait\n-------"
        for number, when, code, text in CALLS[:2]
    ]
    expected = [(number, code, f"{text}\nRP: will wait") for number, code, text in EXPECTED[:2]]
    assert found(read(lines(["Daily log", *blocks, "Page 1 of 1"]))) == expected


def test_calls_and_comments_in_two_files_are_joined_by_id(read):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("calls.csv", lines(["Event No,Received,Nature", *(call[:3] for call in CALLS)]))
        archive.writestr("notes.csv", lines(["Event No,Remarks", *(call[::3] for call in CALLS[::-1])]))
    assert found(read(content.getvalue())) == EXPECTED


@pytest.mark.parametrize(
    "header", ["Textbox2,EventNumber1,Received,Nature3,Textbox9", "_id,Evt No,Date Rcvd,TYCOD,RMKS"]
)
def test_headers_that_tools_number_or_shorten(read, header):
    assert found(read(lines([header, *((f"r{n}", *call) for n, call in enumerate(CALLS))]))) == EXPECTED


@pytest.mark.parametrize("names", ["Initial Comments,Additional Comments", "Remarks,Supplemental Notes"])
def test_additional_text_follows_the_narrative(read, names):
    rows = [(*call, f"caller rang back about it {n} times") for n, call in enumerate(CALLS)]
    first, *_ = read(lines([f"Event No,Received,Nature,{names}", *rows]))
    assert first.narrative == "\n".join(rows[0][3:])


def test_the_wrap_marks_of_psql_are_dropped(read):
    content = " id      | notes\n---------+------\n 24-7001 | man at the door+\n         | has a bat\n"
    assert [call.narrative for call in read(content)] == ["man at the door\nhas a bat"]


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (r"{\rtf1\ansi{\fonttbl{\f0 Tahoma;}}\f0 man with a\par \b knife\b0}", "man with a\nknife"),
        ('<p class="x">man with a</p><p><b>knife</b> &amp; bat</p>', "man with a\nknife & bat"),
        ("man with&nbsp;a knife&nbsp;", "man with a knife"),
        ("man with a_x000D_\nknife", "man with a\nknife"),
        ("<b male with knife> B&E <5 min", "<b male with knife> B&E <5 min"),
    ],
)
def test_markup_in_a_narrative(cell, text):
    assert unescape(cell) == text


def test_headers_that_begin_with_their_table(read):
    assert found(read(lines([[f"cad.Main.{name}" for name in HEADER.split(",")], *CALLS]))) == EXPECTED


def test_the_named_fields_of_kml(read):
    marks = [
        "".join(
            f'<SimpleData name="{n}">{v}</SimpleData>' for n, v in zip(HEADER.split(","), call, strict=True)
        )
        for call in CALLS
    ]
    body = "".join(f"<Placemark><ExtendedData>{mark}</ExtendedData></Placemark>" for mark in marks)
    assert found(read(f"<kml>{body}</kml>")) == EXPECTED


def test_intergraph_times():
    assert parse_time("20240520081000CD").isoformat() == "2024-05-20T08:10:00-05:00"


def test_a_saved_error_reply_is_no_call(read):
    with pytest.raises(InputError, match="error reply"):
        read(json.dumps({"error": True, "code": "denied", "message": "You must be logged in to see this"}))
