"""A spur gear: what its accuracy designation means, and whether its degrees may be combined."""

from daq.calculations import gear_control, gear_drawing
from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.solution import Listing, Solution
from daq.calculations.solution_sheet import Sheet, quietly
from daq.language import Text, join, phrase
from daq.standards.gears import GearAccuracy, looks_like_gear, parse_gear_accuracy

_BACKLASH = {
    "A": phrase("increased backlash"),
    "B": phrase("normal backlash"),
    "C": phrase("reduced backlash"),
    "D": phrase("small backlash"),
    "E": phrase("very small backlash"),
    "H": phrase("zero backlash"),
}
_COARSEST_SMOOTHNESS = {"A": 12, "B": 11, "C": 9, "D": 8, "E": 7, "H": 7}


def _work(given: Given) -> Solution:
    accuracy = given.value("spec", parse_gear_accuracy)
    sheet = Sheet(exact_js=given.exact_js)
    sheet.inputs.append((phrase("Designation"), accuracy.designation))
    _read(sheet, accuracy)
    nearest = accuracy.nearest_allowed()
    sentences = [_verdict(accuracy, nearest)]
    sheet.values |= {"allowed": nearest == accuracy, "nearest": nearest.designation}
    if any(given.texts[parameter.name] for parameter in gear_drawing.PARAMETERS):
        sentences.append(gear_drawing.work(sheet, given))
    else:
        sheet.notes.append(phrase("Give the module and the number of teeth to get the sizes."))
    gear_control.work(sheet, given, accuracy)
    title = phrase("Gear {name}", name=accuracy.designation)
    return sheet.solution(title, join(" ", sentences), met=nearest == accuracy)


def _read(sheet: Sheet, accuracy: GearAccuracy) -> None:
    degrees = {
        "kinematic": (phrase("Degree of kinematic accuracy"), accuracy.kinematic),
        "smoothness": (phrase("Degree of smoothness"), accuracy.smoothness),
        "contact": (phrase("Degree of tooth contact"), accuracy.contact),
    }
    rows: list[tuple[Text, Text | str]] = []
    for (name, (title, degree)), symbol in zip(degrees.items(), ("nk", "ns", "nc"), strict=True):
        sheet.values[name] = degree
        if degree:
            sheet.note(title, symbol, degree)
        else:
            rows.append((title, phrase("not set")))
    if accuracy.mating:
        mating = join(", ", (accuracy.mating, _BACKLASH[accuracy.mating]))
        rows.append((phrase("Kind of mating"), mating))
    rows.append((phrase("Kind of backlash tolerance"), accuracy.backlash_tolerance))
    if accuracy.centres_class:
        rows.append((phrase("Class of the centre distance"), accuracy.centres_class))
    if accuracy.backlash_um is not None:
        rows.append((phrase("Least backlash"), phrase("{value} µm", value=accuracy.backlash_um)))
    header = (phrase("Norm"), phrase("Value"))
    sheet.listings.append(Listing(phrase("What the designation says"), header, rows))
    sheet.values |= {
        "designation": accuracy.designation,
        "mating": accuracy.mating or None,
        "backlash_tolerance": accuracy.backlash_tolerance,
        "centres_class": accuracy.centres_class or None,
        "backlash_um": accuracy.backlash_um,
    }
    coarsest = _COARSEST_SMOOTHNESS.get(accuracy.mating)
    if coarsest and (accuracy.smoothness or 0) > coarsest:
        sheet.notes.append(
            phrase(
                "Mating {mating} is usual only up to degree {degree} of smoothness. This limit is "
                "not confirmed: see GOST 1643.",
                mating=accuracy.mating,
                degree=coarsest,
            )
        )


def _verdict(accuracy: GearAccuracy, nearest: GearAccuracy) -> Text:
    if nearest == accuracy:
        return phrase("GOST 1643-81 allows the combination {name}.", name=accuracy.designation)
    rule = (
        phrase(
            "smoothness may be at most two degrees finer than the kinematic norm, or one coarser"
        )
        if nearest.smoothness != accuracy.smoothness
        else phrase("contact may be at most one degree coarser than smoothness")
    )
    return phrase(
        "GOST 1643-81 does not allow {name}: {rule}. The nearest is {nearest}.",
        name=accuracy.designation,
        rule=rule,
        nearest=nearest.designation,
    )


CALCULATION = Calculation(
    name="gear",
    title=phrase("Spur gear"),
    about=phrase(
        "A gear's accuracy, its control complex, its sizes and the tolerances of its blank."
    ),
    parameters=(
        Parameter(
            "spec",
            phrase("Designation"),
            phrase("The accuracy by GOST 1643: 7-C, 8-7-6-B or 8-7-6-Ba."),
            positional=True,
        ),
        *gear_drawing.PARAMETERS,
        *gear_control.PARAMETERS,
    ),
    work=_work,
    example={
        "spec": "8-7-6-B",
        "module": "3",
        "teeth": "25",
        "width": "21",
        "fr": "45",
        "fbeta": "9",
        "ff": "11",
        "ecs": "100",
        "tc": "100",
        "fp": "63",
        "fi": "25",
    },
    recognises=quietly(looks_like_gear),
)
