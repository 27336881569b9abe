import pytest

from callcode.rules.reading import read


def bound(narrative, fact):
    finding = read(narrative).facts.get(fact)
    return finding.value if finding and finding.binds else None


@pytest.mark.parametrize(
    ("narrative", "expected"),
    [
        ("my wife's brother keeps punching me", None),
        ("my husband was shot by a stranger", None),
        ("my sister's boyfriend hit me", None),
        ("he punched his girlfriend's brother", None),
        ("her husband kicked her dog", None),
        ("her boyfriend smashed her car", None),
        ("arguing with my wife's cousin", None),
        ("the neighbor is arguing with my wife", None),
        ("a man is fighting with her husband", None),
        ("husband and wife arguing with the clerk", None),
        ("my brother and I are fighting a burglar", None),
        ("husband and wife yelling at a driver", None),
        ("I am arguing with my wife", "partner"),
        ("a woman is fighting with her husband", "partner"),
        ("husband and wife fighting with each other", "partner"),
        ("husband and wife arguing at the store", "partner"),
        ("her boyfriend punched her face", "partner"),
        ("my ex husband hit me", "partner"),
        ("my son is arguing with my daughter", "family"),
    ],
)
def test_a_relationship_binds_only_between_suspect_and_victim(narrative, expected):
    assert bound(narrative, "relationship") == expected


@pytest.mark.parametrize(
    ("narrative", "expected"),
    [
        ("spat on her because she wears a hijab", "yes"),
        ("they yelled at him to go back to China", "yes"),
        ("anti-Muslim graffiti on the wall", "yes"),
        ("caller finds him suspicious because he is Black", None),
        ("he needs an interpreter because he is Russian", None),
        ("she wants to go back to Mexico", None),
        ("I noticed the van because it is white", None),
    ],
)
def test_a_motive_binds_only_as_the_reason_for_a_hostile_act(narrative, expected):
    assert bound(narrative, "bias") == expected
