"""`daq plan`: a part's plan from a sheet of balloons and callouts."""

from collections.abc import Sequence
from pathlib import Path

import click

from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.table_options import leave_out_option, sheet_option
from daq.errors import ExitCode, InputError
from daq.files.table_hints import Hints, Place
from daq.language import N_, _
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.draft_file import save_draft
from daq.plans.drafting.sheet.reading import SheetRefused, with_sheet
from daq.plans.entry import Context
from daq.reports.draft_report import draft_blocks, line_json


@click.command(
    cls=Command,
    help=N_(
        "Make a part's plan from a sheet of balloons and callouts.\n\n"
        "FILE is CSV, XLSX, ODS or XLS, with columns such as Balloon and Callout. Without -o, the "
        "command only shows how it understands each row."
    ),
)
@click.argument("file", metavar="FILE")
@click.option("-o", "--output", "target", metavar="FILE", help=N_("The plan's file, in YAML."))
@options.force
@click.option(
    "--unit",
    type=click.Choice(["mm", "in"]),
    help=N_("The unit of the drawing's numbers that are written without one."),
)
@click.option(
    "--general",
    type=click.Choice(["f", "m", "c", "v"]),
    help=N_("The class of ISO 2768 for sizes with no tolerance."),
)
@click.option("--title", metavar="NAME", type=options.any_text, help=N_("The part's name."))
@click.option(
    "--drawing", metavar="NUMBER", type=options.any_text, help=N_("The drawing's number.")
)
@click.option(
    "--revision", metavar="NAME", type=options.any_text, help=N_("The drawing's revision.")
)
@sheet_option
@leave_out_option
@options.exact_js
@options.as_json
def plan(
    file: str,
    target: str | None,
    force: bool,
    unit: str | None,
    general: str | None,
    title: str | None,
    drawing: str | None,
    revision: str | None,
    sheet: str | None,
    leave_out: Sequence[frozenset[Place]],
    as_json: bool,
) -> ExitCode:
    if target is not None and Path(target).suffix.lower() not in (".yaml", ".yml"):
        raise InputError("A plan is written in YAML. End the file's name with .yaml.")
    empty = PlanDraft(Context.of(settings())).with_heading({"unit": unit}, general)
    hints = Hints(sheet=sheet, leave_out=frozenset().union(*leave_out))
    try:
        read = with_sheet(empty, Path(file), hints)
    except SheetRefused as refusal:
        for problem in refusal.problems:
            output.complain(problem)
        return refusal.exit_code
    draft = read.draft.with_title_block(
        title or read.draft.title,
        drawing or read.draft.drawing["number"],
        revision or read.draft.drawing["revision"],
    )
    if target is not None:
        save_draft(draft, Path(target), replace=force)
    if as_json:
        output.show_json(*(record for line in draft.lines for record in line_json(line)))
        for note in read.notes:
            output.complain(note)
        return ExitCode.DONE
    output.show_blocks(draft_blocks(draft, read.notes))
    output.show([[]])
    if target is None:
        output.say(_("Nothing is saved. To write the plan, add -o plan.yaml."))
    else:
        output.say(_("Written. Run it with: daq {command} {path}", command="inspect", path=target))
    return ExitCode.DONE
