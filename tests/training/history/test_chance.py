from datetime import datetime

import pytest

from callcode.training.history.chance import chance_warnings
from callcode.training.store.examples import TrainingCall
from callcode.training.store.imports import Import


def imported(number, kind="history", **columns):
    return Import(number, kind, f"{number}.csv", "it", columns, datetime(2026, 1, 1), None, 0, 0)


def calls(code, right, wrong, number=1, reason=None):
    call = TrainingCall("", "", None, code, None, 1, None, reason, None, None, import_id=number)
    return [(call, True)] * right + [(call, False)] * wrong


@pytest.mark.parametrize(
    ("held_out", "warned"),
    [
        (calls("A", 90, 0) + calls("B", 0, 10), True),
        (calls("A", 10, 20) + calls("B", 14, 16) + calls("C", 12, 18), True),
        (calls("A", 90, 0) + calls("B", 6, 4), False),
        (calls("A", 20, 10) + calls("B", 20, 10) + calls("C", 20, 10), False),
        (calls("A", 3, 1) + calls("B", 2, 1), False),
        (calls("A", 2, 2) + calls("B", 1, 2), True),
        (calls("A", 30, 0), False),
    ],
    ids=["always commonest", "ahead by luck", "skewed", "sound", "few", "few and behind", "one code"],
)
def test_only_a_real_lead_over_the_commonest_code_passes(held_out, warned):
    assert len(chance_warnings("town", held_out, [imported(1, code="Type")])) == warned


def test_a_sound_history_does_not_hide_a_wrong_import():
    sound = calls("A", 400, 50) + calls("B", 400, 50)
    wrong = calls("N", 8, 12, 2, "miscoded") + calls("S", 9, 11, 2, "miscoded")
    imports = [imported(1, code="Type"), imported(2, "closed", code="Type", final_code="Beat")]
    (warning,) = chance_warnings("town", sound + wrong, imports)
    assert "import 2 ('2.csv'), with the code from the column 'Beat'" in warning
    assert "callcode correct FILE --agency town --replace 2 --column final_code=HEADER" in warning
