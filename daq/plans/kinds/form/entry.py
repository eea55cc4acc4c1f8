"""Runout and form at indexed positions, as a plan's file gives them."""

from contextlib import suppress
from decimal import Decimal
from itertools import product
from typing import ClassVar

from daq.bench.instruments import Instrument
from daq.conformity.form import MAY_DEPEND, adjoining, degree_limits
from daq.errors import InputError, Remedy, choose_from
from daq.geometry.findings import Fitting, Measure
from daq.geometry.measure_names import MEASURE_NAMES
from daq.geometry.shapes import too_few_for_lobes
from daq.language import Text, phrase
from daq.plans.entry import Context, Draft, Entry, at_key
from daq.plans.kinds.form.characteristic import Form, Requirement, place_name
from daq.plans.kinds.form.method_keys import checked_cutoff, checked_shoulders, checked_upr
from daq.plans.kinds.shared.indicated import UNSEEN_BETWEEN, asked_tolerance, require_length_gauge
from daq.plans.results import Fact
from daq.plans.shaft import parse_surfaces
from daq.plans.steps import Action, StepEntry
from daq.quantities.numbers import listed_names, not_positive, parse_whole
from daq.quantities.units import Unit
from daq.standards.zones import Feature

_LEAST_IN_TURN, _LEAST_IN_ROW = 8, 3
_MOST_POINTS = 1000
_SLIMMEST_PLANE = 50


