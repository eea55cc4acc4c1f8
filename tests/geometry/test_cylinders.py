import numpy as np
import pytest

from daq.errors import InputError
from daq.geometry.cylinders import cylinder_of_points, cylinder_of_traces
from daq.geometry.findings import Fitting, Measure
from daq.geometry.form_method import FormMethod
from tests.geometry.shapes import grid, on_cylinder, placed, turn, wave, zone

FIND = FormMethod(shoulders=None)
RANDOM = np.random.default_rng(1)
SECTIONS = grid([0, 20, 40, 60, 80, 100], turn(24))
HELIX = np.linspace(0, 100, 1000), np.linspace(0, 9.3 * 360, 1000)
SHORT_HELIX = np.linspace(0, 100, 300), np.linspace(0, 3 * 360, 300)
CLOUD = RANDOM.uniform(0, 100, 1500), RANDOM.uniform(0, 360, 1500)
PROBED = SECTIONS[0] + RANDOM.normal(0, 0.002, 144), SECTIONS[1]
LINES = grid(turn(12), np.arange(0, 100, 2))[::-1]


@pytest.mark.parametrize(
    ("places", "rotation"),
    [
        (PROBED, (0, 0, 0)),
        (grid([0, 30], turn(24)), (0, np.pi / 2, 0)),
        (HELIX, (0.02, 0.01, 0)),
        (CLOUD, (1, 2, 0.5)),
        ((LINES[0] + RANDOM.uniform(0, 2, 600), LINES[1]), (-1.2, 0.1, 0)),
    ],
)
def test_an_oval_is_found_however_it_is_probed_and_wherever_it_lies(places, rotation):
    z, angles = places
    points = placed(on_cylinder(z, angles, 15 + 0.002 * wave(angles, 2)), rotation)
    survey = cylinder_of_points(points, FIND)
    assert (zone(survey), survey.size) == pytest.approx((0.004, 30), abs=2e-5)
    assert survey.doubts == ()


@pytest.mark.parametrize("places", [PROBED, HELIX, SHORT_HELIX, CLOUD])
def test_a_bend_shows_from_the_datums_and_taper_and_lobes_do_not(places):
    z, angles = places
    bend = 0.01 * z * (100 - z) / 2500 * wave(angles, 1)
    readings = bend + 0.0003 * z * (1 + wave(angles - 40, 1)) + 0.01 * wave(angles, 3)
    survey = cylinder_of_traces(np.c_[z, angles, readings], FormMethod(datums=(0, 100)))
    assert survey.spans["coaxiality"] == pytest.approx(0.02, rel=0.06)


def test_a_leaning_helix_is_furthest_from_the_axis_at_its_end():
    z, angles = SHORT_HELIX
    survey = cylinder_of_traces(np.c_[z, angles, 0.0001 * z * wave(angles, 1)])
    assert survey.spans["coaxiality"] == pytest.approx(0.02)


@pytest.mark.parametrize("places", [SECTIONS, HELIX])
def test_each_journal_of_a_stepped_shaft_has_its_own_error(places):
    z, angles = places
    middle = (z > 33) & (z < 67)
    radii = 12.5 + middle * (3.5 + 0.005 * wave(angles, 1)) + (z > 67) * 0.001 * wave(angles, 2)
    survey = cylinder_of_points(placed(on_cylinder(z, angles, radii)), FIND)
    assert [one.size for one in survey.journals] == pytest.approx([25, 32, 25], abs=1e-3)
    assert list(map(zone, (*survey.journals, survey))) == pytest.approx(
        [0, 0, 0.002, 0.002], abs=2e-5
    )


@pytest.mark.parametrize(
    ("heights", "radii"),
    [
        # Stock left on half of it; a steep taper; the same seen only near its ends; a barrel.
        ([0, 20, 40, 60], [12.5, 12.5, 13, 13]),
        ([0, 50, 100], [10, 12, 14]),
        ([0, 1, 99, 100], [10, 10.04, 13.96, 14]),
        ([0, 50, 100], [10, 12, 10]),
        # A step that is slight for so large a shaft.
        ([0, 20, 40, 60], [100, 100, 102, 102]),
    ],
)
def test_an_error_of_one_surface_is_not_taken_for_a_shoulder(heights, radii):
    z, angles = grid(heights, turn(12))
    survey = cylinder_of_traces(np.c_[z, angles, np.repeat(radii, 12)], FIND)
    assert (survey.journals, zone(survey)) == ((), pytest.approx(np.ptp(radii)))


def test_a_taper_stays_in_its_journal():
    z, angles = SECTIONS
    survey = cylinder_of_traces(np.c_[z, angles, 10 + (z > 50) * (3 + z / 1000)], FIND)
    assert list(map(zone, survey.journals)) == pytest.approx([0, 0.04], abs=1e-9)


@pytest.mark.parametrize(
    ("z", "angles", "words"),
    [
        (RANDOM.normal(5, 0.002, 72), turn(72), "two sections or more"),
        (np.linspace(0, 30, 72), turn(72), "two turns or more"),
        (CLOUD[0][:200], CLOUD[1][:200] / 3, "cover only"),
    ],
)
def test_what_is_not_seen_all_round_at_two_heights_is_refused(z, angles, words):
    with pytest.raises(InputError, match=words):
        cylinder_of_points(on_cylinder(z, angles, 15))


def test_three_generatrices_cannot_pass():
    z, angles = grid([0, 10, 20, 30], turn(3))
    assert "120°" in cylinder_of_traces(np.c_[z, angles, z / 1e4]).doubts[0].en


@pytest.mark.parametrize("bulge", [0.006, -0.006])
def test_a_reference_that_touches_only_the_middle_section_does_not_tilt(bulge):
    z, angles = grid([0, 40, 80], turn(8))
    heights = np.where(z == 40, bulge, 0)
    x, y = (15 + heights) * np.cos(np.radians(angles)), (15 + heights) * np.sin(np.radians(angles))
    for survey in (
        cylinder_of_traces(np.c_[z, angles, heights]),
        cylinder_of_points(np.c_[x, y, z]),
        cylinder_of_points(placed(np.c_[x, y, z], (0.02, 0.01, 0))),
    ):
        errors = [survey.value(Measure.CYLINDRICITY, fitting) for fitting in Fitting]
        assert errors == pytest.approx([0.006] * 4, abs=1e-6)
