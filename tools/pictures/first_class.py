"""Follows docs/first-class.md."""

from pathlib import Path

from tools.pictures.browser import follow_link, running_daq_web
from tools.pictures.saving import save_printed_page, save_web_page
from tools.pictures.user import User, either, running_daq

_TO_THE_CLASS = "up up up up enter"


async def first_class() -> None:
    await _set_the_work()
    await _do_it_as_students()
    await _mark_in_the_text_ui()
    await _mark_in_the_browser()


async def _set_the_work() -> None:
    roster = either(
        "Name,Group\nStudent A,A-21\nStudent B,A-21\nStudent C,A-21\n",
        "ФИО;Группа\nСтудент 1;МС-21\nСтудент 2;МС-21\nСтудент 3;МС-21\n",
    )
    Path(either("roster.csv", "группа.csv")).write_text(roster, "utf-8")
    async with running_daq() as user:
        await user.press(f"{_TO_THE_CLASS} enter enter")
        await user.type("4, 5", then="down right enter")
        await user.see("students: 3", "студентов: 3")
        # When it is opened again, the list no longer shows the path of its file.
        await user.press("escape down enter")
        user.take_picture("class-tasks")


async def _do_it_as_students() -> None:
    async with running_daq("student.sqlite") as user:
        await user.press("up up up up up enter enter")
        await _do_lab_4(user, picture="class-measuring")
        await user.press("escape down enter")
        await _do_lab_4(user)


async def _do_lab_4(user: User, picture: str = "") -> None:
    await user.press("enter enter enter")
    await user.see("steady", "установилось")
    for section in (1, 2, 3):
        await user.press("enter")
        await user.see(f"Section {section} of 3", f"Сечение {section} из 3")
        await user.see("turning point", "точка возврата")
    if picture:
        user.take_picture(picture)
    await user.press("enter")
    await user.see("close the protocol", "закрыть протокол")
    await user.press("enter escape down down enter")
    await user.export()


async def _mark_in_the_text_ui() -> None:
    async with running_daq() as user:
        await user.press(f"{_TO_THE_CLASS} enter f2 enter")
        await user.type(".")
        await user.see("new 2", "новых — 2")
        await user.press("enter f4")
        user.take_picture("class-marking")
        await user.press("5")
        await user.see("2 of 2", "2 из 2")


async def _mark_in_the_browser() -> None:
    book = either("Mark book", "Журнал")
    async with running_daq_web() as page:
        await follow_link(page, book)
        async with page.expect_navigation():
            await page.keyboard.press("F4")
        save_web_page("class-browser", await page.screenshot())
        async with page.expect_navigation():
            await page.keyboard.press("4")
        await follow_link(page, book)
        async with page.expect_download() as download:
            await page.get_by_text("PDF", exact=True).click()
        await (await download.value).save_as("book.pdf")
    save_printed_page("class-book")
