"""`daq batch stats`: what is judged, subgroups, attributes and the summary."""

import math
from statistics import mean, stdev

import pytest
from pypdf import PdfReader

from tests.support import shared_file

ROOT_PI = math.sqrt(math.pi)
POSITION = """
  - {name: bore, spec: 2X 10 +0.2/0, feature: hole}
  - {name: p, kind: position, tolerance: 0.1, at: [[0, 0], [50, 0]], depends_on: bore}"""


@pytest.fixture
def inspected(daq, file):
    """Inspects rows of cells by a plan, and gives a function that runs `batch stats` on them."""

    def inspect(characteristics, header, *rows):
        plan = file(f"characteristics:{characteristics}\n")
        lines = [f"serial;{header}", *(f"S{number};{row}" for number, row in enumerate(rows, 1))]
        sheet = file("\n".join(lines), "a.csv")
        assert daq("inspect", plan, "--parts", sheet, "--batch=B").code != 2
        return lambda *options: daq("batch", "stats", "--batch=B", *options)

    return inspect


@pytest.fixture
def of_sheet(daq, file):
    return lambda text, *options: daq("batch", "stats", file(text, "sheet.csv"), *options)


def two_points(inspected, *rows):
    return inspected("\n  - {name: d, spec: 10 ±0.1, points: 2}", "d_1;d_2", *rows)


def near(number):
    return pytest.approx(number, rel=1e-5)


def test_an_oval_part_is_not_saved_by_its_mean(inspected):
    stats = two_points(inspected, "10.08;9.89", "10.11;9.88", "10.07;9.93", "10.06;9.92")
    found, narrow = stats("--json").record, [9.89, 9.88, 9.93, 9.92]
    assert float(found["ppk"]) == near((mean(narrow) - 9.9) / (3 * stdev(narrow)))
    assert (found["n"], found["out_of_tolerance"], found["worst_point"]) == (4, 2, "2")
    assert [one["out_of_tolerance"] for one in found["points"]] == [1, 2]
    assert found["cpk"] == min(one["cpk"] for one in found["points"])
    chart = stats().out.partition("Single values, point 2")[2].partition("Moving")[0]
    assert chart.count("✗") == 2


def test_a_point_that_is_always_outside_leaves_no_good_index(inspected):
    found = two_points(inspected, "10.00;10.2", "10.01;10.2", "10.00;10.2")("--json").record
    assert (found["cpk"], found["ppk"], found["out_of_tolerance"]) == (None, None, 3)


def test_a_missing_point_shifts_neither_points_nor_subgroups(inspected):
    stats = two_points(inspected, "10.05;9.95", ";9.96", "10.02;9.95", "10.06;9.97")
    first, second = stats("--subgroup=2", "--json").record["points"]
    assert [first["n"], second["n"]] == [3, 4]
    assert [float(one["mean_range"]) for one in (first, second)] == near([0.04, 0.015])


def test_a_position_is_held_against_each_parts_own_bonus(inspected):
    # Bonuses of 0.15, 0.02 and 0.1. The second part's first place is not measured.
    rows = "10.15;10.2;0.1;0;50.03;0", "10.02;10.2;;;50.1;0", "10.10;10.2;0.02;0;50.04;0"
    stats = inspected(POSITION, "bore_1;bore_2;p_x1;p_y1;p_x2;p_y2", *rows)
    found, net = stats("--column=p", "--json").record, [0.06 - 0.15, 0.2 - 0.02, 0.08 - 0.1]
    assert [(one["n"], one["out_of_tolerance"]) for one in found["points"]] == [(2, 0), (3, 1)]
    assert (found["out_of_tolerance"], found["cp"]) == (1, None)
    assert float(found["points"][1]["ppk"]) == near((0.1 - mean(net)) / (3 * stdev(net)))
    assert "0.04 … 0.20 mm 1/3 ✗ FAIL" in stats().prose


def test_a_check_counts_parts_and_leaves_out_the_unanswered(inspected, tmp_path):
    plan = "\n  - {name: d, spec: 10 ±0.1}\n  - {name: t, kind: attribute, spec: 2X G1/4}"
    rows = ["10.01;" + answers for answers in ("nok;nok", "ok;ok", "ok;", "ok;ok", ";nok", "ok;ok")]
    stats = inspected(plan, "d;t_1;t_2", *rows)
    found = stats("--column=t", "--subgroup=2", "--json").record
    assert (found["n"], found["out_of_tolerance"], found["cpk"]) == (5, 2, None)
    assert found["p_chart"]["shares"] == [0.5, 0, 0.5]
    stats("--column=t", "--subgroup=2", "-o", tmp_path / "a.pdf")
    page = " ".join(PdfReader(tmp_path / "a.pdf").pages[0].extract_text().split())
    assert "report ✗ FAIL Parts: 6" in page
    assert "Nonconforming, %" in page


