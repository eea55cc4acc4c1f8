"""Follows docs/first-lab.md."""

from tools.pictures.saving import save_printed_page
from tools.pictures.user import User, either, number, running_daq


async def first_lab() -> None:
    async with running_daq() as user:
        await user.press("enter down down down enter")
        await user.type(either("Student A", "Студент 1"), then="down")
        await user.type(either("A-21", "МС-21"), then="down down right up up up up right")
        user.take_picture("lab-form")
        await user.press("enter")

        await _answer(user, "80")
        await user.see("but the sign", "а знак — нет")
        user.take_picture("lab-hint")
        await _answer(user, "-80 -142 39.92 39.858 1 40")

        await user.press("enter enter")
        await user.see("The zero is correct", "Нуль в норме")
        await _answer(user, "-0.11 -0.11")
        user.take_picture("lab-dial")
        await _answer(user, "-0.12 39.89 39.89 39.88 1 2 3 1 3")
        await user.see("first try: 16 of 17", "16 из 17")

        await user.press("enter f3")
        await user.export()
    save_printed_page("lab-protocol")


async def _answer(user: User, answers: str) -> None:
    for answer in answers.split():
        await user.type(number(answer))
