import math
from decimal import Decimal

import pytest
from msgspec.structs import replace

from daq.errors import InputError
from daq.plans.kinds.form.simulation import machine_shape
from daq.practice.simulated_part import SimulatedPart
from tests.support import lab_plan, run_of, simulated

SHAFT = "positions: 8, length: 90, diameter: 20"


def plan_text(keys, before=""):
    return f"id: p\ntitle: P\ncharacteristics:\n{before}  - {{name: f, kind: form, {keys}}}\n"


@pytest.mark.parametrize("variant", range(10))
def test_a_simulated_shaft_gives_back_its_eccentricity_and_lobing_through_the_driver(variant):
    plan = lab_plan(6, simulated=True, schemes="", positions="24")
    [form], [result, *_more] = plan.characteristics, simulated(plan, variant).evaluation.results
    journal = machine_shape(form, SimulatedPart(plan, variant).blank(form)).journal
    found = {one["order"]: float(one["amplitude"]) for one in result.extras["harmonics"]}
    truth = [abs(journal.centre), 2 * journal.lobed]
    assert [found[1], 2 * found[journal.lobes]] == pytest.approx(
        truth, abs=float(form.instrument.error_limit)
    )
    assert max(range(3, 12), key=found.get) == journal.lobes


def test_the_indexed_way_and_the_sweep_meet_the_same_shaft(daq):
    parameters = ["--set=schemes=radial_centres", "--set=positions=72", "--set=degree=8"]
    swept, runout, roundness = daq("lab", 6, "--simulate", "--json", *parameters).record[
        "characteristics"
    ]
    assert abs(swept["values"][0] - runout["values"][0]) <= Decimal("0.003")
    assert (runout["name"], roundness["reference"]) == ("indexed_runout", "mc")


@pytest.mark.parametrize(
    ("keys", "lines", "value"),
    [
        ("measures: straightness, positions: 3, length: 200", "0 0.04 0.02", 0.03),
        (
            "measures: flatness, positions: 3, sections: 2, length: 200, width: 100",
            "0 0 0.02 0.02 0 0",
            0.02,
        ),
        (
            "measures: total_runout, positions: 8, sections: 2, length: 50, diameter: 20",
            "0.5 " * 8 + "0.51 " * 8,
            0.01,
        ),
        (
            "measures: runout, positions: 8, diameter: 20",
            "0.5 0.51 0.52 0.55 0.52 0.51 0.5 0.5",
            0.05,
        ),
    ],
)
def test_each_surface_from_typed_readings(daq, file, keys, lines, value):
    path = file(plan_text(keys + ", tolerance: 0.05"))
    outcome = daq("inspect", path, "--readings=-", "--json", stdin="\n".join(lines.split()))
    [result] = outcome.record["characteristics"]
    assert (outcome.code, float(result["values"][0])) == (0, pytest.approx(value, abs=1e-7))
    assert "Probability" not in daq("protocols", "show", outcome.record["id"]).out
    simulated = daq(
        "inspect", file(plan_text(keys + ", degree: 10, instrument: indicator")), "--simulate"
    )
    assert (simulated.code in (0, 1), "true values" in simulated.out) == (True, True)


@pytest.mark.parametrize(
    ("lines", "verdict"), [("0\n-\n0", "incomplete"), ("0.5\n0.5\n0.5", "inconclusive")]
)
def test_a_missing_position_or_a_still_indicator_never_passes(daq, file, lines, verdict):
    path = file(plan_text("measures: straightness, positions: 3, length: 200, tolerance: 1"))
    assert daq("inspect", path, "--readings=-", "--json", stdin=lines).record["verdict"] == verdict


