"""The options that say what values are judged by."""

from typing import Any

import click

from daq.cli import options
from daq.cli.command import settings
from daq.errors import InputError
from daq.language import N_
from daq.standards.zones import Feature, Tolerance
from daq.workflows.judging_basis import Judging, judging_by

error_option = click.option(
    "--error", metavar="LIMIT", help=N_("The instrument's error limit, such as 4um.")
)
feature_options = options.together(
    click.option(
        "--shaft",
        is_flag=True,
        help=N_("The size is an outer one, so a part that is too large can be reworked."),
    ),
    click.option(
        "--hole",
        is_flag=True,
        help=N_("The size is an inner one, so a hole that is too small can be reworked."),
    ),
)
judging_options = options.together(
    error_option, feature_options, options.side, options.decision, options.temperature
)


def judging(
    spec: str | Tolerance, shaft: bool = False, hole: bool = False, **given: Any
) -> Judging:
    temperatures, feature = options.temperatures(given), feature_of(shaft, hole)
    return judging_by(settings(), spec, feature=feature, temperatures=temperatures, **given)


def feature_of(shaft: bool, hole: bool) -> Feature | None:
    if shaft and hole:
        raise InputError("Give --shaft or --hole, not both.")
    return Feature.SHAFT if shaft else Feature.HOLE if hole else None
