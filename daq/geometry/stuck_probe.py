"""Runs of one exact value in a trace: a probe out of contact, or at the end of its range."""

import numpy as np

from daq.geometry.points import Array
from daq.language import Text, phrase

# A run that matters has so many points, and such runs take this share of the trace.
_LEAST_RUN, _LEAST_SHARE = 16, 0.05
# Coarse readings dwell on a crest too, but leave it slowly: they do not take so many other values
# within this share of the run's length.
_OTHER_VALUES, _BESIDE = 3, 1 / 8


def stuck_doubts(readings: Array) -> list[Text]:
    """The readings are in their order along the surface."""
    edges = np.r_[0, np.flatnonzero(np.diff(readings)) + 1, len(readings)]
    long = np.flatnonzero(np.diff(edges) >= _LEAST_RUN)
    runs = [one for one in long if _is_abrupt(readings, edges[one], edges[one + 1])]
    counts, values = np.diff(edges)[runs], readings[edges[runs]]
    least = _LEAST_SHARE * len(readings)
    clipped = int(counts[np.isin(values, [readings.min(), readings.max()])].sum())
    if clipped >= least:
        at_limit = phrase(
            "{count} of {total} readings stay at the highest or the lowest value. The probe may "
            "have reached the end of its range.",
            count=clipped,
            total=len(readings),
        )
        return [at_limit]
    if (longest := int(counts.max(initial=0))) >= least:
        still = phrase(
            "{count} readings in a row are exactly equal, while others vary. The probe may have "
            "lost contact.",
            count=longest,
        )
        return [still]
    return []


def _is_abrupt(readings: Array, start: int, end: int) -> bool:
    reach = max(_OTHER_VALUES + 1, int(_BESIDE * (end - start)))
    sides = readings[max(0, start - reach) : start + 1], readings[end - 1 : end + reach]
    return any(len(np.unique(side)) > _OTHER_VALUES for side in sides)
