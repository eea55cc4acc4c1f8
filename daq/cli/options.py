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
exact_js = setting(
    "--exact-js",
    is_flag=True,
    help=N_(
        "Keep the half micrometre in the deviations of js and JS, which is otherwise rounded down."
    ),
)
side = click.option(
    "--side",
    metavar="MM",
    type=parsed_by(parse_length),
    help=N_("The length of the angle's shorter side."),
)
count = click.option(
    "--count", metavar="N", type=parsed_by(parse_whole), help=N_("Stop after N readings.")
)
decision = together(
    setting(
        "--rule",
        type=click.Choice(["auto", "simple", "guarded"]),
        help=N_(
            "How the instrument's error affects the verdict: simple ignores it, guarded always "
            "allows for it, and auto allows for it only if the instrument is too coarse."
        ),
    ),
    setting(
        "--permissible-error",
        metavar="ERROR",
        help=N_(
            "The greatest error that the instrument may have: a share of the tolerance, such as "
            "25%, or a length, such as 5um."
        ),
    ),
    exact_js,
)
who = together(
    click.option(
        "--operator",
        default="",
        metavar="NAME",
        type=any_text,
        help=N_("The name of the person who measures."),
    ),
    click.option(
        "--group",
        default="",
        metavar="NAME",
        type=any_text,
        help=N_("The operator's group or shift."),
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
    help=N_("Use the simulator. The same number always gives the same simulated part."),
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
        help=N_(
            "Stop if no reading comes in S seconds. The default is 5, or no limit when only "
            "listening."
        ),
    ),
)

# The options of `gauge` that are keys of a connection.
WIRING = ("driver", "port", "unit", "channel", "baud", "framing", "dtr", "rts", "settle", "listen")


def instrument(*, several: bool = False) -> Callable[[F], F]:
    return click.option(
        "--instrument",
        metavar="ID",
        multiple=several,
        help=N_("The ID of an instrument in the catalogue."),
    )


gauge_unit = click.option(
    "--unit",
    type=click.Choice(["mm", "um", "in", "mil", "deg"]),
    help=N_("The unit of the readings, if the gauge does not send it."),
)


def gauge(*, several: bool = False) -> Callable[[F], F]:
    channel = parsed_by(lambda text: parse_whole(text, least=0))
    return together(
        instrument(several=several),
        click.option(
            "--driver",
            metavar="NAME",
            help=N_("The driver for the gauge's data format."),
        ),
        click.option(
            "--port",
            metavar="PORT",
            multiple=several,
            help=N_(
                "The gauge's port, such as COM3, /dev/ttyUSB0, a pyserial URL or a VISA resource."
            ),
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
            help=N_("The port's speed in baud, if it differs from the driver's default."),
        ),
        click.option(
            "--framing",
            metavar="8N1",
            help=N_("Data bits, parity and stop bits, if they differ from the driver's default."),
        ),
        click.option(
            "--dtr/--no-dtr",
            default=None,
            help=N_("Turn the DTR line on or off. Some cables take their power from it."),
        ),
        click.option(
            "--rts/--no-rts",
            default=None,
            help=N_("Turn the RTS line on or off. Some cables take their power from it."),
        ),
        click.option(
            "--settle",
            metavar="S",
            type=parsed_by(seconds),
            help=N_("Wait S seconds after opening the port, so that the adapter can start."),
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
        "--part-temperature",
        metavar="T",
        help=N_(
            "The part's temperature in °C. With the gauge's temperature, it is used to correct "
            "sizes to 20 °C."
        ),
    ),
    click.option(
        "--gauge-temperature",
        metavar="T",
        help=N_("The temperature of the gauge, or of its gauge blocks, in °C."),
    ),
    click.option(
        "--part-expansion",
        metavar="A",
        help=N_(
            "The coefficient of thermal expansion in µm/(m·K). The default is 11.5, as for steel."
        ),
    ),
    click.option(
        "--gauge-expansion",
        metavar="A",
        help=N_(
            "The coefficient of thermal expansion in µm/(m·K). The default is 11.5, as for steel."
        ),
    ),
    click.option(
        "--thermometer-error",
        metavar="K",
        help=N_("The thermometer's error limit in kelvins. The default is 0.5."),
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
