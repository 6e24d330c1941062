"""Times the parts of one audited call: in their order, with the wait for the disk, and each in a loop."""

import tempfile
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from benchmarks.service import REQUEST, medians
from nachweis.audit.checks import check_entry
from nachweis.audit.log import AuditLog
from nachweis.audit.record import new_record_id
from nachweis.audit.sqlite import SqliteStore
from nachweis.encoding.protobuf import from_message, to_message
from nachweis.engine.check import run_check
from nachweis.limits import admit
from nachweis.model import Request, Response
from nachweis.rulesets.loading import load_shipped
from nachweis.v1.check_service_pb2 import CheckRequest, CheckResponse

CALLS = 2000


def parts_of_a_call(log: AuditLog) -> dict[str, Callable[[], object]]:
    ruleset, message = load_shipped(REQUEST.ruleset), to_message(CheckRequest, REQUEST)
    (check,) = REQUEST.checks
    result = run_check(ruleset, check)
    response, counts = Response(ruleset.id, (result,)), {(result.rule, result.verdict): 1}
    entry = check_entry("", "benchmark", REQUEST, response, counts)
    return {
        "reading the message, and its limits": lambda: admit(from_message(Request, message)),
        "the check, with its values and units": lambda: run_check(ruleset, check),
        "the response message": lambda: to_message(CheckResponse, response).SerializeToString(),
        "the record's JSON": lambda: check_entry("", "benchmark", REQUEST, response, counts),
        "hashing, and the durable commit": lambda: log.append(replace(entry, id=new_record_id())),
    }


def main() -> None:
    # The system's temporary folder may lie in memory, where a commit costs nothing.
    with (
        tempfile.TemporaryDirectory(dir=Path(__file__).parent) as folder,
        closing(SqliteStore(Path(folder, "audit.sqlite"))) as store,
    ):
        parts = parts_of_a_call(AuditLog(store))
        in_order, in_a_loop = medians(parts, CALLS, 1), medians(parts, CALLS // 100, 100)
    print(f"{'ms':40} {'in order':>10} {'in a loop':>10}")
    for name in parts:
        print(f"{name:40} {in_order[name] * 1e3:10.3f} {in_a_loop[name] * 1e3:10.3f}")


if __name__ == "__main__":
    main()
