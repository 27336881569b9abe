import pytest

from callcode.training.wording import without_command_line


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("Name the columns with --column code=HEADER --column title=HEADER.", "Name the columns."),
        ("Name one with --column priority=HEADER, or none with --column priority=.", "Name one, or none."),
        ("Ask to replace it (--replace), which keeps a copy.", "Ask to replace it, which keeps a copy."),
        ("It has no import 3. `callcode imports` lists them.", "It has no import 3."),
        ("See a.csv. To mend: `callcode train a.csv`, then `callcode x`. Or wait.", "See a.csv. Or wait."),
        ("Cannot use a--b.csv. Send `Authorization`.", "Cannot use a--b.csv. Send `Authorization`."),
    ],
)
def test_advice_for_the_command_line_is_left_out(message, shown):
    assert without_command_line(message) == shown
