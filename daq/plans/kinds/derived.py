"""A size that is not read, but worked out as a weighted sum of earlier ones."""

from collections.abc import Mapping
from decimal import Decimal
from statistics import fmean
from typing import Annotated, ClassVar

from msgspec import Meta

from daq.bench.instruments import Instrument
from daq.conformity.error_limits import combined
from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.files.schema import Mistake
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.entry import Context, Draft, Entry, at_key
from daq.plans.gauging import ValueAndError
from daq.plans.kind import Kind
from daq.plans.results import Fact, Result
from daq.plans.simulation import Blank, Truth, cylinder_for, listed_sizes
from daq.plans.steps import StepEntry
from daq.quantities.numbers import figure, mean, parse_number
from daq.standards.callouts import is_thread, read_callout
from daq.standards.designations import for_feature
from daq.standards.zones import Feature


class Derived(Characteristic, frozen=True, kw_only=True, tag="derived"):
    # Each term's name, with its weight.
    terms: tuple[tuple[str, Decimal], ...]

    needs_instrument: ClassVar = False

    @property
    def takes_temperature(self) -> bool:
        """False, since the terms have been corrected already."""
        return False

    @property
    def rests_on(self) -> list[str]:
        return [name for name, _weight in self.terms]

    def check_after(self, earlier: Mapping[str, Characteristic]) -> None:
        for name, _weight in self.terms:
            try:
                self._require_term(name, earlier)
            except InputError as error:
                raise Mistake(("sum", name), error.text) from None

    def notes_after(self, earlier: Mapping[str, Characteristic]) -> list[Text]:
        formula = self._formula([earlier[name].title for name, _weight in self.terms])
        note = phrase(
            "{title} is worked out as {formula}. A size with several points counts by their mean.",
            title=self.title,
            formula=formula,
        )
        return [note]

    def evaluate(self, measured: Measured) -> list[Result]:
        values = [_term_value(name, measured) for name, _weight in self.terms]
        titles = [measured.earlier[name].title for name, _weight in self.terms]
        doubted = [
            measured.earlier[name].title for name, _ in self.terms if _in_doubt(name, measured)
        ]
        doubts = [phrase("It rests on {name}, which is in doubt.", name=one) for one in doubted]
        findings = [Fact(phrase("Worked out as"), self._formula(titles))]
        if None in values:
            lacking = join(
                ", ", (one for one, value in zip(titles, values, strict=True) if not value)
            )
            notes = (phrase("It needs every point of {names}.", names=lacking),)
            return [self.result(measured, [], doubts=doubts, findings=findings, notes=notes)]
        weighted = [
            (weight * value, abs(weight) * (error or 0))
            for (_name, weight), (value, error) in zip(
                self.terms, filter(None, values), strict=True
            )
        ]
        total = sum((value for value, _error in weighted), Decimal(0))
        error = combined(*(error for _value, error in weighted)) or None
        findings.append(Fact(phrase("Result"), self.unit.show_rounded(total, self.limit_values)))
        doubts += self._doubts_from_places(measured, total, error)
        doubts += self._doubts_from_sign([total, *self.local_sizes(measured)])
        return [self.result(measured, [(total, error)], doubts=doubts, findings=findings)]

    def simulate(self, blank: Blank) -> Truth:
        total = sum(float(weight) * _true_mean(name, blank) for name, weight in self.terms)
        return Truth([], [total], listed_sizes(self.unit, [total]))

    def size_asked_of(self, name: str, blank: Blank) -> float | None:
        """The last reference size among the terms is made to fit, as on a real part it would."""
        weights = dict(self.terms)
        terms = [one for one in blank.characteristics if one.name in weights]
        free = [one.name for one in terms if not one.has_limits]
        if free[-1:] != [name] or any(isinstance(one, Derived) for one in terms):
            return None
        rest = sum(float(weights[one]) * _true_mean(one, blank) for one in weights if one != name)
        return (cylinder_for(self, blank).size_at(0.5) - rest) / float(weights[name])

    def local_sizes(self, measured: Measured) -> list[Decimal]:
        """The sum at each place or point of its terms. It is empty if each term has only one."""
        points = [_points_of(name, measured) for name, _weight in self.terms]
        # Sizes that are all read at as many points are taken to be read at the same ones.
        are_paired = len(points) > 1 and len(set(map(len, points))) == 1
        terms = [
            [weight * size for size in (own if are_paired else _by_feature(name, measured))]
            for (name, weight), own in zip(self.terms, points, strict=True)
        ]
        counts = {len(one) for one in terms} - {1}
        if len(counts) == 1:
            sums = [sum(one[at % len(one)] for one in terms) for at in range(*counts)]
        else:
            # Nothing says which place goes with which, so any may.
            sums = [sum(map(end, terms)) for end in (min, max)] * bool(counts)
        return list(map(Decimal, sums))

    def _doubts_from_places(
        self, measured: Measured, total: Decimal, error: Decimal | None
    ) -> list[Text]:
        """Doubts the result if it would not pass at a single place.

        The mean of several holes may hide a thin wall at one of them.
        """
        zone, judge = self.limits.tolerance.zone, self.limits.judge
        # Where the mean does not pass either, a place that is only near a limit adds nothing.
        mean_passes = judge(total, error).verdict is Verdict.PASS
        outside = [
            one
            for one in self.local_sizes(measured)
            if zone.margin(one) < 0
            or (mean_passes and judge(one, error).verdict is not Verdict.PASS)
        ]
        return [
            phrase(
                "At one of the places it comes to {value}, so the part cannot pass.",
                value=self.unit.show_rounded(worst, zone.limits),
            )
            for worst in sorted(outside, key=zone.margin)[:1]
        ]

    def _doubts_from_sign(self, sums: list[Decimal]) -> list[Text]:
        """Doubts a negative sum that would be over its lone upper limit if it were positive."""
        tolerance, least = self.limits.tolerance, min(sums)
        if least >= 0 or tolerance.admits_negative or tolerance.zone.lower is not None:
            return []
        if -least <= tolerance.zone.greatest:
            return []
        doubt = phrase(
            "It comes to {value}, which is negative and has no limit. Give both limits, such as "
            "0 ±0.05, or check the signs of the weights.",
            value=self.unit.show_rounded(least),
        )
        return [doubt]

    def _require_term(self, name: str, earlier: Mapping[str, Characteristic]) -> None:
        if (term := earlier.get(name)) is None:
            raise InputError(
                "There is no '{name}' above this one. Those above are: {names}.",
                name=name,
                names=", ".join(earlier) or "—",
            )
        if term.unit.held is not self.unit.held or term.reading_is not in ("size", "deviation"):
            raise InputError("'{name}' is not a size that can be added to this one.", name=name)
        if not isinstance(term, Derived):
            if name not in [one.name for one in term.evaluate(Measured([], False, []))]:
                raise InputError("'{name}' has several results, and not one size.", name=name)
            self.limits.guards(term.error_limit(Decimal(0)))

    def _formula(self, titles: list[Text]) -> Text:
        parts: list[object] = []
        for (_name, weight), title in zip(self.terms, titles, strict=True):
            sign = (" + " if weight > 0 else " − ") if parts else "−" * (weight < 0)
            parts += [sign, *([figure(abs(weight)), " · "] if abs(weight) != 1 else []), title]
        return join("", parts)


