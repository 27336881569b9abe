import json

import pytest

from callcode.rules.profiles.loading import load_profile, profile_names
from callcode.rules.profiles.lookup import list_codes


@pytest.mark.parametrize("agency", profile_names())
def test_a_listing_is_plain_data(agency):
    listing = list_codes(load_profile(agency))
    assert json.loads(json.dumps(listing)) == listing
    assert listing["codes"] or listing["parts"]


def test_itr_is_listed_by_its_parts_and_decoded_by_them():
    itr = load_profile("itr")
    assert [len(part) for part in list_codes(itr)["parts"].values()] == [77, 4, 4]
    (code,) = list_codes(itr, "3122")["codes"]
    assert [part["means"] for part in code["details"]["parts"]] == [
        "Burglary, residence",
        "in progress",
        "expedite silently",
    ]


@pytest.mark.parametrize(
    ("agency", "query", "codes", "lists"),
    [
        ("sacramento", "415", ["415"], {}),
        ("sacramento", "stolen vehicle report", ["503RPT"], {}),
        ("sacramento", "no such thing", [], {}),
        ("itr", "Code 100", [], {"code-x": {"100": "Officer down"}}),
        ("reno", "goa", [], {"dispositions": {"GOA": "Gone on arrival"}}),
        ("reno", "tow", ["TOW"], {"dispositions": {"TOW": "Vehicle towed"}}),
        ("reno", "sun valley", [], {"beats": {"3": "Sun Valley"}}),
    ],
)
def test_search(agency, query, codes, lists):
    found = list_codes(load_profile(agency), query)
    assert ([entry["code"] for entry in found["codes"]], found["lists"]) == (codes, lists)


def test_a_retired_code_is_marked():
    assert [entry["retired"] for entry in list_codes(load_profile("sacramento"), "903")["codes"]] == [True]
