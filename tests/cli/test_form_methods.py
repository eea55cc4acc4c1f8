"""Filters, journals and checks that could not fail, from a file to its verdict."""

import io
from decimal import Decimal

import numpy as np
import pytest

from tests.geometry.shapes import grid, on_cylinder, turn, wave
from tests.support import FAIL, PASS, REFUSED, UNDECIDED

TURN, X = turn(720), np.arange(641) / 8
Z, ANGLES = grid([0, 40, 60, 100], turn(12))
MIDDLE = (Z > 0) & (Z < 100)
POINTS = {
    # Three lobes of 4 µm under chatter of 10 µm.
    "chatter": np.c_[TURN, 0.002 * wave(TURN, 3) + 0.005 * wave(TURN, 120)],
    # A ripple of 10 µm, and the same with an end that falls away by 8 µm.
    "ripple": np.c_[X, 0.005 * np.cos(2 * np.pi * X)],
    "hook": np.c_[X, 0.005 * np.cos(2 * np.pi * X) - 0.002 * np.maximum(X - 76, 0)],
    "two places": np.array([[0, 0], [0, 0.001], [100, 0.5]]),
    "stepped": on_cylinder(Z, ANGLES, 12.5 + 3.5 * MIDDLE),
    # The indicator was set anew on the middle journal, which is 3 µm off centre.
    "set anew": np.c_[Z, ANGLES, MIDDLE * (0.3 + 0.003 * wave(ANGLES, 1)) + wave(ANGLES, 2) / 1e4],
}
RUNOUT = "cylinder --judge=total_runout --datum=0 --datum=100 --tolerance=0.01"
ALL_DATUMS = "cylinder --datum=0 --datum=40 --datum=60 --datum=100"


@pytest.fixture
def form(daq, file):
    def run(points, command, header=""):
        text = io.StringIO()
        np.savetxt(text, POINTS[points], "%.7f", ",", header=header, comments="")
        kind, *options = command.split()
        return daq("form", kind, file(text.getvalue(), "points.csv"), *options)

    return run


@pytest.mark.parametrize(
    ("points", "command", "code", "words"),
    [
        ("chatter", "roundness --polar --tolerance=5um", FAIL, "ISO 12181; unfiltered"),
        ("chatter", "roundness --polar --tolerance=5um --upr=15", PASS, "Gaussian filter, 15 UPR"),
        ("chatter", "roundness --polar --tolerance=3um --upr=2", UNDECIDED, "Unfiltered, it is 14"),
        ("chatter", "roundness --polar --tolerance=20um --upr=2", PASS, "With no filter"),
        ("chatter", "roundness --polar --tolerance=5um --upr=15 --judge=runout", FAIL, "never"),
        ("chatter", "roundness --polar --upr=150", REFUSED, "1050 points"),
        ("chatter", "roundness --polar --upr=1", REFUSED, "2 or more"),
        ("ripple", "straightness --tolerance=3um --cutoff=8", PASS, "λc 8 mm"),
        ("hook", "straightness --tolerance=3um --cutoff=8", UNDECIDED, "If they are bent"),
        ("ripple", "straightness --tolerance=3um --cutoff=25", REFUSED, "the form itself"),
        ("ripple", "straightness --cutoff=0", REFUSED, "greater than zero"),
        ("two places", "straightness --tolerance=0.01", REFUSED, "too few places"),
        ("stepped", RUNOUT, PASS, "Ø32.000; z 40…60"),
        ("stepped", f"{RUNOUT} --diameter=25", FAIL, "--shoulder"),
        ("stepped", "cylinder --tolerance=0.01", UNDECIDED, "only one section"),
        ("stepped", f"{ALL_DATUMS} --judge=coaxiality", REFUSED, "could not fail"),
        ("set anew", f"{RUNOUT} --polar", FAIL, "--shoulder"),
        ("set anew", f"{RUNOUT} --polar --shoulder=20 --shoulder=80", PASS, "Journal 2"),
        ("set anew", f"{RUNOUT} --polar --shoulder=40", REFUSED, "between two sections"),
    ],
)
def test_the_verdict_and_its_reason(form, points, command, code, words):
    outcome = form(points, command)
    assert outcome.code == code
    assert words in " ".join((outcome.out + outcome.err).split())


def test_json_says_what_each_figure_rests_on(form):
    record = form("chatter", "roundness --polar --upr=15 --judge=runout --json").record
    keys = ("standard", "filter", "upr", "cutoff")
    assert [record[key] for key in keys] == ["ISO 12181", "gaussian", 15, None]
    assert [record["characteristic"][key] for key in keys] == ["ISO 1101", "none", None, None]
    spans = [record["mz"]["deviation"], record["unfiltered"]["mz"]["deviation"], record["runout"]]
    assert list(map(float, spans)) == pytest.approx([0.004 * 0.5**0.04, 0.014, 0.014], rel=0.01)


def test_coaxiality_of_datums_alone_has_no_figure(form):
    record = form("stepped", f"{ALL_DATUMS} --json").record
    assert [one["coaxiality"] for one in (record, *record["journals"])] == [None] * 4


def test_places_and_cutoffs_keep_their_own_unit_beside_readings_in_micrometres(form):
    line = form("ripple", "straightness --cutoff=1 --json", "x (mm),y (um)").record
    assert float(line["mz"]["deviation"]) == pytest.approx(0.005, rel=0.01)
    command = f"{RUNOUT} --polar --shoulder=20 --shoulder=80 --json"
    shaft = form("set anew", command, "z (mm),angle,reading (um)").record
    assert shaft["total_runout"] == pytest.approx(Decimal("0.006"), abs=Decimal("1e-6"))
