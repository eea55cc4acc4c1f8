"""Sheets as inspectors keep them. In the tables here, ` / ` parts the lines."""

from dataclasses import replace
from decimal import Decimal
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daq.errors import InputError
from daq.files.table_file import parse_table
from daq.files.table_hints import Hints, column_letter, parse_places, places_text
from daq.settings import load_settings
from daq.standards.designations import parse_tolerance
from daq.workflows.gauge_studies import study_in
from daq.workflows.judging_basis import judging_by
from daq.workflows.tables.judged_column import judge_column
from daq.workflows.tables.parts_file import preview_of, read_parts
from daq.workflows.tables.statistics_columns import column_values
from tests.files.spreadsheets import workbook
from tests.support import decimals, lab_plan

PLANS = {
    "pin": "{name: d, spec: 10 h9}, {name: l, spec: 40±0.2}",
    "one": "{name: d, spec: 10±0.1}",
    "points": "{name: d, spec: 10±0.1, points: 2}, {name: l, spec: 40±0.2}",
    "balloons": "{name: '1', spec: 20 h7}, {name: '2', spec: 80±0.2}",
    "small": "{name: '1', spec: 1±0.1}, {name: '2', spec: 2±0.1}",
    "inch": "{name: d, spec: .500 ±.005 in}, {name: l, spec: 2.000 +.010/-.000 in}",
    "runout": "{name: r, kind: sweep, schemes: radial_centres, diameter: 18, tolerance: 0.025}",
}
HEAD = "serial,d,l"
PARTS = "1,9.981,40.05 / 2,9.97,39.9 / 3,9.99,40.1"
FIRST_ARTICLE = (
    "No,Size,Nominal,Upper,Lower,{} / 1,d,10,0,-0.036,9.97,9.99 / 2,l,40,0.2,-0.2,40.05,{}"
)


@pytest.fixture(scope="module")
def plans(tmp_path_factory):
    @cache
    def plan(name):
        path = tmp_path_factory.mktemp("plans") / "plan.yaml"
        path.write_text(f"characteristics: [{PLANS[name]}]", "utf-8")
        return lab_plan(path)

    return plan


def table(source, **hints):
    hints |= {key: parse_places(hints[key]) for key in ("keep", "leave_out") if key in hints}
    data = source if isinstance(source, bytes) else source.replace(" / ", "\n").encode()
    return parse_table(data, "f", Hints(**hints))


@pytest.fixture(scope="module")
def previewed(plans):
    return lambda plan, text, **hints: preview_of(read_parts(table(text, **hints), plans(plan)))


def verdicts(preview):
    pairs = zip(preview.read.parts, preview.evaluations, strict=True)
    return " ".join(f"{part.serial or ''}:{one.verdict}" for part, one in pairs)


def left_out(read, *, doubted):
    found = [one for one in read.omissions if bool(one.doubt) == doubted and one.why != "empty"]
    return places_text(sorted((place for one in found for place in one.places), key=str))


def checked(spec, text, key=None, **hints):
    return judge_column(judging_by(load_settings({}), spec), table(text, **hints), key)


