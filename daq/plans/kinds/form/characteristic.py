"""How readings at known places are fitted and judged."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Any, ClassVar, Self

import msgspec

from daq.bench.catalogue import Catalogue
from daq.bench.instruments import Record
from daq.conformity.verdicts import Criterion, Verdict
from daq.errors import InputError
from daq.geometry.findings import Fitting, Measure, Question, Survey
from daq.geometry.form_method import FormMethod, all_datums
from daq.geometry.measure_names import MEASURE_NAMES, fitting_name
from daq.language import Text, phrase
from daq.notation import Figures
from daq.plans.characteristic import Measured
from daq.plans.kinds.form.simulation import machine_shape
from daq.plans.kinds.form.survey_facts import journal_facts, runout_facts, section_facts
from daq.plans.kinds.shared.bonus import LinkedToSize
from daq.plans.kinds.shared.indicated import Indicated, degree_fact, no_contact
from daq.plans.results import METHOD_LABEL, Fact, Result
from daq.plans.set_ups import Probe, Support, TurnSetUp
from daq.plans.shaft import Surface
from daq.plans.simulation import Blank, Truth
from daq.quantities.numbers import figure, from_float, trimmed
from daq.quantities.units import Unit
from daq.standards.gost24643 import degree_of

# A nanometre. It clears what floats add to a span such as 0.55 − 0.50, and nothing else.
_PLACES = 9


class Requirement(Record, frozen=True, kw_only=True):
    measure: Measure
    criterion: Criterion | None
    # The references for the verdict and for the degree. Of two, the larger deviation counts.
    judged_from: tuple[Fitting, ...]
    degree_from: tuple[Fitting, ...]
    # Empty where the size is not known, or is beyond the tables.
    degree_limits: tuple[Decimal, ...]


class Form(Indicated, LinkedToSize, frozen=True, kw_only=True, tag="form"):
    # What the places are on: roundness, cylindricity, straightness or flatness.
    surface: Measure
    requirements: tuple[Requirement, ...]
    # Each point's angle, its z and angle, its x, or its x and y.
    places: tuple[tuple[Decimal, ...], ...] = ()
    datums: tuple[Decimal, ...] = ()
    size: Decimal | None = None
    # The filter's cut-offs, and the z at which each journal of a stepped shaft ends.
    upr: int | None = None
    cutoff: Decimal | None = None
    shoulders: tuple[Decimal, ...] = ()

    reading_is: ClassVar = "height"

    @property
    def has_limits(self) -> bool:
        return any(one.criterion for one in self.requirements)

    @property
    def limits(self) -> Criterion:
        criteria = [one.criterion for one in self.requirements if one.criterion]
        return min(criteria, key=lambda criterion: criterion.permissible_error)

    @property
    def method(self) -> FormMethod:
        return FormMethod(
            upr=self.upr,
            cutoff_mm=self.cutoff,
            datums=tuple(map(float, self.datums)),
            shoulders=tuple(map(float, self.shoulders)),
        )

    @property
    def set_up(self) -> TurnSetUp | None:
        """The set-up to draw. It is known only for the runout of one section, between centres."""
        if not (self.size and any(one.measure is Measure.RUNOUT for one in self.requirements)):
            return None
        journal = Surface(1, self.size)
        return TurnSetUp(Support.CENTRES, Probe.RADIAL, journal, positions=len(self.places))

    @property
    def place_names(self) -> list[Figures]:
        return [place_name(place, self.surface.is_round, self.unit) for place in self.places]

    @property
    def column_names(self) -> list[Text]:
        return [phrase("Reading, {unit}", unit=self.unit.symbol)]

    def simulate(self, blank: Blank) -> Truth:
        shape = machine_shape(self, blank)
        points = [[shape.height(self, point)] for point in range(blank.points)]
        return Truth(points, (), shape.in_words(), heights=True)

    def require_testable(self) -> None:
        is_coaxiality = any(one.measure is Measure.COAXIALITY for one in self.requirements)
        if is_coaxiality and set(self.datums) == {place[0] for place in self.places}:
            raise InputError(all_datums())

    def with_catalogue(self, catalogue: Catalogue) -> Self:
        """A saved plan that no part could fail may be read, but not run again."""
        self.require_testable()
        return super().with_catalogue(catalogue)

    def evaluate(self, measured: Measured) -> list[Result]:
        if not measured.complete:
            return self.assess(measured, None)
        still = len({reading.value for reading in measured.readings}) == 1
        doubts = [no_contact()] if still else []
        try:
            survey = self._survey(measured)
        except InputError as error:
            # A wild reading can spoil the spacing that the filter needs. It must still be saved.
            unfiltered = msgspec.structs.replace(self, upr=None, cutoff=None)
            survey = unfiltered._survey(measured)
            return unfiltered.assess(measured, survey, doubts=[*doubts, error.text])
        return self.assess(measured, survey, doubts=doubts)

    def assess(
        self,
        measured: Measured,
        survey: Survey | None,
        *,
        unit_mm: Decimal = Decimal(1),
        doubts: Sequence[Text] = (),
    ) -> list[Result]:
        """Judges a survey by each requirement. It may be of a file's points, in their own unit."""
        results = [
            self._assess(one, measured, survey, unit_mm, doubts) for one in self.requirements
        ]
        # The readings and the picture of them are shown once: a filtered one, with its measure.
        filtered = [self.method.filters(one.measure) for one in self.requirements]
        pictured = filtered.index(max(filtered))
        return [
            msgspec.structs.replace(
                result,
                rows=() if index else result.rows,
                trace=survey.trace if survey and index == pictured else None,
            )
            for index, result in enumerate(results)
        ]

    def _assess(
        self,
        requirement: Requirement,
        measured: Measured,
        survey: Survey | None,
        unit_mm: Decimal,
        doubts: Sequence[Text],
    ) -> Result:
        measure, several = requirement.measure, len(self.requirements) > 1
        naming = {"name": f"{self.name}_{measure}", "title": phrase(MEASURE_NAMES[measure])}
        common: dict[str, Any] = naming if several else {}
        stated = requirement.criterion
        extras: dict[str, Any] = {"measure": measure, "reference": None, "degree": None}
        extras |= self.method.public(measure)
        if survey is None or not survey.judgeable:
            return self.result_with_bonus(measured, stated, [], extras=extras, **common)

        def in_mm(length: float) -> Decimal:
            return trimmed(from_float(length * float(unit_mm), _PLACES))

        def largest(fittings: Sequence[Fitting], of: Survey = survey) -> tuple[Decimal, Fitting]:
            return max((in_mm(of.value(measure, one)), one) for one in fittings)

        def value_of(other: Survey) -> Decimal:
            return largest(requirement.judged_from, other)[0]

        value, fitting = largest(requirement.judged_from)
        facts = [Fact(phrase("Measured error"), self._shown(value))]
        facts.append(Fact(METHOD_LABEL, self.method.words(measure)))
        if survey.unfiltered and measure is survey.form:
            extras["unfiltered"] = value_of(survey.unfiltered)
            facts.append(Fact(phrase("With no filter"), self._shown(extras["unfiltered"])))
        if measure is survey.form:
            extras["reference"] = fitting
            facts.append(Fact(phrase("Measured from"), fitting_name(fitting)))
        if requirement.degree_limits:
            extras["degree"] = degree_of(
                largest(requirement.degree_from)[0], requirement.degree_limits
            )
            facts.append(degree_fact(extras["degree"]))
        found = [journal_facts(survey, value_of, in_mm, self.unit)]
        if requirement is self.requirements[0]:
            source = survey if measure is survey.form else survey.unfiltered or survey
            found += [each(source, in_mm, self.unit) for each in (runout_facts, section_facts)]
        for more_facts, more_extras in found:
            facts, extras = facts + more_facts, extras | more_extras
        if self.places and survey.trace_title and measure is survey.form:
            facts.append(Fact(phrase("On the plot"), survey.trace_title))
        error = self.error_limit(value, measured.coarsest_step)
        questions = [one for one in survey.questions if one.measure is measure]
        all_doubts = [*doubts, *survey.doubts]

        def passes(other: Decimal) -> bool:
            alone = self.result_with_bonus(measured, stated, [(other, error)], with_rows=False)
            return not alone.judgement or alone.judgement.judged[0].verdict is Verdict.PASS

        all_doubts += self._unsettled([one for one in questions if one.bars_pass], value_of, passes)
        common |= {"findings": facts, "extras": extras, "doubts": all_doubts}
        result = self.result_with_bonus(measured, stated, [(value, error)], **common)
        return result.with_caveats([one.doubt for one in questions if not one.bars_pass])

    def _unsettled(
        self,
        questions: Sequence[Question],
        value_of: Callable[[Survey], Decimal],
        passes: Callable[[Decimal], bool],
    ) -> Iterator[Text]:
        for question in questions:
            if question.other is None:
                yield question.doubt
                continue
            value = value_of(question.other)
            if not passes(value):
                yield question.doubt.fill(value=self._shown(value))

    def _shown(self, value: Decimal) -> Text:
        return self.unit.show_small(self.unit.rounded(value))

    def _survey(self, measured: Measured) -> Survey:
        # numpy and scipy take half a second to load, which no other kind should pay for.
        from daq.geometry import surveys

        placed = zip(self.places, measured.readings, strict=True)
        rows = [[*map(float, place), float(reading.value)] for place, reading in placed]
        return surveys.survey(self.surface, rows, self.method, polar=True)


def place_name(place: tuple[Decimal, ...], is_round: bool, unit: Unit) -> Figures:
    lengths, angles = (place[:-1], place[-1:]) if is_round else (place, ())
    shown = [round(unit.number(one), 1 if unit is Unit.MM else 3) for one in lengths]
    return Figures(
        "/".join(map(figure, [*shown, *(round(one, 1) for one in angles)])) + "°" * is_round
    )
