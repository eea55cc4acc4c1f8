"""`daq batch report`, read back from each of its formats."""

from decimal import Decimal
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader, PdfWriter

from tests.reports.paper import Page, pages, text_of

PLATE = """
title: Plate
drawing: {number: PL-7, revision: B}
characteristics:
  - {name: bore, balloon: 2, spec: Ø10 +0.2/0 THRU, feature: hole}
  - {name: place, balloon: 10, spec: ⌖ Ø0.1 Ⓜ A B, at: [20, 0], depends_on: bore}
  - {name: thick, balloon: 1, spec: 5 ±0.1, points: 2, judge: mean}
  - {name: thread, balloon: 3, kind: attribute, spec: M6-6H, gauge: "Plug 17, certificate 25-114"}
"""
HEAD = "part,bore,place_x,place_y,thick_1,thick_2,thread\n"
# The positions are twice the hypotenuses of 0.03, 0.04 and of 0.06, 0.08.
GOOD = "=1+1,10.05,20.03,0.04,5.01,5.03,ok\n"
BAD = "007,10.08,20.06,0.08,4.85,5.05,nok: torn. Add a chamfer\n"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><circle r="9"/></svg>'


@pytest.fixture
def inspect(daq, file):
    def run(table, plan=PLATE, *more):
        parts = file(table, "parts.csv")
        outcome = daq("inspect", file(plan, "plate.yaml"), "--parts", parts, "--batch=B", *more)
        assert outcome.code in (0, 1, 3), outcome.err

    return run


@pytest.fixture
def report(daq):
    return lambda *more: daq("batch", "report", "--batch=B", *more)


@pytest.fixture
def saved(report, tmp_path):
    def run(name, *more):
        outcome = report("-o", tmp_path / name, *more)
        assert (outcome.code, outcome.err) == (0, "")
        return tmp_path / name

    return run


def numbers(*texts):
    return [list(map(Decimal, text.split())) for text in texts]


def test_json_has_a_line_for_each_balloon_in_their_order(inspect, report):
    inspect(HEAD + GOOD + BAD)
    thick, bore, thread, place = lines = report("--json").records
    assert [one["balloon"] for one in lines] == ["1", "2", "3", "10"]
    assert [one["verdict"] for one in lines] == ["inconclusive", "pass", "fail", "fail"]
    assert (bore["spec"], bore["parts"]) == ("Ø10 +0.2/0 THRU", ["=1+1", "007"])
    assert thick["results"] == numbers("5.01 5.03", "4.85 5.05")
    assert [thick["means"]] == numbers("5.02 4.95")
    assert (place["results"], place["upper"]) == (numbers("0.1", "0.2"), Decimal("0.1"))
    assert [place["bonuses"]] == numbers("0.05 0.08")
    assert thread["results"] == [["ok"], ["nok"]]
    assert (thread["part_verdicts"], thread["batch_verdict"]) == (["pass", "fail"], "fail")


@pytest.mark.parametrize("ending", ["pdf", "docx", "html"])
def test_every_printed_format_says_the_same(inspect, saved, monkeypatch, ending):
    monkeypatch.setenv("DAQ_INSTITUTION", "Works Ltd | Quality")
    inspect(HEAD + GOOD + BAD, PLATE, "--operator=Smith")
    text = text_of(saved(f"a.{ending}", "--customer=<Acme> & #Co", "--order=PO 44"))
    for expected in (
        *("Customer <Acme> & #Co", "Order PO 44", "Supplier Works Ltd", "Drawing PL-7"),
        *("Revision B", "The batch does not conform", "Not conforming: 1 (No. 007)", "Smith"),
        *("5.01 ✗ 4.85", "mean 5.020 ? 4.950", "0.10 ✗ 0.20", "bonus 0.05 0.08", "OK ✗ NOT OK"),
        *("torn. Add a chamfer", "certificate 25-114", "THRU is not judged", "✓ PASS ✗ FAIL"),
    ):
        assert expected in text


