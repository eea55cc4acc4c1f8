import math
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pytest
import scipy
from hypothesis import given
from hypothesis import strategies as st

from daq.batch.capability import capability
from daq.batch.charts import control_charts
from daq.batch.histogram import histogram
from daq.batch.normality import normality
from daq.batch.outliers import grubbs_critical, outliers
from daq.batch.ranges import d2, d2_star, d3, freedom_of_moving_ranges, freedom_of_ranges
from daq.batch.run_rules import RunRule, signals
from daq.errors import InputError
from daq.files import table_values
from daq.files.table_file import read_table
from daq.standards.zones import Zone
from tests.support import ROOT, decimals, shared_file

ZONE = Zone(Decimal("9.97"), Decimal("10.03"))


def drawn(count, seed=1):
    return [
        Decimal(f"{one:.4f}") for one in np.random.default_rng(seed).normal(10.005, 0.01, count)
    ]


def diameters(name):
    table = read_table(shared_file(f"data/measured/{name}"))
    return table_values.decimals(table, table.column("diameter"))


def test_the_piston_rings():
    rings = diameters("pistonrings.txt")
    found = capability(rings[:125], Zone(Decimal("73.95"), Decimal("74.05")), subgroup=5)
    assert (found.mean, found.mean_range, found.sigma_within) == pytest.approx(
        (74.001176, 0.02276, 0.009785), abs=5e-7
    )
    assert (found.cp.value, found.cpk.value) == pytest.approx(
        (0.1 / 6 / 0.009785, 0.048824 / 3 / 0.009785), rel=1e-4
    )
    chart = control_charts(rings, 5, base=25).location
    upper = 74.001176 + 3 * 0.009785 / math.sqrt(5)
    assert chart.upper == pytest.approx(upper, abs=1e-6)
    beyond = [index for index in range(40) if sum(rings[5 * index : 5 * index + 5]) / 5 > upper]
    assert [one.index for one in chart.signals if one.rule is RunRule.BEYOND_LIMITS] == beyond != []


def test_the_gear_file_as_it_stands():
    found = capability(diameters("GEAR.DAT"))
    assert (found.n, found.mean, found.sigma_overall) == pytest.approx(
        (100, 0.99764, 0.0062789), abs=5e-8
    )


def test_the_constants_that_have_a_closed_form():
    root_pi = math.sqrt(math.pi)
    assert (d2(2), d2(3), d3(2), d2_star(2)) == pytest.approx(
        (2 / root_pi, 3 / root_pi, math.sqrt(2 - 4 / math.pi), math.sqrt(2)), rel=1e-6
    )


@pytest.mark.parametrize("size", [5, 10, 25])
def test_the_constants_are_the_moments_of_the_range(size):
    widths = np.arange(0.05, 9, 0.1)
    beyond = scipy.stats.studentized_range.sf(widths, size, np.inf)
    mean, square = beyond.sum() * 0.1, (2 * widths * beyond).sum() * 0.1 - 0.1**2 / 12
    assert (d2(size), d3(size)) == pytest.approx((mean, math.sqrt(square - mean**2)), rel=1e-4)


def test_degrees_of_freedom_match_the_scatter_of_simulated_ranges():
    samples = np.random.default_rng(1).normal(size=(40_000, 30))
    for means, freedom in [
        (np.abs(np.diff(samples)).mean(axis=1), freedom_of_moving_ranges(29)),
        (np.ptp(samples.reshape(-1, 6, 5), axis=2).mean(axis=1), freedom_of_ranges({5: 6})),
    ]:
        chi = scipy.stats.chi(freedom)
        assert scipy.stats.variation(means) == pytest.approx(chi.std() / chi.mean(), rel=0.01)


def test_overall_indices_against_scipy():
    values = drawn(50)
    found, described = capability(values, ZONE), scipy.stats.describe(list(map(float, values)))
    sigma = math.sqrt(described.variance)
    pp = 0.06 / (6 * sigma)
    ends = pp * np.sqrt(scipy.stats.chi2.ppf([0.025, 0.975], 49) / 49)
    assert (found.pp.value, found.pp.lower, found.pp.upper) == pytest.approx((pp, *ends))
    assert found.ppk.value == pytest.approx((10.03 - described.mean) / (3 * sigma))


@pytest.mark.parametrize("subgroup", [1, 5])
def test_the_intervals_cover_the_truth_19_times_in_20(subgroup):
    found = [capability(drawn(40, seed), ZONE, subgroup) for seed in range(600)]
    for name, truth in {"cp": 1, "pp": 1, "cpk": 2.5 / 3, "ppk": 2.5 / 3}.items():
        covered = [getattr(one, name).lower < truth < getattr(one, name).upper for one in found]
        assert np.mean(covered) == pytest.approx(0.95, abs=0.025)


def test_a_zone_with_one_limit_has_no_cp():
    found = capability(decimals("0.01 0.02 0.03"), Zone(None, Decimal("0.05")))
    assert (found.cp, found.pp, found.ppk.value) == (None, None, pytest.approx(1))


