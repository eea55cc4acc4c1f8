"""Points that hide a bad surface must not pass, and good ones that look like them must."""

import io
import math

import numpy as np
import pytest

from tests.geometry.shapes import grid, on_cylinder, turn, wave

PASS, UNDECIDED = 0, 3
TURN, X, RAIL = turn(360), np.arange(4751) / 1000, np.arange(0, 501, 5)
# Ra is 2/π of the amplitude.
SINE = np.sin(2 * np.pi * X / 0.1)
SCAN = np.arange(0, 721, 3)
# The axis bows by 30 µm, so its coaxiality is 60.
BOWED = on_cylinder(SCAN / 7.2, SCAN, 15 + 0.03 * np.sin(np.pi * SCAN / 720) * wave(SCAN, 1))
Z, ANGLES = grid([0, 50, 100], turn(36))
EDGES = np.r_[np.c_[RAIL, 0 * RAIL], np.c_[0 * RAIL, RAIL][1:]]
OVAL = np.c_[TURN, 0.004 * wave(TURN, 2)]
RA = "roughness --tolerance=1.6um"
ROUND = "roundness --polar --tolerance=0.01"
LINE = "straightness --tolerance=0.01"
PLANE = "flatness --tolerance=0.01"
CASES = {
    "slices": (BOWED, "cylinder --judge=coaxiality --tolerance=0.055", UNDECIDED, "of slices"),
    "good slices": (BOWED, "cylinder --judge=coaxiality --tolerance=0.07", PASS, ""),
    "last end": (
        np.c_[X, SINE - 20 * (abs(X - 4.57) < 0.02)],
        "roughness --judge=rmax --tolerance=6.3um",
        UNDECIDED,
        "An end of the trace",
    ),
    "first end": (
        np.c_[X, SINE - 20 * (abs(X - 0.1) < 0.02)],
        "roughness --judge=rmax --tolerance=6.3um --standard=iso --unfiltered",
        UNDECIDED,
        "An end of the trace",
    ),
    "lifted stylus": (np.c_[X, 5 * SINE * (X < 1.6)], RA, UNDECIDED, "lost contact"),
    "dead sections": (
        np.c_[Z, ANGLES, 0.001 * wave(ANGLES, 2) * (Z == 0)],
        "cylinder --polar --tolerance=0.01",
        UNDECIDED,
        "lost contact",
    ),
    "clipped profile": (np.c_[X, np.clip(5 * SINE, -1, 1)], RA, UNDECIDED, "its range"),
    "clipped turn": (
        np.c_[TURN, np.clip(wave(TURN, 2), -0.1, 0.1) / 50],
        ROUND,
        UNDECIDED,
        "range",
    ),
    "square wave": (np.c_[X, np.sign(SINE)], RA, PASS, ""),
    "coarse turn": (np.c_[TURN, (0.004 * wave(TURN, 2)).round(3)], ROUND, PASS, ""),
    "short": (np.c_[RAIL / 10, RAIL % 2 / 1e3], f"{LINE} --length=500", UNDECIDED, "only 50 mm"),
    "gap": (np.c_[RAIL, RAIL % 2 / 1e3][abs(RAIL - 250) > 220], LINE, UNDECIDED, "90 %"),
    "two edges": (np.c_[EDGES, EDGES[:, 0] / 1e4], PLANE, PASS, "twist"),
    "ring": (on_cylinder(wave(TURN, 2) / 1e3, TURN, 50), PLANE, PASS, ""),
    "two sections": (
        on_cylinder(Z, ANGLES, 15)[Z != 50],
        "cylinder --tolerance=0.01",
        PASS,
        "near the middle",
    ),
    "bare middle": (
        on_cylinder(*grid([0, 10, 90, 100], turn(36)), 15),
        "cylinder --judge=total_runout --tolerance=0.01",
        PASS,
        "near the middle",
    ),
    "four sections": (
        on_cylinder(*grid([0, 30, 60, 90], turn(36)), 15),
        "cylinder --tolerance=0.01",
        PASS,
        "",
    ),
    "two rows": (
        np.c_[(*grid(RAIL, [0, 80]), np.arange(202) % 3 / 1e3)],
        PLANE,
        PASS,
        "a bow",
    ),
    "four points": (OVAL[::90], ROUND, UNDECIDED, "three lobes"),
    "six points": (OVAL[::60], ROUND, PASS, "three lobes"),
    "sections of four": (
        on_cylinder(*grid([0, 50, 100], turn(4)), 15 + np.arange(12) % 5 / 1e3),
        "cylinder --tolerance=0.01",
        PASS,
        "three lobes",
    ),
    "inches": (
        on_cylinder(0 * TURN, TURN, 0.787)[:, :2],
        "roundness --tolerance=0.01 --diameter=40",
        UNDECIDED,
        "a diameter of 1.574 mm",
    ),
    "bare tolerance": (OVAL, "roundness --polar --tolerance=2", PASS, "In micrometres"),
    "bare fraction": (OVAL, "roundness --polar --tolerance=0.8", PASS, "In micrometres"),
    "marked tolerance": (OVAL, "roundness --polar --tolerance=2mm", PASS, ""),
    "usual tolerance": (OVAL, "roundness --polar --tolerance=0.2", PASS, ""),
    "named cut-off": (
        np.c_[X, 5 * SINE],
        f"{RA} --cutoff=0.08 --standard=iso --unfiltered",
        UNDECIDED,
        "With the cut-off of ISO 4288",
    ),
    "usual cut-off": (
        np.c_[np.arange(0, 16, 0.01), 5 * np.sin(np.arange(0, 16, 0.01) * np.pi)],
        f"{RA} --cutoff=0.8 --standard=iso --unfiltered",
        PASS,
        "would fail",
    ),
    "drawn cut-off": (
        np.c_[X, 5 * SINE],
        "roughness --tolerance=0.08/Ra1.6 --standard=iso --unfiltered",
        PASS,
        "",
    ),
    "tester's cut-off": (
        np.c_[X, SINE / 50],
        f"{RA} --unit=um --cutoff=0.25 --filtered",
        PASS,
        "asks for 0.8",
    ),
    "millimetres": (np.c_[X, 0.08 * SINE], RA, UNDECIDED, "very small for micrometres"),
}


