"""The code that docs/development.md shows for a new gauge family and a new kind still works."""

import sys
from types import ModuleType

import pytest

from daq.bench.readings import Source
from daq.language import Text
from daq.plans.characteristic import Measured, Point
from daq.practice.simulated_part import SimulatedPart
from drivers.registry import DRIVERS
from simulator.families import FAMILIES
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in, unplug
from tests.doc_blocks import files
from tests.support import ROOT, decimals, lab_plan

SHOWN = files(ROOT / "docs/development.md")


def source_after_the_guide(path):
    """A new file as the guide shows it, or an existing one with the guide's lines added."""
    if not (ROOT / path).exists():
        return SHOWN[path]
    source = (ROOT / path).read_text("utf-8")
    for hunk in SHOWN[path].split("@@\n"):
        lines = hunk.splitlines(keepends=True)
        context = "".join(line[1:] for line in lines if not line.startswith("+"))
        assert source.count(context) == 1, (path, context)
        source = source.replace(context, "".join(line[1:] for line in lines))
    return source


@pytest.fixture
def load(monkeypatch):
    """Runs a file as the guide leaves it. A new file can then be imported, until the test ends."""

    def run(path):
        module = ModuleType(path.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
        if not (ROOT / path).exists():
            monkeypatch.setitem(sys.modules, module.__name__, module)
        exec(source_after_the_guide(path), vars(module))
        return module

    return run


def test_the_new_gauge_is_read(load, daq, monkeypatch):
    load("drivers/families/acme.py")
    monkeypatch.setitem(DRIVERS, "acme", load("drivers/registry.py").DRIVERS["acme"])
    monkeypatch.setitem(FAMILIES, "acme", load("simulator/families.py").FAMILIES["acme"])
    wire = load("tests/drivers/wire.py")
    rows = wire.READINGS["acme"]
    assert wire.values(wire.heard("acme", [row[0] for row in rows])) == wire.expected(rows)

    gauge = VirtualGauge("acme")
    gauge.show(decimals("-12.340"))
    outcome = daq("read", "--driver", "acme", "--port", port := plug_in(gauge), "--count", 1)
    unplug(port)
    assert outcome.out.replace("−", "-") == "-12.340 mm\n"


def test_the_new_kind_is_judged_and_simulated(load, file, monkeypatch):
    [example] = load("daq/plans/kinds/end_play.py").KIND.examples
    registry = load("daq/plans/kinds/__init__.py")
    monkeypatch.setattr("daq.plans.preparation.parse_entry", registry.parse_entry)
    plan = lab_plan(file(SHOWN["gearbox.yaml"]))
    [play] = plan.characteristics
    for texts, verdict in ((example.good, "pass"), (example.bad, "fail")):
        points = [Point(Text(text), tuple(play.written(text, Source.TYPED))) for text in texts]
        [result] = play.evaluate(Measured(points, complete=True, doubts=()))
        assert result.verdict == verdict

    truth = SimulatedPart(plan, 1).truth(play)
    [pushed], [pulled] = truth.points
    assert [pulled - pushed] == pytest.approx(truth.values)
