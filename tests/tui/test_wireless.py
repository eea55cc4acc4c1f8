from decimal import Decimal

from tests.drivers.air import port_of
from tests.support import decimals
from tests.tui.routes import open_from_home, start_series


async def test_a_gauge_is_chosen_by_scanning_and_the_run_outlasts_its_absence(opened, air, file):
    neighbour, gauge = air.sylvac("19.500"), air.sylvac("19.970")
    async with opened(own := file("instruments: []")) as user:
        await open_from_home(user, 5, "Instruments")
        await user.type("digital micrometer 0–25")
        await user.until(lambda: "caliper" not in user.sees)
        await user.press("f5")
        await user.until(f"19.97 −60 {port_of(gauge)}")
        await user.press("down", "enter")
        await user.until("It said 19.970 mm")
        await user.press("enter")
        await user.until("● Digital micrometer")
        assert port_of(gauge) in own.read_text("utf-8")
        await user.until("F5 Bluetooth F8 remove Esc back")
        await user.type("?")
        await user.until("No instrument matches")

        await user.press("escape")
        await user.press(*["up"] * 5)
        await start_series(user)
        await user.until("✓ good")
        # It is gone before it can be asked whether it was holding a peak.
        gauge.write = lambda uuid, request: None
        gauge.press_data_button()
        gauge.leave()
        await user.until("SY289 was not found")
        assert (user.view.watch.shown, "is not taken" in user.sees) == (None, True)
        await user.press("enter")
        await user.until("the gauge gave no reading")
        gauge.show(Decimal("19.980"))
        del gauge.write
        gauge.is_near = True
        await user.until("✓ good")
        gauge.press_data_button()
        await user.until("Saved: 19.980 mm")
        assert (user.saved_values(), list(neighbour.gauge.commands)) == (decimals("19.98"), [])