@pytest.mark.parametrize(
    ("text", "places"),
    [
        (f"{HEAD} / Nominal,10,40 / USL,10,40.2 / LSL,9.964,39.8 / {PARTS}", "2-4"),
        (f"{HEAD} / Номинал,10,40 / es,0,+0.2 / ei,-0.036,-0.2 / {PARTS}", "2-4"),
        (f"{HEAD} / Soll,10,40 / Tol,0.036,±0.2 / Unit,mm,mm / {PARTS}", "2-4"),
        (f"{HEAD} / ,10,40 / ,10,40.2 / ,9.964,39.8 / {PARTS}", "2-4"),
        (f"{HEAD} / {PARTS} / OGW,10,40.2 / UGW,9.964,39.8", "5-6"),
        (f"{HEAD} / Drawing,10h9,40±0.2 / {PARTS}", "2"),
        (f"{HEAD} / ,Ø10 h9,40 +0.2/-0.2 / ,mm,mm / {PARTS}", "2-3"),
        (f"{HEAD} / ,mm,mm / Spec,9.964-10,39.8-40.2 / {PARTS}", "3"),
        # The means are 9.98033 and 40.01667, and the standard deviations 0.01002 and 0.10408.
        (f"{HEAD} / {PARTS} / Ср. знач.,9.980,40.02 / Размах,0.02,0.2", "5-6"),
        (f"{HEAD} / {PARTS} / 平均,9.98,40.0", "5"),
        (f"{HEAD} / {PARTS} / x̄,9.980,40.017 / s,0.010,0.104 / 3σ,0.030,0.312", "5-7"),
        (f"{HEAD} / {PARTS} / Summe,29.941,120.05 / Anzahl,3,3", "5-6"),
        (f"{HEAD} / {PARTS} /  / ,9.9803,40.017", "6"),
        (f"{HEAD} / 1,9.97,40 / 2,9.99,39.9 / Mittel,9.98,39.95 / 3,9.99,40.1", "4"),
    ],
)
def test_limits_and_summaries_are_named_and_left_out(previewed, text, places):
    preview = previewed("pin", text)
    assert (verdicts(preview), preview.verdict) == ("1:pass 2:pass 3:pass", "pass")
    assert left_out(preview.read.table, doubted=False) == places


@pytest.mark.parametrize(
    ("plan", "text", "expected"),
    [
        ("one", "serial,d / 1,10.0 / 2,10.1 / 3,9.9 / 4,10.0", "1:pass 2:pass 3:pass 4:pass"),
        ("one", "d / 10.05 / 10.01 / 10.03", ":pass :pass :pass"),
        ("one", "d / 10.1 / 9.9 / 10.2 / 10.2", ":pass :pass :fail :fail"),
        ("one", "serial,d / 5E0,10.1 / 1387,10 / 5641,10.1", "5E0:pass 1387:pass 5641:pass"),
        ("one", "who,d / left,10 / right,10 / top,9.99", ":pass :pass :pass"),
        ("one", "who,d / Eva,10.0 / Eva,10.1 / Ian,9.9", ":pass :pass :pass"),
        ("one", "serial,d / 1,10.05 / spare,10.3 / 2,10.01", "1:pass spare:fail 2:pass"),
        ("runout", "serial,r / 1,0.01 / 2,0.02 / 3,0.03", "1:pass 2:pass 3:fail"),
    ],
)
def test_a_part_that_equals_a_limit_or_a_statistic_is_a_part(previewed, plan, text, expected):
    preview = previewed(plan, text)
    assert (verdicts(preview), preview.read.table.omissions) == (expected, [])


@pytest.mark.parametrize(
    ("plan", "text", "place", "if_kept"),
    [
        ("one", "serial,d / 1,10.05 / 2,10.01 / spare,10.03", "4", "pass"),
        ("one", "serial,d / 1,10.05 / 2,10.01 / ,10.03", "4", "pass"),
        ("one", "serial,d / 1,10.05 / 2,10.01 / spare,10.3", "4", "fail"),
        ("one", "serial,d / 1,10.05 / 2,10.01 / See overleaf", "4", "incomplete"),
        ("one", "d / 10.05 / 10.01 / 10.02 / 10.0267", "5", "pass"),
        ("one", "d / 10.05 / - / 10.02", "3", "incomplete"),
        ("one", "d / 10.05 /  / 10.02", "3", "incomplete"),
        ("one", "serial,d / 1,10.05 / # A2,10.3 / 3,10.02", "3", "fail"),
        # Each is the sum of the two above it.
        ("runout", "serial,r / 1,0.01 / 2,0.02 / ,0.03", "4", "fail"),
        ("runout", "serial,r / 1,0.01 / 2,0.02 / extra,0.03", "4", "fail"),
    ],
)
def test_a_row_in_doubt_bars_a_pass_until_it_is_settled(
    previewed, refused, plan, text, place, if_kept
):
    preview = previewed(plan, text)
    assert preview.verdict == "inconclusive"
    with refused(f"keep={place}.*leave_out={place}"):
        preview.read.settled_parts()
    assert previewed(plan, text, leave_out=place).verdict == "pass"
    assert previewed(plan, text, keep=place).verdict == if_kept


