"""What a workbook shows besides the text of its cells. Both parts are within 25 h9."""

import io
from zipfile import ZipFile

import pytest
import xlwt
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import BarChart, Reference
from openpyxl.formatting.rule import CellIsRule, ColorScaleRule, FormulaRule
from openpyxl.styles import Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation

from daq.files.table_file import parse_table
from daq.files.table_hints import Hints, parse_places
from daq.workflows.tables.parts_file import read_parts
from tests.files.spreadsheets import ods_cell, ods_of, ods_row, zipped
from tests.support import lab_plan

ROWS = (["serial", "d", "note", "Burr"], [1, 24.98, "first"], [2, 24.96, "second"])
RED, GREEN = (PatternFill(bgColor=one) for one in ("FFC7CE", "C6EFCE"))
SCHEMAS = "http://schemas.openxmlformats.org"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("plans") / "plan.yaml"
    path.write_text("characteristics: [{name: d, spec: 25 h9}]", "utf-8")
    plan = lab_plan(path)

    def table(data, name="f", **hints):
        places = {key: parse_places(one) for key, one in hints.items()}
        return read_parts(parse_table(data, name, Hints(**places)), plan).table

    return table


@pytest.fixture
def expect(read):
    """Checks what a note says, and that there is a doubt only if there is an option for it."""

    def check(data, said, option):
        table = read(data)
        notes = " ".join(note.en for note in table.notes)
        assert said in notes if said else "cells is not" not in notes and "worked out" not in notes
        assert bool(table.doubts) == bool(option), notes
        if option:
            assert not read(data, **{"leave_out" if ":" in option else "keep": option}).doubts

    return check


def xlsx(change=lambda _sheet: None, kind="", part=""):
    """`part` is a drawing or the like, which the sheet links to as this `kind`."""
    book = Workbook()
    for row in ROWS:
        book.active.append(row)
    change(book.active)
    book.save(data := io.BytesIO())
    with ZipFile(data, "a") as archive:
        if kind:
            archive.writestr("xl/part.xml", part)
            archive.writestr(
                "xl/worksheets/_rels/sheet1.xml.rels",
                f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships"><Relationship Id="a" '
                f'Type="{SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="../part.xml"/>'
                "</Relationships>",
            )
    return data.getvalue()


def setting(owner, name, value):
    return lambda sheet: setattr(owner(sheet), name, value)


def footer(text):
    return setting(lambda sheet: sheet.oddFooter.center, "text", text)


def cell(place, name, value):
    return setting(lambda sheet: sheet[place], name, value)


def conditional(*rules, cells="B2:B99"):
    def change(sheet):
        for rule in rules:
            sheet.conditional_formatting.add(cells, rule)

    return change


def validated(low):
    rule = DataValidation(type="decimal", formula1=low, formula2="25", sqref="B2:B9")
    return lambda sheet: sheet.add_data_validation(rule)


def chart_sheet(sheet):
    chart = BarChart()
    chart.title = "Part 2 rejected"
    chart.add_data(Reference(sheet, 2, 2, 2, 3))
    sheet.parent.create_chartsheet("Plot", 0).add_chart(chart)


def partly(**font):
    return cell("C3", "value", CellRichText("second ", TextBlock(InlineFont(**font), "one")))


