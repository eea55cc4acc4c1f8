from decimal import Decimal

import numpy as np
import pytest

from daq.errors import InputError
from daq.geometry.cylinders import cylinder_of_points, cylinder_of_traces
from daq.geometry.form_method import FormMethod
from daq.geometry.lines_and_planes import flatness, straightness
from daq.geometry.roundness import roundness_of_points, roundness_of_trace
from tests.geometry.shapes import grid, on_cylinder, placed, turn, wave, zone

UPR_15, UPR_50 = FormMethod(upr=15), FormMethod(upr=50)
CUTOFF = FormMethod(cutoff_mm=Decimal(8))
X = np.linspace(0, 160, 1281)


def kept(share_of_cutoff):
    """The span that is left of a wave of height 0.001, by ISO 16610-21."""
    return pytest.approx(0.002 * 0.5**share_of_cutoff**2, rel=0.01)


@pytest.mark.parametrize("order", [2, 15, 50, 100])
def test_a_harmonic_keeps_its_closed_form_share(order):
    angles = turn(3600)
    heights = 0.001 * wave(angles, order)
    trace = roundness_of_trace(np.c_[angles, heights + 0.2 * wave(angles - 30, 1)], UPR_50)
    points = roundness_of_points(on_cylinder(angles, angles, 20 + heights)[:, :2] + 70, UPR_50)
    assert [zone(trace, "ls"), zone(points)] == [kept(order / 50)] * 2
    assert [np.ptp(trace.trace.before), zone(points.unfiltered)] == [kept(0)] * 2


def test_uneven_points_in_any_order_are_resampled_with_no_loss():
    random = np.random.default_rng(1)
    angles = random.permutation(turn(360) + random.uniform(-0.45, 0.45, 360))
    survey = roundness_of_trace(np.c_[angles, 0.001 * wave(angles, 50)], UPR_50)
    assert 0.001 <= zone(survey, "ls") < 0.0011
    assert 2 * 2**0.5 * np.std(survey.trace.deviations) == kept(1)
    assert "resampled" in survey.warnings[0].en


def test_a_turn_that_ends_on_its_start_is_even():
    angles = np.linspace(0, 360, 721)
    survey = roundness_of_trace(np.c_[angles, 0.001 * wave(angles, 15)], UPR_15)
    assert (zone(survey), survey.warnings) == (kept(1), ())


def test_two_turns_are_not_averaged():
    angles = np.r_[turn(360), turn(360)]
    opposed = 0.001 * wave(angles, 3) * np.repeat([1, -1], 360)
    assert zone(roundness_of_trace(np.c_[angles, opposed], UPR_50)) == kept(3 / 50)
    angles[360:] = angles[:359:-1]
    with pytest.raises(InputError, match="single turns"):
        roundness_of_trace(np.c_[angles, opposed], UPR_50)


@pytest.mark.parametrize("interleaved", [False, True])
def test_two_passes_along_a_line_are_not_averaged(interleaved):
    bow = 1e-6 * X * (160 - X)
    points = np.r_[np.c_[X, bow], np.c_[X + 0.05 * (not interleaved), -bow]]
    with pytest.raises(InputError, match="more than once"):
        straightness(points[points[:, 0].argsort()] if interleaved else points, CUTOFF)


def test_runout_keeps_a_burr():
    readings = 0.02 * (turn(720) == 90)
    survey = roundness_of_trace(np.c_[turn(720), readings], UPR_15)
    assert (survey.spans["runout"], zone(survey) < 0.001) == (0.02, True)


@pytest.mark.parametrize(
    ("angles", "words"),
    [
        (turn(300), "needs 350 points"),
        (turn(3600)[:3500], "10.1° of the turn"),
        (turn(3600)[:900], "of the turn has no points"),
    ],
)
def test_a_turn_that_is_unfit_for_its_filter_is_refused(angles, words):
    with pytest.raises(InputError, match=words):
        roundness_of_points(on_cylinder(angles, angles, 20)[:, :2], UPR_50)


