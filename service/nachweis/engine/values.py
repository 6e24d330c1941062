"""Turns run-time values, which are in SI, into the Values of a result, in the units that rules name."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from nachweis.language.runtime import Absent, Refusal
from nachweis.language.types import ListType, NumberType, RecordType, Shown, Type
from nachweis.model import Value

MAX_VALUES = 2_000_000
"""The most numbers and texts in one result, its trace included."""


def in_unit(value: float, factor: float) -> float:
    """Fifteen digits, so that 150 mm comes back as 150 and not as 150.00000000000003."""
    if factor == 1.0:
        return value
    shown = value / factor
    if shown.is_integer() and -1e15 < shown < 1e15:
        return shown
    shown = float(f"{shown:.15g}")
    if not math.isfinite(shown):
        raise Refusal("A value is too large to be shown in its unit.")
    return shown


class _Unfrozen:
    __slots__ = Value.__slots__


def _value(content: Any, unit: str, clause: str) -> Value:
    """As `Value(...)`, in a third of the time that a frozen dataclass takes to set its fields."""
    made: Any = _Unfrozen()
    made.value, made.unit, made.clause = content, unit, clause
    made.__class__ = Value
    return made  # type: ignore[no-any-return]


class Presenter:
    """Presents the values of one result."""

    _room = MAX_VALUES

    def present(self, value: Any, kind: Type, clause: str = "") -> Value:
        if isinstance(kind, NumberType):
            unit, factor = kind.shown_in
            return _value(in_unit(value, factor), unit, clause)
        if not isinstance(kind, (ListType, RecordType)):
            return _value(value, "", clause)
        self._room -= len(value) + 1
        if self._room < 0:
            raise Refusal(f"The result would hold more than the limit of {MAX_VALUES:,} values.")
        if isinstance(kind, RecordType):
            return _value(self.named(kind.shown, value.get), "", clause)
        if isinstance(kind.item, NumberType):
            unit, factor = kind.item.shown_in
            return _value(tuple([in_unit(number, factor) for number in value]), unit, clause)
        return _value(tuple([self.present(item, kind.item) for item in value]), "", clause)

    def named(self, shown: Iterable[Shown], find: Callable[[Any], Any]) -> dict[str, Value]:
        """The values that exist."""
        values = {}
        for name, key, kind, clause, unit, factor in shown:
            value = find(key)
            if factor and type(value) is float:
                values[name] = _value(value if factor == 1.0 else in_unit(value, factor), unit, clause)
            elif value is not None and type(value) is not Absent:
                values[name] = self.present(value, kind, clause)
        return values
