"""Checks, position, derived sizes and orientation, in a plan with the sizes that they rest on."""

import math
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from daq.errors import InputError
from daq.plans.kind_matching import kind_for
from daq.standards.conventions import Conventions
from daq.workflows.readings_file import parse_readings
from tests.support import decimals, lab_plan, plan_text, run_of

HOLE = "name: bore, spec: 10 +0.2/0, feature: hole"
PLACE = "name: place, spec: ⌖ Ø0.2 Ⓜ A B, at: [30, -20], depends_on: bore"
SPAN = "name: span, spec: 60 REF"
CENTRES = "name: centres, spec: 50 ±0.1, sum: {span: 1, bore: -1}"
CHECK = "name: thread, spec: M6-6H THRU"


@pytest.fixture
def written(file):
    def write(*entries, unit="mm"):
        lines = "".join(f"  - {{{one}}}\n" for one in entries)
        return file(f"unit: {unit}\ncharacteristics:\n{lines}")

    return write


def results(plan, *lines):
    run = run_of(plan)
    for step, readings in parse_readings(plan, "\n".join(lines), "readings"):
        run.take(step, readings) if readings else run.skip(step)
    return {one.name: one for one in run.evaluate().results}


def upper(result):
    return result.judgement.criterion.tolerance.zone.upper


@pytest.mark.parametrize(
    ("size", "allowed", "verdict"),
    [(".250", ".007", "fail"), (".252", ".009", "fail"), (".253", ".010", "pass")],
)
def test_position_agrees_with_the_3_4_5_triangle_and_the_virtual_condition(
    written, size, allowed, verdict
):
    """An axis .003 and .004 off is .005 away. The hole clears a pin of .243 from .253 up."""
    hole = "name: bore, spec: .250 +.005/-.000, feature: hole"
    place = "name: place, kind: position, tolerance: .007, at: [1.500, 0], depends_on: bore"
    found = results(lab_plan(written(hole, place, unit="in")), size, "1.503", "-.004")["place"]
    assert found.values == (Decimal("0.010") * Decimal("25.4"),)
    assert (upper(found), found.verdict) == (Decimal(allowed) * Decimal("25.4"), verdict)


def test_position_agrees_with_a_functional_gauge(written):
    """A pin of the virtual size, at the true place, must lie wholly within the hole."""
    plan = lab_plan(written(HOLE, PLACE))
    micrometres = st.integers(-250, 250)

    @given(st.integers(0, 200), micrometres, micrometres)
    def holds(excess, dx, dy):
        room = (10_000 + excess) / 2 - (10_000 - 200) / 2 - math.hypot(dx, dy)
        lines = (
            str(Decimal(one).scaleb(-3)) for one in (10_000 + excess, 30_000 + dx, dy - 20_000)
        )
        assert results(plan, *lines)["place"].verdict == ("pass" if room > -1e-9 else "fail")

    holds()


@pytest.mark.parametrize("size", ["10.25", "9.9", "-"])
def test_no_bonus_comes_from_a_size_that_did_not_pass(written, size):
    found = results(lab_plan(written(HOLE, PLACE)), size, "30.11", "-20")["place"]
    assert (upper(found), found.verdict) == (Decimal("0.2"), "fail")


def test_a_pattern_takes_the_bonus_of_its_smallest_hole_and_judges_each_place(written):
    pattern = "name: place, spec: 2X ⌖ Ø0.2 Ⓜ, at: [[0, 30], [0, -30]], depends_on: bore"
    plan = lab_plan(written(HOLE.replace("10", "2X 10"), pattern))
    found = results(plan, "10.15", "10.05", "0", "30", "0.13", "-30")["place"]
    assert (found.values, upper(found)) == ((0, Decimal("0.26")), Decimal("0.25"))
    assert found.verdict == "fail"


