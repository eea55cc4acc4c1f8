import pytest

from daq.tui.screens.calculator import Calculator
from tests.tui.routes import open_from_home


@pytest.mark.parametrize(
    ("designation", "answer"),
    [
        ("30H7/k6", "transition"),
        ("M12-6g", "10.829"),
        ("D-8×32×38H8/e8×6D9/h9", "38 e8"),
        ("6-209", "85"),
        ("8-7-6-B", "smoothness"),
        ("10-0.1-0.3", "9.700 … 9.900"),
    ],
)
async def test_a_designation_is_answered_as_it_is_typed(opened, designation, answer):
    async with opened(opening=Calculator) as user:
        await user.type(designation)
        await user.until(lambda: "F3 export" in user.sees)
        await user.until(lambda: answer in str(user.app.screen._answer.blocks))


async def test_one_key_starts_measuring_against_a_calculated_zone(opened):
    async with opened(opening=Calculator) as user:
        await user.press("f2")
        await user.until("Which calculation?")
        await user.press(*["down"] * 10, "enter")
        await user.until("Key 1-12×8×50")
        await user.press("f5")
        await user.until("Measure against which size?")
        await user.press("down", "down", "enter")
        await user.until("12 N9")
        await user.press("enter")
        await user.until("Part 1")
        await user.type("12.5\n")
        await user.until("FAIL, scrap")


async def test_the_calculator(opened):
    async with opened() as user:
        await open_from_home(user, 6, "Calculator")
        await user.type("30H9/d9")
        await user.until("clearance 65 to 169 µm")
        await user.press(*["backspace"] * 3, "down")
        await user.type("30.06")
        await user.until("8 µm above the upper limit")
