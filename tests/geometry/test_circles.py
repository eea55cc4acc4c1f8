import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.optimize import linprog

from daq.errors import InputError
from daq.geometry.form_method import FormMethod
from daq.geometry.roundness import roundness_of_points, roundness_of_trace
from daq.geometry.shapes import vee_factor
from tests.support import shared_file

seeds = st.integers(0, 10**6)


def rough_circle(seed, count, roughness):
    random = np.random.default_rng(seed)
    angles = (np.arange(count) + random.uniform(-0.4, 0.4, count)) * math.tau / count
    radii = 1 + random.uniform(-roughness, roughness, count)
    return np.c_[radii * np.cos(angles), radii * np.sin(angles)]


def deviations(survey):
    return {name: one.deviation for name, one in survey.references.items()}


@pytest.mark.parametrize("number", range(1, 31))
def test_the_nist_circles(number):
    points = np.loadtxt(shared_file(f"data/nist-circles/cir2d{number}.ds"), skiprows=1)
    *centre, _i, _j, _k, diameter = np.loadtxt(shared_file(f"data/nist-circles/cir2d{number}.fit"))
    varying = np.ptp(points, axis=0) > 0
    found = roundness_of_points(points[:, varying]).references["ls"].where
    wanted = [*np.array(centre)[varying], diameter]
    assert [found["x"], found["y"], 2 * found["radius"]] == pytest.approx(wanted, abs=1e-9, rel=0)


@pytest.mark.parametrize(
    ("count", "zone", "least_squares"),
    [(24, 0.03823094, 0.03910167), (39, 0.00853746, 0.00919455), (100, 0.95741995, 0.98687621)],
)
def test_the_sets_from_the_literature(count, zone, least_squares):
    path = shared_file(f"data/measured/roundness_lit_{count}.csv")
    found = deviations(roundness_of_points(np.loadtxt(path, delimiter=",", skiprows=1)))
    assert (found["mz"], found["ls"]) == pytest.approx((zone, least_squares), abs=1e-8)


def test_the_roundness_trace():
    survey = roundness_of_trace(np.loadtxt(shared_file("data/measured/talyrond_profile.txt")))
    found = (survey.spans["runout"], deviations(survey)["ls"], deviations(survey)["mz"])
    assert found == pytest.approx((406.327337, 23.837314, 22.250945), abs=1e-6)


@pytest.mark.parametrize(("upr", "span"), [(15, 3.82), (50, 9.49), (150, 18.52), (500, 23.23)])
def test_the_roundness_trace_through_the_usual_filters(upr, span):
    rows = np.loadtxt(shared_file("data/measured/talyrond_profile.txt"))
    assert round(deviations(roundness_of_trace(rows, FormMethod(upr=upr)))["ls"], 2) == span


def every_candidate_centre(points):
    """Each is equally far from one pair of the points, and from another pair."""
    lines = [(p - q, (p @ p - q @ q) / 2) for p, q in combinations(points, 2)]
    rows, levels = (np.array([(a[n], b[n]) for a, b in combinations(lines, 2)]) for n in (0, 1))
    crossing = np.abs(np.linalg.det(rows)) > 1e-9
    return np.linalg.solve(rows[crossing], levels[crossing, :, None])[..., 0]


@given(seeds, st.integers(5, 20), st.sampled_from([0.001, 0.05, 0.25]))
def test_each_circle_equals_an_exhaustive_search(seed, count, roughness):
    points = rough_circle(seed, count, roughness)
    found = roundness_of_points(points).references
    assume(found["mz"])
    middles = [(p + q) / 2 for p, q in combinations(points, 2)]
    centres = np.r_[every_candidate_centre(points), middles]
    distances = np.linalg.norm(points[:, None] - centres, axis=2)
    assert found["mz"].deviation == pytest.approx(np.ptp(distances, axis=0).min(), abs=1e-9)
    assert found["mc"].where["radius"] == pytest.approx(distances.max(0).min(), abs=1e-9)
    if count >= 10 and roughness < 0.1:
        well_inside = np.linalg.norm(centres, axis=1) < 0.5
        largest = distances.min(0)[well_inside].max()
        assert found["mi"].where["radius"] == pytest.approx(largest, abs=1e-9)


@given(seeds, st.integers(8, 300), st.floats(0, math.tau), st.floats(-500, 500))
def test_the_minimum_zone_is_the_least_and_does_not_move_with_the_points(seed, count, turn, shift):
    points = 20 * rough_circle(seed, count, 0.01)
    found = deviations(roundness_of_points(points))
    assert found["mz"] <= min(found.values()) + 1e-12
    rotation = [[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]]
    moved = deviations(roundness_of_points(points @ rotation + [shift, -2 * shift]))
    assert moved == pytest.approx(found, abs=1e-9)