CHANGES = [
    (footer('&"Arial,Bold"&14&KFF0000REJECTED'), "'REJECTED' (a page", ":1"),
    (footer("Деталь №2 погнута"), "погнута", ":1"),
    (footer("Page &P of &N"), "", ""),
    (footer("Acme Scrap Ltd"), "Acme", ""),
    (footer("Burr Oak Tool. Nonconforming parts must be tagged"), "Burr Oak", ""),
    (footer("Лабораторная работа №3 Измерение биения"), "работа", ""),
    (setting(lambda sheet: sheet, "title", "Брак"), "'Брак' (the sheet's name)", ":1"),
    (setting(lambda sheet: sheet, "title", "Problem 3 Runout"), "", ""),
    (setting(lambda sheet: sheet.sheet_properties, "tabColor", "FF0000"), "a red tab", ":1"),
    (setting(lambda sheet: sheet.sheet_properties, "tabColor", "00B050"), "", ""),
    (chart_sheet, "(a chart)", ":2"),
    (conditional(CellIsRule("notBetween", ["24.97", "25"], fill=RED)), "Line 3:", "3"),
    (conditional(CellIsRule("notBetween", ["24.948", "25"], fill=RED)), "", ""),
    (conditional(CellIsRule("lessThan", ["24.99"], fill=RED)), "Lines 2-3:", "2-3"),
    (conditional(CellIsRule("lessThan", ["$B$2"], font=Font(strike=True))), "Line 3:", "3"),
    (conditional(CellIsRule("lessThan", ["25"], fill=GREEN)), "", ""),
    (conditional(FormulaRule(["ABS($B2-25)>0.03"], fill=RED), cells="A2:A9"), "Line 3:", "3"),
    (conditional(FormulaRule(["ABS($B2-25)>0.04"], fill=RED), cells="A2:A9"), "", ""),
    (conditional(FormulaRule(["B2<AVERAGE(B:B)"], fill=RED)), "worked out (B2:B99)", ""),
    (conditional(ColorScaleRule("min", None, "FF0000", "max", None, "00FF00")), "worked out", ""),
    (
        conditional(
            CellIsRule("greaterThan", ["24.9"], stopIfTrue=True, fill=GREEN),
            CellIsRule("greaterThan", ["1"], fill=RED),
        ),
        "",
        "",
    ),
    (
        conditional(
            CellIsRule("between", ["24.97", "25"], fill=GREEN),
            CellIsRule("greaterThan", ["1"], fill=RED),
        ),
        "Line 3:",
        "3",
    ),
    (validated("24.97"), "Line 3:", "3"),
    (validated("24.96"), "", ""),
    (validated("$F$9"), "", ""),
    (partly(strike=True), "struck through", "3"),
    (partly(color="FFFF0000"), "are red", "3"),
    (partly(b=True), "", ""),
    (cell("B3", "number_format", "[Red][<24.97]0.00;0.00"), "Line 3:", "3"),
    (cell("B2", "number_format", "[Red][<24.97]0.00;0.00"), "", ""),
    (cell("B3", "number_format", "[Red]0.00"), "are red", "3"),
    (cell("B3", "number_format", "0.00;[Red]-0.00"), "", ""),
    (cell("D3", "fill", PatternFill("solid", "FF0000")), "are red", "3"),
    (setting(lambda one: one.column_dimensions["B"], "font", Font(strike=True)), "struck", "2-3"),
]


@pytest.mark.parametrize(("change", "said", "option"), CHANGES)
def test_the_formats_and_the_page_of_an_xlsx_sheet(expect, change, said, option):
    expect(xlsx(change), said, option)


def text_box(*runs):
    texts = "".join(f"<r><t>{one}</t></r>" for one in runs)
    return "drawing", f"<wsDr><sp><txBody><bodyPr/><p>{texts}</p></txBody></sp></wsDr>"


def controls(*boxes):
    return "vmlDrawing", "".join(
        f"<v:shape id='a'><v:textbox><div>{label}<br></div></v:textbox><x:ClientData "
        f"ObjectType='Checkbox'><x:Anchor>3, 5, {row - 1}, 2, 3, 40, {row}, 1</x:Anchor>"
        f"{'<x:Checked>1</x:Checked>' * is_ticked}</x:ClientData></v:shape>"
        for label, is_ticked, row in boxes
    )


def picture(name):
    return "drawing", f"<wsDr><pic><nvPicPr><cNvPr name='{name}'/></nvPicPr></pic></wsDr>"


@pytest.mark.parametrize(
    ("part", "said", "option"),
    [
        (text_box("REJ", "ECTED"), "'REJECTED' (a text box", ":1"),
        (text_box("Б Р А К"), "Б Р А К", ":1"),
        (text_box("the second was 25.04"), "25.04", ":1"),
        (text_box("Reject the part if it is bent"), "Reject the part", ""),
        (picture("Logo"), "cannot be read (Logo)", ""),
        (picture("rejected_stamp.png"), "rejected_stamp", ":1"),
        (("oleObject", ""), "cannot be read.", ""),
        (("drawing", "<damaged"), "cannot be read.", ""),
        (controls(("Rejected", True, 5)), "'Rejected' (a ticked box)", ":1"),
        (controls(("Rejected", False, 5), ("Accepted", False, 6)), "not ticked", ""),
        (controls(("OK", True, 2), ("OK", False, 3)), "'OK' (a box that is not", ":1"),
        (controls(("", True, 3)), "'Burr' (a ticked box)", ":1"),
        (
            (
                "threadedComment",
                "<a><threadedComment ref='B3'><text>bent</text></threadedComment></a>",
            ),
            "'bent' (B3)",
            "B",
        ),
    ],
)
def test_what_lies_over_an_xlsx_sheet(expect, part, said, option):
    expect(xlsx(kind=part[0], part=part[1]), said, option)


