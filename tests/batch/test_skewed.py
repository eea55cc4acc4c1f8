"""The percentile method."""

from decimal import Decimal

import numpy as np
import pytest
import scipy

from daq.batch.skewed import Curve, by_percentiles
from daq.standards.zones import Zone
from tests.support import decimals

# The SAS/QC User's Guide, "Computing Capability Indices for Nonnormal Distributions".
PLATE_GAPS = decimals(
    """0.746 0.357 0.376 0.327 0.485 1.741 0.241 0.777 0.768 0.409
    0.252 0.512 0.534 1.656 0.742 0.378 0.714 1.121 0.597 0.231
    0.541 0.805 0.682 0.418 0.506 0.501 0.247 0.922 0.880 0.344
    0.519 1.302 0.275 0.601 0.388 0.450 0.845 0.319 0.486 0.529
    1.547 0.690 0.676 0.314 0.736 0.643 0.483 0.352 0.636 1.080"""
)


def spread_as(curve, count=400):
    return [Decimal(f"{one:.5f}") for one in curve.ppf((np.arange(count) + 0.5) / count)]


def test_the_plate_gaps_of_the_sas_guide():
    found = by_percentiles(PLATE_GAPS, Zone(Decimal("0.3"), Decimal("0.8")))
    assert (found.curve, found.fits) == (Curve.LOGNORMAL, True)
    assert (found.pp, found.ppk) == pytest.approx((0.210804, 0.124927), abs=5e-6)
    lower_only = by_percentiles(PLATE_GAPS, Zone(Decimal("0.3"), None))
    assert (lower_only.pp, lower_only.ppk) == (None, pytest.approx(0.595156, abs=5e-6))


def test_runout_takes_the_weibull_curve_that_scipy_fits():
    values = spread_as(scipy.stats.rayleigh(scale=0.01))
    found = by_percentiles(values, Zone(None, Decimal("0.05")))
    fitted = scipy.stats.weibull_min(*scipy.stats.weibull_min.fit(list(map(float, values)), floc=0))
    median, upper = fitted.ppf([0.5, 0.99865])
    assert (found.curve, found.fits) == (Curve.WEIBULL, True)
    assert found.ppk == pytest.approx((0.05 - median) / (upper - median), rel=1e-3)


@pytest.mark.parametrize("side", [1, -1])
def test_a_size_with_a_tail_to_either_side(side):
    tail = scipy.stats.lognorm(0.6, scale=0.01)
    found = by_percentiles([20 + side * one for one in spread_as(tail)], Zone(*decimals("19 21")))
    true = sorted(20 + side * tail.ppf([0.00135, 0.5, 0.99865]))
    assert [found.lower, found.median, found.upper] == pytest.approx(true, abs=0.001)


def test_normal_values_and_few_values_get_none():
    zone = Zone(None, Decimal(2))
    assert by_percentiles(spread_as(scipy.stats.norm(1, 0.1)), zone) is None
    assert by_percentiles(PLATE_GAPS[:19], zone) is None


def test_one_stray_among_equal_values_fits_no_curve():
    assert not by_percentiles(decimals("0 " * 30 + "0.01"), Zone(None, Decimal(1))).fits
