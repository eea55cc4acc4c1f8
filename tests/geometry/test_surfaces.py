import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from daq.errors import InputError
from daq.geometry.cylinders import cylinder_of_points, cylinder_of_traces
from daq.geometry.form_method import FormMethod
from daq.geometry.gost_roughness import gost_roughness
from daq.geometry.lines_and_planes import flatness, straightness
from daq.geometry.profiles import Profile

seeds = st.integers(0, 10**6)


def zones(survey):
    return [survey.references[name].deviation for name in ("mz", "ls")]


def test_straightness_is_measured_normal_to_the_line():
    assert zones(straightness([(0, 0), (4, 6), (10, 10)]))[0] == pytest.approx(math.sqrt(2))


@given(seeds, st.integers(3, 200), st.sampled_from([0.01, 30]))
def test_straightness_is_the_least_width_over_the_hulls_sides(seed, count, height):
    points = np.random.default_rng(seed).uniform(0, [100, height], (count, 2))
    widths = np.ptp(points @ ConvexHull(points).equations[:, :2].T, axis=0)
    zone, least_squares = zones(straightness(points))
    assert zone == pytest.approx(widths.min(), abs=1e-9)
    assert zone <= least_squares + 1e-12


@given(seeds, st.integers(8, 18))
def test_flatness_equals_an_exhaustive_search_however_the_points_are_turned(seed, count):
    points = np.random.default_rng(seed).uniform(0, [100, 80, 0.05], (count, 3))
    edges = np.array([p - q for p, q in combinations(points, 2)])
    normals = np.cross(edges[:, None], edges[None, :])[np.triu_indices(len(edges), 1)]
    widths = np.ptp(points @ normals.T, axis=0) / np.linalg.norm(normals, axis=1)
    zone, least_squares = zones(flatness(Rotation.from_rotvec([seed, 1, 2]).apply(points) + 300))
    assert zone == pytest.approx(widths.min(), abs=1e-9)
    assert zone <= least_squares + 1e-12


def test_a_twisted_plate_is_held_between_its_diagonals():
    x, y = (
        one.ravel() for one in np.meshgrid(np.linspace(-50, 50, 101), np.linspace(-50, 50, 101))
    )
    survey = flatness(np.c_[x, y, x * y * 4e-6])
    assert (zones(survey)[0], survey.size) == pytest.approx((0.02, 100))


def test_one_row_of_readings_is_no_plane():
    with pytest.raises(InputError, match="one line"):
        flatness([(x, 0, 0.01 * (x % 3)) for x in range(0, 100, 10)])


Z, ANGLES = (one.ravel() for one in np.meshgrid([0.0, 50, 100], np.arange(0, 360, 10.0)))
COSINE = np.cos(np.radians(ANGLES))


def test_a_tilted_mounting_is_runout_and_a_taper_is_form():
    survey = cylinder_of_traces(np.c_[Z, ANGLES, 0.0002 * Z * COSINE + 0.00005 * Z])
    assert zones(survey) == pytest.approx([0.005, 0.005])
    assert survey.spans == pytest.approx({"total_runout": 0.04, "coaxiality": 0.04})


def test_coaxiality_about_the_common_axis_of_two_datums():
    bent = 0.0002 * Z * COSINE + (Z == 50) * 0.007 * COSINE
    survey = cylinder_of_traces(np.c_[Z, ANGLES, bent], FormMethod(datums=(0, 100)))
    assert survey.spans == pytest.approx({"total_runout": 0.014, "coaxiality": 0.014})


def test_a_true_cylinder_far_from_the_z_axis():
    radii = 20 + 0.002 * np.cos(np.radians(3 * ANGLES))
    x, y = radii * COSINE + 150 + 1e-5 * Z, radii * np.sin(np.radians(ANGLES)) - 70
    found = cylinder_of_points(np.c_[x, y, Z]).references
    assert [one.deviation for one in found.values()] == pytest.approx([0.004] * 4, abs=1e-7)
    assert [found[name].where["radius"] for name in ("mc", "mi")] == pytest.approx([20.002, 19.998])


def test_one_section_is_no_cylinder():
    with pytest.raises(InputError, match="sections"):
        cylinder_of_traces(np.c_[Z * 0, ANGLES, COSINE])


def roughness(points, sampling_length):
    return gost_roughness(Profile.of(points, 0.001), sampling_length)


def test_the_roughness_of_a_tilted_wave():
    x = np.arange(40_000) / 10_000
    found = roughness(np.c_[x, 2 * np.cos(math.tau * x / 0.08) + 3 * x], 0.8)
    assert (found.ra, found.rz, found.rmax) == pytest.approx((4 / math.pi, 4, 4), rel=1e-3)
    assert (found.sm, found.s, found.method.lengths) == pytest.approx((0.08, 0.08, 5), rel=1e-3)
    assert [found.material.at_level(p) for p in (50, 25)] == pytest.approx((50, 100 / 3), abs=0.2)


def test_rz_takes_the_five_highest_peaks_and_needs_five():
    x = np.arange(8000) / 10_000
    amplitude = np.where(abs(x - 0.4) < 0.06, 3, 1)
    assert roughness(np.c_[x, amplitude * np.cos(math.tau * x / 0.08)], 0.8).rz == pytest.approx(
        (3 + 4) / 5 + (6 + 3) / 5, abs=0.06
    )
    assert roughness(np.c_[x, np.cos(math.tau * x / 0.4)], 0.8).rz is None
