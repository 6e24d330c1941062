"""Turns the model's dataclasses into plain JSON data, and back."""

import json
import math
import re
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache, partial
from typing import Any, TypeVar

import orjson

from nachweis.encoding.converters import Code, Convert, dict_of
from nachweis.encoding.shapes import AnyInput, fields_of
from nachweis.limits import QUANTITY_KEY
from nachweis.model import Input, Quantity, Value

T = TypeVar("T")

_NOT_FINITE = ("Infinity", "-Infinity", "NaN")
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")


def to_json(thing: object) -> str:
    """Compact JSON in ASCII, as the audit log stores it."""
    try:
        text = orjson.dumps(thing, _opened, orjson.OPT_PASSTHROUGH_DATACLASS).decode()
    except TypeError:  # Such as a whole number beyond 64 bits.
        text = "null"
    if "null" in text:  # orjson writes this for a number that is not finite, too.
        return json.dumps(to_plain(thing), separators=(",", ":"), allow_nan=False)
    return text if text.isascii() else _BEYOND_ASCII.sub(lambda found: json.dumps(found[0])[1:-1], text)


def to_plain(thing: Any) -> Any:
    """A dataclass becomes an object without its fields that are None; infinity becomes "Infinity"."""
    kind: type = type(thing)
    return thing if kind is str else _encoder(kind)(thing)


def from_plain(cls: type[T], data: Any) -> T:
    """Rebuild a dataclass from what `to_plain` gave. A field that the data lacks takes its default."""
    arguments: dict[str, Any] = {}
    kind: type = cls
    for field in fields_of(kind):
        found, decode = data.get(field.name), _decoder(field.item)
        if found is None:
            if field.optional:
                arguments[field.name] = None
        elif field.container == "tuple":
            arguments[field.name] = tuple(map(decode, found))
        elif field.container == "mapping":
            arguments[field.name] = {key: decode(item) for key, item in found.items()}
        else:
            arguments[field.name] = decode(found)
    return cls(**arguments)


def input_from_plain(data: Any) -> Input:
    if isinstance(data, list):
        return [input_from_plain(item) for item in data]
    if isinstance(data, dict):
        if data.keys() == {QUANTITY_KEY, "unit"}:
            number = data[QUANTITY_KEY]
            return Quantity(float(number) if number in _NOT_FINITE else number, data["unit"])
        return {key: input_from_plain(item) for key, item in data.items()}
    scalar: Input = data
    return scalar


def _opened(thing: Any) -> Any:
    """The upper levels of `to_plain`. The JSON encoder walks those below, which is much faster."""
    kind: type = type(thing)
    return _opener(kind)(thing)


@cache
def _opener(kind: type) -> Convert:
    """Annotations are only hints here. What they miss takes a slower way, to the same text."""
    if kind is Quantity:
        return lambda quantity: {QUANTITY_KEY: quantity.value, "unit": quantity.unit}
    if not is_dataclass(kind):
        return _refuse if _encoder(kind) is _unchanged else _encoder(kind)
    code, entries = Code(), []
    for field in fields(kind):
        found = f"it.{field.name}"
        written = f"{code.name(_open_values)}({found})" if field.type == "Mapping[str, Value]" else found
        entries.append((field.name, written, "None" in str(field.type)))
    return code.function(dict_of(entries))


def _open_values(values: Mapping[str, Value]) -> dict[str, Any]:
    return {name: {"value": v.value, "unit": v.unit, "clause": v.clause} for name, v in values.items()}


def _refuse(thing: object) -> None:
    raise TypeError(f"{type(thing).__name__} cannot be written as JSON.")


@cache
def _encoder(kind: type) -> Convert:
    if kind is Value:
        return lambda value: {"value": to_plain(value.value), "unit": value.unit, "clause": value.clause}
    if kind is Quantity:
        return lambda quantity: {QUANTITY_KEY: to_plain(quantity.value), "unit": quantity.unit}
    if is_dataclass(kind):
        return partial(_encode_fields, tuple(field.name for field in fields(kind)))
    if issubclass(kind, Enum):
        return lambda member: member.value
    if issubclass(kind, float):
        return lambda number: number if math.isfinite(number) else json.dumps(number)
    if issubclass(kind, list | tuple):
        return lambda items: [to_plain(item) for item in items]
    if issubclass(kind, Mapping):
        return lambda items: {key: to_plain(item) for key, item in items.items()}
    return _unchanged


def _encode_fields(names: tuple[str, ...], thing: object) -> dict[str, Any]:
    return {name: to_plain(value) for name in names if (value := getattr(thing, name)) is not None}


@cache
def _decoder(kind: Any) -> Convert:
    if kind is Value:
        return _decode_value
    if kind is AnyInput:
        return input_from_plain
    if isinstance(kind, type) and is_dataclass(kind):
        return partial(from_plain, kind)
    if kind is float:
        return float
    if isinstance(kind, type) and issubclass(kind, Enum):
        return kind
    return _unchanged


def _decode_value(data: dict[str, Any]) -> Value:
    value = data["value"]
    if isinstance(value, dict):
        value = {key: _decode_value(item) for key, item in value.items()}
    elif isinstance(value, list):
        value = tuple(_decode_value(item) if isinstance(item, dict) else float(item) for item in value)
    elif value == "Infinity":
        value = math.inf
    return Value(value, data["unit"], data["clause"])


def _unchanged(thing: T) -> T:
    return thing
