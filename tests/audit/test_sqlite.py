import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing

import pytest

from nachweis import UnavailableError
from nachweis.audit.sqlite import SqliteStore
from tests.audit.entries import entry, fill, tamper
from tests.samples import ROOT


@pytest.fixture
def url():
    return None


def test_a_full_database_fails_the_call_and_corrupts_nothing(store, log):
    fill(log, 1)
    with store.writing() as database:
        database.execute("PRAGMA max_page_count = 1")
    with pytest.raises(UnavailableError, match="full"):
        log.append(entry(project="x" * 100_000))
    with store.writing() as database:
        database.execute("PRAGMA max_page_count = 1000")
    fill(log, 1)
    verdict = log.verify()
    assert (verdict.intact, verdict.records) == (True, 2)


def test_nothing_is_acknowledged_into_a_file_that_was_deleted(log, path):
    fill(log, 1)
    path.unlink()
    with pytest.raises(UnavailableError, match="cannot be written"):
        fill(log, 1)


def test_an_id_that_was_looked_for_in_vain_is_found_once_another_process_logs_it(store, path):
    late = entry()
    assert store.get(late.id) is None
    with closing(SqliteStore(path)) as other:
        other.append([late])
    assert store.get(late.id).body == late.body


def test_a_lone_record_takes_one_statement_and_leaves_the_schema_alone(store, log, path, monkeypatch):
    fill(log, 1)
    monkeypatch.setattr(store, "writing", None)
    fill(log, 3)
    verdict = log.verify()
    assert (verdict.intact, verdict.records) == (True, 4)
    with closing(sqlite3.connect(path)) as database:
        assert set(database.execute("SELECT type FROM sqlite_master")) == {("table",), ("index",)}


def test_a_lone_record_waits_for_another_writer(log, path):
    fill(log, 1)
    with closing(SqliteStore(path)) as other, ThreadPoolExecutor() as pool:
        with other.writing():
            waiting = pool.submit(fill, log, 1)
            assert wait([waiting], timeout=0.1).not_done
        assert log.get(waiting.result()[0]).header.sequence == 2


def test_a_later_format_is_neither_read_nor_written(store, log, path):
    fill(log, 1)
    store.close()
    tamper(path, "PRAGMA user_version = 2")
    for use in (log.verify, lambda: fill(log, 1)):
        with pytest.raises(UnavailableError, match="format 2"):
            use()


def test_a_file_that_is_no_database_is_named(log, path):
    path.write_text("Not a database. " * 100)
    with pytest.raises(UnavailableError, match=r"audit\.sqlite"):
        log.verify()


def test_a_disk_that_takes_no_more_fails_calls_and_corrupts_nothing(log):
    """The system refuses the writes, in a process that then dies without closing the file."""
    script = """
import os, resource, nachweis
from tests.samples import request
client = nachweis.connect()
client.run(request())
resource.setrlimit(resource.RLIMIT_FSIZE, (2**21, 2**21))
for _ in range(500):
    try:
        print(client.run(request()).results[0].audit_id, flush=True)
    except nachweis.UnavailableError:
        os._exit(7)
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    acknowledged = done.stdout.split()
    assert done.returncode == 7, done.stderr
    assert acknowledged and all(map(log.get, acknowledged))
    fill(log, 1)
    verdict = log.verify()
    assert (verdict.intact, verdict.records) == (True, len(acknowledged) + 2)
