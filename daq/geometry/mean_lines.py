"""What the Gaussian filter keeps of one trace: an open one, or a whole turn."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Polynomial

from daq.errors import InputError
from daq.geometry.findings import Fitting
from daq.geometry.form_method import (
    WIDEST_GAP_IN_WAVES,
    require_points_in_line,
    require_points_in_turn,
)
from daq.geometry.harmonics import waves
from daq.geometry.linear_fits import fit_terms
from daq.geometry.points import MOST_POINTS, Array, Indices, steps_round, widest_gap
from daq.geometry.profiles import Profile, primary_and_mean_line
from daq.language import Text, phrase

# The variance of the filter's weighting function, in squared cut-offs.
_VARIANCE = math.log(2) / (2 * math.pi**2)
# Resampling is so many times finer than the points were.
_FINER = 8
# A scan may run on past its start. Any more is another turn, which must not be averaged with it.
LONGEST_TURN_DEG = 400
# Points are in the order of a scan if over this share of their steps are short.
_SCANNED = 0.9
# The path of one pass is at most so many times its length.
_LONGEST_PATH = 1.2
# Places within this share of a step are one, and at most this share of the points may repeat one.
_SAME_PLACE, _MOST_REPEATED = 0.01, 0.2
# A gap may be so much over its limit, since places are rounded.
_SLACK = 1.01


@dataclass(frozen=True, slots=True)
class MeanLine:
    """Filtered heights, at the places of the measured ones.

    Within half a cut-off of an open end, a filter cannot tell a wave from a bend. `heights` takes
    as a bend only what exceeds the waves elsewhere, and `with_ends` takes all of it so.
    """

    heights: Array
    with_ends: Array
    notes: tuple[Text, ...] = ()

    @classmethod
    def joined(cls, places: Sequence[Indices], parts: Sequence["MeanLine"]) -> "MeanLine":
        """Puts together the parts of a surface. `places` has the numbers of each part's points."""
        order = np.argsort(np.concatenate(places))
        return cls(
            np.concatenate([one.heights for one in parts])[order],
            np.concatenate([one.with_ends for one in parts])[order],
            tuple(note for one in parts for note in one.notes),
        )

    def then(self, apply: Callable[[Array], "MeanLine"]) -> "MeanLine":
        """Applies a second filter, across the first."""
        second = apply(self.heights)
        return MeanLine(second.heights, apply(self.with_ends).with_ends, self.notes + second.notes)


def open_mean_line(places: Array, heights: Array, cutoff: float) -> MeanLine:
    steps = np.abs(np.diff(places))
    scanned = steps <= WIDEST_GAP_IN_WAVES * cutoff
    if scanned.mean() > _SCANNED and steps[scanned].sum() > _LONGEST_PATH * np.ptp(places):
        raise _retraced()
    distinct, means = _merged(places, heights)
    require_points_in_line(len(distinct), float(np.ptp(distinct)) / cutoff)
    grid = _Grid.of(distinct, means, cutoff)
    reach = math.ceil(cutoff / 2 / grid.step)
    # The bow is set aside, so that none of it is lost at the ends.
    bow = Polynomial.fit(grid.places, grid.heights, 2)(grid.places)
    rest = grid.heights - bow
    padded = np.r_[_continued(rest[::-1], reach)[::-1], rest, _continued(rest, reach)]
    with_ends = bow + grid.mean_of(padded)

    inner = slice(reach, -reach)
    trend = Polynomial.fit(grid.places[inner], with_ends[inner], 2)(grid.places)
    unbent = trend + np.pad((with_ends - trend)[inner], reach, mode="edge")
    removed = np.ptp((grid.heights - with_ends)[inner])
    likely = np.clip(unbent, with_ends - removed, with_ends + removed)
    return MeanLine(grid.at(places, likely), grid.at(places, with_ends), grid.notes)


def round_mean_line(angles_deg: Array, heights: Array, upr: int) -> MeanLine:
    """Of one turn in any order, or of a scan of several in the order in which it was taken."""
    steps = steps_round(angles_deg)
    scanned = np.abs(steps) <= WIDEST_GAP_IN_WAVES * 360 / upr
    if scanned.mean() <= _SCANNED or np.abs(steps[scanned]).sum() <= LONGEST_TURN_DEG:
        return _closed_mean_line(angles_deg % 360, heights, upr)
    return helix_mean_line(angles_deg, heights, upr)


