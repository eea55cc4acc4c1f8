"""What the name of a row says of its values, in a table with limits of its own."""

import pytest

from tests.workflows.test_singled_out_parts import FAIL, PASS, REFUSED, UNDECIDED


def check(daq, row, *more, values="Results"):
    text = f"Characteristic;Requirement;{values}\nBore;25H7;25.012\n{row}\n"
    return daq("check", "--file=-", *more, stdin=text)


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("Plating (µm);0.02 mm min;12", FAIL),
        ("Покрытие, мкм;не менее 0.02 мм;21", PASS),
        ("Plating (µm);0.02 mm min;21\n;0.02 mm min;12", FAIL),
        ("Plating, µm;10±2 µm;11", PASS),
        ("Plating, µm;9...12;0.013 mm", FAIL),
        ("Plating, µm;10H7;10.01", REFUSED),
        # 0.0015 in is 0.0381 mm.
        ("Flatness (in);0.02 mm max;0.0015", FAIL),
        ("Length, cm;20 mm max;3", REFUSED),
        ("Plating;0.02 min;12 µm", REFUSED),
        ("Position;25.0;24.5", REFUSED),
        ("Plating (µm);0.02 min mm;12", FAIL),
        ("Lead in;2 mm max;1.5", PASS),
        ("Паз (см. эскиз);8 мм max;7", PASS),
        ("No-go gauge;Must not enter;GO", REFUSED),
        ("Трещины;не допускаются;+", REFUSED),
        ("Отсутствие трещин;по эталону;+", PASS),
        ("Трещины, сколы;не допускаются;нет", PASS),
        ("Marking;not allowed;no", REFUSED),
        ("Slot SCRAP;8±0.1;8.02", UNDECIDED),
        ("OD (not measured);40±0.1;40", UNDECIDED),
        ("Burr height;0.1 max;0.05", PASS),
        ("Hardness HRB;40-45 HRC;42", UNDECIDED),
        ("Roughness Ra;Rz 6.3;3.2", UNDECIDED),
        ("Шероховатость Ra, мкм;Ra 1.6;Ra 1.2", PASS),
        ("Case;Hardness 40-45 HRC;42 HRC", PASS),
        ("Case;40-45 HRC;42 HRB", REFUSED),
        ("Angle;30°±30′;30.2", PASS),
        ("Angle;30°±30′;30.6", FAIL),
        ("Flatness;0.02;0.015", PASS),
        ("Flatness;0.02;0.025", FAIL),
    ],
)
def test_a_row_is_read_with_its_name(daq, row, code):
    assert check(daq, row).code == code


def test_a_name_may_contradict_the_unit_of_a_column(daq):
    assert check(daq, "Plating (µm);0.02 min;12", values="Actual, mm").code == UNDECIDED


def test_a_harmless_name_may_be_kept(daq):
    assert check(daq, "Scrap chute;8±0.1;8.02", "--keep=3").code == PASS


def test_a_name_in_a_dfq_file_may_reject_too(daq):
    text = "K0100 1\nK2002/1 Slot SCRAP\nK2110/1 9.9\nK2111/1 10.1\nK0001/1 10.02\n"
    assert daq("check", "--file=-", stdin=text).code == UNDECIDED
    assert daq("check", "--file=-", "--keep=2", stdin=text).code == PASS


def test_a_check_shows_its_requirement_and_its_answer(daq):
    assert "Cracks not allowed none 0/1" in check(daq, "Cracks;not allowed;none").prose


def test_a_plan_refuses_a_plus_under_a_defect(daq, file):
    plan = file("characteristics: [{name: Cracks, kind: attribute}]", "plan.yaml")
    result = daq("inspect", plan, "--parts=-", stdin="serial,Cracks\n1,+\n")
    assert (result.code, "a plus may mean" in " ".join(result.err.split())) == (REFUSED, True)


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("Length;40 ±0.1 (actual 40.3);OK", 3),
        ("Hardness;40-45 HRC (cert shows 37 HRC);OK", 3),
        ("Edges;No burrs (burr found, rejected);OK", 3),
        ("Резьба;М12-6Н (не проверялась);соотв.", 3),
        ("Length (recheck 40.3);40 ±0.1;40.05", 3),
        ("Length (actual 40.06);40 ±0.1;40.05", 0),
        ("Length (at 12.5 from the face);40 ±0.1;40.05", 0),
        ("Edges;No burrs (see note 3);OK", 0),
    ],
)
def test_brackets_in_a_name_or_a_requirement_are_weighed(daq, row, code):
    sheet = f"Characteristic;Requirement;Results\nOD;25 ±0.05;25.01\n{row}\n"
    assert daq("check", "--file=-", stdin=sheet).code == code
    assert daq("check", "--file=-", "--keep=3", stdin=sheet).code == 0


@pytest.mark.parametrize(
    "head",
    [
        "Characteristic;Requirement;Results (not measured)",
        "Meets drawing requirements:;No\nCharacteristic;Requirement;Results",
    ],
)
def test_a_title_or_a_declaration_may_deny_the_results(daq, head):
    assert daq("check", "--file=-", stdin=f"{head}\nOD;25 ±0.05;25.01\n").code == 3


@pytest.mark.parametrize(("name", "code"), [("Pin", 0), ("Pin REJECTED LOT", 3)])
def test_the_name_of_a_dfq_part_may_reject_it(daq, file, name, code):
    path = file(f"K0100 1\nK1002 {name}\nK2110/1 9.9\nK2111/1 10.1\nK0001/1 10.02\n", "pin.dfq")
    assert daq("check", "--file", path).code == code


@pytest.mark.parametrize(
    ("keys", "value", "code"),
    [
        ("K2111/1 0.05", "0.03", 0),
        ("K2111/1 0.05", "-0.08", 3),
        ("K2101/1 8\nK2111/1 8.015", "8.01", 0),
        ("K2101/1 8\nK2111/1 8.015", "0", 3),
        ("K2002/1 Bore 8H7", "8.05", 3),
        ("K2110/1 9.9\nK2111/1 10.1\nK2900/1 10 ±0.01", "10.05", 3),
        ("K2002/1 Temperature", "20.5", 0),
    ],
)
def test_a_dfq_value_that_no_limit_would_stop_is_doubted(daq, file, keys, value, code):
    other = "K2110/2 9\nK2111/2 11\nK0001/2 10"
    path = file(f"K0100 2\n{keys}\nK0001/1 {value}\n{other}\n", "pin.dfq")
    assert daq("check", "--file", path).code == code
