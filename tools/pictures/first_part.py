"""Follows docs/first-part.md."""

from tools.pictures.saving import save_printed_page
from tools.pictures.user import User, either, running_daq

_ARCHIVE = "trial.sqlite"


async def first_part() -> None:
    async with running_daq(_ARCHIVE) as user:
        await user.press("down down enter enter")
        for callout in (
            "20 h9",
            either("60 ±0.2", "60 ±0,2"),
            either("No burrs", "Без заусенцев"),
        ):
            await user.type(callout)
        user.take_picture("part-plan")
        await user.press("f2")
        await user.type(either("Pin", "Палец"), then="down")
        await user.type(either("P-101", "П-101"))

        await user.type(either("Inspector A", "Контролёр 1"), then="down down down down")
        await user.type(either("P-1", "П-1"), then="down")
        await user.type("3")
        await _measure(user, "19.98", "60.1")
        await user.see("Part 1: ✓ PASS", "Деталь 1: ✓ Годна")
        user.take_picture("part-verdict")
        await _measure(user, "20.02", "60.0")
        await _measure(user, "19.97", "59.9")
        await user.see("Batch report", "Отчёт по партии")
        user.take_picture("part-batch")

        await user.press("f6 f3 down down down down down")
        await user.type(either("Customer A", "Заказчик 1"), then="")
        await user.export()
    save_printed_page("part-report")


async def _measure(user: User, diameter: str, length: str) -> None:
    for reading in (diameter, length):
        await user.type(reading.replace(".", either(".", ",")))
    await user.press("right")
