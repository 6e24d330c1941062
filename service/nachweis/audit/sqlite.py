"""Keeps the audit log in one SQLite file."""

import os
import sqlite3
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from nachweis.audit.chain import end_of, link
from nachweis.audit.record import HEADER_COLUMNS, Entry, Record
from nachweis.audit.sql import FORMAT_VERSION, LOCK_TIMEOUT_SECONDS, SqlStore, marks, schema
from nachweis.errors import UnavailableError

_COLUMNS = (*HEADER_COLUMNS, "body")
# What is inserted here is appended if it follows the head. The view lives in its connection, not in the file.
_NEXT_RECORD = f"""
    PRAGMA temp_store = MEMORY;
    CREATE TEMP VIEW next_record AS SELECT * FROM records;
    CREATE TEMP TRIGGER append INSTEAD OF INSERT ON next_record BEGIN
        SELECT RAISE(ABORT, 'the head has moved') WHERE NOT
            (SELECT count(*) = 1 AND total(sequence + 1 = new.sequence AND hash = new.previous) FROM head);
        INSERT INTO records VALUES ({", ".join(f"new.{column}" for column in _COLUMNS)});
        UPDATE head SET sequence = new.sequence, hash = new.hash;
    END
"""
_INSERT_NEXT = f"INSERT INTO next_record VALUES {marks(_COLUMNS)}"


class _Kept:
    """A connection that stays open, for one thread at a time."""

    def __init__(self, path: Path, setup: str = "") -> None:
        self.lock = threading.Lock()
        self._name, self._setup = str(path), setup
        self._database: sqlite3.Connection | None = None
        self._inode = 0

    def database(self) -> sqlite3.Connection:
        """Only for the thread that holds `lock`."""
        if self._database is None:
            self._database = _connect(Path(self._name), self._setup)
            self._inode = Path(self._name).stat().st_ino
        if os.stat(self._name).st_ino != self._inode:  # noqa: PTH116 (Faster, and each commit asks.)
            raise OSError("the file was replaced while it was open")
        return self._database

    def close(self) -> None:
        with self.lock:
            if self._database:
                self._database.close()
            self._database = None


class SqliteStore(SqlStore):
    """The file is made on first use. Reads have connections of their own."""

    _BODY = "CAST(body AS BLOB)"
    _POSITION_IN_TEXT = "instr"

    def __init__(self, path: Path) -> None:
        self.name = str(path)
        self._path = path
        self._writer, self._finder = _Kept(path, _NEXT_RECORD), _Kept(path)

    def append(self, entries: Sequence[Entry]) -> list[bool]:
        """A lone entry takes one statement, unless another process wrote last or its id is taken."""
        if len(entries) == 1 and self._last_written:
            rows = link(entries, self._last_written)
            try:
                with self._writer.lock:
                    self._writer.database().execute(_INSERT_NEXT, rows[0])
            except sqlite3.IntegrityError:
                pass
            except (sqlite3.Error, OSError) as error:
                raise self._failure("written", error) from error
            else:
                self._last_written = end_of(rows)
                return [True]
        return super().append(entries)

    def get(self, record_id: str) -> Record | None:
        """Each new request id is looked for in vain. Opening the file for that costs more than a check."""
        with suppress(sqlite3.Error, OSError), self._finder.lock:
            database = self._finder.database()
            if not database.execute("SELECT 1 FROM records WHERE id = ?", (record_id,)).fetchall():
                return None
        return super().get(record_id)

    def generation(self) -> int:
        if not os.path.exists(self._path):  # noqa: PTH110 (Listing the shipped rules makes no file.)
            return 0
        return super().generation()

    def close(self) -> None:
        self._finder.close()
        self._writer.close()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(_connect(self._path)) as database:
                database.execute("BEGIN")
                yield database
        except (sqlite3.Error, OSError) as error:
            raise self._failure("read", error) from error

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        try:
            with self._writer.lock, self._writer.database() as database:
                database.execute("BEGIN IMMEDIATE")
                yield database
        except (sqlite3.Error, OSError) as error:
            raise self._failure("written", error) from error

    def _failure(self, verb: str, error: Exception) -> UnavailableError:
        return UnavailableError(f"The audit log {self._path} cannot be {verb}: {error}.")


def _connect(path: Path, setup: str = "") -> sqlite3.Connection:
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise OSError(f"its folder cannot be made ({error.strerror}); see NACHWEIS_DATA_DIR") from error
    if not (path.exists() or os.access(path.parent, os.W_OK)):
        raise OSError("its folder is not writable; see NACHWEIS_DATA_DIR")
    database = sqlite3.connect(
        path, timeout=LOCK_TIMEOUT_SECONDS, isolation_level=None, check_same_thread=False
    )
    try:
        database.text_factory = lambda data: data.decode(errors="backslashreplace")
        database.execute("PRAGMA synchronous = FULL")
        database.execute("PRAGMA fullfsync = ON")
        if _version(database) == 0:
            _create(database)
        if (version := _version(database)) != FORMAT_VERSION:
            raise sqlite3.DatabaseError(f"it has format {version}; this software reads {FORMAT_VERSION}")
        database.executescript(setup)
    except BaseException:
        database.close()
        raise
    return database


def _version(database: sqlite3.Connection) -> int:
    return int(database.execute("PRAGMA user_version").fetchone()[0])


def _create(database: sqlite3.Connection) -> None:
    """Lay out an empty file, unless another process does so first."""
    give_up = time.monotonic() + LOCK_TIMEOUT_SECONDS
    while True:
        try:
            database.execute("PRAGMA journal_mode = WAL")
            break
        except sqlite3.OperationalError as error:  # This one statement does not wait for a lock by itself.
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > give_up:
                raise
            time.sleep(0.01)
    with database:
        database.execute("BEGIN IMMEDIATE")
        if _version(database) == 0:
            for statement in schema(integer="INTEGER", text="TEXT", bytes="BLOB"):
                database.execute(statement)
            database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
