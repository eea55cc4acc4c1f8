"""Options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from daq.cli.command import remember
from daq.conformity.temperature import Temperatures, parse_temperatures
from daq.errors import InputError
from daq.language import N_
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import parse_number, parse_whole

F = TypeVar("F", bound=Callable[..., Any])


def parsed_by(parse: Callable[[str], object]) -> Callable[[str], object]:
    """An option's type, from a function that raises InputError."""

    def convert(text: str) -> object:
        try:
            return parse(str(text))
        except InputError as error:
            raise click.BadParameter(str(error.text)) from None

    return convert


def any_text(text: str) -> str:
    """Replaces the bytes that are not valid text, since those cannot be stored."""
    return text.encode(errors="replace").decode()


def seconds(text: str) -> float:
    number = parse_number(text)
    if number < 0:
        raise InputError("A time cannot be negative.")
    return float(number)


def together(*decorators: Callable[[Any], Any]) -> Callable[[F], F]:
    def decorate(function: F) -> F:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def setting(*names: str, **details: Any) -> Callable[[F], F]:
    return click.option(*names, expose_value=False, callback=remember, **details)


as_json = click.option("--json", "as_json", is_flag=True, help=N_("Print JSON Lines."))
force = click.option("--force", is_flag=True, help=N_("Replace the file if it exists."))
exact_js = setting("--exact-js", is_flag=True, help=N_("Do not round js and JS down."))
side = click.option(
    "--side", metavar="MM", type=parsed_by(parse_length), help=N_("An angle's shorter side.")
)
count = click.option(
    "--count", metavar="N", type=parsed_by(parse_whole), help=N_("Stop after N readings.")
)
decision = together(
    setting(
        "--rule", type=click.Choice(["auto", "simple", "guarded"]), help=N_("The decision rule.")
    ),
    setting(
        "--permissible-error",
        metavar="ERROR",
        help=N_("The error that an instrument may have: 25% of the tolerance, or 5um."),
    ),
    exact_js,
)
who = together(
    click.option("--operator", default="", metavar="NAME", type=any_text, help=N_("Who measures.")),
    click.option(
        "--group", default="", metavar="NAME", type=any_text, help=N_("Their group or shift.")
    ),
)
cover = together(
    who,
    click.option(
        "--part", default="", metavar="NAME", type=any_text, help=N_("The part's name or number.")
    ),
)
variant = click.option(
    "--variant",
    metavar="N",
    type=parsed_by(lambda text: parse_whole(text, least=0)),
    help=N_("Use the simulator, with the part that this number gives."),
)
every = click.option(
    "--every", metavar="S", type=parsed_by(seconds), help=N_("Seconds between requests.")
)
pace = together(
    every,
    click.option(
        "--timeout",
        metavar="S",
        type=parsed_by(seconds),
        help=N_("Give up after S seconds with no reading: 5, or never when listening."),
    ),
)

# The options of `gauge` that are keys of a connection.
WIRING = ("driver", "port", "unit", "channel", "baud", "framing", "dtr", "rts", "settle", "listen")


def instrument(*, several: bool = False) -> Callable[[F], F]:
    return click.option(
        "--instrument", metavar="ID", multiple=several, help=N_("An instrument of the catalogue.")
    )


gauge_unit = click.option(
    "--unit",
    type=click.Choice(["mm", "um", "in", "mil", "deg"]),
    help=N_("The unit of a gauge that sends none."),
)


def gauge(*, several: bool = False) -> Callable[[F], F]:
    channel = parsed_by(lambda text: parse_whole(text, least=0))
    return together(
        instrument(several=several),
        click.option("--driver", metavar="NAME", help=N_("The gauge's wire format.")),
        click.option(
            "--port",
            metavar="PORT",
            multiple=several,
            help=N_("Such as COM3, /dev/ttyUSB0, a pyserial URL or a VISA resource."),
        ),
        gauge_unit,
        click.option(
            "--channel",
            metavar="N",
            type=channel,
            multiple=several,
            help=N_("A multiplexer's channel."),
        ),
        click.option(
            "--baud",
            metavar="N",
            type=parsed_by(parse_whole),
            help=N_("The speed, if not the driver's."),
        ),
        click.option(
            "--framing",
            metavar="8N1",
            help=N_("Data bits, parity and stop bits, if not the driver's."),
        ),
        click.option(
            "--dtr/--no-dtr", default=None, help=N_("The DTR line, which may power the cable.")
        ),
        click.option("--rts/--no-rts", default=None, help=N_("The RTS line, likewise.")),
        click.option(
            "--settle",
            metavar="S",
            type=parsed_by(seconds),
            help=N_("Wait S seconds after opening, while an adapter starts."),
        ),
        click.option(
            "--listen",
            is_flag=True,
            default=None,
            help=N_("Send nothing; wait for what the gauge sends."),
        ),
    )


temperature = together(
    click.option(
        "--part-temperature", metavar="T", help=N_("With the gauge's, brings sizes to 20 °C.")
    ),
    click.option(
        "--gauge-temperature", metavar="T", help=N_("That of the gauge, or of its blocks.")
    ),
    click.option(
        "--part-expansion", metavar="A", help=N_("In µm/(m·K); steel's 11.5 unless given.")
    ),
    click.option(
        "--gauge-expansion", metavar="A", help=N_("In µm/(m·K); steel's 11.5 unless given.")
    ),
    click.option(
        "--thermometer-error", metavar="K", help=N_("Its limit; 0.5 is assumed unless given.")
    ),
)


def temperatures(given: dict[str, Any]) -> Temperatures | None:
    """Takes the options of `temperature` out of `given`."""
    keys = (
        "part_temperature",
        "gauge_temperature",
        "part_expansion",
        "gauge_expansion",
        "thermometer_error",
    )
    return parse_temperatures(*(given.pop(key, None) for key in keys))
