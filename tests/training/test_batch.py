import pytest

from callcode.rules.errors import ModelError
from callcode.training import batch
from callcode.training.exports.reader import open_export

NARRATIVES = ["loud party", "car stolen last night", "", "man with a gun"]


@pytest.fixture
def results(engine, tmp_path, monkeypatch):
    monkeypatch.setattr(batch, "CHUNK_ROWS", 3)
    calls = tmp_path / "calls.csv"
    calls.write_text("id,narrative\n" + "".join(f"{n},{NARRATIVES[n % 4]}\n" for n in range(200)))

    def run(**options):
        out = tmp_path / "out.jsonl"
        totals = batch.run_batch(engine, open_export(calls, merge=False), out, lambda _: None, **options)
        assert totals.rows == 200
        return out.read_bytes()

    return run


def test_several_processes_give_the_same_file_as_one(results):
    assert results(jobs=2) == results(jobs=1)


def test_a_dask_cluster_gives_the_same_file(results):
    from distributed import LocalCluster

    with LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        assert results(dask=cluster.scheduler_address) == results(jobs=1)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"model_version": "starter-0123456789"}, "model version is"),
        ({"profile": "other"}, "profile is"),
        ({"encoder": "other"}, "encoder is"),
        ({"release": "other"}, "release is"),
        ({"model_version": "history-0123456789", "trained": True}, "lacks model history-0123456789"),
    ],
)
def test_a_worker_that_would_answer_differently_is_refused(engine, monkeypatch, change, cause):
    wanted = batch._identity(engine)._replace(**change)
    monkeypatch.setattr(batch.gc, "freeze", lambda: None)
    with pytest.raises(ModelError, match=cause):
        batch._write_on_worker(wanted, [(2, None, "loud party", None, None)], False)
