"""Runs one check: reads its inputs, runs the compiled rule, and presents the result."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import filterfalse
from typing import Any

from nachweis.engine.trace import trace_of
from nachweis.engine.values import Presenter
from nachweis.errors import Interrupted, NotFoundError, RuleSetError
from nachweis.language.compiler import compiled
from nachweis.language.emitter import Mode
from nachweis.language.findings import Compared, Finding, governing, left_unchecked
from nachweis.language.runtime import Absent, Refusal, Run
from nachweis.language.tracing import Tracer
from nachweis.language.tree import Origin
from nachweis.model import Check, Decimal, NotChecked, Result, Unconfirmed, Value, Verdict, Verification
from nachweis.rulesets.inputs import InputError, Reading
from nachweis.rulesets.library import Rule
from nachweis.rulesets.ruleset import RuleSet
from nachweis.wording import quoted, suggestion

MOST_MESSAGES = 20


def run_check(
    ruleset: RuleSet,
    check: Check,
    *,
    trace: bool = False,
    decimal: Decimal | None = None,
    watcher: Callable[[], None] | None = None,
) -> Result:
    """Bad input gives the verdict `error`. `watcher` is called now and then, and may raise to stop."""
    return run_observed(ruleset, check, Run(watcher), trace=trace, decimal=decimal)


def run_guarded(
    ruleset: RuleSet,
    check: Check,
    *,
    trace: bool = False,
    decimal: Decimal | None = None,
    watcher: Callable[[], None] | None = None,
) -> Result:
    """As `run_check`, but even a fault of the software or of a solver backend spoils no other check."""
    try:
        return run_check(ruleset, check, trace=trace, decimal=decimal, watcher=watcher)
    except Interrupted:
        raise
    except Exception as error:
        import logging

        logging.getLogger("nachweis").exception("fault in a check")
        message = f"The check met a fault of the software ({type(error).__name__}). Please report it."
        return Result(check.id, check.rule, Verdict.ERROR, messages=(message,))


def run_observed(
    ruleset: RuleSet, check: Check, run: Run, *, trace: bool = False, decimal: Decimal | None = None
) -> Result:
    """As `run_check`, with a Run that the caller can look into afterwards."""
    if check.fault:
        return Result(check.id, check.rule, Verdict.ERROR, messages=(check.fault,))
    try:
        rule = ruleset.rule(check.rule)
    except (NotFoundError, RuleSetError) as error:
        return Result(check.id, check.rule, Verdict.ERROR, messages=(str(error),))
    arguments, faults = read_inputs(rule, check.inputs, Reading(decimal, seen=run.seen))
    if faults:
        return Result(check.id, check.rule, Verdict.ERROR, messages=tuple(faults[:MOST_MESSAGES]))
    if trace:
        run.tracer = Tracer()
    try:
        values, findings = compiled(rule.routine, Mode.TRACED if trace else Mode.OBSERVED)(run, *arguments)
        return result_of(check, rule, run, values, findings, trace)
    except Refusal as refusal:
        verdict = Verdict.OUT_OF_SCOPE if refusal.out_of_scope else Verdict.ERROR
        given = zip(arguments, rule.inputs.values(), strict=True)
        inputs = _understood(rule, [each.default if isinstance(x, Absent) else x for x, each in given])
        return Result(
            check.id,
            check.rule,
            verdict,
            inputs=inputs,
            defaults=_defaults(inputs, check),
            unconfirmed=unconfirmed_in(run),
            messages=(str(refusal),),
            backends=run.backends,
        )


def read_inputs(rule: Rule, written: Mapping[str, Any], reading: Reading) -> tuple[list[Any], list[str]]:
    """One SI value or Absent for each of the rule's inputs, and a message for each fault."""
    faults = []
    if not written.keys() <= rule.inputs.keys():
        unknown = [name for name in written if name not in rule.inputs]
        for name in unknown[:MOST_MESSAGES]:
            faults.append(f"{rule.id} has no input {quoted(name)}. {suggestion(str(name), rule.inputs)}")
    arguments = []
    for name, declared in rule.inputs.items():
        if name in written:
            try:
                arguments.append(declared.read(written[name], reading))
            except InputError as error:
                faults.append(str(error.within(name)))
        elif declared.required:
            about = f" ({declared.about['en']})" if declared.about else ""
            faults.append(f"{name}{about} is missing.")
        else:
            arguments.append(declared.absent)
    return arguments, faults


def verdict_of(worst: Compared | None) -> Verdict:
    return Verdict.COMPUTED if worst is None else Verdict.PASS if worst.passed else Verdict.FAIL


def unconfirmed_in(run: Run) -> tuple[Unconfirmed, ...]:
    origins = {o.name: o for o in run.seen if type(o) is Origin and not o.confirmed}
    return tuple(map(_unconfirmed, origins.values()))


@lru_cache(4096)
def _unconfirmed(origin: Origin) -> Unconfirmed:
    return Unconfirmed(str(origin.name), origin.source, origin.clause)


def not_checked_in(run: Run, findings: Iterable[Finding]) -> tuple[NotChecked, ...]:
    return tuple([NotChecked(str(f.name), f.needs, f.reason) for f in left_unchecked(findings, run.seen)])


def _understood(rule: Rule, values: Sequence[Any]) -> dict[str, Value]:
    """The result's `inputs`, but for any that is too large to show. The audit record holds that as sent."""
    try:
        return Presenter().named(rule.shown_inputs, values.__getitem__)
    except Refusal:
        presenter = Presenter()
        inputs: dict[str, Value] = {}
        for shown in rule.shown_inputs:
            with suppress(Refusal):
                inputs |= presenter.named([shown], values.__getitem__)
        return inputs


def _defaults(inputs: Mapping[str, Value], check: Check) -> tuple[str, ...]:
    return tuple(filterfalse(check.inputs.__contains__, inputs))


def result_of(
    check: Check, rule: Rule, run: Run, values: Sequence[Any], findings: list[Finding], trace: bool
) -> Result:
    presenter, worst, inputs = Presenter(), governing(findings), _understood(rule, values)
    verifications, notes = [], []
    for finding in findings:
        if isinstance(finding, Compared):
            verifications.append(_verification(finding, presenter))
        elif isinstance(finding, str):
            notes.append(finding)
    return Result(
        check.id,
        check.rule,
        verdict_of(worst),
        utilisation=worst.utilisation if worst else None,
        governing=worst.name if worst else "",
        verifications=tuple(verifications),
        values=presenter.named(rule.shown_steps, values.__getitem__),
        inputs=inputs,
        defaults=_defaults(inputs, check),
        not_checked=not_checked_in(run, findings),
        unconfirmed=unconfirmed_in(run),
        messages=tuple(notes),
        backends=run.backends,
        trace=trace_of(run.tracer.items, findings, presenter) if trace else (),
    )


def _verification(found: Compared, presenter: Presenter) -> Verification:
    item = found.item
    demand, capacity = (
        presenter.present(found.demand, item.type),
        presenter.present(found.capacity, item.type),
    )
    return Verification(
        found.name,
        found.utilisation,
        found.passed,
        demand,
        capacity,
        item.origin.clause,
        found.case,
        item.detailing,
    )
