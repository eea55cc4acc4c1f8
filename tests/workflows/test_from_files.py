"""Every option, and every cell of a file, reaches the verdict."""

import math

import pytest

from daq.api import check
from daq.archive.protocol import Cover
from daq.files.table_file import read_table
from daq.workflows.recording import Recording
from daq.workflows.tables.parts_file import parts_in
from daq.workflows.tables.saving_parts import save_parts
from daq.workflows.unattended import as_repeat_of, place_in_batch, record_readings
from tests.support import FAIL, PASS, REFUSED, UNDECIDED, from_gauge, lab_plan, typed

CATALOGUE = """instruments:
  - {id: lapsed, like: indicator-1, calibration_due: 2001-01-01}
  - {id: coarse, like: digital-indicator-12, error_limit: 50um, source: s}
  - {id: old-micrometer, like: digital-micrometer-25, calibration_due: 2001-01-01}
"""
ANGLES = range(0, 360, 15)
COAXIAL = "cylinder --tolerance=0.01 --judge=coaxiality"


def csv(rows):
    return "".join(",".join(f"{one:.6f}" for one in row) + "\n" for row in rows)


def ring(radius, x=0):
    turn = map(math.radians, ANGLES)
    return [(x + radius * math.cos(angle), radius * math.sin(angle)) for angle in turn]


POINTS = {
    # A bow of 0.03.
    "bow": "0,0\n100,0.03\n200,0\n",
    # The minimum zone is 30 µm. About the least-squares line, 13.5 µm a point, it is 31.5 µm.
    "hook": "0,0\n10,0\n20,0\n30,0.045\n",
    # Peaks and valleys 10 µm from the mean line, so Ra is 10 µm.
    "rough": csv((n / 100, 10 * (1, -1, -1, 1)[n % 4]) for n in range(81)),
    "smooth": csv((n / 100, 0) for n in range(81)),
    "still": csv((z, angle, 0.5) for z in (0, 10, 20) for angle in ANGLES),
    # Straight, but leaning from the z axis by 0.05 mm a section.
    "leaning": "z,x,y\n" + csv((z, *point) for z in (0, 10, 20) for point in ring(15, z / 200)),
}


@pytest.mark.parametrize(
    ("points", "command", "code"),
    [
        ("bow", "straightness --tolerance=0.04mm", PASS),
        ("bow", "straightness --tolerance=0.04mm --unit=in", FAIL),
        ("bow", "straightness --tolerance=0.04mm --error=20um", UNDECIDED),
        ("bow", "straightness --tolerance=0.04mm --instrument=coarse", UNDECIDED),
        ("bow", "straightness --tolerance=0.04mm --instrument=lapsed", UNDECIDED),
        ("bow", "straightness --tolerance=0.04mm --last-row=1", REFUSED),
        ("hook", "straightness --tolerance=0.0305", PASS),
        ("hook", "straightness --tolerance=0.0305 --reference=ls", FAIL),
        ("bow", "straightness --tolerance=0.01 --dependent=10h9 --actual=9.964", PASS),
        ("bow", "straightness --tolerance=0.04 --dependent=10h9", REFUSED),
        ("bow", "straightness --tolerance=0.04 --actual=9.98", REFUSED),
        ("bow", "straightness --dependent=10h9 --actual=9.98", REFUSED),
        ("leaning", f"{COAXIAL} --dependent=30±0.2 --shaft --actual=29.9", PASS),
        (
            "bow",
            "straightness --tolerance=0.04 --dependent=25js7 --actual=25.0105 --exact-js",
            PASS,
        ),
        ("rough", "roughness --tolerance=12", PASS),
        ("rough", "roughness --tolerance=8", FAIL),
        ("rough", "roughness --tolerance=12 --error=5um", UNDECIDED),
        ("rough", "roughness --tolerance=12 --instrument=coarse", UNDECIDED),
        ("rough", "roughness --tolerance=12 --instrument=lapsed", UNDECIDED),
        ("rough", "roughness --tolerance=12 --cutoff=0", REFUSED),
        ("smooth", "roughness --tolerance=12", UNDECIDED),
        ("smooth", "roughness --tolerance=12 --judge=rz", UNDECIDED),
        ("still", "cylinder --polar --tolerance=0.01 --judge=total_runout", UNDECIDED),
        ("leaning", COAXIAL, FAIL),
        ("leaning", f"{COAXIAL} --datum=0 --datum=20", PASS),
    ],
)
def test_the_verdict_on_a_file_of_points(daq, file, points, command, code):
    kind, *options = command.split()
    path, own = file(POINTS[points], "points.csv"), file(CATALOGUE)
    assert daq("form", kind, path, *options, "--instruments", own).code == code


@pytest.mark.parametrize(("degree", "code"), [(9, FAIL), (10, PASS)])
def test_a_size_in_micrometres_finds_its_row_of_the_table(daq, file, degree, code):
    """At Ø20, GOST 24643 allows 25 µm at degree 9 and 40 µm at degree 10. The oval has 30."""
    radii = [10_000 + 15 * math.cos(math.radians(2 * angle)) for angle in ANGLES]
    points = csv((r * x, r * y) for r, (x, y) in zip(radii, ring(1), strict=True))
    options = ("--unit=um", "--reference=mz", f"--degree={degree}")
    assert daq("form", "roundness", file(points, "points.csv"), *options).code == code


