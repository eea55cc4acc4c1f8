"""A plan from callouts that are typed as the drawing gives them."""

from decimal import Decimal

import pytest

from daq.errors import InputError
from daq.files.yaml_file import YamlFile
from daq.language import speaking
from daq.plans.drafting.answers import (
    GOOD_OR_BAD,
    bonus_sizes,
    missing_key,
    questions,
    typed_line,
    with_answers,
)
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.draft_file import open_draft, save_draft
from daq.plans.drafting.true_places import parse_true_places
from daq.plans.drafting.units import UnitInDoubt
from daq.plans.plan_file import example_parts
from daq.reports.draft_report import particulars
from daq.workflows.plan_editing import PlanEditing, unsaved_plans
from tests.flanges import DRAWN, UNITS, assert_is_flange
from tests.support import decimals, lab_plan, shipped_context, simulated


def typed(*lines, unit="mm", general=None):
    draft = PlanDraft(shipped_context()).with_heading({"unit": unit}, general)
    for line in lines:
        callout, _at, places = line.partition(" @ ")
        given = typed_line(callout, draft)
        if places:
            assert missing_key(given, draft) == "at"
            given = with_answers(
                given, {"at": places, "depends_on": draft.lines[-1].balloon}, draft
            )
        draft = draft.added(given)
    return draft


def answered(draft, index, **answers):
    given, above = draft.lines[index].given, draft.above(index)
    return draft.changed(index, with_answers(given, questions(given, above) | answers, above))


def limits(line):
    return line.characteristics[0].limits.tolerance.zone.limits


@pytest.mark.parametrize("name", DRAWN)
def test_a_flange_is_typed_as_it_is_drawn(name, tmp_path):
    save_draft(typed(*DRAWN[name], unit=UNITS[name]), tmp_path / "plan.yaml")
    assert_is_flange(lab_plan(tmp_path / "plan.yaml"), name)


@pytest.mark.parametrize("name", DRAWN)
def test_a_shipped_flange_is_as_drawn_and_its_instruments_pass_a_good_part(name):
    plan = lab_plan(example_parts()[name], simulated=True)
    assert_is_flange(plan, name)
    assert all(
        one.limits.suits(one.expected_error)
        for one in plan.characteristics
        if one.instrument and one.has_limits
    )
    assert "pass" in (simulated(plan, variant).verdict for variant in range(4))


@pytest.mark.parametrize(
    ("kind", "callouts"),
    [
        ("size", '.500" ±.005"|1/2 ±1/64 in|25.02/24.98|24,98…25,02|10-0.1|5 min|R5 max|≤0.05'),
        ("size", "не более 0,05|0 ±0.05|-12.5 ±0.1|4× ⌀35 ±0.2|4 отв. Ø6,6H12|SR5 ±0.2|□12 h11"),
        ("size", "2x45°|25 REF|25*|120 DIN ISO 2768-m|120 ±IT14/2|120 ±t2/2|1 1/2 ±1/64|900 ±1"),
        ("comparison", "Ø12H7 +0.018/0|Ø12 H7 Ⓔ"),
        ("thread", "1/4-20 UNC-2A|М12-6g|M120x2-6g"),
        ("attribute", "#10-32 UNF-2B|G1/4|M6-6H THRU|M8-6H ↧12|Острые кромки притупить"),
        ("angle", "30°±10′|30:15 ±0:10"),
        ("span", "flatness 0.05|runout 0.02 A|face runout 0.03 A"),
        ("orientation", "// 0.05 A|перпендикулярность 0,05 А"),
        ("roughness", "Ra 1.6|Rz 20"),
    ],
)
def test_a_callout_gets_its_kind_and_is_kept_as_drawn(kind, callouts):
    lines = typed(*callouts.split("|")).lines
    assert [(one.keys["kind"], one.keys["spec"]) for one in lines] == [
        (kind, one) for one in callouts.split("|")
    ]


@pytest.mark.parametrize(
    "slip", ["Ø30 k66", "lO ±O.l", "12", "M12-6gg", "M6", "flatness", "Ra", "Flatness A", "2O h7"]
)
def test_a_slip_is_refused_and_only_becomes_a_check_when_asked(slip):
    with pytest.raises(InputError):
        typed(slip)
    draft = typed()
    assert draft.added(typed_line(slip, draft, as_check=True)).lines[0].keys["kind"] == "attribute"


def test_balloons_are_given_or_numbered_on():
    draft = typed("10 h9", "7: 20 h9", "30 h9", "3) 40 h9", "⑥ 50 h9", "60 h9", "9a:Ø70 h9")
    assert [one.balloon for one in draft.lines] == ["1", "7", "8", "3", "6", "9", "9a"]
    assert [limits(one)[1] for one in draft.lines] == decimals("10 20 30 40 50 60 70")


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("1 1/2 ±1/64", "'1: 1/2 ±1/64' or '1: 1 1/2 ±1/64'"),
        ("4 Ø6.6 ±0.1", "'4: Ø6.6 ±0.1'"),
        ("7. 30 h7", "'7: 30 h7'"),
        ("7:", "after its balloon"),
    ],
)
def test_a_number_that_may_be_a_balloon_is_asked_about(line, advice):
    with pytest.raises(InputError, match=advice):
        typed(line)


