"""Follows docs/first-part.md."""

from tools.pictures.browser import follow_link, running_daq_web
from tools.pictures.saving import save_printed_page, save_web_page
from tools.pictures.user import User, either, number, running_daq

_ARCHIVE = "trial.sqlite"


async def first_part() -> None:
    batch = either("P-1", "П-1")
    async with running_daq(_ARCHIVE) as user:
        await _make_the_plan(user)
        await user.type(either("Inspector A", "Контролёр 1"), then="down down down down")
        await user.type(batch, then="down")
        await user.type("3")
        await _measure(user, "19.98", "60.1")
        await user.see("Part 1: ✓ PASS", "Деталь 1: ✓ Годна")
        user.take_picture("part-verdict")

        async with running_daq_web("--db", _ARCHIVE) as page:
            await follow_link(page, either("Batches", "Партии"))
            await follow_link(page, batch)
            await _measure(user, "20.02", "60.0")
            await _measure(user, "19.97", "59.9")
            await page.get_by_text(either("✓ PASS 2", "✓ годных 2"), exact=True).wait_for()
            save_web_page("part-browser", await page.screenshot())

        await user.see("The batch has all its parts", "Все детали партии измерены")
        await user.press("enter")
        await user.see("Batch report", "Отчёт по партии")
        await user.press("f6 f3 down down down down down")
        await user.type(either("Customer A", "Заказчик 1"), then="")
        await user.export()
    save_printed_page("part-report")


async def _make_the_plan(user: User) -> None:
    await user.press("down down enter enter")
    for callout in ("20 h9", number("60 ±0.2"), either("No burrs", "Без заусенцев")):
        await user.type(callout)
    user.take_picture("part-plan")
    await user.press("f2")
    await user.type(either("Pin", "Палец"), then="down")
    await user.type(either("P-101", "П-101"))


async def _measure(user: User, diameter: str, length: str) -> None:
    await user.type(number(diameter))
    await user.type(number(length))
    await user.press("right")
