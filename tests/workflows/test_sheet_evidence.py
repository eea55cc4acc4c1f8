"""What a sheet says against its parts outside their values. ` / ` parts the lines."""

import io

import pytest
from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Color, Font, PatternFill

from daq.errors import InputError
from daq.files.table_file import parse_table
from daq.files.table_hints import Hints, parse_places
from daq.workflows.tables.parts_file import read_parts
from tests.support import lab_plan


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    path = tmp_path_factory.mktemp("plans") / "plan.yaml"
    path.write_text("characteristics: [{name: d, spec: 25 h9}]", "utf-8")
    return lab_plan(path)


def table(source, **hints):
    data = source if isinstance(source, bytes) else source.replace(" / ", "\n").encode()
    return parse_table(data, "f", Hints(**{key: parse_places(one) for key, one in hints.items()}))


@pytest.mark.parametrize(
    ("text", "serials", "is_doubted"),
    [
        ("№;d;Акт о браке № / 1;24,98; / 2;24,97;117", ["1", "2"], True),
        ("№;d;№ карты разрешения / 1;24,98; / 2;24,97;7/2", ["1", "2"], True),
        ("d,NCR No / 24.98,5 / 24.97,6", [None, None], True),
        ("No,d,Cavity No / 1,24.98,2 / 2,24.97,1", ["1", "2"], False),
        ("No,Gauge serial,d / 1,77,24.98 / 2,78,24.97", ["1", "2"], False),
        ("No,d,Rack No / 1,24.98,2 / 2,24.97,1", ["1", "2"], False),
        ("№;Стеллаж №;d / 1;;24,98 / 2;117;24,97", ["1", "2"], False),
        ("№ п/п;№ вала;d / 1;507;24,98 / 2;512;24,97", ["507", "512"], False),
        ("No,d,Serial / 1,24.98,A7 / 2,24.97,A9", ["A7", "A9"], False),
        ("No,d,Item No / 1,24.98,2 / 2,24.97,1", ["2", "1"], True),
        ("№;№ детали в партии;d / 1;2;24,98 / 2;1;24,97", ["2", "1"], False),
        ("No,Rack No,d / 1,2,24.98 / 2,1,24.97", ["2", "1"], True),
    ],
)
def test_the_serial_number_is_the_parts_own(plan, text, serials, is_doubted):
    read = read_parts(table(text), plan)
    assert [part.serial for part in read.parts] == serials
    assert bool(read.table.doubts) == is_doubted


def book_with(change):
    book = Workbook()
    for row in (["serial", "d"], [1, 24.98], [2, 24.97]):
        book.active.append(row)
    change(book)
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(
    ("cell", "text", "is_doubted"),
    [
        ("B1", "Part 2 rejected", True),
        ("B1", "the second was 25.04", True),
        ("B1", "Reject if bent. The second is cracked", True),
        ("F9", "both are cracked", True),
        ("B1", "24.948 to 25.000, micrometer to 0.001", False),
        ("B1", "Reject if bent", False),
    ],
)
def test_a_comment_outside_the_rows_is_a_remark(plan, cell, text, is_doubted):
    data = book_with(lambda book: setattr(book.active[cell], "comment", Comment(text, "")))
    read = read_parts(table(data), plan)
    assert bool(read.table.doubts) == is_doubted
    assert any(text[:20] in note.en for note in read.notes)
    assert not read_parts(table(data, keep=cell[0]), plan).table.doubts


def hidden(*rows):
    def change(book):
        sheet = book.create_sheet("More")
        sheet.sheet_state = "hidden"
        for row in rows:
            sheet.append(row)

    return change


def themed(number, tint):
    fill = PatternFill("solid", fgColor=Color(theme=number, tint=tint))
    return lambda book: setattr(book.active["B3"], "fill", fill)


