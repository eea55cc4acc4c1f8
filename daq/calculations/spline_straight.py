"""A straight-sided spline: its designation read or completed, and every limit."""

from dataclasses import replace
from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.calculations.solution import Listing, Solution
from daq.calculations.solution_sheet import Sheet
from daq.calculations.spline_sizes import (
    CENTRINGS,
    ELEMENTS,
    TITLES,
    add_classes,
    add_size,
    for_members,
    member_sizes,
)
from daq.calculations.subjects import SplineJoint
from daq.calculations.working import MM, ranged
from daq.errors import ParameterError
from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import figure
from daq.standards.deviations import with_deviations
from daq.standards.splines import Classes, StraightSpline, parse_classes, recommended_fits
from daq.standards.zones import Feature

_NOT_CENTRING = {"d": Classes("H11"), "D": Classes("H12", "a11")}
_JOINTS = {"sliding": phrase("sliding joint"), "fixed": phrase("fixed joint")}
_SERIES = {
    "light": phrase("the light series"),
    "medium": phrase("the medium series"),
    "heavy": phrase("the heavy series"),
}
_USES = {
    "D": phrase("This is accurate and cheap where the hub is soft enough to be broached."),
    "d": phrase("This is the most accurate way, for hardened parts that are ground."),
    "b": phrase("This suits large or reversing torques, where the axes need not agree closely."),
}

PARAMETERS = (
    Parameter(
        "centring",
        phrase("Centring"),
        phrase("For a straight-sided spline whose designation does not begin with it."),
        choices=CENTRINGS,
    ),
    Parameter(
        "joint",
        phrase("Kind of joint"),
        phrase("Chooses the fits that a straight-sided designation leaves out; sliding if empty."),
        choices=_JOINTS,
    ),
    Parameter(
        "d1",
        phrase("Least inner d1, mm"),
        phrase("For a shaft that is not centred on d. If empty, it is taken from GOST 1139."),
    ),
)


def completed(spline: StraightSpline, joint: str) -> StraightSpline:
    """Fills in the first recommended fit for each centring size that has none."""
    chosen = {
        row.size: for_members(parse_classes(row.fits[0]), spline.classes.values())
        for row in recommended_fits(spline.centring or "")
        if row.joint == joint and not spline.classes[row.size]
    }
    return replace(spline, classes=spline.classes | chosen)


def member_designation(spline: StraightSpline, member: Classes) -> str:
    classes = {size: for_members(both, [member]) for size, both in spline.classes.items()}
    return replace(spline, classes=classes).designation


def solve(typed: StraightSpline, given: Given) -> Solution:
    centring, joint = _centring(typed, given), given.texts["joint"] or "sliding"
    spline = completed(replace(typed, centring=centring), joint)
    sheet = Sheet(exact_js=given.exact_js)
    sheet.inputs += [
        (phrase("Designation"), given.texts["spec"]),
        (phrase("Centring"), CENTRINGS[centring]),
    ]
    if spline.classes != typed.classes:
        sheet.inputs.append((phrase("Kind of joint"), _JOINTS[joint]))
        sheet.notes.append(phrase("The fits that were left out are the first recommended ones."))
    sheet.note(phrase("Number of splines"), "z", spline.teeth)
    for size, nominal in spline.nominals.items():
        sheet.note(TITLES[ELEMENTS[size]], size, nominal, MM)
    for size, nominal in spline.nominals.items():
        classes = spline.classes[size] or for_members(_NOT_CENTRING[size], spline.classes.values())
        add_classes(sheet, ELEMENTS[size], nominal, classes)
    if "shaft_width" in sheet.sizes and "shaft_inner" not in sheet.sizes:
        _shaft_inner(sheet, spline, given)
    _recommendations(sheet, spline, centring)
    if spline.classes["b"].hub and spline.classes["b"].shaft:
        _members(sheet, spline)
    sheet.subject = SplineJoint(
        teeth=spline.teeth,
        centring=ELEMENTS[centring],
        centring_words=CENTRINGS[centring],
        nominals={ELEMENTS[size]: nominal for size, nominal in spline.nominals.items()},
        hub=member_sizes(sheet, "hub", {}),
        shaft=member_sizes(sheet, "shaft", {}),
    )
    sheet.values |= {
        "kind": "straight",
        "designation": spline.designation,
        "centring": ELEMENTS[centring].replace("width", "flanks"),
        "series": spline.series,
        "teeth": spline.teeth,
        **{f"{ELEMENTS[size]}_mm": nominal for size, nominal in spline.nominals.items()},
    }
    conclusion = phrase(
        "{name} GOST 1139-80 is of {series}, centred {centring}. {use}",
        name=Figures(spline.designation),
        series=_SERIES[spline.series],
        centring=CENTRINGS[centring],
        use=_USES[centring],
    )
    return sheet.solution(phrase("Spline {name}", name=Figures(spline.designation)), conclusion)


