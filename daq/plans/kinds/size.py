"""A size read directly from the instrument."""

from decimal import Decimal
from typing import Annotated, Literal

from msgspec import Meta

from daq.bench.blocks import extensions_for
from daq.bench.instruments import Instrument
from daq.bench.readings import Reading
from daq.errors import InputError, ParameterError, choose_from
from daq.files.schema import Mistake
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.entry import Context, Draft, Entry, Points, at_key, numbered, require_reach
from daq.plans.kind import Example, Kind
from daq.plans.kinds.angle import Angle
from daq.plans.misreadings import Misreading, far_from_reference
from daq.plans.results import Fact
from daq.plans.set_ups import SizeSetUp
from daq.plans.simulation import Blank, Truth, along_cylinder, true_sizes
from daq.quantities.units import Unit
from daq.standards.callouts import is_thread, read_callout
from daq.standards.designations import for_feature
from daq.standards.form_callouts import Control, frame_of, refuse_profile
from daq.standards.zones import Feature, Tolerance


class Size(Characteristic, frozen=True, kw_only=True, tag="size"):
    # A size that is only recorded has this, and no criterion.
    reference: Tolerance | None = None

    @property
    def set_up(self) -> SizeSetUp:
        size, gauge = self.reference or self.limits.tolerance, self.instrument
        fitted = gauge and gauge.extensions and extensions_for(size.working_zone.middle, gauge)
        return SizeSetUp(size, tuple(sorted(fitted or (), reverse=True)))

    @property
    def feature_count(self) -> int:
        return (self.reference or self.limits.tolerance).places

    def error_parts(self, size: Decimal, step: Decimal | None = None) -> dict[str, Decimal]:
        """A result of form or position that was found elsewhere errs as it would in a plan."""
        frame = self.criterion and frame_of(self.criterion.tolerance)
        if not (frame and frame.control and self.instrument) or self.stated_error:
            return super().error_parts(size, step)
        if frame.control is not Control.POSITION:
            return self.span_error_parts(step)
        of_coordinate = super().error_parts(self.instrument.range[1], step)
        return {source: 2 * limit for source, limit in of_coordinate.items()}

    def misreading(self, reading: Reading) -> Misreading | None:
        nominal = self.reference and self.reference.nominal - self.offset
        far = far_from_reference(reading, nominal, self.unit) if nominal else None
        return far or super().misreading(reading)

    def nominal_at(self, point: int) -> Decimal | None:
        return self.reference.nominal if self.reference else None

    def simulate(self, blank: Blank) -> Truth:
        if self.reference is None:
            return along_cylinder(self, blank)
        asked = (one.size_asked_of(self.name, blank) for one in blank.characteristics)
        least, greatest = map(float, self.reference.working_zone.limits)
        size = next(filter(None, asked), None) or blank.random.uniform(least, greatest)
        return true_sizes(self, [size] * blank.points)


class SizedEntry(Entry, frozen=True, kw_only=True):
    """The keys of a size, whether it is read directly or by comparison."""

    spec: str
    # With these, the size is one that a calculation yields, and `spec` is what that is asked.
    calc: str | None = None
    size: str | None = None
    given: dict[str, str] = {}  # noqa: RUF012
    feature: Feature | None = None
    # The class of ISO 2768-1 that a bare nominal takes.
    general: Literal["f", "m", "c", "v"] | None = None
    points: Points = 1
    judge: Literal["each", "mean"] = "each"
    groups: Annotated[int, Meta(ge=2, le=20)] | None = None

    @property
    def drawn(self) -> str | None:
        if self.calc:
            return None
        return f"{self.spec} (ISO 2768-{self.general})" if self.general else self.spec

    def tolerances(self, context: Context, instrument: Instrument | None) -> list[Tolerance]:
        """Gives the size's tolerance and then, for a chamfer, its angle's."""
        with at_key("spec"):
            if self.calc or self.size or self.given:
                return [for_feature([self._calculated(context)], self.feature)]
            found = read_callout(self.spec, context.conventions(instrument, self.general))
            lengths = [one for one in found if one.unit.is_length]
            if not lengths or is_thread(found[0]):
                kind = "thread" if lengths else "angle"
                raise InputError("{spec} needs 'kind: {kind}'.", spec=self.spec, kind=kind)
            size = for_feature(lengths, self.feature)
            refuse_profile(size)
            if size.is_form:
                raise not_one_reading(size)
        if self.judge == "mean" and size.places > 1:
            raise Mistake(("judge",), phrase("Each of several places is judged, not their mean."))
        if self.groups and not size.zone.is_closed:
            raise Mistake(("groups",), phrase("This needs a size with two limits."))
        return [size, *found[len(lengths) :]]

    def _calculated(self, context: Context) -> Tolerance:
        # Loaded here, so that a plain check of a size stays quick.
        from daq.calculations.registry import calculation_named

        with at_key("calc"):
            calculation = calculation_named(self.calc or "")
        try:
            solution = context.solve(
                calculation, {**self.given, calculation.parameters[0].name: self.spec}
            )
        except ParameterError as mistake:
            place = ("given", mistake.name) if mistake.name in self.given else ("spec",)
            raise Mistake(place, mistake.text) from None
        if not solution.met:
            raise InputError(solution.conclusion)
        lengths = {
            name: one.tolerance
            for name, one in solution.sizes.items()
            if one.tolerance.unit.is_length
        }
        if self.size not in lengths:
            raise Mistake(("size",), choose_from(lengths))
        return lengths[self.size]


