import pickle
from dataclasses import FrozenInstanceError, asdict

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from nachweis import Value
from nachweis.engine.values import Presenter, in_unit
from nachweis.language.types import quantity_type


def test_a_presented_value_is_like_any_other():
    value = Presenter().present(0.15, quantity_type("mm"), "6.2")
    assert type(value) is Value
    assert {value, pickle.loads(pickle.dumps(value))} == {Value(150, "mm", "6.2")}
    assert asdict(value) == {"value": 150, "unit": "mm", "clause": "6.2"}
    with pytest.raises(FrozenInstanceError):
        value.unit = "m"


@given(st.floats(-1e100, 1e100) | st.integers(-(10**6), 10**6).map(float), st.sampled_from([1e-3, 0.5, 1e6]))
@example(1234567890123457.0 / 2, 0.5)
def test_a_number_in_another_unit_has_fifteen_digits(number, factor):
    assert in_unit(number, factor) == float(f"{number / factor:.14e}")
