from callcode.training.history.reference_calls import reference_calls


def test_cached_vectors_give_the_same_calls_and_a_damaged_cache_is_built_again(engine, tmp_path, monkeypatch):
    monkeypatch.setenv("CALLCODE_HOME", str(tmp_path))
    encoder, again = engine.starter.encoder, reference_calls.__wrapped__
    monkeypatch.setattr(encoder, "known", {})
    first = again(engine.starter, engine.agency.profile, 5000, 20)
    (file,) = tmp_path.glob("cache/*.vectors")
    content = file.read_bytes()
    file.write_bytes(content[:100])
    encoder.known.clear()
    assert again(engine.starter, engine.agency.profile, 5000, 20) == first
    assert file.read_bytes() == content
    encoder.known.clear()
    monkeypatch.setattr(encoder, "_window_vector", None)
    assert again(engine.starter, engine.agency.profile, 5000, 20) == first
