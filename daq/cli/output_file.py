"""`-o FILE`, for a command whose report can be printed."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click

from daq.cli import options, output
from daq.cli.command import settings
from daq.language import N_
from daq.reports.document import Document
from daq.reports.exports.printing import save_document
from daq.reports.paper.job import Job


def output_option(description: str, *, required: bool = False) -> Callable[[options.F], options.F]:
    return click.option(
        "-o", "--output", "path", metavar="FILE", type=Path, required=required, help=description
    )


output_with_sheet_option = output_option(N_("Write a .pdf, .xlsx, .docx or .html file."))
saving_options = options.together(
    output_option(N_("Write a .pdf, .docx or .html file.")),
    options.force,
)


@contextmanager
def writing(*, appendix: bool = True) -> Iterator[Job]:
    """Shows an export's progress while it runs, and its warnings after it."""
    job = Job(settings().letterhead, appendix)
    with output.meanwhile(job.status):
        yield job
    for warning in job.warnings:
        output.complain(warning)


def show_or_save(
    document: Document, records: Sequence[object] | None, path: Path | None, force: bool
) -> None:
    """Saves a report to `path`, or shows it. With `records`, it prints those as JSON."""
    if path:
        with writing() as job:
            save_document(document, path, job, replace=force)
    if records is not None:
        output.show_json(*records)
    elif path:
        output.say_written(path)
    else:
        output.show_document(document)
