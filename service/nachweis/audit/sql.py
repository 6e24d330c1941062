"""The tables and statements that the SQLite and the PostgreSQL store share."""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import astuple
from typing import Any, ClassVar, Protocol

from nachweis.audit.catalogue import Catalogue, Publication
from nachweis.audit.chain import START, Head, end_of, link
from nachweis.audit.checkpoint import Checkpoint
from nachweis.audit.record import (
    HEADER_COLUMNS,
    Entry,
    Record,
    RecordFilter,
    RecordHeader,
    header_of,
    read_time,
)
from nachweis.errors import RequestError, UnavailableError
from nachweis.model import RuleSetId

FORMAT_VERSION = 1
LOCK_TIMEOUT_SECONDS = 10

TABLES = {
    "records": "sequence {integer} PRIMARY KEY, "
    + "".join(f"{column} {{text}}, " for column in HEADER_COLUMNS[1:])
    + "body {bytes}, UNIQUE (id)",
    "rulesets": "digest {text} PRIMARY KEY, content {text}",
    "head": "sequence {integer}, hash {text}",
    "checkpoints": "sequence {integer}, hash {text}, time {text}, key {text}, signature {text}, "
    "PRIMARY KEY (sequence, signature)",
    "publications": "position {integer} PRIMARY KEY, name {text}, version {text}, digest {text}, "
    "time {text}, caller {text}, signatures {text}, UNIQUE (name, version)",
    "active": "name {text} PRIMARY KEY, version {text}",
    "generation": "number {integer}",
}

# The casts let verification name a record whose columns SQLite let someone overwrite with another type.
_HEADER = "sequence, " + ", ".join(f"CAST({column} AS TEXT)" for column in HEADER_COLUMNS[1:])
_PAGE_ROWS = 1000
_PAGE_BYTES = 2**20


class Database(Protocol):
    """A connection whose statements mark each value with `?`."""

    def execute(self, statement: str, values: Sequence[Any] = ..., /) -> Iterable[Any]: ...

    def executemany(self, statement: str, rows: Iterable[Sequence[Any]], /) -> object: ...


def schema(**types: str) -> list[str]:
    """The statements that lay out an empty store, given the names of the types integer, text and bytes."""
    required = {name: f"{written} NOT NULL" for name, written in types.items()}
    return [
        *(f"CREATE TABLE {table} ({columns.format(**required)})" for table, columns in TABLES.items()),
        f"INSERT INTO head VALUES ({START.sequence}, '{START.hash}')",
        "INSERT INTO generation VALUES (0)",
    ]


