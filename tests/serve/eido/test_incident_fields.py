import pytest

from callcode.model.agency import Agency
from callcode.model.suggestion import Suggestion
from callcode.rules.profiles.loading import load_profile
from callcode.serve.eido.incident_fields import common_priority, incident_fields, reason_not_to_apply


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
    assert [*incident_fields(suggestion, book, {})] == [
        "incidentTypeInternalCode",
        "incidentTypeInternalText",
    ]


def entered(code=None, priority=None, common=None, **more):
    names = ("incidentTypeInternalCode", "incidentPriorityInternalText", "incidentCommonPriorityNumber")
    return {name: value for name, value in zip(names, (code, priority, common), strict=True) if value} | more


OURS = {"updatedByAgentReference": {"$ref": "urn:emergency:uid:eidodatacomponent:callcodeagent:town"}}


@pytest.mark.parametrize(
    ("incident", "needs_review", "reason"),
    [
        (entered("211P", "2"), False, "higher priority"),
        (entered("211P", "2", **OURS), False, "higher priority"),
        (entered("211p"), False, "higher priority"),
        (entered("415E", 1), False, "higher priority"),
        (entered(common=9), False, "higher priority"),
        (entered("ROBBERY", "HIGH", "9"), False, "higher priority"),
        (entered("415E", "HIGH"), False, "not on the agency's scale"),
        (entered("927T", "4"), True, "needs review"),
        (entered("927T", "4", **OURS), True, None),
        (entered("927T", "4"), False, None),
        (entered("415E", "5"), True, None),
        (entered("NOISE", "LOW", 2), False, None),
        (entered(), True, None),
    ],
)
def test_applying_never_lowers_a_priority(incident, needs_review, reason):
    suggestion = Suggestion(code="415", priority="4", needs_review=needs_review)
    found = reason_not_to_apply(suggestion, load_profile("sacramento"), incident)
    assert reason in found if reason else found is None


def test_a_higher_common_priority_is_left_as_sent():
    suggestion, book = Suggestion(code="415", title="", priority="4", apco=None), load_profile("sacramento")
    numbers = [
        incident_fields(suggestion, book, entered("415", "4", sent)).get("incidentCommonPriorityNumber")
        for sent in (5, 7)
    ]
    assert numbers == [6, None]
