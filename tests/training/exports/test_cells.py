import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.training.exports.cells import plain_cell, safe_cell


@pytest.mark.parametrize(
    ("value", "cell"),
    [
        ("=1+1", "'=1+1"),
        (" @SUM(1)", "' @SUM(1)"),
        ("--THEFT", "'--THEFT"),
        ("a=b", "a=b"),
        (-1, "-1"),
        (None, ""),
    ],
)
def test_safe_cell(value, cell):
    assert safe_cell(value) == cell


@given(st.text("'=+-@ \t\"a"))
def test_guarding_is_undone_exactly(text):
    assert plain_cell(safe_cell(text)) == text


def test_a_text_formula_gives_its_text():
    assert plain_cell('="007"') == "007"
