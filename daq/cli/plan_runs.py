"""What `daq lab`, `daq inspect` and `daq demo` share: options, and a run with no screen."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from daq.archive.protocol import Cover
from daq.cli import options, output
from daq.cli.command import settings
from daq.cli.protocols import show_protocol
from daq.cli.user_archive import open_archive
from daq.conformity.temperature import Temperatures
from daq.errors import ExitCode, InputError
from daq.files.text import LARGEST_FILE, decode, read_text
from daq.language import N_, _
from daq.plans.entry import Context
from daq.plans.no_pass_warning import no_pass_warning
from daq.plans.plan import Plan
from daq.plans.plan_file import copy_plan, read_plan_file
from daq.plans.preparation import Request, prepare
from daq.workflows.measuring import Measuring
from daq.workflows.readings_file import comment_notes, parse_readings
from daq.workflows.recording import Recording
from daq.workflows.unattended import as_repeat_of, record_readings, simulate_part

FIRST_VARIANT = 1

plan_options = options.together(
    click.option(
        "--set",
        "assignments",
        metavar="NAME=VALUE",
        multiple=True,
        type=options.any_text,
        help=N_("Set a parameter of the plan, such as size=25h8."),
    ),
    click.option(
        "--instrument",
        "picks",
        metavar="[NAME=]ID",
        multiple=True,
        help=N_(
            "Use this instrument for every size that it can measure, or only for the "
            "characteristic NAME."
        ),
    ),
    click.option(
        "--readings",
        metavar="FILE",
        help=N_(
            "Take the readings from FILE, one line per step, without opening the text UI. Use - "
            "for standard input."
        ),
    ),
    click.option(
        "--simulate",
        is_flag=True,
        help=N_("Take the readings from the simulator, without opening the text UI."),
    ),
    options.variant,
    options.cover,
    click.option(
        "--repeats",
        metavar="ID",
        help=N_("The ID of the earlier protocol, if its part is being measured again."),
    ),
    options.decision,
    options.temperature,
    click.option(
        "--copy",
        metavar="FILE",
        help=N_("Save a copy of the plan as FILE, so that you can edit it."),
    ),
    options.as_json,
)


@dataclass(frozen=True, slots=True)
class Prepared:
    """A run as the options describe it."""

    request: Request
    plan: Plan
    cover: Cover
    temperatures: Temperatures | None


def write_copy(source: Path, target: str, command: str) -> ExitCode:
    copy_plan(source, Path(target))
    output.say(_("Written. Run it with: daq {command} {path}", command=command, path=target))
    return ExitCode.DONE


def prepared(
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
) -> Prepared:
    temperatures = options.temperatures(names)
    variant = FIRST_VARIANT if simulate and variant is None else variant
    check_source(temperatures, from_file=from_file, simulated=variant is not None)
    request = Request(
        read_plan_file(path),
        _parameters(assignments),
        picks,
        simulated=variant is not None,
        study=study,
        seed=variant or 0,
    )
    plan = prepare(request, Context.of(settings(), temperatures)).plan
    check_correctable(plan, temperatures)
    cover = Cover(variant=variant, **names)
    if repeats:
        with open_archive() as archive:
            cover = as_repeat_of(archive.load(repeats), plan, cover)
    return Prepared(request, plan, cover, temperatures)


def check_source(temperatures: Temperatures | None, *, from_file: bool, simulated: bool) -> None:
    """Refuses the options that the simulator cannot be combined with."""
    if from_file and simulated:
        raise InputError("Give a file of readings or the simulator, not both.")
    if temperatures and simulated:
        raise InputError("The simulator always works at 20 °C.")


def check_correctable(plan: Plan, temperatures: Temperatures | None) -> None:
    if temperatures and not plan.takes_temperature:
        raise InputError("Only sizes are corrected for temperature.")


def require_screen(as_json: bool) -> None:
    if as_json:
        raise InputError("--json needs --readings or --simulate.")
    output.require_terminal()


def run_with_no_screen(plan: Plan, cover: Cover, readings: str | None, as_json: bool) -> ExitCode:
    text = "" if readings is None else _text_of(readings)
    points = None if readings is None else parse_readings(plan, text, readings)
    for note in filter(None, (no_pass_warning(plan), *comment_notes(text))):
        output.complain(note)
    with open_archive(create=True) as archive:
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


def _parameters(assignments: Sequence[str]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for assignment in assignments:
        name, equals, value = (part.strip() for part in assignment.partition("="))
        if not equals:
            raise InputError("--set takes NAME=VALUE, not '{text}'.", text=assignment)
        if parameters.setdefault(name, value) != value:
            raise InputError("'{name}' is used twice.", name=name)
    return parameters