def test_a_small_batch_gets_a_summary_and_no_indices(inspected):
    plan = """
  - {name: a, balloon: 7, spec: 10 ±0.1}
  - {name: b, balloon: 8, spec: 30 REF}
  - {name: c, kind: derived, spec: 20 ±0.1, sum: {b: 1, a: -1}}"""
    report = inspected(plan, "a;b", "10.05;30.00", "9.95;30.10")().prose
    assert report.index("✗ FAIL") < report.index("7 a 10 ±0.1 9.95 … 10.05 mm 0/2 ✓ PASS")
    assert "8 b 30 REF 30.00 … 30.10 mm — – NOT JUDGED" in report
    assert "c 20 ±0.1 19.95 … 20.15 mm 1/2 ✗ FAIL" in report
    assert "Cpk" not in report


def test_a_good_index_does_not_hide_a_bad_part(of_sheet):
    report = of_sheet("d\n" + "10.00\n10.01\n" * 40 + "10.11\n", "--spec=10±0.1").prose
    assert "Parts out of tolerance: 1. They are still bad" in report


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("hour;d\n1;5.1\n1;5.3\n2;5.2\n2;5.5\n2;5.4\n", ["--subgroup=hour"]),
        ("hour;d\n1;5.2\n;5.5\n;5.4\n2;5.1\n;5.3\n", ["--subgroup=hour"]),
        ("hour;d\n2;5.2\n1;5.1\n2;5.5\n1;5.3\n2;5.4\n", ["--subgroup=hour"]),
        ("n;a;b;c\n1;5.1;;5.3\n2;5.2;5.5;5.4\n", ["--column=a", "--column=b", "--column=4"]),
    ],
)
def test_subgroups_of_two_and_three_however_they_are_laid_out(of_sheet, text, options):
    found = of_sheet(text, *options, "--json").record
    assert (found["n"], float(found["sigma_within"])) == (5, near(0.1 * ROOT_PI))
    assert len({tuple(one) for one in found["charts"]["location"]["levels"]}) == 2


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("a;b\n5.1;5.2\n", ["--column=a", "--column=1"], "named twice"),
        ("a;b\n5.1;5.2\n", ["--column=a", "--column=b", "--subgroup=3"], "subgroup of 2"),
        ("a;b\n5.1;5.2\n", ["--column=a", "--subgroup=a"], "cannot both"),
        ("a;b\n5.1;5.2\n", ["--column=a", "--subgroup=lot"], "no column 'lot'"),
        ("lot;d\n" + "A1;5.1\n" * 26, ["--subgroup=lot"], "'A1' has 26 values"),
        ("n;thread\n1;ok\n2;no go\n3;ok\n", [], "line 3: 'no go'"),
    ],
)
def test_what_cannot_be_grouped_or_read_is_refused(of_sheet, text, options, said):
    outcome = of_sheet(text, *options)
    assert (outcome.code, said in " ".join(outcome.err.split())) == (2, True)


@pytest.mark.parametrize(
    ("top", "row"),
    [("", "{1}"), ("thread\n", "{1}"), ("Lot 7\nserial;ok\n", "S{0};{1}"), ("n,t\n", "{0},{1}")],
)
def test_a_column_of_answers_has_a_p_chart(of_sheet, top, row):
    answers = ["nok", "ok", "ok", "ok", "ok", "годен", "брак", "ok", "fail", "ok"]
    text = top + "\n".join(row.format(*pair) for pair in enumerate(answers, start=1))
    found = of_sheet(text, "--json").record
    assert (found["n"], found["out_of_tolerance"], found["subgroup"]) == (10, 3, 5)
    assert list(map(float, found["p_chart"]["shares"])) == [0.2, 0.4]
    assert "Nonconforming in subgroups of 5, %" in of_sheet(text).out


def test_the_piston_rings_with_limits_from_the_first_25_subgroups(daq):
    options = ("--column=diameter", "--subgroup=sample", "--baseline=25", "--json")
    found = daq("batch", "stats", shared_file("data/measured/pistonrings.txt"), *options).record
    chart = found["charts"]["location"]
    assert [f"{chart[key]:.4f}" for key in ("lower", "upper")] == ["73.9880", "74.0143"]
