"""The diagram of tolerance zones about their zero line, with the measured values marked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate, pairwise
from textwrap import wrap

from daq.language import _, local
from daq.plans.results import Band
from daq.reports.document import Picture, ZoneFigure
from daq.reports.drawings.dimensions import write
from daq.reports.drawings.inks import INKS, RULE, ZONE_TINT
from daq.reports.drawings.sheet import WHITE, Pen, Sheet, text_width
from daq.reports.drawings.sheet_points import box
from daq.reports.lines import Style
from daq.reports.text_drawings.zones import end_labels
from daq.standards.zones import Zone

_AXIS_MM, _TOP_MM, _NAME_LINE_MM = 9.0, 8.0, 3.2
_WIDEST_COLUMN_MM, _WIDEST_BAND_MM = 32.0, 13.0
# The marks and their label take this many times the room of a band.
_MARKS_SHARE = 1.2
_SMALL_MM = 2.7
# In extents of the zones: a zero line or a value that is farther off is drawn at the edge.
_FARTHEST_ZERO, _FARTHEST_VALUE = 3, 3
# A value outside its zone is drawn at least this far from the limit, to be seen outside it.
_CLEARANCE_MM = 1.7
_SHORTEST_ARM_MM = 1.2
_MOST_MARKS = 60


@dataclass(frozen=True, slots=True)
class _Scale:
    least: Decimal
    greatest: Decimal
    top: float
    bottom: float

    def shows(self, value: Decimal) -> bool:
        return self.least <= value <= self.greatest

    def y(self, value: Decimal) -> float:
        """The height of a value on the sheet. A value off the scale is put just beyond its end."""
        if not self.shows(value):
            return self.top - 2 if value > self.greatest else self.bottom + 2
        return self.top + self.length(self.greatest - value)

    def length(self, amount: Decimal) -> float:
        return float(amount / ((self.greatest - self.least) or 1)) * (self.bottom - self.top)


def zone_diagram(
    figures: Sequence[ZoneFigure], width: float, height: float = 42, caption: object = ""
) -> Picture:
    """Draws figures of one nominal size on one scale. It takes no more than `width`."""
    columns = _columns(figures)
    shares = [1 if isinstance(one, Band) else _MARKS_SHARE for one in columns]
    room = min(_WIDEST_COLUMN_MM, (width - _AXIS_MM) / sum(shares))
    names = {
        one: wrap(str(one.label), max(5, int(room / 1.25)), max_lines=3, placeholder="…")
        for one in columns
        if isinstance(one, Band) and str(one.label)
    }
    below = 5 + _NAME_LINE_MM * max(map(len, names.values()), default=0)
    sheet = Sheet(_AXIS_MM + room * sum(shares), height)
    scale = _scale(figures, _TOP_MM, height - below)
    _draw_zero_line(sheet, scale, figures[0])
    edges = list(accumulate((room * share for share in shares), initial=_AXIS_MM))
    bands = {
        one: left + room / 2
        for one, left in zip(columns, edges, strict=False)
        if isinstance(one, Band)
    }
    # The marks come first, so that their limits' lines pass under the bands' labels.
    for column, (left, right) in zip(columns, pairwise(edges), strict=True):
        if isinstance(column, ZoneFigure):
            _draw_values(sheet, scale, column, left, right - left, _start_of(column, bands))
    before = None
    for band, middle in bands.items():
        _draw_band(sheet, scale, band.zone, before, figures[0], middle, room)
        for row, name in enumerate(names.get(band, ()), start=1):
            sheet.text((middle, height - below + 4.2 + row * _NAME_LINE_MM), name, size=_SMALL_MM)
        before = band.zone
    return sheet.picture(caption)


def _columns(figures: Sequence[ZoneFigure]) -> list[Band | ZoneFigure]:
    """Each band once, and after a figure's bands the figure itself, for its values."""
    columns: list[Band | ZoneFigure] = []
    for figure in figures:
        columns += [band for band in figure.bands if band not in columns]
        columns += [figure] if figure.values else []
    return columns


