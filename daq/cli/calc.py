"""`daq calc`. Each subcommand is made from its calculation's parameters."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from daq.calculations.calculation import Calculation, Parameter
from daq.calculations.registry import NAMES, calculation_named
from daq.cli import options
from daq.cli.command import Group, NumbersCommand, settings
from daq.cli.output_file import saving_options, show_or_save
from daq.errors import ExitCode, InputError
from daq.language import N_, _
from daq.notation import Figures
from daq.plans.entry import Context
from daq.reports.solution_report import solution_document, solution_json


class _Calculations(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(NAMES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return _command(calculation_named(cmd_name)) if cmd_name in NAMES else None


@click.group(cls=_Calculations, help=N_("Do the course's calculations, and show every step."))
def calc() -> None:
    pass


def _command(calculation: Calculation) -> click.Command:
    first = calculation.parameters[0]
    about = [
        calculation.about,
        *([f"{first.name.upper()}: {first.hint}"] if first.positional else []),
    ]
    example = _("For example: {command}", command=example_command(calculation))

    @click.command(
        calculation.name, cls=NumbersCommand, help="\n\n".join(map(str, [*about, example]))
    )
    @options.together(*(one for parameter in calculation.parameters for one in _options(parameter)))
    @options.exact_js
    @saving_options
    @options.as_json
    def command(path: Path | None, force: bool, as_json: bool, **given: Any) -> ExitCode:
        texts = {one.name: options.any_text(_text(one, given)) for one in calculation.parameters}
        solution = Context.of(settings()).solve(calculation, texts)
        records = [solution_json(calculation.name, solution)] if as_json else None
        show_or_save(solution_document(solution), records, path, force)
        return ExitCode.DONE if solution.met else ExitCode.FAIL

    return command


def example_command(calculation: Calculation) -> str:
    words = ["daq calc", calculation.name]
    for parameter in calculation.parameters:
        for value in filter(None, calculation.example.get(parameter.name, "").split("; ")):
            quoted = f'"{value}"' if " " in value else value
            named = quoted if parameter.positional else f"--{parameter.name} {quoted}"
            words.append(f"--{value}" if parameter.as_flags else named)
    return " ".join(words)


def _options(parameter: Parameter) -> Iterator[Any]:
    key = _key(parameter.name)
    if parameter.positional:
        yield click.argument(key, metavar=f"[{parameter.name.upper()}]", nargs=-1)
    elif parameter.as_flags:
        for choice, words in parameter.choices.items():
            yield click.option(
                f"--{choice}", _key(choice), is_flag=True, help=f"{parameter.label} {words}."
            )
    else:
        usual = (
            " " + _("Unless given: {value}.", value=Figures(parameter.default))
            if parameter.default
            else ""
        )
        yield click.option(
            f"--{parameter.name}",
            key,
            multiple=parameter.several,
            metavar=f"[{'|'.join(parameter.choices)}]" if parameter.choices else "VALUE",
            help=f"{parameter.label}. {parameter.hint}{usual}",
        )


def _text(parameter: Parameter, given: dict[str, Any]) -> str:
    if parameter.as_flags:
        chosen = [choice for choice in parameter.choices if given[_key(choice)]]
        if len(chosen) > 1:
            raise InputError(
                "Give only one of {names}.", names=", ".join(f"--{one}" for one in chosen)
            )
        return "".join(chosen)
    value = given[_key(parameter.name)] or ""
    return value if isinstance(value, str) else (" " if parameter.positional else ";").join(value)


def _key(name: str) -> str:
    """Names a parameter's argument, with a prefix that keeps it apart from the common options."""
    return "given_" + name.replace("-", "_")
