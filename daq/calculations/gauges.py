"""Limit gauges by GOST 24853: a plug for a hole; a snap, and its check gauges, for a shaft."""

from dataclasses import dataclass, replace
from decimal import Decimal

from daq.calculations import gauge_allowances
from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_inputs import FEATURE, read_part, stated
from daq.calculations.fit_working import note_limits, sizes_of
from daq.calculations.solution import Listing, Solution, SolvedSize, Zones
from daq.calculations.subjects import GaugeSet
from daq.calculations.working import MM, UM, Working
from daq.language import Text, join, phrase
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure, signed, trimmed
from daq.standards.deviations import with_deviations
from daq.standards.limit_gauges import Allowances, drawing_size, drawing_step
from daq.standards.matching_classes import grade_of
from daq.standards.surface_series import Series, rounded_down
from daq.standards.zones import Feature, Tolerance, Zone

_PARAMETERS = (
    Parameter(
        "spec", phrase("Size"), phrase("The hole or the shaft, such as 35P7."), positional=True
    ),
    FEATURE,
    *gauge_allowances.PARAMETERS,
)
_NAMES = {
    "go": phrase("GO"),
    "nogo": phrase("NOT GO"),
    "check_go": phrase("Check GO"),
    "check_nogo": phrase("Check NOT GO"),
    "check_wear": phrase("Check wear"),
}
_PLUG_FORMULAS = {
    "go": "{Dmin} + {Z} + {H}/2",
    "nogo": "{Dmax} − {α} + {H}/2",
    "worn": "{Dmin} − {Y} + {α}",
}
_SNAP_FORMULAS = {
    "go": "{dmax} − {Z1} − {H1}/2",
    "nogo": "{dmin} + {α1} − {H1}/2",
    "worn": "{dmax} + {Y1} − {α1}",
    "check_go": "{dmax} − {Z1} + {Hp}/2",
    "check_nogo": "{dmin} + {α1} + {Hp}/2",
    "check_wear": "{dmax} + {Y1} − {α1} + {Hp}/2",
}
_RA_PER_TOLERANCE = Decimal("0.012")


@dataclass(frozen=True, slots=True)
class LimitGauge:
    # The limit with the most metal, before it is rounded for the drawing.
    exact: Decimal
    drawn: Tolerance


def wear_limit(part: Tolerance, table: Allowances) -> Decimal:
    go_limit, _, inward = _limits(part)
    return go_limit - inward * (table.wear - table.safety)


def gauges_for(part: Tolerance, table: Allowances) -> dict[str, LimitGauge]:
    go_limit, nogo_limit, inward = _limits(part)
    go, nogo = go_limit + inward * table.go_offset, nogo_limit - inward * table.safety
    step = drawing_step(part.grade)

    def gauge(middle: Decimal, width: Decimal, feature: Feature) -> LimitGauge:
        """Sizes a gauge for its drawing, with the tolerance directed into the gauge's metal."""
        deviation = -width if feature is Feature.SHAFT else width
        exact = middle - deviation / 2
        size = trimmed(drawing_size(exact, step, tie_up=middle < part.zone.middle))
        lower, upper = sorted([deviation, Decimal(0)])
        return LimitGauge(exact, with_deviations(size, lower, upper, feature))

    mate = Feature.SHAFT if part.zone.feature is Feature.HOLE else Feature.HOLE
    middles = {"go": go, "nogo": nogo}
    made = {name: gauge(middle, table.gauge_tolerance, mate) for name, middle in middles.items()}
    if table.check_tolerance:
        for name, middle in (middles | {"wear": wear_limit(part, table)}).items():
            made[f"check_{name}"] = gauge(middle, table.check_tolerance, Feature.SHAFT)
    return made


def _limits(part: Tolerance) -> tuple[Decimal, Decimal, int]:
    """The GO limit, the NOT GO limit, and the sign of the way from the one to the other."""
    least, greatest = part.nominal + part.lower_deviation, part.zone.greatest
    return (least, greatest, 1) if part.zone.feature is Feature.HOLE else (greatest, least, -1)


def _note_allowances(working: Working, part: Tolerance, table: Allowances) -> dict[str, Decimal]:
    """Gives what the formulas need, by symbol and in millimetres."""
    index, diameter = ("", "D") if part.zone.feature is Feature.HOLE else ("1", "d")
    least, greatest = sorted(_limits(part)[:2])
    numbers = {f"{diameter}min": least, f"{diameter}max": greatest}
    for title, symbol, value in (
        (phrase("Offset of the GO zone"), f"Z{index}", table.go_offset),
        (phrase("Wear beyond the part's limit"), f"Y{index}", table.wear),
        (phrase("Allowance for the error of gauging"), f"α{index}", table.safety),
        (phrase("Tolerance of the gauge"), f"H{index}", table.gauge_tolerance),
        (phrase("Tolerance of the check gauges"), "Hp", table.check_tolerance),
    ):
        if value is not None:
            working.note(title, symbol, in_micrometres(value), UM)
            numbers[symbol] = value
    return numbers


