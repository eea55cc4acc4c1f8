"""What must not make a gauge look fit."""

from itertools import product

import pytest

# Ten parts 0.02 apart, read to 0.01. Only one repeat differs.
COARSE = "appraiser,part,trial,value\n" + "".join(
    f"{who},{part},{trial},{19.91 + 0.02 * part + 0.01 * ((who, part, trial) == ('A', 0, 1)):.2f}\n"
    for who, part, trial in product("AB", range(10), (1, 2))
)
REPEATS = "first,second\n" + "20.000,20.02\n20.001,19.98\n" * 13


def test_a_step_that_hides_the_scatter_gives_no_verdict(daq, file):
    """Rounding alone has σ = 0.01/√12, and six of those are 17 % of 0.1."""
    record = daq("batch", "grr", file(COARSE, "a.csv"), "--spec=20±0.05", "--json").record
    assert record["anova"]["tolerance_percent"] < 10
    assert record["verdict"] is None


def test_readings_of_another_size_are_refused(daq, file):
    assert "Check the size" in daq("batch", "grr", file(COARSE, "a.csv"), "--spec=50±0.5").err


def test_a_type_1_study_names_the_readings_that_it_leaves_and_heeds_a_stated_reference(daq, file):
    options = ("--spec=20±0.05", "--reference=20", "--column=first")
    assert "and not 'second'" in daq("batch", "type1", file(REPEATS, "a.csv"), *options).prose
    stated = file("Reference: 20.015 mm\n" + REPEATS, "b.csv")
    assert "20.015" in daq("batch", "type1", stated, *options, "--header-row=2").err


@pytest.mark.parametrize("options", [(), ("--json",)])
def test_the_note_on_the_columns_is_printed_once(daq, file, options):
    sheet = file("part,A,B\n1,10.0,10.1\n1,10.01,10.1\n2,10.2,10.2\n2,10.21,10.22", "a.csv")
    outcome = daq("batch", "grr", sheet, *options)
    assert (outcome.out + outcome.err).count("name the appraisers: A, B.") == 1
