"""The stack of gauge blocks that tilts a sine bar to an angle."""

import math
from collections.abc import Sequence
from decimal import Decimal

from daq.calculations.block_sets import BLOCK_SET, chosen_set, set_name
from daq.calculations.calculation import Given, Parameter
from daq.calculations.solution import WorkedLine
from daq.calculations.solution_sheet import Sheet
from daq.calculations.working import MM, ranged
from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.angles import show_angle
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import figure, from_float
from daq.standards.block_stacks import sizes_either_side, stack_for

# A usual set goes in steps of 0.01 mm or finer.
_NEAR_ENOUGH_MM = Decimal("0.005")

PARAMETERS = (
    Parameter(
        "bar",
        phrase("Sine bar, mm"),
        phrase("The distance between the axes of its rollers."),
        default="100",
    ),
    BLOCK_SET,
)


def in_arcsec(radians: float) -> Decimal:
    """Converts radians to seconds of arc, rounded to a tenth as in the tables of cones."""
    return from_float(math.degrees(radians) * 3600, 1)


def nearest_stack(height: Decimal, blocks: Sequence[Decimal]) -> list[Decimal]:
    """Finds the stack of blocks nearest to this height. It is empty if there are no blocks."""
    sizes = sizes_either_side(height, blocks)
    nearest = min(sizes, key=lambda size: abs(size - height), default=height)
    return stack_for(nearest, blocks) or []


def work(sheet: Sheet, given: Given, angle: float) -> tuple[bool, Text | None]:
    """Whether the blocks can set this angle, in radians, and the sentence that says how."""
    bar = given.value("bar", ranged(parse_length, "10", "1000"))
    set_id, blocks = chosen_set(given)
    if given.texts["set"]:
        sheet.inputs.append((BLOCK_SET.label, set_name(given, set_id)))
    if in_arcsec(angle) >= in_arcsec(math.pi / 2):
        sheet.notes.append(phrase("A sine bar cannot be set to 90° or more."))
        return True, None
    if angle > math.pi / 4:
        sheet.notes.append(phrase("Over 45° a sine bar's error grows quickly."))
    height = sheet.values["height_mm"] = sheet.note(
        phrase("Height under the sine bar"),
        "h = {l}·sin {α}",
        from_float(float(bar) * math.sin(angle), 4),
        MM,
        l=bar,
        α=show_angle(in_arcsec(angle)),
    )
    stack = nearest_stack(height, blocks)
    if not stack:
        return True, phrase("The sine bar needs a height of {height} mm.", height=figure(height))
    total, listed = sum(stack, Decimal(0)), Figures(" + ".join(map(figure, stack)))
    error = in_arcsec(math.asin(min(float(total / bar), 1)) - angle)
    sheet.steps += [
        WorkedLine(phrase("Nearest stack"), "h′", listed, figure(total), MM),
        WorkedLine(
            phrase("Error of the angle that it sets"), "asin(h′/l) − α", "", show_angle(error)
        ),
    ]
    sheet.values |= {"blocks_mm": stack, "stack_mm": total, "setting_error_arcsec": error}
    if abs(total - height) <= _NEAR_ENOUGH_MM:
        return True, phrase("Set the sine bar on {blocks} mm.", blocks=listed)
    return False, phrase(
        "This set cannot make the sine bar's {height} mm. The nearest is {blocks} mm.",
        height=figure(height),
        blocks=listed,
    )
