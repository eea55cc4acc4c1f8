"""The tables beyond ISO 286: each held to a reference, a worked example or its own series."""

from decimal import Decimal
from itertools import pairwise

import pytest

from daq.errors import InputError
from daq.standards.bearings import Ring, mean_diameter_zone, parse_bearing, single_diameter_zone
from daq.standards.gost24643 import FormTable, degree_of, tolerances_by_degree
from daq.standards.plug_gauges import plug_gauge
from daq.standards.size_tables import read_rows, size_table
from daq.standards.sizes import parse_size
from daq.standards.threads import parse_threads
from tests.support import decimals, shared_table

R10 = decimals("1 1.2 1.6 2 2.5 3 4 5 6 8")


def test_every_pitch_diameter_tolerance_at_both_edges():
    for row in shared_table("iso965_pitch_diameter"):
        for size in (Decimal(row["over_mm"]) + Decimal("0.01"), row["upto_mm"]):
            for column, cell in list(row.items())[3:]:
                spec = f"M{size}x{row['pitch_mm']}-{column[-1]}{'H' if 'D' in column else 'h'}"
                if cell:
                    assert parse_threads(spec)[0].tolerance.zone.width * 1000 == Decimal(cell)
                else:
                    with pytest.raises(InputError):
                        parse_threads(spec)


def test_every_thread_position():
    sizes = {row["pitch_mm"]: row["upto_mm"] for row in shared_table("iso965_pitch_diameter")}
    for row in shared_table("iso965_deviations"):
        for position, cell in list(row.items())[1:]:
            if cell:
                spec = f"M{sizes[row['pitch_mm']]}x{row['pitch_mm']}-4{position}"
                tolerance = parse_threads(spec)[0].tolerance
                nearer = tolerance.lower_deviation if position == "G" else tolerance.upper_deviation
                assert nearer * 1000 == Decimal(cell)


@pytest.mark.parametrize("kind", FormTable)
def test_degrees_of_form_follow_the_r10_series(kind):
    """One step of the series from size to size, and two from degree to degree."""

    def place(cell):
        value = Decimal(cell)
        return 10 * value.adjusted() + R10.index(value.scaleb(-value.adjusted()))

    places = [list(map(place, row)) for row in size_table(f"gost24643_{kind}").rows.values()]
    assert len(places) == 16
    assert {right - left for row in places for left, right in pairwise(row)} == {1}
    assert {coarser[0] - finer[0] for finer, coarser in pairwise(places)} == {2}


def test_a_value_on_a_degrees_tolerance_has_that_degree():
    limits = tolerances_by_degree(FormTable.RADIAL_RUNOUT, Decimal(40))
    assert [degree_of(value, limits) for value in decimals("0.05 0.0501 9")] == [8, 9, None]


def test_angle_limits_grow_with_the_degree_and_shrink_with_the_side():
    rows = [list(map(int, row)) for row in size_table("angle_degrees").rows.values()]
    assert all(left > right for row in rows for left, right in pairwise(row))
    assert all(
        a < b for finer, coarser in pairwise(rows) for a, b in zip(finer, coarser, strict=True)
    )


@pytest.mark.parametrize(("hole", "gauge"), [(6, 2), (7, 3), (8, 3), (9, 3), (10, 3), (11, 5)])
def test_a_plug_gauge_is_made_to_a_standard_grade(hole, gauge):
    for size in size_table("limit_gauges").tops_mm:
        made_to = plug_gauge(parse_size(f"{size} H{hole}")).new_go.width
        assert made_to == parse_size(f"{size} h{gauge}").zone.width


def test_the_worked_plug_gauge():
    gauge = plug_gauge(parse_size("35 P7"))
    assert [gauge.new_go.lower, gauge.new_go.upper] == decimals("34.9595 34.9635")
    assert gauge.wear_limit == Decimal("34.955")
    assert [gauge.no_go.lower, gauge.no_go.upper] == decimals("34.981 34.985")


@pytest.mark.parametrize("marking", ["209", "6-209", "6209"])
def test_a_bearings_marking(marking):
    bearing = parse_bearing(marking)
    assert (bearing.bore_mm, bearing.outside_mm) == (45, 85)
    assert bearing.accuracy_class == ("6" if "-" in marking else None)


def test_a_bearings_bore_is_five_times_its_last_two_digits():
    rows = [row for row in read_rows("bearings") if len(row[0]) == 3 and int(row[0][1:]) >= 4]
    assert [int(row[1]) for row in rows] == [5 * int(row[0][1:]) for row in rows]
    for smaller, larger in pairwise(rows):
        if smaller[0][0] == larger[0][0]:
            assert int(smaller[2]) < int(larger[2])
            assert int(smaller[3]) < int(larger[3])


def test_the_worked_bearing_ring():
    single, mean = (
        find(Ring.OUTER, Decimal(85), "0") for find in (single_diameter_zone, mean_diameter_zone)
    )
    assert [single.lower, single.upper, mean.lower, mean.upper] == decimals(
        "84.98 85.005 84.985 85"
    )
