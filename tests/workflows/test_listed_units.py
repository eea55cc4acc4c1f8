"""Wherever a file with its own limits gives its units, a bad value does not pass."""

from decimal import Decimal
from itertools import product

import pytest

from tests.workflows.test_forms import check
from tests.workflows.test_singled_out_parts import PASS

MM_IN = {"mm": Decimal(1), "in": Decimal("25.4"), "µm": Decimal("0.001")}
# A limit in each unit, its side, and a value a tenth beyond it.
LIMITS = [
    ("mm", "0.05", "max", "0.055"),
    ("in", "0.002", "max", "0.0022"),
    ("in", "0.125", "min", "0.1125"),
    ("µm", "8", "min", "7.2"),
]


@pytest.mark.parametrize(("unit", "limit", "side", "bad"), LIMITS)
def test_a_bad_value_passes_in_no_unit(daq, unit, limit, side, bad):
    results = [bad, *(f"{Decimal(bad) * MM_IN[unit] / mm:.5f} {one}" for one, mm in MM_IN.items())]
    layouts = [
        f"Feature;Requirement;Actual\nA;{limit} {unit} {side}",
        f"Feature;Requirement, {unit};Actual\nA;{limit} {side}",
        f"Feature;Requirement;Actual\nA ({unit});{limit} {side}",
    ]
    sheets = [f"{layout};{result}" for layout, result in product(layouts, results)]
    assert [one for one in sheets if check(daq, one).code == PASS] == []


@pytest.mark.parametrize(
    "rows", ["40 ±0.2;40.05\n2;0.02 max;0.001 in", "1.250 ±.005;1.251\n2;0.125 MIN;2.9 mm"]
)
def test_bare_limits_do_not_take_the_unit_of_one_odd_result(daq, rows):
    assert check(daq, f"Char No;Requirement;Results\n1;{rows}").code != PASS