@pytest.mark.parametrize("lobes", [0, 2, 3, 5])
def test_a_smooth_profile_of_many_points(lobes):
    angles = np.linspace(0, math.tau, 36_000, endpoint=False)
    radii = 25 + 0.002 * np.cos(lobes * angles)
    survey = roundness_of_points(np.c_[radii * np.cos(angles) + 3, radii * np.sin(angles)])
    assert deviations(survey)["mz"] == pytest.approx(0.004 if lobes else 0, abs=1e-9)


@given(seeds, st.integers(6, 60))
def test_a_trace_equals_one_full_linear_programme(seed, count):
    angles = np.arange(count) * math.tau / count
    readings = np.random.default_rng(seed).normal(0, 0.003, count) + 0.05 * np.cos(angles)
    terms, one, none = np.c_[np.cos(angles), np.sin(angles)], np.ones(count), np.zeros(count)
    rows = np.r_[np.c_[-terms, -one, none], np.c_[terms, none, one]]
    found = roundness_of_trace(np.c_[np.degrees(angles), readings]).references

    def least(top, bottom):
        levels = np.r_[-readings, readings] * 1000
        return linprog([0, 0, top, bottom], rows, levels, bounds=(None, None)).fun / 1000

    radii = [found["mz"].deviation, found["mc"].where["radius"], -found["mi"].where["radius"]]
    assert radii == pytest.approx([least(1, -1), least(1, 0), least(0, -1)], abs=1e-9)


def test_harmonics_come_back_from_unevenly_spaced_angles():
    angles = np.sort(np.random.default_rng(1).uniform(0, 360, 400))
    readings = 0.018 * np.cos(np.radians(angles - 40)) + 0.0015 * np.sin(np.radians(3 * angles))
    amplitudes = [one.amplitude for one in roundness_of_trace(np.c_[angles, readings]).harmonics]
    assert amplitudes[:5] == pytest.approx([0.018, 0, 0.0015, 0, 0], abs=1e-12)


@pytest.mark.parametrize(
    ("points", "named"),
    [
        ([], "Too few"),
        ([(0, 1), (1, 0)], "Too few"),
        ([(0, 1), (1, 0), (0, 1), (1, 0)], "3 different ones are needed, and there are 2"),
        ([(0, 0), (1, 1), (2, 2), (3, 3)], "one line"),
        ([(0, 1), (1, 0), (-1, 0), (math.nan, 0)], "NaN"),
        (np.zeros((1_000_001, 2)), "million"),
    ],
)
def test_points_that_give_no_circle_are_refused(points, named):
    with pytest.raises(InputError, match=named):
        roundness_of_points(points)


def test_three_points_and_an_arc_give_a_circle_but_nothing_to_judge():
    three = roundness_of_points([(5, 0), (-3, 4), (-3, -4)])
    arc = roundness_of_points([(5, 0), (4, 3), (3, 4), (0, 5), (-3, 4)])
    for survey in (three, arc):
        assert survey.references["ls"].where["radius"] == pytest.approx(5)
        assert (survey.judgeable, len(survey.warnings)) == (False, 1)
    assert arc.references["mz"] is None


def test_a_trace_of_part_of_a_turn_is_refused_and_one_with_a_gap_is_doubted():
    with pytest.raises(InputError, match="only 180°"):
        roundness_of_trace([(angle, angle % 7) for angle in range(181)])
    assert roundness_of_trace([(angle, angle % 7) for angle in range(271)]).doubts


@pytest.mark.parametrize(
    ("angle", "lobes", "factor"), [(90, 3, 2), (90, 5, 2), (90, 7, 0), (90, 9, 0), (60, 3, 3)]
)
def test_the_factors_of_a_v_block(angle, lobes, factor):
    assert vee_factor(angle, lobes) == factor


def test_two_corners_may_be_the_extremes_in_both_x_and_y():
    grid = [(x, y) for x in range(4) for y in range(4) if {x, y} & {0, 3}]
    corners_first = [(0, 0), (3, 3), *grid]
    zone = deviations(roundness_of_points(corners_first))["mz"]
    assert zone == pytest.approx(math.hypot(1.5, 1.5) - math.hypot(1.5, 0.5))


@pytest.mark.parametrize("count", [8, 12, 24])
def test_an_oval_trace_has_its_own_span_from_every_circle(count):
    angles = np.arange(count) * 360 / count
    survey = roundness_of_trace(np.c_[angles, 4 * np.cos(np.radians(2 * angles))], FormMethod())
    assert list(deviations(survey).values()) == pytest.approx([8] * 4)
