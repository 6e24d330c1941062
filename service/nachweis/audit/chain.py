"""Links records by their hashes, and finds the first broken link."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from hashlib import sha256
from typing import Any

from nachweis.audit.record import Entry, Record, RecordHeader, header_row, timestamp
from nachweis.version import __version__

FORMAT = "nachweis-audit-1"

Row = tuple[Any, ...]
"""A record as it is stored: its `HEADER_COLUMNS`, and then its body."""


@dataclass(frozen=True, slots=True)
class Head:
    """The end of the chain."""

    sequence: int
    hash: str


START = Head(0, "0" * 64)


@dataclass(frozen=True, slots=True)
class Fault:
    """The first place at which the log is not as it was written."""

    kind: str
    """`altered`, `missing`, `reordered`, `ruleset`, `rewritten`, `checkpoint`, `unsigned` or `malformed`."""
    sequence: int
    record_id: str
    """Empty where no record is at hand."""
    message: str


def netstrings(fields: Iterable[object]) -> bytes:
    """Each field's text with its length, so that no two lists of fields give the same bytes."""
    return b"".join([b"%d:%b," % (len(data), data) for data in map(str.encode, map(str, fields))])


def hash_of(header: RecordHeader) -> str:
    return _hash(header_row(header)[:-1])


def _hash(columns: Iterable[object]) -> str:
    return sha256(netstrings((FORMAT, *columns))).hexdigest()


def matches_hash(record: Record) -> bool:
    header = record.header
    return hash_of(header) == header.hash and sha256(record.body).hexdigest() == header.body_hash


def link(entries: Iterable[Entry], head: Head) -> list[Row]:
    """The records that continue the chain after `head`."""
    now, previous, rows = timestamp(datetime.now(UTC)), head.hash, []
    for sequence, entry in enumerate(entries, head.sequence + 1):
        ruleset, body_hash = entry.ruleset, sha256(entry.body).hexdigest()
        columns = (
            *(sequence, entry.id, now, entry.kind, entry.caller, entry.project, __version__),
            *(ruleset.name, ruleset.version, ruleset.digest, entry.summary, body_hash, previous),
        )
        previous = _hash(columns)
        rows.append((*columns, previous, entry.body))
    return rows


def end_of(rows: Sequence[Row]) -> Head:
    return Head(rows[-1][0], rows[-1][-2])


def verify_chain(
    records: Iterable[Record], head: Head, holds_ruleset: Callable[[str], bool]
) -> tuple[Head, Fault | None]:
    """Check records, oldest first, in constant memory. Gives the last sound one, and the first fault.

    The chain must pass through `head`, and may go on beyond it. `holds_ruleset` says whether the content
    that is kept for a digest has that digest.
    """
    before_last, last, last_id = START, START, ""
    remaining = iter(records)
    for record in remaining:
        header = record.header
        fault = _misplaced(header, last, remaining) or _altered(record, last, last_id, head)
        if not fault and header.ruleset.digest and not holds_ruleset(header.ruleset.digest):
            name = f"{header.ruleset.name}@{header.ruleset.version}"
            fault = _fault(
                "ruleset", header, f"names the rule set {name}, whose content is missing or altered"
            )
        if fault:
            good = last if fault.sequence > last.sequence else before_last
            return good, fault
        before_last, last, last_id = last, Head(header.sequence, header.hash), header.id
    return last, _missing(last.sequence + 1) if last.sequence < head.sequence else None


def _misplaced(header: RecordHeader, last: Head, remaining: Iterator[Record]) -> Fault | None:
    """A record that is out of place: its rightful occupant either comes later or is gone."""
    expected = last.sequence + 1
    if header.sequence == expected and header.previous == last.hash:
        return None
    for later in remaining:
        if later.header.previous == last.hash:
            message = f"Record {expected} ({later.header.id}) is reordered: {header.id} stands in its place."
            return Fault("reordered", expected, later.header.id, message)
    if header.previous == last.hash:
        return Fault("altered", expected, header.id, f"Record {expected} ({header.id}) was renumbered.")
    return _missing(expected) if header.sequence != expected or _was_renumbered(header) else None


def _was_renumbered(header: RecordHeader) -> bool:
    """Whether the record moved up to close the gap that one deleted record left."""
    return hash_of(replace(header, sequence=header.sequence + 1)) == header.hash


def _altered(record: Record, last: Head, last_id: str, head: Head) -> Fault | None:
    header = record.header
    if not matches_hash(record):
        return _fault("altered", header, "was altered: it does not match its hash")
    if header.previous != last.hash and last.sequence:
        message = f"Record {last.sequence} ({last_id}) was altered: the next record follows another hash."
        return Fault("altered", last.sequence, last_id, message)
    if header.previous != last.hash or (header.sequence == head.sequence and header.hash != head.hash):
        return _fault("altered", header, "was altered: it is not the record that was written there")
    return None


def _missing(sequence: int) -> Fault:
    return Fault("missing", sequence, "", f"Record {sequence} is missing.")


def _fault(kind: str, header: RecordHeader, what: str) -> Fault:
    return Fault(kind, header.sequence, header.id, f"Record {header.sequence} ({header.id}) {what}.")
