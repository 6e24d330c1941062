"""What every store promises."""

import os
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from nachweis import RecordFilter, RequestError, RuleSetId, UnavailableError, Verdict
from nachweis.audit.catalogue import Catalogue, Publication
from nachweis.audit.log import AuditLog
from tests.audit.entries import entry, fill


def publication(version, signatures=""):
    return Publication(RuleSetId("office", version, f"sha256:{version}"), "noon", "local:anna", signatures)


def test_writers_that_lay_out_and_fill_one_store_at_once_make_one_chain(reopen, log):
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda store: fill(AuditLog(store), 10), [reopen() for _ in range(6)]))
    verdict = log.verify()
    assert (verdict.intact, verdict.records) == (True, 60)


def test_a_writer_follows_the_records_of_another_and_not_its_own_last(reopen, log):
    other = AuditLog(reopen())
    ids = [record_id for writer in (log, other, log, other) for record_id in fill(writer, 2)]
    assert [record.header.id for record in log.store.scan(RecordFilter())] == ids
    assert log.verify().intact


@pytest.mark.parametrize("script", ["DELETE FROM head", "INSERT INTO head SELECT * FROM head"])
def test_a_running_writer_notices_an_altered_head(log, tamper, script):
    fill(log, 2)
    tamper(script)
    with pytest.raises(UnavailableError, match="'head' was altered"):
        fill(log, 1)
    assert len(log.page(RecordFilter()).headers) == 2


def test_a_failed_commit_is_no_part_of_the_chain(store, log, tamper):
    fill(log, 1)
    tamper("CREATE UNIQUE INDEX one_each ON records (project)")
    with pytest.raises(UnavailableError):
        fill(log, 1)
    fill(log, 1, project="a")
    verdict = log.verify()
    assert (verdict.intact, verdict.records) == (True, 2)


def test_an_id_is_taken_once(store, log):
    first, second = entry(), entry()
    assert store.append([first, replace(first, body=b"other")]) == [True, False]
    assert store.append([first, second]) == [False, True]
    assert not log.append(second)
    assert (log.verify().records, store.get(first.id).body) == (2, first.body)


def test_a_commit_is_whole_or_not_at_all(store, log, tamper):
    fill(log, 1)
    tamper("CREATE UNIQUE INDEX one_each ON records (project)")
    with pytest.raises(UnavailableError):
        store.release(0, publication("1.0.0"), True, [entry(project="a"), entry(project="a")])
    fill(log, 1, project="a")
    verdict = log.verify()
    assert (verdict.intact, verdict.records, store.catalogue()) == (True, 2, Catalogue())


def test_a_release_counts_only_on_the_current_catalogue(store, log):
    assert store.release(0, publication("2.0.0"), True, [entry()])
    assert not store.release(0, publication("3.0.0"), True, [entry()])
    assert store.release(1, publication("1.0.0"), True, [entry()])
    assert store.release(2, publication("2.0.0", "signed"), False, [entry()])
    published = (publication("2.0.0", "signed"), publication("1.0.0"))
    assert store.catalogue() == Catalogue(3, published, {"office": "1.0.0"})
    assert (store.generation(), log.verify().records) == (3, 3)


def test_odd_texts_neither_break_nor_fool_a_filter(log):
    odd = ("a\0b", 'x","verdict":"pass"', "Brücke %s ?")
    for rule in odd:
        log.append(entry((rule, Verdict.FAIL)))
    for sequence, rule in enumerate(odd, 1):
        assert [header.sequence for header in log.page(RecordFilter(rule=rule)).headers] == [sequence]
    for wanted in (RecordFilter(verdict=Verdict.PASS), RecordFilter(rule="x"), RecordFilter(rule="a")):
        assert log.page(wanted).headers == ()
    for project in ("a\0", "\udcff"):
        with pytest.raises(RequestError, match="filter"):
            log.page(RecordFilter(project=project))


def test_a_scan_holds_little_and_ends_where_the_log_did_at_its_start(store, log):
    store.append([entry() for _ in range(1100)])
    store.append([replace(entry(), body=os.urandom(200_000)) for _ in range(60)])
    tracemalloc.start()
    sequences = []
    for record in store.scan(RecordFilter()):
        sequences.append(record.header.sequence)
        if len(sequences) == 1:
            fill(log, 1)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert sequences == list(range(1, 1161))
    assert peak < 5_000_000  # The bodies have 12 MB.
