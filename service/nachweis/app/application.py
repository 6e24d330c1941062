"""The operations of the service, whichever way they are called."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from nachweis.app.registry import Registry
from nachweis.app.retries import first_answer, record_id_for
from nachweis.app.summaries import RuleSetSummary, RuleSetTest, RuleSummary
from nachweis.app.testing import run_test
from nachweis.audit.checks import check_entry
from nachweis.audit.log import AuditLog
from nachweis.audit.record import Counts, Entry, audit_id
from nachweis.engine.check import run_guarded
from nachweis.engine.describe import describe
from nachweis.limits import MAX_RESPONSE_VALUES, admit, room_after
from nachweis.model import Check, Request, Response, Result, RuleDescription, Verdict
from nachweis.rulesets.content import words
from nachweis.rulesets.ruleset import RuleSet

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Call:
    """Who asks, and whether they still wait."""

    caller: str
    watcher: Callable[[], None] | None = None
    """Called now and then. It stops the work by raising `Interrupted`."""

    def watch(self) -> None:
        if self.watcher:
            self.watcher()


class Application:
    """Safe for many threads. `on_checked` learns the counts of results once they are logged."""

    def __init__(
        self,
        rulesets: Registry,
        log: AuditLog,
        on_checked: Callable[[RuleSet, Counts], None] | None = None,
    ) -> None:
        self.rulesets = rulesets
        self.log = log
        self._on_checked = on_checked

    def check(self, request: Request, call: Call, ruleset: RuleSet | None = None) -> Response:
        """Run every check under one version of the rule set. Return only once the record is durable.

        `ruleset` is the request's set, where the caller has resolved it already.
        """
        return self.check_into(lambda response: response, request, call, ruleset)

    def check_into(
        self, encode: Callable[[Response], T], request: Request, call: Call, ruleset: RuleSet | None = None
    ) -> T:
        """As `check`, but gives the response as `encode` makes it.

        Encoding comes before the commit, and the results are let go, while the processor's caches hold them.
        """
        admit(request)
        if earlier := first_answer(self.log, request, call.caller):
            return encode(earlier)
        ruleset = ruleset or self.rulesets.resolve(request.ruleset)
        self.log.keep(ruleset)
        answer, entry, counts = _worked(encode, ruleset, request, call)
        if not self.log.append(entry):  # Another attempt was faster, and its answer counts.
            return self.check_into(encode, request, call)
        if self._on_checked:
            self._on_checked(ruleset, counts)
        return answer

    def list_rulesets(self) -> tuple[RuleSetSummary, ...]:
        return tuple(map(_summary, self.rulesets.active()))

    def get_ruleset(self, reference: str) -> RuleSetSummary:
        return _summary(self.rulesets.resolve(reference))

    def describe_rule(self, reference: str, rule: str) -> RuleDescription:
        return describe(self.rulesets.resolve(reference), rule)

    def test_ruleset(self, reference: str, prefix: str, call: Call) -> RuleSetTest:
        return run_test(self.rulesets.resolve(reference), prefix, call.watcher)

    def close(self) -> None:
        self.log.store.close()


def _worked(
    encode: Callable[[Response], T], ruleset: RuleSet, request: Request, call: Call
) -> tuple[T, Entry, Counts]:
    """The answer, which must not leave before the entry is logged."""
    record_id = record_id_for(request, call.caller)
    results, room = [], MAX_RESPONSE_VALUES
    counts: dict[tuple[str, Verdict], int] = {}
    for number, check in enumerate(request.checks, 1):
        call.watch()
        result = run_alone(ruleset, check, request, call)
        room = room_after(result, room)
        # Nobody else holds the result yet, and a copy would cost a tenth of the check.
        object.__setattr__(result, "audit_id", audit_id(record_id, number))
        results.append(result)
        kind = result.rule, result.verdict
        counts[kind] = counts.get(kind, 0) + 1
    response = Response(ruleset.id, tuple(results))
    return encode(response), check_entry(record_id, call.caller, request, response, counts), counts


def run_alone(ruleset: RuleSet, check: Check, request: Request, call: Call) -> Result:
    return run_guarded(ruleset, check, trace=request.trace, decimal=request.decimal, watcher=call.watcher)


def _summary(ruleset: RuleSet) -> RuleSetSummary:
    rules = tuple(
        RuleSummary(rule, words(ruleset.content["rules"][rule].get("title", rule)))
        for rule in ruleset.rule_ids
    )
    return RuleSetSummary(ruleset.id, ruleset.title, ruleset.lineage, rules)