def test_a_shafts_bonus_is_its_departure_from_the_upper_limit(written):
    plan = lab_plan(written("name: bore, spec: 10 h11", PLACE))
    assert upper(results(plan, "9.93", "30", "-20")["place"]) == Decimal("0.27")


def test_a_lost_sign_is_named(written):
    found = results(lab_plan(written(HOLE, PLACE)), "10.1", "30.01", "20.02")["place"]
    assert found.verdict == "fail"
    assert "signs" in found.notes[0].en


def test_a_derived_size_sums_the_means_and_joins_the_error_limits(written):
    """Two readings of ±0.03 mm, one of them halved: √(0.03² + 0.015²) = 0.03355, rounded up."""
    caliper = ", instrument: digital-caliper-150"
    edge = "name: edge, spec: 55 ±0.2, sum: {span: 1, bore: -0.5}"
    plan = lab_plan(written(HOLE + ", points: 2" + caliper, SPAN + caliper, edge))
    assert plan.characteristics[0].error_limit(Decimal(10)) == Decimal("0.03")
    found = results(plan, "10.08", "10.12", "60.15")["edge"]
    assert (found.values, found.verdict) == ((Decimal("55.1"),), "pass")
    assert found.judgement.error_limit == Decimal("0.03355")


@pytest.mark.parametrize("lines", [("10.1", "-", "60.1"), ("10.1", "10.1", "-")])
def test_a_missing_point_of_a_term_leaves_a_sum_incomplete(written, lines):
    half = "name: half, spec: 25 ±0.1, sum: {centres: 0.5}"
    found = results(lab_plan(written(HOLE + ", points: 2", SPAN, CENTRES, half)), *lines)
    assert [(found[one].values, found[one].verdict) for one in ("centres", "half")] == [
        ((), "incomplete")
    ] * 2


def test_a_doubt_on_a_reference_size_carries_over(written, file, daq):
    lapsed = "instruments: [{id: old, like: digital-caliper-150, calibration_due: 2001-01-01}]"
    half = "name: half, spec: 25 ±0.1, sum: {centres: 0.5}"
    plan = written(HOLE, SPAN + ", instrument: old", CENTRES, half)
    record = daq(
        *("inspect", plan, "--instruments", file(lapsed, "own.yaml"), "--readings=-", "--json"),
        stdin="10.1\n60.1",
    ).record
    verdicts = [one["verdict"] for one in record["characteristics"]]
    assert verdicts == ["pass", None, "inconclusive", "inconclusive"]


def test_simulated_parts_are_made_so_that_a_sum_with_a_reference_size_holds(written, daq):
    sizes = (one + ", instrument: digital-caliper-150" for one in (HOLE, SPAN))
    parts = daq("inspect", written(*sizes, CENTRES), "--simulate", "--count=20", "--json").records
    values = [[one["values"][0] for one in part["characteristics"]] for part in parts]
    assert all(centres == pytest.approx(span - bore) for bore, span, centres in values)
    assert 10 < sum(part["characteristics"][2]["verdict"] == "pass" for part in parts) < 20


