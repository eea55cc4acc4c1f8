"""What the measuring engine shows of itself. Front ends draw this, and decide nothing."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto

from daq.bench.instruments import Connection
from daq.bench.readings import Caution, Reading
from daq.conformity.verdicts import Judged, Verdict, worst_verdict
from daq.errors import Choice
from daq.language import Text
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.results import Fate, Result
from daq.plans.steps import Action, Step
from daq.practice.scale_reading import scale_questions
from daq.quantities.units import Unit
from daq.questions.question import Question
from daq.questions.topics import Secret
from daq.runs.events import Taken, now
from daq.runs.hidden_results import secrets_at
from daq.runs.run import Run
from daq.runs.zero_checks import lacks_zero_check
from daq.workflows.jig import JigGauge
from daq.workflows.trigger import Trigger
from daq.workflows.watch import Watch


class Intent(Choice):
    """What a remark may tell the user to do. A screen adds the key for it."""

    TAKE = auto()
    UNDO = auto()
    SKIP = auto()
    BACK = auto()
    ZERO = auto()
    REPEAT = auto()
    CANCEL = auto()
    GOOD = auto()
    BAD = auto()
    # Calls a part back by its serial number.
    CALL = auto()


class Tone(Enum):
    PLAIN = auto()
    GOOD = auto()
    DOUBT = auto()
    BAD = auto()


# Fills a sentence's places, such as `{take}`, with the way to do that in the front end at hand.
MENTIONS = {intent.value: intent.mention() for intent in Intent}


class Pending(Enum):
    """What must be answered before another reading is taken."""

    # The reading just saved looks like a slip. It is to be kept or withdrawn.
    SLIP = auto()
    SERIAL = auto()
    # The batch has a part with this serial number. Is this the same one?
    SAME_PART = auto()
    # The batch has its declared size. Its last reading can be undone, and a zero checked.
    BATCH_FULL = auto()


ABOUT_SERIAL = (Pending.SERIAL, Pending.SAME_PART)
# A zero may be checked at these, and the question then comes back.
BETWEEN_PARTS = (Pending.SERIAL, Pending.BATCH_FULL)


@dataclass(frozen=True, slots=True)
class Remark:
    """The engine's answer to the last intent."""

    text: Text = Text("")  # noqa: RUF009
    tone: Tone = Tone.PLAIN
    # A value was sent, and has not been stored.
    refuses_value: bool = False
    value: object = None
    # The value is a wrong answer, which the protocol keeps as such.
    is_attempt: bool = False
    # Of a reading just saved: its place in the zone or, where it is a whole part, its verdict.
    placement: Fate | None = None
    judged: Judged | None = None
    suspicion: Text | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class View:
    run: Run
    # None once every step is done: the conclusion.
    step: Step | None
    remark: Remark
    question: Pending | None
    # Why the last reading is questioned, once a later remark has taken the question's place.
    hidden_suspicion: Text | None
    # The gauge of this step, and all that it has shown since the step began.
    connection: Connection | None
    watch: Watch
    trigger: Trigger
    # The gauges that one press takes here; none unless the step is in a jig.
    jig: list[JigGauge]
    # What the wire cannot show of those gauges.
    cautions: list[Caution]
    # What a simulated instrument with no display shows, for the student to read.
    scale: list[Decimal]
    variant: int | None
    # A reading is held back, because its gauge has not moved.
    awaits_confirmation: bool
    # The zero is being checked out of turn, and that can be cancelled.
    interrupted: bool
    in_batch: bool

    @property
    def characteristic(self) -> Characteristic | None:
        plan = self.run.plan
        return plan.characteristic_of(self.step) if self.step and plan.has_part else None

    @property
    def reads_gauge(self) -> bool:
        has_part = self.question in (None, Pending.SLIP)
        return bool(self.step and self.step.action.reads_gauge and has_part)

    @property
    def takes_from_gauge(self) -> bool:
        """Whether `take` asks a gauge for a reading. Otherwise it only confirms or goes on."""
        return bool(self.connection and self.reads_gauge and not self.question)

    @property
    def zero_needs_value(self) -> bool:
        """Whether something speaks against this step's zero, so that nobody's word will do."""
        if self.step is None or self.step.action is not Action.ZERO:
            return False
        return self.remark.refuses_value or self.run.zero_has_failed(self.step)

    @property
    def asks_for_answer(self) -> bool:
        """Whether the step is a check, which is answered good or bad."""
        is_check = self.characteristic and self.characteristic.unit is Unit.ANSWER
        return bool(is_check and self.step and self.step.action.measures and not self.question)

    @property
    def asked(self) -> Question | None:
        """The question that this step puts to the student."""
        return self.run.question_at(self.step) if self.step and self.step.action.asks else None

    @property
    def awaits_answer(self) -> bool:
        return bool(self.step and self.step.action.asks and not self.run.is_done(self.step))

    @property
    def typed_unit(self) -> Unit | None:
        """The unit of a bare reading. A scale that is a question is read in its own."""
        if not (self.step and (one := self.characteristic)):
            return None
        on_scale = self.step.reads_scale and self.scale and one.instrument
        return one.instrument.scale_unit if on_scale and one.instrument else one.unit

    @property
    def scale_questions(self) -> list[Question]:
        """The right readings of a simulated scale."""
        instrument = self.characteristic and self.characteristic.instrument
        if not (instrument and self.scale and self.typed_unit):
            return []
        return scale_questions(instrument, self.scale, self.typed_unit)

    @property
    def working(self) -> Text | None:
        """The worked step, once it is due."""
        if not (self.step and self.step.is_scored and self.run.shows_working(self.step)):
            return None
        question = self.asked or next(iter(self.scale_questions), None)
        return question.solution if question else None

    @property
    def missing_points(self) -> list[Step]:
        """The points that a run has come to its conclusion without. A batch goes on regardless."""
        if self.step or self.in_batch:
            return []
        return [one for one in self.run.plan.measuring_steps if not self.run.progress.taken(one.id)]

    @property
    def secrets(self) -> set[Secret]:
        """What the student has yet to work out, and so must not see."""
        return secrets_at(self.run, self.step) if self.step else set()

    @property
    def takes_text(self) -> bool:
        """Whether something typed can be accepted here, so that a slip is worth correcting."""
        barred = self.question or self.watch.has_unsaved_turn
        return bool(self.step and self.step.action is not Action.PREPARE and not barred)

    @property
    def is_live(self) -> bool:
        return self.connection is not None and not self.watch.silent

    @property
    def can_zero(self) -> bool:
        """Whether the gauge has a zero command, and this step wants zero and not a standard."""
        at_zero = self.step and self.step.action is Action.ZERO and not self.step.expected
        has_command = self.variant is None and self.watch.opened.can_zero
        is_over = self.question in BETWEEN_PARTS
        return bool(at_zero and has_command and not (is_over or self._would_hide_drift))

    @property
    def _would_hide_drift(self) -> bool:
        """Whether readings may rest on the present zero, and no check has yet found it off."""
        run, step = self.run, self.step
        if (
            step is None
            or not (self.interrupted or run.is_done(step))
            or run.is_set_otherwise(step)
        ):
            return False
        last = next(reversed(run.progress.checks.values()), None)
        has_failed = last is not None and not last.passed and last.step == step.id
        return (run.progress.has_readings or self.in_batch) and not has_failed

    @property
    def zero_has_failed(self) -> bool:
        """Whether nothing measured at this step can pass. It may read the archive."""
        steps: list[Step | None] = [*(one.step for one in self.jig), self.step]
        return any(one and one.action.measures and self.run.zero_has_failed(one) for one in steps)

    @property
    def zero_is_unchecked(self) -> bool:
        """Whether this step measures with an instrument whose zero nobody has checked."""
        plan, steps = self.run.plan, [*(one.step for one in self.jig), self.step]
        measured = (plan.characteristic_of(one) for one in steps if one and one.action.measures)
        return any(lacks_zero_check(plan, self.run.progress, one) for one in measured)

    def troubles_by_stage(self) -> dict[Text, Verdict | None]:
        """The verdict on each stage that has failed or is in doubt. A gauge study tells none."""
        plan, found = self.run.plan, defaultdict(list)
        has_begun = self.run.progress.has_readings
        told = (step for step in plan.measuring_steps if not secrets_at(self.run, step))
        stage_of = plan.stages()
        stages = dict.fromkeys((step.characteristic, stage_of[step.id]) for step in told)
        for result in self.run.evaluate().results if has_begun and not plan.is_gauge_study else ():
            if result.verdict in (Verdict.FAIL, Verdict.INCONCLUSIVE):
                for stage in (stage for name, stage in stages if name == result.characteristic):
                    found[stage].append(result.verdict)
        # With no limits there is no verdict to carry the doubt of a failed zero check.
        for step in (
            plan.measuring_steps if self.run.progress.checks and not plan.is_gauge_study else ()
        ):
            is_judged = plan.characteristic_of(step).has_limits
            if not is_judged and self.run.doubted(step, self.run.progress.taken(step.id)):
                found[stage_of[step.id]].append(Verdict.INCONCLUSIVE)
        return {stage: worst_verdict(verdicts) for stage, verdicts in found.items()}

    def troubled_sums(self) -> list[tuple[Result, Step]]:
        """Lists each derived size that has failed or is in doubt, with its last term's step."""
        run, plan = self.run, self.run.plan
        read = {step.characteristic for step in plan.measuring_steps}
        sums = {one.name for one in plan.characteristics} - read
        taken = [
            plan.step(one.step) for one in run.progress.standing.values() if isinstance(one, Taken)
        ]
        found = []
        for result in plan.distinctly_titled(run.evaluate().results) if sums and taken else ():
            if result.name in sums and result.verdict in (Verdict.FAIL, Verdict.INCONCLUSIVE):
                terms = _terms_of(plan, result.name)
                steps = [step for step in taken if step.characteristic in terms]
                if steps and not any(secrets_at(run, step) for step in steps):
                    found.append((result, steps[-1]))
        return found

    def has_failed(self, step: Step) -> bool:
        """Whether the last zero check that was made at this step failed."""
        progress = self.run.progress
        checks = (one for number, one in progress.checks.items() if number not in progress.undone)
        return [one.passed for one in checks if one.step == step.id][-1:] == [False]

    def judged_alone(self, reading: Reading, step: Step) -> Judged:
        """Judges a reading for this step as it stands on the display."""
        judged = self.run.plan.characteristic_of(step).judge_alone(reading, now().date())
        return judged.in_doubt() if self.run.zero_has_failed(step) else judged


def _terms_of(plan: Plan, name: str) -> set[str]:
    """Names the characteristics that this one rests on, directly or through others."""
    terms = plan.characteristic(name).rests_on
    return set(terms).union(*(_terms_of(plan, term) for term in terms))