@pytest.mark.parametrize(
    ("text", "places"),
    [
        (f"{HEAD} / USL,10,40.1 / LSL,9.964,39.9 / {PARTS}", "2-3"),
        # Each figure is one of the plan's, but not as a limit.
        (f"{HEAD} / USL,10,40 / LSL,9.964,39.8 / {PARTS}", "2-3"),
        (f"{HEAD} / Spec,10h8,40±0.2 / {PARTS}", "2"),
        (f"Tolerance,±0.01,±0.2 / {HEAD} / {PARTS}", "1"),
        ("Size,Max,Min,Actual / d,9.99,9.978,9.97 / l,40.2,39.8,40.05", "B,C"),
        ("Size,Upper,Lower,No 1 / d,0,-0.022,9.97 / l,0.2,-0.2,40.05", "C"),
    ],
)
def test_other_limits_than_the_plans_bar_a_pass(previewed, text, places):
    preview = previewed("pin", text)
    assert (preview.verdict, left_out(preview.read.table, doubted=True)) == ("inconclusive", places)
    assert previewed("pin", text, leave_out=places).verdict == "pass"


@pytest.mark.parametrize(
    ("plan", "text", "expected"),
    [
        ("pin", "size,A-1,A-2 / d,9.97,9.99 / l,40.05,41", "A-1:pass A-2:fail"),
        (
            "pin",
            "Report / Part:;FL-1 / Размер;11;12 / l, mm;40;41 / d;9,97;9,99",
            "11:pass 12:fail",
        ),
        ("pin", "size,A,B / finish,OK,OK / d,9.97, / l,40.05,40", "A:pass B:incomplete"),
        ("pin", "d,9.97,9.99 / l,40.05,41", ":pass :fail"),
        ("pin", FIRST_ARTICLE.format("P1,P2", 41), "P1:pass P2:fail"),
        ("pin", FIRST_ARTICLE.format("1,2", 40), "1:pass 2:pass"),
        (
            "pin",
            "Size,Nominal,Upper,Lower,Actual / d,10,0,-0.036,10 / l,40,.2,-.2,40",
            "Actual:pass",
        ),
        (
            "pin",
            "Size,Spec,Unit,Gauge,1,2,Mean / d,10h9,mm,micrometer,9.97,9.99,9.98"
            " / l,40±0.2,mm,caliper,40.1,39.9,40",
            "1:pass 2:pass",
        ),
        ("balloons", "serial,1,2 / A1,19.99,80.05 / A2,19.9,80", "A1:pass A2:fail"),
        ("balloons", "serial,1,2 / 1,19.99,80.05 / 2,19.985,79.95", "1:pass 2:pass"),
        ("balloons", "serial,(2),(1) / A1,80.05,19.99", "A1:pass"),
        ("balloons", "2;1 / 80,05;19,99", ":pass"),
        ("balloons", "No,1,2 / 1,19.99,19.9 / 2,80.05,79.95", "1:pass 2:fail"),
        ("balloons", "1,19.99,80.05 / 2,19.985,79.95", "1:pass 2:pass"),
        ("points", "No,d,,l / ,1,2, / 7,10.01,10.02,40 / 8,10.01,10.2,40", "7:pass 8:fail"),
        ("points", "No;d, µm;;l, mm / ;1;2; / 7;10010;10020;40", "7:pass"),
        ("points", "d;;l / 1;2; / 10,01;10,02;40", ":pass"),
        (
            "inch",
            f"{HEAD} / Spec,.500 ±.005,+.010/-.000 / 1,.501,2.005 / 2,.506,2",
            "1:pass 2:fail",
        ),
        ("inch", f"{HEAD} / +,.005,.010 / -,.005,0 / 1,.501in,2.005 / 2,.504,2", "1:pass 2:pass"),
        ("inch", "serial,d (mm),l / 1,12.7,2.005", "1:pass"),
    ],
)
def test_every_layout_gives_its_parts(previewed, plan, text, expected):
    preview = previewed(plan, text)
    assert (verdicts(preview), preview.read.table.doubts) == (expected, [])


