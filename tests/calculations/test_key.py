from decimal import Decimal as D
from itertools import pairwise

import pytest

from daq.calculations.key import CALCULATION
from daq.errors import ParameterError
from daq.standards.keys import key_for
from daq.standards.size_tables import read_rows, size_table


def solve(diameter, **texts):
    return CALCULATION.solve({"diameter": diameter, **texts})


def test_the_worked_joint():
    solution = solve("42H7/m6", length="50")
    values = solution.values
    assert (values["designation"], values["t1_mm"], values["t2_mm"]) == ("1-12×8×50", 5, D("3.3"))
    assert {
        name: (
            size["nominal_mm"],
            size["upper_um"],
            size["lower_um"],
            solution.sizes[name].tolerance.zone.feature,
        )
        for name, size in values["sizes"].items()
    } == {
        "key_width": (12, 0, -43, "shaft"),
        "key_height": (8, 0, -90, "shaft"),
        "key_length": (50, 0, -620, "shaft"),
        "shaft_slot": (12, 0, -43, "hole"),
        "hub_slot": (12, 21, -21, "hole"),
        "slot_length": (50, 1000, 0, "hole"),
        "shaft_slot_depth": (5, 200, 0, "hole"),
        "hub_slot_depth": (D("3.3"), 200, 0, "hole"),
        "shaft_at_slot": (37, 0, -200, "shaft"),
        "bore_at_slot": (D("45.3"), 200, 0, "hole"),
        "bore": (42, 25, 0, "hole"),
        "shaft": (42, 25, 9, "shaft"),
    }
    assert len(solution.figures) == 3


@pytest.mark.parametrize(
    ("joint", "in_shaft", "in_hub"),
    [
        ("free", (0, 86), (50, 163)),
        ("normal", (-43, 43), (-21, 64)),
        ("tight", (-61, 25), (-61, 25)),
    ],
)
def test_clearances_of_each_kind_of_joint(joint, in_shaft, in_hub):
    fits = solve("42", joint=joint).values["fits"].values()
    assert [(fit["min_clearance_um"], fit["max_clearance_um"]) for fit in fits] == [
        in_shaft,
        in_hub,
    ]


@pytest.mark.parametrize(
    ("diameter", "key"),
    [("6", "2×2"), ("30", "8×7"), ("30.1", "10×8"), ("90", "25×14"), ("230", "50×28")],
)
def test_an_interval_includes_its_top(diameter, key):
    assert solve(diameter).values["designation"] == key


@pytest.mark.parametrize(
    ("texts", "says"),
    [
        ({"diameter": "5.9"}, "from 6 to 230"),
        ({"diameter": "231"}, "from 6 to 230"),
        ({"diameter": "42m6"}, "42H7/m6"),
        ({"diameter": "42", "length": "51"}, "28, 32, 36"),
    ],
)
def test_refusals(texts, says):
    with pytest.raises(ParameterError, match=says):
        CALCULATION.solve(texts)


def test_the_table_is_regular():
    table = size_table("gost23360_keys")
    for row in table.rows.values():
        assert list(map(D, row)) == sorted(map(D, row))
    lengths = list(map(D, read_rows("gost23360_lengths")[0]))
    assert all(1.09 < longer / shorter < 1.34 for shorter, longer in pairwise(lengths))
    assert set(map(D, table.rows["shortest"] + table.rows["longest"])) <= set(lengths)
    for key in map(key_for, table.tops_mm):
        assert D("0.2") <= key.shaft_depth + key.hub_depth - key.height <= D("0.4")
        assert key.depth_tolerance * 10 == 1 + (key.height > 6) + (key.height > 18)
