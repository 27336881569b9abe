def test_entries_are_listed_newest_first_and_bounded(store):
    store.audit.record("desk", "correct", agency="a", target="007")
    store.audit.record("unknown", "read", target="x" * 9999, outcome="refused")
    refused, corrected = store.audit.recent()
    assert (refused.outcome, len(refused.target), corrected.target) == ("refused", 220, "007")
    assert store.audit.recent(agency="a") == [corrected]
    assert store.audit.recent(since=refused.time) == [refused]
