"""A shaft that turns under an indicator: between centres, or on V-blocks."""

import math
from itertools import accumulate

from daq.language import N_, in_sense, local
from daq.plans.set_ups import Probe, Support, TurnSetUp
from daq.quantities.angles import DEGREE, show_angle
from daq.quantities.units import Unit
from daq.reports.document import Picture
from daq.reports.drawings.caching import drawn_once
from daq.reports.drawings.dimensions import leader
from daq.reports.drawings.labs.shaft_layout import Shaft, Shoulder, shaft_with
from daq.reports.drawings.labs.stepped_shaft import draw_steps
from daq.reports.drawings.labs.tools import ground, indicator, rod, tool
from daq.reports.drawings.outlines import whole
from daq.reports.drawings.sheet import BLACK, Pen, Sheet
from daq.reports.drawings.sheet_points import Point, box, polar

_WIDTH_MM, _HEIGHT_MM, _BED = 48, 24, 22.5
_CAPTIONS = {
    (Support.CENTRES, Probe.RADIAL): N_("Radial, centres"),
    (Support.TWO_VEES, Probe.RADIAL): N_("a caption|Radial, two Vs"),
    (Support.VEE, Probe.RADIAL): N_("Radial, V-block"),
    (Support.CENTRES, Probe.AXIAL): N_("Axial, centres"),
    (Support.TWO_VEES, Probe.AXIAL): N_("a caption|Axial, two Vs"),
    (Support.VEE, Probe.AXIAL): N_("Axial, V-block"),
    (Support.VEE, Probe.SQUARE_TO_VEE): N_("Ovality"),
    (Support.VEE, Probe.ALONG_BISECTOR): N_("Lobing"),
}


@drawn_once
def turn_drawing(shaft: Shaft | None, turn: TurnSetUp, unit: Unit) -> Picture | None:
    """Draws the scheme of a sweep.

    `shaft` is the plan's. Without one, only the measured surface is known.
    """
    sheet = Sheet(_WIDTH_MM, _HEIGHT_MM)
    if turn.probe in (Probe.SQUARE_TO_VEE, Probe.ALONG_BISECTOR):
        _from_end(sheet, turn, unit)
    elif not any(_from_side(sheet, one, turn) for one in (shaft, _alone(turn)) if one):
        return None
    caption = N_("Indexed turn") if turn.positions else _CAPTIONS[turn.support, turn.probe]
    return sheet.picture(in_sense(caption))


def _alone(turn: TurnSetUp) -> Shaft | None:
    surface = frozenset({turn.surface})
    if turn.probe is Probe.AXIAL:
        return shaft_with(frozenset(), surface)
    return shaft_with(surface, frozenset())


def _from_end(sheet: Sheet, turn: TurnSetUp, unit: Unit) -> None:
    centre, radius = (24.0, 14.4), 4.8
    half = float(turn.vee_arcsec / DEGREE) / 2
    ground(sheet, 12, 36, _BED)
    tool(sheet, whole(_cheek(centre, radius, math.radians(half)), x=centre[0]), "vee")
    sheet.text((33.5, _BED - 1), local(show_angle(turn.vee_arcsec)), "start", size=2.5)
    sheet.circle(centre, radius)
    sheet.centre_cross(centre, radius + 1)
    way = half if turn.probe is Probe.SQUARE_TO_VEE else 90
    indicator(sheet, polar(centre, radius, way), way)
    size = "Ø" + local(unit.figure(unit.rounded(turn.surface.diameter), 0))
    leader(sheet, polar(centre, radius, 140), (17, 8.4), size)


def _cheek(centre: Point, radius: float, half_angle: float) -> list[Point]:
    """The left half of a V-block that touches the circle. A narrow V ends in a flat bottom."""
    contact, apex = radius * math.sin(half_angle), radius / math.sin(half_angle)
    # Depths are below the centre. The top stays under it, to clear a probe from the side.
    top, bottom = max(contact - 3.7 * math.cos(half_angle), contact / 4), min(apex, 7.0)
    x, y = centre
    face = [(x - (apex - depth) * math.tan(half_angle), y + depth) for depth in (bottom, top)]
    return [(x, y + bottom), *face, (x - 8.5, y + top), (x - 8.5, _BED)]


