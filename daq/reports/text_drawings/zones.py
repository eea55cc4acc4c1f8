"""Zones drawn along a line, with the measured values marked × beneath them."""

from bisect import bisect_left
from collections.abc import Sequence
from decimal import Decimal

from daq.language import _, local
from daq.quantities.units import Unit
from daq.reports.document import ZoneFigure
from daq.reports.lines import Cells, Line, Span, Style, shortened
from daq.standards.zones import Zone

_BARS = " ▁▂▃▄▅▆▇█"
_LONGEST_NAME = 14
# A zero line farther from the zones than this many times their extent is drawn after a break.
_FARTHEST_ZERO = 2


class _Axis:
    """Gives each limit a column of its own, so that no value is drawn on the wrong side of one."""

    def __init__(self, limits: set[Decimal], width: int, margin: int) -> None:
        self.width = width
        self._limits = sorted(limits)
        least, greatest = self._limits[0], self._limits[-1]
        room = width - 1 - 2 * margin
        self._per_column = (greatest - least) / room
        self._columns = [margin + round((at - least) / self._per_column) for at in self._limits]
        for index in range(1, len(self._columns)):
            self._columns[index] = max(self._columns[index], self._columns[index - 1] + 2)

    def column(self, value: Decimal) -> int:
        """The value's column, which may lie beyond the drawing."""
        above = bisect_left(self._limits, value)
        if value in self._limits:
            return self._columns[above]
        nearest = max(0, above - 1)
        column = self._columns[nearest] + round((value - self._limits[nearest]) / self._per_column)
        if above > 0:
            column = max(column, self._columns[above - 1] + 1)
        return min(column, self._columns[above] - 1) if above < len(self._limits) else column


def draw_zones(figure: ZoneFigure, width: int) -> list[Line]:
    """Draws deviations from the nominal: the zero line, each band, and then the values."""
    bands, nominal, unit, values = figure.bands, figure.nominal, figure.unit, figure.values
    names = [shortened(band.label, _LONGEST_NAME) for band in bands]
    if len(bands) == 1 and len(str(bands[0].label)) > _LONGEST_NAME:
        names = [_("zone")]
    names += [_("measured")] if values else []
    gutter = max(map(len, names)) + 2
    limits = {limit for band in bands for limit in band.zone.closed_at(nominal).limits}
    extent = max(limits) - min(limits)
    reach = _FARTHEST_ZERO * extent
    zero_near = min(limits) - reach <= nominal <= max(limits) + reach
    margin = 5 + max(len(label) for band in bands for label in end_labels(band.zone, nominal, unit))
    drawn = max(width - gutter, 2 * margin + 12)
    axis = _Axis(limits | {nominal} if zero_near else limits, drawn, margin)
    zero = axis.column(nominal) if zero_near else 0 if nominal < min(limits) else drawn - 1

    rows = [Cells(drawn) for _name in names]
    for row in rows:
        row.put(zero, "┊", Style.FAINT)
        if not zero_near:
            row.put(zero + (-2 if zero else 2), "≈", Style.FAINT)
    for band, row in zip(bands, rows, strict=False):
        _draw_band(row, axis, band.zone, nominal, unit)
    if values:
        _draw_values(rows[-1], axis, figure.judged_by or bands[-1].zone, values, figure.error_limit)

    top = Cells(drawn)
    size = f" ({unit.show(nominal)}) " if nominal else ""
    top.put(zero + 1 if zero + len(size) < drawn else zero - len(size), size, Style.FAINT)
    top.put(zero, "0", Style.FAINT)
    names.insert(0, str(unit.small_symbol))
    return [
        [Span(name.ljust(gutter), Style.FAINT), *row.spans()]
        for name, row in zip(names, [top, *rows], strict=True)
    ]


def draw_live_zone(
    zone: Zone,
    nominal: Decimal,
    unit: Unit,
    width: int,
    value: Decimal | None,
    error_limit: Decimal | None,
) -> list[Line]:
    """Draws the zone and a live value in two rows, on a scale that never shifts."""
    axis = _Axis(set(zone.closed_at(nominal).limits), width, margin=width // 4)
    band, marks = Cells(width), Cells(width)
    _draw_band(band, axis, zone, nominal, unit, suffix=f" {unit.small_symbol}".rstrip())
    if value is not None:
        _draw_values(marks, axis, zone, [value], error_limit)
    return [band.spans(), marks.spans()]


def draw_trace(values: Sequence[Decimal]) -> list[Line]:
    """Two rows of bars, one column a value."""
    least = min(values, default=Decimal(0))
    span = max(values, default=least) - least
    heights = [1 + round(15 * (value - least) / span) if span else 1 for value in values]
    return [
        [Span("".join(_BARS[min(8, max(0, height - base))] for height in heights), Style.ZONE)]
        for base in (8, 0)
    ]


def end_labels(zone: Zone, nominal: Decimal, unit: Unit) -> tuple[str, str]:
    """The deviations at a band's ends. An end with no limit has dots, save the zero of a form."""
    sign = bool(nominal) or zone.is_closed
    ends = zone.closed_at(nominal).limits
    lower, upper = (local(unit.small_figure(end - nominal, sign=sign)) for end in ends)
    return "…" if zone.lower is None and nominal else lower, "…" if zone.upper is None else upper


def _draw_band(
    row: Cells, axis: _Axis, zone: Zone, nominal: Decimal, unit: Unit, suffix: str = ""
) -> None:
    lower, upper = end_labels(zone, nominal, unit)
    lower, upper = (lower + suffix, upper) if zone.upper is None else (lower, upper + suffix)
    first, last = map(axis.column, zone.closed_at(nominal).limits)
    row.put(first - len(lower) - 1, lower + " ")
    row.put(first, "█" * (last - first + 1), Style.ZONE)
    row.put(last + 1, f" {upper}")


def _draw_values(
    row: Cells, axis: _Axis, zone: Zone, values: Sequence[Decimal], error_limit: Decimal | None
) -> None:
    if error_limit:
        worst = min(values, key=zone.margin)
        at = axis.column(worst)
        arm = max(at - axis.column(worst - error_limit), axis.column(worst + error_limit) - at)
        first, last = max(-1, at - arm), min(axis.width, at + arm)
        if last - first >= 2:
            row.put(first, "├" + "─" * (last - first - 1) + "┤", Style.FAINT)
    for value in values:
        column = axis.column(value)
        mark = "«" if column < 0 else "»" if column >= axis.width else "×"
        style = Style.GOOD if zone.margin(value) >= 0 else Style.BAD
        row.put(min(max(column, 0), axis.width - 1), mark, style)
