import pytest

from .comparing import changed_http_fields, changed_types, changed_values


@pytest.mark.parametrize(
    ("released", "current", "values_break", "types_break"),
    [
        ({"a": 1}, {"a": 1.0, "new": 2}, False, False),
        ({"a": 1}, {"a": 2}, True, False),
        ({"a": 1}, {"a": True}, True, True),
        ({"a": "1"}, {"a": None}, True, True),
        ({"a": None}, {"a": "1"}, True, False),
        ({"a": None}, {}, True, True),
        ([{"a": 1}], [{"a": 1}, {"b": 1}], True, True),
        ([{"a": 1}, {"a": None, "b": 1}], [{"a": None}], True, False),
        ({"calls": [1]}, {"calls": []}, True, True),
        ({"questions": ["Who?"]}, {"questions": []}, True, False),
        ({"detail": "Old words."}, {"detail": "New words."}, False, False),
        ({"facts": {"weapon": 1, "loss": 1}}, {"facts": {"weapon": 1}}, True, False),
        ({"facts": {"weapon": 1, "loss": 1}}, {"facts": {"loss": 1}}, True, True),
    ],
)
def test_answers(released, current, values_break, types_break):
    assert any(changed_values(released, current)) == values_break
    assert any(changed_types(released, current)) == types_break


def field(*types, required=False, **more):
    return {"types": types, "required": required, **more}


@pytest.mark.parametrize(
    ("old", "new", "request_breaks", "response_breaks"),
    [
        (field("string"), field("string"), False, False),
        (field("string"), None, True, True),
        (field("string"), field("integer"), True, True),
        (field("string"), field("string", "null"), False, True),
        (field("string", "null"), field("string"), True, False),
        (field("string"), field("string", required=True), True, False),
        (field("string", required=True), field("string"), False, True),
        (field("string", values=["a", "b"]), field("string", values=["a"]), True, True),
        (None, field("string"), False, False),
        (None, field("string", required=True), True, False),
    ],
)
def test_http_fields(old, new, request_breaks, response_breaks):
    for body, breaks in (("POST /a request.body", request_breaks), ("POST /a response:200", response_breaks)):
        released, current = (
            {body: field("object")} | ({f"{body}.a": one} if one else {}) for one in (old, new)
        )
        assert any(changed_http_fields(released, current)) == breaks
