"""The record of kind `check`: one request with its results."""

import json
from dataclasses import dataclass, replace

from nachweis.audit.chain import matches_hash
from nachweis.audit.record import AlteredRecordError, Counts, Entry, Record, split_audit_id, summarise
from nachweis.encoding.plain import from_plain, to_json
from nachweis.errors import RequestError
from nachweis.model import Request, Response, Result

KIND = "check"
TABLE_KIND = "table"
"""Named here too, because the module that reads it imports NumPy."""
KINDS = (KIND, TABLE_KIND)
"""Those that hold checks. The body of every other kind is one JSON object."""


@dataclass(frozen=True, slots=True)
class LoggedChecks:
    """The body of the record."""

    request: Request
    results: tuple[Result, ...]


def check_entry(record_id: str, caller: str, request: Request, response: Response, counts: Counts) -> Entry:
    return Entry(
        id=record_id,
        kind=KIND,
        caller=caller,
        body=to_json(LoggedChecks(request, response.results)).encode(),
        ruleset=response.ruleset,
        project=request.project,
        summary=summarise(counts),
    )


def require_unaltered(record: Record) -> None:
    if not matches_hash(record):
        header = record.header
        raise AlteredRecordError(
            f"Record {header.sequence} ({header.id}) was altered: it does not match its hash."
        )


def logged_checks(record: Record, audit_id: str = "") -> LoggedChecks:
    """What the record holds; only one check of it if `audit_id` names one."""
    header = record.header
    require_unaltered(record)
    _, number = split_audit_id(audit_id)
    if header.kind == TABLE_KIND:
        from nachweis.audit.tables import logged_rows

        return LoggedChecks(*logged_rows(record, number))
    if header.kind != KIND:
        raise RequestError(f"Record {header.id} is of kind '{header.kind}' and holds no checks.")
    logged = from_plain(LoggedChecks, json.loads(record.body))
    if number is None:
        return logged
    one = slice(number - 1, number)
    return LoggedChecks(replace(logged.request, checks=logged.request.checks[one]), logged.results[one])
