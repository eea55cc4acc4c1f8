"""The run screen with a gauge on a cable or a receiver."""

from decimal import Decimal

from simulator.protocol_sim import plug_in, unplug
from tests.support import decimals, lab_request
from tests.tui.routes import start_series
from tests.virtual_gauges import showing


async def test_parts_are_taken_by_enter_by_the_button_and_hands_free(opened, micrometer):
    gauge, _port, own = micrometer
    async with opened(own) as user:
        await start_series(user)
        await user.press("enter")
        await user.until("Saved: 19.970 mm ✓ PASS")
        gauge.show(decimals("20.010"))
        await user.press("f5")
        gauge.show(decimals("20.010"), first=decimals("21.000 20.500") * 10)
        await user.until("Saved: 20.010 mm ✗ FAIL, rework")
        await user.press("f5")
        gauge.show(decimals("19.900"))
        await user.until("scrap")
        gauge.press_data_button()
        await user.until("Parts: 3 ✓ PASS 1 ✗ FAIL 2")
        await user.press("escape")
        await user.until("Close the protocol")
        await user.press("enter")
        await user.until("Protocol")
        assert user.saved_values() == decimals("19.970 20.010 19.900")


async def test_a_cable_in_keyboard_mode_loses_no_part(opened):
    async with opened() as user:
        await start_series(user)
        sent = [f"19,9{number}" for number in range(50, 80)]
        await user.type("\n".join(sent) + "\n")
        await user.until("Parts: 30")
        assert user.saved_values() == decimals(" ".join(sent).replace(",", "."))


async def test_a_pulled_cable_blanks_the_digits_and_the_run_goes_on_after_it(opened, micrometer):
    gauge, port, own = micrometer
    async with opened(own) as user:
        await start_series(user)
        await user.until("✓ good")
        unplug(port)
        await user.until("Check the")
        assert "good" not in user.sees
        await user.press("enter")
        await user.until("the gauge gave no reading")
        plug_in(gauge, port)
        await user.until("✓ good")
        await user.press("enter")
        await user.until("Saved: 19.970 mm")
        assert user.saved_values() == decimals("19.97")


async def test_a_failed_zero_check_holds_the_step(opened, micrometer):
    async with opened(micrometer[2], request=lab_request(3, hole="")) as user:
        await user.press("enter")
        await user.until("steady")
        await user.press("enter")
        await user.until("19.97 mm looks like the part's size")
        await user.type("0.004\n")
        await user.until("It reads 0.004 mm. Set the zero")
        assert user.view.step.action == "zero"


async def test_a_lab_goes_on_after_its_cable_is_pulled_in_mid_step(opened, micrometer):
    gauge, port, own = micrometer
    async with opened(own, request=lab_request(3, hole="")) as user:
        await user.press("enter")
        await user.until("steady")
        await user.press("f4", "enter")
        await user.until("reading 2 of 3")
        gauge.show([Decimal(f"19.{digits}") for digits in (960, 970, 980)])
        await user.until("moving")
        await user.press("enter")
        unplug(port)
        await user.until("no reading")
        assert (user.view.watch.shown, user.view.watch.armed) == (None, False)
        gauge.show(decimals("19.980"))
        plug_in(gauge, port)
        await user.until("steady")
        await user.press("enter")
        await user.until("reading 3 of 3")
        await user.press("enter")
        await user.until("has not moved")
        await user.press("f6")
        assert user.saved_values() == decimals("19.97 19.98 19.98")


def own_gauge(file, driver, values, like="digital-micrometer-25"):
    gauge = showing(values, driver)
    connection = f"{{driver: {driver}, port: '{plug_in(gauge)}', settle: 0}}"
    return gauge, file(f"instruments: [{{id: mine, like: {like}, connection: {connection}}}]")


async def test_a_wireless_gauge_takes_by_its_button_and_cancels_by_holding_it(opened, file):
    gauge, own = own_gauge(file, "mitutoyo-uwave", "19.970 19.500")
    async with opened(own) as user:
        await start_series(user)
        await user.until(lambda: user.view.watch.silent)
        gauge.press_data_button()
        gauge.press_data_button()
        await user.until("Parts: 2")
        gauge.send(gauge.family.cancel * 2)
        await user.until("not the last one taken")
        assert (user.saved_values(), user.saved_values("withdrawn")) == (
            decimals("19.97"),
            decimals("19.5"),
        )


async def test_f3_zeroes_a_gauge_that_has_a_command_for_it(opened, file):
    _gauge, own = own_gauge(file, "starrett", "0.250", "digital-snap-gauge-50")
    async with opened(own, request=lab_request(4)) as user:
        await user.press("enter")
        await user.until("Build a block")
        await user.press("enter")
        await user.until("F3 set zero")
        await user.press("f3")
        await user.until(lambda: user.view.watch.live and user.view.watch.live.value == 0)
        await user.press("enter")
        await user.until("The zero is correct")


async def test_the_timer_takes_readings_by_itself(opened, micrometer):
    async with opened(micrometer[2]) as user:
        await start_series(user)
        await user.press("f7")
        await user.until("Parts: 2")
        assert set(user.saved_values()) == {Decimal("19.970")}
