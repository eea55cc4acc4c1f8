"""The sizes on a spur gear's drawing, and the tolerances of its blank. The rack is of 20°."""

import math
from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.calculations.fit_inputs import stated
from daq.calculations.solution_sheet import Sheet
from daq.calculations.working import MM, UM, ranged
from daq.errors import InputError, ParameterError
from daq.language import Text, phrase
from daq.quantities.lengths import MICROMETRE, parse_length
from daq.quantities.numbers import figure, from_float, parse_number, parse_whole
from daq.standards.deviations import with_deviations
from daq.standards.iso286 import require_covered
from daq.standards.surface_series import Series, rounded_down
from daq.standards.tolerance_units import coarsest_within, graded
from daq.standards.zones import Feature

_RACK_ANGLE = math.radians(20)
parse_tolerance_um = ranged(parse_number, "1", "2000")

PARAMETERS = (
    Parameter("module", phrase("Module, mm"), phrase("From 1 to 55 mm, as in GOST 1643.")),
    Parameter("teeth", phrase("Number of teeth"), phrase("The gear must have 6 teeth or more.")),
    Parameter(
        "shift",
        phrase("Shift coefficient"),
        phrase("The shift of the basic rack, in modules. The default is 0."),
    ),
    Parameter("width", phrase("Face width, mm"), phrase("Usually from 6 to 10 modules.")),
    Parameter(
        "fr",
        phrase("Runout Fr, µm"),
        phrase("The tolerance of the toothing's radial runout, from table 6 of GOST 1643."),
    ),
    Parameter(
        "fbeta",
        phrase("Tooth direction Fβ, µm"),
        phrase("The tolerance of tooth direction, from table 11 of GOST 1643."),
    ),
    Parameter(
        "ff",
        phrase("Profile ff, µm"),
        phrase("The tolerance of the tooth's profile, from table 8 of GOST 1643."),
    ),
    Parameter(
        "ecs",
        phrase("Thinning Ecs, µm"),
        phrase("The least deviation of tooth thickness, from table 20 of GOST 1643."),
    ),
    Parameter(
        "tc",
        phrase("Thickness Tc, µm"),
        phrase("The tolerance of tooth thickness, from table 21 of GOST 1643."),
    ),
)


def constant_chord(module: Decimal, shift: Decimal) -> tuple[Decimal, Decimal]:
    """The chord between the points where the rack touches a tooth, and its depth below the tip."""
    m, x = float(module), float(shift)
    chord = m * (math.pi / 2 * math.cos(_RACK_ANGLE) ** 2 + x * math.sin(2 * _RACK_ANGLE))
    depth = m * (1 + x) - chord / 2 * math.tan(_RACK_ANGLE)
    return from_float(chord, 3), from_float(depth, 3)


def work(sheet: Sheet, given: Given) -> Text:
    """Adds the drawing to the sheet, and gives the sentence that sums it up."""
    module = given.value("module", ranged(parse_length, "1", "55"))
    teeth = given.value("teeth", lambda text: parse_whole(text, least=6))
    shift = given.optional("shift", ranged(parse_number, "-1", "1")) or Decimal(0)
    sheet.inputs += stated(given, PARAMETERS)
    tip = _diameters(sheet, module, teeth, shift)
    chord, depth = _chord(sheet, given, module, shift)
    _blank(sheet, given, tip)
    return phrase(
        "The tip diameter is {tip}; the constant chord is {chord} mm, at {depth} mm from the tip.",
        tip=sheet.sizes["tip_diameter"].tolerance.designation,
        chord=figure(chord),
        depth=figure(depth),
    )


