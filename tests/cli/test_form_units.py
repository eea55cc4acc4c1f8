"""A file of points is never passed on a guess at its units or its columns."""

from decimal import Decimal

import pytest

from tests.files.spreadsheets import ods_cell, ods_of, ods_row

# A slope of 2 in 1, with the middle point 12 above it.
SLOPED = "0;0\n25;50\n50;112\n75;150\n100;200\n"
BOWED = "0,0\n2,0.002\n4,0\n"
CIRCLE = "".join(
    f"{x},{y}\n"
    for a, b in [(5, 0), (4, 3), (3, 4), (0, 5), (-3, 4), (-4, 3)]
    for x, y in [(a, b), (-a, -b)]
)


def micrometres(outcome):
    return outcome.record["characteristic"]["values"][0] * 1000


@pytest.mark.parametrize("header", ["x;y\n", "", "x, mm;y\n"])
def test_the_unit_of_the_heights_is_not_that_of_the_places(form, header):
    outcome = form("straightness", header + SLOPED, "--unit", "um", "--tolerance", "8um", "--json")
    assert (outcome.code, round(micrometres(outcome), 3)) == (1, 12)


def test_a_plane_is_read_alike(form):
    rows = "".join(f"{line.replace(';', f';{y};')}\n" for line in SLOPED.split() for y in (0, 50))
    outcome = form("flatness", rows, "--unit", "um", "--tolerance", "8um", "--json")
    assert (outcome.code, round(micrometres(outcome), 3)) == (1, 12)


def test_places_are_micrometres_when_the_user_says_so(form):
    outcome = form("straightness", SLOPED, "--unit", "um", "--x-unit", "um", "--json")
    assert round(outcome.record["mz"]["deviation"], 3) == round(12 / Decimal(5).sqrt(), 3)


def test_two_units_with_two_verdicts_give_no_pass(form):
    # ISO 2768-H allows 100 µm on 100 mm, and 20 µm on 0.1 mm.
    asked = ("straightness", "0,0\n50,40\n100,0\n", "--unit", "um", "--tolerance", "ISO 2768-H")
    outcome = form(*asked)
    assert (outcome.code, "--x-unit um" in " ".join(outcome.err.split())) == (3, True)
    assert form(*asked, "--x-unit", "mm").code == 0


@pytest.mark.parametrize(
    ("header", "tolerance"),
    [("x,y\n", "0.001in"), ("", '.001"'), ("x,y\n", "0,001 дюйма"), ("x_in,y\n", "25um")],
)
def test_inches_beside_bare_values_make_them_inches(form, header, tolerance):
    asked = ("straightness", header + BOWED, "--tolerance", tolerance)
    outcome = form(*asked, "--json")
    assert (outcome.code, round(micrometres(outcome), 3)) == (1, Decimal("50.8"))
    assert "read in inches" in outcome.err
    assert form(*asked, "--unit", "mm").code == 0


@pytest.mark.parametrize("header", ["x_in,y", "x,y_in"])
def test_a_circle_has_one_unit(form, header):
    record = form("roundness", f"{header}\n{CIRCLE}", "--json").record
    assert (record["unit"], round(record["ls"]["radius"], 6)) == ("in", 5)


@pytest.mark.parametrize("top", ["Units: inch\nx,y\n", "# unit=in\n", "x,y_in\nmm,-\n"])
def test_a_unit_named_above_the_header_is_not_overlooked(form, top):
    asked = ("straightness", top + BOWED, "--tolerance", "25um")
    assert (form(*asked).code, form(*asked, "--unit", "in").code) == (3, 1)


def test_a_profile_in_millimetres_does_not_pass_as_micrometres(form):
    rows = "".join(f"{n / 100},{0.003 if n % 8 < 4 else -0.003}\n" for n in range(401))
    assert form("roughness", rows, "--tolerance", "1.6um").code == 3
    assert form("roughness", rows, "--tolerance", "1.6um", "--unit", "mm").code == 1
    assert form("roughness", rows, "--tolerance", "0.0001in").code == 2


@pytest.mark.parametrize("header", ["x,y (cm)", "x (m),y", "x,y_mils"])
def test_a_unit_that_is_not_supported_is_not_taken_for_millimetres(form, header):
    outcome = form("straightness", f"{header}\n{BOWED}", "--tolerance", "0.01")
    assert (outcome.code, "cannot be used here" in outcome.err) == (2, True)


def test_named_columns_are_not_taken_in_another_order(form):
    outcome = form("flatness", "n,x,y\n1,0,0\n2,0,9\n3,9,0\n4,9,9\n")
    assert (outcome.code, "column 'x' would be y" in outcome.err) == (2, True)


@pytest.mark.parametrize(("title", "code"), [("y2", 3), ("temperature", 0)])
def test_unused_columns_are_named_and_a_second_trace_bars_a_pass(form, title, code):
    text = f"x,y,{title}\n0,0,0\n50,0.001,20\n100,0,0\n"
    outcome = form("straightness", text, "--tolerance", "0.01")
    assert (outcome.code, f"not used: '{title}'" in outcome.err) == (code, True)
    assert form("straightness", text, "--tolerance", "0.01", "--leave-out", "C").code == 0


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("x,y\n0,0\n# 25,0.5\n50,0.001\n100,0\n", 3),
        ("x,y\n0,0\n50,0.001\n100,0\n#125,0.5\n", 5),
        ("-25;O.5\n0;0\n50;0.001\n100;0\n", 1),
        ("-25 0.5 burr\n0 0\n50 0.001\n100 0\n", 1),
    ],
)
def test_a_line_that_may_be_a_point_bars_a_pass_until_it_is_left_out(form, text, line):
    asked = ("straightness", text, "--tolerance", "0.01")
    assert form(*asked).code != 0
    assert form(*asked, "--leave-out", line).code == 0


def test_a_mean_under_the_points_bars_a_pass(daq, tmp_path):
    rows = [ods_cell(x) + ods_cell(y) for x, y in [(0, 0), (40, 0.003), (110, 0)]]
    rows.append(
        ods_cell(50, ' table:formula="of:=AVERAGE([.A1:.A3])"')
        + ods_cell(0.001, ' table:formula="of:=AVERAGE([.B1:.B3])"')
    )
    (path := tmp_path / "points.ods").write_bytes(ods_of("".join(map(ods_row, rows))))
    asked = ("form", "straightness", path, "--tolerance", "0.01")
    assert (daq(*asked).code, daq(*asked, "--leave-out", 4).code) == (3, 0)


@pytest.mark.parametrize(("header", "tolerance"), [("x,y", "8"), ("x_in,y_in", "0.5")])
def test_a_bare_tolerance_too_wide_for_the_unit_of_the_file_is_questioned(form, header, tolerance):
    assert form("straightness", f"{header}\n{BOWED}", "--tolerance", tolerance).code == 2


def test_what_was_understood_is_shown(form):
    outcome = form("straightness", "x;gap\n" + SLOPED, "--unit", "um")
    assert "x, mm; y = “gap”, µm" in outcome.out
