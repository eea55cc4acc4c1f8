"""`daq instruments`."""

from contextlib import closing, suppress
from dataclasses import asdict
from decimal import Decimal
from typing import Any

import click
import msgspec
from msgspec.structs import replace

from daq.bench import bluetooth_scan, discovery
from daq.bench.catalogue import load_catalogue
from daq.bench.catalogue_editing import entry_text, save_connection
from daq.bench.connections import connection_for
from daq.bench.instruments import Connection, GaugeUnit, Instrument
from daq.bench.link import Link
from daq.bench.monitor import exchanges
from daq.bench.readings import Reading
from daq.cli import options, output
from daq.cli.command import Group, NumbersCommand, settings
from daq.cli.judging_options import feature_options, judging
from daq.errors import ExitCode, GaugeError, InputError
from daq.language import N_, _
from daq.plans.instrument_choice import accurate_enough
from daq.quantities.numbers import parse_whole
from daq.reports.instruments.signals_and_ports import (
    exchange_json,
    exchange_lines,
    found_lines,
    heard_json,
    heard_text,
    nearby_table,
    ports_table,
)
from daq.reports.lines import Span, paragraph, picture, stacked
from daq.reports.listings import instruments_legend, instruments_table


@click.group(
    cls=Group, help=N_("Work with the catalogue of instruments, the ports and connected gauges.")
)
def instruments() -> None:
    pass


@instruments.command("list", help=N_("List the instruments, your own first."))
@options.as_json
def list_instruments(as_json: bool) -> None:
    listed = load_catalogue(settings().own_catalogue).instruments.values()
    if as_json:
        output.show_json(*map(_instrument_json, listed))
    else:
        width = output.width()
        output.show([*instruments_table(listed, width), [], *instruments_legend(width)])


@instruments.command(
    cls=NumbersCommand,
    help=N_("List the instruments that can measure a size accurately enough, the simplest first."),
)
@click.argument("spec")
@feature_options
@options.side
@options.decision
@options.as_json
def choose(spec: str, as_json: bool, **given: Any) -> ExitCode:
    asked = judging(spec, **given)
    criterion, width = asked.criterion, output.width()
    unit, size = criterion.tolerance.unit, criterion.tolerance.working_zone.greatest
    able = accurate_enough(asked.context().catalogue, criterion)
    needed = _(
        "{spec} permits an error of ±{error}.",
        spec=criterion.tolerance.designation,
        error=unit.show_small(criterion.permissible_error),
    )
    if not able:
        output.complain(f"{needed} " + _("No instrument of the catalogue is accurate enough."))
        return ExitCode.UNDECIDED
    if as_json:
        for one in able:
            errors = {
                "error_limit": one.error_limit_at(size),
                "permissible_error": criterion.permissible_error,
            }
            output.show_json(
                _instrument_json(one) | {key: unit.public(error) for key, error in errors.items()}
            )
    else:
        output.show(
            stacked(
                [
                    paragraph(needed, width),
                    instruments_table(able, width),
                    instruments_legend(width),
                ]
            )
        )
    return ExitCode.DONE


@instruments.command(help=N_("List the serial ports, with the USB device behind each."))
@options.as_json
def ports(as_json: bool) -> None:
    listed, advice = discovery.list_ports()
    if as_json:
        output.show_json(
            *(asdict(port) | {"driver": discovery.driver_for(port)} for port in listed)
        )
    elif listed:
        output.show(ports_table(listed))
    else:
        output.complain(_("There are no serial ports. A cable in keyboard mode needs none."))
    for text in advice:
        output.complain(text)


@instruments.command(help=N_("List the Bluetooth devices nearby, known gauges first."))
@click.option(
    "--timeout",
    metavar="S",
    type=options.parsed_by(options.seconds),
    help=N_("Search for S seconds. The default is 8."),
)
@options.as_json
def scan(timeout: float | None, as_json: bool) -> None:
    nearby = bluetooth_scan.scan(timeout)
    if as_json:
        output.show_json(
            *({"port": one.port, **asdict(one), "driver": one.driver} for one in nearby)
        )
    elif nearby:
        output.show(nearby_table(nearby))
    else:
        output.complain(_("No device was found. Wake the gauge, and turn its Bluetooth on."))


