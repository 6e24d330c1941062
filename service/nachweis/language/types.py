"""The types of values, as the dimension check knows them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeAlias

from nachweis.language.units import ANGLE, PLAIN, Dimension, parse_unit, shown_in, usual_unit
from nachweis.wording import quoted, suggestion


class Mismatch(Exception):
    """A value does not have the type that its place needs."""


@dataclass(frozen=True)
class NumberType:
    dimension: Dimension | None
    """None for a literal 0, which fits every dimension."""
    unit: str | None = None
    """The unit to show the value in. It has no bearing on the check."""

    @cached_property
    def shown_in(self) -> tuple[str, float]:
        """The unit that the value is shown in, and its factor to SI."""
        return shown_in(self.dimension or PLAIN, self.unit)


@dataclass(frozen=True, slots=True)
class TextType:
    choices: frozenset[str] | None = None


@dataclass(frozen=True, slots=True)
class BooleanType:
    pass


@dataclass(frozen=True, slots=True)
class NothingType:
    """The items of `[]`. There are none, so they fit everywhere."""


@dataclass(frozen=True, slots=True)
class ListType:
    item: Type


@dataclass(frozen=True)
class RecordType:
    members: tuple[tuple[str, Type], ...]
    optional: frozenset[str] = frozenset()
    hidden: frozenset[str] = frozenset()
    """Fields that results leave out."""
    verifies: bool = False
    """Whether this is what a rule with verifications or notes gave, so that it holds those too."""

    @cached_property
    def fields(self) -> Mapping[str, Type]:
        return dict(self.members)

    @cached_property
    def shown(self) -> tuple[Shown, ...]:
        return tuple(shown(name, name, kind) for name, kind in self.members if name not in self.hidden)

    @cached_property
    def size(self) -> int:
        return 1 + sum(size_of(member) for _, member in self.members)


Type: TypeAlias = NumberType | TextType | BooleanType | NothingType | ListType | RecordType

NUMBER = NumberType(PLAIN)
ZERO = NumberType(None)
ANGLE_TYPE = NumberType(ANGLE)
TEXT = TextType()
BOOLEAN = BooleanType()
NOTHING = NothingType()


Shown: TypeAlias = tuple[str, Any, Type, str, str, float]
"""How results show a value: its name, its key in the rule's values or its record, its type and its clause.

