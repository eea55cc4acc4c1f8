"""The positional tolerance of bolt holes, from the clearance that the bolts have in them."""

import re
from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_inputs import stated
from daq.calculations.solution import Solution
from daq.calculations.working import MM, Working, ranged
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.quantities.lengths import MICROMETRE, in_micrometres, parse_length
from daq.quantities.numbers import figure, parse_number, tidy, trimmed
from daq.standards.bolt_holes import bolt_clearances
from daq.standards.surface_series import Series, rounded_down

# The side of the square that fits within a round zone of unit diameter.
_SQUARE_IN_CIRCLE = Decimal("0.7")
_COORDINATES = {
    "line": (phrase("Tolerance of a hole's coordinate"), "Tx"),
    "circle": (phrase("Tolerance of the circle's radius"), "TR"),
}

_PARAMETERS = (
    Parameter("bolt", phrase("Bolt"), phrase("Its diameter, such as M10 or 10."), positional=True),
    Parameter(
        "layout",
        phrase("The holes lie"),
        phrase("This chooses the clearance of holes that are marked out."),
        default="circle",
        choices={"line": phrase("along a line"), "circle": phrase("on a circle")},
    ),
    Parameter(
        "drilling",
        phrase("They are drilled"),
        phrase("A jig places holes more closely, so they need less clearance."),
        default="jig",
        choices={"jig": phrase("through a jig"), "marking": phrase("after marking out")},
    ),
    Parameter(
        "share",
        phrase("Share of the clearance"),
        phrase("From 0.25 to 0.5: how much of it the holes' coordinates may take."),
        default="0.25",
    ),
    Parameter(
        "clearance",
        phrase("Least clearance, mm"),
        phrase("Replaces the table's value: the least hole of GOST 11284 minus the bolt."),
    ),
)


def _work(given: Given) -> Solution:
    bolt, layout, working = given.value("bolt", _parse_bolt), given.texts["layout"], Working()
    share = given.value("share", ranged(parse_number, "0.25", "0.5"))
    clearance = working.note(phrase("Least clearance"), "Smin", _clearance(given, bolt), MM)
    hole = working.note(
        phrase("Least diameter of a hole"),
        "Dmin = {d} + {Smin}",
        bolt + clearance,
        MM,
        d=bolt,
        Smin=clearance,
    )
    title, symbol = _COORDINATES[layout]
    formula = f"{symbol} = {{k}}·{{Smin}}"
    coordinate = working.note(title, formula, share * clearance, MM, k=share, Smin=clearance)
    found = working.note(
        phrase("Positional tolerance"),
        f"T = {{{symbol}}}/0.7",
        coordinate / _SQUARE_IN_CIRCLE,
        MM,
        **{symbol: coordinate},
    )
    position_um = rounded_down(found / MICROMETRE, Series.FORM)
    position = trimmed(position_um * MICROMETRE)
    if position != found:
        working.note(phrase("Rounded down to the series"), "T", position, MM)
    return Solution(
        title=phrase("Holes for bolts of {bolt} mm", bolt=figure(bolt)),
        inputs=stated(given, _PARAMETERS),
        steps=working.steps,
        conclusion=phrase(
            "Holes of at least Ø{hole} mm take a positional tolerance of Ø{position} mm.",
            hole=figure(hole),
            position=figure(position),
        ),
        notes=[_about_screws(position, clearance)],
        values={
            "bolt_mm": bolt,
            "hole_min_mm": hole,
            "min_clearance_um": in_micrometres(clearance),
            "coordinate_tolerance_um": in_micrometres(coordinate),
            "position_um": position_um,
        },
    )


def _parse_bolt(text: str) -> Decimal:
    return ranged(parse_length, "1", "160")(re.sub("^[MmМм] ?", "", tidy(text)))


def _clearance(given: Given, bolt: Decimal) -> Decimal:
    if typed := given.optional("clearance", ranged(parse_length, "0.01", bolt / 2)):
        return typed
    if bolt not in bolt_clearances():
        reason = phrase(
            "Clearances are tabled here for bolts of {bolts} mm. For another, give the clearance "
            "from GOST 11284.",
            bolts=join(", ", map(figure, bolt_clearances())),
        )
        raise ParameterError("clearance", reason)
    with_jig = given.texts["drilling"] == "jig"
    return bolt_clearances()[bolt]["jig" if with_jig else given.texts["layout"]]


def _about_screws(position: Decimal, clearance: Decimal) -> Text:
    """Says whether the tolerance also suits screws and studs.

    A tapped hole has no clearance, so the two parts share that of the one through hole.
    """
    if 2 * position <= clearance:
        return phrase("It is within half the clearance, so it also serves screws and studs.")
    return phrase(
        "It serves bolts that have this clearance in both parts. Screws and studs in tapped holes "
        "allow at most half the clearance, {most} mm.",
        most=figure(clearance / 2),
    )


CALCULATION = Calculation(
    name="position",
    title=phrase("Position of bolt holes"),
    about=phrase("The diameter and the positional tolerance of holes for bolts."),
    parameters=_PARAMETERS,
    work=_work,
    example={"bolt": "M10"},
)