@pytest.mark.parametrize(
    ("entries", "named"),
    [
        ((HOLE, CENTRES, SPAN), "line 4, key 'span'.*no 'span' above"),
        ((HOLE, SPAN, CENTRES.replace("bore", "bor")), "key 'bor'.*bore, span"),
        ((HOLE, SPAN, CENTRES.replace("span: 1", "centres: 1")), "no 'centres' above"),
        ((HOLE, SPAN, CENTRES.replace("-1", "0")), "weight of zero"),
        ((CHECK, "name: d, spec: 1 ±0.1, sum: {thread: 1}"), "not a size that can be added"),
        ((HOLE, SPAN, CENTRES + ", rule: guarded"), "needs an error limit"),
        ((HOLE, PLACE.replace("30, -20", "30")), "line 4.*at.*two coordinates"),
        ((HOLE, PLACE.replace("30, -20", "30,5, 20")), "comma|two coordinates"),
        ((HOLE, PLACE.replace("⌖", "4X ⌖")), "4 places"),
        ((HOLE, PLACE.replace("Ⓜ A B", "A B Ⓜ")), "Only a tolerance marked Ⓜ"),
        ((HOLE, PLACE.replace("Ⓜ", "Ⓛ")), "Only a tolerance marked Ⓜ"),
        ((HOLE, PLACE.replace("[30, -20]", "[[30, 0], [0, 30]]")), "2 places, but bore"),
        ((HOLE, PLACE.replace("Ø0.2", "Ø0")), "tolerance of zero"),
        ((CHECK.replace("THRU", "x4"),), "either a length or a number of places"),
        ((PLACE, HOLE), "is listed above"),
        (("name: bore, spec: 10 ±0.1", PLACE), "a shaft or of a hole"),
        ((HOLE, PLACE.replace("⌖", "⟂")), "not of the kind position"),
        (("name: p, kind: orientation, tolerance: 20",), "20um, or 20mm"),
        (("name: p, spec: ⟂ 0.05 A, points: 1",), "two readings"),
        (("name: p, spec: ⌓ 0.05 A",), "twice the largest deviation"),
        (("name: p, kind: size, spec: ⌓ 0.05 A",), "twice the largest deviation"),
        (("name: p, kind: position, at: [1, 1], spec: ⟂ 0.05 A",), "not of the kind"),
        (("name: p, spec: ⏥ 0.05/100",), "part of the length"),
        (("kind: bearing_ring, bearing: 5-7209, diameter: 85, class: 0",), "another class"),
        (("name: p, spec: M8 ±0.1",), "not a metric thread"),
        ((CHECK + ", instrument: caliper",), "'gauge'"),
    ],
)
def test_a_mistake_in_the_plan_is_refused_with_its_place(written, entries, named):
    with pytest.raises(InputError, match=named):
        lab_plan(written(*entries))


@pytest.mark.parametrize(
    ("kind", "callouts"),
    [
        ("size", "Ø30 k6|25 REF|2x45°|0.05 max|10 ±|Ø6.6 +0.1 THUR|M8-6gg|M8x1.3-6g|1/4-20 UNC"),
        ("angle", "30°±10′"),
        ("thread", "M12-6g|1/4-20 UNC-2A"),
        ("attribute", "G1/4|M6-6H THRU|4X 1/4-20 UNC-2B|1/8 NPT|Tr20x4|M8-6H ↧12 +1|M8x1-6g LH"),
        ("position", "⌖ Ø0.2 Ⓜ A B C|4X position 0.2|позиция ф0,2 (М) А Б"),
        ("orientation", "⟂ 0.05 A|// 0.02 B|параллельность 0,05 А"),
        ("span", "flatness 0.05|↗ 0.03 A-B|0.02 TIR|⌯ T0,1 А"),
        ("roughness", "Ra 1.6"),
    ],
)
def test_a_callout_asks_for_its_kind(kind, callouts):
    assert {kind_for(one, Conventions()) for one in callouts.split("|")} == {kind}


def test_a_frame_typed_on_a_russian_keyboard_takes_its_bonus(written):
    place = "name: p, spec: 'позиция ф0,2 (М) А Б', at: [1, 1], depends_on: bore"
    assert lab_plan(written(HOLE, place)).characteristic("p").takes_bonus


def test_a_gauged_thread_asks_for_its_depth_too(written):
    plan = lab_plan(written("name: p, spec: M8-6H ↧12"))
    assert "↧12" in plan.measuring_steps[0].text.en
    assert "such as its depth" in plan.characteristics[0].standing_notes()[0].en


@pytest.mark.parametrize(
    ("value", "verdict"), [("0.1", "pass"), ("0.15", "inconclusive"), ("0.21", "fail")]
)
def test_a_profile_passes_only_if_its_value_may_be_doubled(daq, value, verdict):
    [record] = daq("check", "⌓ 0.2 A B", value, "--json").records
    assert record["verdict"] == verdict


