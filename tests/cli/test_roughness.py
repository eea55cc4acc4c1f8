"""`daq form roughness`: no pass rests on a method that nobody named."""

import math

import pytest

from tests.support import FAIL, PASS, REFUSED, UNDECIDED, shared_file, traced_csv, wavy


def scratched(x):
    """A scratch in each 0.8 mm. From peak to valley it is 8 µm, and over ten points 3.2."""
    return -7 if abs(x % 0.8 - 0.46) < 0.005 else math.sin(math.tau * x / 0.08)


def sloping(x):
    return wavy(x) + 20 * x


@pytest.fixture
def roughness(daq, file):
    return lambda text, *more: daq("form", "roughness", file(text, "profile.txt"), *more)


@pytest.mark.parametrize(
    ("height", "options", "code"),
    [
        (wavy, "--tolerance=1.6um", UNDECIDED),
        (wavy, "--tolerance=1.6um --filtered", FAIL),
        (wavy, "--tolerance=1.6um --standard=iso --cutoff=0.8", UNDECIDED),
        (wavy, "--tolerance=1.6um --standard=iso --cutoff=0.8 --unfiltered", PASS),
        (wavy, "--tolerance=0.8/Ra1.6 --standard=iso --unfiltered", PASS),
        (wavy, "--tolerance=0.8/Ra1.6 --cutoff=2.5", REFUSED),
        (wavy, "--tolerance=Rz6.3", REFUSED),
        (wavy, "--tolerance=2um", PASS),
        (sloping, "--tolerance=1.6um --standard=iso --cutoff=0.8", PASS),
        # Its spacing asks for 2.5 mm, for which the trace is too short.
        (sloping, "--tolerance=1.6um --standard=iso", UNDECIDED),
        (scratched, "--judge=rz --tolerance=6.3um", UNDECIDED),
        (wavy, "--depth=2", REFUSED),
        (wavy, "--depth=120%", REFUSED),
        (wavy, "--depth=-1um", REFUSED),
        (scratched, "--judge=rz --tolerance=6.3um --standard=iso", FAIL),
        (scratched, "--judge=rz --tolerance=6.3um --standard=gost", PASS),
        (scratched, "--judge=rz --tolerance=10um", PASS),
        (scratched, "--judge=rt --tolerance=6.3um", FAIL),
        (scratched, "--judge=rt --standard=gost", REFUSED),
        # These heights are millimetres, under a slope that hides how small they are.
        (lambda x: wavy(x) / 1000 + x / 10, "--tolerance=0.8um", UNDECIDED),
    ],
)
def test_the_verdict_needs_every_method_that_may_be_meant(roughness, height, options, code):
    assert roughness(traced_csv(height), *options.split()).code == code


def test_a_trace_too_short_for_iso_does_not_pass_on_ten_points_alone(roughness):
    short = traced_csv(lambda x: scratched(x) + 30 * x, length=1.5)
    assert roughness(short, "--judge=rz", "--tolerance=6.3um").code == UNDECIDED


def test_the_figures_say_what_they_rest_on(roughness):
    asked = (traced_csv(sloping), "--standard=iso", "--cutoff=0.8")
    record = roughness(*asked, "--json").record
    method = [record[key] for key in ("standard", "filter", "lengths", "evaluation_length")]
    assert list(map(str, method)) == ["iso", "gaussian", "4", "3.2"]
    assert float(record["ra"]) == pytest.approx(3 / math.pi, rel=0.01)
    shown = roughness(*asked).prose
    assert all(words in shown for words in ("ISO 4287", "Gaussian", "3.2 mm of 4 mm"))


@pytest.mark.parametrize(
    ("top", "options"),
    [("4.000\n1000\n", ()), ("Step: 4 um\nz, um\n", ()), ("", ("--step=4um",))],
)
@pytest.mark.parametrize("mark", ".,")
def test_a_column_of_heights_is_read_with_its_step(roughness, top, options, mark):
    heights = "".join(f"{wavy(n * 0.004):.4f}\n" for n in range(1000))
    text = (top + heights).replace(".", mark)
    record = roughness(text, *options, "--filtered", "--json").record
    assert (float(record["ra"]), record["lengths"]) == (pytest.approx(6 / math.pi, rel=1e-3), 5)


@pytest.mark.parametrize(
    ("top", "options"), [("", ()), ("4.000\n1200\n", ()), ("4.000\n1000\n", ("--step=1um",))]
)
def test_a_column_with_no_sure_step_is_refused(roughness, top, options):
    outcome = roughness(top + "".join(f"{wavy(n * 0.004):.4f}\n" for n in range(1000)), *options)
    assert (outcome.code, "--step" in outcome.err) == (REFUSED, True)


@pytest.mark.parametrize(
    "command", ["surftest.xlsx", "surftest_profile.csv --standard=iso --filtered"]
)
def test_a_surftest_export_gives_its_certificates_figures(daq, command):
    name, *options = command.split()
    record = daq("form", "roughness", shared_file(f"data/field/{name}"), *options, "--json").record
    certificate = {"ra": 3.308, "rq": 3.959, "rz": 18.485, "rt": 22.233, "rmax": 22.062}
    certificate |= {"rsm": 0.4199, "rsk": -0.144, "rku": 2.463, "lengths": 4, "cutoff": 2.5}
    assert {key: float(record[key]) for key in certificate} == pytest.approx(certificate, rel=1e-3)