@instruments.command(
    help=N_(
        "Identify the gauge on a port, and suggest an entry for instruments.yaml.\n\n"
        "The command first listens, then requests a reading in each format that it knows."
    )
)
@click.argument("port")
@click.option(
    "--like",
    metavar="ID",
    help=N_("The catalogue instrument whose range and error limit this gauge shares."),
)
@click.option("--save", metavar="ID", help=N_("Save the entry in your catalogue under this id."))
@options.gauge_unit
@options.as_json
def probe(
    port: str, like: str | None, save: str | None, unit: GaugeUnit | None, as_json: bool
) -> None:
    path = settings().path("instruments")
    catalogue = load_catalogue(path if path.exists() else None)
    if like is not None:
        catalogue.instrument(like)
    elif save is not None and save not in catalogue.own:
        raise InputError(
            "Say with --like which instrument this is: its error limit comes from that."
        )
    found = discovery.probe(port, output.progress, unit)
    if replace(found.connection, port=port).may_be_anyones:
        advice = _("Make sure that this gauge is yours: compare the reading with its display.")
        output.complain(advice)
    name, like = save or "my-gauge", like or found.likely_instrument
    entry = entry_text(name, like, found.connection)
    if save is not None:
        save_connection(path, name, like, found.connection)
    if as_json:
        more = {"identity": found.identity, "sample": heard_json(found.sample), "entry": entry}
        output.show_json(msgspec.to_builtins(found.connection) | more)
        return
    width = output.width()
    if save is None:
        advice = _("Add this to {path}, with `like` naming what the gauge is:", path=path)
        ending = paragraph(advice, width) + picture(entry, indent=0)
    else:
        ending = paragraph(_("Saved as {id} in {path}.", id=name, path=path), width)
    output.show(stacked([found_lines(found, width), ending]))
    if found.doubtful_line:
        output.complain(_("Probe it again with --unit, to state the unit."))


@instruments.command(
    help=N_(
        "Show the bytes that a gauge sends, and what they mean.\n\n"
        "Without a driver, the command only listens. The default settings are 9600 8N1."
    )
)
@click.argument("address", metavar="[PORT]", required=False)
@options.gauge()
@options.every
@click.option(
    "--count",
    metavar="N",
    type=options.parsed_by(parse_whole),
    help=N_("Stop after N lines from the gauge."),
)
@options.as_json
def monitor(
    address: str | None, every: float | None, count: int | None, as_json: bool, **wiring: Any
) -> None:
    wiring["port"] = address or wiring["port"]
    if not (wiring["driver"] or wiring["instrument"]):
        wiring["driver"] = "ascii"
    connection, lines = _connection(**wiring), 0
    with suppress(KeyboardInterrupt), closing(exchanges(connection, every)) as watched:
        for exchange in filter(None, watched):
            if as_json:
                output.show_json({"driver": connection.driver} | exchange_json(exchange))
            else:
                output.show(exchange_lines(exchange, output.width()))
            lines += len(exchange.heard)
            if count is not None and lines >= count:
                return


@instruments.command(help=N_("Set a gauge to zero, and print what it reads then."))
@options.gauge()
@options.as_json
def zero(as_json: bool, **wiring: Any) -> None:
    with Link(_connection(**wiring)) as link:
        if not link.can_zero:
            raise InputError("This gauge has no command for zero. Use its own button.")
        heard = link.zero()
    if not isinstance(heard, Reading):
        raise GaugeError(heard.message)
    if as_json:
        output.show_json(heard_json(heard))
    else:
        output.show([[Span(heard_text(heard))]])


def _connection(instrument: str | None, **wiring: Any) -> Connection:
    named = load_catalogue(settings().own_catalogue).instrument(instrument) if instrument else None
    return connection_for(named, **wiring)


def _instrument_json(instrument: Instrument) -> dict[str, object]:
    public = instrument.unit.public

    def figure(amount: Decimal | None) -> Decimal | None:
        return None if amount is None else public(Decimal(amount))

    return {
        "id": instrument.id,
        "name": instrument.name.en,
        "type": instrument.type,
        "display": instrument.display,
        "unit": instrument.unit.public_name,
        "range": list(map(figure, instrument.range)),
        "scale": figure(instrument.scale),
        "resolution": figure(instrument.resolution),
        "error_limit": figure(instrument.error_limit),
        "source": instrument.source.en,
        "serial": instrument.serial,
        "certificate": instrument.certificate,
        "calibration_date": instrument.calibration_date,
        "calibration_due": instrument.calibration_due,
        "driver": instrument.connection and instrument.connection.driver,
        "port": instrument.port,
    }