@pytest.mark.parametrize("marking", ["5-7209", "7209 P5"])
def test_a_ring_keeps_the_marked_class_beside_its_own_diameter(written, marking):
    keys = f"kind: bearing_ring, bearing: {marking}, diameter: 85, instrument: optimeter"
    # GOST 520: an outer ring over 80 up to 120 mm has −10 µm in class 5, and −15 µm in class 0.
    [ring] = lab_plan(written(keys)).characteristics
    assert str(ring.limits.tolerance.zone.lower) == "84.990"


def inspected(daq, plan, table):
    return daq("inspect", plan, "--parts=-", "--json", stdin=table)


def test_a_table_gives_answers_coordinates_and_spans(daq, written):
    plan = written(HOLE, PLACE, CHECK, "name: square, spec: ⟂ 0.05 A")
    table = """serial;bore;place_x;place_y;thread;square
        1;10,1;30,1;-20,1;годен;0,02
        2;10,1;30,1;-20,1;Брак: сорвана резьба;0,02
        3;10,1;30,1;-20,1;;0,02
        4;10,0;30,1;-20,1;OK;0,02
        5;10,1;30,1;-20,1;pass;0,06"""
    records = inspected(daq, plan, table).records
    assert [one["verdict"] for one in records] == ["pass", "fail", "incomplete", "fail", "fail"]
    thread = records[1]["characteristics"][2]
    assert (thread["values"], thread["remarks"]) == (["nok"], ["сорвана резьба"])


def test_a_table_of_nothing_but_answers_loses_no_part(daq, written):
    records = inspected(daq, written(CHECK), "serial,thread\nA,nok\nB,ok\nC,fail\n").records
    assert [(one["part"], one["verdict"]) for one in records] == [
        ("A", "fail"),
        ("B", "pass"),
        ("C", "fail"),
    ]


@pytest.mark.parametrize("answer", ["no go", "NOGO", "go", "1", "0", "maybe", "ok but tight", "НЕ"])
def test_an_answer_that_is_neither_good_nor_bad_is_refused_with_its_place(daq, written, answer):
    outcome = inspected(daq, written(HOLE, CHECK), f"bore,thread\n10.1,ok\n10.1,{answer}\n")
    assert (outcome.code, outcome.out) == (2, "")
    assert "column thread, line 3" in outcome.err.replace("'", "")


def test_one_coordinate_alone_is_refused_with_its_place(daq, written):
    plan = written(HOLE, PLACE)
    outcome = inspected(daq, plan, "bore,place_x,place_y\n10.1,30,-20\n10.1,30,\n")
    assert (outcome.code, outcome.out) == (2, "")
    assert "column place_y, line 3" in outcome.err.replace("'", "")
    with pytest.raises(InputError, match=r"line 2.*both of its coordinates"):
        results(lab_plan(plan), "10.1", "-", "-20")


def test_columns_go_by_balloons_and_deviations_are_from_the_true_place(daq, written):
    plan = written(HOLE + ", balloon: 1", PLACE + ", balloon: 2", SPAN + ", balloon: 3")
    table = "serial,#1,2_x,2_y,3\nA,0.1,0.03,-0.04,0.2\n"
    record = daq("inspect", plan, "--parts=-", "--deviations", "--json", stdin=table).record
    assert [one["values"][0] for one in record["characteristics"]] == decimals("10.1 0.1 60.2")


@pytest.mark.parametrize(
    ("edges", "verdict"), [(("9.72", "10.28"), "inconclusive"), (("10.20", "9.90"), "pass")]
)
def test_the_mean_of_two_holes_does_not_hide_a_thin_wall(written, edges, verdict):
    """The walls are 4.53 and 5.27, or 5.01 and 4.89. Their mean passes either way."""
    holes, edge = "name: hole, spec: 2X 10 +0.4/0", "name: edge, spec: 2X 10 ±0.3"
    plan = lab_plan(written(holes, edge, "name: wall, spec: 4.8 min, sum: {edge: 1, hole: -0.5}"))
    assert results(plan, "10.38", "10.02", *edges)["wall"].verdict == verdict


