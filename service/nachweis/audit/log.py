"""Appends to the audit log with shared commits, and reads and verifies it."""

import json
import threading
import time
from collections.abc import Callable, Iterator

from nachweis.audit.checkpoint import Checkpoint
from nachweis.audit.contents import contents
from nachweis.audit.export import export_lines
from nachweis.audit.record import Entry, Record, RecordFilter, RecordPage, is_count, split_audit_id
from nachweis.audit.store import AuditStore
from nachweis.audit.verifying import LogVerdict, Trust, verify
from nachweis.errors import NotFoundError, RequestError, UnavailableError
from nachweis.rulesets.ruleset import RuleSet

DEFAULT_PAGE_SIZE = 100
MAX_PAGE_SIZE = 1000


class _Batch:
    """The entries that share one commit. `pending` is locked until that has ended."""

    __slots__ = ("added", "entries", "failure", "pending")
    added: list[bool]

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.failure: str | None = "The audit log could not be written."
        self.pending = threading.Lock()
        self.pending.acquire()


class AuditLog:
    """Safe for many threads. `on_commit` learns each commit's number of records and its seconds."""

    def __init__(self, store: AuditStore, on_commit: Callable[[int, float], None] | None = None) -> None:
        self.store = store
        self._on_commit = on_commit
        self._kept_rulesets: set[str] = set()
        self._open_batch: _Batch | None = None
        self._joining = threading.Lock()
        self._committing = threading.Lock()

    def keep(self, ruleset: RuleSet) -> None:
        """Store a rule set's content, once. Call this before appending an entry that names it."""
        digest = ruleset.id.digest
        if digest not in self._kept_rulesets:
            if not self.store.has_ruleset(digest):
                self.store.put_ruleset(digest, json.dumps(ruleset.content, separators=(",", ":")))
            self._kept_rulesets.add(digest)

    def append(self, entry: Entry) -> bool:
        """Return once the entry is durable, or raise `UnavailableError`. False: its id was logged before.

        The thread that opens a batch commits it. Whoever arrives while it waits for the commit before
        joins that batch, so a lone call never waits and concurrent calls share one write to the disk.
        """
        with self._joining:
            leads = self._open_batch is None
            batch = self._open_batch = self._open_batch or _Batch()
            place = len(batch.entries)
            batch.entries.append(entry)
        if leads:
            self._commit(batch)
        else:
            with batch.pending:
                pass
        if batch.failure is not None:
            raise UnavailableError(batch.failure)
        return batch.added[place]

    def _commit(self, batch: _Batch) -> None:
        try:
            with self._committing:
                self._close(batch)
                started = time.perf_counter()
                batch.added = self.store.append(batch.entries)
                batch.failure = None
                if self._on_commit:
                    self._on_commit(sum(batch.added), time.perf_counter() - started)
        except UnavailableError as error:
            batch.failure = str(error)
        finally:
            self._close(batch)
            batch.pending.release()

    def _close(self, batch: _Batch) -> None:
        with self._joining:
            if self._open_batch is batch:
                self._open_batch = None

    def get(self, audit_id: str) -> Record:
        """The record with this id, or the one that holds the check with this audit id."""
        record_id, number = split_audit_id(audit_id)
        record = self.store.get(record_id) if record_id.isascii() and record_id.isalnum() else None
        if record is None or (number is not None and not 0 < number <= record.header.verdicts().total()):
            raise NotFoundError(f"The audit log holds no record {audit_id[:80]!r}.")
        return record

    def page(self, wanted: RecordFilter, size: int = 0, token: str = "") -> RecordPage:
        """Headers, newest first. Records that are appended meanwhile do not shift later pages."""
        if size < 0:
            raise RequestError("The page size must not be negative.")
        if token and not is_count(token):
            raise RequestError("The page token is not one that this service gave out.")
        size = min(size or DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE)
        headers = self.store.find(wanted, int(token) if token else None, size + 1)
        more = len(headers) > size
        return RecordPage(tuple(headers[:size]), str(headers[size - 1].sequence) if more else "")

    def verify(self, watcher: Callable[[], None] | None = None, trust: Trust | None = None) -> LogVerdict:
        """Check every record, every link, every checkpoint and every rule set that a record names."""
        return verify(*contents(self.store, watcher), trust)

    def export(self, watcher: Callable[[], None] | None = None) -> Iterator[str]:
        """Whatever the store holds, unjudged: a broken log gives an export that is broken in the same way."""
        return export_lines(*contents(self.store, watcher))

    def add_checkpoint(self, checkpoint: Checkpoint) -> None:
        """Take it only if it is true, because a false one would break the log for good."""
        if not checkpoint.is_genuine():
            raise RequestError("The checkpoint is malformed, or its signature is false.")
        found = self.store.find(RecordFilter(), checkpoint.sequence + 1, 1)
        if [(header.sequence, header.hash) for header in found] != [(checkpoint.sequence, checkpoint.hash)]:
            raise RequestError(f"The log has no record {checkpoint.sequence} with the checkpoint's hash.")
        self.store.add_checkpoint(checkpoint)
