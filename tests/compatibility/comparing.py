"""Compares a released answer with the current one. Each function yields a line for every break.

A field that only the current answer has is never a break.
"""

# Sentences for people: they may be reworded.
_WORDING = {"detail", "miscode_rate"}
# What these lists hold depends on the model and the rules.
_MAY_BE_EMPTY = {
    "advisories",
    "alternatives",
    "confusions",
    "gravest",
    "notes",
    "question_details",
    "questions",
    "warnings",
    "when",
}
# Objects whose keys are data, with the keys that each always has.
_KEYED_BY_DATA = {"facts": {"weapon", "injury", "timing"}, "models": set(), "natures": set()}


def _type(value):
    if isinstance(value, int | float) and not isinstance(value, bool):
        return "number"
    return next(kind.__name__ for kind in (type(None), bool, str, list, dict) if isinstance(value, kind))


def changed_values(released, current, place="answer"):
    """Released values that are gone or different."""
    if _type(released) != _type(current):
        yield f"{place} was {released!r}, and is {current!r}"
    elif isinstance(released, dict):
        for name, value in released.items():
            if name not in current:
                yield f"{place}.{name} is gone"
            else:
                compare = changed_types if name in _WORDING else changed_values
                yield from compare(value, current[name], f"{place}.{name}")
    elif isinstance(released, list) and len(released) == len(current):
        for index, pair in enumerate(zip(released, current, strict=True)):
            yield from changed_values(*pair, f"{place}.{index}")
    elif isinstance(released, list):
        yield f"{place} had {len(released)} entries, and has {len(current)}"
    elif released != current:
        yield f"{place} was {released!r}, and is {current!r}"


def changed_types(released, current, place="answer"):
    """Released fields that are gone or of another type. A field seen only as null may have any type."""
    yield from _changed_types([released], current, place)


def _changed_types(examples, current, place):
    types, field = set(map(_type, examples)), place.rpartition(".")[2]
    if types <= {"NoneType"}:
        return
    alike = [example for example in examples if _type(example) == _type(current)]
    if not alike:
        yield f"{place} was {' or '.join(sorted(types))}, and is {_type(current)}"
    elif isinstance(current, dict):
        for name in dict.fromkeys(name for example in alike for name in example):
            values = [example[name] for example in alike if name in example]
            if name in current:
                yield from _changed_types(values, current[name], f"{place}.{name}")
            elif len(values) == len(alike) and name in _KEYED_BY_DATA.get(field, {name}):
                yield f"{place}.{name} is gone"
    elif isinstance(current, list):
        entries = [entry for example in alike for entry in example]
        if all(alike) and not current and field not in _MAY_BE_EMPTY:
            yield f"{place} is empty"
        for index, entry in enumerate(current):
            yield from _changed_types(entries, entry, f"{place}.{index}")


def changed_http_fields(released, current):
    """Breaks between two results of `driver.http_fields`: a request may allow more, a reply promise more."""
    for place, old in released.items():
        if not (new := current.get(place)):
            yield f"{place} is gone"
            continue
        is_request = " request" in place
        narrow, wide = (old, new) if is_request else (new, old)
        if "any" not in wide["types"] and not set(narrow["types"]) <= set(wide["types"]):
            yield f"{place} was {old['types']}, and is {new['types']}"
        if wide["required"] and not narrow["required"]:
            yield f"{place} is now {'required' if is_request else 'optional'}"
        if "values" in new and (lost := set(old.get("values", ())) - set(new["values"])):
            yield f"{place} lost the values {sorted(lost)}"
    for place, new in current.items():
        parent = place.rpartition(".")[0]
        if " request" in place and new["required"] and place not in released and parent in released:
            yield f"{place} is new and required"
