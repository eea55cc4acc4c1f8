"""The instruments screen."""

from drivers import probe
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in
from tests.support import decimals
from tests.tui.routes import open_from_home


async def test_an_instrument_is_added_changed_and_removed_on_the_instruments_screen(opened):
    async with opened() as user:
        await open_from_home(user, 5, "Instruments")
        await user.until("ShTs-I 0–125 mm 0.1 mm ±100 µm*")
        await user.press("f3")
        await user.until("What is to be added?")
        await user.press("enter")
        await user.until("a new entry")
        await user.press("down")
        await user.type("17\n")
        await user.until("● Vernier caliper ShTs-I No. 17 0–125 mm 0.1 mm ±100 µm*")
        await user.press("f4")
        await user.until("changing your entry")
        await user.press(*["down"] * 9)
        await user.type("150\n")
        await user.until("Error limit: Add the unit: 150 um or 150 mm.")
        await user.type("um")
        await user.until("±150 µm = 0.15 mm")
        await user.press("enter")
        await user.until("No. 17 0–125 mm 0.1 mm ±150 µm*")
        await user.press("f8")
        await user.until("Remove “Vernier caliper ShTs-I No. 17”?")
        await user.press("down", "enter")
        await user.until(lambda: "ShTs-II" in user.sees and "No. 17" not in user.sees)


async def test_a_gauge_is_found_saved_and_watched_from_the_instruments_screen(
    opened, file, monkeypatch
):
    monkeypatch.setattr(probe, "FIRST_LISTEN_S", 0.1)
    monkeypatch.setattr(probe, "LISTEN_S", 0.1)
    own, gauge = file("# My bench.\n"), VirtualGauge("mitutoyo-mux")
    gauge.show(decimals("12.34"))
    async with opened(own) as user:
        await open_from_home(user, 5, "Instruments")
        await user.type("digital caliper 150")
        await user.until(lambda: "0–300" not in user.sees)
        await user.press("enter")
        await user.until("Which port?")
        await user.type(port := plug_in(gauge))
        await user.until(f"{port} —")
        await user.press("enter")
        await user.until("It said 1: 12.34 mm")
        await user.press("enter")
        await user.until("● Digital caliper 0–150 mm")
        await user.press("f2")
        await user.until(r"← '01A+00012.34\r' 1: 12.34 mm")
    assert own.read_text("utf-8").startswith("# My bench.\ninstruments:\n  - id: digital-caliper\n")
