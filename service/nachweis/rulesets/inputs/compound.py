"""Inputs that formulas see as a record or a list."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from nachweis.language.runtime import MAX_LIST_LENGTH, Absent, Missing
from nachweis.language.tables import Table
from nachweis.language.types import (
    ListType,
    Type,
    record_type,
)
from nachweis.rulesets.inputs.base import Input, InputError, Reading, as_text, described
from nachweis.rulesets.inputs.single import ChoiceInput
from nachweis.wording import listed, quoted, suggestion


@dataclass(eq=False, kw_only=True)
class RecordInput(Input):
    kind = "record"
    fields: dict[str, Input]

    def __post_init__(self) -> None:
        # Not lazily: in Python 3.11, cached properties that call each other can deadlock between threads.
        optional = [name for name, inner in self.fields.items() if inner.optional]
        self._type = record_type({name: inner.type for name, inner in self.fields.items()}, optional)

    @property
    def type(self) -> Type:
        return self._type

    @property
    def accepts(self) -> Type:
        optional = [name for name, inner in self.fields.items() if not inner.required]
        return record_type({name: inner.accepts for name, inner in self.fields.items()}, optional)

    def read(self, written: Any, reading: Reading) -> dict[str, Any]:
        given = self.read_some(written, reading)
        for name, inner in self.fields.items():
            if name not in given:
                if inner.required:
                    raise InputError("It is missing.", f".{name}")
                reading.seen.update(dict.fromkeys(inner.default_origins))
                given[name] = inner.absent if inner.default is None else inner.default
        return given

    def read_some(self, written: Any, reading: Reading) -> dict[str, Any]:
        """The fields that are there."""
        if not isinstance(written, Mapping):
            raise InputError(f"It must be a mapping of {listed(self.fields)}, but is {described(written)}.")
        values = {}
        for name, value in written.items():
            if name not in self.fields:
                raise InputError(f"Unknown field {quoted(name)}. {suggestion(str(name), self.fields)}")
            try:
                values[str(name)] = self.fields[name].read(value, reading)
            except InputError as error:
                raise error.within(f".{name}") from None
        return values

    def admit(self, value: dict[str, Any]) -> dict[str, Any]:
        record = {}
        for name, inner in self.fields.items():
            given = value.get(name, inner.absent)
            if not isinstance(given, Absent):
                try:
                    record[name] = inner.admit(given)
                except InputError as error:
                    raise error.within(f".{name}") from None
            elif inner.required or given.derived:
                raise Missing(given)
            else:
                record[name] = given if inner.default is None else inner.default
        return record


@dataclass(eq=False, kw_only=True)
class ListInput(Input):
    kind = "list"
    item: Input
    fewest: int = 0
    most: int = MAX_LIST_LENGTH

    @property
    def type(self) -> Type:
        return ListType(self.item.type)

    @property
    def accepts(self) -> Type:
        return ListType(self.item.accepts)

    def read(self, written: Any, reading: Reading) -> list[Any]:
        if not isinstance(written, list | tuple):
            raise InputError(f"It must be a list in [brackets], but is {described(written)}.")
        return self._each(written, lambda item: self.item.read(item, reading))

    def admit(self, value: list[Any]) -> list[Any]:
        return self._each(value, self.item.admit)

    def _each(self, items: Sequence[Any], convert: Callable[[Any], Any]) -> list[Any]:
        if len(items) < self.fewest:
            raise InputError(f"The list has {len(items)} items, but needs at least {self.fewest}.")
        if len(items) > self.most:
            raise InputError(f"The list has {len(items):,} items, but the limit is {self.most:,}.")
        values: list[Any] = []
        try:
            for item in items:
                values.append(convert(item))
        except InputError as error:
            raise error.within(f"[{len(values) + 1}]") from None
        return values


@dataclass(eq=False, kw_only=True)
class GradeInput(Input):
    kind = "grade"
    table: Table
    columns: RecordInput

    @property
    def type(self) -> Type:
        return self.table.type

    @cached_property
    def names(self) -> ChoiceInput:
        return ChoiceInput(choices=self.table.axes[0].keys)

    def read(self, written: Any, reading: Reading) -> Any:
        if type(written) is str or not isinstance(written, Mapping):
            row = self.table.rows[self.names.choose(written)]
            reading.seen[row.origin] = None
            return row.value
        changes = {name: value for name, value in written.items() if name != "base"}
        if "base" in written:
            base = self.read(as_text(written["base"], "the name of a grade"), reading)
        elif (base := self.default) is None:
            raise InputError(f"Name the grade to start from, as in base: {self.names.choices[0]}.")
        else:
            reading.seen.update(dict.fromkeys(self.default_origins))
        return base | self.columns.read_some(changes, reading)


@dataclass(eq=False, kw_only=True)
class NotationInput(Input):
    kind = "notation"
    notation: str
    record: Type
    parse: Callable[[str, Mapping[str, Mapping[str, Any]]], dict[str, Any]]
    catalogue: Table | None = None

    @property
    def type(self) -> Type:
        return self.record

    @cached_property
    def _rows(self) -> dict[str, Any]:
        return {key: row.value for key, row in self.catalogue.rows.items()} if self.catalogue else {}

    def read(self, written: Any, reading: Reading) -> dict[str, Any]:
        try:
            record = self.parse(as_text(written, "a text"), self._rows)
        except ValueError as error:
            raise InputError(str(error)) from None
        if self.catalogue and (row := self.catalogue.rows.get(record["name"])):
            reading.seen[row.origin] = None
        return record
