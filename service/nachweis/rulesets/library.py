"""Checks the items of resolved content as they are first needed, and keeps them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, TypeVar

from nachweis.backends import BackendError, find_solver, solver_names
from nachweis.language import tree
from nachweis.language.backends import Solver
from nachweis.language.calls import Signature, Template
from nachweis.language.checker import AlreadyReported
from nachweis.language.functions import RESERVED
from nachweis.language.routines import Routine
from nachweis.language.tables import Table
from nachweis.language.tree import Constant
from nachweis.language.types import Mismatch, Shown, shown
from nachweis.rulesets.building import FORMULA_KEYS, Builder, located, parsed
from nachweis.rulesets.content import BROKEN, Content, formula_text, parts_of
from nachweis.rulesets.declarations import DeclarationError, Declarations, Lookup
from nachweis.rulesets.inputs import Input
from nachweis.rulesets.parameters import build_parameter
from nachweis.rulesets.places import Problems, key_in
from nachweis.wording import quoted, suggestion

MAX_CALL_DEPTH = 20
_MAX_ITEMS_CHECKED = 20_000

_Built = TypeVar("_Built")


@dataclass(frozen=True, eq=False)
class Rule:
    """A checked rule."""

    id: str
    content: Content
    inputs: Mapping[str, Input]
    routine: Routine

    @cached_property
    def shown_inputs(self) -> tuple[Shown, ...]:
        return tuple(shown(name, place, each.type) for place, (name, each) in enumerate(self.inputs.items()))

    @cached_property
    def shown_steps(self) -> tuple[Shown, ...]:
        places = {name: place for place, name in enumerate(self.routine.names)}
        return tuple(
            shown(step.name, places[step.name], step.variable.type, step.origin.clause)
            for step in self.routine.outputs
            if step.show
        )


class Library:
    """Not thread-safe. An item with an error raises AlreadyReported, and the error is in `problems`."""

    def __init__(self, content: Content, problems: Problems) -> None:
        self._content, self.problems = content, problems
        self._declarations = Declarations(content["inputs"], self._lookup)
        self._built: dict[tuple[Any, ...], Any] = {}
        self._open: list[str] = []

    def rule(self, name: str) -> Rule:
        return self._once("rules", name, self._build_rule)

    def parameter(self, name: str) -> Constant | Lookup:
        return self._once("parameters", name, partial(build_parameter, declarations=self._declarations))

    def check(self, section: str, name: str) -> None:
        """Find the errors of one item."""
        with suppress(BackendError):
            if section != "inputs" and find_solver(name):
                self.problems.add(name, f"{name} is the name of a solver. Choose another name.")
        if section == "rules":
            self.rule(name)
        elif section == "parameters":
            self.parameter(name)
        else:
            self._once(section, name, self._declarations.build if section == "inputs" else self._check_names)

    def constant(self, name: str) -> Constant | None:
        item = self._content["parameters"].get(name)
        found = self.parameter(name) if item and "by" not in item else None
        return found if isinstance(found, Constant) else None

    def callee(self, name: str) -> Table | Template | Routine | Solver | None:
        if name in self._content["parameters"]:
            found = self.parameter(name)
            return found.table if isinstance(found, Lookup) else None
        if name in self._content["formulas"]:
            if BROKEN in (formula := self._content["formulas"][name]):
                raise AlreadyReported
            return Template(tuple(map(str, formula["takes"])), partial(self._instantiate, name))
        if name in self._content["rules"]:
            return self.rule(name).routine
        try:
            return find_solver(name)
        except BackendError as error:
            raise Mismatch(str(error)) from None

    def constant_names(self) -> Iterable[str]:
        return self._constant_names

    def callable_names(self) -> Iterable[str]:
        tables = (name for name in self._content["parameters"] if name not in self._constant_names)
        return [*tables, *self._content["formulas"], *self._content["rules"], *solver_names()]

    @cached_property
    def _constant_names(self) -> dict[str, None]:
        return {name: None for name, item in self._content["parameters"].items() if "value" in item}

    def _once(
        self, section: str, name: str, build: Callable[[str, Content], _Built], *variant: Any
    ) -> _Built:
        key = section, name, *variant
        if key not in self._built:
            self._enter(name)
            self._built[key] = None
            item = self._content[section][name]
            try:
                if BROKEN not in item:
                    self._built[key] = build(key_in(self._content[section], name), item)
            except DeclarationError as error:
                for each in (error, *error.further):
                    self.problems.add((each.where, item), f"{name}: {each}")
            finally:
                self._open.pop()
        elif self._built[key] is None and name in self._open:
            self._enter(name)
        if (built := self._built[key]) is None:
            raise AlreadyReported
        return built  # type: ignore[no-any-return]

    def _enter(self, name: str) -> None:
        if name in self._open:
            cycle = " → ".join([*self._open[self._open.index(name) :], name])
            raise Mismatch(f"These use each other: {cycle}. There is no recursion; break the cycle.")
        if len(self._open) >= MAX_CALL_DEPTH or len(self._built) >= _MAX_ITEMS_CHECKED:
            raise Mismatch(
                f"Calls are nested more than {MAX_CALL_DEPTH} deep, or are too many. Flatten them."
            )
        self._open.append(name)

    def _lookup(self, name: str) -> Lookup:
        tables = [key for key in self._content["parameters"] if key not in self._constant_names]
        try:
            found = self.parameter(name) if name in tables else None
        except Mismatch as cycle:
            raise DeclarationError(name, str(cycle)) from None
        if not isinstance(found, Lookup):
            raise DeclarationError(name, f"No table is named {quoted(name)}. {suggestion(name, tables)}")
        return found

    def _build_rule(self, name: str, content: Content) -> Rule:
        inputs: dict[str, Input | None] = {}
        declared = {}
        for key, declaration in content.get("inputs", {}).items():
            inputs[key] = None
            try:
                inputs[key] = self._declarations.build(key, declaration)
                declared[key] = self._declarations.expanded(declaration)
            except AlreadyReported:
                continue
            except DeclarationError as error:
                self.problems.add((error.where, key), f"{name}, input {key}: {error}")
        routine = Builder(name, content, self, self.problems).rule(inputs, declared)
        return Rule(str(name), content, {str(key): built for key, built in inputs.items() if built}, routine)

    def _instantiate(self, name: str, signature: Signature) -> Routine:
        note = f" (As called from {self._open[-1]}.)"

        def build(name: str, content: Content) -> Routine:
            return Builder(name, content, self, self.problems, note).formula(signature)

        return self._once("formulas", name, build, signature)

    def _check_names(self, name: str, formula: Content) -> bool:
        """Without a call, a shared formula's dimensions are unknown; its syntax and names can be checked."""
        if any(key[:2] == ("formulas", name) and len(key) > 2 for key in self._built):
            return True
        parameters = (key.partition(".")[0] for key in self._content["parameters"])
        values = [*formula["takes"], *formula.get("steps", {}), *parameters, "pi"]
        for item in (formula, *(part for _, _, part in parts_of(formula))):
            for key in filter(item.__contains__, FORMULA_KEYS):
                with located(item, key):
                    root = parsed(formula_text(item[key]))
                    for unknown in (read for read in tree.free_names(root) if read not in values):
                        raise Mismatch(f"Unknown name {quoted(unknown)}. {suggestion(unknown, values)}")
                    for call in (node for node in tree.walk(root) if isinstance(node, tree.Call)):
                        if call.name not in RESERVED and self.callee(call.name) is None:
                            advice = suggestion(call.name, [*RESERVED, *self.callable_names()])
                            raise Mismatch(f"Unknown function {quoted(call.name)}. {advice}")
        return True
