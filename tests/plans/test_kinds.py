"""The contract that every kind of characteristic keeps. Each kind brings its own examples."""

from decimal import Decimal
from itertools import product

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from daq.archive.codec import decode, encode
from daq.bench.readings import Reading, Source
from daq.errors import InputError
from daq.language import Text
from daq.plans.characteristic import Characteristic, Measured, Point
from daq.plans.gauge_study_plan import study_plan
from daq.plans.kinds import KINDS
from daq.plans.plan import Plan
from daq.plans.results import Result
from daq.plans.todays_bench import with_todays_bench
from daq.practice.bench import PracticeBench
from daq.practice.simulated_part import SimulatedPart
from daq.standards.sizes import parse_size
from daq.workflows.readings_file import written
from tests.support import lab_plan, shipped_context

EXAMPLES = {
    f"{name}-{number}": (name, example)
    for name, kind in KINDS.items()
    for number, example in enumerate(kind.examples, start=1)
}
RULES = ("auto", "simple", "guarded")


class Case:
    def __init__(self, file, name, example):
        self._file, self._entry = file, f"kind: {name}, name: x, {example.keys}"
        self.kind, self.good, self.bad = KINDS[name], example.good, example.bad
        self.path = self.path_with("optional: false")
        self.plan = lab_plan(self.path)
        [self.characteristic] = self.plan.characteristics

    def path_with(self, key):
        text = f"id: p\ntitle: P\ncharacteristics: [{{{self._entry}, {key}}}]"
        return self._file(text, key.replace(": ", "-") + ".yaml")

    def readings(self, texts):
        steps = zip(self.plan.measuring_steps, texts, strict=True)
        return [written(self.plan, step, text, Source.TYPED) for step, text in steps]

    def as_readings(self, points):
        unit = self.characteristic.unit
        return [[Reading(Decimal(x), unit, Source.SIMULATED, "") for x in one] for one in points]


@pytest.fixture(params=EXAMPLES)
def case(request, file):
    return Case(file, *EXAMPLES[request.param])


def evaluated(characteristic, readings, doubts=()):
    points = [Point(Text(str(at)), tuple(some)) for at, some in enumerate(readings, start=1)]
    return characteristic.evaluate(Measured(points, all(readings), doubts))


def verdicts(results):
    return {result.verdict for result in results}


@pytest.mark.parametrize("name", KINDS)
def test_a_kind_is_whole(name):
    kind = KINDS[name]
    classes = filter(None, (kind.characteristic, kind.entry))
    assert {one.__struct_config__.tag for one in classes} == {name}, "Name the module by its tag."
    assert kind.characteristic.simulate is not Characteristic.simulate, (
        f"The kind '{name}' does not say how it is simulated. Define its simulate()."
    )
    assert kind.examples or not (kind.entry and kind.stands_alone), (
        f"Give the kind '{name}' an example."
    )


def test_the_simulator_refuses_a_characteristic_that_it_does_not_know():
    unknown = Characteristic(name="x", title=Text("x"), criterion=None)
    plan = replace(lab_plan(4), characteristics=(unknown,))
    with pytest.raises(NotImplementedError, match="does not say how it is simulated"):
        SimulatedPart(plan, 1).truth(unknown)


def test_an_entry_gives_its_kind_and_a_step_for_each_point(case):
    assert type(case.characteristic) is case.kind.characteristic
    assert [step.point for step in case.plan.measuring_steps] == list(range(len(case.good)))


def test_an_optional_entry_that_names_its_subject_is_measured(case):
    assert lab_plan(case.path_with("optional: true")) == case.plan


def test_an_optional_entry_with_a_misspelt_size_is_refused(file):
    text = "characteristics: [{name: a, spec: 20h9}, {name: b, spek: 10h9, optional: true}]"
    with pytest.raises(InputError, match="spek"):
        lab_plan(file(text))