def _judging_zone(figure: ZoneFigure) -> Zone:
    return figure.judged_by or figure.bands[-1].zone


def _start_of(figure: ZoneFigure, middles: Mapping[Band, float]) -> float:
    """Where the limits' lines begin: at the first of its bands that has one of those limits."""
    limits = set(_judging_zone(figure).limits)
    sharing = (band for band in figure.bands if limits & set(band.zone.limits))
    return middles[next(sharing, figure.bands[-1])]


def _scale(figures: Sequence[ZoneFigure], top: float, bottom: float) -> _Scale:
    nominal = figures[0].nominal
    zones = [band.zone for one in figures for band in one.bands]
    zones += map(_judging_zone, figures)
    limits = [limit for zone in zones for limit in zone.closed_at(nominal).limits]
    least, greatest = min(limits), max(limits)
    extent = greatest - least

    def near(value: Decimal, extents: int) -> bool:
        return least - extents * extent <= value <= greatest + extents * extent

    shown = [value for one in figures for value in one.values if near(value, _FARTHEST_VALUE)]
    shown += [least, greatest, *[nominal] * near(nominal, _FARTHEST_ZERO)]
    # What is off the scale needs room of its own beyond the scale's end.
    beyond = [nominal, *(value for one in figures for value in one.values)]
    top += 3 * (max(beyond) > max(shown))
    bottom -= 3 * (min(beyond) < min(shown))
    return _Scale(min(shown), max(shown), top, bottom)


def _draw_zero_line(sheet: Sheet, scale: _Scale, figure: ZoneFigure) -> None:
    nominal, unit, y = figure.nominal, figure.unit, scale.y(figure.nominal)
    if not scale.shows(nominal):
        side = -1 if nominal > scale.greatest else 1
        y += side * 3.5
        gap = y - side * 3
        sheet.lines(*([(6, gap + at + 0.5), (9, gap + at - 0.5)] for at in (-0.5, 0.5)))
    sheet.line((3.5, y), (sheet.width - 2, y), role="zero")
    sheet.text((2.8, y + 1), "0", "end")
    sheet.line((7.5, 3.5), (7.5, max(y + 3, scale.bottom + 4)), pen=Pen.THIN)
    sheet.arrowhead((7.5, 3.2), 90)
    heading = [str(unit.small_symbol), f"0 = {local(unit.show(nominal))}" if nominal else ""]
    sheet.text((3.5, 2.4), "; ".join(filter(None, heading)), "start", size=_SMALL_MM, italic=True)
    sheet.text((5.4, y - 0.8), "+")
    sheet.text((5.4, y + 2.6), "−")


def _draw_band(
    sheet: Sheet,
    scale: _Scale,
    zone: Zone,
    before: Zone | None,
    figure: ZoneFigure,
    middle: float,
    room: float,
) -> None:
    """Draws one zone. An end with no limit runs on past every value, and has no line across it."""
    half = min(_WIDEST_BAND_MM, 0.7 * room) / 2
    top = scale.top - 4 if zone.upper is None else scale.y(zone.upper)
    is_open_below = zone.lower is None and bool(figure.nominal)
    bottom = scale.bottom + 4 if is_open_below else scale.y(zone.least)
    corners = box(middle - half, top, middle + half, bottom)
    sheet.shape(corners, pen=Pen.NONE, fill=ZONE_TINT, hatch=1, ink=INKS[Style.ZONE], role="band")
    edges = [corners[1:3], corners[::3]]
    edges += [corners[:2]] * (zone.upper is not None) + [corners[2:]] * (not is_open_below)
    sheet.lines(*edges, pen=Pen.THICK)
    lower, upper = end_labels(zone, figure.nominal, figure.unit)
    for limit, label, y in ((zone.upper, upper, top - 0.3), (zone.lower, lower, bottom + 3.9)):
        # A border that it shares with the band before it is labelled there.
        is_shared = before is not None and limit == zone.upper == before.lower
        if limit is not None and limit != figure.nominal and not is_shared:
            _write_clear(sheet, middle, y, local(label))


