import pytest

from callcode.rules.errors import InputError

A, B = "a man is asleep in the lobby of the bank", "two dogs are running loose by the school gate"


def test_how_a_call_came_in_is_not_its_code(read):
    export = read(f"call_type,nature,notes\nPhone,WELFARE,{A}\nRadio,ANIMAL,{B}\n")
    assert export.columns["code"] == "nature"
    with pytest.raises(InputError, match="how calls came in"):
        read(f"call_type,notes\nPhone,{A}\n911,{B}\n", need=("narrative", "code"))


@pytest.mark.parametrize(("cells", "role"), [(("26-00417", "26-00418"), "id"), (("1033", "4152"), "code")])
def test_incident_is_the_id_or_the_code_by_its_content(read, cells, role):
    assert read(f"Incident,notes\n{cells[0]},{A}\n{cells[1]},{B}\n").columns[role] == "Incident"


@pytest.mark.parametrize("header", ["Phone Number", "Badge No", "Zip", "Unit ID"])
def test_other_numbers_do_not_merge_calls(read, header):
    assert len(list(read(f"{header},notes\n55501,{A}\n55501,{B}\n55502,lost keys\n"))) == 3


def test_narratives_are_joined_when_named_and_mentioned_when_not(read):
    text = f"id,Remarks,Follow Up\n1,{A},{B}\n"
    assert "'Follow Up' was not read" in read(text).notes[0]
    (call,) = read(text, columns={"narrative": ["Follow Up", "2"]})
    assert call.narrative == f"{B}\n{A}"


def test_the_header_row_can_be_named(read):
    text = "loud tv,noise\nlost dog,animal\n"
    assert [call.code for call in read(text, header_row=0, columns={"narrative": "1", "code": "2"})] == [
        "noise",
        "animal",
    ]
    assert [call.narrative for call in read(f"id,notes\nRef,Said\n7,{A}\n", header_row=2)] == [A]


def test_with_no_header_a_code_is_not_guessed_among_several_columns(read):
    text = f"26-0001,NOISE,EAST,{A}\n26-0002,ANIMAL,WEST,{B}\n"
    assert read(text).columns == {"id": "1", "narrative": "4"}
    assert read(text, codes=["NOISE", "ANIMAL"]).columns["code"] == "2"


def test_a_lone_column_is_not_split_at_its_commas(read):
    lines = [f"{A}, snoring", f"{B}, barking, no owner", "lost keys near the station, on a red ring"]
    for header in ([], ["Blurb"]):
        assert [call.narrative for call in read("\n".join([*header, *lines]))] == lines


@pytest.mark.parametrize(
    ("date", "clock"),
    [
        ("4/18/2026 0:00:00", "12/30/1899 6:07:00 PM"),
        ("2026-04-18", "1900-01-01 18:07:00.000"),
        ("18APR2026", "1807 hrs"),
        ("20260418", "1807"),
        ("46130", "0.754861111"),
        ("4/18/2026", "4/18/2026 18:07"),
    ],
)
def test_date_and_time_columns(read, date, clock):
    (call,) = read(f"id,Time of Call,Date of Call,notes\n1,{clock},{date},{A}\n")
    assert str(call.received_at) == "2026-04-18 18:07:00"


@pytest.mark.parametrize(
    "text",
    [
        "Received,notes\nday 108,{}",
        "Date,Time,notes\n4/18/2026,evening,{}",
        "Date,Time,notes\n4/18/2026,2575,{}",
    ],
)
def test_a_time_that_cannot_be_read_is_reported(read, text):
    assert [(call.received_at, call.problem) for call in read(text.format(A))] == [(None, "unreadable time")]


def test_times_without_dates_are_mentioned(read):
    assert "no dates" in read(f"Time,notes\n18:07,{A}\n").notes[0]


@pytest.mark.parametrize(
    ("cell", "codes", "expected"),
    [
        *((cell, [], "10-14") for cell in ("14-Oct", "Oct-14", "10/14/2026", "2026-10-14 00:00:00", "46309")),
        *(
            ("Oct-50", [], "10-50"),
            ("10/1/1950", [], "10-50"),
            ("1933-10-01", [], "10-33"),
            ("10-Apr", [], "10-4"),
        ),
        *(("4-Oct", ["10-04"], "10-04"), ("3-Feb", ["3-2"], "3-2"), ("3-Feb", [], None)),
        *((cell, [], cell) for cell in ("10-14", "40508", "273.5", "MAYDAY", "11-550")),
    ],
)
def test_codes_that_became_dates(read, cell, codes, expected):
    export = read(f"code,notes\n{cell},{A}\n10-91A,{B}\n", codes=codes)
    assert [call.code for call in export] == [expected, "10-91A"]
    assert bool(export.problems) == (cell != expected)


def test_spellings_of_one_code_are_one_code(read):
    rows = "".join(f"{code},{A}\n" for code in ("Café", "CAFE\u0301", "Ｃａｆé", "café."))
    assert [call.code for call in read(f"```csv\ncode,notes\n{rows}```\n")] == ["Café"] * 4
