import pytest

from callcode.model.agency import Agency
from callcode.model.suggestion import Suggestion
from callcode.rules.profiles.loading import load_profile
from callcode.serve.eido.incident_fields import common_priority, incident_fields


@pytest.mark.parametrize(
    ("agency", "numbers"), [("sacramento", [10, 9, 7, 6, 5, 4, 2, 1, 0]), ("reno", [10, 8, 6, 4, 2, 0])]
)
def test_priorities_run_from_ten_down(agency, numbers):
    book = load_profile(agency)
    assert [common_priority(book, "", priority) for priority in book.priorities] == numbers


def test_levels_that_are_part_of_a_code_count_too():
    book = load_profile("itr")
    found = {(book.is_urgent(code), common_priority(book, code, None)) for code in book.codes}
    assert found == {(True, 10), (True, 8), (False, 3), (False, 0)}


@pytest.mark.parametrize("priorities", [{}, {"B": "1", "C": "2"}])
def test_a_code_with_no_priority_or_common_type_sets_neither(priorities):
    book = Agency.from_codes("town", ["A", "B", "C"], priorities).book
    suggestion = Suggestion(code="A", title="A", priority=None, apco=None)
    assert [*incident_fields(suggestion, book)] == ["incidentTypeInternalCode", "incidentTypeInternalText"]
