"""`daq demo`."""

import click

from daq.archive.protocol import Cover
from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.plan_runs import FIRST_VARIANT, prepared, run_with_no_screen
from daq.errors import ExitCode
from daq.language import N_
from daq.plans.plan_file import find_plan

_DEMO_LAB = "4"


@click.command(
    cls=Command,
    help=N_(
        "Try the program with simulated instruments. Without a terminal, it does lab 4 on the "
        "simulator and prints the protocol."
    ),
)
@options.as_json
def demo(as_json: bool) -> ExitCode:
    if as_json or not output.has_terminal():
        job = prepared(find_plan(_DEMO_LAB), simulate=True)
        return run_with_no_screen(job.plan, job.cover, None, as_json)
    from daq.tui.app import GaugeApp

    GaugeApp(settings(), cover=Cover(variant=FIRST_VARIANT)).run_to_end()
    return ExitCode.DONE