def helix_mean_line(angles_deg: Array, heights: Array, upr: int) -> MeanLine:
    """Filters along the path of a scan, so that one turn is not averaged with another."""
    steps = steps_round(angles_deg)
    path = np.r_[0, steps.cumsum()]
    if np.abs(steps).sum() > _LONGEST_PATH * np.ptp(path):
        raise InputError(
            "A filter by UPR needs points in single turns, or along a helix in the order of the "
            "scan. Use no filter on these."
        )
    require_points_in_turn(len(steps) * 360 / np.ptp(path), upr)
    return open_mean_line(path, heights, 360 / upr)


def _closed_mean_line(angles_deg: Array, heights: Array, upr: int) -> MeanLine:
    # The eccentricity is no part of the form, and stays as it is.
    terms = waves(angles_deg, 1)
    off_centre = terms @ fit_terms(terms, heights, Fitting.LS)
    angles_deg = angles_deg.round(6) % 360
    distinct, means = _merged(angles_deg, heights - off_centre)
    require_points_in_turn(len(distinct), upr)
    if (gap := widest_gap(distinct)) > WIDEST_GAP_IN_WAVES * 360 / upr * _SLACK:
        raise InputError(
            "{gap}° of the turn has no points, which a filter of {upr} UPR cannot bridge. Measure "
            "all the way round, or use no filter.",
            gap=round(gap, 1),
            upr=upr,
        )
    grid = _Grid.of(np.r_[distinct, distinct[0] + 360], np.r_[means, means[0]], 360 / upr)
    margin = math.ceil(360 / upr / grid.step)
    around = np.pad(grid.heights[:-1], (margin, margin + 1), mode="wrap")
    kept = off_centre + grid.at(angles_deg, grid.mean_of(around))
    return MeanLine(kept, kept, grid.notes)


@dataclass(frozen=True, slots=True)
class _Grid:
    """A trace at equal steps, and the cut-off to filter it with."""

    places: Array
    heights: Array
    cutoff: float
    notes: tuple[Text, ...] = ()

    @classmethod
    def of(cls, places: Array, heights: Array, cutoff: float) -> "_Grid":
        if Profile(places - places[0], heights, unit_mm=1).is_even:
            return cls(places, heights, cutoff)
        gaps = np.diff(places)
        if gaps.max() > WIDEST_GAP_IN_WAVES * cutoff * _SLACK:
            raise InputError(
                "The trace has a gap that the filter cannot bridge. Measure it again, or use no "
                "filter."
            )
        count = max(len(places), min(_FINER * len(places), MOST_POINTS))
        even = np.linspace(places[0], places[-1], count)
        # Chords between the points smooth the trace already, so the filter must do that much less.
        by_chords = np.average(gaps**2, weights=gaps) / 6
        note = phrase("The points are unevenly spaced, and were resampled at equal steps.")
        shorter = math.sqrt(cutoff**2 - by_chords / _VARIANCE)
        return cls(even, np.interp(even, places, heights), shorter, (note,))

    @property
    def step(self) -> float:
        return float(self.places[-1] - self.places[0]) / (len(self.places) - 1)

    def mean_of(self, padded: Array) -> Array:
        """The mean line of heights that run on equally far beyond both of its ends."""
        margin = (len(padded) - len(self.places)) // 2
        return primary_and_mean_line(padded, self.step, self.cutoff, None)[1][margin:-margin]

    def at(self, places: Array, heights: Array) -> Array:
        return np.interp(places, self.places, heights)


def _merged(places: Array, heights: Array) -> tuple[Array, Array]:
    """The places in rising order, each with the mean of its heights."""
    gaps = np.diff(np.sort(places))
    if np.mean(gaps <= _SAME_PLACE * gaps.mean()) > _MOST_REPEATED:
        raise _retraced()
    distinct, which = np.unique(places, return_inverse=True)
    return distinct, np.bincount(which, heights) / np.bincount(which)


def _retraced() -> InputError:
    return InputError(
        "The points go over the same places more than once, and a filter would average the "
        "passes. Give one pass at a time, or use no filter."
    )


def _continued(heights: Array, reach: int) -> Array:
    """What follows the last `reach` steps, along their least-squares line."""
    line = Polynomial.fit(np.arange(-reach, 1), heights[-reach - 1 :], 1)
    return line(np.arange(1, 2 * reach + 1))
