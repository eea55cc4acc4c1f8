"""Setting a comparator to zero on a stack of gauge blocks: what several kinds share."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Any, ClassVar, Self

from msgspec.structs import replace

from daq.bench.blocks import block_sizes, stack_error
from daq.bench.instruments import BlockSet, Calibrated, Instrument
from daq.errors import InputError
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.description import changed_in_catalogue
from daq.plans.entry import Context, OutOfReach, at_key, require_reach
from daq.plans.follow_ups import shown_readings
from daq.plans.results import Fact
from daq.plans.steps import Action, StepEntry
from daq.quantities.numbers import figure, trimmed
from daq.quantities.units import Unit
from daq.questions.instruments import stack_topic
from daq.questions.question import Question
from daq.questions.readings import compared_size_question
from daq.questions.topics import Topic
from daq.standards.block_stacks import stack_for
from daq.standards.zones import Tolerance, Zone

if TYPE_CHECKING:
    from daq.bench.catalogue import Catalogue

STEPS = (
    StepEntry(do=Action.ZERO, text=phrase("Set the instrument to zero on gauge blocks: {stack}.")),
    StepEntry(do=Action.MEASURE, text=phrase("Read the deviation from {block}.")),
)

# A proposed block leaves the rest of the scale for parts that are out of tolerance.
_SHARE_OF_SCALE = Decimal("0.8")


class Compared(Characteristic, frozen=True, kw_only=True):
    """A size read as a deviation from a stack of gauge blocks, whose size is the offset."""

    block_set: BlockSet
    stack: tuple[Decimal, ...]

    reads_differences: ClassVar[bool] = True
    reading_is: ClassVar = "deviation"

    @property
    def setting(self) -> Decimal:
        return self.offset

    @property
    def blocks(self) -> tuple[Decimal, ...]:
        return self.stack

    @property
    def equipment(self) -> list[Calibrated]:
        return [*super().equipment, self.block_set]

    def with_catalogue(self, catalogue: "Catalogue") -> Self:
        updated = super().with_catalogue(catalogue)
        box = catalogue.block_sets.get(self.block_set.id)
        if box is None or not set(self.stack) <= set(block_sizes(box)):
            raise changed_in_catalogue(self.block_set.mention)
        return replace(updated, **BlockSetting(box, self.stack).members)

    def set_up_topics(self) -> Iterator[Topic]:
        yield stack_topic(self.offset, block_sizes(self.block_set))

    def size_question(self, reading: Decimal) -> Question:
        prompt = phrase(
            "The block is {block}, and your reading is {reading}. What is the size?",
            block=self.unit.show(self.offset),
            reading=shown_readings(self, [reading]),
        )
        return compared_size_question(prompt, self.offset, reading, self.unit)

    def check_reach(self, reading: Decimal) -> None:
        if self.instrument:
            self.instrument.check_scale(reading)

    def calibration_doubts(self, day: date) -> list[Text]:
        return super().calibration_doubts(day) + self.block_set.calibration_doubts(day)

    @property
    def block_extras(self) -> dict[str, Any]:
        return {"block_mm": self.offset, "blocks_mm": list(self.stack)}


@dataclass(frozen=True, slots=True)
class BlockSetting:
    block_set: BlockSet
    stack: tuple[Decimal, ...]

    @property
    def size(self) -> Decimal:
        return trimmed(sum(self.stack, Decimal(0)))

    @property
    def fields(self) -> dict[str, Text]:
        """What `{block}` and `{stack}` stand for in the texts of steps."""
        stack = phrase("{value} mm", value=join(" + ", map(figure, self.stack)))
        return {"block": Unit.MM.show(self.size), "stack": stack}

    @property
    def fact(self) -> Fact:
        shown = Text("{block}" if len(self.stack) == 1 else "{stack} = {block}")
        return Fact(phrase("Block A"), shown.fill(**self.fields))

    @property
    def members(self) -> dict[str, Any]:
        """The keyword arguments that a Compared characteristic takes from its setting."""
        return {
            "block_set": self.block_set,
            "stack": self.stack,
            "offset": self.size,
            "offset_error": stack_error(self.stack, self.block_set),
            "notes": tuple(self.block_set.source_notes()),
        }


def set_on_blocks(
    context: Context,
    instrument: Instrument | None,
    tolerance: Tolerance,
    *,
    block: str | None,
    block_set: str | None,
    size_key: str = "spec",
) -> BlockSetting:
    """Chooses the stack for `block`; with none, for the nominal or a size nearer the zone."""
    require_reach(instrument, tolerance, key=size_key)
    with at_key("block_set"):
        box = _block_set(context, block_set)
    sizes = block_sizes(box)
    scale = instrument.scale if instrument else None
    proposals = (
        BlockSetting(box, tuple(stack))
        for size in _proposals(tolerance.nominal, tolerance.working_zone, scale)
        if (stack := stack_for(size, sizes))
    )
    proposal = next(proposals, None)
    with at_key("block"):
        if block is None and proposal is not None:
            return proposal
        if block is None:
            reason = phrase(
                "No stack from {id} brings the whole zone of {spec} onto the instrument's scale.",
                id=box.mention,
                spec=tolerance.designation,
            )
            raise OutOfReach((size_key,), reason)
        size = context.unit.parse(block)
        stack = stack_for(size, sizes)
        advice = phrase(" Try {size}.", size=Unit.MM.show(proposal.size)) if proposal else ""
        fields = {"size": Unit.MM.show(size), "advice": advice}
        if stack is None:
            raise InputError("No stack from {id} makes {size}.{advice}", id=box.mention, **fields)
        if not _on_scale(size, tolerance.working_zone, scale):
            reason = phrase(
                "From a block of {size} the zone of {spec} is off the scale.{advice}",
                spec=tolerance.designation,
                **fields,
            )
            raise OutOfReach(("block",), reason)
    return BlockSetting(box, tuple(stack))


def _block_set(context: Context, name: str | None) -> BlockSet:
    sets = context.catalogue.block_sets
    if name is None:
        return next(iter(sets.values()))
    if name not in sets:
        raise InputError(
            "There is no set of blocks '{name}'. The sets are: {names}.",
            name=name,
            names=", ".join(sets),
        )
    return sets[name]


def _proposals(nominal: Decimal, zone: Zone, scale: Decimal | None) -> Iterator[Decimal]:
    """Block sizes that keep the zone on the scale. Round ones, of fewer blocks, come first."""
    steps = map(Decimal, ("0.5", "0.1", "0.01", "0.005", "0.001"))
    sizes = [nominal, *(round(zone.middle / step) * step for step in steps)]
    for reach in (scale and scale * _SHARE_OF_SCALE, scale):
        yield from (size for size in sizes if _on_scale(size, zone, reach))


def _on_scale(block: Decimal, zone: Zone, scale: Decimal | None) -> bool:
    return scale is None or abs(block - zone.middle) + zone.width / 2 <= scale
