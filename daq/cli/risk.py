"""`daq risk`."""

from collections.abc import Callable

import click

from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.options import F
from daq.language import N_
from daq.reports.results.risk_report import risk_blocks
from daq.standards.designations import parse_tolerance
from daq.workflows.risks import risk_shares


def _length(name: str, help_text: str, *, required: bool = False) -> Callable[[F], F]:
    """An option whose bare number is in the unit of SPEC."""
    return click.option(name, metavar="LENGTH", required=required, help=help_text)


@click.command(
    cls=Command,
    help=N_(
        "Find the probability that a size conforms, or the risks of inspecting a process.\n\n"
        "Give --value for one part, or --sigma for a process. The method is that of JCGM 106."
    ),
)
@click.argument("spec")
@_length("--u", N_("The standard uncertainty of a measurement."), required=True)
@_length("--value", N_("The measured size of one part."))
@_length("--sigma", N_("The standard deviation of the process."))
@_length("--mean", N_("The mean of the process. The default is the middle of the tolerance zone."))
@_length("--guard", N_("How far inside the limits a part must measure to be accepted."))
@options.exact_js
@options.as_json
def risk(spec: str, as_json: bool, u: str, **given: str | None) -> None:
    tolerance = parse_tolerance(spec, exact_js=settings().exact_js)
    parse = tolerance.unit.parse
    amounts = {name: None if text is None else parse(text) for name, text in given.items()}
    shares = risk_shares(tolerance.zone, parse(u), **amounts)
    if as_json:
        output.show_json(shares)
    else:
        output.show_blocks(risk_blocks(shares))
