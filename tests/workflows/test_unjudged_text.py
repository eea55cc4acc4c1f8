"""No plain pass stands above text that was not judged. 25 f7 is 24.959 … 24.980."""

import pytest
from openpyxl import Workbook

from tests.workflows.test_singled_out_parts import FAIL, PASS, REFUSED, UNDECIDED

PLAN = "characteristics: [{name: OD, spec: 25 f7}]"
ROWS = "S/N,OD\n101,24.970\n102,24.968\n"
CAUTION = "The parts inspected (2) meet the requirements listed."


@pytest.fixture
def inspect(daq, file):
    return lambda path, *more: daq(
        "inspect", file(PLAN, "plan.yaml"), "--parts", path, "--batch=B", *more
    )


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("S/N,OD,Note\n101,24.970,\n102,24.968,plating peeling\n", "102*"),
        ("Heat treatment: not done\n" + ROWS, "not done"),
        ("Gauge: lent by a friend\n" + ROWS, "friend"),
        ("Предъявлено 50 шт.\n" + ROWS, "2 of 50"),
        ("S/N,OD,Finish\n101,24.970,A-1\n102,24.968,A-2\n", "A-2"),
        (ROWS + "NCR No:,N/A\nAll parts are free from dents.\n", "free from dents"),
    ],
)
def test_every_headline_is_a_caution(daq, file, inspect, text, said):
    saved = inspect(file(text, "s.csv"))
    report, statistics = (daq("batch", one, "--batch=B") for one in ("report", "stats"))
    assert saved.code == PASS
    assert all(CAUTION in one.prose for one in (saved, report, statistics))
    assert said in report.prose
    assert "The batch conforms" not in report.prose


def test_records_leave_the_headline_plain(daq, file, inspect):
    heading = "Drawing: B-120 Rev: C\nInstrument: micrometer M-12\nDate: 2026-01-20\n"
    rows = "S/N,OD,Operator\n101,24.970,Student A\n102,24.968,Student B\n"
    assert CAUTION not in inspect(file(heading + rows, "s.csv")).prose
    assert "The batch conforms" in daq("batch", "report", "--batch=B").prose


def test_a_footer_of_prose_is_quoted_whole_even_when_left_out(daq, file, inspect):
    note = "Note: micrometer found reading 0.012 low after the run"
    held = inspect(path := file(ROWS + note, "s.csv"))
    assert (held.code, note in held.err, "--keep" in held.err) == (REFUSED, True, False)
    assert inspect(path, "--leave-out=4").code == PASS
    assert note in daq("batch", "report", "--batch=B").prose


def book(tmp_path, other):
    made = Workbook()
    for tab, text in ((made.active, ROWS), (made.create_sheet("More"), other)):
        for line in text.splitlines():
            tab.append(line.split(","))
    made.save(path := tmp_path / "book.xlsx")
    return path


@pytest.mark.parametrize(
    ("other", "of_size"),
    [
        ("S/N,Runout,Result\n101,0.012,OK\n102,0.081,REJECT", PASS),
        ("S/N,HRC 40-45\n101,42\n102,33", PASS),
        ("S/N,Visual OK?\n101,Y\n102,N", PASS),
        ("Feature,Actual,Status\nBore,12.05,NOK\nFlat,0.01,OK", PASS),
        ("S/N,101,102\nHRC 40-45,42.5,33.5", PASS),
        ("S/N,OD\n102,24.991", UNDECIDED),
    ],
)
def test_another_sheet_about_the_same_parts_is_weighed(daq, inspect, tmp_path, other, of_size):
    path = book(tmp_path, other)
    assert inspect(path, "--sheet=1").code == REFUSED
    assert inspect(path, "--sheet=1", "--leave-out=:2").code == PASS
    assert daq("check", "25f7", "--file", path, "--sheet=1", "--column=OD").code == of_size


@pytest.mark.parametrize(
    ("other", "said"),
    [
        ("S/N,OD,Thread\n106,24.97,OK\n107,24.97,NOK", "S/N 107"),
        ("Accept\nReject\nRework", "More"),
        ("Feature,Actual\nRunout,0.01\nBore,12.02\nRejected,0", "More"),
    ],
)
def test_a_sheet_about_something_else_is_only_named(daq, inspect, tmp_path, other, said):
    assert inspect(book(tmp_path, other), "--sheet=1").code == PASS
    assert said in daq("batch", "report", "--batch=B").prose


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("Ra 1.6;1.2", PASS),
        ("Ra 1.6;1.7", FAIL),
        ("40...45 HRC;42", PASS),
        ("HRC 40-45;38", FAIL),
        (".125 MIN;.131", PASS),
        (".125 MIN;.120", FAIL),
        (".125 MIN;2.9", REFUSED),
    ],
)
def test_requirements_of_a_form(daq, row, code):
    text = f"Контролируемый параметр;Требование;Факт\nA;2.500 ±.005;2.502\nB;{row}\n"
    assert daq("check", "--file=-", stdin=text).code == code


def test_the_import_names_a_value_that_the_report_will_question(daq, file):
    plan = "characteristics: [{name: L, spec: 60±0.2, instrument: caliper}, {name: T, spec: M8-6H}]"
    saved = daq("inspect", file(plan, "p.yaml"), "--parts=-", stdin="S/N;L;T\n1;60,05;соотв.\n")
    assert (saved.code, "Questioned and kept: 60,05 (L)" in saved.err) == (PASS, True)
