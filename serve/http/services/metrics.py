"""Prometheus metrics. Every label comes from a fixed set, never from a request's own text."""

from collections.abc import Mapping

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector, generate_latest

from callcode.model.suggestion import Suggestion
from callcode.serve.http.services.database_watch import DatabaseState
from callcode.serve.http.services.engines import Loaded

_SECONDS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30)


class Metrics:
    def __init__(self) -> None:
        self._registry = own = CollectorRegistry()
        ProcessCollector(registry=own)
        self._requests = Counter("callcode_requests", "Requests", ("route", "status"), registry=own)
        self._seconds = Histogram(
            "callcode_request_seconds", "Time to answer", ("route",), buckets=_SECONDS, registry=own
        )
        self._suggestions = Counter(
            "callcode_suggestions", "Suggestions made", ("agency", "needs_review"), registry=own
        )
        self._readable = Gauge("callcode_database_readable", "1 if the database answers", registry=own)
        self._writable = Gauge("callcode_database_writable", "1 if the database takes writes", registry=own)
        self._current = Gauge(
            "callcode_model_current", "1 if the model in use is the one wanted", ("agency",), registry=own
        )

    def answered(self, route: str, status: int, seconds: float) -> None:
        self._requests.labels(route, status).inc()
        self._seconds.labels(route).observe(seconds)

    def suggested(self, suggestion: Suggestion) -> None:
        self._suggestions.labels(suggestion.agency, "true" if suggestion.needs_review else "false").inc()

    def text(self, database: DatabaseState, engines: Mapping[str, Loaded]) -> bytes:
        self._readable.set(database != "down")
        self._writable.set(database == "ok")
        self._current.clear()
        for agency, loaded in engines.items():
            self._current.labels(agency).set(loaded.problem is None)
        return generate_latest(self._registry)
