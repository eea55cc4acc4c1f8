"""In a file with its own limits, each part needs a value for every place of a size."""

import pytest

from tests.workflows.test_forms import check
from tests.workflows.test_singled_out_parts import FAIL, PASS, UNDECIDED

HOLES = "2X Ø6.6 ±0.1"


@pytest.mark.parametrize(
    ("sheet", "code"),
    [
        (f"Results\n1;{HOLES};6.62\n2;{HOLES};6.61", UNDECIDED),
        (f"S/N 101;S/N 102\n1;{HOLES};6.62;6.61", UNDECIDED),
        (f"Meas 1;Meas 2\n1;{HOLES};6.62;6.61\n2;20±0.1;20.01;20.02", UNDECIDED),
        (f"Meas 1;Meas 2\n1;{HOLES};6.62;6.61", PASS),
        (f"Results\n1;{HOLES};6.62 / 6.61", PASS),
        (f"Results\n1;{HOLES};6.62 / 6.71", FAIL),
        (f"Qty Tested;Results\n1;{HOLES};2;6.62 / 6.61", UNDECIDED),
        ("Results\n1;20±0.1;20.01\n2;Passivate per AMS 2700;", UNDECIDED),
    ],
)
def test_other_rows_and_other_parts_are_not_places(daq, sheet, code):
    assert check(daq, f"Char No;Requirement;{sheet}").code == code


@pytest.mark.parametrize(
    ("name", "values", "code"),
    [
        ("2X hole", ["10.01"], UNDECIDED),
        ("2X hole", ["10.01", "10.02"], PASS),
        ("Bore 10H7", ["10.06"], UNDECIDED),
        ("Bore 10H7", ["10.01"], PASS),
    ],
)
def test_a_name_in_a_dfq_file_counts_as_in_a_table(daq, file, name, values, code):
    keys = ["K0100 1", f"K2002/1 {name}", "K2101/1 10", "K2110/1 9.9", "K2111/1 10.1"]
    text = "\n".join([*keys, *(f"K0001/1 {one}" for one in values), ""])
    assert daq("check", "--file", file(text, "pin.dfq")).code == code


@pytest.mark.parametrize(
    ("name", "code"),
    [
        *(
            (one, UNDECIDED)
            for one in (
                "Отверстие 4 отв.",
                "Holes (4 pcs)",
                "Hole qty 4",
                "Hole 4X",
                "Hole (x4)",
                "Four holes",
                "Holes 1-4",
                "Hole 4-off",
                "Bore both ends",
                "Ширина трёх пазов",
            )
        ),
        *(
            (one, PASS)
            for one in ("Distance between 2 holes", "Hole 4", "Slot 4x10", "Slot 4 x 10")
        ),
    ],
)
def test_places_are_counted_anywhere_in_a_name(daq, name, code):
    assert check(daq, f"Feature;Requirement;Actual\n{name};8H9;8.02").code == code


def test_a_dfq_characteristic_with_fewer_values_may_lack_a_part(daq, file):
    keys = [f"{key}/{n} {text}" for n in (1, 2) for key, text in (("K2110", 9), ("K2111", 11))]
    path = file("\n".join(["K0100 2", *keys, "K0001/1 10", "K0001/2 10", "K0001/1 10"]), "a.dfq")
    assert daq("check", "--file", path).code == UNDECIDED
    assert daq("check", "--file", path, "--keep=7").code == PASS


def test_a_balloon_that_serves_two_rows_names_no_part(daq):
    rows = "1;OD;25±0.1;25.01\n2;Bore;8±0.1;8.01\n2;Depth;12±0.1;12.01"
    assert check(daq, f"Char No;Feature;Requirement;Results\n{rows}").code == PASS
