"""A value that comes at the wrong moment is taken, or refused on the screen."""

from functools import partial

import pytest

from daq.plans.plan_file import read_plan_file
from daq.plans.preparation import Request
from daq.tui.screens.inspection_set_up import InspectionSetUp
from daq.tui.widgets.reading_field import ReadingField
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in
from tests.support import decimals, lab_request
from tests.tui.routes import inspecting, start_inspection

PIN = "characteristics:\n  - {name: d, spec: 10 h9, instrument: micrometer-25}\n"


def is_refused(user):
    return any("Not taken" in one.message for one in user.app._notifications)


@pytest.mark.parametrize(("key", "shown"), [("f8", "Batch report"), ("f1", "Theory")])
async def test_a_cable_types_through_whatever_covers_the_run(opened, file, key, shown):
    async with opened(opening=inspecting(file(PIN))) as user:
        await start_inspection(user)
        await user.type("9.98\n")
        await user.press(key)
        await user.until(shown)
        await user.type("9.900\n")
        await user.until("d: 9.900 mm, scrap")


async def test_a_cable_does_not_answer_the_question_on_leaving(opened):
    async with opened(request=lab_request(4)) as user:
        await user.press("enter")
        await user.until("Build a block")
        await user.press("enter", "enter", "escape")
        await user.until("Leave it open")
        await user.type("-0.11\n")
        await user.until("Saved: 39.890 mm")


async def test_a_value_after_the_last_part_is_refused_on_the_report(opened, file):
    async with opened(opening=inspecting(file(PIN), count=1)) as user:
        await start_inspection(user)
        await user.type("9.98\n")
        await user.until("The batch has all its parts")
        await user.press("escape")
        await user.until("Batch report")
        await user.type("9.900\n")
        await user.until(lambda: is_refused(user))


async def test_the_other_gauges_button_is_refused_on_screen(opened, file):
    gauges = {name: VirtualGauge("mitutoyo-mux") for name in ("micrometer-25", "caliper-150")}
    entries = ", ".join(
        f"{{id: my-{name}, like: digital-{name}, connection: "
        f"{{driver: mitutoyo-mux, port: '{plug_in(gauge)}', interval: 0.01, settle: 0}}}}"
        for name, gauge in gauges.items()
    )
    plan = PIN.replace("micrometer", "my-micrometer")
    plan += "  - {name: length, spec: 40±0.2, instrument: my-caliper-150}\n"
    gauges["caliper-150"].show(decimals("40.05"))
    own = file(f"instruments: [{entries}]", "own.yaml")
    async with opened(own, opening=inspecting(file(plan))) as user:
        await start_inspection(user)
        await user.until("steady")
        await user.press("f1")
        gauges["caliper-150"].press_data_button()
        await user.until("Not taken: 40.05 mm. This step takes no reading from that gauge.")


@pytest.fixture
def live_pin(file):
    """A gauge, the catalogue that names it, and a plan that uses it."""
    gauge = VirtualGauge("mitutoyo-mux")
    gauge.show(decimals("9.980"))
    link = f"{{driver: mitutoyo-mux, port: '{plug_in(gauge)}', interval: 0.01, settle: 0}}"
    entry = f"instruments: [{{id: mine, like: digital-micrometer-25, connection: {link}}}]"
    return gauge, file(entry, "own.yaml"), file(PIN.replace("micrometer-25", "mine"))


async def test_a_press_after_the_last_part_is_refused_on_the_report(opened, live_pin):
    gauge, own, plan = live_pin
    async with opened(own, opening=inspecting(plan, count=1)) as user:
        await start_inspection(user)
        await user.type("9.98\n")
        await user.until("The batch has all its parts")
        await user.press("escape")
        await user.until("Batch report")
        await user.until(lambda: gauge.press_data_button() or is_refused(user))


async def test_a_part_taken_hands_free_closes_the_report(opened, live_pin):
    gauge, own, plan = live_pin
    async with opened(own, opening=inspecting(plan)) as user:
        await start_inspection(user)
        await user.type("9.98\n")
        await user.until("steady")
        await user.press("f5", "f8")
        gauge.show(decimals("9.950"))
        await user.until("d: 9.950 mm, scrap")


async def test_a_report_can_be_closed_before_it_is_drawn(opened, file):
    async with opened(opening=inspecting(file(PIN))) as user:
        await start_inspection(user)
        await user.type("9.98\n")
        screen = user.app.screen
        screen.action_report()
        screen.come_forward()
        await user.type("9.95\n")
        await user.until("d: 9.950 mm, scrap")


async def test_a_reading_on_the_start_form_is_not_taken_for_a_name(opened, file):
    async with opened(opening=inspecting(file(PIN))) as user:
        await user.until("First serial number")
        await user.type("9.95\n")
        await user.until("Not taken: 9.95. The run has not started")


async def test_text_at_a_step_that_takes_none_is_cleared(opened):
    async with opened(request=lab_request(2)) as user:
        await user.press("enter")
        await user.until("F2 undo")
        first = user.view.step
        await user.type("5\n")
        await user.until("This step takes no reading")
        await user.type("\n")
        await user.until(lambda: user.view.step != first)
        await user.type("abc\n")
        field = user.app.screen.query_one(ReadingField)
        await user.until(lambda: field.value == "abc")
        await user.press("up")
        assert field.value == ""


async def test_readings_that_follow_the_forms_enter_at_once_reach_the_run(daq, opened, file):
    plan = file("characteristics: [{name: a, spec: 10 h9}, {name: b, spec: 40±0.1}]")
    request = Request(read_plan_file(plan))
    async with opened(opening=partial(InspectionSetUp, request=request)) as user:
        await user.type("Ann\n9.98\n40.05\n")
        await user.until("Part 1: ✓ PASS")
    assert daq("protocols", "list", "--json").record["operator"] == "Ann"