@pytest.mark.parametrize(
    ("others", "verdict"),
    [
        ([], "inconclusive"),
        ([PLACE.replace("place", "second")], "pass"),
        ([PLACE.replace("place", "second").replace("A B", "A")], "inconclusive"),
    ],
)
def test_a_position_needs_every_hole_of_its_size(written, others, verdict):
    others = [one.replace("[30", "[60") for one in others]
    plan = lab_plan(written(HOLE.replace("10", "2X 10"), PLACE, *others))
    found = results(plan, "10.1", "10.1", "30", "-20", *["60", "-20"] * len(others))
    assert found["place"].verdict == verdict


def test_an_orientation_takes_a_bonus_too(written):
    plan = lab_plan(written(HOLE, "name: square, spec: ⟂ Ø0.05 Ⓜ A, depends_on: bore"))
    found = [results(plan, size, "0 0.08")["square"].verdict for size in ("10.03", "10.02")]
    assert found == ["pass", "fail"]


CALIPERED = "name: bore, spec: Ø6.6 +0.22/0, feature: hole, instrument: digital-caliper-150"
INDICATOR = ", instrument: digital-indicator-12"
SQUARE = "name: it, spec: ⟂ Ø0.05 Ⓜ A, depends_on: bore"
AXIS = "name: it, kind: form, measures: straightness, length: 20, positions: 3, tolerance: 0.05"


@pytest.mark.parametrize(
    ("entry", "lines", "joined"),
    [
        # The indicator's span errs by 3 µm, and √(3² + 30²) = 30.1496 µm, rounded up.
        (SQUARE + INDICATOR, lambda error: [f"0 {error}"], "0.03015"),
        (SQUARE, lambda error: [f"0 {error}"], "0.03"),
        (AXIS + ", depends_on: bore" + INDICATOR, lambda error: ["0", error, "0"], "0.03015"),
        (
            "name: it, spec: ⌖ Ø0.05 Ⓜ A, at: [0, 0], depends_on: bore",
            lambda error: [str(Decimal(error) / 2), "0"],
            "0.03",
        ),
    ],
)
def test_a_bonus_brings_the_error_limit_of_its_size(written, entry, lines, joined):
    """A hole read as 6.70 ± 0.03 allows from 0.12 to 0.18, and δ is 30 % of 0.05."""
    plan = lab_plan(written(CALIPERED, entry))
    errors = ("0.045", "0.119", "0.145", "0.155", "0.181")
    found = [results(plan, "6.70", *lines(one))["it"] for one in errors]
    assert [one.verdict for one in found] == ["pass", "pass", *["inconclusive"] * 2, "fail"]
    assert found[2].judgement.error_limit == Decimal(joined)
    assert found[2].judgement.instrument_suitable is False


def test_a_result_within_the_stated_tolerance_needs_no_bonus_and_takes_no_error_from_it(written):
    found = results(lab_plan(written(CALIPERED, SQUARE + INDICATOR)), "6.61", "0 0.049")["it"]
    assert (found.verdict, found.judgement.error_limit) == ("pass", Decimal("0.003"))


def test_a_bonus_does_not_hide_a_tolerance_that_may_be_in_micrometres(written):
    plan = lab_plan(written(HOLE, SQUARE.replace("Ø0.05", "2")))
    found = results(plan, "10.01", "0 0.05")["it"]
    assert (found.verdict, "In micrometres" in found.caveats[0].en) == ("pass", True)


def test_runout_takes_no_bonus(written):
    with pytest.raises(InputError, match="never take a bonus"):
        lab_plan(written(HOLE, "name: it, spec: ↗ 0.05 Ⓜ A, depends_on: bore"))


