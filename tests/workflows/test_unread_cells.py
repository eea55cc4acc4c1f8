"""Blank forms, and values beside the ones that are read. The size is 10 ±0.1."""

import pytest
from openpyxl import Workbook
from openpyxl.comments import Comment

PLAN = "characteristics: [{{name: d, spec: '{spec}'}}]"


@pytest.mark.parametrize(
    "sheet",
    [
        "Part,Nominal,Actual\n1,10,\n2,10,\n3,10,\n",
        "serial,d\nNominal,10\n",
        "serial,d\nNominal,10\nUSL,10.1\nLSL,9.9\n",
        "Characteristic,Nominal\nd,10\n",
    ],
)
def test_a_blank_form_is_no_pass(daq, file, sheet):
    plan, table = file(PLAN.format(spec="10±0.1"), "plan.yaml"), file(sheet, "sheet.csv")
    assert daq("check", "10±0.1", "--file", table).code in (2, 3)
    assert daq("inspect", plan, "--parts", table).code == 2
    assert daq("protocols", "list", "--json").records == []


@pytest.mark.parametrize(
    ("spec", "sheet", "code"),
    [
        ("10±0.1", "serial,d,d 2\n1,10.02,10.3\n", 2),
        ("10±0.1", "serial,d,d again\n1,10.02,10.25\n", 2),
        ("2X 10±0.1", "serial,d 1,d 2,d 3\n1,10.02,10.03,10.3\n", 2),
        ("10±0.1", "serial,d,note\n1,10.02,again 10.15\n", 2),
        ("10±0.1", "serial,d,note\n1,10.02,seen on 10.12.2026 at 20.5 °C\n", 0),
        ("10±0.1", "serial,d,second d\n1,10.02,10.15\n", 2),
        ("10±0.1", "serial,d,Recheck\n1,10.02,10.15\n", 2),
        ("10±0.1", "serial,d,QA\n1,10.02,\n2,10.03,10.15\n3,10.01,\n", 2),
        (".75±.002in", "serial,d,note\n1,.751,then .7535\n", 2),
        ("3 min", "serial,d,note\n1,3.1,2.4 at a thin spot\n", 2),
        ("10±0.1", "Name,Part 1,Part 2,Remarks\nd,10.02,10.03,10.15 at the other end\n", 2),
        ("10±0.1", "Name,Part 1,Part 2,Remarks\nd,10.02,10.03,was 10.15 at one end\n", 2),
        ("10±0.1", "serial,d\n1,10.02\n2,10.03\nRemark: part 2 was 10.15,\n", 2),
        ("10±0.1", "serial,d,d 2\n1,10.02,10.03\n", 0),
        ("10±0.1", "serial,d,d2,depth\n1,10.02,14,10.3\n", 0),
    ],
)
def test_a_bad_value_under_the_same_name_bars_a_pass(daq, file, spec, sheet, code):
    plan = file(PLAN.format(spec=spec), "plan.yaml")
    assert daq("inspect", plan, "--parts", file(sheet, "sheet.csv")).code == code


def test_equal_unsigned_deviations_are_both_limits(daq, file):
    rows = "Name,Nominal,Tol +,Tol -,Measured\nd,10,0.1,0.1,10.02\nl,40,0.2,0.2,40.1\n"
    sheet = file(rows, "sheet.csv")
    plan = file("characteristics: [{name: d, spec: 10±0.1}, {name: l, spec: 40±0.2}]", "plan.yaml")
    assert daq("inspect", plan, "--parts", sheet, "--json").record["part"] == "Measured"


@pytest.mark.parametrize(
    ("spec", "sheet", "code"),
    [
        ("≤0.05", "№;Зазор в дюймах\n1;0,015\n2;0,012\n", 1),
        ("≤0.05", "№;Зазор в сантиметрах\n1;0,015\n2;0,012\n", 2),
        ("1 min", "№;Толщина в микронах\n1;900\n2;950\n", 1),
        ("1 min", "№;Толщина, mkm\n1;900\n2;950\n", 1),
        ("≤0.05", "Все размеры в дюймах\n\n№;Зазор;Дата\n1;0,015;вчера\n2;0,012;вчера\n", 1),
        ("≤0.05", "Values are in inches here\nNo;Gap\n1;0,015\n2;0,012\n", 3),
        ("≤0.05", "Units: inch\nNo;Gap\n1;0,015\n2;0,012\n", 1),
        ("≤0.05", "No;Gap;Measure\n1;0,015;inch\n2;0,012;inch\n", 3),
        ("≤0.05", "Taken in May by micrometer of 1 µm step\nNo;Gap\n1;0,015\n2;0,012\n", 0),
    ],
)
def test_a_unit_counts_wherever_the_sheet_says_it(daq, file, spec, sheet, code):
    assert daq("check", spec, "--file", file(sheet, "sheet.csv")).code == code


def test_the_right_half_of_a_sheet_is_not_passed_over(daq, file):
    sheet = file("No;d;No;d\n1;10,02;3;10,15\n2;10,03;4;10,01\n", "sheet.csv")
    assert daq("check", "10±0.1", "--file", sheet, "--column=2").code == 3


def test_numbers_in_comments_are_named(daq, file, tmp_path):
    plan = file(PLAN.format(spec="10±0.1"), "plan.yaml")
    assert "lines 1" in daq("lab", plan, "--readings", file("10.02 # then 10.15", "r.txt")).err
    book = Workbook()
    for row in (["d"], [10.02]):
        book.active.append(row)
    book.active["A2"].comment = Comment("then 10.15", "")
    book.save(tmp_path / "sheet.xlsx")
    check = ("check", "10±0.1", "--file", tmp_path / "sheet.xlsx")
    assert [daq(*check).code, daq(*check, "--keep=A").code] == [3, 0]


def test_an_average_with_a_number_in_its_label_is_no_part(daq, file):
    rows = "serial,d\n1,10.02\n2,10.05\nAvg shift 1,10.035\n3,10.01\n4,10.04\nAvg shift 2,10.025\n"
    found = daq("check", "10±0.1", "--file", file(rows, "sheet.csv"), "--json").record
    assert len(found["values"]) == 4


def test_a_sheet_of_words_is_named(daq, tmp_path):
    book = Workbook()
    for row in (["d"], [10.02]):
        book.active.append(row)
    book.create_sheet("Rechecks").append(["Part 1 was 10.15"])
    book.create_sheet("Blank")
    book.save(tmp_path / "sheet.xlsx")
    assert "not read: Rechecks." in daq("check", "10±0.1", "--file", tmp_path / "sheet.xlsx").err


def test_nominal_heights_are_no_flat_plane(daq, file):
    rows = "".join(f"{x},{y},10\n" for x in (0, 20, 40) for y in (0, 20, 40))
    assert (
        daq("form", "flatness", file("x,y,z\n" + rows, "plane.csv"), "--tolerance=0.02").code == 3
    )