def ods(attributes="", inside="", after="", styles=""):
    """The attributes and the contents are those of the second part's size."""
    last = ods_cell(24.96, attributes).replace("></", f">{inside}</")
    rows = [*("".join(map(ods_cell, row)) for row in ROWS[:2]), ods_cell(2) + last]
    content = ZipFile(io.BytesIO(ods_of("".join(map(ods_row, rows)) + after))).read("content.xml")
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in (("draw", "drawing"), ("form", "form"), ("fo", "xsl-fo-compatible"))
    )
    red = (
        '<style:style style:name="red" style:family="table-cell">'
        '<style:text-properties fo:color="#ff0000"/></style:style>'
    )
    text = content.decode().replace("-content ", f"-content {spaces} ", 1)
    return zipped({"content.xml": text.replace("-styles>", f"-styles>{red}{styles}", 1)})


def red_if(condition):
    return {
        "attributes": ' table:style-name="if"',
        "styles": '<style:style style:name="if" style:family="table-cell"><style:map '
        f'style:condition="{condition}" style:apply-style-name="red"/></style:style>',
    }


@pytest.mark.parametrize(
    ("parts", "said", "option"),
    [
        ({"inside": "<draw:rect><text:p>Брак</text:p></draw:rect>"}, "'Брак' (a text box", ":1"),
        ({"inside": '<draw:frame draw:name="Logo"><draw:image/></draw:frame>'}, "(Logo)", ""),
        (
            {
                "inside": '<draw:control draw:control="c"/>',
                "after": '<office:forms><form:form><form:checkbox form:id="c" form:label="Scrap" '
                'form:current-state="checked"/></form:form></office:forms>',
            },
            "'Scrap' (a ticked box)",
            ":1",
        ),
        (
            {
                "styles": '<style:master-page style:name="Default"><style:footer><text:p>Rejected'
                "</text:p></style:footer></style:master-page>"
            },
            "'Rejected' (a page",
            ":1",
        ),
        ({"inside": '<text:p><text:span text:style-name="red">6</text:span></text:p>'}, "red", "3"),
        (red_if("cell-content-is-not-between(24.97,25)"), "Line 3:", "3"),
        (red_if("cell-content()&gt;25"), "", ""),
        (
            {
                "attributes": ' table:content-validation-name="v"',
                "styles": '<table:content-validation table:name="v" table:condition="of:cell-'
                'content-is-decimal-number() and cell-content-is-between(24.97;25)"/>',
            },
            "Line 3:",
            "3",
        ),
    ],
)
def test_an_ods_sheet(expect, parts, said, option):
    expect(ods(**parts), said, option)


@pytest.mark.parametrize(
    ("change", "said", "option"),
    [
        (lambda sheet: sheet.set_footer_str(b"&CScrap"), "'Scrap' (a page", ":1"),
        (lambda sheet: sheet.row(2).set_style(xlwt.easyxf("font: struck_out on")), "struck", "3"),
        (
            lambda sheet: sheet.write_rich_text(
                2, 2, ["a ", ("b", xlwt.easyfont("struck_out on"))]
            ),
            "struck",
            "3",
        ),
        (lambda _sheet: None, "", ""),
    ],
)
def test_an_xls_sheet(expect, change, said, option):
    sheet = (book := xlwt.Workbook()).add_sheet("a", cell_overwrite_ok=True)
    for row, cells in enumerate(ROWS):
        for column, value in enumerate(cells):
            sheet.write(row, column, value)
    change(sheet)
    book.save(data := io.BytesIO())
    expect(data.getvalue(), said, option)


@pytest.mark.parametrize(
    ("name", "is_noted"),
    [
        ("Rejected parts.xlsx", True),
        ("брак_12.05.csv", True),
        ("rejects.csv", True),
        ("scrap/shafts.csv", False),
        ("pass-fail.csv", False),
        ("без брака.csv", False),
        ("after_rework.csv", False),
        ("taper.csv", False),
    ],
)
def test_a_files_name_that_rejects_parts_is_noted_and_bars_no_pass(read, name, is_noted):
    table = read(b"serial,d\n1,24.98\n", name)
    assert not table.doubts
    assert any("The file's name" in one.en for one in table.notes) == is_noted