def test_a_workbook_has_numbers_and_keeps_text_as_text(inspect, saved):
    inspect(HEAD + GOOD + BAD)
    sheet = load_workbook(saved("a.xlsx", "--customer==SUM(A1)", "--order=#N/A")).active
    cells = {cell.value: cell for row in sheet for cell in row}
    assert {cells[text].data_type for text in ("=1+1", "007", "=SUM(A1)", "#N/A")} == {"s"}
    assert (cells[10.05].number_format, cells[10.05].font.b) == ("0.00;-0.00", False)
    assert cells[4.85].number_format.startswith('"✗ "0.00')
    assert cells[4.85].font.b
    assert cells[4.85].column == cells["=1+1"].column + 1


def test_a_part_that_was_measured_again_tells_what_was_found_first(inspect, report):
    plan = PLATE.replace("balloon: 10", "balloon: 4")
    inspect(HEAD + BAD, plan)
    inspect(HEAD + GOOD.replace("=1+1", "007"), plan, "--again")
    said = report().prose
    assert "The batch conforms" in said
    assert "Measured again" in said
    assert "had found: fail" in said


def test_other_limits_under_one_name_make_another_table(inspect, report):
    inspect("part,d\nA,10.05\n", "characteristics: [{name: d, spec: 10±0.1}]")
    inspect("part,d\nB,10.15\n", "characteristics: [{name: d, spec: 10±0.2}]")
    lines = report("--json").records
    assert [(str(one["upper"]), one["parts"]) for one in lines] == [
        ("10.1", ["A"]),
        ("10.2", ["B"]),
    ]
    said = report().prose
    assert "there are 2 tables" in said
    assert "The batch conforms" not in said


def test_simulated_parts_from_another_bench_stand_apart(daq, file, inspect, report, tmp_path):
    pin, other = (
        "characteristics: [{name: d, spec: 10±0.1, instrument: micrometer}]",
        tmp_path / "b.db",
    )
    inspect("part,d\nA,10.05\n", pin)
    daq("inspect", file(pin, "plate.yaml"), "--simulate", "--count=1", "--batch=B", "--db", other)
    daq("protocols", "import", other)
    assert [one["simulated"] for one in report("--json").records] == [False, True]
    assert "PARTLY SIMULATED" in report().prose


def test_a_value_in_inches_is_not_rounded_onto_its_limit(inspect, report):
    # 12.8271 mm is 0.505004 in, and 12.827 mm is 0.505 in exactly.
    inspect("part,d\n1,12.8271mm\n2,12.827mm\n", "characteristics: [{name: d, spec: .5±.005 in}]")
    said = report().prose
    assert "0.495 0.505 in ✗ 0.505004 0.505 " in said
    assert "0.505004 in is 0.000004 in above" in said


def test_a_place_that_was_not_measured_keeps_the_others_at_theirs(inspect, report):
    plan = "characteristics: [{name: p, spec: 2X ⌖ Ø0.2 A, at: [[10, 0], [20, 0]]}]"
    inspect("part,p_x1,p_y1,p_x2,p_y2\n1,,,20.03,0.04\n", plan)
    line = report("--json").record
    assert (line["results"], line["verdict"]) == ([[None, Decimal("0.1")]], "incomplete")
    assert "… no data" in report().prose


def test_every_value_of_many_parts_with_long_serials_is_printed_whole(inspect, saved):
    sizes = [f"10.{number:03}" for number in range(61, 111)]
    table = "".join(f"SN-2026-{'X' * 30}-{size[3:]},{size}\n" for size in sizes)
    inspect("part,d\n" + table, "characteristics: [{name: d, spec: 10±0.1}]")
    text = text_of(saved("a.pdf"))
    assert "40 of 50" in text
    assert all(f" {'✗ ' * (size > '10.100')}{size} " in text for size in sizes)
    values = load_workbook(saved("a.xlsx"))["Values"].values
    assert tuple(map(float, sizes)) in [row[-50:] for row in values]


