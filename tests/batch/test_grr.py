import statistics
from dataclasses import replace
from decimal import Decimal
from itertools import product

import pytest
import scipy

from daq.batch.grr import Acceptability, gauge_study
from daq.batch.grr_trials import Design, Trial
from daq.errors import InputError
from daq.files.table_file import read_table
from daq.files.table_values import decimals
from tests.support import shared_file


def study(value, appraisers="AB", parts=3, trials=2):
    return [
        Trial(who, str(part), Decimal(value(who, part, trial)), str(trial))
        for who, part, trial in product(appraisers, range(parts), range(trials))
    ]


def plain(who, part, trial):
    return 10 * part + trial


def test_the_aiag_study():
    table = read_table(shared_file("data/measured/aiag_grr.csv"))
    appraisers, parts = (table.texts(table.column(name)) for name in ("appraiser", "part"))
    trials = list(map(Trial, appraisers, parts, decimals(table, table.column("value"))))
    found = gauge_study(trials, tolerance=Decimal(6))
    by_range, by_anova = found.by_range, found.by_anova
    assert (by_range.ev, by_range.av, by_range.grr) == pytest.approx(
        (0.2019, 0.2296, 0.3058), abs=1e-4
    )
    assert (
        by_range.grr_percent,
        by_anova.grr_percent,
        by_range.tolerance_percent,
    ) == pytest.approx((26.68, 27.86, 30.58), abs=0.005)
    assert (by_range.ndc, by_anova.ndc, found.pooled, found.warnings) == (5, 4, True, ())


def test_an_interaction_counts_against_the_gauge():
    """Cells differ by ±3 crosswise and repeats by ±1: mean squares of 72 and 2, by hand."""

    def value(who, part, trial):
        return 20 * part + (3 if (who == "A") == (part == 0) else -3) + 2 * trial

    found = gauge_study(study(value, parts=2))
    assert [(row.freedom, row.sum_of_squares) for row in found.table] == [
        (1, 800),
        (1, 0),
        (1, 72),
        (4, 8),
    ]
    assert not found.pooled
    assert found.table[2].p_value == pytest.approx(scipy.stats.f.sf(36, 1, 4))
    variation = found.by_anova
    assert (variation.ev**2, variation.av**2, variation.pv**2) == pytest.approx((2, 35, 182))


def test_a_gauge_that_shows_no_scatter_is_not_called_perfect():
    found = gauge_study(study(lambda who, part, trial: f"10.{part}", "ABC", trials=3))
    for variation in (found.by_range, found.by_anova):
        assert (variation.grr, variation.grr_percent, variation.ndc) == (0, None, None)
    assert "too coarse" in found.warnings[-1].en


@pytest.mark.parametrize(
    ("trials", "named"),
    [
        ([], "two parts"),
        (study(plain, parts=1), "two parts"),
        (study(plain, trials=1), "two trials"),
        (study(plain)[:-2], "Appraiser B, part 2: the number of readings is 0, not 2"),
        ([Trial("A", "0", None), *study(plain)[1:]], "Appraiser A, part 0: .* is 1, not 2"),
        ([*study(plain), study(plain)[0]], "trial 0 is given more than once"),
    ],
)
def test_an_unsound_study_is_refused_by_what_it_lacks(trials, named):
    with pytest.raises(InputError, match=named):
        gauge_study(trials)


@pytest.mark.parametrize(
    ("tolerance", "expected"),
    [
        (43, Acceptability.ACCEPTABLE),
        (30, Acceptability.MARGINAL),
        (10, Acceptability.UNACCEPTABLE),
    ],
)
def test_the_verdict_follows_the_worse_percentage(tolerance, expected):
    """Pooled, the repeats give σ = √(3/8), so 6σ = 3.67: 8.5, 12.2 and 36.7 % of these zones."""
    assert gauge_study(study(plain), Decimal(tolerance)).acceptability is expected


def test_a_gauge_with_no_scatter_gets_no_verdict():
    assert gauge_study(study(lambda who, part, trial: part), Decimal(1)).acceptability is None


def test_equal_repeats_do_not_pass_a_gauge_whose_appraisers_differ_a_little():
    found = gauge_study(study(lambda who, part, trial: 1000 * part + (who == "A")))
    assert (found.deciding_percent < 1, found.acceptability) == (True, None)


PURITY = {
    "S1": [(1, -1, 0), (-2, -3, -4), (-2, 0, 1), (1, 4, 0)],
    "S2": [(1, -2, -3), (0, 4, 2), (-1, 0, -2), (0, 3, 2)],
    "S3": [(2, 4, 0), (-2, 0, 2), (1, -1, 2), (3, 2, 1)],
}


def test_a_nested_study_agrees_with_montgomerys_purity_example():
    """Design and Analysis of Experiments, the two-stage nested design: suppliers and batches."""
    trials = [
        Trial(who, f"{who}/{number}", Decimal(value))
        for who, batches in PURITY.items()
        for number, batch in enumerate(batches)
        for value in batch
    ]
    found = gauge_study(trials)
    assert (found.design, found.by_range) == (Design.NESTED, None)
    assert [(row.freedom, round(row.sum_of_squares, 2)) for row in found.table] == [
        (2, 15.06),
        (9, 69.92),
        (24, 63.33),
    ]
    assert [round(row.f, 2) for row in found.table[:2]] == [0.97, 2.94]
    variation = found.by_anova
    assert (variation.ev**2, variation.av, variation.pv**2) == pytest.approx(
        (2.64, 0, 1.71), abs=0.005
    )


def test_nested_appraisers_are_weighed_against_their_parts():
    """Appraisers at ±5, parts at ±2 and repeats at ±1: mean squares of 200, 16 and 2, by hand."""
    trials = study(lambda who, part, trial: 10 * (who == "A") + 4 * part + 2 * trial, parts=2)
    variation = gauge_study(trials, nested=True).by_anova
    assert (variation.ev**2, variation.av**2, variation.pv**2) == pytest.approx((2, 46, 7))


def test_one_appraiser_agrees_with_scipys_one_way_anova():
    parts = [(1, 2, 4), (7, 7, 9), (3, 6, 5)]
    found = gauge_study(study(lambda who, part, trial: parts[part][trial], "A", trials=3))
    assert (found.table[0].f, found.table[0].p_value) == pytest.approx(
        tuple(scipy.stats.f_oneway(*parts))
    )
    within = statistics.mean(map(statistics.variance, parts))
    assert (found.by_anova.grr**2, found.by_anova.av) == (pytest.approx(within), None)


def renamed(name):
    return [
        replace(one, part=name(one.part)) if one.appraiser == "B" else one for one in study(plain)
    ]


@pytest.mark.parametrize(
    ("trials", "named"),
    [
        (renamed(lambda part: part.replace("1", "l")), "Appraiser A, part l: .* is 0, not 2"),
        (renamed(lambda part: part if part == "0" else part + "b"), "is 0, not 2"),
        (renamed(lambda part: "Part 0" + part), "'0' and 'Part 00' may be one part"),
        (renamed(lambda part: part + "b")[:-2], "equally many parts, but here: A 3, B 2"),
        (renamed(lambda part: part + "b")[:-1], "Appraiser B, part 2b: .* is 1, not 2"),
    ],
)
def test_a_slip_makes_no_study_nested(trials, named):
    with pytest.raises(InputError, match=named):
        gauge_study(trials)
