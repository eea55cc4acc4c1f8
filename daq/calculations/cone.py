"""A cone: its taper, angle and slope, its angle tolerance as a length, and a sine bar's stack."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from daq.calculations import sine_bar
from daq.calculations.block_sets import BLOCK_SET
from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_inputs import stated
from daq.calculations.solution import Solution, WorkedLine
from daq.calculations.solution_sheet import Sheet
from daq.calculations.working import MM, UM, positive_number, ranged, shown
from daq.errors import InputError, ParameterError
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.quantities.angles import DEGREE, looks_like_angle, parse_angle, show_angle
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import figure, from_float, tidy
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance, zone_about

_SIZES = ("large", "small", "length")
_LEAST_TAPER, _MOST_TAPER = 1e-4, 100.0
# Up to this taper GOST 8908 takes the generatrix to be as long as the cone.
_SLENDER = 1 / 3
_parse_size = ranged(parse_length, "0.001", "10000")


@dataclass(frozen=True, slots=True)
class Cone:
    taper: float

    @property
    def angle(self) -> float:
        """The angle between opposite generatrices, in radians."""
        return 2 * math.atan(self.taper / 2)

    @property
    def ratio(self) -> Figures:
        return Figures(f"1:{shown(1 / self.taper)}")


def angle_tolerance_as_lengths(cone: Cone, urad: float, length_mm: float) -> tuple[float, float]:
    """ATh, across the generatrix, and ATD, on the diameter, in micrometres."""
    stretch = 1 if cone.taper <= _SLENDER else 1 / math.cos(cone.angle / 2)
    across = 0.001 * urad * length_mm * stretch
    return across, across * stretch


def _work(given: Given) -> Solution:
    sheet = Sheet()
    sheet.inputs += stated(given, [one for one in CALCULATION.parameters if one is not BLOCK_SET])
    large, small, length = (given.optional(name, _parse_size) for name in _SIZES)
    if large and small and large <= small:
        raise ParameterError("small", phrase("This must be less than the large diameter."))
    cone = _cone(sheet, given, large, small, length)
    angle, slope = sine_bar.in_arcsec(cone.angle), sine_bar.in_arcsec(cone.angle / 2)
    sheet.steps += [
        WorkedLine(
            phrase("Cone angle"),
            "α = 2·atan(C/2)",
            f"2·atan({shown(cone.taper)}/2)",
            show_angle(angle),
        ),
        WorkedLine(phrase("Slope angle"), "α/2", "", show_angle(slope)),
    ]
    sheet.note(phrase("Slope"), "i = {C}/2", cone.taper / 2, C=cone.taper)
    sheet.values |= {
        "taper": cone.taper,
        "slope": cone.taper / 2,
        "angle_deg": math.degrees(cone.angle),
        "slope_angle_deg": math.degrees(cone.angle / 2),
    }
    length = _complete(sheet, cone, large, small, length)
    sentences = [
        phrase(
            "A taper of {taper} is a cone angle of {angle}, and a slope of {slope}.",
            taper=cone.ratio,
            angle=show_angle(angle),
            slope=show_angle(slope),
        )
    ]
    if tolerance := given.optional("tolerance", _parse_angle_tolerance):
        sentences.append(_tolerance(sheet, cone, tolerance, length))
    met, setting = sine_bar.work(sheet, given, cone.angle)
    title = phrase("Cone {taper}", taper=cone.ratio)
    return sheet.solution(title, join(" ", filter(None, (*sentences, setting))), met=met)


def _cone(
    sheet: Sheet, given: Given, large: Decimal | None, small: Decimal | None, length: Decimal | None
) -> Cone:
    """Makes the cone from its taper, its angle or its three sizes, whichever is given."""
    ways = [name for name in ("taper", "angle") if given.texts[name]]
    if len(ways) + bool(large and small and length) != 1:
        reason = phrase(
            "Give one of these: the taper, the angle, or both diameters and the length."
        )
        raise ParameterError("taper", reason)
    title = phrase("Taper")
    if large and small and length:
        taper = float((large - small) / length)
        sheet.note(title, "C = ({D} − {d})/{L}", taper, D=large, d=small, L=length)
    elif angle := given.optional("angle", _parse_cone_angle):
        taper = 2 * math.tan(math.radians(angle / DEGREE) / 2)
        sheet.note(title, "C = 2·tan({α}/2)", taper, α=show_angle(angle))
    else:
        taper = sheet.note(title, "C", given.value("taper", _parse_taper))
    if not _LEAST_TAPER <= taper <= _MOST_TAPER:
        reason = phrase("The taper must be from 1:10000 to 100:1.")
        raise ParameterError(ways[0] if ways else "length", reason)
    return Cone(taper)


def _complete(
    sheet: Sheet, cone: Cone, large: Decimal | None, small: Decimal | None, length: Decimal | None
) -> Decimal | None:
    """Works out the third size from the other two, and gives the length."""
    known = {"C": cone.taper, "D": large, "d": small, "L": length}
    if large and small and not length:
        length = from_float(float(large - small) / cone.taper, 3)
        sheet.note(phrase("Length"), "L = ({D} − {d})/{C}", length, MM, **known)
    elif length and small and not large:
        large = small + from_float(cone.taper * float(length), 3)
        sheet.note(phrase("Large diameter"), "D = {d} + {C}·{L}", large, MM, **known)
    elif length and large and not small:
        small = large - from_float(cone.taper * float(length), 3)
        if small < 0:
            raise ParameterError("length", phrase("The cone comes to its point before this."))
        sheet.note(phrase("Small diameter"), "d = {D} − {C}·{L}", small, MM, **known)
    sheet.values |= {"large_mm": large, "small_mm": small, "length_mm": length}
    return length


def _tolerance(sheet: Sheet, cone: Cone, arcsec: Decimal, length: Decimal | None) -> Text:
    if not length:
        raise ParameterError("length", phrase("A value is needed."))
    urad = math.radians(arcsec / DEGREE) * 1e6
    across, on_diameter = angle_tolerance_as_lengths(cone, urad, float(length))
    slant = "" if cone.taper <= _SLENDER else "/cos({α}/2)"
    angle = sine_bar.in_arcsec(cone.angle)
    known = {"ATα": urad, "ATh": across, "L": length, "α": show_angle(angle)}
    sheet.note(phrase("Angle tolerance"), "ATα", urad, phrase("µrad"))
    title = phrase("The same, across the generatrix")
    sheet.note(title, "ATh = 0.001·{ATα}·{L}" + slant, across, UM, **known)
    sheet.note(phrase("The same, on the diameter"), "ATD = {ATh}" + slant, on_diameter, UM, **known)
    half = round(arcsec / 2, 2)
    spec = f"{show_angle(angle)} ±{show_angle(half)}"
    tolerance = Tolerance(spec, angle, zone_about(angle, -half, half), Unit.ARCSEC)
    sheet.size("angle", phrase("Cone angle"), tolerance)
    sheet.values |= {"at_urad": urad, "at_h_um": across, "at_d_um": on_diameter}
    return phrase(
        "Over {length} mm the angle tolerance is {diameter} µm on the difference of diameters.",
        length=figure(length),
        diameter=shown(on_diameter),
    )


def _parse_taper(text: str) -> float:
    rise, colon, run = tidy(text).replace("/", ":").partition(":")
    return float(positive_number(rise) / (positive_number(run) if colon else 1))


def _parse_cone_angle(text: str) -> Decimal:
    angle = parse_angle(text)
    if not 0 < angle < 180 * DEGREE:
        raise InputError("A cone's angle is over 0° and under 180°.")
    return angle


def _parse_angle_tolerance(text: str) -> Decimal:
    """Seconds of arc. The unit is never guessed: the table has microradians and minutes both."""
    if found := re.fullmatch(r"(.+?) ?(?:[uµμ]rad|мкрад)", tidy(text)):
        arcsec = Decimal(math.degrees(float(positive_number(found[1])) / 1e6)) * DEGREE
    elif text.endswith(('"', "″", "”")) or looks_like_angle(text):
        arcsec = parse_angle(text)
    else:
        raise InputError("Give the tolerance with its unit: 315urad, 1′ or 40″.")
    if not 1 <= arcsec <= 10 * DEGREE:
        raise InputError("Give a value from {least} to {most}.", least="1″", most="10°")
    return arcsec


CALCULATION = Calculation(
    name="cone",
    title=phrase("Cone"),
    about=phrase("Taper, angle and slope; an angle tolerance as a length; a sine bar's stack."),
    parameters=(
        Parameter("taper", phrase("Taper"), phrase("Such as 1:10, 7:24 or 0.05."), positional=True),
        Parameter(
            "angle",
            phrase("Cone angle"),
            phrase("The whole angle, in place of the taper: 30° or 5:43:29."),
        ),
        Parameter(
            "large",
            phrase("Large diameter, mm"),
            phrase("With the small diameter and the length, it gives the taper."),
        ),
        Parameter(
            "small",
            phrase("Small diameter, mm"),
            phrase("With the taper, any two of the three sizes give the third."),
        ),
        Parameter("length", phrase("Length of the cone, mm"), phrase("Along the axis.")),
        Parameter(
            "tolerance",
            phrase("Angle tolerance"),
            phrase("The whole tolerance ATα, from the table of GOST 8908: 315urad, 1′ or 40″."),
        ),
        *sine_bar.PARAMETERS,
    ),
    work=_work,
    example={"taper": "1:10", "large": "40", "length": "80", "tolerance": "65″"},
)
