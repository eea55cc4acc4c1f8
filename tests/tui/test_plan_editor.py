from textual import events

from daq.tui.screens.part_list import PartList
from daq.tui.screens.plan_editor import PlanEditor
from tests.flanges import DRAWN, assert_is_flange
from tests.support import lab_plan


async def test_the_inch_flange_is_entered_as_it_is_drawn(opened, tmp_path):
    lines = DRAWN["flange-inch"]
    frame, places = lines[6].split(" @ ")
    async with opened(opening=PlanEditor) as user:
        await user.type(f"{lines[0]}\n")
        await user.until("may be in inches")
        await user.press("enter")
        await user.until("3.247…3.25 in")
        user.app.post_message(events.Paste("\n".join([*lines[1:6], frame, *lines[7:11]])))
        await user.until("True place")
        await user.type(places)
        await user.press("down", "right", "enter")
        await user.until("≤ 63 µin")
        await user.type("20 h99\n")
        await user.until("press F9")
        await user.press("f2")
        assert "20 h99" in user.rows[1]
        await user.press("ctrl+u")
        await user.type(lines[11])
        await user.press("f2")
        await user.until("It is kept in")
        await user.type("Фланец: №1\n")
        await user.until("First serial number")
    assert_is_flange(lab_plan(tmp_path / "config/labs/parts/Фланец-1.yaml"), "flange-inch")


async def test_a_saved_plan_is_opened_changed_and_given_a_sheet(opened, file):
    path = file(
        "characteristics: [{name: a, spec: 10 h9, judge: mean}]", "config/labs/parts/a.yaml"
    )
    sheet = file("Balloon,Callout\n5,20 h9\n6,биение 0.02 Ø30\n", "more.csv")
    async with opened(opening=PartList) as user:
        await user.until("a.yaml")
        await user.press("down", "f3")
        await user.until("9.964…10 mm")
        await user.press("f4")
        await user.until("Add a sheet")
        await user.type(f"{sheet}\n")
        await user.until("Lines added: 2")
        await user.press("enter")
        await user.until("Balloon 6, Runout Ø30")
        await user.press("f5", "f8", "f7", "f2")
        await user.until("It is kept in")
        await user.press("enter")
        await user.until("First serial number")
    found = lab_plan(path).characteristics
    assert [(one.balloon, one.by_mean) for one in found] == [
        (None, True),
        ("6", False),
        ("5", False),
    ]
