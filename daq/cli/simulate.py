"""`daq simulate`."""

import time
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

import click

from daq.cli import options, output
from daq.cli.command import Command
from daq.language import N_, _
from daq.practice.serving import DRIVER_NAMES, FAULT_NAMES, served
from daq.quantities.numbers import parse_number, parse_whole
from daq.reports.lines import Span


@click.command(
    cls=Command, help=N_("Start a virtual gauge, and print its address. Ctrl+C stops it.")
)
@click.option(
    "--driver",
    required=True,
    type=click.Choice(DRIVER_NAMES),
    help=N_("The driver for the gauge's data format."),
)
@click.option(
    "--value",
    "values",
    metavar="NUMBER",
    multiple=True,
    type=options.parsed_by(parse_number),
    help=N_("The value that the gauge shows. If you give several, they are shown in turn."),
)
@click.option(
    "--channels",
    default="1",
    metavar="N",
    type=options.parsed_by(parse_whole),
    help=N_("How many gauges a multiplexer has."),
)
@click.option(
    "--every",
    metavar="S",
    type=options.parsed_by(options.seconds),
    help=N_("Send a reading every S seconds, without waiting for a request."),
)
@click.option("--fault", type=click.Choice(FAULT_NAMES), help=N_("Simulate this fault."))
@click.option(
    "--tcp",
    is_flag=True,
    help=N_("Use a local TCP port instead of a pseudo-terminal, as is always done on Windows."),
)
@options.as_json
def simulate(
    driver: str,
    values: Sequence[Decimal],
    channels: int,
    every: float | None,
    fault: str | None,
    tcp: bool,
    as_json: bool,
) -> None:
    server = served(
        driver,
        values=values,
        channels=min(channels, 99),
        every_s=every,
        fault_name=fault,
        loopback=tcp,
    )
    with suppress(KeyboardInterrupt), server as address:
        if as_json:
            output.show_json({"driver": driver, "address": address})
        else:
            output.show([[Span(address)]])
            command = f"daq read --driver {driver} --port {address}"
            output.complain(_("Try it with: {command}", command=command))
        while True:
            time.sleep(60)
