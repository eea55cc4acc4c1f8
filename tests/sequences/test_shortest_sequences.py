"""Sequences in which the engine once differed from the model, cut down to what matters."""

from daq.archive.listing import Selection
from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.workflows.batches import selected_batch
from daq.workflows.inspecting import Inspecting
from tests.support import lab_plan

SIZE = "characteristics: [{name: d, spec: 10 h9, instrument: digital-micrometer-25}]"


def test_a_pass_voided_by_another_plans_check_bars_the_batchs_pass(file, tmp_path):
    with Archive(tmp_path / "protocols.db") as archive:
        pins, studs = (
            Inspecting(archive, lab_plan(file(SIZE, f"{name}.yaml")), Cover(batch="lot"))
            for name in ("pin", "stud")
        )
        pins.type("9.98")
        studs.check_zero()
        studs.type("0.012")
        studs.type("0")
        pins.type("9.98")
        for batch in (pins.batch, selected_batch(archive, Selection(plan="pin", batch="lot"))):
            assert [one.summary.cover.part for one in batch.to_measure_again] == ["1"]
            assert batch.verdict == "inconclusive"


def test_a_failed_check_is_handed_on_though_a_good_one_after_it_was_undone(file, tmp_path):
    plan = lab_plan(file(SIZE.replace("}]", ", steps: [{do: zero}, {do: measure}]}]")))
    with Archive(tmp_path / "protocols.db") as archive:
        inspecting = Inspecting(archive, plan, Cover(batch="lot"))
        inspecting.type("0.012")
        inspecting.type("0")
        inspecting.undo()
        inspecting.skip()
        inspecting.type("9.98")
        assert inspecting.closed.verdict == "inconclusive"
        assert inspecting.view().step.action == "zero"
