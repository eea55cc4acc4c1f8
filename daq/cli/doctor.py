"""`daq doctor`."""

import shutil
import sys

import click

from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.errors import ExitCode
from daq.language import N_
from daq.reports.doctor_report import doctor_document, doctor_json
from daq.workflows.doctor.console import Console
from daq.workflows.doctor.examination import examine
from daq.workflows.doctor.findings import State, count


@click.command(
    cls=Command,
    help=N_(
        "Check this computer, and explain how to fix each problem. This command changes nothing, "
        "opens no port and uses no network. The exit code is 4 if there is a fault."
    ),
)
@options.as_json
def doctor(as_json: bool) -> ExitCode:
    on_screen = output.has_terminal()
    size = shutil.get_terminal_size()
    findings = examine(
        settings, Console(on_screen, output.obeys_escapes(), sys.stdout.encoding, *size)
    )
    if as_json:
        output.show_json(*doctor_json(findings))
    else:
        output.show_document(doctor_document(findings, on_screen=on_screen))
    return ExitCode.FAULT if count(findings, State.FAULT) else ExitCode.DONE