@pytest.mark.parametrize(
    ("plan", "text", "named", "settled"),
    [
        ("small", "1,2 / 1.01,2.02", "header_row=1.*or a part", {"header_row": 1}),
        ("small", "No,1,2 / 1,1.01, / 2,,2.01", "parts_in=rows", {"parts_in": "rows"}),
        ("pin", "serial;d, µm;l, µm / 1;-30;50", "deviations=.*sizes=", {"deviations": True}),
        ("pin", f"{HEAD} / 1,0,0.05", "deviations from 10 mm", {"deviations": True}),
        ("pin", "size,Unit,A / d,µm,-30 / l,mm,0.1", "column C, line 2", {"deviations": True}),
        ("inch", f"{HEAD} / 1,+.001,.005", "deviations from 0.5 in", {"deviations": True}),
    ],
)
def test_two_readings_are_asked_about(previewed, refused, plan, text, named, settled):
    with refused(named):
        previewed(plan, text)
    assert previewed(plan, text, **settled).verdict in ("pass", "incomplete")


@pytest.mark.parametrize(
    ("text", "hints", "named"),
    [
        (f"{HEAD} / 1,9.98,40", {"deviations": True}, "look like sizes"),
        (f"{HEAD} / 1,-30,50", {"deviations": True}, "in µm"),
        (f"{HEAD} / {PARTS}", {"keep": "9"}, "9 cannot be kept"),
        (f"{HEAD} / {PARTS}", {"keep": "2", "leave_out": "2-3"}, "both kept and left out"),
        ("size,A / d,9.97 / width,40", {}, "no row 'l'"),
        ("d,9.97,брак,9.98 / l,40,брак,40", {}, "column C, line 1"),
        ("size,A,A / d,9.97,9.98 / l,40,40", {}, "B and C are both A"),
        ("size,A1,A2 / d,9.97,брак / l,40,40", {}, "column C, line 2"),
    ],
)
def test_what_cannot_be_so_is_refused(previewed, refused, text, hints, named):
    with refused(named):
        previewed("pin", text, **hints)


def test_deviations_are_added_to_the_nominal_and_small_sizes_stay_sizes(previewed):
    [part] = previewed("pin", "serial;d, µm;l / 1;-30;0,05", deviations=True).read.parts
    assert [readings[0].value for _step, readings in part.points] == decimals("9.97 40.05")
    assert previewed("pin", f"{HEAD} / 1,0,0.05", deviations=False).verdict == "fail"


@pytest.mark.parametrize(
    ("text", "key", "settled"),
    [
        ("d / брак / 9,97 / 9,98", None, {"header_row": 2}),
        ("name;d / лом;брак / 1;9,97 / 2;9,98", "2", {"header_row": 2}),
        ("name;d / extra;9,5 / лом;брак / 1;9,97 / 2;9,98", "2", {"header_row": 3}),
        ("d / 9.97 /  / 9.98", None, {"leave_out": "3"}),
        ("d / 9.97 / #9.90 / 9.98", None, {"leave_out": "3"}),
        ("id,bore (10h8) / 1,9.97 / 2,9.98", None, {"header_row": 1}),
        ("id,d,, / 1,9.97,9.90,9.97 / 2,9.98,9.97,9.97", "d", {"leave_out": "C"}),
        ("No,d, / ,1,2 / 1,9.97,9.90 / 2,9.98,9.97", "d", {"leave_out": "C"}),
        ("d,min,max / 9.97,9.978,10 / 9.98,9.978,10 / 9.98,9.978,10", "d", {"leave_out": "B,C"}),
    ],
)
def test_a_column_in_doubt_does_not_pass(text, key, settled):
    judged = checked("10h9", text, key)
    assert (judged.series.evaluation.verdict, judged.series.sizes[:2]) == (
        "inconclusive",
        decimals("9.97 9.98"),
    )
    assert checked("10h9", text, key, **settled).series.evaluation.verdict == "pass"


def test_half_of_a_number_with_a_decimal_comma_does_not_pass():
    assert checked("10h9", "shaft,May / 10,01", "1").series.evaluation.verdict == "inconclusive"


