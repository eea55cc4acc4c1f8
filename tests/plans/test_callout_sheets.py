"""A plan from a sheet of balloons and callouts."""

import re
from datetime import date

import pytest

from tests.files import spreadsheets
from tests.flanges import DRAWN, UNITS, assert_is_flange
from tests.support import decimals, lab_plan


def flange_rows(name):
    for balloon, line in enumerate(DRAWN[name], start=1):
        callout, terms, places = re.fullmatch("(.*?)(?: = (.*))?(?: @ (.*))?", line).groups("")
        yield [str(balloon), callout, terms, places, "6" * bool(places)]


@pytest.fixture
def workbook(tmp_path):
    def write(rows, *merged):
        (tmp_path / "sheet.xlsx").write_bytes(spreadsheets.workbook(rows, *merged))
        return tmp_path / "sheet.xlsx"

    return write


@pytest.fixture
def read(daq, file):
    def run(text, *options):
        return daq("plan", file(text.replace("|", "\n"), "sheet.csv"), "--json", *options)

    return run


def limits(outcome):
    return [
        one[key] for one in outcome.records for key in ("lower", "upper") if one[key] is not None
    ]


def test_the_flange_is_read_from_csv(daq, file, tmp_path):
    rows = [["Balloon", "Callout", "Sum", "True position", "Depends on"], *flange_rows("flange")]
    sheet = file("\n".join(map(",".join, rows)), "flange.csv")
    assert "daq plan" in daq("inspect", sheet).err
    assert "79.926…80 mm" in daq("plan", sheet, "-o", tmp_path / "plan.yaml").prose
    assert_is_flange(lab_plan(tmp_path / "plan.yaml"), "flange")
    assert "--force" in daq("plan", sheet, "-o", tmp_path / "plan.yaml").err


def test_the_inch_flange_is_read_from_a_russian_workbook(daq, workbook, tmp_path):
    top = [["Деталь:", "Фланец", "Чертёж №", "FL-121", "Изм.", "B"], []]
    headings = ["Поз.", "Требование", "Формула", "Координаты", "Зависит от"]
    sheet = workbook([*top, headings, *flange_rows("flange-inch")])
    assert "may be in inches. Give the drawing's unit (--unit)" in daq("plan", sheet).err
    daq("plan", sheet, "--unit", UNITS["flange-inch"], "-o", tmp_path / "plan.yaml")
    plan = lab_plan(tmp_path / "plan.yaml")
    assert_is_flange(plan, "flange-inch")
    assert (plan.title.en, plan.drawing.number, plan.drawing.revision) == ("Фланец", "FL-121", "B")


@pytest.mark.parametrize(
    ("sheet", "wanted"),
    [
        ("Nominal;Tolerance|10;±0,1|30;H7|20;+0.2|40;-0.1", "9.9 10.1 30 30.021 20 20.2 39.9 40"),
        ("Nominal,± Tol|10,0.1", "9.9 10.1"),
        ("Nominal,+Tol,-Tol|10,0.2,0.1|20,0,0.1", "9.9 10.2 19.9 20"),
        ("Nominal,Upper tol,Lower tol|10,0.2,0.1|20,0.1,0.1", "9.9 10.2 19.9 20.1"),
        ("Nominal,Upper tol,Lower tol|10,0.2,0.1|20,0.1,-0.1", "10.1 10.2 19.9 20.1"),
        ("Номинал;Верхнее откл.;Нижнее откл.|30;0,015;0,002", "30.002 30.015"),
        (
            "Номинал, мм;Отклонения, мкм;|;верхнее;нижнее|Ø30;21;0|30°;30';-30'",
            "30 30.021 29.5 30.5",
        ),
        ("Name,Min,Max|a,9.9,10.1|b,5,|c,,0.05", "9.9 10.1 5 0.05"),
        ("Requirement,Nominal,Upper,Lower|Ø30 H7,30,0.021,0|Flatness,0,0.05,", "30 30.021 0.05"),
        ("Callout,Upper,Lower|Ø30 H7,0.021,0|4X Ø6 THRU,0.1,0", "30 30.021 6 6.1"),
        (
            "Nominal,Upper,Lower,Unit|1,.01,0,in|2,.01,0,in|6,0.1,0,mm",
            "25.4 25.654 50.8 51.054 6 6.1",
        ),
        ("All sizes in inches|Callout|1.000 ±0.010", "25.146 25.654"),
        ('No.,Callout|1,.500" ±.005"|2,"10 +0.2|-0.1 mm"', "12.573 12.827 9.9 10.2"),
    ],
)
def test_limits_come_from_any_of_the_usual_columns(read, sheet, wanted):
    assert limits(read(sheet)) == decimals(wanted)


