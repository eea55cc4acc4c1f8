"""First-article and PPAP forms: callouts beside limits, columns of marks, answers with figures."""

import pytest

from tests.workflows.test_singled_out_parts import FAIL, PASS, REFUSED, UNDECIDED


def check(daq, text):
    return daq("check", "--file=-", stdin=text + "\n")


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("25 ±0.02;24.95;25.05;25.04", UNDECIDED),
        ("25 ±0.02;24.95;25.05;25.01", PASS),
        ("25 ±0.1;24.95;25.05;25.06", FAIL),
        ("±0.02;24.95;25.05;25.04", UNDECIDED),
        ("±0.05;24.95;25.05;25.04", PASS),
        ("25;24.95;25.05;25.04", PASS),
        ("0.05 max;0;0.1;0.08", UNDECIDED),
        ("40-45 HRC;35;45;36.5", UNDECIDED),
        ("30°±30′;29;31;30.6", UNDECIDED),
        ("30°±30′;29;31;30.4", PASS),
        ("See note 3;24.95;25.05;25.04", PASS),
    ],
)
def test_a_value_must_be_good_by_the_requirement_and_by_the_limits(daq, row, code):
    assert check(daq, f"Characteristic;Requirement;LSL;USL;Results\nA;{row}").code == code


@pytest.mark.parametrize(
    ("titles", "first", "second", "is_good"),
    [
        ("Not OK", "", "X", False),
        ("NG", "✓", "✓", False),
        ("Не годен", "", "+", False),
        ("NOK?", "yes", "yes", False),
        ("Not OK", "", "", True),
        ("NG", "no", "no", True),
        ("OK;Not OK", "X;", "X;", True),
        ("OK;Not OK", ";X", ";X", False),
        ("OK;Not OK", "X;", "X;X", False),
        ("OK;Not OK", "X;", ";", False),
        ("OK;Not OK", "✓;", "X;", False),
        ("OK", "X", "X", False),
    ],
)
def test_a_mark_says_what_its_title_says(daq, file, titles, first, second, is_good):
    rows = f"{titles}\n1;25±0.1;25.01;{first}\n2;25±0.1;25.02;{second}"
    form = check(daq, f"Char No;Requirement;Results;{rows}")
    plan = file("characteristics: [{name: OD, spec: 25±0.1}]", "plan.yaml")
    parts = daq("inspect", plan, "--parts", file(f"S/N;OD;{rows.replace('25±0.1;', '')}", "s.csv"))
    assert (form.code, parts.code) == ((PASS, PASS) if is_good else (UNDECIDED, REFUSED))


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("12 ±0.05;Accept;actual 12.09", UNDECIDED),
        ("12 ±0.05;Accept;12.09", UNDECIDED),
        ("12 ±0.05;Accept;actual 12.03", PASS),
        ("40…45 HRC;соотв.;факт 36 HRC", UNDECIDED),
        ("40…45 HRC;42;HRC 36", UNDECIDED),
        ("40…45 HRC;соотв.;факт 36", UNDECIDED),
        ("40…45 HRC;соотв.;42 HRC, протокол 36", PASS),
    ],
)
def test_a_figure_beside_an_answer_is_compared_with_the_requirement(daq, row, code):
    head = "Characteristic;Requirement;Results;Comments\nOD;25 ±0.05;25.01;"
    assert check(daq, f"{head}\nA;{row}").code == code


@pytest.mark.parametrize(
    ("heading", "is_other"),
    [
        ("Gauge: Vernier caliper 0.05", True),
        ("Средство измерения: ШЦ-I-125-0,1", True),
        ("Instrument: micrometer and steel rule", True),
        ("Instrument: micrometer M-12", False),
        ("Part: caliper", False),
    ],
)
def test_another_instrument_makes_the_headline_cautious(daq, file, heading, is_other):
    sizes = "{name: D, spec: 25 f7, instrument: micrometer}, {name: L, spec: 60±0.2, instrument: "
    plan = file(f"characteristics: [{sizes}caliper}}]", "plan.yaml")
    sheet = file(f"{heading}\nS/N;D;L\n1;24.97;60.1\n2;24.968;60.0\n", "s.csv")
    assert daq("inspect", plan, "--parts", sheet, "--batch=B").code == PASS
    report = daq("batch", "report", "--batch=B").prose
    assert ("names other instruments" in report) == is_other
    assert ("The batch conforms" in report) != is_other
    assert "1*" not in report


def test_skipped_numbers_are_named(daq):
    done = check(daq, "Char No;Requirement;Results\n1;5±0.1;5.01\n2;6±0.1;6.01\n5;7±0.1;7.01")
    assert (done.code, "skips 3, 4." in done.err) == (PASS, True)