Then follow the unit and that unit's factor, which is 0 if the value is not a number.
"""


def shown(name: str, key: object, kind: Type, clause: str = "") -> Shown:
    return name, key, kind, clause, *(kind.shown_in if isinstance(kind, NumberType) else ("", 0.0))


def quantity_type(unit: str) -> NumberType:
    return NumberType(parse_unit(unit).dimension, unit)


def record_type(fields: Mapping[str, Type], optional: Iterable[str] = ()) -> RecordType:
    return RecordType(tuple(fields.items()), frozenset(optional))


def size_of(kind: Type) -> int:
    """How many parts a type has, nested ones included."""
    if isinstance(kind, ListType):
        return 1 + size_of(kind.item)
    return kind.size if isinstance(kind, RecordType) else 1


def in_words(kind: Type) -> str:
    match kind:
        case NumberType(dimension=None) | NothingType():
            return "a plain number"
        case NumberType(dimension=Dimension() as dimension):
            return "a plain number" if dimension == PLAIN else f"in {kind.unit or usual_unit(dimension)}"
        case TextType():
            return "a text"
        case BooleanType():
            return "a truth value"
        case ListType():
            return "a list"
    return "a record"


def as_number(kind: Type) -> NumberType:
    if isinstance(kind, NothingType):
        return ZERO
    if not isinstance(kind, NumberType):
        raise Mismatch(f"A number is needed here, but this is {in_words(kind)}.")
    return kind


def item_of(kind: Type) -> Type:
    if isinstance(kind, NothingType):
        return kind
    if not isinstance(kind, ListType):
        raise Mismatch(f"A list is needed here, but this is {in_words(kind)}.")
    return kind.item


def has_optional(kind: Type) -> bool:
    if isinstance(kind, RecordType):
        return bool(kind.optional) or any(map(has_optional, kind.fields.values()))
    return isinstance(kind, ListType) and has_optional(kind.item)


def without_choices(kind: Type) -> Type:
    match kind:
        case TextType():
            return TEXT
        case ListType():
            return ListType(without_choices(kind.item))
        case RecordType():
            return replace(kind, members=tuple((n, without_choices(t)) for n, t in kind.members))
    return kind


def join(a: Type, b: Type) -> Type:
    """The type of a value that may be either."""
    if a is b:
        return a
    match a, b:
        case (NothingType(), _) | (NumberType(dimension=None), NumberType()):
            return b
        case (_, NothingType()) | (NumberType(), NumberType(dimension=None)):
            return a
        case NumberType(), NumberType() if a.dimension == b.dimension:
            return b if a.unit is None else a
        case TextType(), TextType():
            return TextType(a.choices | b.choices) if a.choices and b.choices else TEXT
        case BooleanType(), BooleanType():
            return a
        case ListType(), ListType():
            return ListType(join(a.item, b.item))
        case RecordType(), RecordType():
            return _join_records(a, b)
    raise Mismatch(f"One is {in_words(a)}, the other {in_words(b)}.{_unit_advice(a, b)}")


def _unit_advice(a: Type, b: Type) -> str:
    if not (isinstance(a, NumberType) and isinstance(b, NumberType)):
        return ""
    quantity, other = (b, a) if a.dimension == PLAIN else (a, b)
    if other.dimension != PLAIN or quantity.dimension is None:
        return " Look for a missing factor or power."
    return f" Give the number its unit, as in 1[{quantity.unit or usual_unit(quantity.dimension)}]."


def _join_records(a: RecordType, b: RecordType) -> RecordType:
    fields = dict(a.fields)
    for name, kind in b.members:
        try:
            fields[name] = join(fields.get(name, NOTHING), kind)
        except Mismatch as mismatch:
            raise Mismatch(f"The field {name} differs. {mismatch}") from None
    optional = a.optional | b.optional | (a.fields.keys() ^ b.fields.keys())
    return RecordType(tuple(fields.items()), optional, a.hidden | b.hidden, a.verifies and b.verifies)


def fit(given: Type, wanted: Type) -> None:
    """Raise Mismatch unless a value of the given type can stand where the other is wanted."""
    match given, wanted:
        case (NothingType(), _) | (NumberType(dimension=None), NumberType()) | (BooleanType(), BooleanType()):
            return
        case NumberType(), NumberType() if given.dimension == wanted.dimension:
            return
        case TextType(), TextType():
            if given.choices and wanted.choices and not given.choices & wanted.choices:
                text = min(given.choices)
                raise Mismatch(f"{quoted(text)} is not a choice. {suggestion(text, sorted(wanted.choices))}")
        case ListType(), ListType():
            fit(given.item, wanted.item)
        case RecordType(), RecordType():
            _fit_records(given, wanted)
        case _:
            raise Mismatch(
                f"It must be {in_words(wanted)}, but is {in_words(given)}.{_unit_advice(given, wanted)}"
            )


def _fit_records(given: RecordType, wanted: RecordType) -> None:
    lacking = [name for name in wanted.fields if name not in given.fields]
    # Beside a lacking field, one that is not wanted may be its misspelling.
    for name in given.fields if lacking else ():
        if name not in wanted.fields:
            raise Mismatch(f"It takes no field {name}. {suggestion(name, lacking)}")
    for name, kind in wanted.members:
        if name in given.fields:
            try:
                fit(given.fields[name], kind)
            except Mismatch as mismatch:
                raise Mismatch(f"Field {name}: {mismatch}") from None
        elif name not in wanted.optional:
            raise Mismatch(f"Add the field {name}.")


def with_unit(kind: Type, unit: str | Mapping[str, object]) -> Type:
    """The type, shown in the given unit, or with its fields shown in theirs."""
    if isinstance(kind, ListType):
        return ListType(with_unit(kind.item, unit))
    if isinstance(kind, NothingType):
        return kind
    if isinstance(unit, str):
        declared = quantity_type(unit)
        try:
            fit(kind, declared)
        except Mismatch:
            raise Mismatch(
                f"The unit is given as {unit or '1'}, but the value is {in_words(kind)}. "
                "Correct the unit, or look for a missing factor or power."
            ) from None
        return declared
    if not isinstance(kind, RecordType):
        raise Mismatch(f"Units by field fit records only, but the value is {in_words(kind)}. Give one unit.")
    fields = dict(kind.fields)
    for name, inner in unit.items():
        if name not in fields:
            raise Mismatch(f"The value has no field {name} to give a unit. {suggestion(name, fields)}")
        fields[name] = with_unit(fields[name], inner if isinstance(inner, Mapping) else str(inner))
    return replace(kind, members=tuple(fields.items()))