@pytest.mark.parametrize(
    ("sheet", "reason"),
    [
        ("Callout|12-Oct", "Row 2, column A: .* a date"),
        ("Размер|05.окт", "a date"),
        ("Callout|-25", "a number"),
        ("Callout|3.00E+08", "a number"),
        ("Callout|#NAME?", "a formula"),
        ("No.;Callout|1;Ø30 h77", "Row 2, column B: .*grade 77"),
        ("Callout|Break edges 0.2 max", "write 'attribute'"),
        ("No.;Name;Callout|1;Bore;|2;;10 h9", "Row 2: The row has no callout"),
        ("Nominal;Tolerance|10;0.1", "several ways"),
        ("Nominal;Tolerance|10;-0.5", "several ways"),
        ("Nominal;Tolerance|;N9|10;h9", "no nominal"),
        ("Nominal;Upper;Lower|10;0.2;0.1", "Give it its sign"),
        ("Nominal;Upper;Lower|10;10.1;9.9", "too large for a deviation"),
        ("Nominal;Max;Min|10;0.1;-0.1", "too far from the nominal"),
        ("Callout;Nominal;Tolerance|10 ±0.1;10;±0.2", "other columns give 10 ±0.2"),
        ("Callout;Max|Ra 3.2;1.6", "other columns give 1.6"),
        ("Callout;Qty|4X Ø6 ±0.1;6", "other columns give 6"),
        ("Callout;Fit|30;H7", r"Column B \(Fit\) may hold tolerances"),
        ("Callout;Spec|10 h9;10 h8", "say the same thing"),
        ("1;10 h9|No.;Callout|2;20 h9", "Row 1 is above the headings"),
        ("No.,Callout|1,40 ±1,5", "decimal comma"),
        ("No.,Callout,Name|1,40 ±1,5", "decimal comma"),
        ('No.,Callout,Note|1,10 h9,"a|2,20 h9,b"', "quotation mark"),
        ("Callout|⌖ Ø0.2 A", "needs its true place"),
        ("Callout;X;Y|⌖ Ø0.2 A;30;", "both x and y"),
        ("No.;Callout;Sum|1;5 ±0.1;#2|2;10 h9;", "column C: No line above is '#2'"),
        ("Callout;Instrument|300 h9;micrometer", "covers this size"),
        ("1;10 h9", "no row of headings"),
    ],
)
def test_what_is_in_doubt_is_refused_with_its_place(read, sheet, reason):
    outcome = read(sheet, "--general", "m")
    assert (outcome.code, outcome.out) == (2, "")
    assert re.search(reason, outcome.err)


def test_a_workbook_shows_its_dates_and_its_worked_out_tolerances(daq, workbook):
    rows = [["Callout", "Tolerance"], [date(2026, 10, 12), None], [10, "=+0.1/-0.2"], [20, -0.1]]
    problems = daq("plan", workbook(rows)).err
    assert re.findall("Row (.), .* made a (\\w+)", problems) == [("2", "date"), ("3", "formula")]


def test_a_merged_balloon_serves_each_of_its_rows(daq, workbook):
    sheet = workbook([["Balloon", "Callout"], [4, "10 h9"], [None, "Ra 1.6"]], "A2:A3")
    assert [one["balloon"] for one in daq("plan", sheet, "--json").records] == ["4", "4"]


def test_an_instruments_own_name_gives_that_instrument(read):
    sheet = "No.;Callout;Instrument|1.0;200 ±1;Digital caliper|2.0;30 h9;микрометр цифровой"
    assert [(one["balloon"], one["instrument"]) for one in read(sheet).records] == [
        ("1", "digital-caliper-300"),
        ("2", "digital-micrometer-50"),
    ]


def test_what_is_left_out_is_named(read):
    sheet = "Inspection card|No.;Callout;Zone|1;10 h9;B2|Signed;;"
    assert "Row 4" in read(sheet).err
    notes = read(sheet, "--leave-out", "4").err
    assert "characteristics: line 1 (Inspection card), line 4 (Signed)." in notes
    assert "left out: C (Zone)." in notes


def test_instruments_gauges_and_places_are_taken(read, tmp_path):
    sheet = (
        "Name;Callout;Instrument;Feature;Qty|Slot;10 ±0.1;Штангенциркуль;hole;2|"
        "Bore;Ø12 H7;Plug gauge 17;;|Pin;10 h9;CMM 3;;|Edges;0.2 max break;visual;;"
    )
    read(sheet, "-o", tmp_path / "plan.yaml")
    slot, bore, pin, edges = lab_plan(tmp_path / "plan.yaml").characteristics
    size = slot.limits.tolerance
    assert (slot.name, slot.instrument.type, size.places, size.zone.feature) == (
        "slot",
        "caliper",
        2,
        "hole",
    )
    assert (pin.instrument, pin.gauge.en, bore.gauge.en) == (None, "CMM 3", "Plug gauge 17")
    assert not (bore.has_limits or edges.has_limits)


@pytest.mark.parametrize(("note", "is_counted"), [("4 places", True), ("between 4 holes", False)])
def test_a_note_may_count_the_places(daq, file, note, is_counted):
    sheet = file(f"No,Callout,Note\n1,Ø6.6±0.1,{note}\n", "sheet.csv")
    assert ("4X" in daq("plan", sheet).out) == is_counted


def test_a_size_that_gives_a_bonus_is_asked_to_be_a_hole_or_a_shaft(read):
    sheet = "Balloon,Callout,Feature,At,Depends on|2,Ø8 +0.15/0,{},,|3,⌖ Ø0.3 Ⓜ A B,,20 0,2"
    said = read(sheet.format("")).err
    assert "Mark #2 (Ø8 +0.15/0)" in said
    assert ("column Feature" in said, "--leave-out" in said) == (True, False)
    assert read(sheet.format("hole")).code == 0


def test_a_line_of_the_sheet_is_not_named_like_a_balloon(read):
    said = read("Drawing:,VS-31|Balloon,Name,Callout|4,Thread,M10x1.25-6H").err
    assert "characteristics: line 1 (Drawing: VS-31)." in said
    assert "no reading: line 3 (Thread)." in said


def test_a_long_list_of_lines_ends_in_a_range(read):
    said = read("Balloon,Name,Callout" + "".join(f"|{n},Thread,M6-6H" for n in range(1, 12))).err
    assert "line 9 (Thread), further lines: 10-12." in said
