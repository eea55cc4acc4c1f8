"""Writes the report in the format that a file's ending names."""

from pathlib import Path

from daq.files.writing import whole_file
from daq.reports.customer import layout
from daq.reports.customer.ballooned_drawing import drawing_pictures
from daq.reports.customer.contents import Contents
from daq.reports.exports.printing import PRINTED, ending_of, write_printed
from daq.reports.paper.job import Job

ENDINGS = (".pdf", ".xlsx", ".docx", ".html")


def save_report(
    contents: Contents, path: Path, job: Job, balloons: Path | None, *, replace: bool = False
) -> None:
    ending = ending_of(path, ENDINGS)
    drawing = drawing_pictures(balloons) if balloons else []
    with whole_file(path, replace=replace) as draft:
        if ending in PRINTED:
            write_printed(draft, ending, iter([layout.pages(contents, drawing)]), job)
        else:
            from daq.reports.paper.excel.workbook import write_sheets

            write_sheets(draft, layout.sheets(contents, drawing), job)