class FormEntry(Entry, frozen=True, kw_only=True, tag="form"):
    measures: str
    # In a turn, or along the length.
    positions: str
    # Along a cylinder, or across a plane.
    sections: str = "3"
    diameter: str | None = None
    # The shaft's diameters, of which `diameter` must be one.
    journals: str | None = None
    length: str | None = None
    width: str | None = None
    # The numbers of the sections that give the datum axis.
    datums: str | None = None
    feature: Feature | None = None
    degree: str | None = None
    tolerance: str | None = None
    reference: Fitting | None = None
    depends_on: str | None = None
    # The filter: round a turn, and along a line.
    upr: str | None = None
    cutoff: str | None = None
    # The places along `length` at which one journal ends and the next begins.
    shoulders: str | None = None

    subject_keys: ClassVar = ("positions",)

    def default_steps(self) -> tuple[StepEntry, ...]:
        return (
            StepEntry(do=Action.MEASURE, title=Text("{title}: {place}"), label=Text("{place}")),
        )

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        require_length_gauge(instrument)
        with at_key("measures"):
            measures = _parse_measures(self.measures)
        with at_key("depends_on"):
            if self.depends_on:
                require_dependable(measures)
        surface, unit = measures[0].surface, context.unit
        is_round = surface.is_round
        size_key = "diameter" if is_round else "length"
        size = self._length(size_key, unit)
        if is_round:
            self._require_among_journals(size, unit)
        if surface is Measure.FLATNESS:
            size = max(size, self._length("width", unit))
        with at_key(size_key):
            requirements = tuple(self.requirement(context, measure, size) for measure in measures)
        places = self._places(surface, unit)
        aliasing = too_few_for_lobes(len({place[-1] for place in places})) if is_round else []
        form = Form(
            name=self.name,
            title=self.title or phrase(MEASURE_NAMES[measures[0]]),
            criterion=None,
            instrument=instrument,
            facts=(
                Fact(phrase("Diameter") if is_round else phrase("Length"), context.unit.show(size)),
            ),
            notes=(UNSEEN_BETWEEN, *aliasing),
            surface=surface,
            requirements=requirements,
            places=tuple(places),
            datums=self._datums(places) if surface is Measure.CYLINDRICITY else (),
            size=size,
            depends_on=self.depends_on,
            upr=checked_upr(self.upr, measures, places),
            cutoff=checked_cutoff(self.cutoff, measures, places, unit),
            shoulders=checked_shoulders(self.shoulders, surface, places, unit),
        )
        with at_key("datums"):
            form.require_testable()
        points = [{"place": place_name(place, is_round, unit)} for place in places]
        return [Draft(form, points)]

    def requirement(self, context: Context, measure: Measure, size: Decimal | None) -> Requirement:
        """Builds the requirement for one measure.

        A GOST degree is judged from the adjoining reference, all else by the minimum zone.
        """
        limits: tuple[Decimal, ...] = ()
        if size is None and self.degree:
            raise InputError(
                "A degree of accuracy depends on the diameter. Give it{diameter}.",
                diameter=Remedy.DIAMETER.mention(),
            )
        with suppress(*(() if self.degree else (InputError,))):
            limits = degree_limits(measure, size) if size else ()
        tolerance = asked_tolerance(
            self.tolerance, self.degree, measure, size, limits, context.unit
        )
        for_degree = adjoining(measure, self.feature)
        usual = (Fitting.MZ,) if self.tolerance else for_degree
        with at_key("reference"):
            if (
                self.reference in (Fitting.MC, Fitting.MI)
                and for_degree == (Fitting.MZ,)
                and measure.surface is measure
            ):
                raise InputError("A line or a plane is fitted by ls or mz.")
        return Requirement(
            measure=measure,
            criterion=self.criterion(context, tolerance) if tolerance else None,
            judged_from=(self.reference,) if self.reference else usual,
            degree_from=for_degree,
            degree_limits=limits,
        )

    def _places(self, surface: Measure, unit: Unit) -> list[tuple[Decimal, ...]]:
        if surface.is_round:
            count = self._count("positions", _LEAST_IN_TURN)
            axes = [[round(Decimal(360) * index / count, 6) for index in range(count)]]
            axes = (
                axes
                if surface is Measure.ROUNDNESS
                else [self._along("length", "sections", 2, unit), *axes]
            )
        else:
            axes = [self._along("length", "positions", _LEAST_IN_ROW, unit)]
            axes += (
                [self._along("width", "sections", 2, unit)] if surface is Measure.FLATNESS else []
            )
            with at_key("width"):
                if max(axis[-1] for axis in axes) > _SLIMMEST_PLANE * min(
                    axis[-1] for axis in axes
                ):
                    raise InputError("So narrow a surface has only straightness.")
        places = list(product(*axes))
        with at_key("positions"):
            if len(places) > _MOST_POINTS:
                raise InputError("More than {most} values.", most=_MOST_POINTS)
        return places

    def _along(self, length_key: str, count_key: str, least: int, unit: Unit) -> list[Decimal]:
        length, count = self._length(length_key, unit), self._count(count_key, least)
        return [round(length * index / (count - 1), 6) for index in range(count)]

    def _count(self, key: str, least: int) -> int:
        with at_key(key):
            return min(parse_whole(getattr(self, key), least), _MOST_POINTS + 1)

    def _require_among_journals(self, diameter: Decimal, unit: Unit) -> None:
        """A default that was left standing would give the tolerance of another size."""
        with at_key("journals"):
            journals = [one.diameter for one in parse_surfaces(self.journals or "", unit)]
        with at_key("diameter"):
            if journals and diameter not in journals:
                raise InputError(
                    "The shaft has no journal of {size}. Give the diameter of the one that is read "
                    "at the indexed positions.",
                    size=unit.show(diameter),
                )

    def _length(self, key: str, unit: Unit) -> Decimal:
        with at_key(key):
            if getattr(self, key) is None:
                raise InputError("This key is required.")
            length = unit.parse(getattr(self, key))
            if length < Decimal("0.01"):
                raise InputError(not_positive())
        return length

    def _datums(self, places: list[tuple[Decimal, ...]]) -> tuple[Decimal, ...]:
        heights = sorted({place[0] for place in places})
        with at_key("datums"):
            numbers = set(map(parse_whole, listed_names(self.datums or "")))
            if len(numbers) == 1 or max(numbers, default=0) > len(heights):
                names = f"1–{len(heights)}"
                raise InputError(
                    "A datum axis needs two or more of the sections: {names}.", names=names
                )
        return tuple(heights[number - 1] for number in sorted(numbers))


def require_dependable(measures: list[Measure]) -> None:
    if not set(measures) <= set(MAY_DEPEND):
        raise InputError("Only straightness and coaxiality can have a dependent tolerance.")


def _parse_measures(text: str) -> list[Measure]:
    names = list(dict.fromkeys(listed_names(text)))
    if not names or not set(names) <= set(Measure):
        raise InputError(choose_from(Measure))
    measures = list(map(Measure, names))
    if len({measure.surface for measure in measures}) > 1:
        raise InputError("These are not taken at the same positions. Give each its own entry.")
    return measures
