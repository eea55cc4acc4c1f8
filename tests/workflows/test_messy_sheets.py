"""Evidence against a part outside its own cell. The size is 25 h7, which is 24.979 to 25."""

from io import BytesIO
from zipfile import ZipFile

import pytest
import xlwt
from openpyxl import Workbook
from openpyxl.styles import Font, PatternFill

from daq.files.cell_marks import Mark
from daq.files.workbook import read_sheet
from tests.files.spreadsheets import ods_cell, ods_of, ods_row

PASS, FAIL, REFUSED, UNDECIDED = 0, 1, 2, 3
PARTS = [["serial", "d"], [1, 24.99], [2, 24.985], [3, 24.99]]
STRUCK, RED = {"font": Font(strike=True)}, {"fill": PatternFill("solid", fgColor="FFC7CE")}
ODS_MARKS = """<styles xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">
<s:style s:name="s" s:family="table-cell"><s:text-properties s:text-line-through-style="solid"/>
</s:style><s:style s:name="r" s:family="table-cell">
<s:table-cell-properties fo:background-color="#ff0000"/></s:style></styles>"""


@pytest.fixture
def plan(file):
    return file("characteristics: [{name: d, spec: 25h7}]")


@pytest.fixture
def book(tmp_path):
    def save(rows=PARTS, cells="", style=None, other=()):
        made = Workbook()
        for sheet, lines in ((made.active, rows), (made.create_sheet("Notes"), other)):
            for line in lines:
                sheet.append(line)
        for cell in cells.split():
            [(key, value)] = style.items()
            setattr(made.active[cell], key, value)
        made.save(path := tmp_path / "sheet.xlsx")
        return path

    return save


@pytest.fixture
def check(daq):
    return lambda path, *options: daq("check", "25h7", "--file", path, "--column=d", *options)


@pytest.mark.parametrize(
    ("sheet", "options", "serials"),
    [
        ("serial,d,,serial,Dia\n1,24.99,,4,24.99\n2,24.98,,5,24.99", [], []),
        ("No,d,,Serial,Dia\n1,24.99,,4,24.99\n2,24.98,,5,24.99", [], []),
        ("serial,d,mate,S/N\nA1,24.99,lid,H7\nA2,24.98,lid,H8", [], []),
        ("serial,d,mate,S/N\nA1,24.99,lid,H7\nA2,24.98,lid,H8", ["--leave-out=D"], ["A1", "A2"]),
        ("No,serial,d\n1,A1,24.99\n2,A2,24.98", [], ["A1", "A2"]),
        ("serial,d,Order no\nA1,24.99,71\nA2,24.98,75", [], ["A1", "A2"]),
    ],
)
def test_parts_are_saved_only_under_their_own_serials(daq, plan, sheet, options, serials):
    saved = daq("inspect", plan, "--parts=-", "--json", *options, stdin=sheet)
    assert saved.code == (PASS if serials else REFUSED)
    assert [one["part"] for one in saved.records] == serials


@pytest.mark.parametrize(
    ("title", "cells", "code"),
    [
        ("Shift 2", (24.99, 25.002), UNDECIDED),
        ("Замер №2", (25.2, 25.3), UNDECIDED),
        ("Night", (25.02, 25.03), UNDECIDED),
        ("Shift 2", (24.99, 24.98), PASS),
        ("Pos_y", (25.04, 25.02), PASS),
        ("Length", (26.01, 26.02), PASS),
        ("Temperature", (25.05, 24.95), PASS),
        ("Neck 25f7", (24.97, 24.96), PASS),
    ],
)
def test_an_unread_column_is_named_and_a_near_miss_is_in_doubt(check, file, title, cells, code):
    outcome = check(file(f"serial,d,{title}\n1,24.99,{cells[0]}\n2,24.98,{cells[1]}\n", "a.csv"))
    assert outcome.code == code
    assert (f"C ('{title}" if code == PASS else "--leave-out C") in outcome.err


