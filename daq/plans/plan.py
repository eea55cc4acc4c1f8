"""A plan ready to run. It holds every limit and instrument, and needs no table or catalogue."""

from collections.abc import Sequence

from msgspec.structs import replace

from daq.bench.instruments import Record
from daq.language import Text
from daq.plans.characteristic import Characteristic
from daq.plans.kinds import AnyCharacteristic
from daq.plans.results import Result
from daq.plans.shared_titles import told_apart
from daq.plans.steps import Step

# It starts an exercise's id. No plan's file can have such an id.
EXERCISE = "exercise:"
# The id of the plan for measuring part after part against one tolerance.
SERIES = "measure"
# That of a guided gauge study.
GAUGE_STUDY = "grr"


def plan_name(plan_id: str, title: Text) -> Text:
    """The plan's id, or in Russian the start of its title, such as a lab's number."""
    return Text(plan_id, title.ru.partition(" · ")[0])


class Drawing(Record, frozen=True, kw_only=True):
    number: str
    revision: str = ""


class Assigned(Record, frozen=True, kw_only=True):
    """The assignment that a plan was made from, and the heading to print it under."""

    id: str
    letterhead: tuple[str, ...] = ()


class Plan(Record, frozen=True, kw_only=True):
    id: str
    title: Text
    aim: Text | None = None
    # What the part is called when the operator gives no name.
    part: Text | None = None
    drawing: Drawing | None = None
    parameters: dict[str, str] = {}  # noqa: RUF012
    characteristics: tuple[AnyCharacteristic, ...]
    steps: tuple[Step, ...]
    # It is done in study mode: the student answers before the program does, and gets a score.
    teaches: bool = False
    assigned: Assigned | None = None

    def characteristic(self, name: str) -> Characteristic:
        return next(one for one in self.characteristics if one.name == name)

    def characteristic_of(self, step: Step) -> Characteristic:
        return self.characteristic(step.characteristic)

    def distinct_titles(self) -> dict[str, Text]:
        """Each characteristic's title by its name, with shared titles told apart."""
        titles = told_apart([(one.title, one) for one in self.characteristics])
        return {one.name: title for one, title in zip(self.characteristics, titles, strict=True)}

    def distinctly_titled(self, results: Sequence[Result]) -> list[Result]:
        """All the results of one part, with shared titles told apart, to be shown."""
        named = {one.name: one for one in self.characteristics}
        titles = told_apart([(one.title, named[one.characteristic]) for one in results])
        return [replace(one, title=title) for one, title in zip(results, titles, strict=True)]

    def stages(self) -> dict[str, Text]:
        """Each step's stage by its id. One that bears a shared title is told apart too."""
        distinct = self.distinct_titles()
        renamed = {(one.name, one.title): distinct[one.name] for one in self.characteristics}
        return {
            step.id: renamed.get((step.characteristic, step.stage), step.stage)
            for step in self.steps
        }

    def read_together(self, step: Step) -> list[Step]:
        """The steps that a jig takes by one press with this one; none if it is in no jig."""
        if not (step.action.measures and (jig := self.characteristic_of(step).jig)):
            return []
        of_point = (one for one in self.measuring_steps if one.point == step.point)
        return [one for one in of_point if self.characteristic_of(one).jig == jig]

    def step(self, step_id: str) -> Step:
        return next(step for step in self.steps if step.id == step_id)

    @property
    def measuring_steps(self) -> list[Step]:
        return [step for step in self.steps if step.action.measures]

    @property
    def subject(self) -> str:
        """The designations that the plan measures against, for a heading."""
        specs = (one.limits.tolerance.spec for one in self.characteristics if one.has_limits)
        return "; ".join(dict.fromkeys(specs))

    @property
    def takes_temperature(self) -> bool:
        return any(one.takes_temperature for one in self.characteristics)

    @property
    def is_gauge_study(self) -> bool:
        return any(one.tests_gauge for one in self.characteristics)

    @property
    def is_exercise(self) -> bool:
        return self.id.startswith(EXERCISE)

    @property
    def has_part(self) -> bool:
        """Whether it measures anything. An exercise only asks questions."""
        return bool(self.characteristics)

    @property
    def is_series(self) -> bool:
        return any(step.series for step in self.steps)
