from functools import partial

import pytest

from daq.plans.plan_file import read_plan_file, shipped_labs
from daq.plans.preparation import Request
from daq.tui.screens.gauge_study_set_up import GaugeStudySetUp
from daq.tui.screens.series_set_up import SeriesSetUp
from daq.tui.widgets.fields import Field

DIAL = "Indicating bore gauge, 35–50 mm"


def lab5(*instruments):
    return Request(read_plan_file(shipped_labs()["5"]), instruments=instruments)


async def go_to(user, label):
    await user.until(label)
    [field] = [one for one in user.app.screen.query(Field) if one.label == label]
    field.control.focus()
    await user.until(lambda: field.control.has_focus)


async def retype_size(user, size):
    await go_to(user, "Size")
    await user.type(size)


async def test_the_suggestion_follows_the_size_until_the_user_picks(opened):
    async with opened(request=lab5()) as user:
        await user.until(DIAL)
        await retype_size(user, "40H8")
        await user.until("Digital bore gauge")


@pytest.mark.parametrize("way", ["as shown", "turned to", "named"])
async def test_a_picked_instrument_stays_though_it_is_too_coarse(opened, way):
    async with opened(request=lab5("bore-gauge-50") if way == "named" else lab5()) as user:
        if way != "named":
            await go_to(user, "Instrument")
            await user.press(*["right", "left"] * (way == "turned to"))
        await retype_size(user, "40Н8")
        await user.until(f"{DIAL} (typed) Too coarse")
        await user.press("enter")
        await user.until("F2 undo")
        assert user.view.run.plan.characteristics[0].instrument.id == "bore-gauge-50"


@pytest.mark.parametrize(
    ("start", "size"),
    [
        ({"request": lab5()}, "80H9"),
        ({"opening": partial(SeriesSetUp, spec="20h7")}, "80h7"),
        ({"opening": partial(GaugeStudySetUp, spec="20h7")}, "20H7"),
    ],
)
async def test_a_picked_instrument_that_cannot_serve_stays_and_stops_the_start(opened, start, size):
    async with opened(**start) as user:
        await go_to(user, "Instrument")
        picker = user.app.screen.focused
        picked = picker.value
        await retype_size(user, size)
        await user.until("Its type or its range does not fit.")
        await user.press("enter")
        await user.until(lambda: picker.has_focus)
        assert picker.value == picked
        assert not any(user.app.workplace.archive.summaries())
        await user.press("right")
        await user.until(lambda: "cannot be used" not in user.sees)


async def test_passing_a_field_that_shows_no_instrument_picks_nothing(opened):
    async with opened(opening=partial(SeriesSetUp, spec="3000h7")) as user:
        await go_to(user, "Instrument")
        await user.until("none: the zone alone decides")
        await retype_size(user, "20h7")
        await user.until("icrometer")