def test_an_angle_in_a_file_is_questioned_as_a_typed_one_is():
    """35.30 is 35°18′, which is within the limits, or 35°30′, which is not."""
    assert checked("35°±20'", "a / 35.30").series.evaluation.verdict == "inconclusive"


@pytest.mark.parametrize(
    "source",
    [
        workbook([["No", "Gap, µm"], [None, "left", "right"], [1, 12, 14], [2, 10, 9]], "B1:C1"),
        workbook([["Lot", "Gap, µm"], ["No", "left", "right"], [1, 12, 14], [2, 10, 9]], "B1:C1"),
        "No;Gap, µm; / ;left;right / 1;12;14 / 2;10;9",
        "Gap (um); / left;right / 12;14 / 10;9",
        "No;Gap; / ;left;right / ;µm;µm / 1;12;14 / 2;10;9",
    ],
)
def test_a_header_of_two_rows_keeps_its_unit(source):
    values, _table = column_values(table(source), ["left"], None)
    assert values.values == decimals("0.012 0.010")


def test_a_formula_over_the_parts_is_no_part():
    rows = [["d"], [9.97], [9.99], ["=AVERAGE(A2:A3)"]]
    # As a spreadsheet would have saved its value.
    saved = table(workbook([*rows[:3], [9.98]]))
    with_formula = replace(saved, formulas=table(workbook(rows)).formulas)
    assert column_values(saved, [], None)[0].values == decimals("9.97 9.99 9.98")
    assert column_values(with_formula, [], None)[0].values == decimals("9.97 9.99")


def test_statistics_leave_out_the_limits_and_refuse_what_is_in_doubt(refused):
    text = "Sample,d / Nominal,10.00 / USL,10.10 / LSL,9.90 / 1,10.01 / 2,10.02"
    values, _table = column_values(table(text), ["d"], parse_tolerance("10±0.1"))
    assert values.values == decimals("10.01 10.02")
    with refused("not those of 10 ±0.2"):
        column_values(table(text), ["d"], parse_tolerance("10±0.2"))


def test_a_study_takes_merged_names_and_leaves_out_its_mean():
    cells = [(who, part, trial) for who in "AB" for part in (1, 2) for trial in (1, 2)]
    rows = [[*cell, 10 + index / 100] for index, cell in enumerate(cells)]
    header = ["appraiser", "part", "trial", "value"]
    plain = study_in(table(workbook([header, *rows])), None)
    sheet = workbook([header, *rows, ["Mittelwert", None, None, 10.035]], "A2:A5", "A6:A9")
    studied = study_in(table(sheet), None)
    assert (studied.study, left_out(studied.table, doubted=False)) == (plain.study, "10")


def test_a_dry_run_saves_nothing_and_foretells_the_protocols(daq, file):
    plan = file(f"characteristics: [{PLANS['pin']}]")
    sheet = file(FIRST_ARTICLE.format("P1,P2", 41).replace(" / ", "\n"), "a.csv")
    shown = daq("inspect", plan, "--parts", sheet, "--dry-run")
    assert shown.code == 1
    for words in ("Each part is a column", "2 d d mm 9.964…10 mm", "G P2 ✗ FAIL", "C ('Nominal')"):
        assert words in shown.prose
    found = daq("inspect", plan, "--parts", sheet, "--dry-run", "--json").record
    assert daq("protocols", "list", "--json").records == []
    assert [(one["why"], one["columns"]) for one in found["omitted"]] == [
        ("unused", ["A"]),
        ("limits", ["C", "D", "E"]),
    ]
    saved = daq("inspect", plan, "--parts", sheet, "--batch", "B", "--json").records
    keys = ("part", "verdict", "characteristics")
    assert [[one[key] for key in keys] for one in found["parts"]] == [
        [one[key] for key in keys] for one in saved
    ]
    assert "already has" in daq("inspect", plan, "--parts", sheet, "--batch=B", "--dry-run").err


