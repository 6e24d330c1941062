"""Runs a logged check again, to learn the numbers inside it that the record does not hold."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from nachweis.engine.check import read_inputs, result_of
from nachweis.engine.values import Presenter
from nachweis.language import tree
from nachweis.language.backends import Solver
from nachweis.language.compiler import compiled
from nachweis.language.emitter import Mode
from nachweis.language.findings import FINDINGS, Compared, Finding
from nachweis.language.routines import Inlet, Routine, Step
from nachweis.language.runtime import Absent, Missing, Refusal, Run
from nachweis.language.tracing import CallTrace, ItemTrace, Tracer
from nachweis.language.tree import Constant, Node, Origin, Variable
from nachweis.language.types import RecordType
from nachweis.model import Check, Decimal, Result, Value
from nachweis.rulesets.inputs import Reading
from nachweis.rulesets.library import Rule

_SPARE_INDEX = 10**6
_DIVISIONS = 40.0


@dataclass(frozen=True, eq=False)
class Frame:
    """One run of a rule or shared formula."""

    routine: Routine
    variables: Mapping[Variable, Any]
    traces: list[ItemTrace]
    findings: list[Finding] = field(default_factory=list)

    @property
    def steps(self) -> Iterator[tuple[Step, ItemTrace]]:
        """Those that have a value, in the order in which they were computed."""
        for trace in self.traces:
            if isinstance(trace.item, Step) and trace.value is not None:
                yield trace.item, trace

    @property
    def compared(self) -> list[Compared]:
        return [finding for finding in self.findings if isinstance(finding, Compared)]

    def known(self, trace: ItemTrace) -> Known:
        return Known({**self.variables, **trace.variables}, trace.calls)


class Rerun(Tracer):
    """Remembers every call of a rule, so that the one that governs among many can be traced afterwards."""

    def __init__(self, watcher: Callable[[], None] | None = None) -> None:
        super().__init__()
        self._watcher = watcher
        self._rule_calls: dict[int, CallTrace] = {}

    def call(
        self, caller: ItemTrace, node: tree.Call, arguments: tuple[Any, ...], run: Callable[[bool], Any]
    ) -> Any:
        value = super().call(caller, node, arguments, run)
        if isinstance(node.target, Routine) and not node.target.result:
            traced = caller.calls and caller.calls[-1].value is value
            self._rule_calls[id(value)] = caller.calls[-1] if traced else CallTrace(node, arguments, value)
        return value

    def check(self, rule: Rule, check: Check, decimal: Decimal | None) -> tuple[Frame, Result] | None:
        """None if the rule refuses the check."""
        run = Run(self._watcher)
        arguments, faults = read_inputs(rule, check.inputs, Reading(decimal, seen=run.seen))
        if faults:
            return None
        try:
            frame = self._rule(rule.routine, arguments, run)
            return frame, result_of(
                check, rule, run, [*frame.variables.values()], frame.findings, trace=False
            )
        except Refusal:
            return None

    def envelope(self, frame: Frame) -> Value | None:
        """For a picture: the diagram of the beam envelope with the largest moment among the frame's steps."""
        calls = [c for _, trace in frame.steps for c in trace.calls if c.node.name == "beams.envelope"]
        if not calls:
            return None
        call = max(calls, key=lambda call: call.value["M_max"])
        solver, kind = call.node.target, call.node.type
        assert isinstance(solver, Solver) and isinstance(kind, RecordType)
        solved = solver.call(Run(self._watcher), _arguments(call) | {"divisions": _DIVISIONS})
        return Presenter().present(solved["diagram"], kind.fields["diagram"])

    def call_behind(self, record: object) -> CallTrace | None:
        """The call of a rule that gave this value."""
        return self._rule_calls.get(id(record))

    def frame_of(self, call: CallTrace) -> Frame:
        routine = call.node.target
        assert isinstance(routine, Routine)
        given = _arguments(call)
        arguments = [given.get(inlet.variable.name, inlet.absent) for inlet in routine.inlets]
        if routine.result:
            variables = {
                inlet.variable: value for inlet, value in zip(routine.inlets, arguments, strict=True)
            }
            variables |= {step.variable: Absent(step.name) for step in routine.outputs}
            frame = Frame(routine, variables, call.items)
            variables |= {step.variable: trace.value for step, trace in frame.steps}
            return frame
        if not call.items:
            return self._rule(routine, arguments, Run(self._watcher))
        variables = {variable: call.value[variable.name] for variable in routine.variables}
        return Frame(routine, variables, call.items, call.value[FINDINGS])

    def _rule(self, routine: Routine, arguments: Iterable[Any], run: Run) -> Frame:
        run.tracer, self.items, self._calls = self, [], 0
        values, findings = compiled(routine, Mode.TRACED)(run, *arguments)
        return Frame(routine, dict(zip(routine.variables, values, strict=True)), self.items, findings)


