import re

import pytest

from daq.errors import InputError
from daq.plans.plan_file import read_plan_file, shipped_labs
from tests.support import ROOT, lab_plan

PLAN = """\
id: pin
title: Pin
characteristics:
  - name: diameter
    spec: 10 h9
    instrument: micrometer
    points: 2
"""


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("10 h9", "10 q9", "line 5, key 'spec': .*no position"),
        ("points", "pionts", "line 7, key 'pionts': There is no such key"),
        ("2\n", "0\n", "line 7, key 'points'"),
        ("micrometer", "micromter", "line 6, key 'instrument': .*Did you mean"),
        ("10 h9", "400 h9", "line 5, key 'spec': No instrument of type micrometer"),
        ("10 h9", "$size", "line 5, key 'spec': There is no parameter"),
        ("2\n", "2\n    kind: cone\n", "line 8, key 'kind'"),
        ("2\n", "2\n    steps: [{do: zero}]\n", "line 8, key 'steps': Exactly one"),
        (
            "2\n",
            "2\n    steps: [{do: measure, text: '{x}'}]\n",
            "line 8, key 'text': {x} is not a known field",
        ),
    ],
)
def test_a_mistake_is_reported_with_file_line_and_key(file, old, new, named):
    with pytest.raises(InputError, match=f"pin.yaml, {named}"):
        lab_plan(file(PLAN.replace(old, new), "pin.yaml"))


@pytest.mark.parametrize(
    ("lab", "parameters", "named"),
    [
        (2, {"alpha_side": "200"}, "alpha_side: .*over 12 up to 120 mm"),
        (2, {"degree": "11"}, "degree: .*1 to 10"),
        (4, {"size": "40 H7"}, "size: .*hole's class"),
        (4, {"block": "45"}, "block: .*off the scale. Try 40 mm"),
        (4, {"colour": "red"}, "no parameter 'colour'"),
        (6, {"schemes": "radial"}, "schemes: .*radial_centres"),
        (6, {"diameter": "500"}, "diameter: .*up to 400 mm"),
        (7, {"hole": "35 H12"}, "hole: .*grades 6 to 11"),
        (8, {"bearing": "999"}, "bearing: .*200–222"),
        (9, {"thread": "M12×3-6g"}, "thread: .*covers pitches 1, 1.25, 1.5, 1.75"),
        (9, {"thread": "M12-6H"}, "thread: .*is a nut"),
    ],
)
def test_a_parameter_beyond_the_tables_is_refused_at_the_start(lab, parameters, named):
    with pytest.raises(InputError, match=named):
        lab_plan(lab, **parameters)


def test_a_block_near_the_zone_is_proposed_where_the_nominal_is_off_the_scale():
    for end in lab_plan(7, "microcator").characteristics:
        zone = end.limits.tolerance.zone
        assert end.offset - end.instrument.scale < zone.lower
        assert zone.upper < end.offset + end.instrument.scale


def test_the_instrument_offered_is_the_plainest_that_is_accurate_enough():
    offered = [
        lab_plan(3, shaft=spec).characteristics[0].instrument.id for spec in ("20h9", "20h6")
    ]
    assert offered == ["micrometer-25", "digital-micrometer-25"]


@pytest.mark.parametrize(
    ("angle", "set_up"),
    [
        ("50°", "square and blade"),
        ("51°", "the blade"),
        ("200°", "the square"),
        ("300°", "neither"),
    ],
)
def test_the_protractors_set_up_follows_the_angle(angle, set_up):
    first = lab_plan(2, alpha=angle).steps[0]
    assert first.title.en.endswith(set_up)
    assert first.sketch


def test_each_scheme_of_lab_6_has_a_sketch_of_its_own():
    assert len({step.sketch for step in lab_plan(6).steps} - {None}) == 8


@pytest.mark.parametrize("number", range(1, 10))
def test_every_text_of_a_lab_is_in_both_languages(number):
    plan, content = lab_plan(number), read_plan_file(shipped_labs()[str(number)]).content
    texts = [plan.title, plan.aim, plan.part, *(one.label for one in content.parameters)]
    for step in plan.steps:
        texts += [step.stage, step.title, step.text or step.question.prompt]
    for text in texts:
        assert re.search("[а-я]", text.ru), text
        assert not re.search("[а-я]", text.en), text


def test_the_plan_in_the_docs_runs(daq, file):
    text, *_others = re.findall(
        r"```yaml\n(.*?)```", (ROOT / "docs/plans.md").read_text("utf-8"), re.S
    )
    outcome = daq("inspect", file(text), "--readings", "-", stdin="9.97\n9.98\n40.4\n")
    assert (outcome.code, "Out of tolerance: length" in outcome.prose) == (1, True)
