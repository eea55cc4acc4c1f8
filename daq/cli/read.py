"""`daq read`."""

from collections.abc import Sequence
from contextlib import ExitStack, closing, suppress
from itertools import product
from typing import Any, TypeVar

import click

from daq.bench.catalogue import load_catalogue
from daq.bench.connections import by_port, connection_for
from daq.bench.instruments import Connection
from daq.bench.link import Link, bare_name_warning
from daq.bench.readings import Heard, Reading
from daq.bench.stream import Pace, merged
from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.errors import InputError
from daq.language import N_, join
from daq.reports.instruments.signals_and_ports import heard_json, heard_text
from daq.reports.lines import Span, Style

T = TypeVar("T")


@click.command(
    cls=Command,
    help=N_(
        "Print a gauge's readings. Nothing is judged or saved.\n\nRepeat --instrument, --port or "
        "--channel to read several gauges at once."
    ),
)
@options.gauge(several=True)
@options.count
@options.pace
@options.as_json
def read(
    count: int | None, every: float | None, timeout: float | None, as_json: bool, **wiring: Any
) -> None:
    names = _connections(**wiring)
    links = [Link(*group, judged=False) for group in by_port(names)]
    with suppress(KeyboardInterrupt), ExitStack() as resources:
        for link in links:
            resources.enter_context(link)
        warnings = [*(link.unit_warning for link in links), *map(bare_name_warning, names)]
        for warning in dict.fromkeys(filter(None, warnings)):
            output.complain(warning)
        for link, batch in resources.enter_context(closing(merged(links, Pace(every, timeout)))):
            if count is not None:
                batch, count = _at_most(batch, count)
            _show(batch, link, names if len(names) > 1 else {}, as_json)
            if count == 0:
                return


def _connections(
    instrument: Sequence[str], port: Sequence[str], channel: Sequence[int], **shared: Any
) -> dict[Connection, str | None]:
    """Lists the connections to read from, each with the id of its instrument."""
    if len(instrument) > 1 and (port or channel):
        raise InputError("Several instruments take their ports and channels from the catalogue.")
    catalogue = load_catalogue(settings().own_catalogue) if instrument else None
    named = [catalogue.instrument(name) for name in instrument] if catalogue else []
    return {
        connection_for(one, port=address, channel=number, **shared): one.id if one else None
        for one, address, number in product(_or_none(named), _or_none(port), _or_none(channel))
    }


def _or_none(given: Sequence[T]) -> list[T | None]:
    return [*given] or [None]


def _at_most(batch: list[Heard], count: int) -> tuple[list[Heard], int]:
    """The batch up to its `count`th reading, and how many are still wanted after it."""
    places = [index for index, heard in enumerate(batch) if type(heard) is Reading]
    if len(places) < count:
        return batch, count - len(places)
    return batch[: places[count - 1] + 1], 0


def _show(
    batch: list[Heard], link: Link, names: dict[Connection, str | None], as_json: bool
) -> None:
    """With several gauges, each line says whose it is."""
    port = link.connection.port
    here = {one.channel: name for one, name in names.items() if one in link.connections}

    def instrument(heard: Heard) -> str | None:
        return here.get(heard.channel, here.get(None))

    if as_json and batch:
        records = list(map(heard_json, batch))
        for record, heard in zip(records, batch, strict=True) if names else ():
            record.update(port=port, instrument=instrument(heard))
        output.show_json(*records)
        return
    for heard in batch:
        whose = f"{instrument(heard) or port}  " if names else ""
        if isinstance(heard, Reading):
            output.show([[Span(whose, Style.FAINT), Span(heard_text(heard))]])
        else:
            output.complain(join("", [whose, heard.message]))
