"""What a gauge can say, and what can go wrong on the way."""

from collections.abc import Mapping
from decimal import Decimal

from msgspec import Struct


def N_(template: str) -> str:
    """Mark a sentence for the translators. The program that shows it translates and fills it."""
    return template


class Reading(Struct, frozen=True, gc=False):
    """A number with exactly the digits that were sent."""

    raw: bytes
    value: Decimal
    # mm, um, in, mil, deg or arcsec. Most families send none.
    unit: str | None = None
    channel: int | None = None
    # max, min, runout or mid, where the gauge says that it is holding one.
    hold: str | None = None
    # The gauge has told its mode apart from this line, so no `hold` means its present value.
    mode_told: bool = False


class Notice(Struct, frozen=True):
    """Anything else that came. `event` is a stable name for scripts."""

    raw: bytes
    event: str
    template: str
    fields: Mapping[str, object] = {}
    channel: int | None = None
    answers_request: bool = True


Message = Reading | Notice


class PortFault(Exception):
    """The port cannot be opened, or is gone."""

    def __init__(self, template: str, **fields: object) -> None:
        super().__init__(template.format(**fields))
        self.template = template
        self.fields = fields


def lost(address: str) -> PortFault:
    return PortFault(N_("{port}: the connection is lost. Check the cable."), port=address)


def acknowledged(line: bytes, channel: int | None = None) -> Notice:
    template = N_("The gauge has carried out the command.")
    return Notice(line, "acknowledged", template, channel=channel, answers_request=False)


def identified(line: bytes) -> Notice:
    name = {"name": line.decode("ascii")}
    return Notice(line, "identity", N_("The gauge is {name}."), name, answers_request=False)


def quoted(data: bytes, most: int = 40) -> str:
    """Bytes in a form that is safe to print."""
    return repr(bytes(data[:most]))[1:] + ("…" if len(data) > most else "")
