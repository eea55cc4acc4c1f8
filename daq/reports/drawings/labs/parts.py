"""Chooses the drawing of a lab's part. A copy of a lab that measures something else has none."""

from collections.abc import Callable

from daq.plans.plan import Plan
from daq.plans.set_ups import AngleSetUp, PlugSetUp, RingSetUp, SizeSetUp, ThreadSetUp, TurnSetUp
from daq.reports.document import Picture
from daq.reports.drawings.labels import size_label
from daq.reports.drawings.labs import plain_parts, standard_parts
from daq.reports.drawings.labs.shaft_layout import shaft_of
from daq.reports.drawings.labs.stepped_shaft import stepped_shaft_drawing
from daq.reports.drawings.labs.template import template_drawing
from daq.standards.zones import Feature, Tolerance

_LETTERS = {"alpha": "α", "beta": "β", "gamma": "γ", "phi": "φ"}
_FEATURES = {
    "outer": Feature.SHAFT,
    "inner": Feature.HOLE,
    "shaft": Feature.SHAFT,
    "hole": Feature.HOLE,
}
_MOST_SECTIONS = 8
_LONGEST_LABEL_MM = 34


def part_drawing(plan: Plan) -> Picture | None:
    """The part with its dimensions. Of a plan that is no lab, only a shaft of several journals."""
    if plan.id in LABS:
        return LABS[plan.id](plan)
    journals = {one.journal for one in plan.characteristics if one.journal}
    return _stepped_shaft(plan) if len(journals) > 1 else None


def _sizes(plan: Plan) -> dict[str, Tolerance]:
    """The plan's lengths by name; none at all unless each can be drawn as its name says."""
    sizes = {}
    for one in plan.characteristics:
        if not isinstance(set_up := one.set_up, SizeSetUp):
            return {}
        size = sizes[one.name] = set_up.size
        is_as_named = _FEATURES.get(one.name, size.zone.feature) is size.zone.feature
        if not is_as_named or size.nominal <= 0 or size_label(size).width > _LONGEST_LABEL_MM:
            return {}
    return sizes


def _stepped_bush(plan: Plan) -> Picture | None:
    sizes = _sizes(plan)
    is_whole = set(sizes) == {"outer", "inner", "depth", "height"}
    return plain_parts.stepped_bush(**sizes) if is_whole else None


def _template(plan: Plan) -> Picture | None:
    angles = {
        _LETTERS[one.name]: set_up.size
        for one in plan.characteristics
        if one.name in _LETTERS and isinstance(set_up := one.set_up, AngleSetUp)
    }
    return template_drawing(angles) if len(angles) == len(plan.characteristics) else None


def _shaft_and_ring(plan: Plan) -> Picture | None:
    sizes = _sizes(plan)
    if set(sizes) - {"shaft", "hole"}:
        return None
    return plain_parts.shaft_and_ring(sizes.get("shaft"), sizes.get("hole"))


def _in_sections(plan: Plan) -> Picture | None:
    sizes, sections = list(_sizes(plan).values()), len(plan.measuring_steps)
    if len(sizes) != 1 or sizes[0].places > 1 or not 0 < sections <= _MOST_SECTIONS:
        return None
    parts = {Feature.SHAFT: plain_parts.sectioned_shaft, Feature.HOLE: plain_parts.sectioned_bush}
    draw = parts.get(sizes[0].zone.feature)
    return draw(sizes[0], sections) if draw else None


def _stepped_shaft(plan: Plan) -> Picture | None:
    units = [one.unit for one in plan.characteristics if isinstance(one.set_up, TurnSetUp)]
    shaft = shaft_of(plan)
    return stepped_shaft_drawing(shaft, units[0]) if shaft else None


def _standard_part(plan: Plan) -> Picture | None:
    match plan.id, [one.set_up for one in plan.characteristics]:
        case "lab7", [PlugSetUp(go=True) as go, PlugSetUp(go=False) as not_go]:
            return standard_parts.plug_gauge(go, not_go) if go.hole == not_go.hole else None
        case "lab8", [RingSetUp() as ring]:
            return standard_parts.bearing(ring)
        case "lab9", [ThreadSetUp() as thread]:
            return standard_parts.bolt(thread)
    return None


LABS: dict[str, Callable[[Plan], Picture | None]] = {
    "lab1": _stepped_bush,
    "lab2": _template,
    "lab3": _shaft_and_ring,
    "lab4": _in_sections,
    "lab5": _in_sections,
    "lab6": _stepped_shaft,
    "lab7": _standard_part,
    "lab8": _standard_part,
    "lab9": _standard_part,
}