def test_a_derived_size_gives_the_bonus_of_its_narrowest_point(written):
    """The slot is 10.02 and 10.18 wide, so the bonus is 0.02, and not the mean's 0.10."""
    walls = (f"name: {name}, spec: 20 REF, points: 2" for name in "ab")
    slot = "name: bore, spec: 10 +0.2/0, feature: hole, sum: {a: 1, b: -1}"
    plan = lab_plan(written(*walls, slot, SQUARE))
    found = results(plan, "25.02", "25.18", "15", "15", "0 0.1")["it"]
    assert (upper(found), found.verdict) == (Decimal("0.07"), "fail")


@pytest.mark.parametrize("spec", ["0.05 max", "∥ 0.05 A"])
def test_a_difference_does_not_pass_an_upper_limit_by_being_negative(written, spec):
    ends = (f"name: {name}, spec: 20 REF" for name in "ab")
    plan = lab_plan(written(*ends, f"name: it, spec: {spec}, sum: {{a: 1, b: -1}}"))
    found = [results(plan, "20", b)["it"].verdict for b in ("19.8", "19.96", "20.04", "20.2")]
    assert found == ["fail", "pass", "pass", "inconclusive"]


def test_each_place_of_a_sum_is_judged_by_the_rule_even_in_a_further_sum(written):
    """The walls are 1.91 and 2.03 in 2 ±0.1, ±0.03. Twice the first is outside 4 ±0.15."""
    holes = "name: holes, spec: 2X 2 REF, instrument: digital-caliper-150"
    wall = "name: wall, spec: 2 ±0.1, sum: {holes: 1}, rule: guarded"
    loose = "name: loose, spec: 2 ±0.5, sum: {holes: 1}"
    both = "name: both, spec: 4 ±0.15, sum: {loose: 2}, rule: simple"
    found = results(lab_plan(written(holes, wall, loose, both)), "1.91", "2.03")
    assert [found[one].verdict for one in ("wall", "both")] == ["inconclusive"] * 2


@pytest.mark.parametrize(
    ("spec", "value", "instrument", "error"),
    [
        ("⌖ Ø0.1 A", "0.09", "digital-caliper-150", "0.06"),
        ("flatness 0.15", "0.14", "digital-height-gauge-300", "0.08"),
    ],
)
def test_a_checked_result_of_form_errs_as_in_a_plan(daq, spec, value, instrument, error):
    record = daq("check", spec, value, "--instrument", instrument, "--json").record
    assert (record["verdict"], record["error_limit"]) == ("inconclusive", Decimal(error))


WALL = (
    "name: a, spec: 15 REF",
    "name: b, spec: 10 REF",
    "name: it, spec: 5 min, sum: {a: 1, b: -1}",
)


@pytest.mark.parametrize(
    ("entries", "doubted", "settled"),
    [
        # 30.104 may be 30.11, which is a position of 0.22.
        (
            ["name: it, spec: ⌖ Ø0.21 A, at: [30, 20], instrument: digital-caliper-150"],
            "30.104 20",
            "30.10 20",
        ),
        # 30.20 may be 30°20′, and twice that is over 60°30′.
        (["name: a, spec: 30°±1°", "name: it, spec: 60°±30′, sum: {a: 2}"], "30.20", "30:12"),
        # Each may be 14.8 − 10.
        (WALL, "148 10", "148mm 10"),
        (WALL, "14.8 -10", "15.1 10"),
        (WALL, "14.8 1.0", "14.8 9.7"),
    ],
)
def test_no_result_passes_on_a_value_that_may_mean_a_failing_one(
    written, entries, doubted, settled
):
    plan = lab_plan(written(*entries))
    found = [results(plan, *lines.split())["it"].verdict for lines in (doubted, settled)]
    assert found == ["inconclusive", "pass"]


