"""Chooses the measuring scheme by the kind of characteristic, the instrument and the feature."""

from collections.abc import Callable
from functools import partial

from daq.language import N_, _
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.set_ups import (
    AngleSetUp,
    PlugSetUp,
    RingSetUp,
    SizeSetUp,
    ThreadSetUp,
    TurnSetUp,
)
from daq.reports.document import Picture
from daq.reports.drawings.caching import drawn_once
from daq.reports.drawings.dimensions import Label
from daq.reports.drawings.labs import bench_gauges, hand_gauges, threads, vernier_tools
from daq.reports.drawings.labs.dimensioning import nominal_label
from daq.reports.drawings.labs.parts import LABS
from daq.reports.drawings.labs.protractor import protractor_drawing
from daq.reports.drawings.labs.shaft_layout import shaft_of
from daq.reports.drawings.labs.sweeps import turn_drawing
from daq.reports.drawings.sheet import Sheet
from daq.standards.zones import Feature

_SIZES: dict[tuple[str, Feature], tuple[str, Callable[[Sheet, Label], None]]] = {
    ("caliper", Feature.SHAFT): (N_("Caliper, outside"), vernier_tools.caliper_outside),
    ("caliper", Feature.HOLE): (N_("Caliper, inside"), vernier_tools.caliper_inside),
    ("micrometer", Feature.SHAFT): (N_("Micrometer"), hand_gauges.micrometer),
    ("snap-gauge", Feature.SHAFT): (N_("Snap gauge"), hand_gauges.snap_gauge),
    ("bore-gauge", Feature.HOLE): (N_("Bore gauge"), hand_gauges.bore_gauge),
}
# These are no diameters, though a class such as h14 gives them a shaft's or a hole's zone.
_LENGTHS = {
    "depth-gauge": (N_("Depth gauge"), vernier_tools.depth_gauge),
    "height-gauge": (N_("Height gauge"), vernier_tools.height_gauge),
}


def set_up_drawing(plan: Plan, characteristic: Characteristic) -> Picture | None:
    """The measuring scheme. Equal set-ups give equal pictures."""
    # Only a lab's text says that a size is of a round part, or that an indexed turn is in centres.
    set_up, is_lab = characteristic.set_up, plan.id in LABS
    match set_up, characteristic.instrument and characteristic.instrument.type:
        case TurnSetUp() as turn, _type if is_lab or not turn.positions:
            return turn_drawing(shaft_of(plan), turn, characteristic.unit)
        case AngleSetUp(size), "protractor":
            return protractor_drawing(size)
        case PlugSetUp(), "comparator":
            return _drawn(N_("Comparator on its stand"), bench_gauges.comparator)
        case RingSetUp() as ring, "optimeter":
            return _drawn(N_("Optimeter, from above"), partial(bench_gauges.optimeter, ring=ring))
        case ThreadSetUp(wire=None) as thread, "thread-micrometer":
            return _drawn(N_("Thread between inserts"), partial(threads.inserts, thread=thread))
        case ThreadSetUp(wire=wire) as thread, _type if wire:
            return _drawn(N_("Three wires"), partial(threads.wires, thread=thread, wire=wire))
        case SizeSetUp() as length, str(instrument) if is_lab:
            return _size_drawing(length, instrument)
    return None


@drawn_once
def _size_drawing(set_up: SizeSetUp, instrument: str) -> Picture | None:
    feature = set_up.size.zone.feature
    label = nominal_label(set_up.size, "" if instrument in _LENGTHS else "Ø")
    if (instrument, feature) == ("inside-micrometer", Feature.HOLE):
        draw = partial(hand_gauges.inside_micrometer, size=label, extensions=set_up.extensions)
        return _drawn(N_("Inside micrometer"), draw)
    found = _LENGTHS.get(instrument) or _SIZES.get((instrument, feature))
    return _drawn(found[0], lambda sheet: found[1](sheet, label)) if found else None


def _drawn(caption: str, draw: Callable[[Sheet], None]) -> Picture:
    sheet = Sheet(56, 40)
    draw(sheet)
    return sheet.picture(_(caption))
