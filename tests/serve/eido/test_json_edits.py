import json

from hypothesis import given
from hypothesis import strategies as st

from callcode.serve.eido.json_edits import edited

keys = st.sampled_from(["a", "b", '"}', ",:"])
values = st.recursive(
    st.none() | st.integers(2, 9) | keys,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(keys, inner, max_size=3),
    max_leaves=8,
)


@given(values, values, st.sampled_from([None, 2]))
def test_the_result_says_the_new_value(old, new, indent):
    text = f" {json.dumps(old, indent=indent)}\n"
    assert json.loads(edited(text, new)) == new
    assert edited(text, old) == text


def test_what_is_not_changed_keeps_its_spelling():
    text = '{"k": 1, "n": [ 1.50, 1E400, -0 ],\r\n "k": 2, "\\u00e9":{ } }'
    new = json.loads(text)
    new["n"].append(7)
    new["é"]["x"], new["k"] = None, 3
    assert edited(text, new) == '{"k": 1, "n": [ 1.50, 1E400, -0, 7 ],\r\n "k": 3, "\\u00e9":{"x": null } }'
