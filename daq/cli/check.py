"""`daq check`."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import click

from daq.cli import options, output
from daq.cli.command import NumbersCommand, settings, with_flags
from daq.cli.judging_options import judging, judging_options
from daq.cli.table_options import column_option, parts_table_options, results_from
from daq.errors import ExitCode, InputError
from daq.files.table_hints import NO_HINTS, Hints
from daq.language import N_
from daq.reports.results import result_blocks
from daq.reports.results.check_report import check_blocks, check_json
from daq.standards.designations import whole_designations
from daq.workflows.loose_values import judge_values


@click.command(
    cls=NumbersCommand,
    help=N_(
        "Judge values against a tolerance. Nothing is saved.\n\nFor example: daq check 40d9 39.89"
    ),
)
@click.argument("spec", required=False)
@click.argument("values", metavar="VALUE...", nargs=-1)
@click.option(
    "--file",
    metavar="FILE",
    help=N_(
        "Read the values from a CSV, text, XLSX, XLS, ODS or DFQ file. Use - for standard input. "
        "If the file contains limits, SPEC is not needed."
    ),
)
@column_option
@parts_table_options
@options.instrument()
@judging_options
@options.as_json
def check(
    spec: str | None,
    values: Sequence[str],
    file: str | None,
    column: str | None,
    hints: Hints,
    as_json: bool,
    **given: Any,
) -> ExitCode:
    if bool(values) == (file is not None):
        raise InputError("Give either values or --file.")
    if file is None and (column is not None or hints != NO_HINTS):
        raise InputError("The options for a table need --file.")
    if file is not None:
        return _check_file(spec, file, column, hints, as_json, given)
    # The shell splits `18 f7`. A signed word is left alone, since it may be a value.
    if spec and values[1:] and values[0][:1].isalpha():
        spec, *values = *whole_designations([spec, values[0]]), *values[1:]
    characteristic = judging(spec or "", **given).characteristic()
    evaluation = judge_values(characteristic, values)
    if as_json:
        output.show_json(check_json(characteristic, evaluation))
    else:
        listing = result_blocks.readings_table(characteristic, evaluation.results[0])
        output.show_blocks(check_blocks(characteristic, evaluation, listing))
    return output.exit_code(evaluation.verdict)


def _check_file(
    spec: str | None, file: str, key: str | None, hints: Hints, as_json: bool, given: dict[str, Any]
) -> ExitCode:
    # Loaded here, so that checking typed values stays quick.
    from daq.reports.user_files.judged_file import judged_blocks, judged_json
    from daq.workflows.tables.own_limits.judged import judge_file

    results = results_from(file, hints)
    judged = judge_file(partial(judging, **given), spec, results, key, settings().exact_js)
    for note in judged.notes:
        output.complain(note)
    if as_json:
        output.show_json(*judged_json(judged))
    else:
        output.show_blocks(judged_blocks(judged, with_flags))
    return output.exit_code(judged.verdict)
