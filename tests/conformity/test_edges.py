"""The edges of the rules in docs/conformity.md, with figures worked by hand."""

from decimal import Decimal

import pytest

from daq.conformity.budget import budget
from daq.conformity.error_limits import combined, permissible_error
from daq.conformity.form import dependent, stated_tolerance
from daq.conformity.judgement import judge
from daq.conformity.temperature import parse_temperatures
from daq.conformity.verdicts import Criterion, Rule
from daq.geometry.findings import Measure
from daq.language import Text
from daq.standards.sizes import parse_size
from tests.support import decimals


def judged(values, error="0.002", rule=Rule.SIMPLE, doubts=()):
    """10 h9 is 9.964 … 10, and a quarter of that is 9 µm."""
    criterion = Criterion(parse_size("10 h9"), rule, Decimal("0.009"))
    measured = [(value, error and Decimal(error)) for value in decimals(values)]
    return judge(criterion, measured, doubts=doubts)


def test_a_doubt_reaches_each_part_but_a_fail_stays_a_fail():
    found = judged("9.98 9.95", doubts=[Text("The calibration has lapsed.")])
    assert [one.verdict for one in found.parts] == ["inconclusive", "fail"]


@pytest.mark.parametrize(
    ("values", "placement"), [("9.98", "good"), ("9.98 10.01", "rework"), ("10.01 9.95", "scrap")]
)
def test_the_worst_point_says_what_becomes_of_the_part(values, placement):
    assert judged(values).placement == placement


@pytest.mark.parametrize(
    ("values", "rule", "reason"),
    [
        ("9.98", Rule.SIMPLE, "Within the limits."),
        ("9.98 9.999", Rule.GUARDED, "9.999 mm is too near a limit"),
        ("10.001 10.003", Rule.SIMPLE, "10.003 mm is 3 µm above"),
        ("10.02 9.963", Rule.SIMPLE, "9.963 mm is 1 µm below"),
    ],
)
def test_the_reason_names_the_value_that_decides(values, rule, reason):
    assert judged(values, rule=rule).reasons[0].en.startswith(reason)


@pytest.mark.parametrize(
    ("error", "suitable", "borderline"),
    [("0.008", True, False), ("0.009", True, True), ("0.01", False, True), (None, None, None)],
)
def test_suitable_and_borderline_include_their_limits(error, suitable, borderline):
    found = judged("9.98 9.991", error)
    assert (found.instrument_suitable, found.borderline) == (suitable, borderline)


def test_a_permissible_error_is_above_zero_and_at_most_half_the_tolerance(refused):
    assert permissible_error(parse_size("10 h9"), "50%") == Decimal("0.018")
    for stated in ("0%", "51%"):
        with refused("does not suit"):
            permissible_error(parse_size("10 h9"), stated)


def test_errors_are_joined_upwards_and_a_lone_one_is_left_as_it_is():
    """√2 µm is 1.4142 µm."""
    assert combined(*decimals("0.001 0.001")) == Decimal("0.00142")
    assert combined(*decimals("0.000125 0")) == Decimal("0.000125")


def test_a_value_on_the_lower_limit_conforms_with_even_odds():
    """Of two repeats 2 µm apart, s is √2 µm and s/√2 is 1 µm."""
    found = budget(parse_size("10 h9").zone, Decimal("9.964"), {}, decimals("9.963 9.965"))
    assert (found.u, found.probability) == (Decimal("0.001"), Decimal("0.5"))


def test_general_runout_is_that_of_iso_2768_and_none_is_zero(refused):
    assert stated_tolerance("ISO 2768-K", Measure.RUNOUT, None).zone.upper == Decimal("0.2")
    with refused("greater than zero"):
        stated_tolerance("0", Measure.RUNOUT, None)


@pytest.mark.parametrize(
    ("spec", "sizes", "upper"),
    [
        ("10 H9", "10.010 10.030", "0.030"),
        ("10 H9", "10.036", "0.056"),
        ("10 h9", "9.964", "0.056"),
        ("10 h9", "9.963", "0.020"),
    ],
)
def test_a_dependent_tolerance_grows_from_the_go_limit(spec, sizes, upper):
    tolerance = stated_tolerance("0.02", Measure.COAXIALITY, None)
    assert dependent(tolerance, parse_size(spec).zone, decimals(sizes)).zone.upper == Decimal(upper)


def test_what_is_neither_shaft_nor_hole_lends_nothing(refused):
    tolerance = stated_tolerance("0.02", Measure.COAXIALITY, None)
    with refused("shaft or of a hole"):
        dependent(tolerance, parse_size("10±0.1").zone, decimals("10"))


def test_a_temperature_correction_with_every_figure_given():
    """A metre grows by 20·8 − 5·4 = 140 µm, give or take √(40² + 10² + 8² + 4²) = 42.190… µm."""
    given = parse_temperatures("28 °C", "24", "20", "5", "2")
    metre = Decimal(1000)
    assert [given.excess(metre), given.error_limit(metre)] == decimals("0.14 0.0422")


def test_the_ends_of_the_ranges_of_temperature_and_expansion_are_accepted():
    """300 · (−40) − 0 · 80 µm in a metre."""
    assert parse_temperatures("-20", "100C", "300", "0").excess(Decimal(1000)) == -12


def test_fahrenheit_and_an_expansion_in_millimetres_are_refused(refused):
    with refused("°F"):
        parse_temperatures("75", "68")
    with refused("steel has 11.5"):
        parse_temperatures("30", "30", "11.5", "0.0115")


@pytest.mark.parametrize("place", range(5))
def test_no_figure_of_a_correction_is_silently_ignored(refused, place):
    with refused("both temperatures"):
        parse_temperatures(*["20" if index == place else None for index in range(5)])
