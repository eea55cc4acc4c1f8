"""The cut-offs of roughness filters: λc by ISO 4288, and λs by ISO 3274. All are in mm."""

from bisect import bisect_left

from daq.standards.roughness_callouts import Parameter

CUTOFFS_MM = (0.08, 0.25, 0.8, 2.5, 8.0)
USUAL_CUTOFF_MM = 0.8
USUAL_LENGTHS = 5

_SHORT_CUTOFFS_MM = (0.0025, 0.0025, 0.0025, 0.008, 0.025)
# The most that each cut-off but the last is meant for.
_MOST_RA_UM = (0.02, 0.1, 2, 10)
_MOST_RZ_UM = (0.1, 0.5, 10, 50)
_MOST_SPACING_MM = (0.04, 0.13, 0.4, 1.3)


def cutoff_for_height(parameter: Parameter, height_mm: float) -> float:
    """Finds λc from the surface's roughness.

    `height_mm` is the surface's Ra if the parameter is an average, and otherwise its Rz.
    """
    limits = _MOST_RA_UM if parameter.is_average else _MOST_RZ_UM
    return CUTOFFS_MM[bisect_left(limits, height_mm * 1000)]


def cutoff_for_spacing(spacing_mm: float) -> float:
    """Finds λc for a periodic surface, such as a turned one, from its RSm."""
    return CUTOFFS_MM[bisect_left(_MOST_SPACING_MM, spacing_mm)]


def short_cutoff(cutoff_mm: float) -> float:
    """Gives λs. A λc that is not standard takes that of the next longer one."""
    return _SHORT_CUTOFFS_MM[bisect_left(CUTOFFS_MM[:-1], cutoff_mm)]