@pytest.mark.parametrize(
    ("profile", "options", "code"),
    [
        ("R", (), FAIL),
        ("P", (), PASS),
        ("W", (), REFUSED),
        ("R", ("--cutoff=0.25",), REFUSED),
        ("R", ("--unfiltered",), REFUSED),
    ],
)
def test_a_surftest_workbook_says_how_it_was_filtered(daq, tmp_path, profile, options, code):
    from openpyxl import Workbook

    book, settings = Workbook(), iter(["CUT 0.8mm", f"CUV {profile}", "STD ISO 1997"])
    sheet = book.create_sheet("DATA")
    for n in range(400):
        sheet.append([None, next(settings, None), None, None, n / 100, wavy(n / 100)])
    book.save(path := tmp_path / "a.xlsx")
    assert daq("form", "roughness", path, "--tolerance=1.6", *options).code == code


@pytest.mark.parametrize(("standard", "key"), [("iso", "rmr"), ("gost", "tp")])
def test_the_material_ratio_of_a_sine(roughness, standard, key):
    """A sine of amplitude A is metal over arccos(1 − c/A) / π of its length at a depth c."""
    options = (f"--standard={standard}", "--filtered", "--cutoff=0.8", "--depth=1um", "--depth=75%")
    record = roughness(traced_csv(wavy), *options, "--depth=7um", "--json").record
    expected = [100 * math.acos(1 - depth / 3) / math.pi for depth in (1, 4.5, 6, 1.5)]
    stated = [float(one["ratio"]) for one in record["material_ratios"]]
    assert [*stated, float(record[key]["25"])] == pytest.approx(expected, abs=0.6)
    assert " at 1 µm 2" in roughness(traced_csv(wavy), *options).prose


def test_the_material_ratio_curve_is_that_of_the_surftest(daq):
    """The workbook has the tester's own curve, at each per cent of Rt."""
    curve = {"5": 1.5156, "10": 2.9112, "20": 12.38, "30": 31.6627, "40": 46.5186}
    record = daq("form", "roughness", shared_file("data/field/surftest.xlsx"), "--json").record
    assert {level: float(record["rmr"][level]) for level in curve} == pytest.approx(curve, abs=0.02)


def test_a_bare_profile_shows_the_certificates_figures_and_the_options_that_give_them(daq):
    path = shared_file("data/field/surftest_profile.csv")
    outcome = daq("form", "roughness", path, "--cutoff=2.5")
    last = {line.split(",")[0]: line.split()[-1] for line in outcome.out.splitlines() if line}
    assert [last[name] for name in ("Ra", "Rz", "RSm")] == ["3.308", "18.485", "0.4199"]
    assert (
        "(3) ISO 4287 (--standard iso); filtered by the instrument, λc 2.5 mm (--filtered)"
        in outcome.prose
    )


@pytest.mark.parametrize(
    ("cutoff", "code"), [((), UNDECIDED), (("--cutoff=0.8",), PASS), (("--cutoff=2.5",), FAIL)]
)
def test_a_pass_needs_both_cut_offs_that_suit_a_surface(roughness, cutoff, code):
    """The filters leave 10 % and 66 % of the long wave, so Ra is near 1 µm or over 3 µm."""

    def height(x):
        fine = (math.sin(math.tau * x / wavelength) for wavelength in (0.05, 0.07, 0.11))
        return 8 * math.sin(math.tau * x / 2) + 0.7 * sum(fine) + 5 * x

    options = ("--standard=iso", "--unfiltered", "--tolerance=1.6um", *cutoff)
    assert roughness(traced_csv(height, length=10), *options).code == code


@pytest.mark.parametrize(
    ("line", "options", "cutoff"),
    [
        ("Cut-off: 2.5 mm", (), "2.5"),
        ("# Lc [um];250", (), "0.25"),
        ("λs 2.5 µm; λc 0.25", (), "0.25"),
        ("Cutoff 0.1 in", (), "2.5"),
        ("Базовая длина, мм: 2,5", (), "2.5"),
        ("Short cut-off 2.5", (), "0.8"),
        ("Cut-off: 2.5 mm", ("--cutoff=0.8", "--unfiltered"), "0.8"),
        ("Cut-off: 2.5 mm", ("--cutoff=0.8",), None),
        ("Cut-off: 25", (), None),
    ],
)
def test_a_cut_off_above_the_profile_is_used_or_refused(roughness, line, options, cutoff):
    outcome = roughness(f"{line}\n{traced_csv(wavy)}", "--json", *options)
    assert (None if outcome.code == REFUSED else str(outcome.record["cutoff"])) == cutoff


@pytest.mark.parametrize(("line", "code"), [("Ra;2,9", UNDECIDED), ("Ra: 1.9 µm", PASS)])
def test_the_testers_own_figure_must_pass_too(roughness, line, code):
    assert roughness(f"{line}\n{traced_csv(wavy)}", "--tolerance=2um").code == code
