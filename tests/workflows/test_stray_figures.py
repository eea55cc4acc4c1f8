"""In a file with its own limits, every figure of a good row must agree with that row."""

import pytest

from tests.workflows.test_forms import check
from tests.workflows.test_singled_out_parts import FAIL, PASS, REFUSED, UNDECIDED

FORM = "Char No;Requirement;Results;{title}\n1;25 ±0.05;25.01;\n2;{row}"


@pytest.mark.parametrize(
    ("title", "row"),
    [
        ("Max Dev", "12 ±0.05;12.01;0.07"),
        ("Min Dev", "12 +0.1/0;12.01;-0.02"),
        ("Max Dev", "25f7;24.97;0.005"),
        ("Form", "25H7;25.01;0.085"),
        ("Замер ОТК", "Ra 1,6;1,4;12,5"),
        ("Comments", "Ra 1.6;Accept;actual Ra 3.2"),
        ("Comments", "12 ±0.05;12.01;far end 12.9"),
        ("Comments", "Heat treat to 40-45 HRC;Accept;36 HRC"),
        ("Comments", "Torque 20-25 Nm;Accept;got 17 Nm"),
        ("Comments", "M8-6H depth 12 min;Accept;depth 10"),
        ("Comments", "M6-6H x 12 MIN DEEP;Accept;depth 11"),
        ("Angle", "0.5 ±0.1 X 45° ±1°;0.52;48"),
        ("Примечание", "40...45 HRC;42;повторно 37"),
        ("Second", "120 ±0.5;120.1;122"),
        ("Comments", "120 ±0.5;120.1;other side 121"),
        ("Comments", "2.5 MIN;2.6;thinnest 2"),
        ("Actual HRC", "Hardness 40-45 HRC;Accept;38"),
        ("Comments", "0.5 ±0.1 X 45° ±1°;0.52;angle 48°"),
    ],
)
def test_a_figure_that_its_row_does_not_account_for_bars_the_pass(daq, title, row):
    sheet = FORM.format(title=title, row=row)
    assert check(daq, sheet).code == UNDECIDED
    assert daq("check", "--file=-", "--leave-out=D", stdin=sheet).code == PASS


@pytest.mark.parametrize(
    ("title", "row"),
    [
        ("Max Dev", "12 ±0.05;12.01;0.04"),
        ("Sigma", "25f7;24.97;0.002"),
        ("Cpk", "12 ±0.05;12.01;1.67"),
        ("Reference Location", "R0.5 MAX;0.3;C1"),
        ("Points", "Ra 1.6;1.2;8"),
        ("Tool", "12 ±0.05;12.01;Micrometer 0-25, 0.001 mm"),
        ("Comments", "12 ±0.05;12.01;at 20.5 °C on 12.03.2026, see rev 1.2"),
        ("Comments", "12 ±0.05;12.01;12.00 to 12.03, 5 pcs, gauge G-17"),
        ("Comments", "Heat treat to 40-45 HRC;Accept;42 HRC, certificate 1234"),
        ("Comments", "No burrs;Accept;loupe 2.5"),
    ],
)
def test_a_figure_that_agrees_or_is_of_something_else_does_not(daq, title, row):
    assert check(daq, FORM.format(title=title, row=row)).code == PASS