def _arguments(call: CallTrace) -> dict[str, Any]:
    return dict(zip((argument.name for argument in call.node.arguments), call.arguments, strict=True))


class Known:
    """The values of the parts of one item's formulas."""

    def __init__(self, variables: Mapping[Variable, Any], calls: Iterable[CallTrace] = ()) -> None:
        self._variables = variables
        self._calls = {call.node: call for call in calls}
        self._values: dict[Node, Any] = {}

    def call(self, node: Node) -> CallTrace | None:
        """What was traced of a call that is made once, and so not in a loop."""
        return self._calls.get(node) if isinstance(node, tree.Call) and self._is_closed(node) else None

    def value(self, node: Node) -> Any:
        """An Absent if it has none; None inside a loop, or where only a solver could tell."""
        if node not in self._values:
            self._values[node] = self._found(node)
        return self._values[node]

    def _found(self, node: Node) -> Any:
        match node:
            case tree.Literal():
                return node.value
            case tree.Name(target=Constant() as constant):
                return constant.value
            case tree.Name(target=Variable() as variable):
                return self._variables.get(variable)
            case tree.Field():
                record = self.value(node.record)
                return record.get(node.name, Absent(node.name)) if isinstance(record, dict) else record
            case tree.Index() if isinstance(items := self.value(node.items), list):
                position = self.value(node.position)
                inside = isinstance(position, float) and 1 <= round(position) <= len(items)
                return items[round(position) - 1] if inside else None
        if call := self.call(node):
            return call.value
        return self._computed(node) if self._is_closed(node) and not _reaches_solver(node) else None

    def _is_closed(self, node: Node) -> bool:
        return all(self._variables.get(variable) is not None for variable in free_variables(node))

    def _computed(self, node: Node) -> Any:
        """By the compiler itself, so that the report has no arithmetic of its own."""
        variables = list(free_variables(node))
        result = Variable("", node.type, _SPARE_INDEX)
        step = Step(name="", origin=Origin(""), text="", variable=result, formula=node)
        routine = Routine("", tuple(Inlet(v, v.type) for v in variables), (step,), (), result=step)
        try:
            return compiled(routine)(Run(), *(self._variables[v] for v in variables))
        except Missing as missing:
            return missing.absent()
        except Refusal:
            return None


def free_variables(*nodes: Node) -> set[Variable]:
    """Those that the formulas take from outside their own loops."""
    read: set[Variable] = set()
    bound: set[Variable | None] = set()
    for node in (inner for root in nodes for inner in tree.walk(root)):
        if isinstance(node, tree.Name) and isinstance(node.target, Variable):
            read.add(node.target)
        elif isinstance(node, tree.Comprehension):
            bound.update(clause.variable for clause in node.clauses)
        elif isinstance(node, tree.Solve):
            bound.add(node.variable)
    return read - bound


def _reaches_solver(root: Node) -> bool:
    waiting, seen = [root], set()
    while waiting:
        for node in tree.walk(waiting.pop()):
            target = node.target if isinstance(node, tree.Call) else None
            if isinstance(target, Solver):
                return True
            if isinstance(target, Routine) and target not in seen:
                seen.add(target)
                waiting += (part for item in (*target.body, *target.verifications) for part in item.nodes)
    return False