@pytest.mark.parametrize("count", [0, 1, 2, 40])
def test_equal_values_define_no_index(count):
    values = [Decimal("10.01")] * count
    found = capability(values, ZONE)
    assert [found.cp, found.cpk, found.pp, found.ppk, found.normality] == [None] * 5
    assert outliers(values) == ()
    assert sum(one.count for one in histogram(values, ZONE)) == count
    assert (
        control_charts(values) is None if count < 2 else not control_charts(values).spread.signals
    )


@pytest.mark.parametrize(
    ("values", "subgroup", "said"),
    [
        (drawn(12), 1, "Too few values"),
        (drawn(50), 5, "Too few subgroups"),
        (drawn(103), 5, "short, 3 of 5"),
        (drawn(3), 5, "short, 3 of 5"),
        ([Decimal("10.01")] * 40, 1, "finer instrument"),
        ([one + (index > 30) for index, one in enumerate(drawn(60))], 1, "normally"),
    ],
)
def test_warnings(values, subgroup, said):
    assert any(said in one.en for one in capability(values, ZONE, subgroup).warnings)


def test_a_subgroup_too_large_for_ranges_is_refused():
    with pytest.raises(InputError, match="1 to 25"):
        capability(drawn(60), subgroup=30)


def test_normality_against_scipy_and_its_own_level():
    samples = np.random.default_rng(1).normal(size=(3000, 25))
    expected = scipy.stats.goodness_of_fit(
        scipy.stats.norm, samples[0], statistic="ad", n_mc_samples=1
    )
    assert normality(samples[0]).statistic == pytest.approx(expected.statistic)
    # The p-values of normal samples are spread evenly.
    p_values = [normality(one).p_value for one in samples]
    assert scipy.stats.kstest(p_values, "uniform").statistic < 0.035


def test_grubbs_flags_a_stray_and_one_normal_sample_in_twenty():
    values = [
        Decimal(f"{one:.3f}") for one in scipy.stats.norm.ppf(np.arange(1, 26) / 26, 10, 0.01)
    ]
    values.insert(15, Decimal("10.1"))
    [stray] = outliers(values)
    scores = scipy.stats.zscore(list(map(float, values)), ddof=1)
    assert (stray.index, stray.statistic) == (15, pytest.approx(scores[15]))
    samples = scipy.stats.zscore(np.random.default_rng(1).normal(size=(40_000, 10)), axis=1, ddof=1)
    assert np.mean(np.abs(samples).max(axis=1) > grubbs_critical(10)) == pytest.approx(0.05, 0.07)


def test_one_step_of_the_display_is_no_outlier():
    assert outliers(decimals("10.02 " * 12 + "10.04")) == ()


@given(st.lists(st.integers(4950, 5050), min_size=1, max_size=60), st.sampled_from([None, ZONE]))
def test_a_histogram_holds_every_value_once_and_spans_the_zone(steps, zone):
    values = [one * Decimal("0.002") for one in steps]
    bins = histogram(values, zone, most_bins=12)
    assert len(bins) <= 12
    assert sum(one.count for one in bins) == len(values)
    for one in bins:
        held = [value for value in values if one.lower < value < one.upper]
        outside = [value for value in held if zone and not zone.lower <= value <= zone.upper]
        assert (one.count, one.outside) == (len(held), len(outside))


def test_evenly_spread_readings_draw_no_comb():
    values = [10 + step * Decimal("0.02") for step in range(35)] * 3
    assert len({one.count for one in histogram(values)[:-1]}) == 1


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize(
    ("rule", "scores"),
    [
        (RunRule.BEYOND_LIMITS, [0, 3, 0, 0, 3.1]),
        (RunRule.ONE_SIDE, [0.5] * 8 + [0] + [0.5] * 9),
        (RunRule.TREND, [-0.9, -0.9, -0.5, -0.1, 0.1, 0.5, 0.9]),
        (RunRule.ALTERNATING, [0.5, -0.5] * 7),
        (RunRule.TWO_OF_THREE, [-2.5, 2.5, 0, 2.5]),
        (RunRule.FOUR_OF_FIVE, [1.5, 1.5, 0, 1.5, 1.5]),
    ],
)
def test_each_rule_marks_the_point_that_completes_its_pattern(rule, scores, side):
    [signal] = signals(side * np.array(scores, dtype=float))
    assert (signal.index, signal.rule, bool(rule.text)) == (len(scores) - 1, rule, True)


def test_single_values_and_their_moving_ranges():
    charts = control_charts(decimals("1 2 1 2 1 9"), base=5)
    sigma = math.sqrt(math.pi) / 2
    assert (charts.location.lower, charts.location.upper) == pytest.approx(
        (1.4 - 3 * sigma, 1.4 + 3 * sigma)
    )
    assert (charts.spread.points, charts.spread.lower) == ((None, 1, 1, 1, 1, 8), 0)
    assert [one.index for one in (*charts.location.signals, *charts.spread.signals)] == [5, 5]


def test_statistics_do_not_load_scipy_stats():
    code = (
        "import sys; from daq.batch import capability, charts, grr, histogram, outliers\n"
        "sys.exit('scipy.stats' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0