@pytest.mark.parametrize(
    ("cells", "style", "code"),
    [
        ("B3", STRUCK, UNDECIDED),
        ("A3", RED, UNDECIDED),
        ("D3", RED, UNDECIDED),
        ("B3", {"font": Font(color="FF0000")}, UNDECIDED),
        ("A1 B1 B2 B3 B4", RED, PASS),
        ("B3", {"fill": PatternFill("solid", fgColor="FFC000")}, UNDECIDED),
        ("B3", {"fill": PatternFill("solid", fgColor="00B0F0")}, PASS),
    ],
)
def test_formatting_may_mark_a_part(check, book, cells, style, code):
    assert check(book(PARTS, cells, style)).code == code


def test_a_mark_is_settled_by_its_line_or_by_the_parts_failure(daq, check, book, plan):
    path = book(PARTS, "B3", STRUCK)
    assert daq("inspect", plan, "--parts", path).code == REFUSED
    assert [check(path, f"--{way}=3").code for way in ("keep", "leave-out")] == [PASS, PASS]
    assert daq("inspect", plan, "--parts", book([*PARTS, [4, 25.1]], "B5", RED)).code == FAIL
    sideways = book([["Name", "Part 1", "Part 2"], ["d", 24.99, 24.98]], "C1", RED)
    assert "--keep C" in check(sideways).err


def test_marks_are_read_from_xls_and_ods(tmp_path):
    made = xlwt.Workbook()
    sheet = made.add_sheet("a")
    for row, style in enumerate(["font: struck_out on", "pattern: pattern solid, fore_colour red"]):
        sheet.write(row, 0, 1.5, xlwt.easyxf(style))
    sheet.write(2, 0, 1.5)
    made.save(path := tmp_path / "a.xls")
    ods = ods_of("".join(ods_row(ods_cell(1.5, f' table:style-name="{one}"')) for one in "srx"))
    with ZipFile(marked := BytesIO(ods), "a") as archive:
        archive.writestr("styles.xml", ODS_MARKS)
    for data in (path.read_bytes(), marked.getvalue()):
        assert read_sheet(data, "a", None).marks == {(1, 1): Mark.STRUCK, (2, 1): Mark.RED}


@pytest.mark.parametrize(
    ("other", "code"),
    [
        ([["Деталь №2 — трещина, брак"]], UNDECIDED),
        ([["Part", "Finding"], [2, "cracked"]], UNDECIDED),
        ([["Reject the part if it is bent"]], PASS),
        ([["Part", "Defect"]], PASS),
        ([["serial", "d", "note"], [7, 25.1, "scrap"], [8, 24.99]], PASS),
        ([["Part", "Finding", "Length"], [2, "crack", 0.5]], UNDECIDED),
        ([["1. Measure the runout"], ["Проверить ноль микрометра"]], PASS),
    ],
)
def test_another_sheet_may_speak_against_a_part(check, book, other, code):
    path = book(other=other)
    assert check(path, "--sheet=1").code == code
    assert check(path, "--sheet=1", "--leave-out=:2").code == PASS


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("True position,0.2,0.2,0,0.3", UNDECIDED),
        ("Hole 1 TP,0.2,0.2,0,0.1", UNDECIDED),
        ("Неплоскостность,0.05,0.05,0,0.08", UNDECIDED),
        ("True position,0.2,0.2,0,0.5", FAIL),
        ("True position,0,0.2,0,0.1", PASS),
        ("Flatness,0.05,0,-0.05,0.03", PASS),
        ("Position X,1.5,0.1,-0.1,1.55", PASS),
        ("Gap,0.2,0.2,0,0.3", PASS),
    ],
)
def test_a_nominal_of_form_may_be_its_tolerance(daq, row, code):
    assert daq("check", "--file=-", stdin=f"Feature,Nominal,+Tol,-Tol,Meas\n{row}\n").code == code
