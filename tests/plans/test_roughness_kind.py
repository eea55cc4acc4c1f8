"""Roughness in a plan: no unit makes a wrong pass."""

import math
from decimal import Decimal

import pytest

from daq.archive.store import Archive
from daq.runs.evaluation import evaluate
from tests.support import FAIL, PASS, REFUSED, UNDECIDED, traced_csv, wavy


@pytest.fixture
def run(daq, file):
    def run(keys, reading, top=""):
        plan = file(f"{top}\ncharacteristics: [{{name: finish, kind: roughness, {keys}}}]")
        return daq("lab", plan, "--readings=-", "--json", stdin=str(reading))

    return run


@pytest.mark.parametrize(
    ("spec", "reading", "code"),
    [
        ("Ra 1.6", "1.6", PASS),
        ("Ra 1.6", "1,601", FAIL),
        ("Ra 1.6", "0.1", PASS),
        ("Ra 1.6", "62uin", PASS),
        ("Ra 1.6", "63 µin", FAIL),
        ("Ra 1.6", "45", FAIL),
        # In millimetres, and in inches, these are 2.5 µm.
        ("Ra 1.6", "0.0025", UNDECIDED),
        ("Ra 1.6", "0.0001", UNDECIDED),
        ("Ra 1.6", "0.02um", PASS),
        ("Ra 63uin", "32", PASS),
        ("Ra 63uin", "2.5", UNDECIDED),
        ("Ra 16uin", "3.2", UNDECIDED),
        ("Ra 63uin", "2.5uin", PASS),
        ("Ra 63uin", "2.5um", FAIL),
        ("Ra 1.6", "0", REFUSED),
        ("Ra 1.6", "-0.5", REFUSED),
    ],
)
def test_a_figure_is_judged_in_every_unit_that_it_may_be_in(run, spec, reading, code):
    assert run(f"spec: {spec}", reading).code == code


def test_a_bare_callout_in_an_inch_plan_is_in_microinches(run):
    outcome = run("spec: Ra 63", "2um", top="unit: in")
    [finish] = outcome.record["characteristics"]
    assert (outcome.code, finish["unit"]) == (FAIL, "mm")
    assert (finish["values"], finish["upper"]) == ([Decimal("0.002")], Decimal("0.0016002"))


def test_only_a_tester_measures_roughness(run):
    outcome = run("spec: Rz 40, instrument: indicator", "20")
    assert outcome.code == REFUSED
    assert "cannot measure roughness" in outcome.err


def fine(x):
    """Ra is 4/π, 1.27 µm, under a slope."""
    return 2 * math.sin(math.tau * x / 0.08) + 20 * x


@pytest.mark.parametrize(
    ("height", "keys", "code"),
    [
        (fine, "spec: Ra 1.6", PASS),
        (fine, "spec: Ra 32uin", FAIL),
        (wavy, "spec: Ra 1.6", UNDECIDED),
        (wavy, "spec: Ra 1.6, filtered: true", FAIL),
        (wavy, "spec: 0.8/Ra 1.6, standard: iso, filtered: false", PASS),
        (wavy, "spec: 0.8/Ra 1.6, cutoff: 2.5", REFUSED),
        (wavy, "spec: Rz 10, standard: gost", REFUSED),
        (lambda x: x, "spec: Ra 1.6", REFUSED),
    ],
)
def test_a_profile_is_judged_in_place_of_a_figure(run, file, height, keys, code):
    assert run(keys, file(traced_csv(height), "profile.csv")).code == code


def test_a_profiles_protocol_stands_without_the_file(daq, run, file, tmp_path):
    path = file(traced_csv(wavy), "shaft 2026-01-02.csv")
    saved = run("spec: Ra 1.6, cutoff: 0.8", f'"{path}"').record
    path.unlink()
    [profile] = saved["characteristics"][0]["profiles"]
    assert (profile["file"], profile["filter"], profile["lengths"]) == (str(path), "gaussian", 4)
    shown = daq("protocols", "show", saved["id"]).prose
    for words in (path.name, "ISO 4287", "Gaussian", "3.2 mm of 4 mm", "filtered: true"):
        assert words in shown
    assert "Roughness profile" in shown
    russian = daq("protocols", "show", saved["id"], "--lang=ru").prose
    assert (path.name in russian, "Ra 1,6 мкм" in russian, "µm" in russian) == (True, True, False)
    with Archive(tmp_path / "protocols.db") as archive:
        protocol = archive.load(saved["id"])
    assert evaluate(protocol.plan, protocol.events).verdict == "inconclusive"


@pytest.mark.parametrize(
    ("header", "cells", "verdicts"),
    [
        ("finish", ["1.2", "70uin", "a.csv", "traces/b.csv"], ["pass", "fail", "pass", "fail"]),
        ("finish", ["a.csv", "traces/b.csv"], ["pass", "fail"]),
        ("finish (µin)", ["45", "70"], ["pass", "fail"]),
        ("finish (mm)", ["0.0012", "0.0025"], ["pass", "fail"]),
    ],
)
def test_a_table_holds_figures_and_the_profiles_beside_it(daq, file, header, cells, verdicts):
    file(traced_csv(fine), "lot/a.csv")
    file(traced_csv(lambda x: 1.5 * fine(x)), "lot/traces/b.csv")
    rows = "".join(f"P{number},{cell}\n" for number, cell in enumerate(cells))
    table = file(f"serial,{header}\n{rows}", "lot/parts.csv")
    plan = file("characteristics: [{name: finish, spec: Ra 1.6}]")
    records = daq("inspect", plan, "--parts", table, "--json").records
    assert [one["verdict"] for one in records] == verdicts


@pytest.mark.parametrize(
    ("reading", "code"),
    [
        ("Rz 12,5", PASS),
        ("rz=12.5 мкм", PASS),
        ("12.5 Rz", PASS),
        ("Rz20.1", FAIL),
        # In millimetres this is 25 µm.
        ("Rz 0.025", UNDECIDED),
    ],
)
def test_a_figure_may_name_its_own_parameter(run, reading, code):
    assert run("spec: Rz 20", reading).code == code


@pytest.mark.parametrize("reading", ["Ra 3,2", "Rа3.2", "3.2 um Ra"])
def test_a_figure_of_another_parameter_is_refused(run, reading):
    outcome = run("spec: Rz 20", reading)
    assert outcome.code == REFUSED
    assert "The drawing limits Rz, not Ra" in outcome.err
