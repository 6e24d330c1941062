"""The server's Prometheus metrics. No label takes a caller's text, so their number is bounded."""

import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache

from prometheus_client import CollectorRegistry, Counter, Histogram, Metric, ProcessCollector
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from nachweis.app.registry import Registry
from nachweis.audit.record import Counts
from nachweis.errors import NachweisError
from nachweis.rulesets.ruleset import RuleSet

_SECONDS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60)
_MOST_UNCOUNTED = 256


class Metrics:
    def __init__(self, rulesets: Registry) -> None:
        registry = self.registry = CollectorRegistry()
        self._backlog = _Backlog()
        registry.register(self._backlog)  # First, so that a scrape settles it before it reads the others.
        ProcessCollector(registry=registry)
        registry.register(_ActiveRuleSets(rulesets))
        checks = Counter(
            "nachweis_checks_total", "Logged checks.", ["ruleset", "rule", "verdict"], registry=registry
        )
        calls = Histogram(
            "nachweis_call_seconds",
            "Duration of calls.",
            ["method", "code"],
            buckets=_SECONDS,
            registry=registry,
        )
        self._checks, self._calls = cache(checks.labels), cache(calls.labels)
        self._commits = Counter(
            "nachweis_audit_commits_total", "Commits of the audit log.", registry=registry
        )
        self._records = Counter("nachweis_audit_records_total", "Records made durable.", registry=registry)
        self._commit_seconds = Histogram(
            "nachweis_audit_commit_seconds", "Duration of commits.", buckets=_SECONDS, registry=registry
        )

    def counted(self, ruleset: RuleSet, counts: Counts) -> None:
        for (rule, verdict), count in counts.items():
            label = rule if rule in ruleset.content["rules"] else "unknown"
            self._backlog.add(self._checks(ruleset.id.name, label, verdict).inc, count)

    def called(self, method: str, code: str, seconds: float) -> None:
        self._backlog.add(self._calls(method, code).observe, seconds)

    def committed(self, records: int, seconds: float) -> None:
        self._backlog.add(self._commits.inc, 1)
        self._backlog.add(self._records.inc, records)
        self._backlog.add(self._commit_seconds.observe, seconds)


class _Backlog(Collector):
    """Makes many updates at a time, which costs far less than a few in each call. No scrape misses one."""

    def __init__(self) -> None:
        self._updates: deque[tuple[Callable[[float], None], float]] = deque()
        self._settling = threading.Lock()

    def add(self, update: Callable[[float], None], amount: float) -> None:
        self._updates.append((update, amount))
        if len(self._updates) > _MOST_UNCOUNTED:
            self.collect()

    def collect(self) -> Iterable[Metric]:
        with self._settling:
            for _ in range(len(self._updates)):
                update, amount = self._updates.popleft()
                update(amount)
        return ()


class _ActiveRuleSets(Collector):
    def __init__(self, rulesets: Registry) -> None:
        self._rulesets = rulesets

    def collect(self) -> Iterator[GaugeMetricFamily]:
        family = GaugeMetricFamily(
            "nachweis_ruleset_active", "1 for each active rule set.", labels=["ruleset", "version", "digest"]
        )
        with suppress(NachweisError):  # The other metrics matter most while the store is down.
            for ruleset in self._rulesets.active():
                family.add_metric([ruleset.id.name, ruleset.id.version, ruleset.id.digest], 1)
        yield family


def cumulative(metric: Metric) -> bool:
    return metric.type in ("counter", "histogram")


def summed(metrics: Iterable[Metric]) -> list[Metric]:
    """The metrics of several processes as those of one. What cannot be added takes its lowest value."""
    families: dict[str, Metric] = {}
    values: dict[tuple[str, str, tuple[tuple[str, str], ...]], float] = {}
    for metric in metrics:
        families.setdefault(metric.name, Metric(metric.name, metric.documentation, metric.type))
        for sample in metric.samples:
            key = (metric.name, sample.name, tuple(sample.labels.items()))
            if sample.name.endswith(("_created", "_start_time_seconds", "_active")):
                values[key] = min(values.get(key, sample.value), sample.value)
            else:
                values[key] = values.get(key, 0) + sample.value
    for (family, name, labels), value in values.items():
        families[family].add_sample(name, dict(labels), value)
    return list(families.values())
