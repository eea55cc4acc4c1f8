"""A tolerance or a fit, in figures and drawn."""

from collections.abc import Sequence

from daq.language import N_, _, in_sense, join, local
from daq.plans.results import Band
from daq.quantities.units import Unit
from daq.reports.document import Block, Fields, Heading, Paragraph, ZoneFigure
from daq.reports.lines import Style
from daq.standards.callouts import is_thread
from daq.standards.fits import Fit, FitType
from daq.standards.zones import Feature, Tolerance

_SYMBOLS = {Feature.SHAFT: ("es = ", "ei = "), Feature.HOLE: ("ES = ", "EI = ")}
_FIT_TYPES = {
    FitType.CLEARANCE: N_("a clearance fit"),
    FitType.TRANSITION: N_("a transition fit"),
    FitType.INTERFERENCE: N_("an interference fit"),
}


def tolerance_fields(tolerance: Tolerance) -> list[tuple[str, object]]:
    unit, zone = tolerance.unit, tolerance.zone
    if tolerance.is_form:
        return [(_("Tolerance"), unit.show_small(zone.greatest))]
    if not zone.is_closed:
        label = _("Not more than") if zone.lower is None else _("Not less than")
        return [(label if zone.limits else _("Reference size"), unit.show(tolerance.nominal, 3))]
    nominal = _("Nominal angle") if unit is Unit.ARCSEC else _("Nominal size")
    if is_thread(tolerance):
        nominal = _("Nominal pitch diameter")
    deviations = zip(
        _SYMBOLS.get(zone.feature, ("", "")),
        (tolerance.upper_deviation, tolerance.lower_deviation),
        strict=True,
    )
    limits = f"{local(unit.figure(zone.least))} … {unit.show(zone.greatest, places=3)}"
    return [
        (nominal, unit.show(tolerance.nominal)),
        (
            _("Limit deviations"),
            join(
                ", ",
                (join("", (name, unit.show_small(value, sign=True))) for name, value in deviations),
            ),
        ),
        (in_sense("of size|Limits"), limits),
        (_("Tolerance"), unit.show_small(zone.width)),
    ]


def limits_in_brief(tolerance: Tolerance) -> str:
    """`9.964…10 mm`, or `≥ 5 mm`."""
    unit, zone = tolerance.unit, tolerance.zone
    last = unit.show(zone.limits[-1])
    if not zone.is_closed:
        return f"{'≤' if zone.lower is None else '≥'} {last}"
    return f"{local(unit.figure(zone.least, 0))}…{last}"


def limits_blocks(tolerances: Sequence[Tolerance]) -> list[Block]:
    """One tolerance, or a fit's two against one zero line. Of a chamfer the length is drawn."""
    blocks: list[Block] = []
    for tolerance in tolerances:
        blocks += [Heading(tolerance.designation), Fields(tolerance_fields(tolerance))]
        blocks += [Paragraph(note, Style.DOUBT) for note in tolerance.notes]
    first = tolerances[0]
    bands = [Band(one.designation, one.zone) for one in tolerances if one.unit is first.unit]
    return blocks if first.is_reference else [*blocks, ZoneFigure(bands, first.nominal, first.unit)]


def fit_blocks(fit: Fit) -> list[Block]:
    most, least = fit.max_clearance, fit.min_clearance
    amounts = {
        FitType.CLEARANCE: [(_("Greatest clearance"), most), (_("Least clearance"), least)],
        FitType.TRANSITION: [(_("Greatest clearance"), most), (_("Greatest interference"), -least)],
        FitType.INTERFERENCE: [
            (_("Greatest interference"), -least),
            (_("Least interference"), -most),
        ],
    }[fit.type] + [(_("Tolerance of the fit"), fit.tolerance)]
    figures = [(label, str(Unit.MM.show_small(amount))) for label, amount in amounts]
    if fit.type is FitType.TRANSITION:
        figures.append(
            (_("Probability of clearance"), local(f"{fit.clearance_probability * 100:.1f} %"))
        )
    title = f"{local(fit.spec)}: {_(_FIT_TYPES[fit.type])}"
    return [Heading(title), Fields(figures), *limits_blocks([fit.hole, fit.shaft])]