def test_a_plan_and_its_results_are_stored_whole(case):
    assert decode(encode(case.plan), Plan) == case.plan
    assert with_todays_bench(case.plan, shipped_context()) == case.plan
    results = encode(evaluated(case.characteristic, case.readings(case.good)))
    assert encode(decode(results, list[Result])) == results


def test_a_study_is_stored_whole_and_each_part_keeps_its_size():
    micrometer = shipped_context().catalogue.instrument("micrometer-25")
    plan = study_plan(parse_size("20h9"), micrometer, ["A", "B"], parts=3, trials=2)
    assert decode(encode(plan), Plan) == plan
    [study] = plan.characteristics
    sizes = SimulatedPart(plan, 1).truth(study).values
    assert len({(part, size) for (_, part, _), size in zip(study.order, sizes, strict=True)}) == 3


@pytest.mark.parametrize(("part", "verdict", "code"), [("good", "pass", 0), ("bad", "fail", 1)])
def test_a_part_is_judged_saved_and_reported(case, daq, tmp_path, part, verdict, code):
    outcome = daq("lab", case.path, "--readings=-", "--json", stdin="\n".join(getattr(case, part)))
    assert (outcome.code, outcome.record["verdict"]) == (code, verdict)
    saved = outcome.record["id"]
    assert daq("protocols", "show", saved, "--json").record == outcome.record
    assert verdict.upper() in daq("protocols", "show", saved).out.splitlines()[0]
    if part == "bad":
        daq("protocols", "export", "-o", tmp_path / "a.pdf")
        assert "FAIL" in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()


def test_nothing_passes_with_a_doubt(case):
    results = evaluated(case.characteristic, case.readings(case.good), [Text("Dropped.")])
    assert verdicts(results) == {"inconclusive"}


def test_nothing_passes_with_a_point_missing(case):
    readings = case.readings(case.good)
    for missing in range(len(readings)):
        some = [[] if at == missing else one for at, one in enumerate(readings)]
        assert verdicts(evaluated(case.characteristic, some)) == {"incomplete"}


@pytest.mark.parametrize("rule", RULES)
def test_a_pass_never_stands_above_a_row_marked_bad(case, rule):
    """One point at a time moves from the good part's reading to twice as far as the bad one's."""
    [characteristic] = lab_plan(case.path_with(f"rule: {rule}")).characteristics
    good, bad = case.readings(case.good), case.readings(case.bad)
    for moved, twentieths in product(range(len(good)), range(41)):
        point = [
            replace(start, value=start.value + (end.value - start.value) * twentieths / 20)
            for start, end in zip(good[moved], bad[moved], strict=True)
        ]
        for result in evaluated(characteristic, [*good[:moved], point, *good[moved + 1 :]]):
            if result.verdict == "pass":
                assert {row.placement for row in result.rows} <= {None, "good"}


def test_simulated_parts_are_judged_as_they_were_made(case):
    characteristic, plan, failed = case.characteristic, case.plan, 0
    if not characteristic.has_limits:
        pytest.skip("A check has no zone to be near to.")
    zone = (characteristic.criterion or characteristic.limits).tolerance.zone
    for variant in range(60):
        with PracticeBench(plan, variant, pace_s=0) as bench:
            shown = [bench.shown(step) for step in plan.measuring_steps]
        truth = bench.part.truth(characteristic)
        exact = [[Decimal(x) - characteristic.offset for x in one] for one in truth.points]
        perfectly, really = (
            evaluated(characteristic, case.as_readings(points)) for points in (exact, shown)
        )
        if not bench.part.blank(characteristic).spoiled:
            assert "fail" not in verdicts(perfectly), variant
        margins = [zone.margin(Decimal(value)) for value in truth.values] or [
            one.judgement.criterion.tolerance.zone.margin(one.values[0]) for one in perfectly
        ]
        if min(margins) < -characteristic.expected_error:
            assert verdicts(really) != {"pass"}, variant
        if min(margins) > characteristic.expected_error:
            assert really[0].verdict != "fail", variant
        failed += "fail" in verdicts(really)
    assert 0 < failed < 30
