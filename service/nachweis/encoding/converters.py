"""Builds a converter for a dataclass as one expression, which is much faster than a loop over its fields.

As with the methods that `dataclasses` writes, the code holds nothing but the names of the class's fields.
"""

from collections.abc import Callable, Iterable
from typing import Any

from nachweis.encoding.shapes import Field

Convert = Callable[[Any], Any]


class Code:
    """The names that one expression uses."""

    def __init__(self) -> None:
        self._names: dict[str, Any] = {}

    def name(self, thing: object) -> str:
        name = f"_{len(self._names)}"
        self._names[name] = thing
        return name

    def later(self, build: Callable[..., Convert], *arguments: object) -> str:
        """Names the converter that `build` gives. It is built on first use, as a class may hold itself."""

        def first_use(thing: object) -> object:
            self._names[name] = convert = build(*arguments)
            return convert(thing)

        name = self.name(first_use)
        return name

    def function(self, expression: str) -> Convert:
        """The expression calls its argument `it`."""
        function: Convert = eval(f"lambda it: {expression}", self._names)
        return function


def dict_of(fields: Iterable[tuple[str, str, bool]]) -> str:
    """From each field's name, its expression, and whether it is left out when it is None."""
    entries = (
        f"**({{}} if it.{name} is None else {{{name!r}: {value}}})" if optional else f"{name!r}: {value}"
        for name, value, optional in fields
    )
    return f"{{{', '.join(entries)}}}"


def for_each(field: Field, found: str, convert: str) -> str:
    """Apply to a whole field the function that converts one of its items. No name leaves them as they are."""
    if field.container == "tuple":
        return f"tuple(map({convert}, {found}))" if convert else f"tuple({found})"
    if field.container == "mapping":
        return f"{{key: {convert}(item) for key, item in {found}.items()}}" if convert else f"dict({found})"
    return f"{convert}({found})"
