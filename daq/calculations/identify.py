"""The reverse problem: from deviations, or from a few facts of a fit, to the classes."""

from dataclasses import dataclass
from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_inputs import FEATURE, PLAY_PARAMETERS, micrometres, read_part, stated
from daq.calculations.fit_working import (
    PART_TITLES,
    SYMBOLS,
    TITLES,
    deviations_text,
    fit_name,
    fit_values,
    fit_zones,
    note_deviations,
    part_values,
    play,
    sizes_of,
    zones_of,
)
from daq.calculations.partial_fit import complete_fit, require_same
from daq.calculations.solution import Listing, Solution
from daq.calculations.working import UM, Working, positive_length
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.quantities.lengths import in_micrometres
from daq.standards.fits import Fit
from daq.standards.matching_classes import class_name, classes_of, grade_of, nearest_classes
from daq.standards.sizes import split_nominal
from daq.standards.zones import Tolerance

_NEAREST_SHOWN = 3


def _fact(name: str, symbol: str, label: Text) -> tuple[str, Parameter]:
    hint = phrase("{title}, if it is known.", title=TITLES[symbol])
    return symbol, Parameter(name, label, hint)


def _in_um(name: str, symbol: str) -> tuple[str, Parameter]:
    return _fact(name, symbol, Text(symbol + ", {unit}").fill(unit=UM))


def _in_mm(name: str, symbol: str) -> tuple[str, Parameter]:
    return _fact(name, symbol, phrase("{symbol}, mm", symbol=symbol))


_FACTS = dict(
    [
        _in_um("hole-upper", "ES"),
        _in_um("hole-lower", "EI"),
        _in_um("shaft-upper", "es"),
        _in_um("shaft-lower", "ei"),
        _in_um("hole-tolerance", "TD"),
        _in_um("shaft-tolerance", "Td"),
        _in_um("fit-tolerance", "T"),
        *zip(("Smin", "Smax", "Nmin", "Nmax"), PLAY_PARAMETERS, strict=True),
    ]
)
_LIMITS = dict(
    [
        _in_mm("hole-max", "Dmax"),
        _in_mm("hole-min", "Dmin"),
        _in_mm("shaft-max", "dmax"),
        _in_mm("shaft-min", "dmin"),
    ]
)
_PARAMETERS = (
    Parameter(
        "spec",
        phrase("Size"),
        phrase("A size with its deviations, or only the nominal size of a fit."),
        positional=True,
    ),
    FEATURE,
    *_FACTS.values(),
    *_LIMITS.values(),
)


@dataclass(frozen=True, slots=True)
class _Finding:
    part: Tolerance
    classes: list[Tolerance]
    # Empty where there are classes.
    nearest: list[Tolerance]

    @property
    def named(self) -> Tolerance:
        return self.classes[0] if self.classes else self.part

    @property
    def sentence(self) -> Text:
        fields = {"part": PART_TITLES[self.part.zone.feature], "spec": self.part.designation}
        if self.classes:
            names = ", ".join(_names(self.classes))
            return phrase("{part} {spec} is {classes}.", classes=names, **fields)
        return phrase(
            "{part} {spec} has no standard class. The nearest is {nearest}.",
            nearest=class_name(self.nearest[0]),
            **fields,
        )


def _names(classes: list[Tolerance]) -> list[str]:
    return list(map(class_name, classes))


def _find(working: Working, part: Tolerance) -> _Finding:
    classes = classes_of(part)
    if grade := grade_of(classes[0] if classes else part):
        title = phrase("{part}: grade {grade}", part=PART_TITLES[part.zone.feature], grade=grade)
        working.note(title, f"IT{grade}", in_micrometres(part.zone.width), UM)
    return _Finding(part, classes, [] if classes else nearest_classes(part, _NEAREST_SHOWN))


def _nearest_listings(*findings: _Finding) -> list[Listing]:
    rows = [[one.spec, deviations_text(one)] for finding in findings for one in finding.nearest]
    header = [phrase("Size"), phrase("Deviations, µm")]
    return [Listing(phrase("The nearest classes"), header, rows)] if rows else []


def _one_part(given: Given) -> Solution:
    part, working = read_part(given), Working()
    note_deviations(working, part)
    finding = _find(working, part)
    return Solution(
        title=phrase("The class of {spec}", spec=part.designation),
        inputs=stated(given, _PARAMETERS),
        steps=working.steps,
        conclusion=finding.sentence,
        met=bool(finding.classes),
        listings=_nearest_listings(finding),
        figures=[zones_of(part.spec, finding.named, *finding.nearest)],
        sizes=sizes_of(finding.named),
        values={
            "classes": _names(finding.classes),
            "nearest": _names(finding.nearest),
            **part_values(part),
        },
    )


def _known_um(given: Given, working: Working, nominal: Decimal) -> dict[str, Decimal]:
    known = {
        symbol: given.value(one.name, micrometres)
        for symbol, one in _FACTS.items()
        if given.texts[one.name]
    }
    for diameter, upper, lower in SYMBOLS.values():
        for limit, symbol in ((f"{diameter}max", upper), (f"{diameter}min", lower)):
            if size := given.optional(_LIMITS[limit].name, positive_length):
                deviation = working.note(
                    TITLES[symbol],
                    f"{symbol} = 1000·({{{limit}}} − {{{diameter}}})",
                    in_micrometres(size - nominal),
                    UM,
                    **{limit: size, diameter: nominal},
                )
                require_same(symbol, known.setdefault(symbol, deviation), deviation)
    return known


def _whole_fit(given: Given) -> Solution:
    nominal, rest = given.value("spec", split_nominal)
    if rest:
        raise ParameterError("spec", phrase("With the data of a fit, give its nominal size alone."))
    working = Working()
    found = complete_fit(working, nominal, _known_um(given, working, nominal))
    hole, shaft = _find(working, found.hole), _find(working, found.shaft)
    fit = Fit(hole.named, shaft.named)
    summary = Text("{name}: {play}.").fill(name=fit_name(fit), play=play(fit))
    return Solution(
        title=phrase("Fit {name}", name=fit_name(fit)),
        inputs=stated(given, _PARAMETERS),
        steps=working.steps,
        conclusion=join(" ", [hole.sentence, shaft.sentence, summary]),
        met=bool(hole.classes and shaft.classes),
        listings=_nearest_listings(hole, shaft),
        figures=[fit_zones(fit)],
        sizes=sizes_of(fit.hole, fit.shaft),
        values={
            "classes": [f"{a}/{b}" for a in _names(hole.classes) for b in _names(shaft.classes)],
            "hole_classes": _names(hole.classes),
            "shaft_classes": _names(shaft.classes),
            **fit_values(fit),
        },
    )


def _work(given: Given) -> Solution:
    of_a_fit = any(given.texts[one.name] for one in (_FACTS | _LIMITS).values())
    return _whole_fit(given) if of_a_fit else _one_part(given)


CALCULATION = Calculation(
    name="identify",
    title=phrase("Class from deviations"),
    about=phrase("The class that has given deviations, or a fit from a few of its values."),
    parameters=_PARAMETERS,
    work=_work,
    example={"spec": "70 +0.021 +0.002", "feature": "shaft"},
)
