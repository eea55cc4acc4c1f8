"""Roughness, form and position tolerances as shares of the tolerance of size."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_inputs import read_size, stated
from daq.calculations.solution import Solution, SolvedSize
from daq.calculations.working import UM, Working
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure
from daq.standards.gost24643 import FormTable, tolerances_by_degree
from daq.standards.sizes import split_nominal
from daq.standards.surface_series import Series, rounded_down
from daq.standards.zones import Tolerance

_PARAMETERS = (
    Parameter(
        "spec",
        phrase("Size"),
        phrase("The surface's size, a key slot's width or a shoulder's diameter."),
        positional=True,
    ),
    Parameter(
        "surface",
        phrase("Surface"),
        phrase("What the surface is for."),
        default="plain",
        choices={
            "plain": phrase("of normal accuracy"),
            "bearing-seat": phrase("a bearing's seat"),
            "key-slot": phrase("a key slot"),
            "ball-shoulder": phrase("a ball bearing's shoulder"),
            "roller-shoulder": phrase("a roller bearing's shoulder"),
        },
    ),
    Parameter(
        "datum",
        phrase("Datum surface"),
        phrase("The size of the surface that runout is taken from. Otherwise it is the axis."),
    ),
)
_TITLES = {
    "ra": phrase("Roughness Ra"),
    "bottom_ra": phrase("Roughness Ra of the bottom"),
    "form": phrase("Tolerance of form"),
    "cylindricity": phrase("Tolerance of roundness and cylindricity"),
    "runout": phrase("Tolerance of radial runout"),
    "coaxiality": phrase("Tolerance of coaxiality, on the diameter"),
    "parallelism": phrase("Tolerance of parallelism"),
    "symmetry": phrase("Tolerance of symmetry"),
    "perpendicularity": phrase("Tolerance of perpendicularity"),
}
# Shares of the size's tolerance.
_SHARES = {
    "plain": {"ra": "0.05", "form": "0.6", "cylindricity": "0.3", "runout": "0.6"},
    "bearing-seat": {"ra": "0.04", "form": "0.5", "cylindricity": "0.25", "runout": "0.6"},
    "key-slot": {"parallelism": "1", "symmetry": "4"},
}
# Shares of the sum of the size's tolerance and the datum's.
_SHARES_WITH_DATUM = {"runout": "0.6", "coaxiality": "0.3"}
_SLOT_RA_UM = {"ra": Decimal("3.2"), "bottom_ra": Decimal("6.3")}
_SHOULDER_RA_UM = Decimal("1.6")
_SHOULDER_DEGREES = {"ball-shoulder": 8, "roller-shoulder": 7}


@dataclass(frozen=True, slots=True)
class _Share:
    name: str
    formula: str
    exact_um: Decimal


def _shares(surface: str, width_um: Decimal, datum_um: Decimal | None) -> Iterator[_Share]:
    joint = _SHARES_WITH_DATUM if datum_um else {}
    for name, share in (_SHARES[surface] | joint).items():
        if datum_um and name in joint:
            yield _Share(name, share + "·({T} + {Tb})", Decimal(share) * (width_um + datum_um))
        else:
            yield _Share(name, share + "·{T}", Decimal(share) * width_um)


def _note_shares(
    working: Working, surface: str, size: Tolerance, datum: Tolerance | None
) -> dict[str, Decimal]:
    width_um = working.note(phrase("Tolerance"), "T", in_micrometres(size.zone.width), UM)
    datum_um = in_micrometres(datum.zone.width) if datum else None
    if datum_um:
        working.note(phrase("Tolerance of the datum"), "Tb", datum_um, UM)
    chosen = {}
    for share in _shares(surface, width_um, datum_um):
        working.note(
            _TITLES[share.name], share.formula, share.exact_um, UM, T=width_um, Tb=datum_um
        )
        series, symbol = (Series.ROUGHNESS, "Ra") if share.name == "ra" else (Series.FORM, "t")
        standard = rounded_down(share.exact_um, series)
        chosen[share.name] = working.note(phrase("From the series"), symbol, standard, UM)
    if surface == "key-slot":
        for name, ra_um in _SLOT_RA_UM.items():
            chosen[name] = working.note(_TITLES[name], "Ra", ra_um, UM)
    return chosen


def _note_shoulder(given: Given, working: Working, degree: int) -> dict[str, Decimal]:
    by_degree = given.value(
        "spec", lambda text: tolerances_by_degree(FormTable.AXIAL_RUNOUT, split_nominal(text)[0])
    )
    working.note(phrase("Degree of accuracy"), "n", degree)
    tolerance_um = in_micrometres(by_degree[degree - 1])
    return {
        "perpendicularity": working.note(_TITLES["perpendicularity"], "t", tolerance_um, UM),
        "ra": working.note(_TITLES["ra"], "Ra", _SHOULDER_RA_UM, UM),
    }


def _work(given: Given) -> Solution:
    surface, working = given.texts["surface"], Working()
    if given.texts["datum"] and "runout" not in _SHARES.get(surface, {}):
        raise ParameterError("datum", phrase("Only a cylinder's runout depends on a datum."))
    sizes: dict[str, SolvedSize] = {}
    notes: list[Text] = []
    if surface in _SHOULDER_DEGREES:
        chosen = _note_shoulder(given, working, _SHOULDER_DEGREES[surface])
        notes.append(phrase("These values are for bearings of classes 0 and 6."))
    else:
        size = read_size(given, "spec")
        datum = read_size(given, "datum") if given.texts["datum"] else None
        chosen = _note_shares(working, surface, size, datum)
        sizes["size"] = SolvedSize(phrase("Size"), size)
        if datum:
            sizes["datum"] = SolvedSize(phrase("Datum surface"), datum)
    sentences = (
        phrase("{title}: {value} µm.", title=_TITLES[name], value=figure(value))
        for name, value in chosen.items()
    )
    return Solution(
        title=phrase("Form and roughness of {spec}", spec=Figures(given.texts["spec"])),
        inputs=stated(given, _PARAMETERS),
        steps=working.steps,
        conclusion=join(" ", sentences),
        sizes=sizes,
        notes=notes,
        values={f"{name}_um": value for name, value in chosen.items()},
    )


CALCULATION = Calculation(
    name="form",
    title=phrase("Form and roughness"),
    about=phrase("Roughness, form and position tolerances from the tolerance of size."),
    parameters=_PARAMETERS,
    work=_work,
    example={"spec": "30n7", "datum": "40k6"},
)
