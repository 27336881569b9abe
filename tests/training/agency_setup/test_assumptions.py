from pathlib import Path

import pytest

from callcode.rules.errors import InputError
from callcode.rules.profiles.check import check_profile
from callcode.training.agency_setup.assumptions import assumptions, with_scale
from callcode.training.agency_setup.code_list_file import read_code_list
from callcode.training.agency_setup.create import create_agency
from callcode.training.agency_setup.matches import OwnProfile, change_match

CODES = Path(__file__).parents[3] / "data_samples" / "code-list.csv"


def test_a_reversed_scale_keeps_grave_calls_urgent_and_can_be_undone(state):
    created = create_agency("town", read_code_list(CODES, {}).entries, timezone="UTC")
    change_match("town", "kidnapping", "902")
    before = OwnProfile("town")
    assert assumptions(before.text) == created.assumptions
    for order, urgent in (("123", 1), ("1234", 0), ("1234", 4)):
        with pytest.raises(InputError):
            with_scale(before, order, urgent)

    created.path.write_text(with_scale(before, "4321", 1))
    own = OwnProfile("town")
    assert own.scale.urgent == ("4",)
    assert "Priorities run 4, 3, 2, 1" in assumptions(own.text)[0]
    for nature in ("shooting", "kidnapping"):
        assert own.profile.resolve(nature, {"timing": "in_progress"}).priority == "4"
    assert not [problem for problem in check_profile(created.path) if problem.severity == "error"]
    assert "Set by a supervisor." in own.text

    created.path.write_text(with_scale(own, "1234", len(before.scale.urgent)))
    assert OwnProfile("town").rows == before.rows
