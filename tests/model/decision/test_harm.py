import numpy as np
import pytest

from callcode.model.agency import Agency
from callcode.model.decision.harm import HarmTable
from callcode.model.decision.path_table import PathTable

PRIORITIES = {"ROBBERY": "1", "FIGHT": "2", "ASSAULT": "2", "PROWLER": "3", "NOISE": "4", "PARKING": "5"}


def choose(chances, priorities=PRIORITIES):
    book = Agency.from_codes("town", list(PRIORITIES), priorities).book
    table = PathTable(book, ())
    runs = np.array([chances.get(outcome.code, 0) for outcome in table.run_outcome], np.float32)
    return table.run_outcome[HarmTable(book, table).best_run(runs, table.by_code(runs))].code


@pytest.mark.parametrize(
    ("chances", "code"),
    [
        ({"ROBBERY": 0.42, "PARKING": 0.58}, "ROBBERY"),
        ({"ROBBERY": 0.15, "PARKING": 0.85}, "PARKING"),
        ({"FIGHT": 0.25, "ASSAULT": 0.2, "NOISE": 0.55}, "FIGHT"),
        ({"NOISE": 0.42, "PARKING": 0.58}, "PARKING"),
        ({"ROBBERY": 0.45, "FIGHT": 0.55}, "FIGHT"),
        ({"ROBBERY": 0.3, "PROWLER": 0.01, "PARKING": 0.69}, "PARKING"),
        ({None: 0.9, "NOISE": 0.1}, "NOISE"),
    ],
)
def test_a_code_is_favoured_by_how_much_a_miss_would_cost(chances, code):
    assert choose(chances) == code


def test_with_no_priorities_the_likeliest_code_leads():
    assert choose({"ROBBERY": 0.49, "PARKING": 0.51}, {}) == "PARKING"
