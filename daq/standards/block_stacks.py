"""Stacks of gauge blocks: which blocks of a set make a size."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache, reduce
from operator import or_

from daq.quantities.numbers import decimals, trimmed

# Each joint adds its error, so nobody wrings more.
MOST_IN_STACK = 8
_FINEST_DECIMALS = 4
_LONGEST_MM = 2000


def stack_for(size: Decimal, sizes: Sequence[Decimal]) -> list[Decimal] | None:
    """The fewest blocks that make `size`, each used once, smallest first.

    Of equal stacks the one with the largest blocks wins, which is the one that the course's
    method of clearing the last digit finds.
    """
    lengths, scale = _in_whole_steps(tuple(sizes))
    if not 0 < size <= _LONGEST_MM or (size * scale) % 1:
        return None
    reach = _reachable(lengths)
    left = int(size * scale)
    count = next((n for n in range(MOST_IN_STACK + 1) if reach[-1][n] >> left & 1), None)
    if count is None:
        return None
    stack = []
    for index in reversed(range(len(lengths))):
        rest = left - lengths[index]
        if count and rest >= 0 and reach[index][count - 1] >> rest & 1:
            stack.append(trimmed(Decimal(lengths[index]) / scale))
            left, count = rest, count - 1
    return stack[::-1]


def sizes_either_side(size: Decimal, sizes: Sequence[Decimal]) -> list[Decimal]:
    """The longest stack up to `size` and the shortest over it, of those that exist."""
    lengths, scale = _in_whole_steps(tuple(sizes))
    made = _bits_below(reduce(or_, _reachable(lengths)[-1][1:]), _LONGEST_MM * scale + 1)
    first_over = int(min(size, Decimal(_LONGEST_MM)) * scale) + 1
    under, over = _bits_below(made, first_over), made >> first_over
    steps = [under.bit_length() - 1] if under else []
    if over:
        steps.append(first_over + (over & -over).bit_length() - 1)
    return [trimmed(Decimal(step) / scale) for step in steps]


def _bits_below(bits: int, position: int) -> int:
    return bits & ((1 << position) - 1)


@cache
def _in_whole_steps(sizes: tuple[Decimal, ...]) -> tuple[tuple[int, ...], int]:
    """The blocks in steps of the set's last digit, and how many such steps make a millimetre."""
    blocks = sorted(block for block in sizes if decimals(block.normalize()) <= _FINEST_DECIMALS)
    scale = 10 ** max((decimals(block.normalize()) for block in blocks), default=0)
    return tuple(int(block * scale) for block in blocks), scale


@cache
def _reachable(lengths: tuple[int, ...]) -> list[list[int]]:
    """Tabulates the sums that the blocks can make.

    Bit s of [i][n] is set where n of the first i blocks add up to s.
    """
    table = [[1] + [0] * MOST_IN_STACK]
    for length in lengths:
        before = table[-1]
        table.append([1] + [before[n] | before[n - 1] << length for n in range(1, len(before))])
    return table
