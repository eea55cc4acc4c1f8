"""`daq inspect`."""

from dataclasses import replace
from typing import Any

import click

from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.inspect_many import inspect_simulated, inspect_table, preview_table
from daq.cli.plan_runs import (
    Prepared,
    plan_options,
    prepared,
    require_screen,
    run_with_no_screen,
    write_copy,
)
from daq.cli.table_options import parts_table_options, table_from
from daq.cli.user_archive import open_archive
from daq.errors import ExitCode, InputError
from daq.files.table_hints import NO_HINTS, Hints
from daq.language import N_
from daq.plans.plan_file import find_part_plan, is_sheet
from daq.quantities.numbers import parse_whole
from daq.workflows.unattended import place_in_batch


@click.command(
    cls=Command,
    help=N_(
        "Inspect parts one after another, following a plan.\n\n"
        "PLAN is a YAML file, or an example: shaft, bushing, bolt, flange or flange-inch."
    ),
)
@click.argument("name", metavar="PLAN")
@plan_options
@click.option(
    "--parts", metavar="FILE", help=N_("Judge the parts whose measurements are in this table.")
)
@click.option(
    "--again",
    is_flag=True,
    help=N_("The parts are already in the batch, and have been measured again."),
)
@click.option(
    "--dry-run", is_flag=True, help=N_("Show how the table is understood, and save nothing.")
)
@parts_table_options
@click.option(
    "--batch", default="", metavar="NAME", type=options.any_text, help=N_("The batch's name.")
)
@click.option(
    "--count", metavar="N", type=options.parsed_by(parse_whole), help=N_("Stop after N parts.")
)
@click.option("--serials", is_flag=True, help=N_("Ask for each part's serial number."))
def inspect(
    name: str,
    copy: str | None,
    readings: str | None,
    parts: str | None,
    again: bool,
    dry_run: bool,
    hints: Hints,
    count: int | None,
    serials: bool,
    as_json: bool,
    **given: Any,
) -> ExitCode:
    path = find_part_plan(name, settings().path("labs"))
    if is_sheet(path):
        raise InputError(
            "{path} is a sheet, not a plan. If it lists a drawing's callouts, make a plan of it: "
            'daq plan "{path}" -o plan.yaml. If it holds measured parts, give it with --parts.',
            path=path,
        )
    if copy is not None:
        return write_copy(path, copy, "inspect")
    if sum(one is not None for one in (readings, parts, count)) > 1:
        raise InputError("Give only one of --readings, --parts and --count.")
    if parts is None and (hints != NO_HINTS or dry_run or (again and readings is None)):
        raise InputError("The options for a table need --parts.")
    job = prepared(path, from_file=(readings, parts) != (None, None), **given)
    if parts is not None:
        act = preview_table if dry_run else inspect_table
        return act(job.plan, job.cover, table_from(parts, hints), again, as_json)
    if given["simulate"] and count:
        return inspect_simulated(job.plan, _placed(job, again).cover, count, as_json)
    if given["simulate"] or readings is not None:
        return run_with_no_screen(job.plan, _placed(job, again).cover, readings, as_json)
    require_screen(as_json)
    from daq.tui.app import GaugeApp
    from daq.tui.screens.inspection_set_up import InspectionSetUp

    app = GaugeApp(
        settings(),
        cover=job.cover,
        temperatures=job.temperatures,
        opening=lambda at: InspectionSetUp(at, job.request, count, serials),
    )
    return output.exit_code(app.run_to_end())


def _placed(job: Prepared, again: bool) -> Prepared:
    with open_archive() as archive:
        cover, warning = place_in_batch(archive, job.plan, job.cover, again=again)
    if warning:
        output.complain(warning)
    return replace(job, cover=cover)
