"""The limits of one request and of its response."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from nachweis.errors import LimitError, RequestError
from nachweis.model import Quantity, Request, Result, TraceStep, Value

MAX_REQUEST_BYTES = 16 * 2**20
MAX_CHECKS = 10_000
MAX_LABEL_LENGTH = 256
MAX_NESTING = 24
MAX_RESPONSE_VALUES = 5_000_000

QUANTITY_KEY = "$quantity"
"""Marks a `Quantity` in JSON, and so cannot name an input."""


def admit(request: Request) -> None:
    """Refuse a request that is too large, or that could not be sent and logged exactly as it is."""
    if not request.checks:
        raise RequestError("The request holds no checks.")
    if len(request.checks) > MAX_CHECKS:
        raise LimitError(f"The request holds {len(request.checks)} checks; the limit is {MAX_CHECKS}.")
    if not request.ruleset:
        raise RequestError("The request names no rule set.")
    if request.decimal not in (None, ".", ","):
        raise RequestError(f"decimal must be '.' or ',', not {request.decimal!r}.")
    admit_label(request.request_id, "request_id")
    admit_label(request.project, "project")
    if min(request.project, default=" ") < " ":
        raise RequestError("project must be one line without control characters.")
    for number, check in enumerate(request.checks, 1):
        admit_label(check.id, f"The id of check {number}")
        admit_label(check.rule, f"The rule of check {number}")
        if check.fault is not None:
            admit_label(check.fault, f"The fault of check {number}")
        if not isinstance(check.inputs, (dict, Mapping)):
            raise RequestError(f"The inputs of check {number} must map names to values.")
        admit_input(check.inputs, "inputs", f"Check {number}")


def room_after(result: Result, room: int) -> int:
    """How many more values the response may hold. Refuse it before it fills the memory or is logged."""
    room -= _count(result.values.values()) + _count(result.inputs.values())
    if result.trace:
        room -= _count_traced(result.trace)
    if room < 0:
        raise LimitError(
            f"The response would hold more than {MAX_RESPONSE_VALUES:,} values. Send fewer checks."
        )
    return room


def _count(values: Collection[Value]) -> int:
    count = len(values)
    for value in values:
        content: Any = value.value
        if type(content) is float:
            continue
        if type(content) is tuple:
            count += _count(content) if content and type(content[0]) is Value else len(content)
        elif type(content) is dict:
            count += _count(content.values())
    return count


def _count_traced(steps: Iterable[TraceStep]) -> int:
    return sum(
        _count([step.value, *step.inputs.values()])
        + sum(_count(call.arguments.values()) + _count_traced(call.steps) for call in step.calls)
        for step in steps
    )


def admit_label(label: object, what: str) -> None:
    if not isinstance(label, str) or not _is_unicode(label):
        raise RequestError(f"{what} must be a Unicode text.")
    if len(label) > MAX_LABEL_LENGTH:
        raise LimitError(f"{what} has {len(label)} characters; the limit is {MAX_LABEL_LENGTH}.")


def admit_input(value: object, name: str, owner: str, depth: int = 0) -> None:
    if isinstance(value, str):
        if not _is_unicode(value):
            raise RequestError(f"{owner}: {name} holds broken Unicode.")
    elif value is None or isinstance(value, (float, int)):
        return
    elif isinstance(value, Quantity):
        if type(value.value) is bool or not isinstance(value.value, (float, int)):
            raise RequestError(f"{owner}: the quantity {name} needs a number as its value.")
        admit_label(value.unit, f"{owner}: the unit of {name}")
    elif depth >= MAX_NESTING:
        raise LimitError(f"{owner}: {name} is nested more than {MAX_NESTING} deep.")
    elif isinstance(value, (list, tuple)):
        for item in value:
            admit_input(item, name, owner, depth + 1)
    elif isinstance(value, (dict, Mapping)):
        for key, item in value.items():
            if not isinstance(key, str) or key == QUANTITY_KEY or not _is_unicode(key):
                raise RequestError(f"{owner}: {key!r} cannot be a name in {name}.")
            admit_input(item, key, owner, depth + 1)
    else:
        raise RequestError(
            f"{owner}: {name} is of type {type(value).__name__}. "
            "Give a text, float, int, bool, Quantity, list or dict."
        )


def _is_unicode(text: str) -> bool:
    """JSON escapes can spell half a surrogate pair, which no encoding can carry."""
    return text.isascii() or not any("\ud800" <= character <= "\udfff" for character in text)
