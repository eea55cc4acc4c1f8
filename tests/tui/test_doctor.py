from daq.workflows.doctor import libraries


async def test_the_computer_is_checked_from_the_home_screen(opened, monkeypatch):
    monkeypatch.setattr(libraries, "REQUIRED", {})
    async with opened() as user:
        await user.press("end", "up", "enter")
        await user.until("The window is 80×24, and can show the text UI.")
        assert "is intact. Protocols: 0." in user.sees
