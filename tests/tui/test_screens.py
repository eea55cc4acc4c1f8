from decimal import Decimal

import pytest

from daq.archive.protocol import Cover
from daq.errors import StorageError
from drivers import probe
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in, unplug
from tests.support import decimals, lab_request
from tests.tui.routes import open_from_home, start_series, to_first_section


@pytest.fixture
def micrometer(file):
    """A gauge on a port, and the catalogue that names it."""
    gauge = VirtualGauge("mitutoyo-mux")
    gauge.show(decimals("19.970"))
    port = plug_in(gauge)
    connection = f"{{driver: mitutoyo-mux, port: '{port}', interval: 0.01, settle: 0}}"
    own = file(
        f"instruments: [{{id: mine, like: digital-micrometer-25, connection: {connection}}}]"
    )
    return gauge, port, own


async def test_a_protocol_is_found_and_read_after_a_restart(opened):
    async with opened() as user:
        await open_from_home(user, 0, "Lab works")
        await open_from_home(user, 3, "Lab 4")
        await user.type("[b]Ivanova")
        await to_first_section(user)
        await user.type("-0.11\n-0.1\n-0.07\n")
        await user.until("10 µm above the upper limit")
        await user.press("enter")
        await user.until("Protocol")
    async with opened() as user:
        await open_from_home(user, 3, "Protocols")
        await user.type("nobody")
        await user.until("No protocols found")
        await user.press(*["backspace"] * 6)
        await user.until("[b]Ivanova ✗ FAIL")
        await user.press("enter")
        await user.until("Operator [b]Ivanova")
        await user.press("end")
        await user.until("Out of tolerance: Diameter")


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


async def test_a_run_left_untouched_leaves_nothing_behind(opened):
    async with opened(request=lab_request(4)) as user:
        await user.press("enter")
        await user.until("Build a block")
        await user.press("escape")
        await user.until("Operator")
        assert list(user.app.workplace.archive.summaries()) == []


