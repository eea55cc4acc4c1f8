"""A check with no figure: by a GO and NOT GO gauge, or by eye."""

from collections.abc import Sequence
from decimal import Decimal
from typing import ClassVar

from daq.bench.instruments import Instrument
from daq.bench.readings import Reading, Source, looks_like_reading
from daq.conformity.verdicts import Verdict, worst_verdict
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.entry import Context, Draft, Entry, Points, at_key, numbered
from daq.plans.kind import Example, Kind
from daq.plans.misreadings import Misreading
from daq.plans.results import Fact, Result, Row
from daq.plans.simulation import Blank, Truth
from daq.plans.steps import Action, StepEntry
from daq.quantities.answers import BAD, GOOD, answer_word, remark_in
from daq.quantities.defects import refuse_plus
from daq.quantities.units import Unit
from daq.standards.callouts import has_second_size, names_thread, places_in
from daq.standards.zones import Placement


class Attribute(Characteristic, frozen=True, kw_only=True, tag="attribute"):
    reads_words: ClassVar = True
    needs_instrument: ClassVar = False

    @property
    def column_names(self) -> list[Text]:
        return [phrase("Answer")]

    def written(self, text: str, source: Source) -> list[Reading]:
        if looks_like_reading(remark := remark_in(text)):
            raise InputError(
                "{value} looks like a gauge's reading, and not a remark.", value=remark
            )
        refuse_plus(text, str(self.title))
        return super().written(text, source)

    def check_unit(self, reading: Reading) -> None:
        if reading.unit is not Unit.ANSWER:
            raise InputError("This check takes an answer, and no reading.")

    def misreading(self, reading: Reading) -> Misreading | None:
        return None

    def row(self, label: Text, readings: Sequence[Reading]) -> Row:
        if not readings:
            return Row(label=label)
        answer = readings[0].value
        placement = Placement.GOOD if answer == GOOD else Placement.OUT
        return Row(label=label, reading=answer, value=answer, placement=placement)

    def evaluate(self, measured: Measured) -> list[Result]:
        answers = [reading.value for reading in measured.readings]
        grounds = {
            Verdict.FAIL: [phrase("The check was not passed.")]
            * any(one != GOOD for one in answers),
            Verdict.INCOMPLETE: [phrase("The check has no answer.")] * (not measured.complete),
            Verdict.INCONCLUSIVE: measured.doubts,
        }
        verdict = worst_verdict([Verdict.PASS, *(one for one in grounds if grounds[one])])
        reasons = [text for texts in grounds.values() for text in texts]
        return [
            self.result(
                measured,
                [(answer, None) for answer in answers],
                findings=self._remarks(measured),
                verdict=verdict,
                notes=tuple(reasons or [phrase("The check was passed.")]),
                extras={
                    "remarks": [*filter(None, (remark_in(one.raw) for one in measured.readings))]
                },
            )
        ]

    def simulate(self, blank: Blank) -> Truth:
        bad = blank.random.randrange(blank.points) if blank.spoiled == self.name else None
        answers = [BAD if point == bad else GOOD for point in range(blank.points)]
        return Truth([[float(one)] for one in answers], (), answer_word(Decimal(min(answers))))

    def _remarks(self, measured: Measured) -> list[Fact]:
        return [
            Fact(
                phrase("Defect at place {label}", label=point.label)
                if len(measured.points) > 1
                else phrase("Defect"),
                Text(remark),
            )
            for point in measured.points
            if point.readings and (remark := remark_in(point.readings[0].raw))
        ]


class AttributeEntry(Entry, frozen=True, kw_only=True, tag="attribute"):
    # What the drawing asks, in any words.
    spec: str = ""
    points: Points = 1

    def wanted_instrument(self) -> None:
        with at_key("instrument"):
            if self.instrument:
                raise InputError("A check has no readings. Name what it is made with as 'gauge'.")

    def default_steps(self) -> tuple[StepEntry, ...]:
        by_gauges = phrase(
            "The GO gauge must screw in all the way, and the NOT GO gauge must not. Is that so?"
        )
        by_eye = phrase("The drawing asks: “{spec}”. Is that so?") if self.spec else None
        if has_second_size(self.spec):
            by_gauges = phrase(
                "The drawing asks: “{spec}”. The GO gauge must screw in to that depth, the NOT GO "
                "gauge must not screw in, and every other size must be met. Is that so?"
            )
        text = by_gauges if names_thread(self.spec) else by_eye
        return (StepEntry(do=Action.MEASURE, text=text),)

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        with at_key("spec"):
            places = places_in(self.spec)
        check = Attribute(
            name=self.name,
            title=self.heading,
            unit=Unit.ANSWER,
            criterion=None,
            notes=self._notes(),
        )
        return [Draft(check, numbered(self.points * places))]

    def _notes(self) -> tuple[Text, ...]:
        note = phrase(
            "{title}: one answer covers the thread and the callout's other sizes, such as its "
            "depth. To measure such a size, give it a characteristic of its own.",
            title=self.heading,
        )
        return (note,) if names_thread(self.spec) and has_second_size(self.spec) else ()


KIND = Kind(
    Attribute,
    AttributeEntry,
    (Example("spec: 2X G1/4", good=("ok", "годен"), bad=("ok", "nok: torn thread")),),
)
