"""`daq batch report`."""

from collections.abc import Callable
from pathlib import Path

import click

from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.output_file import output_with_sheet_option, writing
from daq.cli.user_archive import open_archive
from daq.errors import InputError
from daq.language import N_, _
from daq.reports.customer.inspector_fields import QUESTIONS


def _text(
    name: str, metavar: str, help: str, *, required: bool = False
) -> Callable[[options.F], options.F]:
    return click.option(name, metavar=metavar, type=options.any_text, help=help, required=required)


@click.command(
    cls=Command,
    help=N_(
        "Make an inspection report for a customer. It has a row for each characteristic, with the "
        "results of every part."
    ),
)
@_text("--batch", "NAME", N_("The batch to report on."), required=True)
@_text("--plan", "ID", N_("Include only the parts that were inspected by this plan."))
@output_with_sheet_option
@options.force
@click.option(
    "--balloons",
    metavar="FILE",
    type=Path,
    help=N_("Add the drawing: a PNG, JPEG, SVG or PDF file."),
)
@options.together(
    *(_text(f"--{key.replace('_', '-')}", "TEXT", one.help) for key, one in QUESTIONS.items())
)
@options.as_json
def report(
    batch: str,
    plan: str | None,
    path: Path | None,
    force: bool,
    balloons: Path | None,
    as_json: bool,
    **answers: str | None,
) -> None:
    from daq.reports.customer.as_json import report_json
    from daq.reports.customer.contents import Contents
    from daq.reports.customer.on_screen import screen_document, verdict_blocks
    from daq.reports.customer.output_file import save_report
    from daq.workflows.batch_results import batch_results

    if balloons and not path:
        raise InputError(
            "The drawing can be added only when the report is saved to a file. Name the file with "
            "-o."
        )
    with (
        output.meanwhile(lambda: _("Working…")),
        open_archive() as archive,
    ):
        results = batch_results(archive, batch, plan or "")
        given = {key: answer.strip() for key, answer in answers.items() if answer}
        contents = Contents(results, given, settings().letterhead)
    if path:
        with writing() as job:
            save_report(contents, path, job, balloons, replace=force)
    if as_json:
        output.show_json(*report_json(results))
    elif path:
        output.show_blocks(verdict_blocks(contents))
        output.say_written(path)
    else:
        output.show_document(screen_document(contents, output.width()))
