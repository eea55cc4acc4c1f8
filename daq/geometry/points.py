"""What every fit needs of its points."""

from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from daq.errors import InputError
from daq.geometry.findings import Fitting
from daq.geometry.trace import Trace
from daq.language import Text, phrase

Array = NDArray[np.floating[Any]]
Indices = NDArray[np.intp]

MOST_POINTS = 1_000_000
_LARGEST = 1e9
# A gap this wide leaves one side of the part unseen.
ARC_GAP_DEG = 160
DOUBTFUL_GAP_DEG = 45
_DRAWN_POINTS = 360


def checked(points: ArrayLike, least: int) -> tuple[Array, list[Text]]:
    """The points as rows, and warnings about them."""
    rows = np.asarray(points, dtype=float)
    if len(rows) > MOST_POINTS:
        raise InputError("There are more than a million points.")
    if not (np.abs(rows) < _LARGEST).all():
        raise InputError("A coordinate is NaN, infinite or far too large.")
    distinct = _count_distinct(rows) if len(rows) else 0
    if distinct < least:
        raise InputError(
            "Too few points: {least} different ones are needed, and there are {count}.",
            least=least,
            count=distinct,
        )
    repeated = phrase("Repeated points: {count}.", count=len(rows) - distinct)
    return rows, [repeated] if distinct < len(rows) else []


def principal_axes(centred: Array) -> tuple[Array, Array]:
    """The spreads and the directions as rows, from the widest to the narrowest."""
    _left, spreads, directions = np.linalg.svd(centred, full_matrices=False)
    return spreads, directions


def refuse_a_line(points: Array, narrowest: float = 1e-4) -> None:
    """`narrowest` is the least width that they may have, as a share of their length."""
    spreads, _directions = principal_axes(points - points.mean(axis=0))
    if spreads[1] <= narrowest * spreads[0]:
        raise InputError("The points lie on one line.")


def widest_gap(angles_deg: Array) -> float:
    ordered = np.sort(angles_deg % 360)
    return float(np.diff(ordered, append=ordered[0] + 360).max())


def steps_round(angles_deg: Array) -> Array:
    """The turn from each angle to the next, by the shorter way."""
    return (np.diff(angles_deg) + 180) % 360 - 180


def groups_apart(values: Array, gap: float) -> list[Indices]:
    """Sorts the values, and parts them wherever two neighbours are more than `gap` apart."""
    order = np.argsort(values, kind="stable")
    return np.split(order, 1 + np.flatnonzero(np.diff(values[order]) > gap))


def gap_doubts(gap_deg: float, count: int) -> list[Text]:
    if gap_deg <= max(DOUBTFUL_GAP_DEG, 1.5 * 360 / count):
        return []
    return [phrase("{gap}° of the turn has no points.", gap=round(gap_deg))]


def level(heights: Array, fitting: Fitting) -> float:
    """Where the reference lies among the heights about it."""
    least, greatest = float(heights.min()), float(heights.max())
    middles = {Fitting.LS: float(heights.mean()), Fitting.MZ: (least + greatest) / 2}
    return {**middles, Fitting.MC: greatest, Fitting.MI: least}[fitting]


def thinned(
    positions: Array, deviations: Array, *, polar: bool, before: Array | None = None
) -> Trace:
    """`before` has the unfiltered values at the same positions."""
    order = np.argsort(positions, kind="stable")
    curves = [deviations] if before is None else [deviations, before]
    kept = order[drawn_indices(*(one[order] for one in curves))]
    unfiltered = () if before is None else drawn(before[kept])
    return Trace(drawn(positions[kept], 6), drawn(deviations[kept]), polar, unfiltered)


def drawn(values: Array, decimals: int = 9) -> tuple[float, ...]:
    return tuple(values.round(decimals).tolist())


def drawn_indices(*curves: Array) -> Indices:
    """Each stretch keeps the highest and the lowest point of each curve, so no peak is lost."""
    count = len(curves[0])
    if count <= 2 * _DRAWN_POINTS:
        return np.arange(count)
    stretches = list(pairwise(count * at // _DRAWN_POINTS for at in range(_DRAWN_POINTS + 1)))
    return np.unique(
        [
            (start + one[start:end].argmin(), start + one[start:end].argmax())
            for one in curves
            for start, end in stretches
        ]
    )


def _count_distinct(rows: Array) -> int:
    # A trace comes in rising order, and then needs no sorting.
    if (np.diff(rows[:, 0]) > 0).all():
        return len(rows)
    ordered = rows[np.lexsort(rows.T)]
    return 1 + int(np.diff(ordered, axis=0).any(axis=1).sum())


def too_irregular() -> InputError:
    return InputError("These points are too irregular for a reference to be fitted.")
