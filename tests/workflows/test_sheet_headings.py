"""What a sheet says of all its parts is quoted and saved, and may put them in doubt."""

import random

import pytest
from openpyxl import Workbook

from daq.files.table_file import parse_table
from daq.workflows.tables.parts_file import read_parts
from tests.support import lab_plan
from tests.workflows.headed_sheets import BAD, GOOD, ROWS, sheet
from tests.workflows.test_singled_out_parts import FAIL, PASS, REFUSED, UNDECIDED, invented

PLAN = "characteristics: [{name: OD, spec: 25 h8}, {name: Length, spec: 40±0.1}]"


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    path = tmp_path_factory.mktemp("plans") / "plan.yaml"
    path.write_text(PLAN, "utf-8")
    return lab_plan(path)


def doubts(plan, text):
    return read_parts(parse_table(text.encode(), "f"), plan).table.doubts


def test_a_sheet_that_speaks_against_all_its_parts_is_in_doubt(plan):
    assert [said for said in BAD if not doubts(plan, sheet(said))] == []
    assert doubts(plan, sheet("+Thread GO;no", ROWS[:1]))


def test_ordinary_headings_are_not_in_doubt(plan):
    assert [said for said in GOOD if doubts(plan, sheet(said))] == []


def test_a_part_that_fails_explains_a_refused_lot_but_not_a_bad_gauge(plan):
    rows = [*ROWS, "105;25,010;40,00"]
    assert not doubts(plan, sheet("Заключение: партия не принята", rows))
    assert doubts(plan, sheet("Gauge not calibrated", rows))


@pytest.mark.parametrize("seed", range(8))
def test_no_word_of_a_file_is_left_unshown(daq, file, seed):
    rng, words = random.Random(seed), []

    def word():
        words.append(invented(rng) + invented(rng))
        return words[-1]

    shapes = [
        lambda: " ".join(word() for _ in range(rng.randint(1, 9))),
        lambda: f"{word()}:;{word()}",
        lambda: f"# {word()}",
        lambda: f"_# {word()}",
        lambda: f"_{word()} {word()}",
        lambda: f"+{word()};{word()}",
        lambda: f"+{word()};{rng.randint(100, 999)}",
        lambda: f"+Operator;{word()};{word()}",
    ]
    said = [shape() for shape in rng.sample(shapes, 5)]
    text = sheet(" // ".join([*said, f"_Inspected by;{word().title()}"]))
    path = file(text, "sheet.csv")
    own = text.replace("Serial;OD;Length", "Feature;Actual;Tolerance")
    for row in ROWS:
        own = own.replace(row, f"d{row[:10]};25h8")
    for command in (
        ["check", "25h8", "--file", path, "--column", "OD"],
        ["inspect", file(PLAN, "plan.yaml"), "--parts", path, "--dry-run"],
        ["check", "--file", file(own, "own.csv")],
    ):
        result = daq(*command)
        shown = "".join((result.out + result.err).lower().split())
        assert [one for one in words if one not in shown] == [], result.err


def test_the_heading_reaches_each_report_once(daq, file):
    path = file(sheet("Lot size: 500 // +Coating;zinc // _Контролёр ОТК;Студент А.Б."), "s.csv")
    saved = daq("inspect", file(PLAN, "plan.yaml"), "--parts", path, "--batch", "B")
    assert saved.code == PASS
    assert "The sheet's other text was not judged." in saved.prose
    for more in ([], ["--quantity", "500"]):
        report = " ".join(daq("batch", "report", "--batch", "B", *more).out.split())
        assert "Parts inspected: 4 of 500." in report
        for said in ("Lot size: 500", "Coating: zinc", "Студент А.Б."):
            assert report.count(said) == 1


@pytest.mark.parametrize("said", ["Hardness 40-45 HRC:;36", "+Thread GO;no", "+Ra;2 // +Ra max;1"])
def test_another_size_is_only_a_warning_where_one_is_named(daq, file, said):
    result = daq("check", "25h8", "--file", file(sheet(said), "s.csv"), "--column", "OD")
    assert result.code == PASS
    assert "Only 'OD' is judged here." in " ".join(result.err.split())


def test_a_failed_check_is_only_a_warning_for_one_characteristic_of_a_list(daq, file):
    path = file("Thread GO: no\nFeature,Spec,Actual\nOD,25h8,24.98\nID,9H9,9.01\n", "own.csv")
    assert daq("check", "--file", path).code == UNDECIDED
    result = daq("check", "--file", path, "--column", "OD")
    assert (result.code, "failed check: 'Thread GO: no'" in result.err) == (PASS, True)


def test_a_sheet_that_was_passed_over_is_named_with_its_bad_value(daq, tmp_path):
    book = Workbook()
    for tab, last in ((book.active, [3, 24.98]), (book.create_sheet("Night"), [2, 25.02])):
        for row in (["Serial", "OD"], [1, 24.99], last):
            tab.append(row)
    book.save(path := tmp_path / "book.xlsx")
    result = daq("check", "25h8", "--file", path, "--sheet", "1")
    assert result.code == PASS
    assert "These sheets were not read: Night." in result.err
    assert "its 25.02 (Serial 2) under 'OD' is outside" in " ".join(result.err.split())


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("M6-6H,ok", PASS),
        ("1/4-20 UNC-2B,Accept", PASS),
        ("не допускаются,соотв.", PASS),
        ("No burrs,Reject", FAIL),
        ("не допускаются,не соотв.", FAIL),
        ("No burrs,no", REFUSED),
        ("M6-6H,ok\n# Run aborted", UNDECIDED),
    ],
)
def test_words_may_answer_a_requirement(daq, file, row, code):
    text = f"Characteristic,Requirement,Results\nOD,25 h8,24.985\nThread,{row}\n"
    assert daq("check", "--file", file(text, "own.csv")).code == code