@pytest.mark.parametrize(
    ("command", "code"),
    [
        ("25js7 25.0105", FAIL),
        ("25js7 25.0105 --exact-js", PASS),
        ("25H7/h6 25.01 --hole", PASS),
        ("25H7/h6 25.01 --shaft", FAIL),
        ("10h9 9.98 --instrument=old-micrometer", UNDECIDED),
    ],
)
def test_the_verdict_on_loose_values(daq, file, command, code):
    """IT7 is 21 µm at 25 mm."""
    assert daq("check", *command.split(), "--instruments", file(CATALOGUE)).code == code


def test_an_angle_is_judged_by_its_shorter_side(daq):
    """ISO 2768-m allows ±1° up to 10 mm, and ±30′ from there to 50 mm."""
    codes = [daq("check", "30° ISO 2768-m", "30°45′", "--side", side).code for side in (8, 40)]
    assert codes == [PASS, FAIL]


def test_only_a_reversed_gauges_own_reading_has_its_sign_turned(file, monkeypatch):
    own = file("instruments: [{id: own, like: digital-indicator-12, reversed: true}]")
    monkeypatch.setenv("DAQ_INSTRUMENTS", str(own))
    readings = (from_gauge("-1.000"), typed("1"))
    assert check("1±0.1", *readings, instrument="own").verdict == "pass"


def test_a_column_of_angles_is_read_in_degrees(daq, file):
    table = file("note;angle\nfirst;30°05′\nsecond;29°55′\nthird;30°\n", "angles.csv")
    assert daq("check", "30°±10′", "--file", table).code == PASS
    assert daq("batch", "stats", table, "--spec", "30°±10′", "--json").record["n"] == 3
    plan = file("characteristics: [{name: angle, kind: angle, spec: 30°±10′}]")
    assert daq("inspect", plan, "--parts", table).code == PASS


def test_statistics_take_the_named_column_and_its_limits(daq, file):
    """The mean moving range is 1, and d₂ is 1.128."""
    table = file("a;b\n5;10\n5;11\n5;10\n5;11\n", "two.csv")
    found = daq("batch", "stats", table, "--column=b", "--spec=10±3mm", "--json").record
    assert float(found["cp"]) == pytest.approx(1.128, abs=1e-3)


@pytest.mark.parametrize(
    ("text", "serials"),
    [("9.98\n9.95\n", [None, None]), ("serial;batch no;d\nA;7;9.98\nB;7;9.95\n", ["A", "B"])],
)
def test_the_serial_is_a_column_that_tells_parts_apart_if_any(shop, file, text, serials):
    parts = parts_in(read_table(file(text, "parts.csv")), shop.plan("pin"))
    assert [one.serial for one in parts] == serials


def test_a_span_of_zero_in_a_table_is_inconclusive(daq, file):
    sweep = "kind: sweep, schemes: radial_centres, tolerance: 0.03, diameter: 30"
    plan = file(f"characteristics: [{{name: r, {sweep}}}]")
    [part] = parts_in(read_table(file("0\n", "parts.csv")), lab_plan(plan))
    assert [one.value for one in part.points[0][1]] == [0, 0]
    assert daq("inspect", plan, "--parts", file("0\n", "parts.csv")).code == UNDECIDED


def test_a_table_gets_a_batch_and_replaces_no_part_unless_told_to(shop, file, refused):
    plan, archive = shop.plan("pin"), shop.archive()
    parts = parts_in(read_table(file("serial;d\nA;9.95\n", "parts.csv")), plan)
    [saved] = save_parts(archive, plan, Cover(), parts)
    with refused("already has"):
        list(save_parts(archive, plan, Cover(batch=saved.summary.cover.batch), parts))


def test_a_reading_that_is_refused_stops_the_whole_part(shop, refused):
    plan = shop.plan("long-pin")
    points = zip(plan.steps, ([typed("9.98")], [typed("99.8")]), strict=True)
    with refused("outside"):
        record_readings(Recording(shop.archive(), plan, Cover(batch="B")), points)
    assert shop.batch().protocols == []


@pytest.mark.parametrize("cover", [Cover(), Cover(batch="B"), Cover(part="1")])
def test_measuring_again_needs_both_the_batch_and_the_serial(shop, refused, cover):
    with refused("name its batch"):
        place_in_batch(shop.archive(), shop.plan("pin"), cover, again=True)


def test_a_repeat_stays_in_its_batch_only_by_the_same_plan(shop):
    earlier = shop.inspect("pin", "9.95").closed
    covers = [as_repeat_of(earlier, shop.plan(name), Cover()) for name in ("pin", "long-pin")]
    assert [(one.batch, one.part) for one in covers] == [("B", "1"), ("", "")]


def test_a_process_centred_on_a_limit_makes_half_its_parts_bad(daq):
    found = daq("risk", "10±0.1", "--u=0.001", "--sigma=0.01", "--mean=10.1", "--json").record
    assert float(found["out_of_tolerance"]) == pytest.approx(0.5)
    for nothing in (("--u=0", "--value=10"), ("--u=0.001", "--sigma=0")):
        assert daq("risk", "10±0.1", *nothing).code == REFUSED


def test_a_long_column_is_judged_with_the_error_limit_of_each_band(daq, file):
    """Each micrometre from 39.9 to 40.1, six times. 39.96 … 40.02 pass; 39.94 … 40.08 may."""
    bands = "error_limit: 10um, error_bands: [{over: 40, error_limit: 30um}], source: s"
    own = file(f"instruments: [{{id: own, like: digital-micrometer-50, {bands}}}]")
    table = file(csv([size / 1000] for size in [*range(39_900, 40_101)] * 6), "sizes.csv")
    options = ("--instruments", own, "--instrument=own", "--rule=guarded")
    said = daq("check", "40±0.05", "--file", table, *options).prose
    assert f"PASS {61 * 6} " in said
    assert f"FAIL {60 * 6}" in said
