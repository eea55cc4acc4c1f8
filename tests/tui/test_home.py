"""The home screen, and the list of labs."""

from tests.support import lab_request
from tests.tui.routes import open_from_home, to_first_section


async def test_an_interrupted_run_is_offered_for_resuming(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.type("-0.11\n")
        await user.until("Saved: 39.890 mm")
    async with opened() as user:
        await user.until("Resume: Lab 4")
        await user.press("enter")
        await user.until("Section 2 of 3")
        assert "−0.110 39.890" in user.sees


async def test_a_teachers_labs_are_listed_and_a_broken_one_says_why(opened, file):
    file("id: x\ntitle: Pin\ncharacteristics: [{name: d, spec: 10h9}]", "config/labs/a.yaml")
    file("id: x\ntitel: Pin", "config/labs/b.yaml")
    async with opened() as user:
        await open_from_home(user, 0, "Lab works")
        await user.press("end", "enter")
        await user.until("key 'titel'")
        await user.press("up", "enter")
        await user.until("Operator")


async def test_the_language_is_switched_from_the_home_screen(opened):
    async with opened() as user:
        await user.press("end", "enter")
        await user.until("Лабораторные работы")
