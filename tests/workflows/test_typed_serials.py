"""A serial number that is typed as a sentence shows it. 10 h9 is 9.964 … 10."""

import pytest

from daq.workflows.view import Pending


def called(engine, serial):
    engine.ask_serial()
    engine.type(serial)
    return engine.recording.cover.part, engine.view().question


@pytest.mark.parametrize("typed", ["№ 1", "№1", "No. 1", "no.1", "No 1"])
def test_a_part_that_waits_is_called_back_with_its_number_sign(shop, typed):
    engine = shop.inspect("pin", "9.98 9.99 check_zero 0.01 0", count=2)
    assert called(engine, typed) == ("1", None)
    assert shop.type(engine, "9.98").waiting == ["2"]


@pytest.mark.parametrize(("known", "typed"), [("7", "№ 7"), ("№ 7", "7"), ("A-7", "A - 7")])
def test_a_part_with_a_verdict_is_asked_about(shop, known, typed):
    assert called(shop.inspect("pin", "9.95", part=known), typed) == (known, Pending.SAME_PART)


@pytest.mark.parametrize(
    ("known", "typed"), [("3", "#3"), ("3", "NO3"), ("3", "№ 4"), ("1 12", "11 2")]
)
def test_any_other_difference_makes_a_new_part(shop, known, typed):
    assert called(shop.inspect("pin", "9.98", part=known), typed) == (typed, None)


def test_of_two_spellings_that_the_batch_has_neither_is_guessed(shop):
    for serial in ("1", "№ 1"):
        shop.inspect("pin", "9.98 close", part=serial, attended=False)
    engine = shop.inspect("pin")
    assert called(engine, "№1")[1] is Pending.SERIAL
    assert "may be any of 1, № 1" in str(engine.view().remark.text)
    assert called(engine, "№ 1") == ("№ 1", Pending.SAME_PART)
