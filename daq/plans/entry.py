"""A characteristic as a plan's file gives it, and what it needs to become a real one."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, ClassVar

from msgspec import Meta, structs

from daq.bench.blocks import block_sizes
from daq.bench.instruments import Instrument, Name, Record
from daq.conformity.temperature import Temperatures
from daq.conformity.verdicts import Criterion, Rule
from daq.errors import InputError
from daq.files.schema import Mistake
from daq.language import Text
from daq.plans.characteristic import Characteristic
from daq.plans.rules import Rules
from daq.plans.steps import Action, StepEntry
from daq.quantities.units import Unit
from daq.questions.instruments import accuracy_topic
from daq.questions.iso286_lookup import class_in_table
from daq.questions.limits import zone_topics
from daq.questions.symmetric_zones import general_size_in_table
from daq.questions.topics import Topic
from daq.settings import Settings
from daq.standards.zones import Tolerance

if TYPE_CHECKING:
    from daq.bench.catalogue import Catalogue
    from daq.calculations.calculation import Calculation
    from daq.calculations.solution import Solution

Points = Annotated[int, Meta(ge=1, le=1000)]


@dataclass(frozen=True)
class Context(Rules):
    """The catalogue and the settings in force."""

    catalogue: "Catalogue"

    @classmethod
    def of(cls, settings: Settings, temperatures: Temperatures | None = None) -> "Context":
        rules = Rules.set_by(settings, temperatures)
        # Loaded here, since opening a stored plan needs neither YAML nor the drivers.
        from daq.bench.catalogue import load_catalogue

        return cls(load_catalogue(settings.own_catalogue), **vars(rules))

    def solve(self, calculation: "Calculation", texts: Mapping[str, str]) -> "Solution":
        boxes = {name: block_sizes(box) for name, box in self.catalogue.block_sets.items()}
        return calculation.solve(
            texts, exact_js=self.exact_js, block_sets=boxes, set_names=self.set_names
        )

    @property
    def set_names(self) -> dict[str, Text]:
        """The names of the sets of gauge blocks, by id."""
        return {set_id: box.name for set_id, box in self.catalogue.block_sets.items()}


@dataclass(frozen=True, slots=True)
class Draft:
    """A characteristic, and what its steps are made from."""

    characteristic: Characteristic
    # One mapping a point, with what `{name}` may stand for in that point's texts.
    points: Sequence[Mapping[str, object]]
    # What `{name}` may stand for in any of the texts.
    fields: Mapping[str, object] = field(default_factory=dict)
    # The words that a step's `when` and `unless` may find.
    tags: frozenset[str] = frozenset()


class OutOfReach(Mistake):
    """This instrument cannot measure this part, though another may."""


class OutOfRange(OutOfReach):
    """The part's size lies outside this instrument's range."""


class Entry(Record, frozen=True, kw_only=True, tag_field="kind"):
    name: Name
    title: Text | None = None
    balloon: str | None = None
    # An id from the catalogue, or a type to choose from.
    instrument: str | None = None
    prefer: str | None = None
    gauge: Text | None = None
    jig: str | None = None
    rule: Rule | None = None
    permissible_error: str | None = None
    optional: bool = False
    steps: tuple[StepEntry, ...] = ()

    # The keys that say what to measure. An optional entry with none of them is left out.
    subject_keys: ClassVar[tuple[str, ...]] = ("spec",)

    @property
    def heading(self) -> Text:
        return self.title or Text(self.name)

    @property
    def drawn(self) -> str | None:
        """The callout as the drawing has it."""
        return getattr(self, "spec", None)

    def wanted_instrument(self) -> str | None:
        return self.instrument

    def known_tags(self) -> tuple[str, ...]:
        return ()

    def default_steps(self) -> tuple[StepEntry, ...]:
        return (StepEntry(do=Action.MEASURE),)

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        raise NotImplementedError

    def finished_drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        """Gives the drafts their places on the drawing, their units and their temperatures."""
        labels = {key: getattr(self, key) for key in ("balloon", "drawn", "gauge", "jig")}
        return [
            replace(
                draft,
                characteristic=context.applied_to(structs.replace(draft.characteristic, **labels)),
            )
            for draft in self.drafts(context, instrument)
        ]

    def topics(self, one: Characteristic, context: Context, *, simulated: bool) -> Iterator[Topic]:
        """What study mode asks before one of its characteristics is measured."""
        if one.has_limits and one.unit is not Unit.ANSWER:
            yield from self.zone_topics(one, context)
            if error_limit := one.expected_error:
                yield accuracy_topic(one.limits, error_limit)
        yield from one.set_up_topics()

    def zone_topics(self, one: Characteristic, context: Context) -> Iterator[Topic]:
        tolerance = one.limits.tolerance
        return zone_topics(tolerance, class_in_table(tolerance) or general_size_in_table(tolerance))

    def criterion(self, context: Context, tolerance: Tolerance) -> Criterion:
        with at_key("permissible_error"):
            return context.criterion(tolerance, self.rule, self.permissible_error)


@contextmanager
def at_key(key: str, errors: type[InputError] = InputError) -> Iterator[None]:
    """Turns an input error raised in the block into a Mistake at this key of the entry."""
    try:
        yield
    except Mistake:
        raise
    except errors as error:
        raise Mistake((key,), error.text) from None


def require_reach(
    instrument: Instrument | None,
    tolerance: Tolerance,
    offset: Decimal = Decimal(0),
    key: str = "spec",
) -> None:
    """Raises OutOfRange unless the instrument can read the limits, each less the offset."""
    if instrument is None:
        return
    zone = tolerance.zone
    limits = [zone.least, zone.greatest] if tolerance.is_form else zone.limits
    try:
        instrument.check_unit(tolerance.unit)
        for size in reversed(limits or [tolerance.nominal]):
            instrument.check_range(size - offset, tolerance.unit)
    except InputError as error:
        raise OutOfRange((key,), error.text) from None


def numbered(count: int) -> list[dict[str, object]]:
    return [{} for _point in range(count)]
