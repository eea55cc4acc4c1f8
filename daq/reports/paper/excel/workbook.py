"""The workbook itself, and how each of its sheets is printed."""

from collections.abc import Mapping
from pathlib import Path

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from daq.language import _
from daq.reports.paper.elements import Grid, Printout
from daq.reports.paper.excel.sheet import Sheet
from daq.reports.paper.job import Job

_MARGINS_IN = PageMargins(left=0.6, right=0.5, top=0.6, bottom=0.6, header=0.3, footer=0.3)


def write_sheets(path: Path, printouts: Mapping[str, Printout], job: Job) -> None:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = None
    for name, printout in printouts.items():
        worksheet = book.create_sheet(name)
        _set_up_page(worksheet, printout)
        sheet = Sheet(worksheet, printout)
        sheet.opening(printout, job.letterhead)
        for element in printout.elements:
            if isinstance(element, Grid) and sum(element.widths) > printout.width_mm + 1:
                _keep_headings_in_view(worksheet, element, sheet.row)
            sheet.add(element)
    with path.open("wb") as file:
        book.save(file)


def _set_up_page(worksheet: Worksheet, printout: Printout) -> None:
    worksheet.sheet_view.showGridLines = False
    worksheet.page_margins = _MARGINS_IN
    worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page = worksheet.page_setup
    page.paperSize, page.fitToHeight = int(worksheet.PAPERSIZE_A4), 0
    page.orientation = "landscape" if printout.landscape else "portrait"
    header, footer = worksheet.oddHeader, worksheet.oddFooter
    assert header is not None and footer is not None
    if printout.banners:
        header.center.text = " ".join(str(one.text) for one in printout.banners)
    # An ampersand starts a code here.
    footer.left.text = printout.short_footer.replace("&", "&&")
    footer.right.text = _("Page {number} of {count}", number="&P", count="&N")


def _keep_headings_in_view(worksheet: Worksheet, grid: Grid, row: int) -> None:
    """Freezes a table's headings, and repeats them on each printed page.

    For a table wider than a page. Its rows are named by what the last row's first cell spans.
    """
    first_value = worksheet.cell(row + len(grid.header), grid.rows[-1][0].across + 1)
    worksheet.freeze_panes = first_value.coordinate
    worksheet.print_title_cols = f"A:{get_column_letter(grid.rows[-1][0].across)}"
    worksheet.print_title_rows = f"{row}:{row + len(grid.header) - 1}"
    worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=False)
