"""The ways to the screens at which several tests begin."""

from functools import partial

from daq.plans.plan_file import read_plan_file
from daq.plans.preparation import Request
from daq.tui.screens.inspection_set_up import InspectionSetUp


async def to_first_section(user):
    await user.press("enter")
    await user.until("Build a block")
    await user.press("enter", "enter")
    await user.until("Section 1 of 3")


async def open_from_home(user, places_down, heading):
    await user.press(*["down"] * places_down, "enter")
    await user.until(lambda: heading in user.rows[0])


async def start_series(user, spec="20h9"):
    await open_from_home(user, 1, "Measure parts")
    await user.press("down", "down", "down", "down")
    await user.type(spec)
    await user.press("enter")
    await user.until("Part 1")


def inspecting(path, **options):
    return partial(InspectionSetUp, request=Request(read_plan_file(path)), **options)


async def start_inspection(user):
    await user.until("First serial number")
    await user.press("enter")
    await user.until("F8 report")