@pytest.mark.parametrize("case", CASES)
def test_a_pass_needs_points_that_could_show_the_fault(daq, file, case):
    points, command, code, words = CASES[case]
    text = io.StringIO()
    np.savetxt(text, points, "%.7f", ",")
    kind, *options = command.split()
    result = daq("form", kind, file(text.getvalue(), "points.csv"), *options)
    assert result.code == code
    assert words in " ".join((result.out + result.err).split())


def test_a_drawings_roughness_is_not_taken_for_millimetres(daq, file):
    """A sine of 3.14 µm has Ra 2 µm."""
    rows = (f"{n / 1000},{0.00314 * math.sin(n * math.tau / 80):.6f}" for n in range(4800))
    path = file("x,y (mm)\n" + "\n".join(rows), "a.csv")
    limits = ("1.6", "0.0016", "1.6um")
    codes = [
        daq("form", "roughness", path, "--judge=Ra", "--tolerance", one).code for one in limits
    ]
    assert codes == [2, 1, 1]


def test_one_journals_diameter_does_not_loosen_a_thinner_ones_degree(daq, file):
    """Degree 6 allows 5 µm at Ø16 and 10 µm at Ø60. The thin journal has 8."""
    rows = [
        f"{radius * math.cos(turn):.6f},{radius * math.sin(turn):.6f},{z}"
        for z in (0, 10, 20, 30, 40, 50)
        for turn in (n * math.tau / 36 for n in range(36))
        for radius in [8 + 0.004 * math.cos(3 * turn) if z < 25 else 30]
    ]
    options = ("--degree=6", "--shaft", "--shoulder=25", "--diameter=60")
    assert daq("form", "cylinder", file("\n".join(rows), "a.csv"), *options).code == 1


