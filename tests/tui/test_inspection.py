from decimal import Decimal
from functools import partial
from statistics import mean, stdev

import pytest

from daq.archive.protocol import Cover
from daq.plans.plan_file import example_parts
from daq.tui.screens.gauge_study_set_up import GaugeStudySetUp
from tests.tui.routes import inspecting, start_inspection

PIN = """
characteristics:
  - {name: diameter, spec: 10 h9, instrument: micrometer, steps: [do: zero, do: measure]}
  - {name: length, spec: 40±0.1}
"""


def listed(daq):
    return daq("protocols", "list", "--json").records[::-1]


async def test_eight_shafts_are_inspected_with_enter_alone(daq, opened):
    shaft = inspecting(example_parts()["shaft"], count=8)
    async with opened(opening=shaft, cover=Cover(variant=1, batch="B")) as user:
        user.app.workplace.simulator_pace_s = 0.001
        await start_inspection(user)
        screen = user.app.screen
        while screen.is_active:
            await user.press("enter")
            await user.until(lambda: not screen.measuring.view().watch.armed)
        await user.until("Batch report")
        report = user.sees
    parts = listed(daq)
    assert [(one["part"], one["status"]) for one in parts] == [
        (str(n), "closed") for n in range(1, 9)
    ]
    limits = {"journal": "24.959 24.98", "seat": "31.961 32", "length": "119.7 120.3"}
    limits |= {"keyway": "9.964 10", "runout": "0 0.03"}
    sizes = [{one["name"]: one["values"][0] for one in part["characteristics"]} for part in parts]
    zones = {name: list(map(Decimal, ends.split())) for name, ends in limits.items()}
    good = sum(
        all(low <= one[name] <= high for name, (low, high) in zones.items()) for one in sizes
    )
    assert 0 < good < 8
    assert f"Parts: 8 ✓ PASS {good}; ✗ FAIL {8 - good}" in report
    for found in daq("batch", "stats", "--batch", "B", "--json").records:
        values = [one[found["name"]] for one in sizes]
        assert (found["n"], float(found["mean"])) == (8, pytest.approx(float(mean(values))))
        assert float(found["sigma_overall"]) == pytest.approx(float(stdev(values)))


async def test_the_form_shows_how_each_callout_was_understood(opened, file):
    plan = file("characteristics: [{name: a, spec: .502-.498 in}, {name: b, spec: 80 +5}]")
    async with opened(opening=inspecting(plan)) as user:
        await user.until("a 0.498…0.502 in b 80…85 mm A tolerance of 5 mm is wider than any grade")


async def test_serials_are_scanned_and_a_failure_is_named_large(daq, opened, file):
    async with opened(opening=inspecting(file(PIN), serials=True)) as user:
        await start_inspection(user)
        await user.type("9.99\n")
        await user.until("Not taken: 9.99. Give the serial number first")
        await user.type("SN-009\n\n10.01\n40\n")
        await user.until("Part SN-009: ✗ FAIL, rework diameter: 10.010 mm, rework")
        assert "█▀▀▀ ▄▀▀▄ ▀█▀ █" in user.sees
        await user.type("\n9.99\n40\nSN-009\n9.98\n")
        await user.until("Not taken: 9.98. First say if this is the same part (F6)")
        await user.press("f6")
        await user.type("9.98\n40\n")
        await user.until("Parts: 2 ✓ PASS 2")
        assert user.app.workplace.verdict == "pass"
    first, second, third = listed(daq)
    assert (second["part"], third["repeats"]) == ("SN-010", first["id"])


async def test_undo_takes_back_the_last_reading_of_a_part_already_closed(daq, opened, file):
    async with opened(opening=inspecting(file(PIN))) as user:
        await start_inspection(user)
        await user.type("\n9.99\n40\n")
        await user.until("Part 1: ✓ PASS")
        await user.press("f2")
        await user.until("Undone: length")
        await user.type("40.2\n")
        await user.until("Parts: 1 ✗ FAIL 1")
    assert [(one["part"], one["verdict"]) for one in listed(daq)] == [("1", None), ("1", "fail")]


async def test_a_failed_zero_check_takes_back_the_passes_before_it_and_bars_those_after(
    daq, opened, file
):
    async with opened(opening=inspecting(file(PIN))) as user:
        await start_inspection(user)
        await user.type("\n9.99\n40\n")
        await user.until("Part 1: ✓ PASS")
        await user.press("f3")
        await user.type("0.05\n")
        await user.until("now void: 1")
        for part in (2, 3):
            await user.press("f4")
            await user.type("9.99\n40\n")
            await user.until(f"Part {part}: ? INCONCLUSIVE")
    assert [one["verdict"] for one in listed(daq)] == [None, "inconclusive", "inconclusive"]


async def test_a_guided_study_hides_earlier_readings_and_equals_the_one_from_a_file(
    daq, opened, file
):
    rows = ["appraiser,part,value"]
    async with opened(opening=partial(GaugeStudySetUp, spec="20h9")) as user:
        await user.until("Appraisers")
        for field, text in (("_appraisers", "A, B"), ("_parts", "2"), ("_trials", "2")):
            getattr(user.app.screen, field).control.value = text
        await user.press("enter")
        await user.until("Earlier readings are not shown")
        for index, (who, part, _trial) in enumerate(user.view.characteristic.order):
            await user.until(f"{who}: part {part}")
            assert "19.9" not in user.sees
            rows.append(f"{who},{part},19.9{2 * part + 3}{index * index % 7}")
            await user.type(rows[-1].split(",")[-1] + "\n")
        await user.type("\n")
        await user.until("Repeatability, EV")
        protocol_id = user.protocol().summary.id
    guided = daq("batch", "grr", "--protocol", protocol_id, "--json").record
    tabled = daq("batch", "grr", file("\n".join(rows), "a.csv"), "--spec", "20h9", "--json").record
    assert guided["anova"] == pytest.approx(tabled["anova"], rel=Decimal("1e-9"))


