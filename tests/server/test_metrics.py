from concurrent.futures import ThreadPoolExecutor

from nachweis.app.registry import Registry
from nachweis.app.storage import open_store
from nachweis.server.metrics import Metrics


def test_a_scrape_holds_every_update_made_before_it():
    metrics = Metrics(Registry(open_store()))

    def records():
        return metrics.registry.get_sample_value("nachweis_audit_records_total")

    def commit_and_scrape(commits):
        before = records()
        for _ in range(commits):
            metrics.committed(2, 0.001)
        return records() - before >= 2 * commits

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(commit_and_scrape, [1, 1000, 7, 1000, 1, 300]))
    assert records() == 2 * 2309
    assert metrics.registry.get_sample_value("nachweis_audit_commit_seconds_count") == 2309
