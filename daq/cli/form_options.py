"""The options that the `daq form` commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from daq.cli import options
from daq.cli.judging_options import error_option, feature_options
from daq.cli.output_file import saving_options
from daq.cli.table_options import table_options
from daq.geometry.findings import Fitting
from daq.language import N_
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import parse_whole

file = options.together(
    click.argument("file", type=Path),
    click.option(
        "--unit",
        type=click.Choice(["mm", "um", "in"]),
        help=N_("The unit of the measured values, if the header does not give it."),
    ),
    click.option(
        "--tolerance",
        metavar="T",
        help=N_(
            "The tolerance: a number in the file's unit, a value such as 20um, or 'ISO 2768-K'."
        ),
    ),
    options.instrument(),
    error_option,
    options.decision,
    table_options,
    saving_options,
    options.as_json,
)
degree = options.together(
    click.option(
        "--degree",
        metavar="N",
        help=N_("Take the tolerance from this degree of accuracy of GOST 24643."),
    ),
    click.option(
        "--reference",
        type=click.Choice([*map(str, Fitting)]),
        help=N_(
            "The fitted reference from which the error of form is measured, if not the default one."
        ),
    ),
)
round_part = options.together(
    click.option(
        "--polar",
        is_flag=True,
        help=N_("The file has angles in degrees and an indicator's readings."),
    ),
    click.option(
        "--diameter",
        "size",
        metavar="MM",
        type=options.parsed_by(parse_length),
        help=N_("The nominal diameter, used to look up the tolerance for --degree."),
    ),
    click.option(
        "--upr",
        metavar="N",
        type=options.parsed_by(parse_whole),
        help=N_("Filter at this many undulations per revolution, such as 15, 50 or 150."),
    ),
    feature_options,
)
cutoff = click.option(
    "--cutoff",
    metavar="MM",
    type=options.parsed_by(parse_length),
    help=N_("Filter along the part with this cut-off length, such as 0.8, 2.5 or 8."),
)
x_unit = click.option(
    "--x-unit",
    type=click.Choice(["mm", "um", "in"]),
    help=N_("The unit of the positions along the part, if the header does not give it."),
)
length = click.option(
    "--length",
    "size",
    metavar="MM",
    type=options.parsed_by(parse_length),
    help=N_("The nominal length, used to look up the tolerance for --degree."),
)
dependent = options.together(
    click.option(
        "--dependent",
        metavar="SPEC",
        help=N_("The size, with its limits, on which a dependent tolerance depends."),
    ),
    click.option(
        "--actual",
        metavar="MM",
        type=options.parsed_by(parse_length),
        help=N_("The measured value of the size given in --dependent."),
    ),
)


def judging(*measures: str) -> Callable[[Any], Any]:
    names = [*map(str, measures)]
    return click.option(
        "--judge",
        "measure",
        type=click.Choice(names, case_sensitive=False),
        default=names[0],
        help=N_("The kind of error that is compared with the tolerance."),
    )
