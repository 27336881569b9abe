import csv
import io
import re
from datetime import datetime

import pytest

from callcode.training.exports.reader import open_export
from callcode.training.exports.records import Call
from callcode.training.review import report
from callcode.training.review.queue import review_calls

ARMED = '=1+1 <script>x</script> "men" arguing é,\none has a knife'


@pytest.fixture(scope="module")
def review():
    calls = [
        Call(2, "@1", datetime(2026, 3, 2, 21), ARMED, "415", "5", call_taker="<b>Desk</b>"),
        Call(3, None, None, "loud party next door", "415E", final_code="ADV"),
        Call(4, "3", None, "loud party next door", "+<i>"),
    ]
    return review_calls(calls, "sacramento", None, sample_percent=100)


def test_no_cell_is_a_formula_and_no_verdict_is_filled_in(review):
    rows = list(csv.DictReader(io.StringIO(report.render_csv(review).decode("utf-8-sig"), newline="")))
    assert [row["rank"] for row in rows] == ["1", "2", "3"]
    assert not [cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@"))]
    assert {row["final_code"] for row in rows} == {""}


def test_the_csv_reads_back_as_the_same_calls(review, tmp_path):
    (tmp_path / "queue.csv").write_bytes(report.render_csv(review))
    for call, entry in zip(open_export(tmp_path / "queue.csv"), review.queue, strict=True):
        for role in ("id", "received_at", "narrative", "code", "priority", "call_taker"):
            assert getattr(call, role) == getattr(entry.call, role)


def test_the_page_keeps_text_as_text_and_loads_nothing(review):
    page = report.render_html(review, "<u>.csv", ["<s>"]).decode()
    assert not re.search(r"<(script|i|u|s)>|<b>Desk|src=|href=|url\(", page)
    for part in ("<mark>knife</mark>", "&lt;b&gt;Desk", "Commonest confusions", "By call taker"):
        assert part in page


def test_tables(review):
    assert ["415", "415W", 1] in report.confusions(review.entries).rows
    assert ["<b>Desk</b>", 1, 1, 1, 0, 0] in report.call_takers(review.entries).rows
    assert report.call_takers(review.entries[1:]).rows == []
