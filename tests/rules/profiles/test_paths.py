import math
from collections import defaultdict
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.rules.profiles.loading import apco, load_profile, profile_names
from callcode.rules.profiles.paths import GapError, Outcome, Range, Row, build_tree, describe, leaves, matters
from callcode.rules.vocabulary import UNCODABLE, facts, natures

PROFILES = [*map(load_profile, profile_names()), apco()]
each_profile = pytest.mark.parametrize("profile", PROFILES, ids=lambda profile: profile.name)
EDGES = [0, 4.9, 5, 5.1, 14.9, 15, 59, 60, 950, 951, 1e6]
calls = st.fixed_dictionaries(
    {name: st.sampled_from(EDGES if fact.numeric else fact.values) for name, fact in facts().items()}
)


@cache
def paths_by_nature(profile):
    grouped = defaultdict(list)
    for path in profile.paths:
        grouped[path.nature].append(path)
    return grouped


def share(condition):
    if isinstance(condition.allowed, Range):
        return math.exp(-condition.allowed.low / 100) - math.exp(-condition.allowed.high / 100)
    return len(condition.allowed) / len(facts()[condition.fact].values)


@each_profile
def test_path_probabilities_sum_to_one_for_every_nature(profile):
    for nature in natures():
        total = sum(math.prod(map(share, path.conditions)) for path in paths_by_nature(profile)[nature])
        assert total == pytest.approx(1), nature


@each_profile
def test_a_path_tests_a_fact_once_and_only_where_it_has_a_meaning(profile):
    for path in profile.paths:
        assert len(path.clause) == len(path.conditions)
        for fact in path.clause:
            assert matters(fact, path.nature)
            assert all(path.clause[parent] == {value} for parent, value in facts()[fact].given.items())


@each_profile
def test_no_path_leaves_the_table(profile):
    for path in profile.paths:
        outcome = path.outcome
        if path.nature == UNCODABLE:
            assert (outcome.code, outcome.review) == (None, True)
            continue
        assert {outcome.code, *outcome.also} <= profile.codes.keys()
        assert outcome.code not in outcome.also
        assert not profile.codes[outcome.code].details.get("administrative")
        assert outcome.priority in (profile.priorities or [None])
        assert outcome.priority == profile.codes[outcome.code].priority or outcome.reasons


@each_profile
@given(values=calls)
def test_exactly_one_path_matches_and_resolve_takes_it(profile, values):
    for nature, paths in paths_by_nature(profile).items():
        taken = [path for path in paths if all(values[test.fact] in test.allowed for test in path.conditions)]
        assert [path.outcome for path in taken] == [profile.resolve(nature, values)]


@each_profile
@given(values=calls, danger=st.sampled_from([("weapon", "no"), ("injury", "no"), ("injury", "unknown")]))
def test_a_weapon_or_an_injury_never_lowers_urgency(profile, values, danger):
    fact, absent = danger
    for nature in natures():
        grave, calm = (profile.resolve(nature, {**values, fact: value}) for value in ("yes", absent))
        assert profile.urgency(grave.code, grave.priority) <= profile.urgency(calm.code, calm.priority), (
            nature
        )


def test_a_fact_that_changes_nothing_is_not_tested():
    same = Outcome("A", None)
    tree = build_tree("theft", [Row({"weapon": frozenset({"yes"})}, same), Row({}, same)], [])
    assert [path.conditions for path in leaves("theft", tree)] == [()]


def test_rows_that_leave_a_gap_are_refused():
    with pytest.raises(GapError) as gap:
        build_tree("theft", [Row({"loss": Range(0, 50)}, Outcome("A", None))], [])
    assert gap.value.region == {"loss": Range(50, math.inf)}


@pytest.mark.parametrize(
    ("allowed", "words"),
    [
        (Range(0, 5), "under 5"),
        (Range(5, 15), "at least 5 and under 15"),
        (Range(0, math.nextafter(950, math.inf)), "at most 950"),
        (Range(math.nextafter(950, math.inf), math.inf), "over 950"),
    ],
)
def test_ranges_in_words(allowed, words):
    assert describe("loss", allowed) == f"loss is {words}"