def _from_side(sheet: Sheet, shaft: Shaft, turn: TurnSetUp) -> bool:
    """Draws the set-up from the side. Returns False if the shaft lacks the measured surface."""
    shoulder = None
    if turn.probe is Probe.AXIAL:
        shoulder = next((one for one in shaft.shoulders if one.face == turn.surface), None)
    measured = shoulder.step if shoulder else _journal_index(shaft, turn)
    if measured is None:
        return False
    rests = _rests(shaft, turn.support, measured, shoulder)
    axis = 11.5 if shoulder else 14.5
    radii = _radii_about(shaft, measured) if shoulder else shaft.radii(2.3, 5)
    ends = _ends(shaft, turn, [measured, *rests], shoulder)
    ground(sheet, 0.5, _WIDTH_MM - 0.5, _BED)
    draw_steps(sheet, shaft, ends, axis, radii)
    sheet.line((ends[0] - 1.5, axis), (ends[-1] + 1.5, axis), pen=Pen.CENTRE)
    if turn.support is Support.CENTRES:
        _centre(sheet, (ends[0], axis), 180)
        _centre(sheet, (ends[-1], axis), 0)
    for at in rests:
        left, right = ends[at : at + 2]
        if shoulder and at == shoulder.step + shoulder.side:
            # Leaves room for the stop.
            left, right = (left, right - 3) if shoulder.side < 0 else (left + 3, right)
        half = (right - left) / 2 - 0.8 if turn.support is Support.VEE else 0.5
        _vee(sheet, ((left + right) / 2, axis + radii[at] * 0.6), half)
    if shoulder:
        x, rim = ends[shoulder.step + (shoulder.side > 0)], radii[measured] - 0.9
        way = 0 if shoulder.side > 0 else 180
        indicator(sheet, (x, axis - rim), way)
        if turn.opposite_stop:
            _stop(sheet, (x, axis + rim), shoulder.side)
    else:
        indicator(sheet, ((ends[measured] + ends[measured + 1]) / 2, axis - radii[measured]), 90)
    if turn.positions:
        _dividing_plate(sheet, (ends[0] - 2.6, axis), turn.positions)
    return True


def _journal_index(shaft: Shaft, turn: TurnSetUp) -> int | None:
    """Finds the shaft's step that is measured. An indexed turn is matched by its diameter."""
    if turn.probe is Probe.AXIAL:
        return None
    found = [
        at
        for at, step in enumerate(shaft.steps)
        if step.journal == turn.surface
        or (turn.positions and step.journal and step.diameter == turn.surface.diameter)
    ]
    return found[0] if len(found) == 1 else None


def _rests(shaft: Shaft, support: Support, measured: int, shoulder: Shoulder | None) -> list[int]:
    """The steps that lie in V-blocks: the datums, or else the shaft's ends."""
    if support is Support.CENTRES:
        return []
    datums, ends = shaft.datums, [0, len(shaft.steps) - 1]
    if support is Support.VEE:
        facing = [at for at in datums or ends if shoulder and (at - measured) * shoulder.side > 0]
        return [min(facing or datums or ends, key=lambda at: (at == measured, abs(at - measured)))]
    if len(datums) == 1:
        return [*datums, max(ends, key=lambda at: abs(at - datums[0]))]
    return datums or ends


def _radii_about(shaft: Shaft, measured: int) -> list[float]:
    """Enlarges the measured face, so that the indicator clears the thinner steps."""
    size = shaft.steps[measured].diameter
    return [
        1.8 + 2 * share if step.diameter < size else 7.8 + (step.diameter > size)
        for step, share in zip(shaft.steps, shaft.radii(0, 1), strict=True)
    ]


def _ends(shaft: Shaft, turn: TurnSetUp, used: list[int], shoulder: Shoulder | None) -> list[float]:
    """Where the steps meet. Those that something touches are longer than the rest."""
    count = len(shaft.steps)
    weights = [max(1.3, count / 4) if at in used else 1.0 for at in range(count)]
    margin = 7.0 if turn.support is Support.CENTRES else 4.0
    margins = {-1: margin + 2 * bool(turn.positions), 1: margin}
    if shoulder and 0 <= shoulder.step + shoulder.side < count:
        weights[shoulder.step + shoulder.side] = max(2, count / 2.5)
    elif shoulder:
        margins[shoulder.side] = 10
    scale = (_WIDTH_MM - sum(margins.values())) / sum(weights)
    return [margins[-1] + scale * along for along in accumulate(weights, initial=0)]


def _centre(sheet: Sheet, point: Point, degrees: float) -> None:
    rod(sheet, point, degrees, (0, 0.2), (1.8, 1.2), (4, 1.2), role="centre")
    near, far = (polar(point, reach, degrees)[0] for reach in (4, 6.3))
    tool(sheet, box(near, point[1] - 2, far, _BED))


def _vee(sheet: Sheet, top: Point, half_width: float) -> None:
    """A V-block from the side: its near cheek hides the bottom of the journal."""
    x, y = top
    foot = max(half_width, 1.6)
    tool(sheet, whole([(x - half_width, y), (x - foot, y + 2.5), (x - foot, _BED)], x=x), "vee")


def _stop(sheet: Sheet, contact: Point, side: int) -> None:
    x, y = contact
    tool(sheet, box(x + side * 1.5, y - 1.2, x + side * 2.9, _BED), "stop")
    sheet.circle((x + side * 0.9, y), 0.8, fill=BLACK)


def _dividing_plate(sheet: Sheet, centre: Point, positions: int) -> None:
    x, y = centre
    tool(sheet, box(x - 0.8, y - 6, x + 0.8, y + 6))
    sheet.lines(*([(x - 0.8, y + at), (x + 0.8, y + at)] for at in (-5, -3, 0, 3, 5)))
    sheet.text((0.8, y - 7.5), f"n = {positions}", "start", size=2.5, italic=True)
