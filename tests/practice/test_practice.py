from decimal import Decimal

import pytest

from daq.practice.scale_reading import check_scale_reading, draw_scale, scale_questions
from daq.practice.simulated_part import SimulatedPart
from daq.quantities.units import Unit
from simulator.parts import Face, RoundSection
from tests.support import lab_plan, shipped_context, simulated

INSTRUMENTS = shipped_context().catalogue.instruments


def practised(plan, variant):
    return simulated(plan, variant).evaluation


@pytest.mark.parametrize("digital", [False, True])
@pytest.mark.parametrize("number", range(1, 10))
def test_no_part_that_is_out_by_more_than_the_error_limit_ever_passes(number, digital):
    plan = lab_plan(number, simulated=digital, **({"degree": "8"} if number == 6 else {}))
    plainly_bad, verdicts = 0, set()
    for variant in range(40):
        part = SimulatedPart(plan, variant)
        is_bad = any(_plainly_out(one, part.truth(one).values) for one in plan.characteristics)
        # Any other part may get any verdict, so those are measured only until one has passed.
        if is_bad or not {"pass", "fail"} <= verdicts:
            verdicts.add(verdict := practised(plan, variant).verdict)
            plainly_bad += is_bad
            assert not (is_bad and verdict == "pass"), variant
    assert plainly_bad >= 3
    assert {"pass", "fail"} <= verdicts


def _plainly_out(characteristic, true_values):
    checks = [(characteristic.criterion, true_values)]
    if ring_mean := getattr(characteristic, "mean_criterion", None):
        checks.append((ring_mean, [(min(true_values) + max(true_values)) / 2]))
    return any(
        criterion.tolerance.zone.margin(Decimal(value)) < -characteristic.expected_error
        for criterion, values in checks
        for value in values
    )


def test_a_variant_always_gives_the_same_part_and_no_other_variants():
    plan = lab_plan(4, simulated=True)
    first, again, other = (practised(plan, variant).results[0].values for variant in (7, 7, 8))
    assert first == again != other


def span(probe):
    heights = [probe(turn / 2) for turn in range(720)]
    return pytest.approx(max(heights) - min(heights), abs=1e-3)


def test_eccentricity_gives_twice_its_runout():
    assert span(RoundSection(1j, 0, 3, 0, 0).radial) == 2


@pytest.mark.parametrize(("lobes", "magnified"), [(3, 2), (5, 2), (7, 0), (9, 0)])
def test_a_90_degree_vee_magnifies_lobes_as_the_formula_says(lobes, magnified):
    journal = RoundSection(0, 0, lobes, 0.5, 0)
    assert span(lambda turn: journal.in_vee(turn, 0)) == magnified


def test_a_probe_normal_to_the_vee_sees_the_difference_of_diameters():
    journal = RoundSection(0, 0.25, 3, 0.3, 0)
    assert span(lambda turn: journal.in_vee(turn, 45)) == 1


def test_a_stop_opposite_the_probe_doubles_axial_runout():
    assert span(lambda turn: Face(1, 0).axial(turn, against_stop=True)) == 2


@pytest.mark.parametrize(
    ("instrument", "shown", "read", "explained"),
    [
        ("micrometer-25", "8.77", "8.27", "half millimetre"),
        ("micrometer-25", "8.47", "8.97", "half millimetre"),
        ("caliper-125", "7.8", "7.7", "the line that coincides"),
        ("caliper-125", "7.8", "8.8", "main mark to the left"),
        ("caliper-250", "7.4", "7.08", "by the resolution"),
        ("bore-gauge-50", "0.03", "-0.03", "right of zero means a smaller"),
        ("bore-gauge-50", "0.03", "3", "number of divisions"),
    ],
)
def test_a_wrong_reading_of_a_scale_is_explained(instrument, shown, read, explained):
    questions = scale_questions(INSTRUMENTS[instrument], [Decimal(shown)], Unit.MM)
    assert check_scale_reading(questions, [Decimal(shown)]).is_right
    feedback = check_scale_reading(questions, [Decimal(read)])
    assert (feedback.is_right, explained in feedback.text.en) == (False, True)


def label_at(row, column):
    return int(row[column - 1 : column + 2])


@pytest.mark.parametrize("name", ["caliper-125", "caliper-250", "protractor-5", "protractor-2"])
def test_a_drawn_vernier_can_be_read_as_a_student_would(name):
    vernier = INSTRUMENTS[name].vernier
    for steps in range(30 * vernier.count, 32 * vernier.count):
        value = steps * vernier.resolution
        numbers, main, zero, enlarged, lines, _caption = draw_scale(INSTRUMENTS[name], [value])
        mark = max(at for at in range(zero.index("0") + 1) if main[at] in "┴┼")
        whole, line = label_at(numbers, mark), label_at(lines, enlarged.index("┼"))
        assert whole * vernier.division + line * vernier.resolution == value


def test_a_drawn_thimble_can_be_read_as_a_student_would():
    for hundredths in range(0, 2500, 7):
        rows = draw_scale(INSTRUMENTS["micrometer-25"], [Decimal(hundredths) / 100])[:5]
        sleeve, numbers = rows[2].partition("┼")[0], rows[1].partition("├")[0]
        last_number = numbers.split()[-1]
        after_it = sleeve[numbers.rindex(last_number) + 2 :]
        halves = 2 * int(last_number) + len(after_it.replace("─", ""))
        row, label = next(
            (at, row[35:].strip("─ ")) for at, row in enumerate(rows) if row[35:] != "─"
        )
        assert halves * 50 + (int(label) + row - 2) % 50 == hundredths
