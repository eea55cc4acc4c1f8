"""References for heights that a few linear terms explain, such as an off-centre mounting."""

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from daq.geometry.exchange_method import exchange, extremes
from daq.geometry.findings import Fitting
from daq.geometry.points import Array, too_irregular

# In widths of the least-squares zone. It keeps a solution for few points from running away.
_FARTHEST = 1000
# The weight of a zone's free side: enough to break a tie, and too little to change a size.
_TIE_BREAK = 1e-4


def fit_terms(terms: Array, heights: Array, fitting: Fitting) -> Array:
    """How much of each column of `terms` to take away from the heights, beside a constant.

    Several circumscribed or inscribed references may have the same size. The one that lies closest
    to the points is chosen.
    """
    solution = np.linalg.lstsq(np.c_[terms, np.ones(len(heights))], heights, rcond=None)[0]
    least_squares: Array = solution[:-1]
    rest = heights - terms @ least_squares - solution[-1]
    # The solver's tolerances are absolute, so it is given a problem of size one.
    size = float(np.ptp(rest))
    if fitting is Fitting.LS or size <= 1e-14 * float(np.abs(heights).max()):
        return least_squares
    rest, widths = rest / size, np.abs(terms).max(axis=0)
    scaled = terms / widths
    top, bottom = (_TIE_BREAK if fitting is one else 1 for one in (Fitting.MI, Fitting.MC))
    costs = np.r_[np.zeros(len(widths)), top, -bottom]
    reach = np.r_[np.full(len(widths), _FARTHEST), np.inf, np.inf]
    bounds = Bounds(-reach, reach)

    def solve(high: list[int], low: list[int]) -> Array:
        """The unknowns are the terms' amounts, then the top of the zone, then its bottom."""
        below_top = np.c_[-scaled[high], np.tile([-1, 0], (len(high), 1))]
        above_bottom = np.c_[scaled[low], np.tile([0, 1], (len(low), 1))]
        # With no whole unknowns this is `linprog`, less the checks that take most of its time.
        solved = milp(
            costs,
            constraints=LinearConstraint(
                np.vstack([below_top, above_bottom]), ub=np.hstack([-rest[high], rest[low]])
            ),
            bounds=bounds,
        )
        if solved.x is None:
            raise too_irregular()
        return solved.x[:-2]

    def remaining(amounts: Array) -> Array:
        return rest - scaled @ amounts

    seeds = extremes(rest, *scaled.T)
    amounts = exchange(solve, remaining, seeds, scale=1, highest=top > 0, lowest=bottom > 0)
    return least_squares + amounts * size / widths