@pytest.mark.parametrize(
    ("titles", "cells", "code"),
    [
        ("Qty Tested;Qty Accepted", "5;4", UNDECIDED),
        ("Проверено, шт;Годных, шт", "10;8", UNDECIDED),
        ("Qty Tested;Qty Accepted", "0;0", UNDECIDED),
        ("Qty Tested;Qty Accepted", "5;5", PASS),
        ("Qty Tested;Date", "5;", UNDECIDED),
        ("Объем выборки;Дата", "5;", UNDECIDED),
        ("Qty Tested;Date", "1;", PASS),
        ("Qty Tested;OK;Not OK", "5;5;0", PASS),
        ("Qty Tested;OK", "5;4", UNDECIDED),
        ("Gage;Cal Due", "M-1;15-Mar-2025", UNDECIDED),
        ("Gage;Cal Due", "M-1;March 15, 2025", UNDECIDED),
        ("СИ;Поверка до", "МК-25;15 марта 2099", PASS),
        ("СИ;Поверка до", "МК-25;06.2099", PASS),
        ("Qty NG;Не годных, шт", "2;0", UNDECIDED),
        ("Qty NG;Не годных, шт", "0;2", UNDECIDED),
        ("Qty NG;Не годных, шт", "0;0", PASS),
        ("Биение;Допуск биения", "0,015;0,01", UNDECIDED),
        ("Биение;Допуск биения", "0,005;0,01", PASS),
        ("Zone;Gage", "A1;BG-114 (cal expired)", UNDECIDED),
        ("Zone;Gage", "A1;BG-114 cal due 2025-03-01", UNDECIDED),
        ("Zone;Gage", "A1 (4 places);BG-114", UNDECIDED),
        ("Zone;Gage", "A1;BG-114 bore gage", PASS),
        ("Points;Points OOT", "40;3", UNDECIDED),
        ("Min;Max", "24.98;25.02", UNDECIDED),
        ("Min;Max", "25.01;25.04", PASS),
    ],
)
def test_counts_dates_and_extremes_must_agree_with_the_value(daq, titles, cells, code):
    assert (
        check(daq, f"Feature;Requirement;Actual;{titles}\nOD;25 ±0.05;25.04;{cells}").code == code
    )


def test_two_columns_of_results_are_both_judged(daq):
    assert check(daq, "Char No;Requirement;Results;Actual\n1;25 ±0.05;25.09;25.01").code == FAIL


@pytest.mark.parametrize(("second", "code"), [("3.2", REFUSED), ("1.4", PASS)])
def test_a_second_column_of_the_same_roughness_is_weighed(daq, file, second, code):
    plan = file("characteristics: [{name: Finish, spec: Ra 1.6}]", "plan.yaml")
    sheet = file(f"Serial;Finish;Ra QC\n1;1.2;1.2\n2;1.3;{second}", "parts.csv")
    assert daq("inspect", plan, "--parts", sheet).code == code


def test_a_recheck_beside_the_actual_values_is_not_saved_as_another_part(daq, file):
    plan = file("characteristics: [{name: d, spec: 25h7}, {name: Ra, spec: Ra 1.6}]", "plan.yaml")
    card = "Параметр;По чертежу;Факт;Замер ОТК\nd;25h7;24,99;24,99\nRa;Ra 1,6;1,4;3,2"
    assert daq("inspect", plan, "--parts", sheet := file(card, "card.csv")).code == REFUSED
    assert daq("inspect", plan, "--parts", sheet, "--leave-out=D").code == PASS


@pytest.mark.parametrize(
    ("heading", "title", "good", "bad"),
    [
        ("Твердость 40...45 HRC", "HRC", "42", "37"),
        ("Bush", "Zinc (8 µm min)", "11", "5"),
        ("Bush", "Torque 20 Nm min", "22", "15"),
        ("Bush", "Runout 20 µm max", "0.015", "0.035"),
        ("Bush", "Угол 45°±30′", "45°20′", "46°20′"),
        ("Bush", "Bore 8H7", "8.005-8.010", "8.010-8.030"),
        ("Bush", "Hardness 40-45 HRC", "41-43", "36-38"),
        ("Bush", "Биение, не более 0,02", "-0,015", "-0,035"),
        ("Bush", "Runout ≤0.03", "<0.03", ">0.03"),
        ("Bush", "d max", "25.05", "25.015"),
        ("Bush", "Норма", "25±0.1", "25±0.015"),
        ("Bush", "HRC 40+5", "42", "38"),
        ("Bush", "Weight 205..210 g", "207", "211"),
        ("Surface finish Ra 1.6", "Roughness", "Ra 1.2", "Ra 2.5"),
    ],
)
def test_an_unread_column_is_held_to_the_limits_that_the_sheet_gives(
    daq, file, heading, title, good, bad
):
    plan = file("characteristics: [{name: d, spec: 25±0.1}]", "plan.yaml")
    for last, code in ((good, PASS), (bad, REFUSED)):
        sheet = file(f"{heading}\nserial;d;{title}\n1;25.01;{good}\n2;25.02;{last}", "parts.csv")
        assert daq("inspect", plan, "--parts", sheet).code == code


