"""A sheet that gathers a solution's working, named sizes and fits as a calculation goes on."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal

from daq.calculations.solution import Listing, Solution, SolvedSize, Zones
from daq.calculations.subjects import Subject
from daq.calculations.working import UM, Working
from daq.errors import InputError
from daq.language import Text, join, phrase
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure, signed
from daq.quantities.units import Unit
from daq.standards.fits import Fit
from daq.standards.sizes import parse_size
from daq.standards.zones import Tolerance


class Sheet(Working):
    """Gathers a solution as the work goes on."""

    def __init__(self, *, exact_js: bool = False) -> None:
        super().__init__()
        self.exact_js = exact_js
        self.inputs: list[tuple[Text, Text | str]] = []
        self.sizes: dict[str, SolvedSize] = {}
        self.listings: list[Listing] = []
        self.figures: list[Zones] = []
        self.subject: Subject | None = None
        self.notes: list[Text] = []
        self.values: dict[str, object] = {}
        self._fits: dict[str, Mapping[str, object]] = {}

    def size(self, name: str, title: Text, tolerance: Tolerance) -> Tolerance:
        self.sizes[name] = SolvedSize(title, tolerance)
        self.notes += tolerance.notes
        return tolerance

    def in_class(self, nominal: Decimal, class_name: str) -> Tolerance:
        return parse_size(f"{figure(nominal)} {class_name}", exact_js=self.exact_js)

    def fit(self, name: str, title: Text, fit: Fit) -> None:
        """Works out the clearances and draws the two zones."""
        hole, shaft = fit.hole, fit.shaft
        greatest = self.note(
            join(": ", (title, phrase("greatest clearance"))),
            "Smax = {ES} − {ei}",
            in_micrometres(fit.max_clearance),
            UM,
            ES=in_micrometres(hole.upper_deviation),
            ei=in_micrometres(shaft.lower_deviation),
        )
        least = self.note(
            join(": ", (title, phrase("least clearance"))),
            "Smin = {EI} − {es}",
            in_micrometres(fit.min_clearance),
            UM,
            EI=in_micrometres(hole.lower_deviation),
            es=in_micrometres(shaft.upper_deviation),
        )
        if least < 0:
            self.notes.append(phrase("A negative clearance is an interference."))
        self._fits[name] = {
            "type": fit.type.value,
            "min_clearance_um": least,
            "max_clearance_um": greatest,
        }
        self.draw(title, hole, shaft)

    def draw(self, title: Text, *members: Tolerance) -> None:
        bands = [(member.spec, member.zone) for member in members]
        self.figures.append(Zones(title, members[0].nominal, bands))

    def solution(self, title: Text, conclusion: Text, *, met: bool = True) -> Solution:
        sizes = {name: limits(size.tolerance) for name, size in self.sizes.items()}
        return Solution(
            title=title,
            inputs=self.inputs,
            steps=self.steps,
            conclusion=conclusion,
            met=met,
            listings=_limits_listings(self.sizes.values()) + self.listings,
            figures=self.figures,
            subject=self.subject,
            sizes=self.sizes,
            notes=list(dict.fromkeys(self.notes)),
            values={**self.values, "sizes": sizes, "fits": self._fits},
        )


def limits(tolerance: Tolerance) -> dict[str, object]:
    """A tolerance's nominal, limits and deviations, as keys of the JSON."""
    unit, zone = tolerance.unit, tolerance.zone
    sizes = {"nominal": tolerance.nominal, "max": zone.upper, "min": zone.lower}
    found = {f"{name}_{unit.public_name}": unit.public(size) for name, size in sizes.items()}
    if unit is Unit.MM:
        found["upper_um"] = in_micrometres(tolerance.upper_deviation)
        found["lower_um"] = in_micrometres(tolerance.lower_deviation)
    return {"spec": tolerance.spec, **found}


def quietly(looks_like: Callable[[str], bool]) -> Callable[[str], bool]:
    """Wraps a test of a designation, so that it answers False where it would raise InputError."""

    def recognises(text: str) -> bool:
        try:
            return looks_like(text)
        except InputError:
            return False

    return recognises


def _limits_listings(sizes: Iterable[SolvedSize]) -> list[Listing]:
    """One table of the lengths, if there are any."""
    rows = [_limits_row(size) for size in sizes if size.tolerance.unit is Unit.MM]
    header = (phrase("Size"), phrase("Designation"), phrase("Deviations, µm"), phrase("Limits, mm"))
    return [Listing(phrase("Limits of the sizes"), header, rows)] if rows else []


def _limits_row(size: SolvedSize) -> tuple[Text, str, str, str]:
    tolerance = size.tolerance
    lower, upper = tolerance.lower_deviation, tolerance.upper_deviation
    deviations = " / ".join(signed(in_micrometres(one)) for one in (upper, lower))
    extremes = " … ".join(figure(tolerance.nominal + one, 3) for one in (lower, upper))
    return size.title, tolerance.spec, deviations, extremes
