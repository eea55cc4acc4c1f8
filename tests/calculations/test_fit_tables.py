from itertools import pairwise

import pytest

from daq.standards.limit_gauges import allowances
from daq.standards.recommended_fits import fit_names
from daq.standards.size_tables import read_rows, size_table
from daq.standards.sizes import parse_size
from daq.standards.surface_series import Series, standard_values
from daq.standards.zones import Feature


@pytest.mark.parametrize(("basis", "counts"), [(Feature.HOLE, (69, 17)), (Feature.SHAFT, (61, 10))])
def test_how_many_fits_are_recommended_and_preferred(basis, counts):
    assert (len(fit_names(basis)), sum(fit_names(basis).values())) == counts


@pytest.mark.parametrize("grade", range(6, 18))
def test_snap_and_check_gauges_are_made_to_standard_grades(grade):
    snap = 3 if grade < 8 else 4 if grade < 11 else 5 if grade < 13 else 7
    for size in size_table("limit_gauges").tops_mm[0 if grade < 12 else 9 :]:
        table = allowances(parse_size(f"{size} h{grade}"))
        check = parse_size(f"{size} h{1 if grade < 8 else 2}").zone.width if grade < 12 else None
        assert table.gauge_tolerance == parse_size(f"{size} h{snap}").zone.width
        assert table.check_tolerance == check


def test_gauge_allowances_grow_with_the_size():
    for row in size_table("limit_gauges").rows.values():
        cells = [float(cell) for cell in row if cell]
        assert cells == sorted(cells)


@pytest.mark.parametrize("series", Series)
def test_a_series_is_r10(series):
    values = standard_values(series)
    steps = [float(values[0]) * 10 ** (index / 10) for index in range(len(values))]
    assert list(map(float, values)) == pytest.approx(steps, rel=0.06)


def test_a_finer_bearing_takes_the_same_seats_a_grade_finer():
    for _, _, shaft, housing, *finer in read_rows("bearing_seats"):
        assert finer == [shaft.replace("6", "5"), housing.replace("7", "6")]


def test_chamfers_grow_within_a_series_of_bearings():
    for smaller, larger in pairwise(read_rows("bearings")):
        assert smaller[0][0] != larger[0][0] or float(smaller[4]) <= float(larger[4])
