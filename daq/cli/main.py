"""The `daq` command. Each subcommand's code is loaded only when it runs."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module
from keyword import iskeyword

import click

from daq import __version__
from daq.cli import output
from daq.cli.click_translations import let_click_speak
from daq.cli.command import Group, settings
from daq.errors import DaqError, ExitCode, unreadable
from daq.language import LANGUAGES, N_, Text, _, phrase, set_language, speaking, system_language
from daq.settings import load_settings

# In the order that the help lists them, with the module of each.
COMMANDS = {
    "demo": "demo",
    "lab": "lab",
    "exercise": "exercise",
    "inspect": "inspect",
    "plan": "plan",
    "measure": "measure",
    "read": "read",
    "check": "check",
    "limits": "limits",
    "fit": "limits",
    "calc": "calc",
    "form": "form",
    "risk": "risk",
    "batch": "batch",
    "protocols": "protocols",
    "class": "classroom",
    "web": "web",
    "instruments": "instruments",
    "simulate": "simulate",
    "config": "config",
    "doctor": "doctor",
}
_INTERRUPTED = 130


class _LazyGroup(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = COMMANDS[cmd_name]
        # A function cannot be named by a keyword, so there it has its module's name.
        name = module if iskeyword(cmd_name) else cmd_name
        command: click.Command = getattr(import_module(f"daq.cli.{module}"), name)
        return command


@click.group(
    cls=_LazyGroup,
    invoke_without_command=True,
    help=N_(
        "Gauge DAQ reads gauges, judges parts and keeps the protocols. With no command it opens "
        "the text UI.\n\nExit codes: 0 pass or done, 1 fail, 2 bad input, 3 inconclusive or "
        "incomplete, 4 a gauge or storage fault."
    ),
)
@click.version_option(__version__, message="Gauge DAQ %(version)s", help=N_("Show the version."))
@click.pass_context
def daq(ctx: click.Context) -> None:
    if ctx.invoked_subcommand is None:
        output.require_terminal()
        from daq.tui.app import GaugeApp

        try:
            GaugeApp(settings()).run_to_end()
        except DaqError as error:
            error.text = _with_doctor(error.text)
            raise


def main(arguments: Sequence[str] | None = None) -> int:
    with speaking(system_language()):
        return _run(sys.argv[1:] if arguments is None else arguments)


def _run(arguments: Sequence[str]) -> int:
    output.prepare_streams()
    try:
        _choose_language(arguments)
        code = daq.main(list(arguments), "daq", standalone_mode=False, windows_expand_args=False)
    except DaqError as error:
        output.complain(error.text)
        return error.exit_code
    except click.ClickException as error:
        error.show()
        return ExitCode.BAD_INPUT
    except (click.Abort, KeyboardInterrupt):
        output.complain(_("Stopped. Whatever was shown as saved is kept."))
        return _INTERRUPTED
    except output.ReaderGone:
        # Nobody has seen the verdict, so the code must not read as one.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        output.complain(_("The output was closed before the end."))
        return ExitCode.FAULT
    except Exception as error:
        if os.environ.get("DAQ_DEBUG"):
            raise
        # Python's own code for this is 1, which here would mean a part that has failed.
        output.complain(_unforeseen(error))
        return ExitCode.FAULT
    return int(code or ExitCode.DONE)


def _unforeseen(error: Exception) -> Text:
    if isinstance(error, OSError) and error.filename:
        return _with_doctor(unreadable(error))
    text = phrase("A fault in the program: {error}. DAQ_DEBUG=1 shows where.", error=repr(error))
    return _with_doctor(text) if isinstance(error, ImportError) else text


def _with_doctor(reason: Text) -> Text:
    return phrase("{reason} `daq doctor` may show how to fix this.", reason=reason)


def _choose_language(arguments: Sequence[str]) -> None:
    """Sets the language before Click starts, so that help and usage errors are translated."""
    asked = None
    for argument, following in zip(arguments, [*arguments[1:], None], strict=False):
        name, equals, value = argument.partition("=")
        if name == "--lang":
            asked = value if equals else following
    try:
        set_language(load_settings({"lang": asked}).value("lang"))
    except (DaqError, OSError):
        if (named := asked or os.environ.get("DAQ_LANG")) in LANGUAGES:
            set_language(str(named))
        # The doctor reports a mistake in the settings, and goes on to its other checks.
        if "doctor" not in arguments:
            raise
    let_click_speak()
