"""What the audit log holds, and how a part of it is asked for."""

from __future__ import annotations

import json
import os
import time
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from nachweis.errors import NachweisError, RequestError
from nachweis.model import RuleSetId, Verdict

NO_RULESET = RuleSetId("", "", "")
HEADER_COLUMNS = (
    *("sequence", "id", "time", "kind", "caller", "project", "software"),
    *("ruleset_name", "ruleset_version", "ruleset_digest", "summary", "body_hash", "previous", "hash"),
)
"""A header as it is stored, exported and, but for the last, hashed."""

Counts = Mapping[tuple[str, Verdict], int]
"""How many checks of each rule ended in each verdict."""


class AlteredRecordError(NachweisError):
    """A record is not as it was written, so nothing is read from it."""


@dataclass(frozen=True, slots=True)
class Entry:
    """Something to be logged. The store gives it a time and a place in the chain."""

    id: str
    kind: str
    """Says how to read the body."""
    caller: str
    body: bytes
    ruleset: RuleSetId = NO_RULESET
    project: str = ""
    summary: str = "[]"


@dataclass(frozen=True, slots=True)
class RecordHeader:
    """All of a record but its body. `hash` covers every other field."""

    sequence: int
    id: str
    time: str
    kind: str
    caller: str
    project: str
    software: str
    ruleset: RuleSetId
    summary: str
    """JSON: how many checks of each rule ended in each verdict."""
    body_hash: str
    previous: str
    hash: str

    def verdicts(self) -> Counter[tuple[str, str]]:
        """The summary, as counts by rule and verdict."""
        try:
            return Counter(
                {(row["rule"], row["verdict"]): int(row["count"]) for row in json.loads(self.summary)}
            )
        except (ValueError, TypeError, KeyError):
            raise AlteredRecordError(f"Record {self.sequence} ({self.id}) was altered.") from None


@dataclass(frozen=True, slots=True)
class Record:
    header: RecordHeader
    body: bytes


@dataclass(frozen=True, slots=True)
class RecordFilter:
    """Selects the records that meet every condition that is not empty."""

    kind: str = ""
    project: str = ""
    caller: str = ""
    ruleset: str = ""
    """A name, or `NAME@VERSION`."""
    rule: str = ""
    verdict: Verdict | None = None
    """With `rule`: a check of that rule has this verdict."""
    since: str = ""
    """An ISO 8601 date or time, included; in UTC unless it names an offset."""
    until: str = ""
    """The same, excluded."""


@dataclass(frozen=True, slots=True)
class RecordPage:
    """Headers, newest first. The last page has no token."""

    headers: tuple[RecordHeader, ...]
    next_page_token: str = ""


def header_row(header: RecordHeader) -> tuple[int | str, ...]:
    """The values of `HEADER_COLUMNS`."""
    ruleset = header.ruleset
    return (
        *(header.sequence, header.id, header.time, header.kind, header.caller, header.project),
        *(header.software, ruleset.name, ruleset.version, ruleset.digest, header.summary),
        *(header.body_hash, header.previous, header.hash),
    )


def header_of(row: Sequence[Any]) -> RecordHeader:
    fields: tuple[Any, ...] = (*row[:7], RuleSetId(*row[7:10]), *row[10:14])
    return RecordHeader(*fields)


def new_record_id() -> str:
    """Milliseconds and 48 random bits: unique without asking the store, and ascending for its index."""
    return f"{time.time_ns() // 1_000_000:012x}{os.urandom(6).hex()}"


def audit_id(record_id: str, number: int) -> str:
    """Names one check of a record, counting from 1."""
    return f"{record_id}-{number}"


def split_audit_id(text: str) -> tuple[str, int | None]:
    """The record's id, and the number of the check if the text names one."""
    record_id, _, number = text.strip().lower().partition("-")
    return (record_id, int(number)) if is_count(number) else (text.strip().lower(), None)


def is_count(text: str) -> bool:
    """Whether the text is a whole number that every store can hold."""
    return text.isascii() and text.isdigit() and len(text) <= 18


def summarise(counts: Counts) -> str:
    """A record's summary."""
    return f"[{','.join(map(_summary_row, counts, counts.values()))}]"


@lru_cache(1024)
def _summary_row(kind: tuple[str, Verdict], count: int) -> str:
    rule, verdict = kind
    return f'{{"rule":{json.dumps(rule)},"verdict":"{verdict}","count":{count}}}'


def timestamp(moment: datetime) -> str:
    """UTC with microseconds, so that the order of the texts is the order in time."""
    return moment.astimezone(UTC).isoformat(timespec="microseconds").replace("+00:00", "Z")


def read_time(text: str) -> str:
    """The timestamp of an ISO 8601 date or time."""
    try:
        moment = datetime.fromisoformat(text)
        return timestamp(moment if moment.tzinfo else moment.replace(tzinfo=UTC))
    except (ValueError, OverflowError):
        raise RequestError(f"{text!r} is not a time such as 2026-03-01 or 2026-03-01T14:30+01:00.") from None