@pytest.mark.parametrize(("plan", "language"), [("flange", "ru"), ("flange-inch", "en")])
def test_five_flanges_fit_on_two_pages(daq, saved, plan, language):
    daq("inspect", plan, "--simulate", "--count=5", "--batch=B")
    printed = pages(saved("a.pdf", "--customer=Acme", f"--lang={language}"))
    assert len(printed) <= 2
    assert all("SIMULATED" in page or "СИМУЛЯТОР" in page for page in printed)


def test_the_drawing_is_added_with_each_of_its_pages(inspect, saved, file, tmp_path):
    inspect(HEAD + GOOD)
    drawing = PdfWriter()
    for _page in range(2):
        drawing.add_blank_page(100, 500)
    drawing.write(tmp_path / "drawing.pdf")
    printed = PdfReader(saved("a.pdf", "--balloons", tmp_path / "drawing.pdf"))
    assert ["Drawing" in one.extract_text() for one in printed.pages[-2:]] == [True, True]
    assert len(Page(saved("a.html", "--balloons", tmp_path / "drawing.pdf")).drawings) == 2
    with ZipFile(saved("a.xlsx", "--balloons", file(SVG, "drawing.svg"))) as book:
        assert book.read("xl/media/image1.png").startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("words", "is not a PNG"),
        ("%PDF-1.7 cut short", "Cannot draw"),
        (SVG[:-3], "Cannot draw"),
        (SVG.replace("<circle", '<image width="9" height="9" href="scan.png"'), "Cannot draw"),
    ],
)
def test_a_drawing_that_cannot_be_shown_whole_is_refused(
    inspect, report, file, tmp_path, content, complaint
):
    inspect(HEAD + GOOD)
    outcome = report("-o", tmp_path / "a.pdf", "--balloons", file(content, "drawing"))
    assert (outcome.code, (tmp_path / "a.pdf").exists()) == (2, False)
    assert complaint in outcome.err


def test_the_heading_cannot_name_another_revision(inspect, report):
    inspect(HEAD + GOOD)
    outcome = report("--revision=C")
    assert outcome.code == 2
    assert "inspected to B" in outcome.err


def test_a_balloon_that_the_plan_skips_is_named_and_the_batch_is_not_vouched_for(inspect, report):
    inspect(HEAD + GOOD)
    said = report().prose
    assert "Not inspected here: balloons 4, 5, 6, 7, 8, 9." in said
    assert "The batch conforms" not in said


def test_a_sample_does_not_vouch_for_a_larger_batch(inspect, report):
    inspect(HEAD + GOOD, PLATE.replace("balloon: 10", "balloon: 4"))
    said = [report(f"--quantity={size}").prose for size in ("1 pc", "500 pcs", "1 of 50")]
    assert ["The batch conforms" in one for one in said] == [True, False, False]


def test_a_batch_is_not_smaller_than_the_parts_inspected(inspect, report):
    inspect(HEAD + GOOD + BAD)
    assert (report("--quantity=1").code, report("--quantity=2").code) == (2, 0)


INCH_BOLT = "unit: in\ncharacteristics: [{name: pin, spec: 7.042…7.16 mm}]"


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        # The limits are 0.277244094… and 0.281889763… in.
        ("7.1mm", "0.27724 0.28189 in 0.27953"),
        ("7.042mm", "0.27724 0.28189 in 0.27724"),
        # Each is outside a limit, but within its figure of five decimals.
        ("0.277242", "0.277244 0.28189 in ✗ 0.27724"),
        ("0.2818899", "0.2772441 0.2818898 in ✗ 0.28189"),
    ],
)
def test_metric_limits_in_inches_are_rounded_but_not_past_a_value(inspect, report, value, printed):
    inspect(f"part,pin\n1,{value}\n", INCH_BOLT)
    assert printed in " ".join(report().out.split())


def test_findings_ask_the_customer_no_questions(inspect, report):
    inspect("part,face\n1,1.6\n", "unit: in\ncharacteristics: [{name: face, spec: Ra 32}]")
    findings = report().prose.partition("Findings")[2]
    assert "far from the limit. This puts the result in doubt." in findings
    assert "?" not in findings