class SqlStore(ABC):
    """An `AuditStore`, given a way to connect."""

    name: str
    """Says in messages which store this is."""
    _BODY: ClassVar[str]
    _POSITION_IN_TEXT: ClassVar[str]
    _last_written: Head | None = None
    """The head as this object last left it: a guess, never to be trusted."""

    @abstractmethod
    def reading(self) -> AbstractContextManager[Database]:
        """A connection that sees the store at one moment, and never waits for a writer."""

    @abstractmethod
    def writing(self) -> AbstractContextManager[Database]:
        """The only writing transaction of all processes. It is durable once the block has ended."""

    @abstractmethod
    def close(self) -> None: ...

    def append(self, entries: Sequence[Entry]) -> list[bool]:
        with self.writing() as database:
            return self._append(database, entries)

    def head(self) -> Head:
        with self.reading() as database:
            return self.head_in(database)

    def head_in(self, database: Database) -> Head:
        rows = list(database.execute("SELECT CAST(sequence AS BIGINT), CAST(hash AS TEXT) FROM head"))
        if len(rows) != 1:
            raise UnavailableError(f"The audit log {self.name} cannot be used: its table 'head' was altered.")
        return Head(*rows[0])

    def get(self, record_id: str) -> Record | None:
        return next(self._records("id = ?", record_id), None)

    def find(self, wanted: RecordFilter, before: int | None, limit: int) -> list[RecordHeader]:
        where, values = self._where(wanted)
        if before is not None:
            where = f"{where} AND sequence < {before:d}"
        query = f"SELECT {_HEADER} FROM records WHERE {where} ORDER BY sequence DESC LIMIT ?"
        return [header_of(row) for row in self._select(query, *values, limit)]

    def scan(self, wanted: RecordFilter) -> Iterator[Record]:
        where, values = self._where(wanted)
        for first, last in self._pages("records", "length(body)", where, values):
            yield from self._records(f"{where} AND sequence BETWEEN ? AND ?", *values, first, last)

    def add_checkpoint(self, checkpoint: Checkpoint) -> None:
        with self.writing() as database:
            statement = "INSERT INTO checkpoints VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING"
            database.execute(statement, astuple(checkpoint))

    def checkpoints(self) -> Iterator[Checkpoint]:
        texts = ", ".join(f"CAST({column} AS TEXT)" for column in ("hash", "time", "key", "signature"))
        query = f"SELECT sequence, {texts} FROM checkpoints WHERE sequence BETWEEN ? AND ? ORDER BY 1, 3"
        for page in self._pages("checkpoints", "0", "TRUE", []):
            yield from (Checkpoint(*row) for row in self._select(query, *page))

    def has_ruleset(self, digest: str) -> bool:
        return bool(self._select("SELECT 1 FROM rulesets WHERE digest = ?", digest))

    def put_ruleset(self, digest: str, content: str) -> None:
        with self.writing() as database:
            database.execute("INSERT INTO rulesets VALUES (?, ?) ON CONFLICT DO NOTHING", (digest, content))

    def get_ruleset(self, digest: str) -> str | None:
        rows = self._select("SELECT CAST(content AS TEXT) FROM rulesets WHERE digest = ?", digest)
        return rows[0][0] if rows else None

    def generation(self) -> int:
        with self.reading() as database:
            return _generation(database)

    def catalogue(self) -> Catalogue:
        query = "SELECT name, version, digest, time, caller, signatures FROM publications ORDER BY position"
        with self.reading() as database:
            publications = [Publication(RuleSetId(*row[:3]), *row[3:]) for row in database.execute(query)]
            active = dict(list(database.execute("SELECT name, version FROM active")))
            return Catalogue(_generation(database), tuple(publications), active)

    def release(
        self, generation: int, publication: Publication, activate: bool, entries: Sequence[Entry]
    ) -> bool:
        ruleset = publication.ruleset
        with self.writing() as database:
            if _generation(database) != generation:
                return False
            database.execute(
                "INSERT INTO publications VALUES (?, ?, ?, ?, ?, ?, ?) "
                "ON CONFLICT (name, version) DO UPDATE SET signatures = excluded.signatures",
                (generation + 1, *astuple(ruleset), *astuple(publication)[1:]),
            )
            if activate:
                database.execute(
                    "INSERT INTO active VALUES (?, ?) "
                    "ON CONFLICT (name) DO UPDATE SET version = excluded.version",
                    (ruleset.name, ruleset.version),
                )
            database.execute("UPDATE generation SET number = number + 1")
            self._append(database, entries)
            return True

    def _append(self, database: Database, entries: Sequence[Entry]) -> list[bool]:
        ids = [entry.id for entry in entries]
        taken = {row[0] for row in database.execute(f"SELECT id FROM records WHERE id IN {marks(ids)}", ids)}
        added = []
        for record_id in ids:
            added.append(record_id not in taken)
            taken.add(record_id)
        new = (entry for entry, is_new in zip(entries, added, strict=True) if is_new)
        if rows := link(new, self.head_in(database)):
            self._last_written = end = end_of(rows)
            database.executemany(f"INSERT INTO records VALUES {marks(rows[0])}", rows)
            database.execute("UPDATE head SET sequence = ?, hash = ?", (end.sequence, end.hash))
        return added

    def _select(self, query: str, *values: object) -> list[Any]:
        with self.reading() as database:
            return list(database.execute(query, values))

    def _records(self, where: str, *values: object) -> Iterator[Record]:
        query = f"SELECT {_HEADER}, {self._BODY} FROM records WHERE {where} ORDER BY sequence"
        return (Record(header_of(row), row[-1]) for row in self._select(query, *values))

    def _pages(self, table: str, size: str, where: str, values: list[str]) -> Iterator[tuple[int, int]]:
        """Ranges of sequence numbers, each small enough to hold, up to the last that exists at the start.

        Nothing stays open between two of them, so a slow reader holds up no writer and no clean-up.
        """
        query = f"SELECT (SELECT min(sequence) FROM {table}), (SELECT max(sequence) FROM {table})"
        first, end = self._select(query)[0]
        query = f"SELECT sequence, {size} FROM {table} WHERE {where} AND sequence BETWEEN ? AND ? ORDER BY 1"
        while first is not None and first <= end:
            if not (rows := self._select(f"{query} LIMIT {_PAGE_ROWS}", *values, first, end)):
                return
            held = 0
            for sequence, length in rows:
                held += length or 0
                if held >= _PAGE_BYTES or sequence == rows[-1][0]:
                    yield first, sequence
                    first, held = sequence + 1, 0

    def _where(self, wanted: RecordFilter) -> tuple[str, list[str]]:
        name, _, version = wanted.ruleset.partition("@")
        conditions = {
            "kind = ?": wanted.kind,
            "project = ?": wanted.project,
            "caller = ?": wanted.caller,
            "ruleset_name = ?": name,
            "ruleset_version = ?": version,
            "time >= ?": wanted.since and read_time(wanted.since),
            "time < ?": wanted.until and read_time(wanted.until),
            f"{self._POSITION_IN_TEXT}(summary, ?) > 0": _in_summary(wanted),
        }
        given = {condition: value for condition, value in conditions.items() if value}
        if any(each == "\0" or "\ud800" <= each <= "\udfff" for each in "".join(given.values())):
            raise RequestError("A filter holds a null character or broken Unicode.")
        return " AND ".join(given) or "TRUE", list(given.values())


def marks(values: Sequence[object]) -> str:
    return f"({', '.join('?' * len(values))})"


def _generation(database: Database) -> int:
    return max((int(row[0]) for row in database.execute("SELECT number FROM generation")), default=0)


def _in_summary(wanted: RecordFilter) -> str:
    """The text that a matching summary holds. No rule's name can fake it, as JSON escapes its quotes.

    PostgreSQL's JSON functions would fail on every query once one check had named a rule with a null in it.
    """
    rule = f'{{"rule":{json.dumps(wanted.rule)}' if wanted.rule else ""
    return rule + (f',"verdict":"{wanted.verdict}"' if wanted.verdict else "")
