"""A task's random choices. They are the same on every platform and in every Python."""

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import cache
from random import Random
from typing import TypeVar

from daq.standards.fits import Fit
from daq.standards.iso286 import class_tolerance
from daq.standards.recommended_fits import fit_names
from daq.standards.zones import Feature, Tolerance

T = TypeVar("T")

# Normal linear sizes that lie inside an interval of every table, and on no border.
SIZES = (16, 20, 22, 25, 28, 32, 36, 42, 45, 48, 56, 60, 63, 70, 75, 85, 90, 95, 105, 110, 125, 150)
LARGE_SIZES = (190, 210, 220, 240, 260, 300, 320, 340, 360, 380, 420, 480)
# Position t starts over 24 mm.
_NOT_AT_EVERY_SIZE = ("t", "T")


class Draws:
    def __init__(self, seed: str) -> None:
        # Python promises to keep the sequence of `random`, but not that of `choice` or `shuffle`.
        self._random = Random(seed).random

    def pick(self, among: Sequence[T]) -> T:
        return among[int(self._random() * len(among))]

    def shuffled(self, things: Iterable[T]) -> list[T]:
        return sorted(things, key=lambda _thing: self._random())

    def size(self, among: Sequence[int] = SIZES) -> Decimal:
        return Decimal(self.pick(among))

    def part(
        self,
        classes: str,
        sizes: Sequence[int] = SIZES,
        where: Callable[[Tolerance], object] = bool,
    ) -> Tolerance:
        """A size with one of these classes, which are parted by spaces."""
        while not where(part := part_of(self.size(sizes), self.pick(classes.split()))):
            pass
        return part

    def fit(
        self,
        where: Callable[[Fit], object],
        names: Sequence[str] = (),
        sizes: Sequence[int] = SIZES,
    ) -> Fit:
        """A size with one of the named fits, or else with one of the recommended."""
        while not where(fit := fit_of(self.size(sizes), self.pick(names or _recommended()))):
            pass
        return fit


@cache
def part_of(size: Decimal, name: str) -> Tolerance:
    position = name.rstrip("0123456789")
    return class_tolerance(size, position, name.removeprefix(position))


def fit_of(size: Decimal, name: str) -> Fit:
    hole, shaft = name.split("/")
    return Fit(part_of(size, hole), part_of(size, shaft))


def is_clear_cut(fit: Fit) -> bool:
    """Whether the fit's type is plain to see: its zones do not just touch."""
    return bool(fit.min_clearance and fit.max_clearance)


@cache
def _recommended() -> list[str]:
    """Leaves out js, whose deviations depend on the standard's edition, and the finest grades."""
    unwanted = (*_NOT_AT_EVERY_SIZE, "js", "JS", "4", "H5")
    names = {*fit_names(Feature.HOLE), *fit_names(Feature.SHAFT)}
    return sorted(name for name in names if not any(one in name for one in unwanted))
