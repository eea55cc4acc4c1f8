"""`daq lab`, `daq inspect` and `daq demo`: a plan in the text UI, or with no screen."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import click

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.inspecting import inspect_simulated, inspect_table, preview_table
from daq.cli.protocols import show_protocol
from daq.cli.table_options import parts_table_options, table_from
from daq.conformity.temperature import Temperatures
from daq.errors import ExitCode, InputError
from daq.files.table_hints import NO_HINTS, Hints
from daq.files.text import LARGEST_FILE, decode, read_text
from daq.language import N_, _
from daq.plans.entry import Context
from daq.plans.no_pass_warning import no_pass_warning
from daq.plans.plan import Plan
from daq.plans.plan_file import copy_plan, find_part_plan, find_plan, is_sheet, read_plan_file
from daq.plans.preparation import Request, prepare
from daq.quantities.numbers import parse_whole
from daq.workflows.measuring import Measuring
from daq.workflows.readings_file import comment_notes, parse_readings
from daq.workflows.recording import Recording
from daq.workflows.unattended import as_repeat_of, place_in_batch, record_readings, simulate_part

_DEMO_LAB = "4"
_FIRST_VARIANT = 1

_plan_options = options.together(
    click.option(
        "--set",
        "assignments",
        metavar="NAME=VALUE",
        multiple=True,
        type=options.any_text,
        help=N_("Give a parameter, such as size=25h8."),
    ),
    click.option(
        "--instrument",
        "picks",
        metavar="[NAME=]ID",
        multiple=True,
        help=N_("Use this instrument: wherever it fits, or for the characteristic NAME."),
    ),
    click.option(
        "--readings",
        metavar="FILE",
        help=N_("Run with no screen on these readings, one step a line; - is standard input."),
    ),
    click.option("--simulate", is_flag=True, help=N_("Run with no screen on the simulator.")),
    options.variant,
    options.cover,
    click.option(
        "--repeats", metavar="ID", help=N_("The protocol whose part this measures again.")
    ),
    options.decision,
    options.temperature,
    click.option("--copy", metavar="FILE", help=N_("Write the plan to FILE, to be changed.")),
    options.as_json,
)


@dataclass(frozen=True, slots=True)
class _Job:
    request: Request
    plan: Plan
    cover: Cover
    temperatures: Temperatures | None


@click.command(
    cls=Command,
    help=N_("Do a lab work.\n\nLAB is a number from 1 to 9, or the path of a plan."),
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
    help=N_("Do the task that this assignment sets the operator."),
)
@_plan_options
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
        return _copy(find_plan(name), copy, "lab")
    job = _prepared(find_plan(name), from_file=readings is not None, **given)
    if given["simulate"] or readings is not None:
        return _with_no_screen(job.plan, job.cover, readings, as_json)
    _require_screen(as_json)
    from daq.tui.app import GaugeApp
    from daq.tui.screens.lab_set_up import LabSetUp

    opening = partial(LabSetUp, request=job.request)
    app = GaugeApp(settings(), cover=job.cover, opening=opening, temperatures=job.temperatures)
    return output.exit_code(app.run_to_end())


@click.command(
    cls=Command,
    help=N_(
        "Inspect part after part by a plan.\n\nPLAN is a YAML file, or an example: shaft, bushing, "
        "bolt, flange or flange-inch."
    ),
)
@click.argument("name", metavar="PLAN")
@_plan_options
@click.option("--parts", metavar="FILE", help=N_("Judge a table of parts."))
@click.option(
    "--again", is_flag=True, help=N_("These are parts that the batch has, measured again.")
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
        return _copy(path, copy, "inspect")
    if sum(one is not None for one in (readings, parts, count)) > 1:
        raise InputError("Give only one of --readings, --parts and --count.")
    if parts is None and (hints != NO_HINTS or dry_run or (again and readings is None)):
        raise InputError("The options for a table need --parts.")
    job = _prepared(path, from_file=(readings, parts) != (None, None), **given)
    if parts is not None:
        act = preview_table if dry_run else inspect_table
        return act(job.plan, job.cover, table_from(parts, hints), again, as_json)
    if given["simulate"] and count:
        return inspect_simulated(job.plan, _placed(job, again).cover, count, as_json)
    if given["simulate"] or readings is not None:
        return _with_no_screen(job.plan, _placed(job, again).cover, readings, as_json)
    _require_screen(as_json)
    from daq.tui.app import GaugeApp
    from daq.tui.screens.inspection_set_up import InspectionSetUp

    app = GaugeApp(
        settings(),
        cover=job.cover,
        temperatures=job.temperatures,
        opening=lambda at: InspectionSetUp(at, job.request, count, serials),
    )
    return output.exit_code(app.run_to_end())


@click.command(
    cls=Command,
    help=N_(
        "Open the text UI on a simulated bench. With no terminal, do lab 4 on the simulator and "
        "print its protocol."
    ),
)
@options.as_json
def demo(as_json: bool) -> ExitCode:
    if as_json or not output.has_terminal():
        job = _prepared(find_plan(_DEMO_LAB), simulate=True)
        return _with_no_screen(job.plan, job.cover, None, as_json)
    from daq.tui.app import GaugeApp

    GaugeApp(settings(), cover=Cover(variant=_FIRST_VARIANT)).run_to_end()
    return ExitCode.DONE


def _assigned(
    name: str, path: Path, readings: str | None, as_json: bool, given: dict[str, Any]
) -> ExitCode:
    from daq.cli.assigned_lab import AssignedLab

    task = AssignedLab(name, path, given)
    if given["simulate"] or readings is not None:
        plan, cover = task.plan_and_cover(from_file=readings is not None)
        return _with_no_screen(plan, cover, readings, as_json)
    opening = task.opening()
    _require_screen(as_json)
    from daq.tui.app import GaugeApp

    app = GaugeApp(settings(), opening=opening, temperatures=task.temperatures)
    return output.exit_code(app.run_to_end())


def _copy(source: Path, target: str, command: str) -> ExitCode:
    copy_plan(source, Path(target))
    output.say(_("Written. Run it with: daq {command} {path}", command=command, path=target))
    return ExitCode.DONE


def _prepared(
    path: Path,
    *,
    assignments: Sequence[str] = (),
    picks: Sequence[str] = (),
    from_file: bool = False,
    simulate: bool = False,
    study: bool = False,
    variant: int | None = None,
    repeats: str | None = None,
    **names: Any,
) -> _Job:
    temperatures = options.temperatures(names)
    variant = _FIRST_VARIANT if simulate and variant is None else variant
    if from_file and variant is not None:
        raise InputError("Give a file of readings or the simulator, not both.")
    if temperatures and variant is not None:
        raise InputError("The simulated bench is always at 20 °C.")
    request = Request(
        read_plan_file(path),
        _parameters(assignments),
        picks,
        simulated=variant is not None,
        study=study,
        seed=variant or 0,
    )
    plan = prepare(request, Context.of(settings(), temperatures)).plan
    if temperatures and not plan.takes_temperature:
        raise InputError("Only sizes are corrected for temperature.")
    cover = Cover(variant=variant, **names)
    if repeats:
        with Archive(settings().path("db"), create=False) as archive:
            cover = as_repeat_of(archive.load(repeats), plan, cover)
    return _Job(request, plan, cover, temperatures)


def _require_screen(as_json: bool) -> None:
    if as_json:
        raise InputError("--json needs --readings or --simulate.")
    output.require_terminal()


def _with_no_screen(plan: Plan, cover: Cover, readings: str | None, as_json: bool) -> ExitCode:
    text = "" if readings is None else _text_of(readings)
    points = None if readings is None else parse_readings(plan, text, readings)
    for note in filter(None, (no_pass_warning(plan), *comment_notes(text))):
        output.complain(note)
    with Archive(settings().path("db")) as archive:
        recording = Recording(archive, plan, cover)
        if points is not None:
            protocol = record_readings(recording, points)
        else:
            with Measuring(recording, attended=False) as measuring:
                protocol = simulate_part(measuring)
    show_protocol(protocol, as_json)
    return output.exit_code(protocol.verdict)


def _text_of(name: str) -> str:
    if name == "-":
        return decode(sys.stdin.buffer.read(LARGEST_FILE + 1), name)
    return read_text(Path(name))


def _placed(job: _Job, again: bool) -> _Job:
    with Archive(settings().path("db"), create=False) as archive:
        cover, warning = place_in_batch(archive, job.plan, job.cover, again=again)
    if warning:
        output.complain(warning)
    return replace(job, cover=cover)


def _parameters(assignments: Sequence[str]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for assignment in assignments:
        name, equals, value = (part.strip() for part in assignment.partition("="))
        if not equals:
            raise InputError("--set takes NAME=VALUE, not '{text}'.", text=assignment)
        if parameters.setdefault(name, value) != value:
            raise InputError("'{name}' is used twice.", name=name)
    return parameters