@pytest.mark.parametrize(
    ("change", "way_out"),
    [
        (hidden(["serial", "d"], [3, 25.4]), ":2"),
        (hidden([3, 25.04], [4, 24.98]), ":2"),
        (hidden(["serial", "d", "note"], [3, 24.98], [2, 24.97, "cracked"]), ":2"),
        (hidden(["serial", "d", "defect"], [3, 24.98]), None),
        (hidden(["stock"], [20], [25.2], [30]), None),
        (lambda book: setattr(book.create_sheet()["A1"], "comment", Comment("2 bent", "")), ":2"),
        (lambda book: setattr(book.active.row_dimensions[3], "font", Font(strike=True)), "3"),
        (lambda book: setattr(book.active.row_dimensions[3], "font", Font(color="FF0000")), "3"),
        # In the default theme, the colour 5 is red and 4 is blue.
        (themed(5, 0.4), "3"),
        (themed(4, 0), None),
    ],
)
def test_a_workbook_may_speak_against_its_parts_elsewhere(plan, change, way_out):
    data = book_with(change)
    assert bool(read_parts(table(data), plan).table.doubts) == bool(way_out)
    assert not read_parts(table(data, leave_out=way_out or ""), plan).table.doubts


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("No,d,Dev / 1,24.98,-0.02 / 2,24.97,0.03 / 3,24.99,-0.01", True),
        ("No;d;Отклонение, мкм / 1;24,98;-20 / 2;24,97;-70", True),
        ("No,d,Dev / 1,24.98,-20 / 2,24.97,-30", False),
        ("No,d,Dev / 1,24.98,0.02 / 2,24.97,0.03", False),
        ("No,d,Dev / 1,24.98,0.006 / 2,24.97,-0.004", False),
        ("No,d,l,Dev / 1,24.98,60.1,0.1 / 2,24.97,60.2,0.2", False),
        ("№;d;Решение / 1;24,98;принять / 2;24,97;соотв.", False),
        ("№;d;Решение / 1;24,98;принять / 2;24,97;принять с отклонением", True),
        ("№;d;Резьба / 1;24,98;соотв. / 2;24,97;не соотв.", True),
        ("№;d / 1;24,98 / 2;24,97 /  / Контролёр ОТК;Студент / Дата;12.03.2026", False),
        ("No,d / 1,24.98 / 2,24.97 / Inspected by: Student A,", False),
        ("№;d / 1;24,98 / 2;24,97 / Контролёр ____ Студент / «12» марта 2026 г.", False),
        ("№;d / 1;24,98 / 2;24,97 / ОТК: партию не принимать", True),
        ("No,d / 1,24.98 / 2,24.97 / Approved:,No", True),
        ("No,d / 1,24.98 / 2,24.97 / Inspector: last one lost,", True),
        ("No,d,l,Dev / 1,24.98,60.1,0.1 / 2,24.97,60.1,0.1", False),
        ("No,d / 1,24.98 / 2,24.97 / Rejected by:,Student A", True),
        ("No,d / 1,24.98 / 2,24.97 / Inspector:,one is bent", True),
        ("No,d / 1,24.98 / 2,24.97 / Checked by Student A,25.04", True),
    ],
)
def test_deviations_verdicts_and_signatures_count_only_against_a_part(plan, text, is_doubted):
    assert bool(read_parts(table(text), plan).table.doubts) == is_doubted


def test_a_short_note_is_quoted(plan):
    read = read_parts(table("No,d,Notes / 1,24.98, / 2,24.97,OD -0.02"), plan)
    assert any("'OD -0.02'" in note.en for note in read.notes)


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("No,d,QC,No,d,QC / 1,24.98,ok,3,24.97,nok / 2,24.97,ok,4,24.99,ok", 3),
        ("No,d,QC,l,QC / 1,24.98,nok,60.1,ok / 2,24.97,ok,60.2,ok", 3),
        ("No,d,QC,l,QC / 1,24.98,ok,60.9,nok / 2,24.97,ok,60.2,ok", 0),
    ],
)
def test_a_bare_verdict_on_the_judged_size_counts(daq, file, rows, code):
    sheet = file(rows.replace(" / ", "\n"), "sheet.csv")
    assert daq("check", "25h9", "--file", sheet, "--column=2").code == code


@pytest.mark.parametrize(
    ("name", "value", "code"),
    [
        ("Bore 8H7", 8.07, 3),
        ("Ø8 +0.015 (left)", 8.07, 3),
        ("Bore 8H7", 8.01, 0),
        ("Bore 8H12", 8.07, 0),
        ("Depth of 20H7", 8.07, 0),
        ("Hole H7", 8.07, 0),
        ("Slot 8x10", 8.07, 0),
        ("CIR8_D1", 8.07, 0),
        ("Bore 8H12/h11", 8.07, 0),
        ("cbaa3e4b318847b7a03d0c84f1fab8e7", 8.07, 0),
    ],
)
def test_a_value_must_be_good_by_the_callout_in_its_name(daq, file, name, value, code):
    sheet = file(f"Feature,Nominal,+Tol,-Tol,Actual\n{name},8,0.15,0,{value}\n", "cmm.csv")
    assert daq("check", "--file", sheet).code == code


def test_a_plan_is_not_made_from_a_row_that_contradicts_its_name(daq, file):
    rows = "No,Name,Nominal,Upper,Lower\n1,Bore 8H7,8,{},0\n"
    assert "other limits" in daq("plan", file(rows.format("+0.15"), "a.csv")).err
    assert daq("plan", file(rows.format("+0.015"), "b.csv")).code == 0


def test_an_incomplete_line_is_not_called_out_of_tolerance(daq, file):
    rows = "Feature,Nominal,+Tol,-Tol,Actual,Verdict\nbore,8,0.15,0,8.07,INCOMPLETE\n"
    found = daq("check", "--file", file(rows, "cmm.csv"))
    assert (found.code, "'INCOMPLETE'" in found.out) == (3, True)


def test_a_number_that_its_format_rejects_is_refused(plan):
    data = book_with(lambda book: setattr(book.active["B3"], "number_format", '0.00" NOK"'))
    with pytest.raises(InputError, match="NOK"):
        read_parts(table(data), plan)
