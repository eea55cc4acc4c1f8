from daq.archive.store import Archive
from daq.tui.screens.marking import Marking
from tests.support import BAD, GOOD, lab4


async def test_a_key_marks_and_opens_the_next_and_a_slip_is_put_right(daq, opened, tmp_path):
    ids = [lab4(daq, *one)["id"] for one in ((BAD, "--operator=A"), (GOOD, "--operator=B"))]
    async with opened() as user:
        app = user.app
        await app.push_screen(Marking(app.workplace, ids))
        await user.until("1 of 2")
        await user.press("f2")
        await user.until("any scale")
        await user.type("late\n")
        await user.until("no mark — late")
        await user.press("3", "left", "f4")
        await user.until("The mark is removed")
        assert "no mark — late" in user.sees
        await user.press("2")
        await user.until("A: 2.")
        await user.press("left", "f2")
        await user.until("any scale")
        await user.type("ok\n")
        await user.until("2 of 2")
        await user.press("left", "5", "f6", "3")
        await user.until("B: not passed.")
    with Archive(tmp_path / "protocols.db") as archive:
        marks = [archive.load(one).mark for one in ids]
    assert [(one.value, one.comment) for one in marks] == [("5", "ok"), ("not-passed", "")]