def test_a_bolt_gives_the_bonus_of_its_virtual_diameter(written):
    """M8-6g ends at 7.160. A pitch error of 20 µm adds 1.732 · 20 µm to a diameter of 7.060."""
    bolt = "name: bore, spec: M8-6g, points: 1, pitch_error: 20um"
    found = results(lab_plan(written(bolt, PLACE)), "7.06", "30.14", "-20")["place"]
    assert (round(upper(found), 3), found.verdict) == (Decimal("0.265"), "fail")


def test_an_angle_gives_no_bonus(written):
    angle = "name: bore, spec: 30°±1°, feature: hole, sum: {a: 1}"
    with pytest.raises(InputError, match="Name a size"):
        lab_plan(written("name: a, spec: 30°±1°", angle, PLACE))


def test_inches_do_not_pass_a_lone_upper_limit_as_millimetres(written):
    """0.0025 in is 0.0635 mm, and the indicator shows only whole micrometres."""
    plan = lab_plan(written("name: it, spec: 0.05 max" + INDICATOR))
    found = [results(plan, one)["it"].verdict for one in ("0.0025", "0.0025mm", "0.002")]
    assert found == ["inconclusive", "pass", "pass"]


def test_roughness_may_have_places(written):
    found = results(lab_plan(written("name: finish, spec: 2X Ra 1.6")), "1.2", "1.7")["finish"]
    assert found.verdict == "fail"


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        *(("thread_2", "nok"), ("Thread recheck", "брак"), ("", "nok")),
        *(
            ("place_x2", "30.5"),
            ("place", "0.4"),
            ("#2", "0.4"),
            ("True position", "0.4"),
            ("Conforms", "no"),
            ("Result", "out of tolerance"),
            ("centres", "50.3"),
        ),
    ],
)
def test_an_unread_column_that_may_fail_the_part_stops_the_table(daq, written, column, cell):
    plan = written(HOLE, PLACE + ", balloon: 2", SPAN, CENTRES, CHECK)
    table = f"serial,bore,place_x,place_y,span,thread,{column}\nA,10.1,30,-20,60.1,ok,{cell}\n"
    outcome = inspected(daq, plan, table)
    assert (outcome.code, outcome.out, "--leave-out G" in outcome.err) == (2, "", True)
    assert daq("inspect", plan, "--parts=-", "--leave-out=G", stdin=table).code == 0


@pytest.mark.parametrize(
    ("heading", "code"),
    [("Drawing PL-2 Rev. A", 0), ("PL-2 Rev C", 2), ("Чертёж № PL-3, изм. A", 2)],
)
def test_a_sheet_for_another_revision_is_refused(daq, file, heading, code):
    plan = file(f"drawing: {{number: PL-2, revision: A}}\ncharacteristics: [{{{HOLE}}}]")
    assert inspected(daq, plan, f"{heading}\nserial,bore\nA,10.1\n").code == code


@pytest.mark.parametrize(("finish", "code"), [("Ra 1.6", 0), ("Ra 0.8", 2)])
def test_a_sheet_may_repeat_the_callouts_as_drawn(daq, written, finish, code):
    table = f"""No,Characteristic,Requirement,Part 1
        1,bore,10 +0.2/0,10.1
        2,thread,M6-6H THRU,ok
        3,finish,{finish},1.2"""
    assert inspected(daq, written(HOLE, CHECK, "name: finish, spec: Ra 1.6"), table).code == code


@pytest.mark.parametrize(
    ("size", "said", "code"),
    [
        ("10.1", "брак", 2),
        ("10.1", "crack: rejected", 2),
        ("10.1", "без брака", 0),
        ("10.3", "FAIL", 1),
    ],
)
def test_a_part_that_its_own_sheet_rejects_does_not_pass(daq, written, size, said, code):
    table = f"serial;bore;note\nA;10.1;\nB;{size};{said}\n"
    assert inspected(daq, written(HOLE), table).code == code
    assert (daq("check", "10+0.2", "--file=-", stdin=table).code == 0) == (code == 0)


