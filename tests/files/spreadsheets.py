"""Makes small workbooks of each format. A cell is a value, or a value and its number format."""

import io
import zipfile
from datetime import date
from xml.sax.saxutils import escape

import openpyxl
import xlwt

_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in [
        *((one, one) for one in ("office", "table", "text", "style")),
        ("number", "datastyle"),
    ]
)
ODS_FORMATS = {
    "000": '<number:number number:min-integer-digits="3" number:decimal-places="0"/>',
    "0.000": '<number:number number:min-integer-digits="1" number:decimal-places="3"/>',
    '0" µm"': '<number:number number:decimal-places="0"/><number:text> µm</number:text>',
}


def _cells(rows):
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            yield row, column, *(cell if isinstance(cell, tuple) else (cell, "General"))


def xlsx(rows, merged=(), hidden=False):
    """`hidden` hides the third row and the second column, and adds a hidden sheet."""
    book = openpyxl.Workbook()
    sheet = book.active
    for row, column, value, number_format in _cells(rows):
        sheet.cell(row + 1, column + 1, value).number_format = number_format
    for top, left, bottom, right in merged:
        sheet.merge_cells(None, top, left, bottom, right)
    if hidden:
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True
        book.create_sheet("old").append([1.5])
        book["old"].sheet_state = "hidden"
    book.save(file := io.BytesIO())
    return file.getvalue()


def xls(rows, merged=(), hidden=False):
    book = xlwt.Workbook()
    sheet = book.add_sheet("a", cell_overwrite_ok=True)
    for top, left, bottom, right in merged:
        sheet.merge(top - 1, bottom - 1, left - 1, right - 1)
    for row, column, value, number_format in _cells(rows):
        sheet.write(row, column, value, xlwt.easyxf(num_format_str=number_format))
    if hidden:
        sheet.row(2).hidden = sheet.col(1).hidden = True
        old = book.add_sheet("old")
        old.write(0, 0, 1.5)
        old.visibility = 1
    book.save(file := io.BytesIO())
    return file.getvalue()


def ods(rows, merged=(), hidden=False):
    spans = {
        (top - 1, left - 1): f' table:number-rows-spanned="{bottom - top + 1}"'
        f' table:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in merged
    }
    hide = ' table:visibility="collapse"' if hidden else ""
    written = [""] * len(rows)
    for row, column, value, number_format in _cells(rows):
        written[row] += ods_cell(value, spans.get((row, column), ""), number_format)
    body = f"<table:table-column/><table:table-column{hide}/>" + "".join(
        ods_row(cells, hide if number == 2 else "") for number, cells in enumerate(written)
    )
    old = f'<table:table table:name="old" table:style-name="off">{ods_row(ods_cell(1.5))}'
    return ods_of(body, f"{old}</table:table>" if hidden else "")


def ods_cell(value, attributes="", number_format=None):
    if number_format in ODS_FORMATS:
        attributes += f' table:style-name="c{list(ODS_FORMATS).index(number_format)}"'
    if isinstance(value, date):
        attributes += f' office:value-type="date" office:date-value="{value}"'
    elif isinstance(value, int | float):
        attributes += f' office:value-type="float" office:value="{value}"'
    text = f"<text:p>{escape(value)}</text:p>" if isinstance(value, str) else ""
    return f"<table:table-cell{attributes}>{text}</table:table-cell>"


def ods_row(cells, attributes=""):
    return f"<table:table-row{attributes}>{cells}</table:table-row>"


def ods_of(rows, more_sheets=""):
    styles = "".join(
        f'<number:number-style style:name="n{index}">{xml}</number:number-style><style:style '
        f'style:name="c{index}" style:family="table-cell" style:data-style-name="n{index}"/>'
        for index, xml in enumerate(ODS_FORMATS.values())
    )
    content = (
        f"<office:document-content {_NAMESPACES}><office:automatic-styles>{styles}"
        '<style:style style:name="off" style:family="table">'
        '<style:table-properties table:display="false"/></style:style></office:automatic-styles>'
        f'<office:body><office:spreadsheet><table:table table:name="a">{rows}</table:table>'
        f"{more_sheets}</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(
        {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content}
    )


def zipped(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def workbook(rows, *merged):
    """An XLSX file of plain values, with merged ranges such as "B1:C1"."""
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(data)
    return data.getvalue()