def _draw_values(
    sheet: Sheet, scale: _Scale, figure: ZoneFigure, left: float, room: float, lines_from: float
) -> None:
    """Marks each value ×, ringed where it is outside its zone, and labels the one farthest out."""
    zone, unit = _judging_zone(figure), figure.unit
    values = _thinned(figure.values, zone)
    worst = min(values, key=zone.margin)
    deviation = unit.small_figure(
        unit.rounded(worst, zone.limits) - figure.nominal, sign=bool(figure.nominal)
    )
    label = local(deviation)
    spread = max(3.0, min(room - text_width(label) - 2, 3.6 * len(values)))
    places = [left + spread * (index + 0.5) / len(values) for index in range(len(values))]
    label_left = min(left + spread + 1.2, sheet.width - text_width(label))
    label_y = _height_of(worst, zone, scale)
    if values[-1] != worst:
        sheet.line(
            (places[values.index(worst)], label_y), (places[-1], label_y), pen=Pen.THIN, ink=RULE
        )
    for limit in zone.limits:
        y = scale.y(limit)
        sheet.line((lines_from, y), (left + spread + 1, y), pen=Pen.HIDDEN, role="limit")
    for x, value in zip(places, values, strict=True):
        y = _height_of(value, zone, scale)
        if not scale.shows(value):
            way = 1 if value > scale.greatest else -1
            sheet.arrowhead((x, y - way * 3.7), way * 90)
        elif figure.error_limit:
            _error_bar(sheet, x, y, scale.length(figure.error_limit))
        _mark(sheet, x, y, good=zone.margin(value) >= 0)
    if len(values) < len(figure.values):
        count = _("{shown} of {count}", shown=len(values), count=len(figure.values))
        sheet.text((left + spread / 2, sheet.height - 0.8), count, size=_SMALL_MM)
    _write_clear(sheet, label_left + text_width(label) / 2, label_y + 1.8, label)


def _thinned(values: Sequence[Decimal], zone: Zone) -> Sequence[Decimal]:
    """Thins a long series to the values farthest out or nearest the limits, keeping their order."""
    kept = sorted(range(len(values)), key=lambda at: zone.margin(values[at]))[:_MOST_MARKS]
    return [values[at] for at in sorted(kept)]


def _height_of(value: Decimal, zone: Zone, scale: _Scale) -> float:
    y = scale.y(value)
    if zone.margin(value) >= 0:
        return y
    if zone.is_below(value):
        return min(y, scale.y(zone.greatest) - _CLEARANCE_MM)
    return max(y, scale.y(zone.least) + _CLEARANCE_MM)


def _error_bar(sheet: Sheet, x: float, y: float, reach: float) -> None:
    """Draws an error bar, unless the mark would hide it. An end off the diagram has no cap."""
    if reach > _SHORTEST_ARM_MM:
        ends, (top, bottom) = (y - reach, y + reach), (3.5, sheet.height - 0.5)
        caps = ([(x - 0.6, end), (x + 0.6, end)] for end in ends if top <= end <= bottom)
        sheet.lines([(x, max(top, ends[0])), (x, min(bottom, ends[1]))], *caps, role="error")


def _mark(sheet: Sheet, x: float, y: float, *, good: bool) -> None:
    """Draws a value's cross.

    A cross in the zone is black and not green, since the part may still not pass.
    """
    ink = INKS[Style.PLAIN if good else Style.BAD]
    if not good:
        sheet.circle((x, y), 1.45, pen=Pen.THIN, fill="none", ink=ink)
    corners = box(x - 0.9, y - 0.9, x + 0.9, y + 0.9)
    sheet.lines(corners[::2], corners[1::2], pen=Pen.THICK, ink=ink, role="good" if good else "bad")


def _write_clear(sheet: Sheet, x: float, y: float, label: str) -> None:
    """Writes on a white ground, since the zero line may pass there and look like a minus."""
    half = text_width(label) / 2 + 0.9
    sheet.shape(box(x - half, y - 3.4, x + half, y - 0.2), pen=Pen.NONE, fill=WHITE)
    write(sheet, (x, y), label)