@pytest.mark.parametrize(
    ("row", "good", "bad"),
    [
        ("Runout 0.02 MAX;0.05 MAX", "0.01", "0.04"),
        ("Wall 2.5 MIN;2.5 ±0.2", "2.6", "2.4"),
        ("Surface Ra 0.8;Ra 1.6", "0.6", "1.2"),
        ("Hardness 40-45 HRC;не менее 35 HRC", "42", "37"),
    ],
)
def test_a_value_must_be_good_by_the_limits_in_its_name(daq, row, good, bad):
    sheet = f"Characteristic;Requirement;Actual\n{row};"
    assert (check(daq, sheet + good).code, check(daq, sheet + bad).code) == (PASS, UNDECIDED)
    assert daq("check", "--file=-", "--keep=2", stdin=sheet + bad).code == PASS


@pytest.mark.parametrize(("count", "code"), [(2, PASS), (3, UNDECIDED)])
def test_a_list_needs_a_value_for_each_tested_part(daq, count, code):
    sheet = f"Feature,Requirement,Qty Tested,Results\nWidth,12 ±0.1,{count},12.01 / 12.02"
    assert check(daq, sheet).code == code


@pytest.mark.parametrize(
    ("title", "usual", "odd", "is_cautious"),
    [
        ("Part No", "B-7", "B-8", True),
        ("Method", "CMM", "from CAD", True),
        ("Date", "01.12.2026", "01.12.2026 утерян", True),
        ("Operator", "Student A", "Student B", False),
    ],
)
def test_one_part_of_another_drawing_makes_the_headline_cautious(
    daq, file, title, usual, odd, is_cautious
):
    plan = file("characteristics: [{name: d, spec: 25±0.1}]", "plan.yaml")
    rows = f"serial;d;{title}\n1;25.01;{usual}\n2;25.02;{usual}\n3;25.03;{odd}"
    said = daq("inspect", plan, "--parts", file(rows, "parts.csv")).out
    assert ("meet the requirements listed" in " ".join(said.split())) == is_cautious


def test_a_copy_of_the_judged_column_is_no_rival(daq, file):
    plan = file("characteristics: [{name: Value, spec: 10±0.1}]", "plan.yaml")
    sheet = file("Reading;Value\n9.82;9.82\n10.01;10.01", "parts.csv")
    assert daq("inspect", plan, "--parts", sheet).code == FAIL


@pytest.mark.parametrize(
    ("drawn", "code"), [("P-101 Rev C", PASS), ("P-101 Rev A", REFUSED), ("P-202", REFUSED)]
)
def test_a_column_of_drawings_is_compared_with_the_plan(daq, file, drawn, code):
    text = "drawing: {number: P-101, revision: C}\ncharacteristics: [{name: d, spec: 25±0.1}]"
    sheet = file(f"serial;d;Drawing\n1;25.01;{drawn}\n2;25.02;{drawn}", "parts.csv")
    assert daq("inspect", file(text, "plan.yaml"), "--parts", sheet).code == code


def test_a_long_code_in_free_text_stops_nothing(daq):
    code = "1234567890123456789"
    form = f"Feature;Requirement;Results;Comments\nOD (cert {code});25 ±0.05;25.01;lot {code}"
    sheet = f"OD program {code}.5\nserial;OD\n1;25.01\n2;25.02\n3;25.03\n"
    assert check(daq, form).code == PASS
    assert daq("check", "25±0.05", "--file=-", "--delimiter=semicolon", stdin=sheet).code == PASS