class SizeEntry(SizedEntry, frozen=True, kw_only=True, tag="size"):
    # The id of the instrument for a chamfer's angle.
    angle_instrument: str | None = None

    def known_tags(self) -> tuple[str, ...]:
        return ("jaws", "extensions")

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        tolerance, *angles = self.tolerances(context, instrument)
        zone = tolerance.working_zone
        jaws = instrument.jaws if instrument and zone.feature is Feature.HOLE else None
        offset = Decimal(jaws or 0)
        require_reach(instrument, tolerance, offset)

        facts, tags = [], set()
        fields = {"jaws": tolerance.unit.show(offset), "extensions": Text("")}
        if jaws:
            tags.add("jaws")
            facts.append(Fact(phrase("Width of the jaws"), fields["jaws"]))
        if instrument and instrument.extensions:
            tags.add("extensions")
            fields["extensions"] = _extensions(zone.middle, instrument)
            facts.append(Fact(phrase("Extensions"), fields["extensions"]))
        reference = tolerance if tolerance.is_reference else None
        if reference:
            facts.append(Fact(phrase("Reference size"), tolerance.unit.show(tolerance.nominal)))
        size = Size(
            name=self.name,
            title=self.heading,
            unit=tolerance.unit,
            criterion=None if reference else self.criterion(context, tolerance),
            reference=reference,
            instrument=instrument,
            offset=offset,
            by_mean=self.judge == "mean",
            groups=self.groups,
            facts=tuple(facts),
        )
        points = numbered(self.points * tolerance.places)
        slopes = [Draft(self._slope(context, angle), points, fields) for angle in angles]
        return [Draft(size, points, fields, frozenset(tags)), *slopes]

    def _slope(self, context: Context, tolerance: Tolerance) -> Angle:
        with at_key("angle_instrument"):
            named = self.angle_instrument
            instrument = context.catalogue.instrument(named) if named else None
        require_reach(instrument, tolerance, key="angle_instrument")
        return Angle(
            name=f"{self.name}_angle",
            title=phrase("{title}, angle", title=self.heading),
            unit=tolerance.unit,
            criterion=context.criterion(tolerance, self.rule),
            instrument=instrument,
        )


def not_one_reading(tolerance: Tolerance) -> InputError:
    return InputError(
        "{spec} is not found from one reading. Measure it in a plan, with the kind sweep or form; "
        "or give a figure found elsewhere its limit alone, as in '0.05 max'.",
        spec=tolerance.designation,
    )


def _extensions(size: Decimal, instrument: Instrument) -> Text:
    chosen = extensions_for(size, instrument)
    if chosen is None:
        return phrase("as the instrument's manual says")
    return join(" + ", map(Unit.MM.show, chosen)) if chosen else phrase("none needed")


KIND = Kind(
    Size,
    SizeEntry,
    (
        # 20 h9 is 19.948 … 20.
        Example("spec: 20 h9, instrument: micrometer", good=("19.97",), bad=("20.02",)),
        # Of these the mean is judged.
        Example(
            "spec: 20 h9, instrument: micrometer, points: 3, judge: mean",
            good=("19.97", "19.98", "19.96"),
            bad=("19.93", "19.92", "19.95"),
        ),
    ),
)
