from decimal import Decimal

import pytest
import scipy

from daq.batch.type1 import Type1Study

# Twelve at each of ±2 µm about 6.001, and one on it: s = √(24 · 4 / 24) = 2 µm exactly.
READINGS = [Decimal(one) for one in ["5.999", "6.003"] * 12 + ["6.001"]]


def test_the_indices_agree_with_a_calculation_by_hand_and_scipys_t_test():
    """With T = 120 µm and a bias of −3 µm, Cg = 24/12 and Cgk = (12 − 3)/6."""
    study = Type1Study(READINGS, Decimal("6.004"), Decimal("0.12"))
    assert (study.sigma, study.bias, study.cg, study.cgk) == pytest.approx((0.002, -0.003, 2, 1.5))
    expected = scipy.stats.ttest_1samp(list(map(float, READINGS)), 6.004).pvalue
    assert study.bias_p_value == pytest.approx(expected)
    assert (study.acceptability, list(study.warnings)) == ("acceptable", [])


@pytest.mark.parametrize(
    ("values", "reference", "tolerance", "expected"),
    [
        # Cgk is (12 − 4.1)/6 on either side, and then Cg is 15/12.
        (READINGS, "6.0051", "0.12", "unacceptable"),
        (READINGS, "5.9969", "0.12", "unacceptable"),
        (READINGS, "6.001", "0.075", "unacceptable"),
        (READINGS[:9], "6.001", "1", None),
        (["6.00"] * 30, "6", "0.1", None),
        (["6.00"] * 30, "6.02", "0.1", "unacceptable"),
        # Cgk is 2.3, but one step is a tenth of the tolerance.
        (["6.00"] * 49 + ["6.01"], "6", "0.1", None),
    ],
)
def test_only_sound_readings_pass_a_gauge(values, reference, tolerance, expected):
    study = Type1Study(list(map(Decimal, values)), Decimal(reference), Decimal(tolerance))
    assert study.acceptability == expected
