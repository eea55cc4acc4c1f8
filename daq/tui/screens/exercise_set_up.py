"""The form before an exercise: the student, the topic and the variant."""

from collections.abc import Iterator

from msgspec.structs import replace

from daq.archive.protocol import Cover
from daq.errors import DaqError, InputError
from daq.exercises.exercise import TOPICS, make_exercise
from daq.language import _
from daq.plans.plan import Plan
from daq.quantities.numbers import parse_whole
from daq.reports.lines import Span, Style, paragraph
from daq.tui.screens.set_up import SetUp
from daq.tui.widgets.fields import Field, Option, Picker, text_field
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace


class ExerciseSetUp(SetUp):
    wants_name = True

    def __init__(self, workplace: Workplace, topic: str = "basics", variant: int = 1) -> None:
        who = workplace.cover
        super().__init__(workplace, Cover(operator=who.operator, group=who.group))
        self._operator.label = _("Student")
        self._part.display = self._bench.display = False
        topics = [
            Option(name, str(one.title), Span(str(one.about), Style.FAINT))
            for name, one in TOPICS.items()
        ]
        self._topic = Field(_("Topic"), Picker(topics, topic))
        self._number = text_field(
            _("Variant"),
            str(variant),
            _("The variant of the exercise. The same number always gives the same figures."),
        )
        self._extent = Lines()

    def heading(self) -> tuple[object, object]:
        return _("Exercises"), ""

    def fields(self) -> Iterator[Field | Lines]:
        yield from (self._topic, self._number, self._extent)

    def plan(self) -> Plan:
        try:
            variant = parse_whole(self._number.value, least=0)
        except InputError as error:
            raise InputError("Variant: {reason}", reason=error.text) from None
        exercise = make_exercise(self._topic.value, variant)
        plan = exercise.plan()
        extent = _(
            "Tasks: {tasks}. Questions: {questions}. Every answer is saved, so you may stop and go "
            "on later.",
            tasks=len(exercise.tasks),
            questions=len(plan.steps),
        )
        self._extent.show(lambda width: [[], *paragraph(extent, width)])
        return plan

    def culprit(self, error: DaqError) -> Field | None:
        return self._number

    def _remember(self, cover: Cover) -> None:
        """Remembers the student. The bench stays as it was, since an exercise has none."""
        super()._remember(replace(cover, variant=self.workplace.cover.variant))
