"""What a rule's verifications find, and how those of several cases and rules come together."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, TypeAlias

from nachweis.language.routines import Adopting, Comparing, Item, Limit, Routine
from nachweis.language.runtime import TOLERANCE, Absent, Fault

if TYPE_CHECKING:
    from nachweis.language.tracing import ItemTrace

FINDINGS = "$findings"
"""The key under which a called rule's record keeps its findings. No formula can name it."""

LARGEST_UTILISATION_IN_A_FORMULA = 1e9


@dataclass(slots=True)
class Compared:
    name: str
    item: Comparing
    demand: float
    capacity: float
    utilisation: float
    case: str = ""
    trace: ItemTrace | None = None

    @property
    def passed(self) -> bool:
        return self.utilisation <= 1 + TOLERANCE


@dataclass(frozen=True, slots=True)
class Skipped:
    name: str
    needs: tuple[str, ...] = ()
    reason: str = ""
    limit: Limit | None = None


Finding: TypeAlias = Compared | Skipped | str
"""A text is a note."""


def compare(item: Comparing, demand: float, capacity: float, case: str, trace: ItemTrace | None) -> Compared:
    if demand < 0:
        raise Fault("The demand is negative. The rule must say what that means, with abs() or max(..., 0).")
    if capacity > 0:
        utilisation = demand / capacity + 0.0
    elif demand == capacity == 0:
        utilisation = 0.0
    else:
        utilisation = math.inf
    return Compared(item.name, item, demand, capacity, utilisation, case, trace)


def skip(item: Item, absent: Absent) -> Skipped:
    if not absent.needs:
        raise Fault(f"It reads {absent.name}, which has no value in this case. The rule needs a `when` here.")
    return Skipped(item.name, absent.needs)


def skip_limit(limit: Limit, absent: Absent, seen: dict[object, None]) -> Skipped:
    """It goes into `seen` too, because a caller that only reads the rule's values drops its findings."""
    skipped = replace(skip(limit, absent), limit=limit)
    seen[replace(skipped, name=limit.origin.name)] = None
    return skipped


def left_unchecked(findings: Iterable[Finding], seen: Collection[object]) -> list[Skipped]:
    """What the rule skipped, and then the limits that were skipped in the rules whose values it used."""
    own = [finding for finding in findings if isinstance(finding, Skipped)]
    if Skipped not in map(type, seen):
        return own
    named = {skipped.limit for skipped in own}
    others = condense(mark for mark in seen if isinstance(mark, Skipped) and mark.limit not in named)
    return own + [skipped for skipped in others if isinstance(skipped, Skipped)]


def adopt(item: Adopting, record: dict[str, Any], case: str, trace: ItemTrace | None) -> list[Finding]:
    adopted: list[Finding] = []
    for finding in record[FINDINGS]:
        if isinstance(finding, Compared):
            cases = f"{case}, {finding.case}" if case and finding.case else case or finding.case
            name, inner = item.prefix + finding.name, finding.item
            adopted.append(
                Compared(name, inner, finding.demand, finding.capacity, finding.utilisation, cases, trace)
            )
        elif isinstance(finding, Skipped):
            if finding.limit or finding.name not in item.covers:
                adopted.append(replace(finding, name=item.prefix + finding.name))
        else:
            adopted.append(finding)
    return adopted


def condense(findings: Iterable[Finding]) -> list[Finding]:
    """Keep the worst case of each verification, and everything else once."""
    kept: dict[object, Finding] = {}
    for finding in findings:
        if isinstance(finding, str):
            kept[finding] = finding
            continue
        key = type(finding), finding.name, isinstance(finding, Compared) and finding.item.detailing
        known = kept.setdefault(key, finding)
        if isinstance(finding, Compared) and isinstance(known, Compared):
            if finding.utilisation > known.utilisation:
                kept[key] = finding
        elif isinstance(finding, Skipped) and isinstance(known, Skipped):
            kept[key] = replace(known, needs=tuple(dict.fromkeys(known.needs + finding.needs)))
    return list(kept.values())


def condense_by(larger: Callable[[Any, Any], Any], findings: Iterable[Finding]) -> list[Finding]:
    """As `condense`, for utilisations that only `larger` can compare. Their cases are lost."""
    worst: dict[object, Compared] = {}
    others: list[Finding] = []
    for finding in findings:
        if not isinstance(finding, Compared):
            others.append(finding)
        elif known := worst.get(key := (finding.name, finding.item.detailing)):
            worst[key] = replace(known, utilisation=larger(known.utilisation, finding.utilisation))
        else:
            worst[key] = finding
    return [*worst.values(), *condense(others)]


def governing(findings: Iterable[Finding]) -> Compared | None:
    """The verification with the highest utilisation. A detailing limit that holds comes last."""
    worst, worst_rank = None, -math.inf
    for finding in findings:
        if isinstance(finding, Compared):
            rank = finding.utilisation - (2 if finding.item.detailing and finding.passed else 0)
            if rank > worst_rank:
                worst, worst_rank = finding, rank
    return worst


def as_record(routine: Routine, outcome: tuple[tuple[Any, ...], list[Finding]]) -> dict[str, Any]:
    """What a formula gets from calling a rule."""
    values, findings = outcome
    record = dict(zip(routine.names, values, strict=True))
    record[FINDINGS] = findings
    if worst := governing(findings):
        record.setdefault("utilisation", min(worst.utilisation, LARGEST_UTILISATION_IN_A_FORMULA))
    else:
        needs = tuple(name for finding in findings if isinstance(finding, Skipped) for name in finding.needs)
        record.setdefault("utilisation", Absent("utilisation", needs, derived=True))
    return record
