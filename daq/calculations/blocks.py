"""A stack of gauge blocks for a size."""

from collections.abc import Sequence
from decimal import Decimal

from daq.calculations.block_sets import BLOCK_SET, chosen_set, set_name
from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.solution import Listing, Solution
from daq.calculations.working import MM, Working, positive_length
from daq.errors import ParameterError
from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.numbers import decimals, figure
from daq.standards.block_stacks import sizes_either_side, stack_for

_SIZE = Parameter("size", phrase("Size, mm"), phrase("The size of the stack."), positional=True)


def _nearest_stacks(size: Decimal, blocks: Sequence[Decimal], name: Text) -> list[list[Decimal]]:
    """The stacks on either side of a size that no stack makes, the nearer first."""
    sizes = sizes_either_side(size, blocks)
    if len(sizes) < 2:
        ends = sizes_either_side(Decimal(0), blocks) + sizes_either_side(Decimal("inf"), blocks)
        reason = phrase(
            "Stacks from {id} run from {least} to {most} mm.",
            id=name,
            least=figure(min(ends, default=Decimal(0))),
            most=figure(max(ends, default=Decimal(0))),
        )
        raise ParameterError("size", reason)
    sizes.sort(key=lambda near: abs(near - size))
    return [stack for near in sizes if (stack := stack_for(near, blocks))]


def _note_stack(working: Working, stack: Sequence[Decimal]) -> None:
    """Writes the working as it is done by hand: each block clears the last digit that is left."""
    left = sum(stack, Decimal(0))
    for number, block in enumerate(sorted(stack, key=decimals, reverse=True), start=1):
        title = phrase("Left after block {number}", number=number)
        left = working.note(title, "{L} − {l}", left - block, MM, L=left, l=block)


def _as_sum(stack: Sequence[Decimal]) -> Figures:
    return Figures(f"{' + '.join(map(figure, stack))} = {figure(sum(stack, Decimal(0)))}")


def _work(given: Given) -> Solution:
    size, (set_id, blocks) = given.value("size", positive_length), chosen_set(given)
    if not set_id:
        raise ParameterError("set", phrase("The catalogue has no set of gauge blocks."))
    name, working = set_name(given, set_id), Working()
    stack = stack_for(size, blocks)
    nearest = [] if stack else _nearest_stacks(size, blocks, name)
    _note_stack(working, stack or nearest[0])
    if stack:
        conclusion = phrase("Wring together {blocks} mm.", blocks=_as_sum(stack))
    else:
        conclusion = phrase(
            "No stack from {id} makes this size. The nearest is {blocks} mm.",
            id=name,
            blocks=_as_sum(nearest[0]),
        )
    rows: list[list[Text | str]] = [[_as_sum(one)] for one in nearest]
    return Solution(
        title=phrase("Gauge blocks for {size} mm", size=figure(size)),
        inputs=[(_SIZE.label, figure(size)), (BLOCK_SET.label, name)],
        steps=working.steps,
        conclusion=conclusion,
        met=bool(stack),
        listings=[Listing(phrase("The nearest stacks"), [_SIZE.label], rows)] if rows else [],
        values={"size_mm": size, "set": set_id, "blocks_mm": stack or [], "nearest_mm": nearest},
    )


CALCULATION = Calculation(
    name="blocks",
    title=phrase("Stack of gauge blocks"),
    about=phrase("The fewest gauge blocks that make a size."),
    parameters=(_SIZE, BLOCK_SET),
    work=_work,
    example={"size": "79.985"},
)
