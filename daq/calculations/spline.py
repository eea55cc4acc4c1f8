"""A splined joint. The designation tells a straight-sided one from an involute one."""

from daq.calculations import spline_involute, spline_straight
from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.solution import Solution
from daq.calculations.solution_sheet import quietly
from daq.errors import InputError, ParameterError
from daq.language import phrase
from daq.standards.splines import StraightSpline, looks_like_spline, parse_spline


def _work(given: Given) -> Solution:
    spline = given.value("spec", parse_spline)
    straight = isinstance(spline, StraightSpline)
    for parameter in (spline_involute if straight else spline_straight).PARAMETERS:
        if given.texts[parameter.name]:
            raise ParameterError(parameter.name, phrase("This is for the other kind of spline."))
    try:
        if isinstance(spline, StraightSpline):
            return spline_straight.solve(spline, given)
        return spline_involute.solve(spline, given)
    except ParameterError:
        raise
    except InputError as error:
        # What is left is a class that ISO 286 does not have.
        raise ParameterError("spec", error.text) from None


CALCULATION = Calculation(
    name="spline",
    title=phrase("Splined joint"),
    about=phrase("The sizes, limits and fits of a straight-sided or an involute spline."),
    parameters=(
        Parameter(
            "spec",
            phrase("Designation"),
            phrase("A joint or one member: D-8x32x38H8/e8x6D9/h9, 8x32x38 or 45xH7/h6x2."),
            positional=True,
        ),
        *spline_straight.PARAMETERS,
        *spline_involute.PARAMETERS,
    ),
    work=_work,
    example={"spec": "D-8x32x38H8/e8x6D9/h9"},
    recognises=quietly(looks_like_spline),
)
