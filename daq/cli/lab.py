"""`daq lab`."""

from functools import partial
from pathlib import Path
from typing import Any

import click

from daq.cli import output
from daq.cli.command import Command, settings
from daq.cli.plan_runs import plan_options, prepared, require_screen, run_with_no_screen, write_copy
from daq.errors import ExitCode
from daq.language import N_
from daq.plans.plan_file import find_plan


@click.command(
    cls=Command,
    help=N_("Do a lab.\n\nLAB is a number from 1 to 9, or the path of a plan."),
)
@click.argument("name", metavar="LAB")
@click.option(
    "--study",
    is_flag=True,
    help=N_("Study mode: you work out each answer before the program does."),
)
@click.option(
    "--assignment",
    "assignment_path",
    metavar="FILE",
    type=Path,
    help=N_("Do the task that this assignment gives to the student named in --operator."),
)
@plan_options
def lab(
    name: str,
    assignment_path: Path | None,
    copy: str | None,
    readings: str | None,
    as_json: bool,
    **given: Any,
) -> ExitCode:
    if assignment_path is not None:
        return _assigned(name, assignment_path, readings, as_json, given | {"copy": copy})
    if copy is not None:
        return write_copy(find_plan(name), copy, "lab")
    job = prepared(find_plan(name), from_file=readings is not None, **given)
    if given["simulate"] or readings is not None:
        return run_with_no_screen(job.plan, job.cover, readings, as_json)
    require_screen(as_json)
    from daq.tui.app import GaugeApp
    from daq.tui.screens.lab_set_up import LabSetUp

    opening = partial(LabSetUp, request=job.request)
    app = GaugeApp(settings(), cover=job.cover, opening=opening, temperatures=job.temperatures)
    return output.exit_code(app.run_to_end())


def _assigned(
    name: str, path: Path, readings: str | None, as_json: bool, given: dict[str, Any]
) -> ExitCode:
    from daq.cli.assigned_lab import AssignedLab

    task = AssignedLab(name, path, given)
    if given["simulate"] or readings is not None:
        plan, cover = task.plan_and_cover(from_file=readings is not None)
        return run_with_no_screen(plan, cover, readings, as_json)
    opening = task.opening()
    require_screen(as_json)
    from daq.tui.app import GaugeApp

    app = GaugeApp(settings(), opening=opening, temperatures=task.temperatures)
    return output.exit_code(app.run_to_end())
