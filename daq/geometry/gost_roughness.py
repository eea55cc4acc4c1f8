"""Roughness by GOST 2789, about the least-squares mean line of each sampling length."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

import numpy as np

from daq.errors import InputError, Remedy
from daq.geometry.material_ratio import MaterialRatio
from daq.geometry.points import Array
from daq.geometry.profiles import LEAST_IN_LENGTH, Profile
from daq.geometry.roughness_method import Filter, Method, Standard
from daq.geometry.roughness_trace import roughness_trace
from daq.geometry.trace import Trace
from daq.language import Text, phrase


@dataclass(frozen=True, slots=True)
class GostRoughness:
    """Means over the sampling lengths, but for `rmax`, which is their largest.

    Heights are in the unit of y, and spacings in that of x.
    """

    ra: float
    rz: float | None
    rmax: float
    sm: float | None
    s: float | None
    material: MaterialRatio
    method: Method
    trace: Trace
    warnings: tuple[Text, ...]


def gost_roughness(
    profile: Profile, sampling_length: float, *, filtered: bool = False
) -> GostRoughness:
    """With `filtered`, the instrument has found the mean line, and none is fitted."""
    x, y = profile.places, profile.about_zero if filtered else profile.heights
    count, warnings = profile.lengths(sampling_length), list(profile.warnings)
    if count < 1:
        raise InputError(
            "The profile is shorter than one sampling length, {length} mm{cutoff}.",
            cutoff=Remedy.CUTOFF.mention(),
            length=sampling_length,
        )
    starts = sampling_length * np.arange(min(count, len(x)) + 1)
    edges = np.searchsorted(x, starts - 1e-9 * sampling_length)
    if np.diff(edges).min() < LEAST_IN_LENGTH:
        raise InputError(
            "Each sampling length{cutoff} needs 20 points or more.", cutoff=Remedy.CUTOFF.mention()
        )
    parts = [_Part(x[first:last], y[first:last], filtered) for first, last in pairwise(edges)]
    rz = _mean_of_all([part.ten_point_height() for part in parts])
    if rz is None:
        warnings.append(phrase("A sampling length has fewer than five peaks or valleys: no Rz."))
    used = min(count * sampling_length, profile.length)
    kind = Filter.INSTRUMENT if filtered else Filter.NONE
    material = MaterialRatio.mean_over([p.heights for p in parts], [p.weights for p in parts])
    return GostRoughness(
        ra=fmean(part.mean_of(np.abs(part.heights)) for part in parts),
        rz=rz,
        rmax=max(float(np.ptp(part.heights)) for part in parts),
        sm=_mean_of_all([part.spacing_at_mean_line() for part in parts]),
        s=_mean_of_all([part.spacing_of_local_peaks() for part in parts]),
        material=material,
        method=Method(Standard.GOST, kind, sampling_length, count, used, profile.length),
        trace=_trace(profile, material.heights, filtered),
        warnings=tuple(warnings),
    )


def _trace(profile: Profile, roughness: Array, filtered: bool) -> Trace:
    used = slice(0, len(roughness))
    if filtered:
        return roughness_trace(profile.places, profile.about_zero, None, used)
    # The rest of the trace, short of a sampling length, has no mean line and is not drawn with one.
    mean_line = profile.levelled - np.pad(roughness, (0, len(profile.places) - len(roughness)))
    return roughness_trace(profile.places, profile.levelled, mean_line, used)


class _Part:
    """One sampling length. Each point weighs as much as the stretch that it stands for."""

    def __init__(self, x: Array, y: Array, filtered: bool) -> None:
        self._x, self.weights = x - x[0], np.gradient(x)
        mean_line = [0] if filtered else np.polyfit(self._x, y, 1, w=np.sqrt(self.weights))
        self.heights = y - np.polyval(mean_line, self._x)
        self._above = self.heights > 0
        self._crossings = np.flatnonzero(np.diff(self._above)) + 1

    def mean_of(self, values: Array) -> float:
        return float(np.average(values, weights=self.weights))

    def ten_point_height(self) -> float | None:
        """A peak or a valley is all that lies between two crossings of the mean line."""
        starts = np.r_[0, self._crossings]
        tops = np.maximum.reduceat(np.abs(self.heights), starts)
        peaks, valleys = np.sort(tops[self._above[starts]]), np.sort(tops[~self._above[starts]])
        if min(len(peaks), len(valleys)) < 5:
            return None
        return float(peaks[-5:].mean() + valleys[-5:].mean())

    def spacing_at_mean_line(self) -> float | None:
        after = self._crossings[self._above[self._crossings]]
        share = self.heights[after] / (self.heights[after] - self.heights[after - 1])
        return _mean_spacing(self._x[after] - share * (self._x[after] - self._x[after - 1]))

    def spacing_of_local_peaks(self) -> float | None:
        slopes = np.diff(self.heights)
        return _mean_spacing(self._x[1:-1][(slopes[:-1] > 0) & (slopes[1:] <= 0)])


def _mean_spacing(places: Array) -> float | None:
    return float(np.diff(places).mean()) if len(places) > 1 else None


def _mean_of_all(values: list[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return fmean(known) if len(known) == len(values) else None
