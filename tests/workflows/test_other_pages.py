"""A form that goes on in another sheet of its workbook."""

import pytest
from openpyxl import Workbook

from tests.workflows.test_singled_out_parts import PASS, REFUSED, UNDECIDED

HEAD = ("Char No", "Characteristic", "Requirement", "Part 1", "Part 2")
PLAN = "characteristics: [{name: OD, spec: 25 ±0.05}, {name: Thread, spec: M6-6H}]"
FIRST = [HEAD, (1, "OD", "25 ±0.05", 25.01, 25.02), (2, "Thread", "M6-6H", "ok", "ok")]


def saved(path, *sheets):
    book = Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize(
    ("page", "is_good"),
    [
        ([HEAD, (3, "Width", "12 ±0.05", 12.01, 12.03)], True),
        ([HEAD, (3, "Width", "12 ±0.05", 12.01, 12.09)], False),
        ([HEAD, (3, "Slot", "see 4", 1.5, 1.5), (4, "Width", "12 ±0.05", 12.01, 12.09)], False),
        ([HEAD, (3, "Hardness", "40-45 HRC", "42 HRC", "36 HRC")], False),
        ([("Characteristic", "Part 1", "Part 2"), ("OD", 25.01, 25.12)], False),
    ],
)
def test_another_page_is_not_passed_over(daq, file, tmp_path, page, is_good):
    book = saved(tmp_path / "form.xlsx", FIRST, page)
    checked = ("check", "--file", book, "--sheet=1")
    inspected = ("inspect", file(PLAN, "plan.yaml"), "--parts", book, "--sheet=1")
    codes = [daq(*one).code for one in (checked, inspected)]
    assert codes == [UNDECIDED, PASS if is_good else REFUSED]
    assert daq(*inspected, "--leave-out=:2", "--batch=B").code == PASS
    assert daq(*checked, "--leave-out=:2").code == PASS


@pytest.mark.parametrize(
    ("size", "thread"), [("25 ±0.05", "M8-6H"), ("25 ±0.05", "M6-7H"), ("2X 25 ±0.05", "M6-6H")]
)
def test_a_form_for_another_thread_or_more_places_is_not_the_plans(daq, file, size, thread):
    form = f"Characteristic;Requirement;SN1;SN2\nOD;{size};25.01;25.02\nThread;{thread};ok;ok"
    assert daq("inspect", file(PLAN, "plan.yaml"), "--parts", file(form, "a.csv")).code == REFUSED


@pytest.mark.parametrize(
    ("page", "code"),
    [([(4, "Slot", "8 ±0.1", 8.3, 8.05)], UNDECIDED), ([("Order", 4471), ("Lot", 12)], PASS)],
)
def test_a_page_needs_no_header_and_a_cover_is_no_page(daq, tmp_path, page, code):
    assert daq("check", "--file", saved(tmp_path / "a.xlsx", FIRST, page), "--sheet=1").code == code


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("Page 1 of 2", UNDECIDED),
        ("Page 1 of 1", PASS),
        ("OD max found: 25.07", UNDECIDED),
        ("OD max found: 25.03", PASS),
    ],
)
def test_a_heading_may_tell_of_results_that_are_not_in_the_table(daq, line, code):
    sheet = f"{line}\nCharacteristic;Requirement;Results\nOD;25 ±0.05;25.01\n"
    assert daq("check", "--file=-", "--delimiter=semicolon", stdin=sheet).code == code
