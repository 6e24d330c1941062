"""Turns the model's dataclasses into protobuf messages with the same field names, and back."""

import math
from collections.abc import Mapping
from dataclasses import is_dataclass
from functools import cache
from operator import attrgetter
from typing import Any, TypeVar

from google.protobuf.message import Message

from nachweis.encoding.converters import Code, Convert, dict_of, for_each
from nachweis.encoding.shapes import AnyInput, Field, fields_of
from nachweis.errors import RequestError
from nachweis.model import Input, Quantity, Value, Verdict
from nachweis.v1 import check_service_pb2, values_pb2

T = TypeVar("T")
M = TypeVar("M", bound=Message)

NO_VALUE = "(no value)"
"""Stands for what a client left unset by mistake, so that the check is an error and takes no default."""

_VERDICT_NUMBERS = {
    verdict: check_service_pb2.Verdict.Value(f"VERDICT_{verdict.name}") for verdict in Verdict
}
_VERDICTS = {number: verdict for verdict, number in _VERDICT_NUMBERS.items()}


def to_message(cls: type[M], thing: object) -> M:
    kind: type = type(thing)
    return cls(**_writer(kind)(thing))


def from_message(cls: type[T], message: Message) -> T:
    kind: type = cls
    thing: T = _reader(kind, message.DESCRIPTOR)(message)
    return thing


@cache
def _writer(cls: type) -> Convert:
    """Gives a message's fields as nested dicts, which protobuf takes much faster than nested messages."""
    code = Code()
    return code.function(dict_of((f.name, _written(f, code), f.optional) for f in fields_of(cls)))


def _written(field: Field, code: Code) -> str:
    """None leaves a field unset."""
    found = f"it.{field.name}"
    special: dict[Any, Convert] = {Value: _write_value, AnyInput: _write_input, Verdict: _VERDICT_NUMBERS.get}
    if field.item is Value and field.container == "mapping":
        written = f"{code.name(_write_values)}({found})"
    elif field.item in special:
        written = for_each(field, found, code.name(special[field.item]))
    else:
        written = for_each(field, found, code.later(_writer, field.item) if is_dataclass(field.item) else "")
    return written if field.container == "single" else f"{written} if {found} else None"


@cache
def _reader(cls: type, message: Any) -> Convert:
    code = Code()
    fields = [f"{f.name}={_read(f, message.fields_by_name[f.name], code)}" for f in fields_of(cls)]
    return code.function(f"{code.name(cls)}({', '.join(fields)})")


def _read(field: Field, declared: Any, code: Code) -> str:
    found = f"it.{field.name}"
    special: dict[Any, Convert] = {Value: _read_value, AnyInput: _read_input, Verdict: _read_verdict}
    if field.container == "mapping" and field.item in (Value, AnyInput):
        read = f"{code.name(_read_values if field.item is Value else _read_inputs)}({found})"
    elif field.item in special:
        read = for_each(field, found, code.name(special[field.item]))
    elif is_dataclass(field.item):
        inner = declared.message_type
        inner = inner.fields_by_name["value"].message_type if field.container == "mapping" else inner
        read = for_each(field, found, code.later(_reader, field.item, inner))
    else:
        read = for_each(field, found, "")
    is_set = f"it.HasField({field.name!r})" if declared.has_presence else found
    return f"{read} if {is_set} else None" if field.optional else read


def _write_values(values: Mapping[str, Value]) -> dict[str, Any]:
    return {
        name: {"number": value.value, "unit": value.unit, "clause": value.clause, "position": position}
        if type(value.value) is float
        else _write_value(value, position)
        for position, (name, value) in enumerate(values.items())
    }


def _write_value(value: Value, position: int = 0) -> dict[str, Any]:
    content: Any = value.value
    if isinstance(content, (float, int)):
        kind = "boolean" if isinstance(content, bool) else "number"
    elif isinstance(content, str):
        kind = "text"
    elif not isinstance(content, (tuple, list)):
        kind, content = "record", {"fields": _write_values(content)}
    elif content and not isinstance(content[0], Value):
        kind, content = "series", {"numbers": content}
    else:
        kind, content = "list", {"items": [_write_value(item) for item in content]}
    return {kind: content, "unit": value.unit, "clause": value.clause, "position": position}


def _read_values(values: Mapping[str, values_pb2.Value]) -> dict[str, Value]:
    in_order = sorted(values.items(), key=lambda entry: entry[1].position)
    return {name: _read_value(value) for name, value in in_order}


def _read_value(value: values_pb2.Value) -> Value:
    return Value(_VALUE_READERS[value.WhichOneof("kind")](value), value.unit, value.clause)


_VALUE_READERS: dict[str | None, Convert] = {
    **{kind: attrgetter(kind) for kind in ("number", "text", "boolean")},
    "series": lambda value: tuple(value.series.numbers),
    "list": lambda value: tuple(map(_read_value, value.list.items)),
    "record": lambda value: _read_values(value.record.fields),
    None: lambda _: NO_VALUE,
}


def _write_input(given: Input) -> dict[str, Any]:
    if isinstance(given, str):
        return {"text": given}
    if isinstance(given, Quantity):
        return {"quantity": {"value": _double(given.value), "unit": given.unit}}
    if isinstance(given, bool):
        return {"boolean": given}
    if isinstance(given, float | int):
        return {"number": _double(given)}
    if given is None:
        return {"null": {}}
    if isinstance(given, Mapping):
        return {"record": {"fields": {name: _write_input(item) for name, item in given.items()}}}
    return {"list": {"items": [_write_input(item) for item in given]}}


def _double(number: float) -> float:
    """An int may be too large for a double."""
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def _read_inputs(inputs: Mapping[str, values_pb2.Input]) -> dict[str, Input]:
    """Sorted, because a map's order is random, and the same request must give the same answer."""
    return {name: _read_input(inputs[name]) for name in sorted(inputs)}


def _read_input(given: values_pb2.Input) -> Input:
    match given.WhichOneof("kind"):
        case "text":
            return given.text
        case "quantity":
            quantity = given.quantity
            number = quantity.value
            return Quantity(number, quantity.unit) if number or quantity.HasField("value") else NO_VALUE
        case "number":
            return (
                int(given.number) if given.number.is_integer() and abs(given.number) < 2**53 else given.number
            )
        case "boolean":
            return given.boolean
        case "list":
            return [_read_input(item) for item in given.list.items]
        case "record":
            return _read_inputs(given.record.fields)
        case "null":
            return None
    return NO_VALUE


def _read_verdict(number: Any) -> Verdict:
    if number not in _VERDICTS:
        raise RequestError(f"{number} is not a verdict.")
    return _VERDICTS[number]