def _centring(spline: StraightSpline, given: Given) -> str:
    named = set(filter(None, (spline.centring, given.texts["centring"])))
    if len(named) != 1:
        reason = phrase("Name one way of centring: D, d or b, here or in the designation.")
        raise ParameterError("centring", reason)
    return named.pop()


def _shaft_inner(sheet: Sheet, spline: StraightSpline, given: Given) -> None:
    """Adds the shaft's inner diameter.

    Where it does not centre, the shaft's inner diameter has only a least size.
    """
    inner = spline.nominals["d"]
    parse = ranged(parse_length, inner / 2, inner - Decimal("0.1"))
    least = given.optional("d1", parse)
    if least is None and spline.written_least_inner is not None:
        least = parse(figure(spline.written_least_inner))
    if least is None:
        least = spline.least_inner
    elif least != spline.least_inner:
        sheet.notes.append(
            phrase(
                "The d1 that was given is used. GOST 1139 has {tabled} mm.",
                tabled=figure(spline.least_inner),
            )
        )
    sheet.values["least_inner_mm"] = sheet.note(
        phrase("Shaft's least inner diameter"), "d1", least, MM
    )
    # The hub's inner diameter starts at d, and the shaft must stay clear of it.
    width = sheet.in_class(least, "h14").zone.width
    greatest = sheet.note(
        phrase("Shaft's greatest inner diameter"),
        "min({d1} + {IT14}, {d})",
        min(least + width, inner),
        MM,
        d1=least,
        IT14=width,
        d=inner,
    )
    tolerance = with_deviations(greatest, least - greatest, Decimal(0), Feature.SHAFT)
    add_size(sheet, "shaft", "inner", tolerance)


def _recommendations(sheet: Sheet, spline: StraightSpline, centring: str) -> None:
    table = recommended_fits(centring)
    sheet.listings.append(
        Listing(
            phrase("Recommended fits"),
            (
                phrase("Size"),
                phrase("Kind of joint"),
                phrase("Preferred fits"),
                phrase("Other fits"),
            ),
            [
                (row.size, _JOINTS[row.joint], ", ".join(row.preferred), ", ".join(row.others))
                for row in table
            ],
        )
    )
    suited = {}
    for size in dict.fromkeys(row.size for row in table):
        classes = spline.classes[size]
        suited[ELEMENTS[size]] = joints = [
            row.joint
            for row in table
            if row.size == size
            and any(for_members(parse_classes(fit), [classes]) == classes for fit in row.fits)
        ]
        if not joints:
            sheet.notes.append(
                phrase(
                    "{fit} on {size} is not in the abridged table of recommended fits.",
                    fit=classes,
                    size=size,
                )
            )
    sheet.values["recommended_for"] = suited


def _members(sheet: Sheet, spline: StraightSpline) -> None:
    hub = member_designation(spline, Classes(hub=spline.classes["b"].hub))
    shaft = member_designation(spline, Classes(shaft=spline.classes["b"].shaft))
    sheet.values |= {"hub_designation": hub, "shaft_designation": shaft}
    rows: list[tuple[Text, str]] = [(phrase("hub"), hub), (phrase("shaft"), shaft)]
    header = (phrase("Part"), phrase("Designation"))
    sheet.listings.append(Listing(phrase("On the drawings of the parts"), header, rows))
