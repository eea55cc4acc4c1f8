"""An angle as a drawing gives it: with deviations, a general tolerance or a degree of accuracy."""

import re
from collections.abc import Sequence
from decimal import Decimal

from daq.errors import InputError, Remedy
from daq.language import phrase
from daq.quantities.angles import DEGREE, looks_like_angle, parse_angle, plain_marks, show_angle
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.standards import iso2768
from daq.standards.deviations import (
    limits_or_deviation,
    parse_deviations,
    show_deviations,
    split_deviations,
)
from daq.standards.size_tables import size_table
from daq.standards.zones import Tolerance, Zone, zone_about

_WITH_DEGREE = re.compile(r"(.+?) ?(?:±|\+-)? ?(?:AT|АТ) ?([0-9]+)(?:/2)?")
_WITH_DEVIATIONS = re.compile(r"([^+±-]+?) ?([+±-].*|(?<= )0°?/-.*)")
# The widest general tolerance of an angle is ±3°. A bare number beyond it is probably in minutes.
_WIDEST_BARE = 3 * DEGREE


class SideError(InputError):
    """The angle's shorter side is missing, or beyond the table."""


class DegreeError(InputError):
    """The table has no such degree."""


def parse_angle_tolerance(
    text: str, *, side_mm: Decimal | None = None, degree: str | None = None
) -> Tolerance:
    """Reads an angle with its tolerance.

    A bare angle takes `degree`. Both tables need the length of the angle's shorter side.
    """
    typed = plain_marks(text)
    _refuse_unclear_nominal(typed)
    if reference := iso2768.split_reference(typed):
        side = _required(typed, side_mm)
        return iso2768.general_angle(parse_angle(reference[0]), reference[1], side)
    if found := _WITH_DEGREE.fullmatch(typed):
        return _by_degree(parse_angle(found[1]), found[2], _required(typed, side_mm))
    if by_limits := _by_limits(typed):
        return by_limits
    if found := _WITH_DEVIATIONS.fullmatch(typed):
        nominal = parse_angle(found[1])
        lower, upper = parse_deviations(typed, found[2], parse_angle)
        _refuse_unclear_deviations(typed, nominal, split_deviations(typed, found[2]))
        spec = f"{show_angle(nominal)} {show_deviations(lower, upper, show_angle)}"
        return Tolerance(spec, nominal, zone_about(nominal, lower, upper), Unit.ARCSEC)
    nominal = parse_angle(typed)
    if degree is None:
        raise InputError(
            "{spec} has no tolerance. Write it as {spec}±10′ or '{spec} ISO 2768-m'.",
            spec=show_angle(nominal),
        )
    return _by_degree(nominal, degree, _required(typed, side_mm))


def _refuse_unclear_nominal(typed: str) -> None:
    """Refuses `1:50`, which is how a taper is written, and `30.15 ±10′`, which may be 30°15′."""
    if taper := re.match(r"1 ?: ?[1-9][0-9]*(?![0-9:])", typed):
        raise InputError(
            "{ratio} is either a taper or degrees and minutes. Write the angle with ° and ′.",
            ratio=taper[0],
        )
    if (found := re.match(r"([0-9]+)[.,]([0-5][0-9]) ?[+±-].*'", typed)) and int(found[2]):
        raise InputError(
            "{spec}: the angle is either {whole}.{rest}° or {whole}°{rest}′. Write one of these.",
            spec=typed,
            whole=found[1],
            rest=found[2],
        )


def _refuse_unclear_deviations(typed: str, nominal: Decimal, parts: Sequence[str]) -> None:
    """A bare deviation is in degrees, unless its size or the callout's other marks say minutes."""
    bare = [abs(parse_angle(one)) for one in parts if not re.search("[°'\":]", one)]
    widest = max(bare, default=0)
    beside_minutes = any(re.search("['\":]", one) for one in parts)
    if (
        widest > _WIDEST_BARE
        or (widest and beside_minutes)
        or (widest >= DEGREE and nominal % (DEGREE / 2) and re.search("['\":]", typed))
    ):
        raise InputError(
            "{spec}: are these degrees or minutes? Mark the deviation with ° or ′.", spec=typed
        )


def _by_limits(typed: str) -> Tolerance | None:
    """Reads `29°50′…30°10′`, and `29-31°` where the second angle is over half the first."""
    found = re.fullmatch(r"([^-+±…/]+?) ?(…|\.{2,3}|[-/]) ?([^-+±…/]+)", typed)
    if not found:
        return None
    first, second = parse_angle(found[1]), parse_angle(found[3])
    if found[2] == "-" and second and not first and " -" not in typed:
        raise limits_or_deviation(typed, found[1], found[3], "-" + found[3])
    # A bare second angle may be a deviation in minutes. A bare first one takes the second's mark.
    if not looks_like_angle(found[3]) and (looks_like_angle(found[1]) or second <= first):
        return None
    if not looks_like_angle(found[1]) and second < DEGREE and looks_like_angle(found[3]):
        return None
    if first == second or (found[2] == "-" and (2 * second <= first or not first)):
        return None
    lower, upper = sorted((first, second))
    if 2 * second <= first and (found[2] == "/" or second < DEGREE):
        raise InputError(
            "{spec} is either two limits far apart, or an angle and its deviation. Write the "
            "smaller limit first, or give the deviation its sign.",
            spec=typed,
        )
    spec = f"{show_angle(lower)}…{show_angle(upper)}"
    return Tolerance(spec, (lower + upper) / 2, Zone(lower, upper), Unit.ARCSEC)


def _required(spec: str, side_mm: Decimal | None) -> Decimal:
    if side_mm is None:
        raise SideError(
            "{spec}: this tolerance depends on the length of the angle's shorter side. Give"
            " it{side}.",
            side=Remedy.SIDE.mention(),
            spec=spec,
        )
    return side_mm


def _by_degree(nominal: Decimal, degree: str, side_mm: Decimal) -> Tolerance:
    table = size_table("angle_degrees")
    if degree not in table.rows:
        raise DegreeError("The angle table has degrees 1 to 10, not {degree}.", degree=degree)
    half = table.get(degree, side_mm)
    if half is None:
        raise SideError(
            "The angle table covers shorter sides over {least} up to {most} mm, not {side} mm. "
            "Give the angle limits of its own, such as 30°±10′.",
            least=table.over_mm,
            most=table.tops_mm[-1],
            side=figure(side_mm),
        )
    note = phrase("The limits are from the course's ten-degree table of GOST 8908 (table 13П).")
    spec = f"{show_angle(nominal)} ±AT{degree}/2"
    return Tolerance(spec, nominal, zone_about(nominal, -half, half), Unit.ARCSEC, notes=(note,))