async def test_closing_early_gives_an_incomplete_protocol(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.type("-0.11\n")
        await user.press("escape")
        await user.until("Close the protocol as it is")
        await user.press("down", "enter")
        await user.until("INCOMPLETE")
        assert user.protocol().summary.status == "closed"


async def test_the_form_tells_before_measuring_whether_the_instrument_will_do(opened):
    async with opened(request=lab_request(4, size="40 h6")) as user:
        await user.until("Digital snap gauge, 0–50 mm (typed) Accurate enough")
        await user.press(*["up"] * 4, "right")
        await user.until("Indicating snap gauge, 0–50 mm (typed) Too coarse")


async def test_the_form_does_not_start_on_a_bad_parameter(opened):
    async with opened(request=lab_request(4, size="20 t6")) as user:
        await user.press("enter")
        await user.until("Size: 20 t6: position t is not defined")
        await user.type("20h8")
        await user.press("enter")
        await user.until("Build a block of 20 mm")


async def test_undo_and_measuring_one_point_again(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.type("-0.11\n-0.12\n")
        await user.press("f2")
        await user.until("Undone: Section 2 of 3")
        await user.type("-0.13\n-0.14\n")
        await user.until("PASS")
        await user.press("up", "up", "up")
        await user.type("-0.1\n")
        await user.until("PASS")
        assert user.saved_values() == decimals("-0.1 -0.13 -0.14")
        assert user.saved_values("withdrawn") == decimals("-0.12 -0.11")


async def test_a_blunder_is_saved_and_questioned_and_blocks_the_next_value(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.type("0.11\n")
        await user.until("is the sign right?")
        await user.type("-0.11\n")
        await user.until("First keep the last reading")
        assert user.saved_values() == decimals("0.11")
        await user.press("f2")
        await user.type("-0.11\n")
        await user.until("Section 2 of 3")
        assert user.saved_values() == decimals("-0.11")


async def test_a_reading_that_cannot_be_saved_is_not_shown_as_taken(opened, monkeypatch):
    def full_disk(*arguments):
        raise StorageError("The disk is full.")

    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        with monkeypatch.context() as patch:
            patch.setattr("daq.archive.rows.add_events", full_disk)
            await user.type("-0.11\n")
            await user.until("NOT SAVED -0.11. The disk is full.")
        assert "Section 1 of 3" in user.sees
        await user.press("enter")
        await user.until("Saved: 39.890 mm")


async def test_a_misread_scale_is_explained_and_not_taken(opened):
    async with opened(
        request=lab_request(3, "micrometer-25", hole=""), cover=Cover(variant=1)
    ) as user:
        await user.press("enter")
        await user.until("Thimble")
        await user.press("enter")
        await user.until("reading 1 of 3")
        [shown] = user.view.scale
        await user.type(f"{shown - Decimal('0.5')}\n")
        await user.until("does a half millimetre show")
        await user.type(f"{shown}\n")
        await user.until("reading 2 of 3")
        assert user.saved_values() == [shown]


async def test_another_sweep_of_the_same_surface(opened):
    async with opened(request=lab_request(6, schemes="radial_vee")) as user:
        await user.press("enter")
        await user.until("wide V-block")
        await user.type("\n0.5 0.55\n")
        await user.press("f6")
        await user.type("0.5 0.52\n")
        await user.until("Span of the readings 50 µm")
        assert len(user.saved_values()) == 4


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
        await user.until("The gauge gives no reading")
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


async def test_help_explains_the_step_and_lists_the_keys(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.press("f1")
        await user.until("6 stop")
        await user.press("down", "down")
        await user.until("The nominal size is the one on the drawing")
        await user.press("f1")
        await user.until("F6 Again: another sweep")
        await user.press("escape", "escape")
        await user.until("Section 1 of 3")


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


async def test_the_calculator(opened):
    async with opened() as user:
        await open_from_home(user, 6, "Calculator")
        await user.type("30H9/d9")
        await user.until("clearance 65 to 169 µm")
        await user.press(*["backspace"] * 3, "down")
        await user.type("30.06")
        await user.until("8 µm above the upper limit")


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
        for count in (2, 3):
            await user.until("steady")
            await user.press("enter")
            await user.until(lambda: len(user.saved_values()) == count)  # noqa: B023
        assert user.saved_values() == decimals("19.97 19.98 19.98")


def own_gauge(file, driver, values, like="digital-micrometer-25"):
    gauge = VirtualGauge(driver)
    gauge.show(decimals(values))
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


async def test_the_indexed_way_ends_in_a_finding_a_plot_and_a_budget(opened):
    request = lab_request(6, schemes="", positions="8", degree="9")
    async with opened(request=request, cover=Cover(variant=1)) as user:
        await user.press("enter")
        for title in ["Mark the positions", *(f"Position {n} of 8" for n in range(1, 9))]:
            await user.until(title)
            await user.press("enter")
        await user.until("eccentricity of")
        assert any("\u2800" < character <= "\u28ff" for character in user.sees)
        await user.press("pagedown")
        await user.until("Probability of conformity")


async def test_temperatures_given_in_the_form_correct_the_sizes(opened):
    async with opened(request=lab_request(4)) as user:
        await user.until("Temperatures")
        await user.press("up", "up")
        await user.type("30 20")
        await user.until("Expansion")
        await to_first_section(user)
        await user.type("-0.1\n")
        await user.until("Saved: 39.8954 mm")


async def test_undoing_a_second_sweep_does_not_let_the_next_replace_the_first(opened):
    async with opened(request=lab_request(6, schemes="radial_vee", degree="8")) as user:
        await user.press("enter")
        await user.until("wide V-block")
        await user.type("\n0.5 0.56\n")
        await user.until("FAIL")
        await user.press("f6")
        await user.type("0.5 0.52\n")
        await user.until("Saved: 0.020 mm")
        await user.press("f2")
        await user.until("Undone")
        await user.type("0.5 0.51\n")
        await user.until("Saved: 0.010 mm")
        assert user.saved_values() == decimals("0.5 0.56 0.5 0.51")