@pytest.mark.parametrize("length", [16, 8, 5])
@pytest.mark.parametrize("phase", [0, 1, np.pi / 2])
def test_a_wave_along_a_line_keeps_its_share_however_it_meets_the_ends(length, phase):
    heights = 0.001 * np.sin(2 * np.pi * X / length + phase)
    assert zone(straightness(np.c_[X, heights + 0.01 * X], CUTOFF)) == kept(8 / length)


@pytest.mark.parametrize(
    ("shape", "least_share"), [(lambda u: u * u, 0.999), (lambda u: 4 * u**3 - 3 * u, 0.9)]
)
def test_the_shortest_line_keeps_its_form_to_its_ends(shape, least_share):
    points = np.c_[X[:321], 0.01 * shape(X[:321] / 20 - 1)]
    assert least_share < zone(straightness(points, CUTOFF)) / zone(straightness(points)) < 1.001


@pytest.mark.parametrize(
    ("places", "words"),
    [(X[:300], "4.7 cut-offs long"), (X[::10], "there are 6.4"), (np.r_[X[:99], X[140:]], "gap")],
)
def test_a_line_that_is_unfit_for_its_filter_is_refused(places, words):
    with pytest.raises(InputError, match=words):
        straightness(np.c_[places, 0.001 * np.sin(places)], CUTOFF)


def test_a_plane_is_filtered_along_the_rows_of_its_scan():
    y, x = grid([0, 30, 60], X[::2])
    survey = flatness(placed(np.c_[x, y, 0.001 * np.cos(2 * np.pi * x / 8)]), CUTOFF)
    assert (zone(survey), np.ptp(survey.trace.before)) == (kept(1), kept(0))


def test_a_close_grid_is_filtered_both_ways():
    x, y = grid(np.arange(97.0), np.arange(97.0))
    heights = 0.001 * np.cos(2 * np.pi * x / 8) * np.cos(2 * np.pi * y / 16)
    assert zone(flatness(placed(np.c_[x, y, heights]), CUTOFF)) == kept(1.25**0.5)


def test_a_row_that_cannot_be_filtered_keeps_its_error():
    y, x = grid([0, 60], X[::4])
    points = np.r_[np.c_[x, y, 0 * x], [[80, 30, 0.01], [80.5, 30, 0]]]
    survey = flatness(points, CUTOFF)
    assert zone(survey) == pytest.approx(0.01)
    assert "stay unfiltered" in survey.warnings[0].en


def test_scattered_points_have_no_rows_to_filter():
    with pytest.raises(InputError, match="straight rows"):
        flatness(np.random.default_rng(1).uniform(0, [100, 100, 0.01], (3000, 3)), CUTOFF)
    random = np.random.default_rng(1)
    with pytest.raises(InputError, match="along a helix"):
        cylinder_of_traces(random.uniform(0, [50, 360, 0.01], (500, 3)), UPR_15)
    with pytest.raises(InputError, match="straight rows"):
        cylinder_of_traces(random.uniform(0, [50, 360, 0.01], (20_000, 3)), CUTOFF)


@pytest.mark.parametrize(
    ("z", "angles"), [grid([0, 20, 40], turn(360)), (np.arange(1440) / 36, np.arange(1440.0))]
)
def test_a_cylinder_is_filtered_round_its_sections_or_along_its_helix(z, angles):
    survey = cylinder_of_points(placed(on_cylinder(z, angles, 15 + wave(angles, 15) / 1e3)), UPR_15)
    assert (zone(survey), np.ptp(survey.trace.before)) == (kept(1), kept(0))


def test_a_cylinder_is_filtered_along_its_generatrices_and_keeps_its_taper():
    z, angles = grid(np.arange(81.0), turn(8))
    ripple = 0.001 * np.cos(2 * np.pi * z / 8)
    assert zone(cylinder_of_traces(np.c_[z, angles, ripple], CUTOFF)) == kept(1)
    assert zone(cylinder_of_traces(np.c_[z, angles, z / 1e4], CUTOFF)) == pytest.approx(0.008)
