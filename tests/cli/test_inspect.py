import re
from decimal import Decimal

import pytest
from pypdf import PdfReader

from daq.runs.shared_set_up import set_up_steps
from daq.workflows.batch_log import next_serial
from tests.support import lab_plan, shared_file, tamper

PLAN = """
characteristics:
  - {name: d, title: Диаметр, spec: 18 g12, groups: 3}
  - {name: length, spec: 40±0.1, points: 2}
  - {name: runout, kind: sweep, schemes: radial_centres, diameter: 18, tolerance: 0.02}
"""
ROWS = ["A1;17,814;40;40,1;0,02", "A2;18;40;40;0,01", "A3;17,9;;40;0,01", "A4;17,935;40;40;5 мкм"]


@pytest.mark.parametrize(
    "header",
    [
        "serial;d;length_1;length_2;runout\r\n-;-;-;-;-",
        "№;ДИАМЕТР, мм;Length 1;Length 2;Runout",
        "",
    ],
)
def test_each_row_of_a_table_becomes_a_protocol(daq, file, header):
    table = file("\r\n".join([header, *ROWS]), "parts.csv", "cp1251")
    outcome = daq("inspect", file(PLAN), "--parts", table, "--json")
    assert outcome.code == 1
    assert [
        (one["part"], one["verdict"], one["characteristics"][0]["group"]) for one in outcome.records
    ] == [
        ("A1", "pass", 1),
        ("A2", "fail", None),
        ("A3", "incomplete", 2),
        ("A4", "pass", 3),
    ]
    assert daq("protocols", "verify", "--json").record["intact"] == 4


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("d;length_1;length_2;runout\n17,9;40;40;0,01\n17,9;4O;40;0,01", "'length_1', line 3"),
        ("d;length;runout\n17,9;40;0,01", "no column 'length_1'"),
        ("d;length_1;length_2;runout\n17,9;40;40;-0,01", "cannot be negative"),
        ("\n".join([*ROWS, ROWS[1]]), "line 5: A2 is also in line 2"),
        ("17,9;40\n17,9;40", "needs these"),
    ],
)
def test_a_table_with_a_mistake_saves_nothing(daq, file, text, named):
    outcome = daq("inspect", file(PLAN), "--parts", file(text, "parts.csv"))
    assert (outcome.code, named in outcome.err) == (2, True)
    assert daq("protocols", "list", "--json").records == []


def into_batch(daq, file, rows):
    table = file("\n".join(["serial;d;length_1;length_2;runout", *rows]), "parts.csv")
    return daq("inspect", file(PLAN), "--parts", table, "--batch", "7", "--json", "--again").records


@pytest.mark.parametrize("title", ["Зав. №", "№ детали", "Serial No.", "S/N"])
def test_the_serial_is_found_and_an_unused_column_is_named(daq, file, title):
    table = file(f"№;{title};d;length_1;length_2;runout;shift\n1;{ROWS[0]};2", "parts.csv")
    outcome = daq("inspect", file(PLAN), "--parts", table, "--json")
    assert (outcome.record["part"], "'shift: 2'" in outcome.err) == ("A1", True)


def test_the_report_counts_a_part_once_and_leaves_out_the_void(daq, file, tmp_path):
    saved = into_batch(daq, file, ROWS) + into_batch(daq, file, ["A2;17,99;40;40;0,01"])
    daq("protocols", "void", saved[0]["id"], "--reason", "dropped")
    found = daq("batch", "stats", "--batch", "7", "--column", "d", "--json").record
    assert (found["n"], round(found["mean"], 6)) == (3, Decimal("17.941667"))
    daq("batch", "stats", "--batch", "7", "-o", tmp_path / "a.pdf")
    text = " ".join(PdfReader(tmp_path / "a.pdf").pages[0].extract_text().split())
    assert "✓ PASS 2; … INCOMPLETE 1" in text
    assert f"Measured again No. A2 Left out No. A1 ({saved[0]['id'][:8]}, void)" in text
    assert f"in place of {saved[1]['id'][:8]}" in text


@pytest.mark.parametrize("name", ["shaft", "bushing", "bolt"])
def test_the_examples_run_on_the_simulator(daq, name):
    parts = daq("inspect", name, "--simulate", "--count", 3, "--part", "X-08", "--json").records
    assert [one["part"] for one in parts] == ["X-08", "X-09", "X-10"]
    assert {one["verdict"] for one in parts} <= {"pass", "fail"}
    assert parts[0]["notes"] == parts[-1]["notes"]


def test_a_comparator_that_serves_two_sizes_is_set_again_for_each_part():
    assert (set_up_steps(lab_plan(7)), len(set_up_steps(lab_plan(4))) > 0) == ([], True)


def test_serial_numbers_count_on():
    assert [next_serial(one) for one in ("9", "A-099b", "Вал")] == ["10", "A-100b", "Вал 2"]


