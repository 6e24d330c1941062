"""Inputs of one value: a number, a truth value, a text or a choice."""

from __future__ import annotations

import math
import sys
from dataclasses import dataclass, field
from functools import cached_property
from numbers import Real
from typing import Any

from nachweis.language.quantities import split_quantity
from nachweis.language.runtime import TOLERANCE
from nachweis.language.tables import key_value
from nachweis.language.types import (
    BOOLEAN,
    NUMBER,
    TEXT,
    TextType,
    Type,
    quantity_type,
)
from nachweis.language.units import PLAIN, Unit, UnitError, parse_unit
from nachweis.model import Quantity
from nachweis.rulesets.inputs.base import Input, InputError, Reading, as_float, as_text, described
from nachweis.wording import listed, quoted, suggestion

_TRUTHS = dict.fromkeys(["true", "yes", "wahr", "ja"], True) | dict.fromkeys(
    ["false", "no", "falsch", "nein"], False
)
_LIMIT_WORDS = {"min": "at least", "above": "above", "max": "at most", "below": "below"}


@dataclass(eq=False, kw_only=True)
class NumberInput(Input):
    kind = "number"
    unit: str = ""
    integer: bool = False
    limits: dict[str, float] = field(default_factory=dict)
    """Any of min, above, max and below, in SI."""

    @cached_property
    def type(self) -> Type:
        return quantity_type(self.unit) if self.unit else NUMBER

    @cached_property
    def scale(self) -> Unit:
        return parse_unit(self.unit)

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """The smallest and the largest float that is allowed."""
        low, high = -sys.float_info.max, sys.float_info.max
        for key, limit in self.limits.items():
            slack = TOLERANCE * abs(limit)
            if key in ("min", "above"):
                low = max(low, limit - slack if key == "min" else math.nextafter(limit + slack, math.inf))
            else:
                high = min(high, limit + slack if key == "max" else math.nextafter(limit - slack, -math.inf))
        return low, high

    def read(self, written: Any, reading: Reading) -> float:
        if type(written) is Quantity and written.unit == self.unit and type(written.value) is float:
            return self.admit(written.value * self.scale.factor)
        try:
            number, unit = self._split(written, reading)
            return self.admit(number * self.factor(unit, reading, written))
        except UnitError as error:
            raise InputError(str(error)) from None

    def factor(self, unit: str, reading: Reading, written: Any) -> float:
        """What takes a number in this unit to SI, if the unit fits the input."""
        if unit == self.unit or (not unit and reading.bare_numbers):
            return self.scale.factor
        if not unit and self.scale != (1.0, PLAIN):
            raise InputError(f"{described(written)} has no unit. Add one, such as {self.unit}.")
        given = parse_unit(unit)
        if given.dimension != self.scale.dimension:
            wanted = f"a unit such as {self.unit}" if self.unit else "a plain number"
            raise InputError(f"{described(written)} has the wrong dimension. It takes {wanted}.")
        return given.factor

    def _split(self, written: Any, reading: Reading) -> tuple[float, str]:
        if isinstance(written, str):
            return split_quantity(written, reading.decimal)
        number, unit = (written.value, written.unit) if isinstance(written, Quantity) else (written, "")
        if isinstance(number, bool) or not isinstance(number, Real) or not isinstance(unit, str):
            wanted = f"a quantity such as '1 {self.unit}'" if self.unit else "a number"
            raise InputError(f"It must be {wanted}, but is {described(written)}.")
        return as_float(number), unit.strip()

    def admit(self, value: float) -> float:
        low, high = self.bounds
        if not low <= value <= high:
            if not math.isfinite(value):
                raise InputError("It is not a finite number.")
            limits = " and ".join(f"{_LIMIT_WORDS[key]} {self._shown(x)}" for key, x in self.limits.items())
            raise InputError(f"It must be {limits}, but is {self._shown(value)}.")
        if self.integer and value != round(value):
            raise InputError(f"It must be a whole number, but is {self._shown(value)}.")
        return value

    def _shown(self, value: float) -> str:
        return f"{value / self.scale.factor:.10g} {self.unit}".strip()


@dataclass(eq=False, kw_only=True)
class BooleanInput(Input):
    kind = "boolean"

    @property
    def type(self) -> Type:
        return BOOLEAN

    def read(self, written: Any, reading: Reading) -> bool:
        value = _TRUTHS.get(written.strip().lower()) if isinstance(written, str) else written
        if not isinstance(value, bool):
            raise InputError(f"It must be true or false, but is {described(written)}.")
        return value


@dataclass(eq=False, kw_only=True)
class TextInput(Input):
    kind = "text"

    @property
    def type(self) -> Type:
        return TEXT

    def read(self, written: Any, reading: Reading) -> str:
        return as_text(written, "a text")


@dataclass(eq=False, kw_only=True)
class ChoiceInput(Input):
    kind = "choice"
    choices: tuple[str, ...]

    @cached_property
    def values(self) -> dict[str, Any]:
        """What formulas see for each choice: numbers if all are numbers."""
        numbers = {choice: key_value(choice) for choice in self.choices}
        return numbers if all(type(x) is float for x in numbers.values()) else {c: c for c in self.choices}

    @cached_property
    def type(self) -> Type:
        return TextType(frozenset(self.choices)) if isinstance(self.values[self.choices[0]], str) else NUMBER

    @cached_property
    def _allowed(self) -> frozenset[Any]:
        return frozenset(self.values.values())

    def choose(self, written: Any) -> str:
        """The choice that is meant, whatever its spaces and letter case, if only one can be."""
        if type(written) is str and written in self.values:
            return written
        text = as_text(written, f"one of {listed(self.choices)}")
        if text in self.values:
            return text
        matches = [choice for choice in self.choices if _folded(choice) == _folded(text)]
        if len(matches) != 1:
            raise InputError(f"{quoted(text)} is not known. {suggestion(text, self.choices)}")
        return matches[0]

    def read(self, written: Any, reading: Reading) -> Any:
        return self.values[self.choose(written)]

    def admit(self, value: Any) -> Any:
        return value if value in self._allowed else self.values[self.choose(value)]


def _folded(text: str) -> object:
    return key_value("".join(text.split()).casefold().replace(",", "."))
