import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.training.exports.reader import open_export


def test_each_row_has_its_calls_text_so_far(read):
    export = read("id,notes\n71,shouting\n72,lost dog\n,brown\n71,now a bat\n", merge=False)
    assert [(call.row, call.narrative) for call in export] == [
        *((2, "shouting"), (3, "lost dog\nbrown"), (5, "shouting\nnow a bat"))
    ]


@pytest.mark.parametrize("placeholder", ["N/A", "0", "00-00000", "-", "9999999", "NO RPT", "none"])
def test_a_placeholder_id_joins_no_calls(read, placeholder):
    text = f"case number,notes\n{placeholder},loud tv\n{placeholder},lost dog\n26-5,car alarm\n"
    assert [(call.id, call.narrative) for call in read(text)] == [
        (None, "loud tv"),
        (None, "lost dog"),
        ("26-5", "car alarm"),
    ]
    assert [call.id for call in read(text, merge=False)] == [placeholder, placeholder, "26-5"]


def test_a_lone_zero_is_an_id(read):
    assert [call.id for call in read("id,notes\n0,loud tv\n1,lost dog\n")] == ["0", "1"]


def test_one_id_on_every_row_does_not_outgrow_a_narrative(read):
    export = read("id,notes\n" + "".join(f"7,{'word ' * 200}{n}\n" for n in range(50)), merge=False)
    assert max(len(call.narrative) for call in export) < 20_000
    assert "over 20,000 characters" in export.problems.lines()[0]


@given(st.lists(st.integers(1, 5), min_size=1, max_size=12))
def test_a_calls_last_row_has_the_text_of_the_whole_call(tmp_path_factory, ids):
    path = tmp_path_factory.getbasetemp() / "comments.csv"
    path.write_text("id,notes\n" + "".join(f"{one},update {n}\n" for n, one in enumerate(ids)))
    expected = {
        str(one): "\n".join(f"update {n}" for n, other in enumerate(ids) if other == one) for one in ids
    }
    assert [(call.id, call.narrative) for call in open_export(path)] == list(expected.items())
    assert {call.id: call.narrative for call in open_export(path, merge=False)} == expected