FORM = "No;Characteristic;Requirement;Results\n1;OD;2.500 ±.005;2.503\n"
QUESTION = "Does FAIR contain a documented nonconformance(s)?"


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (FORM + "Заключение: деталь соответствует требованиям КД", PASS),
        (FORM + "Заключение: деталь не соответствует требованиям КД", UNDECIDED),
        (f"{QUESTION};No\n{FORM}", PASS),
        (f"{QUESTION};Yes\n{FORM}", UNDECIDED),
        (FORM + "2;Place;30 BASIC;30.02", PASS),
        (FORM + "2;Finish;63 Ra MAX;45", PASS),
        (FORM + "2;Finish;63 Ra MAX;70", FAIL),
        (FORM + "2;Покрытие, мкм;9…15;12", PASS),
        (FORM + "2;Покрытие, мкм;9…15;16", FAIL),
        (
            "Dimension/Specification;Specification/Limits;Organization Measurement Results (Data)"
            "\nOD;25 ±0.05;25.01",
            PASS,
        ),
    ],
)
def test_the_usual_wording_of_forms_is_understood(daq, text, code):
    assert check(daq, text).code == code


@pytest.mark.parametrize(
    ("requirement", "good", "bad"),
    [
        ("не менее 9 мкм", "11", "6"),
        ("8-12 µm", "10", "13"),
        ("20-25 Nm", "22", "17"),
        ("Ø12 ±0.1", "Ø12.05", "Ø12.15"),
        ("R3 ±0.2", "R3.1", "R3.3"),
        ("0.05 MAX", "<0.01", "<0.1"),
        ("20 µm MAX", "15", "25"),
        ("20 µm MAX", "0.015", "0.025"),
        ("25-21 µm", "24.99", "24.95"),
        (".125 in MAX", ".120", ".140"),
        ("1.000 ±.005 in", "1.002", "1.006"),
    ],
)
def test_a_bare_result_is_in_the_unit_of_its_requirement(daq, requirement, good, bad):
    sheet = f"Char No;Requirement;Actual\n1;{requirement};"
    assert (check(daq, sheet + good).code, check(daq, sheet + bad).code) == (PASS, FAIL)


@pytest.mark.parametrize(("value", "code"), [("25.01", PASS), ("25.04", UNDECIDED)])
def test_a_value_must_be_good_by_a_callout_above_the_table(daq, value, code):
    sheet = f"OD changed to 25 ±0.02\nCharacteristic;Requirement;Actual\nOD;25 ±0.05;{value}"
    assert check(daq, sheet).code == code


@pytest.mark.parametrize(
    ("spec", "slip", "plain"), [("2.5 min", "24", "24mm"), ("35°±20′", "35.30", "35°18′")]
)
def test_a_slip_is_questioned_as_if_it_were_typed(daq, spec, slip, plain):
    sheet = f"Characteristic;Requirement;Actual\nA;{spec};"
    for value, code in ((slip, UNDECIDED), (plain, PASS)):
        assert check(daq, sheet + value).code == daq("check", spec, value).code == code


@pytest.mark.parametrize(("value", "code"), [("80", PASS), ("81", FAIL), ("79.5-80.5", REFUSED)])
def test_whole_results_are_read_and_a_copy_of_the_limits_is_not(daq, value, code):
    assert check(daq, f"Char No;Sheet;Requirement;Results\n1;2;80 ±0.5;{value}").code == code


# 2·√(0.09² + 0.08²) = 0.241, and 2·√(0.04² + 0.03²) = 0.1.
@pytest.mark.parametrize(
    ("x", "y", "given", "code"),
    [("20.09", "30.08", "0.12", UNDECIDED), ("20.04", "30.03", "0.1", PASS)],
)
def test_a_position_must_agree_with_its_coordinates(daq, x, y, given, code):
    rows = f"C;X;20;0.1;-0.1;{x}\nC;Z;30;0.1;-0.1;{y}\nC;TP;0;0.2;0;{given}"
    assert check(daq, f"Feature;Axis;Nominal;+Tol;-Tol;Meas\n{rows}").code == code


def test_a_pass_says_that_it_rests_on_a_mean(daq):
    assert "This is a mean" in check(daq, "Feature;Requirement;Average\nOD;25 ±0.05;25.04").out


def test_a_column_of_a_part_that_was_not_measured_is_named(daq):
    done = check(daq, "Feature;Requirement;Part 1;Part 2;Part 3\nOD;25 ±0.05;25.01;25.02;")
    assert "These columns are empty: 'Part 3'" in done.err


def test_a_requirement_that_nobody_checked_makes_the_headline_cautious(daq, file):
    plan = file("characteristics: [{name: d, spec: 25±0.1}]", "plan.yaml")
    done = daq("inspect", plan, "--parts", file("S/N;d;Bore 12H7\n1;25.01;\n2;25.02;", "a.csv"))
    assert "meet the requirements listed" in " ".join(done.out.split())