def test_the_commands_save_nothing_in_doubt_and_take_the_options(daq, file):
    plan = file(f"characteristics: [{PLANS['one']}]")
    sheet = file("serial,d\n1,0.05\n2,0.01\nspare,0.3\n", "a.csv")
    inspect = ("inspect", plan, "--parts", sheet, "--deviations")
    doubted = daq(*inspect)
    assert (doubted.code, "(--keep 4)" in doubted.err) == (2, True)
    assert daq("protocols", "list", "--json").records == []
    assert [daq(*inspect, f"--{way}=4", "--batch", way).code for way in ("keep", "leave-out")] == [
        1,
        0,
    ]
    found = daq("check", "10±0.1", "--file", sheet, "--deviations", "--json").record
    assert (found["verdict"], found["omitted"][0]["rows"]) == ("inconclusive", [4])


@given(st.lists(st.integers(1, 40), unique=True), st.lists(st.integers(1, 800), unique=True))
@settings(max_examples=25)
def test_places_read_back(lines, columns):
    places = [*sorted(lines), *map(column_letter, columns)]
    assert parse_places(places_text(places)) == set(places)
    assert [column_letter(one) for one in (1, 26, 27, 703)] == ["A", "Z", "AA", "AAA"]


@st.composite
def sheets(draw):
    """Rows of a label and a size, for 10±0.1, and the verdict that its parts deserve."""
    steps = draw(st.lists(st.integers(-6, 6), min_size=1, max_size=6))
    sizes = [10 + step * Decimal("0.02") for step in steps]
    limits = [["Nominal", "10.00"], ["USL", "10.10"], ["LSL", "9.90"]]
    summaries = [
        ["Moyenne", f"{sum(sizes) / len(sizes):.3f}"],
        ["Étendue", str(max(sizes) - min(sizes))],
        ["Plus grand", str(max(sizes))],
    ]
    rows = [["serial", "d"], *limits[: draw(st.sampled_from([0, 1, 3]))]]
    rows += [[f"A{number}", str(size)] for number, size in enumerate(sizes)]
    rows += [[]] * draw(st.booleans()) + draw(st.lists(st.sampled_from(summaries), max_size=2))
    return rows, "pass" if max(map(abs, steps)) <= 5 else "fail"


def written(rows):
    return "\n".join(map(";".join, rows))


@given(sheets(), st.data())
def test_a_lost_label_or_the_other_mark_gives_the_same_verdict_or_no_pass(previewed, sheet, data):
    rows, deserved = sheet
    whole = previewed("one", written(rows))
    assert whole.verdict in (deserved, "inconclusive")
    assert len(whole.read.parts) == sum(row[0].startswith("A") for row in rows if row)
    assert previewed("one", written(rows).replace(".", ",")).verdict == whole.verdict
    bare = data.draw(st.integers(1, len(rows) - 1))
    rows = [["", *row[1:]] if index == bare else row for index, row in enumerate(rows)]
    assert deserved == "pass" or previewed("one", written(rows)).verdict != "pass"


@given(
    sheets(), st.lists(st.sampled_from(["", "# note", "# 9;9.5", "-----", "Lot 7", ";"])), st.data()
)
def test_every_line_is_read_or_named(previewed, sheet, extras, data):
    lines = written(sheet[0]).split("\n")
    for extra in extras[:3]:
        lines.insert(data.draw(st.integers(0, len(lines))), extra)
    try:
        read = previewed("one", "\n".join([*lines, ""])).read.table
    except InputError:
        return
    named = [place for one in read.omissions for place in one.places]
    assert sorted([*read.header_lines, *read.rows, *named]) == list(range(1, len(lines) + 1))


@given(sheets())
@settings(max_examples=40)
def test_a_sheet_on_its_side_gives_the_same_parts(previewed, sheet):
    rows = [row for row in sheet[0] if row]
    upright, sideways = (previewed("one", written(one)) for one in (rows, zip(*rows, strict=True)))
    assert verdicts(sideways) == verdicts(upright)
    read = sideways.read.table
    named = [place for one in read.omissions for place in one.places]
    parts = map(read.place, range(len(read.rows)))
    assert sorted(["A", *parts, *named]) == [column_letter(one + 1) for one in range(len(rows))]
