"""What gauges say and where they are, for people and for scripts."""

from collections.abc import Iterable
from decimal import Decimal

from daq.bench.bluetooth_scan import Nearby
from daq.bench.discovery import Found, Port, driver_for
from daq.bench.monitor import Exchange
from daq.bench.naming import driver_name
from daq.bench.readings import Heard, Reading
from daq.language import _, local
from daq.plans.characteristic import Characteristic
from daq.quantities.numbers import decimals, figure
from daq.quantities.units import Unit
from daq.reports.lines import Line, Span, Style, fields, paragraph, table

_BYTES_COLUMN = 28


def heard_json(heard: Heard) -> dict[str, object]:
    if not isinstance(heard, Reading):
        return {"event": heard.name, "message": heard.message.en}
    record: dict[str, object]
    if heard.unit is Unit.MM:
        record = {"value_mm": heard.value, "channel": heard.channel, "raw": heard.raw}
    else:
        record = {
            "value_deg": heard.unit.public(heard.value),
            "channel": heard.channel,
            "raw": heard.raw,
        }
    return record | {"hold": heard.hold} if heard.hold else record


def heard_text(heard: Heard) -> str:
    if not isinstance(heard, Reading):
        return str(heard.message)
    channel = "" if heard.channel is None else f"{heard.channel}: "
    hold = f" ({heard.hold})" if heard.hold else ""
    return f"{channel}{heard.unit.show(heard.value, decimals(heard.value))}{hold}"


def exchange_json(exchange: Exchange) -> dict[str, object]:
    """An exchange with a gauge, as JSON. The bytes are decoded as Latin-1."""
    return {
        "after_s": round(exchange.after_s, 3),
        "sent": exchange.sent.decode("latin-1"),
        "received": exchange.received.decode("latin-1"),
        "meaning": list(map(heard_json, exchange.heard)),
    }


def exchange_lines(exchange: Exchange, width: int) -> list[Line]:
    clock = Span(local(f"{exchange.after_s:7.2f} "), Style.FAINT)
    lines = [[clock, Span(f"→ {_quoted(exchange.sent)}", Style.FAINT)]] if exchange.sent else []
    received = f"← {_quoted(exchange.received)}" if exchange.received else ""
    if len(received) >= _BYTES_COLUMN or (received and not exchange.heard):
        lines += paragraph(received, width, lead=clock)
        received = ""
    for heard in exchange.heard:
        style = Style.STRONG if isinstance(heard, Reading) else Style.DOUBT
        lead = Span(clock.text + received.ljust(_BYTES_COLUMN))
        lines += paragraph(heard_text(heard), width, style, lead=lead)
        received = ""
    return lines


def ports_table(ports: Iterable[Port]) -> list[Line]:
    rows = [
        [
            Span(port.device),
            Span(port.usb_id or "—"),
            Span(port.usb_serial or "—"),
            Span(port.usb_location or "—"),
            Span(str(driver_name(driver_for(port) or "") or port.description or ""), Style.FAINT),
        ]
        for port in ports
    ]
    return table([_("Port"), "USB", _("Serial number"), _("Socket"), ""], rows, "<<<<<")


def nearby_table(gauges: Iterable[Nearby]) -> list[Line]:
    """Lists the Bluetooth devices nearby.

    The port comes last, since it may be long. Devices that are not known as gauges are faint.
    """
    rows = [
        [
            Span("—" if gauge.display is None else local(figure(gauge.display))),
            Span(local(figure(Decimal(gauge.signal_dbm)))),
            Span(gauge.port, Style.PLAIN if gauge.driver else Style.FAINT),
        ]
        for gauge in gauges
    ]
    return table([_("On its display"), _("Signal, dBm"), _("Port")], rows, ">><")


def found_lines(found: Found, width: int) -> list[Line]:
    given = [
        (_("Driver"), driver_name(found.connection.driver)),
        (_("It calls itself"), found.identity),
        (_("It said"), found.doubtful_line or heard_text(found.sample)),
    ]
    lines = fields(((label, value) for label, value in given if value), width)
    if found.doubtful_line:
        warning = _(
            "Its unit is in doubt: TESA's units send micrometres or mils. Compare this number "
            "with its display. Nothing is measured until the unit is stated."
        )
        lines += paragraph(warning, width, Style.DOUBT)
    elif found.unit_unknown:
        warning = _("It sends no unit. Check that its display shows the same, in millimetres.")
        lines += paragraph(warning, width, Style.DOUBT)
    return lines


def error_limits(characteristic: Characteristic) -> list[str]:
    """The instrument's error limit, then the whole one if blocks or temperature add to it."""
    if not (whole := characteristic.expected_error):
        return []
    size = characteristic.limits.tolerance.working_zone.greatest
    own = min(characteristic.error_parts(size).get("instrument", whole), whole)
    shown = characteristic.unit.show_small
    in_all = [_("in all ±{error}", error=shown(whole))] if whole > own else []
    return [_("error ±{error}", error=shown(own)), *in_all]


def _quoted(data: bytes) -> str:
    return repr(data)[1:]
