"""Lobing and ovality in a V-block of any angle."""

from decimal import Decimal

import numpy as np
import pytest

from daq.geometry.shapes import vee_factor
from simulator.parts import RoundSection
from tests.support import FAIL, PASS, REFUSED, UNDECIDED

TURNS = np.arange(0, 360, 2.0)


def seated(angle, lobes, probe_from_bisector):
    """Seats an outline of points in a V, and gives the readings of a flat probe over one turn.

    The radius is 1, and the lobes are 1e-5 high from valley to peak. Readings are in that height.
    """
    around = np.radians(np.arange(0, 360, 0.5))
    outlines = (1 + 5e-6 * np.cos(lobes * (around + np.radians(TURNS)[:, None]))) * np.exp(
        1j * around
    )
    ways = np.exp(1j * np.radians([90 + angle / 2, -90 - angle / 2, probe_from_bisector]))
    *to_faces, to_probe = ((outlines / way).real.max(axis=1) for way in ways)
    # Both faces pass through the origin, and the outline's farthest point lies on each.
    x, y = np.linalg.solve(np.c_[ways[:2].real, ways[:2].imag], -np.array(to_faces))
    return (to_probe + x * ways[2].real + y * ways[2].imag) / 1e-5


@pytest.mark.parametrize("angle", [45, 60, 72, 90, 108, 120, 150])
def test_the_factors_and_the_simulator_agree_with_an_outline_seated_in_the_v(angle):
    for lobes in (2, 3, 4, 5, 7, 9):
        on_bisector = np.ptp(seated(angle, lobes, 0))
        assert vee_factor(angle, lobes) == pytest.approx(on_bisector, rel=0.01, abs=0.001)
    journal = RoundSection(0, 0, 5, 0.5, 0)
    for probe in (0, 20, 90 - angle / 2):
        expected = seated(angle, 5, probe)
        simulated = [journal.in_vee(turn, probe, angle) for turn in TURNS]
        assert simulated == pytest.approx(expected - expected.mean(), abs=0.001)


@pytest.fixture
def lobing(daq):
    """Degree 9 on 30 mm allows 25 µm."""

    def run(span, *parameters):
        options = [f"--set={one}" for one in ("schemes=lobing", "degree=9", *parameters)]
        return daq("lab", 6, "--readings=-", *options, "--json", stdin=f"0 {span}")

    return run


@pytest.mark.parametrize(
    ("span", "parameters", "code", "value"),
    [
        ("0.006", [], PASS, "0.003"),
        ("0.06", ["vee_angle=60", "lobes=3"], PASS, "0.02"),
        ("0.09", ["vee_angle=60", "lobes=3"], FAIL, "0.03"),
        # At 108° five lobes are magnified by √5.
        ("0.01", ["vee_angle=108", "lobes=5"], PASS, "0.00448"),
        # At 120° three lobes are magnified by 1, and five by 2.
        ("0.01", ["vee_angle=120", "lobes=3 5"], PASS, "0.01"),
        ("0.04", ["vee_angle=120", "lobes=3 5"], UNDECIDED, "0.04"),
        ("0.06", ["vee_angle=120", "lobes=3 5"], FAIL, "0.06"),
        ("0.002", ["vee_angle=120"], UNDECIDED, "0.002"),
        ("0.002", ["lobes=3 5 7"], UNDECIDED, "0.001"),
        ("0.08", ["lobes=3 5 7"], FAIL, "0.04"),
    ],
)
def test_a_pass_needs_every_number_of_lobes_and_so_does_a_fail(
    lobing, span, parameters, code, value
):
    outcome = lobing(span, *parameters)
    assert (outcome.code, outcome.record["characteristics"][0]["values"]) == (
        code,
        [Decimal(value)],
    )


@pytest.mark.parametrize(
    "parameters",
    [["lobes=7"], ["vee_angle=60", "lobes=5"], ["vee_angle=180"], ["lobes=1"], ["lobes=three"]],
)
def test_a_v_block_that_cannot_show_the_lobes_is_refused(lobing, parameters):
    assert lobing("0.01", *parameters).code == REFUSED


def test_a_plan_that_does_not_count_the_lobes_assumes_three_or_five(daq, file):
    plan = file("characteristics: [{kind: sweep, schemes: lobing, diameter: 30, tolerance: 0.01}]")
    outcome = daq("inspect", plan, "--readings=-", "--json", stdin="0 0.002")
    assert outcome.code == PASS
    assert "assumed to have three or five lobes" in " ".join(outcome.record["notes"])
