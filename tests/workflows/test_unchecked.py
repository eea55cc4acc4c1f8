"""What nobody has checked is said on the screen and in the protocol."""

import pytest

from daq.archive.listing import Selection
from daq.archive.protocol import Cover
from daq.bench.catalogue import Catalogue
from daq.runs.cautions import NO_ZERO_CHECK
from daq.workflows.inspecting import Inspecting, resume
from daq.workflows.view import Pending
from simulator.gauge import VirtualGauge
from simulator.servers import serve_on_loopback
from tests.support import decimals, lab_plan

SNAP = "kind: comparison, spec: 40 d9, block: 40, instrument: snap-gauge-50, steps: [do: measure]"


def test_a_plan_with_no_zero_step_says_so_until_the_zero_is_checked(shop):
    engine = shop.inspect("pin", "9.980")
    assert engine.view().zero_is_unchecked
    shop.type(engine, "check_zero 0 9.980 9.970")
    assert not engine.view().zero_is_unchecked
    noted = [NO_ZERO_CHECK in one.evaluation.notes for one in engine.batch.parts]
    assert noted == [True, False, False]


def test_a_comparator_with_no_zero_step_passes_with_a_note(shop, file):
    plan = lab_plan(file(f"characteristics: [{{name: d, {SNAP}}}]"))
    engine = shop.type(Inspecting(shop.archive(), plan, Cover(batch="B")), "-0.1")
    assert shop.parts() == [("1", "pass")]
    assert NO_ZERO_CHECK in engine.batch.parts[0].evaluation.notes


@pytest.mark.parametrize(("mode", "is_noted"), [(b"NOR\r", False), (b"", True), (b"ERR1\r", True)])
def test_a_gauge_that_does_not_tell_its_mode_is_named_so(daq, monkeypatch, mode, is_noted):
    if not mode:
        monkeypatch.setattr("daq.bench.link._COMMAND_WAIT_S", 0.05)
    gauge = VirtualGauge("opto-rs")
    gauge.show(decimals("24.990"))
    answer = gauge.family.answer
    gauge.family.answer = lambda command, one: mode if command == b"MOD?" else answer(command, one)
    with serve_on_loopback(gauge) as port:
        outcome = daq("measure", "25h9", "--driver=opto-rs", "--port", port, "--count=1", "--json")
    first = outcome.records[0]
    notes = " ".join(daq("protocols", "show", first["protocol_id"], "--json").record["notes"])
    assert [("did not tell its mode" in text) for text in (outcome.err, notes)] == [is_noted] * 2
    assert NO_ZERO_CHECK.en in first["notes"]


def resumed(shop):
    archive = shop.archive()
    [unfinished] = archive.summaries(Selection(status="open"))
    return resume(archive, unfinished.id, Catalogue())


def test_a_resumed_part_carries_its_batch_on_after_a_new_zero_check(shop):
    shop.inspect("two-gauges", "0 9.980 40 9.970 leave")
    engine = shop.type(resumed(shop), "40.1")
    assert (engine.recording.cover.part, engine.view().step.action) == ("3", "zero")
    shop.type(engine, "0 9.950 40 9.980 40")
    assert shop.parts() == [("1", "pass"), ("2", "pass"), ("3", "fail"), ("4", "pass")]


def test_a_resumed_batch_of_scanned_parts_asks_for_the_next_number(shop):
    shop.inspect("long-pin", "K7 9.980 9.980 B2 9.970 leave", asks_serials=True)
    assert shop.type(resumed(shop), "9.970").view().question is Pending.SERIAL