def _diameters(sheet: Sheet, m: Decimal, z: int, x: Decimal) -> Decimal:
    d = m * z
    tip, root = d + 2 * m * (1 + x), d - 2 * m * (Decimal("1.25") - x)
    try:
        require_covered(tip)
    except InputError as error:
        raise ParameterError("teeth", error.text) from None
    title = phrase("Tip diameter")
    sheet.note(phrase("Reference diameter"), "d = {m}·{z}", d, MM, m=m, z=z)
    sheet.note(title, "da = {d} + 2·{m}·(1 + {x})", tip, MM, d=d, m=m, x=x)
    sheet.note(phrase("Root diameter"), "df = {d} − 2·{m}·(1.25 − {x})", root, MM, d=d, m=m, x=x)
    # The tooth caliper rests on the tip, so its error goes into the chord.
    width = sheet.note(
        phrase("Tolerance of the tip as a measuring base"),
        "Tda = 0.03·{m}",
        Decimal("0.03") * m,
        MM,
        m=m,
    )
    sheet.draw(title, sheet.size("tip_diameter", title, coarsest_within(graded(tip, "h"), width)))
    sheet.values |= {"pitch_diameter_mm": d, "tip_diameter_mm": tip, "root_diameter_mm": root}
    return tip


def _chord(sheet: Sheet, given: Given, m: Decimal, x: Decimal) -> tuple[Decimal, Decimal]:
    chord, depth = constant_chord(m, x)
    title = phrase("Constant chord")
    sheet.note(title, "sc = {m}·(π/2·cos²20° + {x}·sin 40°)", chord, MM, m=m, x=x)
    formula = "hc = {m}·(1 + {x}) − {sc}/2·tan 20°"
    sheet.note(phrase("Height to the constant chord"), formula, depth, MM, m=m, x=x, sc=chord)
    sheet.values |= {"chord_mm": chord, "chord_height_mm": depth}
    if given.texts["ecs"] or given.texts["tc"]:
        most_um = chord / 3 / MICROMETRE // 1
        # The table gives Ecs without its sign, and a drawing with it.
        upper = -abs(given.value("ecs", ranged(parse_number, -most_um, most_um))) * MICROMETRE
        lower = upper - given.value("tc", ranged(parse_number, "1", most_um)) * MICROMETRE
        tolerance = with_deviations(chord, lower, upper, Feature.SHAFT)
        sheet.draw(title, sheet.size("constant_chord", title, tolerance))
    return chord, depth


def _blank(sheet: Sheet, given: Given, tip: Decimal) -> None:
    read = given.value if given.texts["fbeta"] else given.optional
    width = read("width", ranged(parse_length, "1", "1250"))
    fr, fbeta, ff = (given.optional(name, parse_tolerance_um) for name in ("fr", "fbeta", "ff"))
    if width:
        sheet.size("face_width", phrase("Face width"), sheet.in_class(width, "h12"))
    if fr:
        title = phrase("Radial runout of the tips")
        found = sheet.note(title, "Tr = 0.6·{Fr}", Decimal("0.6") * fr, UM, Fr=fr)
        _runout(sheet, "tip", found, "Tr", phrase("Roughness of the tips"))
    if fbeta and width:
        title, formula = phrase("Runout of the faces"), "Tt = 0.5·{Fβ}·{da}/{b}"
        found = sheet.note(title, formula, fbeta * tip / width / 2, UM, Fβ=fbeta, da=tip, b=width)
        _runout(sheet, "face", found, "Tt", phrase("Roughness of the faces"))
    if ff:
        _roughness(sheet, "flank", ff, "ff", phrase("Roughness of the flanks"))
    if not (fr and fbeta):
        sheet.notes.append(
            phrase(
                "The tables of GOST 1643 are not included. Give Fr and Fβ from them to get the "
                "runouts of the blank."
            )
        )


def _runout(sheet: Sheet, name: str, found_um: Decimal, symbol: str, roughness: Text) -> None:
    runout = _rounded(sheet, symbol, found_um, Series.FORM)
    sheet.values[f"{name}_runout_um"] = runout
    _roughness(sheet, name, runout, symbol, roughness)


def _roughness(sheet: Sheet, name: str, tolerance_um: Decimal, symbol: str, title: Text) -> None:
    formula = f"Ra = 0.1·{{{symbol}}}"
    found = sheet.note(title, formula, tolerance_um / 10, UM, **{symbol: tolerance_um})
    sheet.values[f"{name}_ra_um"] = _rounded(sheet, "Ra", found, Series.ROUGHNESS)


def _rounded(sheet: Sheet, symbol: str, found_um: Decimal, series: Series) -> Decimal:
    in_series_um = rounded_down(found_um, series)
    if in_series_um != found_um:
        sheet.note(phrase("Rounded down to the series"), symbol, in_series_um, UM)
    return in_series_um