def test_sizes_read_at_the_same_points_do_not_hide_a_thin_wall(written):
    """The first wall is (19.92 − 10.18) / 2 = 4.87, and the mean 4.95."""
    sizes = ("name: boss, spec: 20 ±0.1, points: 2", HOLE + ", points: 2")
    plan = lab_plan(written(*sizes, "name: wall, spec: 4.91 min, sum: {boss: 0.5, bore: -0.5}"))
    assert results(plan, "19.92", "20.08", "10.18", "10.02")["wall"].verdict == "inconclusive"


def test_a_failing_figure_under_the_callouts_name_or_another_revision_stops_the_table(daq, file):
    plan = file("drawing: {number: A1, revision: B}\ncharacteristics: [{name: f, spec: Ra 1.6}]")
    extra = (("Ra", "1.2"), ("Ra", "3.2"), ("Rev", "B"), ("Rev", "A"))
    codes = [
        inspected(daq, plan, f"serial,f,{title}\n{title}-{cell},1.1,{cell}\n").code
        for title, cell in extra
    ]
    assert codes == [0, 2, 0, 2]


def test_a_tables_remark_stays_with_its_part_and_reaches_the_report(daq, written):
    table = "serial,bore,Remarks\nA,10.1,new insert\nB,10.1,\n"
    options = ("--parts=-", "--batch=B", "--json")
    records = daq("inspect", written(HOLE), *options, stdin=table).records
    assert [[said["text"] for said in one["annotations"]] for one in records] == [
        ["new insert"],
        [],
    ]
    assert "new insert" in daq("batch", "report", "--batch=B").prose
    assert daq("protocols", "verify").code == 0


def test_statistics_of_a_selection_do_not_pass_the_batch(daq, written):
    daq("inspect", written(HOLE), "--parts=-", "--batch=B", stdin="serial,bore\nA,10.1\nB,10.3\n")
    heading, banner, *_rest = daq("batch", "stats", "--batch=B", "--verdict=pass").out.splitlines()
    assert ("PASS" in heading, "A SELECTION: 1 more" in banner) == (False, True)


@pytest.mark.parametrize("keys", ["title: 4X holes, at: [1, 1]", "at: [[1, 1], [1, 1]]"])
def test_a_position_needs_a_true_place_of_its_own_for_each_hole(written, keys):
    with pytest.raises(InputError, match="true place"):
        lab_plan(written(f"name: place, spec: ⌖ Ø0.2 A, {keys}"))


@pytest.mark.parametrize(
    ("keys", "lines", "note"),
    [
        ("spec: cylindricity 0.01, points: 2", "0\n0.005", "so few points"),
        ("spec: flatness 2", "0 0.005", "In micrometres it would not be met"),
        (
            "kind: form, measures: flatness, positions: 3, sections: 2, length: 90, width: 50, "
            "tolerance: 0.05",
            "0\n0\n0\n0\n0\n0.004",
            "only two rows",
        ),
    ],
)
def test_what_a_chosen_method_leaves_open_reaches_the_customer(daq, written, keys, lines, note):
    saved = daq("inspect", written(f"name: f, {keys}"), "--readings=-", "--batch=B", stdin=lines)
    assert saved.code == 0
    assert note in daq("batch", "report", "--batch=B").prose


@pytest.mark.parametrize("method", ["inserts", "wires"])
def test_the_error_that_inserts_add_is_told_before_measuring(file, method):
    keys = f"name: d, kind: thread, spec: M16x1.5-6g, method: {method}, instrument: "
    plan = lab_plan(file(plan_text(keys + "thread-" * (method == "inserts") + "micrometer")))
    [thread], [step, *_others] = plan.characteristics, plan.measuring_steps
    said = str(thread.method_caution or "")
    assert ("but not for the method's. If the thread's flank angle" in said) == (
        method == "inserts"
    )
    assert str(step.text or "") == said
