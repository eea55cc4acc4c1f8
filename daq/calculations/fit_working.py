"""A fit as every calculation shows it: its steps, its zones, its sizes and its values."""

from decimal import Decimal

from daq.calculations.solution import SolvedSize, Zones
from daq.calculations.working import MM, UM, Working
from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure, signed, trimmed
from daq.standards.fits import Fit, FitType
from daq.standards.matching_classes import class_name
from daq.standards.zones import Feature, Tolerance

PART_TITLES = {Feature.HOLE: phrase("Hole"), Feature.SHAFT: phrase("Shaft")}
# The quantities of a fit, by their symbols.
TITLES = {
    "ES": phrase("Upper deviation of the hole"),
    "EI": phrase("Lower deviation of the hole"),
    "es": phrase("Upper deviation of the shaft"),
    "ei": phrase("Lower deviation of the shaft"),
    "TD": phrase("Tolerance of the hole"),
    "Td": phrase("Tolerance of the shaft"),
    "Dmax": phrase("Greatest size of the hole"),
    "Dmin": phrase("Least size of the hole"),
    "dmax": phrase("Greatest size of the shaft"),
    "dmin": phrase("Least size of the shaft"),
    "Smax": phrase("Greatest clearance"),
    "Smin": phrase("Least clearance"),
    "Nmax": phrase("Greatest interference"),
    "Nmin": phrase("Least interference"),
    "T": phrase("Tolerance of the fit"),
}
# A part's diameter, then its upper and its lower deviation.
SYMBOLS = {Feature.HOLE: ("D", "ES", "EI"), Feature.SHAFT: ("d", "es", "ei")}
# Each of a fit's extremes is the difference of two deviations.
EXTREMES = {"Smax": ("ES", "ei"), "Smin": ("EI", "es"), "Nmax": ("es", "EI"), "Nmin": ("ei", "ES")}
_EXTREMES_OF = {
    FitType.CLEARANCE: ("Smax", "Smin"),
    FitType.TRANSITION: ("Smax", "Nmax"),
    FitType.INTERFERENCE: ("Nmax", "Nmin"),
}


def deviations_um(*parts: Tolerance) -> dict[str, Decimal]:
    """The parts' deviations by symbol: ES and EI for a hole, es and ei for a shaft."""
    deviations = {}
    for part in parts:
        _, upper, lower = SYMBOLS[part.zone.feature]
        deviations[upper] = in_micrometres(part.upper_deviation)
        deviations[lower] = in_micrometres(part.lower_deviation)
    return deviations


def note_sum(
    working: Working,
    symbol: str,
    known: dict[str, Decimal],
    terms: tuple[str, str, str],
    unit: Text = UM,
) -> Decimal:
    """Notes `symbol` as two known quantities added or subtracted, such as ("ES", "−", "ei")."""
    first, sign, second = terms
    result = known[first] + (known[second] if sign == "+" else -known[second])
    formula = f"{symbol} = {{{first}}} {sign} {{{second}}}"
    return working.note(TITLES[symbol], formula, trimmed(result), unit, **known)


def note_deviations(working: Working, part: Tolerance) -> Decimal:
    """Writes down a part's deviations and tolerance. Returns the tolerance in micrometres."""
    diameter, upper, lower = SYMBOLS[part.zone.feature]
    deviations = deviations_um(part)
    for symbol, value in deviations.items():
        working.note(TITLES[symbol], symbol, value, UM)
    return note_sum(working, f"T{diameter}", deviations, (upper, "−", lower))


def note_limits(working: Working, part: Tolerance) -> Decimal:
    """Writes down a part's deviations and limits. Returns the tolerance in micrometres."""
    width_um = note_deviations(working, part)
    diameter, upper, lower = SYMBOLS[part.zone.feature]
    in_mm = {diameter: part.nominal, upper: part.upper_deviation, lower: part.lower_deviation}
    note_sum(working, f"{diameter}max", in_mm, (diameter, "+", upper), MM)
    note_sum(working, f"{diameter}min", in_mm, (diameter, "+", lower), MM)
    return width_um


def note_fit(working: Working, fit: Fit) -> None:
    known = deviations_um(fit.hole, fit.shaft)
    known |= {"TD": note_limits(working, fit.hole), "Td": note_limits(working, fit.shaft)}
    greatest, other = _EXTREMES_OF[fit.type]
    for symbol in (greatest, other):
        first, second = EXTREMES[symbol]
        known[symbol] = note_sum(working, symbol, known, (first, "−", second))
    note_sum(working, "T", known, (greatest, "+" if fit.type is FitType.TRANSITION else "−", other))
    check = phrase("Check by the parts' tolerances")
    working.note(check, "T = {TD} + {Td}", known["TD"] + known["Td"], UM, **known)


def fit_name(fit: Fit) -> Figures:
    """`30 H7/k6`, or both sizes in full where either has no class."""
    if all(class_name(part)[0].isalpha() for part in (fit.hole, fit.shaft)):
        return fit.spec
    return Figures(f"{fit.hole.spec}; {fit.shaft.spec}")


def play(fit: Fit) -> Text:
    """The fit's extremes in words."""
    least, most = in_micrometres(fit.min_clearance), in_micrometres(fit.max_clearance)
    if fit.type is FitType.CLEARANCE:
        return phrase("clearance {least} to {most} µm", least=figure(least), most=figure(most))
    if fit.type is FitType.INTERFERENCE:
        return phrase("interference {least} to {most} µm", least=figure(-most), most=figure(-least))
    return phrase(
        "interference up to {tight} µm, clearance up to {loose} µm",
        tight=figure(-least),
        loose=figure(most),
    )


def deviations_text(part: Tolerance) -> Figures:
    """`+21 / +2`, in micrometres."""
    return Figures(" / ".join(map(signed, deviations_um(part).values())))


def zones_of(title: Text | str, *parts: Tolerance) -> Zones:
    heading = title if isinstance(title, Text) else Text(Figures(title))
    return Zones(heading, parts[0].nominal, [(part.spec, part.zone) for part in parts])


def fit_zones(fit: Fit) -> Zones:
    return zones_of(fit_name(fit), fit.hole, fit.shaft)


def sizes_of(*parts: Tolerance) -> dict[str, SolvedSize]:
    """The parts as a solution's sizes, named `hole` and `shaft`."""
    return {
        part.zone.feature.value: SolvedSize(PART_TITLES[part.zone.feature], part) for part in parts
    }


def notes_of(*parts: Tolerance) -> list[Text]:
    return list(dict.fromkeys(note for part in parts for note in part.notes))


def part_values(part: Tolerance, prefix: str = "") -> dict[str, object]:
    return {
        f"{prefix}upper_um": in_micrometres(part.upper_deviation),
        f"{prefix}lower_um": in_micrometres(part.lower_deviation),
        f"{prefix}max_mm": trimmed(part.zone.greatest),
        f"{prefix}min_mm": trimmed(part.nominal + part.lower_deviation),
    }


def clearance_values(fit: Fit) -> dict[str, object]:
    """The fit's extreme clearances, for scripts. A negative clearance is interference."""
    return {
        "min_clearance_um": in_micrometres(fit.min_clearance),
        "max_clearance_um": in_micrometres(fit.max_clearance),
    }


def fit_values(fit: Fit) -> dict[str, object]:
    return {
        "fit": fit_name(fit),
        "type": fit.type.value,
        "nominal_mm": fit.hole.nominal,
        **part_values(fit.hole, "hole_"),
        **part_values(fit.shaft, "shaft_"),
        **clearance_values(fit),
        "fit_tolerance_um": in_micrometres(fit.tolerance),
    }
