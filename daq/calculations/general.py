"""The limits of a drawing's sizes that carry no tolerance of their own."""

from dataclasses import replace
from functools import partial

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_inputs import stated
from daq.calculations.solution import Solution
from daq.calculations.solution_sheet import Sheet
from daq.calculations.working import MM, positive_length
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.quantities.numbers import figure
from daq.standards.conventions import Conventions
from daq.standards.deviations import with_deviations
from daq.standards.general_classes import CLASS_GRADES, CLASS_LETTERS
from daq.standards.sizes import read_size
from daq.standards.zones import Feature, Tolerance

_KINDS = {
    "length": phrase("Other size"),
    "hole": phrase("Hole"),
    "shaft": phrase("Shaft"),
    "radius": phrase("Radius"),
    "chamfer": phrase("Chamfer"),
}
_FEATURES = {"hole": Feature.HOLE, "shaft": Feature.SHAFT}
_EDGES = ("radius", "chamfer")
_HALF = "±{t}/2"
# What each note gives to holes, to shafts and to other sizes.
_NOTES = {
    "grades": ("H{n}", "h{n}", _HALF),
    "grades-only": ("H{n}", "h{n}", "±IT{n}/2"),
    "one-sided": ("+{t}", "−{t}", _HALF),
    "symmetric": (_HALF,) * 3,
    "iso": ("ISO 2768-{letter}",) * 3,
}

_PARAMETERS = (
    *(
        Parameter(kind, label, hint, several=True)
        for kind, label, hint in (
            (
                "length",
                phrase("Other sizes, mm"),
                phrase("Steps, depths and distances between axes, separated by semicolons."),
            ),
            ("hole", phrase("Holes, mm"), phrase("Inner sizes, which grow as metal is removed.")),
            (
                "shaft",
                phrase("Shafts, mm"),
                phrase("Outer sizes, which shrink as metal is removed."),
            ),
            ("radius", phrase("Radii, mm"), phrase("The radii of fillets and rounded edges.")),
            ("chamfer", phrase("Chamfers, mm"), phrase("Their lengths, without the angle.")),
        )
    ),
    Parameter(
        "class",
        phrase("Class of accuracy"),
        phrase("The medium class is the usual one for machined metal."),
        default="t2",
        choices={
            "t1": phrase("t1, fine"),
            "t2": phrase("t2, medium"),
            "t3": phrase("t3, coarse"),
            "t4": phrase("t4, very coarse"),
        },
    ),
    Parameter(
        "note",
        phrase("Note on the drawing"),
        phrase("Which deviations the note gives to holes, to shafts and to other sizes."),
        default="grades",
        choices={
            "grades": Text("H, h, ±t/2"),
            "grades-only": Text("H, h, ±IT/2"),
            "one-sided": Text("+t, −t, ±t/2"),
            "symmetric": phrase("±t/2 for all"),
            "iso": phrase("GOST 30893.1 (ISO 2768-1)"),
        },
    ),
)


def _work(given: Given) -> Solution:
    name, note = given.texts["class"], given.texts["note"]
    symbols = {"t": name, "n": CLASS_GRADES[name], "letter": CLASS_LETTERS[name]}
    hole, shaft, other = (template.format(**symbols) for template in _NOTES[note])
    edge = other if note == "iso" else _HALF.format(**symbols)
    endings = {"hole": hole, "shaft": shaft, "length": other, "radius": edge, "chamfer": edge}
    sheet = Sheet()
    sheet.inputs += stated(given, _PARAMETERS)
    for kind, title in _KINDS.items():
        sizes = given.each(kind, partial(_parse_size, kind=kind, ending=endings[kind]))
        for number, size in enumerate(sizes, start=1):
            _note_width(sheet, join(" ", (title, size.designation)), size)
            sheet.size(f"{kind}_{number}", title, size)
    if not sheet.sizes:
        raise ParameterError("length", phrase("Give at least one size."))
    written = (
        phrase("General tolerances to GOST 30893.1-{letter}", letter=CLASS_LETTERS[name])
        if note == "iso"
        else phrase(
            "Unspecified limit deviations of sizes: {deviations}",
            deviations=Figures(", ".join(dict.fromkeys((hole, shaft, other)))),
        )
    )
    sheet.values |= {"class": name, "note": note, "drawing_note": written.en}
    conclusion = phrase("The drawing's note reads: “{note}”.", note=written)
    return sheet.solution(phrase("General tolerances"), conclusion)


def _parse_size(text: str, *, kind: str, ending: str) -> Tolerance:
    """Reads it as the callout that it stands for, so that a check of that callout agrees."""
    sign = "R" * (kind == "radius")
    callout = f"{sign}{figure(positive_length(text))} {ending}".replace("−", "-")
    size = read_size(callout, Conventions(), chamfer=kind == "chamfer")
    if kind in _EDGES:
        # By its class alone, a chamfer would be read back as a plain size.
        spelt_out = with_deviations(size.nominal, size.lower_deviation, size.upper_deviation)
        return replace(size, spec=sign + spelt_out.spec)
    return replace(size, zone=replace(size.zone, feature=_FEATURES.get(kind, Feature.OTHER)))


def _note_width(sheet: Sheet, title: Text, size: Tolerance) -> None:
    limits = {"Lmax": size.zone.greatest, "Lmin": size.zone.least}
    sheet.note(title, "T = {Lmax} − {Lmin}", size.zone.width, MM, **limits)


CALCULATION = Calculation(
    name="general",
    title=phrase("General tolerances"),
    about=phrase("Limits of sizes, radii and chamfers that have no tolerance of their own."),
    parameters=_PARAMETERS,
    work=_work,
    example={"length": "100", "hole": "20", "shaft": "40", "radius": "5", "chamfer": "2"},
)
