import pickle
from dataclasses import FrozenInstanceError, asdict

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from nachweis import Value
from nachweis.engine.values import Presenter, in_unit
from nachweis.language.types import quantity_type
from tests.authoring import check, load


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


@pytest.mark.parametrize(("load_kN", "verdict"), [(1, "computed"), (9, "out_of_scope")])
def test_an_input_that_is_too_large_to_show_hides_no_other(load_kN, verdict):
    rule = """
    inputs: {F: {unit: kN}, far: {unit: mm}, b: {unit: mm, default: 2 cm}}
    scope: [{require: "F < 5[kN]", because: Only light loads.}]
    steps: {twice: {formula: 2 * b}}
    """
    result = check(load(rule), F=f"{load_kN} kN", far="1e307 m")
    assert result.verdict == verdict
    assert result.inputs == {"F": Value(load_kN, "kN"), "b": Value(20, "mm")}
    assert result.defaults == ("b",)