async def test_a_certificate_entered_while_the_program_runs_counts_from_the_next_run(opened, file):
    entry = "instruments: [{id: own, like: micrometer-25, calibration_due: %s-06-30}]"
    file(entry % 2999, "config/instruments.yaml")
    async with opened(opening=inspecting(file(PIN))) as user:
        await user.until("First serial number")
        file(entry % 2020, "config/instruments.yaml")
        await start_inspection(user)
        await user.type("\n9.99\n40\n")
        await user.until("Part 1: ? INCONCLUSIVE")


async def test_a_table_is_shown_and_settled_before_its_parts_are_saved(daq, opened, file):
    sheet = file("serial,diameter,length\nUSL,10,40.3\nA1,9.97,40\nA2,9.9,40\n", "a.csv")
    async with opened(opening=inspecting(file(PIN))) as user:
        await user.until("First serial number")
        await user.press("f4")
        await user.until("Enter show")
        await user.type(f"{sheet}\n")
        await user.until("leave it out (the field “Leave out”)")
        await user.press("f2")
        await user.until("Nothing is saved")
        await user.press("up", "up")
        await user.type("2\n")
        await user.until("4 A2 ✗ FAIL")
        assert listed(daq) == []
        await user.press("f2")
        await user.until("Saved as the batch")
    assert [(one["part"], one["verdict"]) for one in listed(daq)] == [
        ("A1", "pass"),
        ("A2", "fail"),
    ]


async def test_a_drift_stands_beside_the_verdict_and_hides_no_refusal(opened, file):
    plan = file("characteristics: [{name: stem, balloon: 7, spec: 10 h9}]")
    async with opened(opening=inspecting(plan)) as user:
        await start_inspection(user)
        await user.type("".join(f"9.9{80 + part}\n" for part in range(10)) + "oops\n")
        await user.until("'oops' is not")
        assert "Part 10: ✓ PASS" in user.sees
        assert "! 7. stem drifts to upper limit offset −0.006 mm Six points" in user.sees


async def test_a_check_is_answered_by_one_key_and_never_by_enter_or_a_cable(daq, opened, file):
    plan = file("characteristics: [{name: thread, spec: G1/4}]")
    async with opened(opening=inspecting(plan)) as user:
        await start_inspection(user)
        await user.press("enter")
        await user.until("Say whether it is OK (→) or not (←).")
        await user.type("+1.000\n")
        await user.until("neither good nor bad")
        await user.press("right")
        await user.until("Part 1: ✓ PASS")
        await user.press("left")
        await user.until("remark, then Enter")
        await user.press("right")
        await user.until("→ if it is OK")
        await user.press("left")
        await user.type("19.98\n")
        await user.until("and not a remark")
        await user.type("torn")
        await user.press("escape")
        await user.until("thread: NOT OK, torn")
    assert [one["verdict"] for one in listed(daq)] == ["pass", "fail"]


async def test_a_failed_size_is_not_ticked_and_f2_clears_a_slip_before_it_reopens_a_part(
    daq, opened, file
):
    plan = file("characteristics: [{name: a, spec: 10 h9}, {name: b, spec: 40±0.1}]")
    async with opened(opening=inspecting(plan)) as user:
        await start_inspection(user)
        await user.type("10.01\n")
        await user.until("✗ a")
        await user.type("40\nten\n")
        await user.until("is not a length")
        await user.press("f2")
    assert [one["status"] for one in listed(daq)] == ["closed"]


async def test_leaving_a_good_batch_short_of_its_size_is_no_pass(opened, file):
    async with opened(opening=inspecting(file(PIN), count=3)) as user:
        await start_inspection(user)
        await user.type("\n9.99\n40\n")
        await user.until("Part 1: ✓ PASS")
        await user.press("escape")
        await user.until("Batch report")
        assert user.app.workplace.verdict == "incomplete"


async def test_a_doubt_is_explained_and_the_last_part_can_be_undone(opened, file):
    hole = "{name: hole, spec: 12 +0.18, instrument: caliper-250, points: 3}"
    async with opened(opening=inspecting(file(f"characteristics: [{hole}]"), count=3)) as user:
        await start_inspection(user)
        await user.type("12.18\n\n12\n")
        await user.until("in doubt Reason: The instrument reads in steps of 0.05 mm")
        await user.type("12.1\n" * 7)
        await user.until("The batch has all its parts")
        await user.press("enter")
        await user.until("hole. Parts whose values are in doubt are left out")
        assert "0/3" in user.sees
        await user.press("escape", "f2")
        await user.until("Undone")


async def test_a_still_indicator_is_not_called_good_and_f2_takes_back_only_a_typo(opened, file):
    plan = file("characteristics: [{name: r, kind: span, spec: '0.05'}, {name: d, spec: 10 h9}]")
    async with opened(opening=inspecting(plan)) as user:
        await start_inspection(user)
        await user.type("0.02 0.02\n")
        await user.until("Reason: The indicator did not move")
        assert "good" not in user.sees
        await user.type("61")
        await user.press("f2")
        await user.type("9.99\n")
        await user.until("Part 1: ? INCONCLUSIVE")
        assert [str(one) for one in user.saved_values()] == ["0.02", "0.02", "9.99"]
