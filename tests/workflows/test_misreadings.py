"""A written value with two readings passes only if both do."""

from datetime import date

import pytest
from msgspec.structs import replace

from daq.archive.protocol import Cover
from daq.plans.series import series_plan
from daq.standards.designations import parse_tolerance
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.view import Pending
from tests.support import from_gauge, lab_plan, shipped_context

RUNOUT = "kind: sweep, schemes: radial_centres, diameter: 30, tolerance: 0.02"


def typed(shop, file, keys, text):
    plan = lab_plan(file(f"characteristics: [{{name: a, {keys}}}]"))
    engine = Measuring(Recording(shop.archive(), plan, Cover()))
    while not engine.view().step.action.measures:
        engine.type("0")
    engine.type(text)
    return engine.run.evaluate().verdict, engine.view().question is Pending.SLIP


@pytest.mark.parametrize(
    ("value", "instrument", "verdict"),
    [
        ("35.30", "protractor-5", "inconclusive"),
        ("35,20", "protractor-5", "inconclusive"),
        ("35.1", "protractor-5", "inconclusive"),
        ("35.10°", "protractor-5", "inconclusive"),
        # A 5′ vernier shows both 35°15′ and 35°25′.
        ("35.25", "protractor-5", "inconclusive"),
        ("35.25°", "protractor-5", "pass"),
        ("35:10", "protractor-5", "pass"),
        ("35 10", "protractor-5", "pass"),
        ("35 30", "protractor-5", "fail"),
        ("35.30", None, "inconclusive"),
        ("35.15", None, "pass"),
        ("35.30°", None, "pass"),
    ],
)
def test_decimal_degrees_may_be_minutes(daq, value, instrument, verdict):
    named = ["--instrument", instrument] if instrument else []
    assert daq("check", "35°±20'", value, *named, "--json").record["verdict"] == verdict


@pytest.mark.parametrize(
    ("sweep", "verdict", "is_asked"),
    [
        ("0.00000 0.00155", "inconclusive", True),
        ("-0.0005 0.0005", "inconclusive", True),
        ("0 0.00155in", "fail", False),
        ("0.001 0.00255in", "fail", False),
        ("0 0.0005in", "pass", False),
        ("0 0.0015mm", "pass", True),
        ("0 0.015", "pass", False),
    ],
)
def test_a_sweep_finer_than_the_step_may_be_in_inches(shop, file, sweep, verdict, is_asked):
    keys = f"{RUNOUT}, instrument: digital-indicator-12"
    assert typed(shop, file, keys, sweep) == (verdict, is_asked)


@pytest.mark.parametrize(("deviation", "verdict"), [("0.0015", "inconclusive"), ("0.0005", "pass")])
def test_a_deviation_that_may_be_in_inches_passes_only_if_it_would_then(
    shop, file, deviation, verdict
):
    """In inches they are 0.038 and 0.013 mm."""
    keys = "kind: comparison, spec: 45 ±0.03, feature: hole, instrument: digital-bore-gauge-50"
    assert typed(shop, file, keys, deviation) == (verdict, True)


@pytest.mark.parametrize(
    ("value", "verdict", "is_asked"),
    [("40.42", "inconclusive", True), ("40.22", "pass", True), ("40.4", "pass", False)],
)
def test_a_size_between_two_steps_passes_only_if_both_would(shop, file, value, verdict, is_asked):
    keys = "spec: 40±0.45, instrument: caliper-125"
    assert typed(shop, file, keys, value) == (verdict, is_asked)


def test_a_thimble_is_read_to_tenths(shop, file):
    keys = "spec: 10±0.1, instrument: micrometer-25"
    assert [typed(shop, file, keys, one)[1] for one in ("10.003", "10.0035")] == [False, True]


@pytest.mark.parametrize(
    ("spec", "value", "verdict", "is_asked"),
    [
        (".120 in min", "2.9", "inconclusive", True),
        (".120 in min", "2.9in", "pass", False),
        ("5 min", "49", "inconclusive", True),
        ("3 min", "295", "inconclusive", True),
        ("0.8 min", "500", "inconclusive", True),
        ("5 min", "52", "pass", True),
        ("5 min", "7", "pass", False),
    ],
)
def test_a_value_far_above_a_lone_limit_is_questioned(shop, file, spec, value, verdict, is_asked):
    assert typed(shop, file, f"spec: {spec}", value) == (verdict, is_asked)


def test_a_negative_size_never_passes(daq, shop, file):
    assert [daq("check", spec, "-0.2").code for spec in ("≤0.05", "R5 max", "0 ±0.3")] == [2, 2, 0]
    assert typed(shop, file, "spec: 10 h9", "-0.03") == ("fail", True)


def test_a_check_wants_a_value_for_each_place(daq):
    assert [daq("check", "2X Ø6.6 ±0.1", *["6.6"] * count).code for count in (1, 2)] == [3, 0]


def test_a_sweep_with_micrometres_on_one_value_only_is_refused(shop, file):
    assert typed(shop, file, RUNOUT, "0.01 25um") == ("incomplete", False)


@pytest.mark.parametrize("is_listed", [True, False])
def test_a_gauge_switched_to_inches_passes_no_upper_limit(is_listed):
    """5.5 mm is 0.21654 in, and the gauge sends no unit."""
    context = shipped_context()
    named = context.catalogue.instrument("digital-micrometer-25") if is_listed else None
    criterion = context.criterion(parse_tolerance("5 max"))
    [size] = series_plan(context, criterion, instrument=named).characteristics
    verdicts = [
        size.judge_alone(replace(from_gauge(value), unit_assumed=True), date(2027, 1, 1)).verdict
        for value in ("0.21654", "0.217")
    ]
    assert verdicts == ["inconclusive", "pass"]


def test_one_reading_is_no_part_where_the_callout_has_places(daq, file):
    assert daq("measure", "4X 6.6±0.1", "--simulate").code == 2
    assert daq("check", "4X 6.6±0.1", "--file", file("6.6\n6.61\n", "holes.csv")).code == 3


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ("source: a\n    error_limit: 20um\n    error_bands: [{over: 5, error_limit: 1um}]", 3),
        ("name: |\n      Mic\n      calibration_due: 2025-01-01", 2),
        ("source: cert 17\n      calibration_due 2025-01-01", 2),
        ("source: |\n      cert 17, with its\n      tolerance stated in full", 0),
    ],
)
def test_a_slip_in_the_catalogue_passes_nothing(daq, file, keys, code):
    own = file(
        f"instruments:\n  - id: q\n    like: digital-micrometer-25\n    {keys}\n", "own.yaml"
    )
    assert daq("check", "10h9", "9.999", "--instrument=q", "--instruments", own).code == code