@pytest.mark.parametrize(
    "lines",
    [[".120 min"], ["Ø0.25 ±0.003 in", "0.12 min"], ["0.12 min", "Ø0.25 ±0.003 in"]],
)
def test_bare_numbers_that_may_be_inches_need_the_drawings_unit(lines):
    with pytest.raises(UnitInDoubt):
        typed(*lines, unit=None)
    assert len(typed(*lines, unit="in").lines) == len(lines)


def test_classes_angles_and_threads_leave_the_unit_in_no_doubt():
    assert len(typed("Ø.25 ±.003 in", "10 h9", "30°±10′", "3 mm min", unit=None).lines) == 4
    assert len(typed("1/4-20 UNC-2B", "10 ±0.1", unit=None).lines) == 2


def test_another_unit_reads_every_line_again_and_proposes_afresh():
    [line] = typed("2.000 ±.005").with_heading({"unit": "in"}, None).lines
    assert (limits(line), line.keys["instrument"]) == (decimals("50.673 50.927"), "caliper")


def test_the_general_tolerance_serves_only_bare_sizes():
    """Class m of ISO 2768-1 gives ±0.3 from 30 to 120 mm."""
    bare, own = typed("120", "10 ±0.05", general="m").lines
    assert (limits(bare), "general" in own.keys) == (decimals("119.7 120.3"), False)


def test_an_angle_is_asked_for_its_shorter_side():
    draft = typed()
    assert missing_key(typed_line("30° ISO 2768-m", draft), draft) == "side"


@pytest.mark.parametrize(
    ("text", "places"),
    [
        ("21,5 -3; 0 30", "21.5 -3 0 30"),
        ("(30, 0), (0; −30)", "30 0 0 -30"),
        ("X30 Y0", "30 0"),
        # 20·cos 30° is 10·√3.
        ("3X Ø40 30°", "17.320508 10 -17.320508 10 0 -20"),
    ],
)
def test_true_places_are_pairs_or_a_bolt_circle(text, places):
    assert [Decimal(one) for pair in parse_true_places(text) for one in pair] == decimals(places)


@pytest.mark.parametrize("text", ["30", "30,0", "30 0 0 30", "30 0; 5", "(30 0) 5", ""])
def test_a_true_place_needs_both_coordinates(text):
    with pytest.raises(InputError, match="not a true place"):
        parse_true_places(text)


def test_a_sum_takes_balloons_names_and_weights():
    draft = typed("30 h9", "20 H9", "5 ±0.2 = №1/2 - 0,5*size2")
    assert draft.lines[2].keys["sum"] == {"size1": "0.5", "size2": "-0.5"}
    assert questions(draft.lines[2].given, draft.above(2))["sum"] == "0.5*#1 - 0.5*#2"


@pytest.mark.parametrize("terms", ["#1 - 2", "#1 #2", "#3", "#1/0", "#1 -", "#1 - #1"])
def test_a_bad_sum_is_refused(terms):
    with pytest.raises(InputError):
        typed("30 h9", "20 H9", f"5 ±0.2 = {terms}")


def test_a_line_that_another_needs_stays_above_it_and_may_be_renamed():
    draft = typed("Ø10 H9", "⌖ Ø0.3 Ⓜ A @ 0 0", "5 ±0.1 = #1/2")
    with pytest.raises(InputError, match=r"#1 \(Ø10 H9\) is needed by #2 .*, #3"):
        draft.without(0)
    with pytest.raises(InputError, match="must stay below"):
        draft.swapped(0)
    with pytest.raises(InputError, match="#2"):
        answered(draft, 0, instrument=GOOD_OR_BAD)
    _bore, radius, place = answered(draft, 0, name="bore").swapped(1).lines
    assert (place.keys["depends_on"], radius.keys["sum"]) == ("bore", {"bore": "0.5"})


def test_what_was_proposed_follows_a_change_and_what_was_chosen_stays():
    draft = answered(typed("20 h9"), 0, spec="30 H7", points="2")
    wanted = {"title": "Hole 30", "kind": "comparison", "instrument": "bore-gauge", "points": "2"}
    assert draft.lines[0].keys.items() >= wanted.items()
    draft = answered(answered(draft, 0, title="Bore", instrument="caliper"), 0, spec="40 H7")
    wanted |= {"title": "Bore", "kind": "size", "instrument": "caliper"}
    assert draft.lines[0].keys.items() >= wanted.items()
    check = answered(draft, 0, instrument=GOOD_OR_BAD, gauge="Plug 7").lines[0].keys
    assert (check["kind"], check["gauge"], "instrument" in check) == ("attribute", "Plug 7", False)