@pytest.mark.parametrize(
    ("entry", "limits"),
    [
        ("calc: key, spec: 42, size: shaft_slot", "11.957 12"),
        ("calc: spline, spec: D-8x32x38H8/e8x6D9/h9, size: shaft_outer", "37.911 37.95"),
        ("calc: bearing, spec: 304, given: {load: 2500}, size: shaft_seat", "20.008 20.021"),
        ("calc: gauges, spec: 35P7, size: nogo", "34.981 34.985"),
    ],
)
def test_a_calculated_size_stands_in_a_plan(daq, file, entry, limits):
    plan = file(f"characteristics: [{{name: a, {entry}}}]")
    [found] = daq("inspect", plan, "--readings", "-", "--json", stdin="-").record["characteristics"]
    assert [found["lower"], found["upper"]] == list(map(Decimal, limits.split()))


def test_a_wrong_name_of_a_calculated_size_is_traced_to_its_line(daq, file):
    plan = file("characteristics:\n  - name: a\n    calc: key\n    spec: 42\n    size: slot\n")
    assert "line 5, key 'size': Choose from: key_width" in daq("inspect", plan, "--simulate").err


def test_the_public_data_sets_give_their_known_answers(daq):
    def answer(command, name, *more):
        return daq("batch", command, shared_file(f"data/measured/{name}"), "--json", *more).record

    rings = answer(
        "stats", "pistonrings.txt", "--subgroup", 5, "--last-row", 126, "--spec", "74±0.05"
    )
    found = [round(rings[key], 6) for key in ("mean", "mean_range", "sigma_within")]
    assert found == list(map(Decimal, ("74.001176", "0.02276", "0.009785")))
    assert round(rings["cp"], 3) == round(Decimal("0.1") / 6 / Decimal("0.009785"), 3)
    gear = answer("stats", "GEAR.DAT")
    assert (gear["n"], str(round(gear["mean"], 5)), str(round(gear["sigma_overall"], 7))) == (
        100,
        "0.99764",
        "0.0062789",
    )
    study = answer("grr", "aiag_grr.csv")
    found = [
        (str(round(study[key]["grr_percent"], 2)), study[key]["ndc"]) for key in ("range", "anova")
    ]
    assert found == [("26.68", 5), ("27.86", 4)]


@pytest.mark.parametrize("values", ["5", "5\n5\n5\n", "5\n6\n", "0.000001\n9999\n3\n"])
def test_few_or_equal_values_give_a_report_with_a_warning(daq, file, tmp_path, values):
    arguments = ("batch", "stats", file(values, "a.csv"), "--spec", "5±0.1")
    assert "Too few values" in daq(*arguments).prose
    assert daq(*arguments, "-o", tmp_path / "a.html").code == 0


def test_an_empty_cell_never_shifts_the_subgroups(daq, file):
    table = file("n,d\n1,5.0\n2,\n3,5.1\n4,5.2\n", "a.csv")
    assert "line 3" in daq("batch", "stats", table, "--subgroup", 2).err
    assert daq("batch", "stats", table, "--json").record["n"] == 3


def test_a_part_counts_once_though_a_void_protocol_stands_between_its_two_others(daq, file):
    saved = [into_batch(daq, file, ROWS[:1])[0] for _time in range(3)]
    daq("protocols", "void", saved[1]["id"], "--reason", "undone")
    assert daq("batch", "stats", "--batch", "7", "--column", "d", "--json").record["n"] == 1


def test_a_second_tray_numbered_alike_does_not_replace_the_first(daq, file):
    into_batch(daq, file, ROWS)
    outcome = daq("inspect", file(PLAN), "--parts", file(ROWS[1], "b.csv"), "--batch", "7")
    assert (outcome.code, "already has the parts A2" in outcome.err) == (2, True)


def test_a_changed_protocol_cannot_drop_out_of_a_report(daq, file, tmp_path):
    bad = into_batch(daq, file, ROWS)[1]["id"]
    tamper(tmp_path / "protocols.db", "UPDATE protocols SET operator = 'x' WHERE part = 'A2'")
    for command in (("batch", "stats"), ("protocols", "export", "-o", tmp_path / "a.dfq")):
        outcome = daq(*command, "--batch", "7")
        assert (outcome.code, bad[:8] in outcome.err) == (2, True)


def test_a_batch_report_says_why_a_part_is_inconclusive(daq, file):
    plan = file("characteristics: [{name: d, spec: 10±0.1, instrument: caliper-125}]")
    daq("inspect", plan, "--parts", file("d\n10.1", "parts.csv"), "--batch=B1", "--rule=guarded")
    report = " ".join(daq("batch", "stats", "--batch=B1").out.split())
    assert re.search(r"d: inconclusive\. 10.10* mm is too near a limit", report)
    assert report.endswith("Batch B1")


def test_measuring_again_with_no_terminal_points_to_repeats(daq):
    earlier = daq("inspect", "bolt", "--simulate", "--json").record["id"][:8]
    assert f"--repeats {earlier}" in daq("protocols", "again", earlier).err


def test_the_simulator_names_every_missing_instrument_and_the_key(daq, file):
    plan = file("characteristics: [{name: a, spec: 10h9}, {name: b, spec: 12H7}]", "bare.yaml")
    outcome = daq("inspect", plan, "--simulate")
    assert outcome.code == 2
    assert "for: a, b. In the plan, give each the key 'instrument'" in outcome.err