def _note_roughness(working: Working, table: Allowances) -> Decimal:
    width_um = in_micrometres(table.gauge_tolerance)
    title = phrase("Roughness of the gauging faces")
    most = working.note(title, "Ra = 0.012·{H}", _RA_PER_TOLERANCE * width_um, UM, H=width_um)
    return working.note(phrase("From the series"), "Ra", rounded_down(most, Series.ROUGHNESS), UM)


def _notes(part: Tolerance, table: Allowances, *, tabled: bool) -> list[Text]:
    notes = list(part.notes)
    if not tabled:
        notes.append(
            phrase(
                "The allowances are those that were given, and are not confirmed. No gauge is "
                "judged by these sizes."
            )
        )
    elif part.zone.feature is Feature.SHAFT and not table.check_tolerance:
        notes.append(phrase("Check gauges are tabled only for grades 6 to 11."))
    return notes


def _marking(part: Tolerance) -> Text:
    go, nogo = (signed(limit - part.nominal) for limit in _limits(part)[:2])
    return phrase("{spec}, GO {go}, NOT GO {nogo}", spec=part.designation, go=go, nogo=nogo)


def _work(given: Given) -> Solution:
    part = read_part(given)
    part = replace(part, grade=grade_of(part))
    table, tabled = gauge_allowances.read_allowances(given, part)
    is_plug, working = part.zone.feature is Feature.HOLE, Working()
    formulas = _PLUG_FORMULAS if is_plug else _SNAP_FORMULAS
    gauges, worn = gauges_for(part, table), trimmed(wear_limit(part, table))

    note_limits(working, part)
    numbers = _note_allowances(working, part, table)
    for name, gauge in gauges.items():
        working.note(_NAMES[name], formulas[name], gauge.exact, MM, **numbers)
        if gauge.drawn.nominal != gauge.exact:
            limit = "max" if gauge.drawn.zone.feature is Feature.SHAFT else "min"
            rounded = phrase("{gauge}, rounded", gauge=_NAMES[name])
            working.note(rounded, limit, gauge.drawn.nominal, MM)
            working.clarify(f"L{limit}")
    working.note(phrase("GO, worn out"), formulas["worn"], worn, MM, **numbers)
    roughness_um = _note_roughness(working, table)
    values: dict[str, object] = {
        "gauge": "plug" if is_plug else "snap",
        "go_worn_mm": worn,
        "ra_um": roughness_um,
        "confirmed": tabled,
    }

    drawn = {name: gauge.drawn for name, gauge in gauges.items()}
    checks = [(_NAMES[name], one) for name, one in drawn.items() if name.startswith("check")]
    rows: list[list[Text | str]] = []
    bands: list[tuple[Text | str, Zone]] = [(part.spec, part.zone)]
    for name, one in drawn.items():
        least, most = trimmed(one.nominal + one.lower_deviation), trimmed(one.zone.greatest)
        values |= {f"{name}_max_mm": most, f"{name}_min_mm": least, f"{name}_drawing": one.spec}
        rows.append([_NAMES[name], one.spec, figure(most, 4), figure(least, 4)])
        bands.append((_NAMES[name], one.zone))
    header = [
        phrase("Gauge"),
        phrase("On the drawing"),
        phrase("Greatest, mm"),
        phrase("Least, mm"),
    ]
    title = (
        phrase("Plug gauge for {spec}", spec=part.designation)
        if is_plug
        else phrase("Snap gauge for {spec}", spec=part.designation)
    )
    sizes = phrase(
        "GO {go}, worn out at {worn}; NOT GO {nogo}. Marking: {marking}.",
        go=drawn["go"].designation,
        worn=figure(worn),
        nogo=drawn["nogo"].designation,
        marking=_marking(part),
    )
    measurable = {name: SolvedSize(_NAMES[name], one) for name, one in drawn.items() if tabled}
    return Solution(
        title=title,
        inputs=stated(given, _PARAMETERS),
        steps=working.steps,
        conclusion=sizes if tabled else join(" ", (phrase("Not confirmed:"), sizes)),
        listings=[Listing(phrase("Sizes of the gauges"), header, rows)],
        figures=[Zones(title, part.nominal, bands)],
        subject=GaugeSet(part, drawn["go"], drawn["nogo"], checks, roughness_um),
        sizes=measurable | sizes_of(part),
        notes=_notes(part, table, tabled=tabled),
        values=values,
    )


CALCULATION = Calculation(
    name="gauges",
    title=phrase("Limit gauges"),
    about=phrase("Plug, snap and check gauges: limits, drawing sizes and marking."),
    parameters=_PARAMETERS,
    work=_work,
    example={"spec": "35P7"},
)