def test_the_lines_of_a_jig_stay_together():
    draft = answered(answered(typed("10 h9", "30 h9", "5 ±0.1"), 0, jig="A"), 1, jig="A")
    with pytest.raises(InputError, match="follow one another"):
        draft.swapped(1)


BY_HAND = """# Checked by QA
id: pin
aim: {en: "Why # not", ru: Зачем}
characteristics:
  # The datum
  - name: a
    title: {en: Pin, ru: Штифт}
    spec: 10 h9  # from the mating part
    instrument: micrometer-25
    judge: mean
    points: 3
    steps: [do: zero, {do: measure, text: "Gently, twice"}]
  - {name: b, spec: 40 ±0.2, permissible_error: 20um}
  - {name: c, kind: sweep, schemes: radial_centres, diameter: 32, tolerance: 0.03}
  - {name: d, optional: true}
"""


def test_a_plan_written_by_hand_keeps_its_keys_and_comments(file):
    path = file(BY_HAND, "parts/pin.yml")
    wanted = YamlFile(path).data | {"unit": "mm"}
    editing = PlanEditing(shipped_context(), path.parent, path)
    for index in range(4):
        editing.take(answered(editing.draft, index))
    editing.take(answered(editing.draft, 0, spec="12 h9", title="Dowel"))
    assert editing.save(editing.proposed_name) == path
    wanted["characteristics"] = [{"kind": "size"} | one for one in wanted["characteristics"]]
    wanted["characteristics"][0] |= {"spec": "12 h9", "title": {"en": "Dowel", "ru": "Штифт"}}
    assert YamlFile(path).data == wanted
    comments = [
        line.strip() for line in path.read_text("utf-8").splitlines() if line.strip()[0] == "#"
    ]
    assert comments == ["# Checked by QA", "# The datum", "# from the mating part"]


@pytest.mark.parametrize("name", example_parts())
def test_an_example_is_the_same_plan_after_the_editor(name, tmp_path):
    save_draft(open_draft(example_parts()[name], shipped_context()), tmp_path / "copy.yaml")
    assert lab_plan(tmp_path / "copy.yaml") == lab_plan(example_parts()[name])


def test_a_plan_with_parameters_is_refused(file):
    text = "parameters: [{name: d, default: 10 h9}]\ncharacteristics: [{name: a, spec: $d}]"
    with pytest.raises(InputError, match="has parameters"):
        open_draft(file(text), shipped_context())


def test_an_unsaved_plan_outlives_the_program_and_no_file_is_replaced_unasked(file):
    folder = file(BY_HAND, "parts/pin.yaml").parent
    PlanEditing(shipped_context(), folder).take(typed("10 h9").with_title_block("pin", "", ""))
    [left] = unsaved_plans(folder)
    editing = PlanEditing(shipped_context(), folder, left)
    with pytest.raises(InputError, match="already exists"):
        editing.save("")
    path = editing.save("other")
    assert (unsaved_plans(folder), lab_plan(path).subject) == ([], "10 h9")
    editing = PlanEditing(shipped_context(), folder, path)
    file(BY_HAND, "parts/other.yaml")
    with pytest.raises(InputError, match="has changed since"):
        editing.save("other")


def test_the_likely_sizes_are_offered_first_for_a_bonus_and_no_chamfer_is():
    draft = typed("2X Ø9 H12", "Ø35 k6", "120 ±0.2", "1.6x45°", general="m")
    offered = bonus_sizes(typed_line("2X position Ø0.2 (M) A", draft), draft)
    assert list(offered) == [(0, "hole"), (1, "shaft"), (2, "hole"), (2, "shaft")]


def test_a_size_with_too_few_places_is_named_by_its_balloon():
    with pytest.raises(InputError, match=r"but #8 \(Ø35 H9\) is the size of 1"):
        typed("8: Ø35 H9", "2X position Ø0.2 (M) A @ 20 0; -20 0")


@pytest.mark.parametrize(
    ("position", "instrument", "advice"),
    [
        ("Ø1 (M) A @ 20 0", "height-gauge", ""),
        ("Ø0.2 (M) A @ 0.5 0", "indicator", ""),
        # No indicator travels 20 mm.
        ("Ø0.2 (M) A @ -20 0", "height-gauge", "No finer instrument"),
    ],
)
def test_a_position_is_offered_only_instruments_that_reach_it(position, instrument, advice):
    [made] = typed("Ø9 H12", f"position {position}").lines[1].characteristics
    assert made.instrument.type == instrument
    assert made.limits.suits(made.expected_error) == (not advice)
    assert made.advice.en.startswith(advice)


def test_a_bolt_circle_is_shown_briefly_in_the_notation_of_the_language():
    draft = typed("2X Ø9 H12", "2X position Ø0.4 (M) A @ 2X Ø80 45°")
    with speaking("ru"):
        # 40 · cos 45° is 28.28427.
        assert "28,284 28,284; −28,284 −28,284" in " ".join(particulars(draft.lines[1], draft))
