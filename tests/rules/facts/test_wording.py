from datetime import datetime
from pathlib import Path

import pytest

from callcode.rules.reading import read

RECEIVED = datetime(2026, 3, 10, 14, 20)
ACCEPTED = {
    "+": {"yes"},
    "0": {"no"},
    "-": {"no", "unknown"},
    "?": {"possible", "unknown"},
    "~": {"yes", "possible", "unknown"},
}
LINES = Path(__file__).with_name("wording.txt").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("line", [line for line in LINES if line and not line.startswith("#")])
def test_wording(line):
    expectations, narrative = line.split(" | ")
    facts = read(narrative.replace("\\n", "\n"), RECEIVED).facts
    for expected in expectations.split():
        if expected == "m-":
            assert "minutes" not in facts
        elif expected[0] == "m":
            least, _, most = expected[1:].partition("-")
            assert float(least) <= facts["minutes"].low <= float(most or least)
        else:
            finding = facts.get({"w": "weapon", "i": "injury"}[expected[0]])
            assert (finding.value if finding else "unknown") in ACCEPTED[expected[1]]