def test_a_v_block_that_is_blind_to_the_lobes_gives_no_degree(daq):
    keys = ("schemes=lobing", "degree=7", "vee_angle=60", "lobes=3,5")
    options = [f"--set={one}" for one in keys]
    record = daq("lab", 6, *options, "--readings=-", "--json", stdin="0 0.004").record
    [found] = record["characteristics"]
    assert (found["verdict"], found["degree"], found["budget"]) == ("inconclusive", None, None)


@pytest.mark.parametrize(
    ("radii", "options", "code"),
    [
        ((12, 15, 12), (), 0),
        ((15, 13.5, 15), (), 3),
        ((15, 13.5, 15), ("--shoulder=25", "--shoulder=55"), 0),
    ],
)
def test_a_waist_is_no_journal_until_its_shoulders_are_named(daq, file, radii, options, code):
    rows = [
        f"{radius * math.cos(turn):.6f},{radius * math.sin(turn):.6f},{z}"
        for z in range(0, 90, 10)
        for turn in (n * math.tau / 36 for n in range(36))
        for radius in [radii[z // 30] + 0.001 * math.cos(3 * turn)]
    ]
    path = file("\n".join(rows), "a.csv")
    assert daq("form", "cylinder", path, "--tolerance=0.01", *options).code == code


def test_a_short_cut_off_bars_a_pass_by_gost_and_one_profile_serves_one_point(daq, file):
    """Feed marks of 0.4 mm and 3.9 µm have Ra 2.5 µm."""
    rows = (f"{n / 1000},{3.9 * math.sin(n * math.tau / 400):.4f}" for n in range(16000))
    path = file("x,y\n" + "\n".join(rows), "a.csv")
    options = ("--tolerance=1.6", "--cutoff=0.08", "--standard=gost")
    assert daq("form", "roughness", path, *options).code == UNDECIDED
    slipped = ("--tolerance=63uin", "--cutoff=0.1", "--standard=iso", "--unit=um")
    assert daq("form", "roughness", path, *slipped).code == 3
    plan = file("characteristics: [{name: f, spec: Ra 3.2, points: 2}]")
    assert daq("inspect", plan, "--readings=-", stdin=f"{path}\n{path}").code == 3


def test_a_section_of_two_points_bars_a_pass_and_a_bare_middle_is_warned_of(daq, file):
    def judged(*sections):
        rows = (
            f"{z},{angle},{0.001 * math.cos(math.radians(3 * angle)):.5f}"
            for z, step in sections
            for angle in range(0, 360, step)
        )
        return daq(
            "form", "cylinder", file("\n".join(rows), "a.csv"), "--polar", "--tolerance=0.01"
        )

    assert judged((0, 5), (25, 180), (50, 5)).code == 3
    assert "near the middle" in judged((0, 5), (1, 5), (100, 5)).err


@pytest.mark.parametrize(
    ("title", "cell", "code"),
    [
        ("dev", lambda at: at % 2 / 20, UNDECIDED),
        ("dev", lambda at: at % 2 / 500, PASS),
        ("humidity", lambda at: 40 + at % 2, PASS),
        ("note", lambda at: "start" * (at == 0), PASS),
        ("i", lambda at: at % 2, PASS),
        ("note", lambda at: "over range" * (at == 3), UNDECIDED),
    ],
)
def test_an_unused_column_may_speak_against_the_points(daq, file, title, cell, code):
    rows = "".join(f"{10 * at};{at % 2 / 500};{cell(at)}\n" for at in range(11))
    path = file(f"x;y;{title}\n{rows}", "a.csv")
    assert daq("form", "straightness", path, "--tolerance=0.01").code == code