def _term_value(name: str, measured: Measured) -> ValueAndError | None:
    """The mean of an earlier size with its error limit; None while any of its points is missing."""
    result, (term, its_readings) = measured.earlier[name], measured.sources[name]
    if not (its_readings.complete and result.values):
        return None
    value = mean(list(result.values))
    if result.judgement:
        return value, result.judgement.error_limit
    return value, term.error_limit(value, its_readings.coarsest_step)


def _points_of(name: str, measured: Measured) -> list[Decimal]:
    """A term's size at each of its points or places."""
    term, its_readings = measured.sources[name]
    return term.local_sizes(its_readings) or list(measured.earlier[name].values)


def _by_feature(name: str, measured: Measured) -> list[Decimal]:
    """The mean size of each hole, or other feature, that a term's callout stands for."""
    values, term = _points_of(name, measured), measured.sources[name][0]
    if isinstance(term, Derived):
        return values
    each = max(1, len(values) // term.feature_count)
    return [mean(values[start : start + each]) for start in range(0, len(values), each)]


def _in_doubt(name: str, measured: Measured) -> bool:
    judgement = measured.earlier[name].judgement
    return judgement.doubted if judgement else bool(measured.sources[name][1].doubts)


def _true_mean(name: str, blank: Blank) -> float:
    truth = blank.truth_of(name)
    return fmean(truth.values or [one for point in truth.points for one in point])


class DerivedEntry(Entry, frozen=True, kw_only=True, tag="derived"):
    spec: str
    sum: Annotated[dict[str, str], Meta(min_length=1)]
    feature: Feature | None = None

    def wanted_instrument(self) -> None:
        with at_key("instrument"):
            if self.instrument:
                raise InputError("A derived size is not read, so it has no instrument.")

    def default_steps(self) -> tuple[StepEntry, ...]:
        return ()

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        with at_key("spec"):
            found = read_callout(self.spec, context.conventions())
            tolerance = for_feature(found, self.feature)
            if tolerance.places > 1 or is_thread(tolerance) or found[-1].unit is not tolerance.unit:
                raise InputError("A sum gives one size, and {spec} asks for more.", spec=self.spec)
            criterion = self.criterion(context, tolerance)
        derived = Derived(
            name=self.name,
            title=self.heading,
            unit=tolerance.unit,
            criterion=criterion,
            terms=tuple((name, _weight(name, text)) for name, text in self.sum.items()),
        )
        return [Draft(derived, [])]


def _weight(name: str, text: str) -> Decimal:
    try:
        if not (weight := parse_number(text)):
            raise InputError("A weight of zero would leave this size out.")
    except InputError as error:
        raise Mistake(("sum", name), error.text) from None
    return weight


KIND = Kind(Derived, DerivedEntry, (), stands_alone=False)