@pytest.mark.parametrize(("size", "verdict"), [("20", "fail"), ("19.97", "pass"), ("19.9", "fail")])
def test_a_dependent_tolerance_borrows_from_a_good_size_above_it(daq, file, size, verdict):
    keys = "measures: straightness, positions: 3, length: 200, tolerance: 0.01, depends_on: d"
    path = file(plan_text(keys, "  - {name: d, spec: 20h9}\n"))
    outcome = daq("inspect", path, "--readings=-", "--json", stdin=f"{size}\n0\n0.03\n0")
    assert outcome.record["characteristics"][1]["verdict"] == verdict


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ("measures: roundness, positions: 4, diameter: 20", "'positions': .*8 or more"),
        ("measures: roundness, positions: 12", "'diameter'"),
        ("measures: 'roundness, flatness', positions: 12", "'measures'"),
        ("measures: straightness, positions: 5, length: 9, reference: mc", "'reference'"),
        (
            "measures: straightness, positions: 5, length: 9, tolerance: 1, depends_on: x",
            "'depends_on'",
        ),
        ("measures: coaxiality, positions: 8, length: 9, diameter: 9, datums: 1 4", "'datums'"),
        (f"measures: coaxiality, {SHAFT}, sections: 2, datums: 1 2", "'datums'.*could not fail"),
        (f"measures: cylindricity, {SHAFT}, upr: 15", "'upr'.*105 points"),
        (f"measures: cylindricity, {SHAFT}, cutoff: 8", "'cutoff'.*7 points"),
        (f"measures: cylindricity, {SHAFT}, shoulders: 20", "'shoulders'"),
        ("measures: runout, positions: 120, diameter: 20, upr: 15", "'upr'.*never filtered"),
        ("measures: roundness, positions: 120, diameter: 20, cutoff: 1", "'cutoff'.*A circle"),
        ("measures: straightness, positions: 99, length: 90, upr: 15", "'upr'.*A line"),
        ("measures: straightness, positions: 99, length: 90, cutoff: 25", "'cutoff'.*form itself"),
    ],
)
def test_a_mistake_names_its_key(file, keys, named):
    with pytest.raises(InputError, match=named):
        lab_plan(file(plan_text(keys)))


def test_few_positions_come_with_a_warning_about_lobes():
    notes = [
        run_of(lab_plan(6, schemes="", positions=count)).evaluate().notes for count in ("8", "24")
    ]
    assert ["more than 3 lobes look like fewer" in str(one) for one in notes] == [True, False]


def test_a_filter_serves_roundness_and_leaves_runout_whole(daq, file):
    keys = "measures: 'runout, roundness', positions: 120, diameter: 20, upr: 15, tolerance: 0.015"
    lines = "\n".join(f"{0.5 + 0.01 * math.cos(math.tau * at / 8):.6f}" for at in range(120))
    options = ("--readings=-", "--json", "--batch=B")
    outcome = daq("inspect", file(plan_text(keys)), *options, stdin=lines)
    found = [
        (float(one["values"][0]), one["verdict"], one["upr"])
        for one in outcome.record["characteristics"]
    ]
    assert found == [(0.02, "fail", None), (pytest.approx(0.01, rel=0.01), "pass", 15)]
    assert "Gaussian filter, 15 UPR" in daq("protocols", "show", outcome.record["id"]).out
    assert "Gaussian filter, 15 UPR" in daq("batch", "report", "--batch=B").out


def test_readings_that_the_filter_cannot_take_are_kept_and_judged_unfiltered(daq, file):
    keys = "measures: straightness, positions: 36, length: 5, cutoff: 1, tolerance: 0.05"
    lines = "0\n" * 17 + "900\n" + "0\n" * 18
    record = daq("inspect", file(plan_text(keys)), "--readings=-", "--json", stdin=lines).record
    assert (record["verdict"], record["characteristics"][0]["filter"]) == ("fail", "none")


@pytest.mark.parametrize(("more", "verdict"), [("", "fail"), (", shoulders: 45", "pass")])
def test_only_a_plan_that_has_shoulders_has_journals(daq, file, more, verdict):
    keys = f"measures: total_runout, {SHAFT}, sections: 4, tolerance: 0.02{more}"
    lines = "0.5\n0.51\n" * 8 + "3.5\n3.51\n" * 8
    outcome = daq("inspect", file(plan_text(keys)), "--readings=-", "--json", stdin=lines)
    assert outcome.record["verdict"] == verdict


def test_a_saved_plan_of_nothing_but_datums_is_not_run_again(file):
    plan = lab_plan(file(plan_text(f"measures: coaxiality, {SHAFT}, datums: 1 3")))
    saved = replace(plan.characteristics[0], datums=tuple(map(Decimal, (0, 45, 90))))
    with pytest.raises(InputError, match="could not fail"):
        saved.with_catalogue(None)
