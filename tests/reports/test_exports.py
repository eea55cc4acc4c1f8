import csv
import re
from decimal import Decimal
from textwrap import dedent

import pytest
from openpyxl import load_workbook

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.files.writing import file_name
from daq.plans.steps import Action
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from simulator.protocol_sim import plug_in
from tests.support import BAD, GOOD, lab4, lab_plan
from tests.virtual_gauges import showing

HOSTILE = '=1+1;@A1 <script>alert("$x^$")</script>\r\nK0001/1 9\x14'
AS_SHOWN = '=1+1;@A1 <script>alert("$x^$")</script>  K0001/1 9\ufffd'


@pytest.mark.parametrize(
    ("language", "delimiter", "value"), [("en", ",", "39.95"), ("ru", ";", "39,95")]
)
def test_csv_is_as_excel_in_that_language_expects(daq, export, language, delimiter, value):
    lab4(daq, BAD, "--operator", HOSTILE)
    text = export("a.csv", "--lang", language).read_bytes().decode()
    assert text.startswith("\ufeff")
    _header, *rows = csv.reader(text.splitlines(), delimiter=delimiter)
    assert (len(rows), value in rows[2], value.replace("39", "-0")[:3] + "05" in rows[2]) == (
        3,
        True,
        True,
    )
    for either in ",;":
        cells = [cell for row in csv.reader(text.splitlines(), delimiter=either) for cell in row]
        assert not any(cell.startswith(("=", "@", "+")) for cell in cells)


def test_xlsx_has_numbers_as_numbers_and_text_as_text(daq, export):
    lab4(daq, BAD, "--operator", HOSTILE, "--part", "007")
    book = load_workbook(export("a.xlsx"))
    header, *rows = book["Values"].rows
    last = {
        name.value: (cell.value, cell.data_type)
        for name, cell in zip(header, rows[-1], strict=True)
    }
    assert [last[name] for name in ("Value", "Upper limit", "Operator", "Part", "Zone")] == [
        (39.95, "n"),
        (39.92, "n"),
        (AS_SHOWN, "s"),
        ("007", "s"),
        ("rework", "s"),
    ]
    assert [row[4] for row in book["Readings"].values] == ["Reading", -0.1, -0.1, -0.05]


def test_a_full_sheet_goes_on_in_another(daq, export, monkeypatch):
    monkeypatch.setattr("daq.reports.exports.xlsx.ROWS_IN_A_SHEET", 3)
    saved = lab4(daq, BAD)
    book = load_workbook(export("a.xlsx"))
    assert book.sheetnames == ["Values", "Values 2", "Protocols", "Readings", "Readings 2"]
    [_header, (_id, moment, *_where, reading, _unit, _source, _raw, _why)] = book[
        "Readings 2"
    ].values
    assert (reading, moment.date().isoformat()) == (-0.05, saved["started"][:10])


def test_an_independent_reader_gets_the_limits_and_values_of_a_dfq_file(daq, export):
    from aqdefreader import read_dfq_file

    lab4(daq, GOOD, "--part", HOSTILE)
    daq("lab", 3, "--readings", "-", stdin="19.97\n19.98\n19.96\n100.02\n100.03\n100.07\n")
    lab4(daq, BAD, "--part", "Вал 2")
    daq("protocols", "void", lab4(daq, GOOD)["id"], "--reason", "left out")
    found = [
        [
            [Decimal(str(one)) for one in (c.get_data("K2110"), c.get_data("K2111"))]
            + [Decimal(str(one.value)) for one in c.get_measurements()]
            for c in part.get_characteristics()
        ]
        for part in read_dfq_file(export("a.dfq", "--lang=ru")).get_parts()
    ]
    expected = [
        ["39.858 39.92 39.9 39.9 39.9 39.9 39.9 39.95"],
        ["19.948 20 19.97", "100 100.087 100.04"],
    ]
    assert found == [[list(map(Decimal, one.split())) for one in part] for part in expected]


@pytest.fixture
def cover(daq, file):
    """The axis is 0.05 off each way, so its position is 0.1·√2, and its bonus 0.05."""
    plan = """
        drawing: {number: CV-1, revision: B}
        characteristics:
          - {name: bore, balloon: 1, spec: 10 +0.2/0, feature: hole}
          - {name: place, balloon: 2, spec: ⌖ Ø0.1 Ⓜ A, at: [30, 0], depends_on: bore}
          - {name: thread, balloon: 3, spec: M6-6H, gauge: Plug 17}
    """
    path = file(dedent(plan), "cover.yaml")
    daq("inspect", path, "--readings=-", stdin="10.05\n30.05\n0.05\nnok: =torn")


def test_a_spreadsheet_has_balloons_answers_and_no_zone_for_a_coordinate(cover, export):
    rows = csv.DictReader(export("a.csv").read_text("utf-8-sig").splitlines())
    columns = ("Balloon", "Point", "Value", "Zone", "Upper limit", "Defect", "Instrument")
    assert [[row[name] for name in columns] for row in rows][1:] == [
        ["2", "x", "30.05", "", "0.15", "", ""],
        ["2", "y", "0.05", "", "0.15", "", ""],
        ["2", "result", "0.141421357", "good", "0.15", "", ""],
        ["3", "1", "NOT OK", "", "", "'=torn", "Plug 17"],
    ]


def test_an_independent_reader_finds_a_bonus_and_a_failed_check_in_a_dfq_file(cover, export):
    from aqdefreader import read_dfq_file

    [part] = read_dfq_file(export("a.dfq")).get_parts()
    assert (part.get_data("K1041"), part.get_data("K1042")) == ("CV-1", "B")
    *_sizes, net, check = part.get_characteristics()
    found = [
        (float(c.get_data("K2111")), float(c.get_measurements()[0].value)) for c in (net, check)
    ]
    assert found == [(0.1, pytest.approx(0.1 * 2**0.5 - 0.05)), (0.5, 1)]


def test_what_was_not_measured_keeps_its_place_in_a_dfq_file(daq, file, export):
    from aqdefreader import read_dfq_file

    plan = file("characteristics: [{name: d, spec: 25h7}, {name: l, spec: 40±0.1}]", "shaft.yaml")
    daq("inspect", plan, "--parts=-", stdin="serial,d,l\n1,24.99,40\n2,25.1,-\n3,-,-\n")
    path = export("a.dfq")
    [length] = daq("check", "--file", path, "--column=l", "--json").records
    assert length["verdict"] == "incomplete"
    [part] = read_dfq_file(path).get_parts()
    found = [
        [int(one.attribute) for one in c.get_measurements()] for c in part.get_characteristics()
    ]
    assert found == [[0, 0, 255], [0, 255, 255]]


@pytest.mark.parametrize("language", ["en", "ru"])
def test_an_exported_table_is_read_back_with_each_value_once(daq, file, export, language):
    plan = file("characteristics: [{name: d, spec: 25h7}]", "shaft.yaml")
    daq("inspect", plan, "--parts=-", stdin="serial,d\n1,24.99\n2,24.98\n")
    read = daq("check", "--file", export("a.csv", "--lang", language), "--json")
    assert [len(one["values"]) for one in read.records] == [2]
    assert "has remarks" not in read.err


def test_a_printed_protocol_has_the_drawing_the_callouts_and_the_defect(cover, export):
    page = export("a.html").read_text("utf-8").replace("\u00a0", " ")
    for words in ("CV-1, revision B", "⌖ Ø0.1 Ⓜ A", "(30.05; 0.05)", "Plug 17", "Defect: =torn"):
        assert words in page


def test_a_file_is_replaced_only_when_told_and_never_left_half_written(daq, file, monkeypatch):
    lab4(daq)
    path = file("precious", "out/a.csv")
    assert daq("protocols", "export", "-o", path).code == 2

    def disk_full(protocol):
        yield {"half": "a file"}
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patched:
        patched.setattr("daq.reports.exports.spreadsheets.value_rows", disk_full)
        assert daq("protocols", "export", "-o", path, "--force").code == 4
    assert [(one.name, one.read_text()) for one in path.parent.iterdir()] == [("a.csv", "precious")]
    assert daq("protocols", "export", "-o", path, "--force").code == 0
    assert "39.9" in path.read_text("utf-8")


@pytest.mark.parametrize(
    "arguments", [["-o", "a.doc"], ["-o", "a.csv", "--lab", "9"], ["ff" * 16, "-o", "a.csv"]]
)
def test_nothing_is_written_for_a_wrong_request(daq, tmp_path, monkeypatch, arguments):
    lab4(daq)
    monkeypatch.chdir(tmp_path)
    assert (daq("protocols", "export", *arguments).code, list(tmp_path.glob("a.*"))) == (2, [])


def test_a_name_never_becomes_a_path(daq, export, tmp_path):
    saved = lab4(daq, GOOD, "--operator", "../Иванова: А.С.\\*")
    export("a.json", "--split")
    assert [one.name for one in tmp_path.glob("*.json")] == [
        f"a-lab4-Иванова-А-С-{saved['id'][:8]}.json"
    ]
    assert [file_name(one) for one in ("nul", "..", "COM1")] == ["nul_", "_", "COM1_"]


def test_two_batches_or_parts_never_become_one_in_a_dfq_file(daq, file, export):
    plan = file("characteristics: [{name: d, spec: 25h7}]", "shaft.yaml")
    batches = ["shaft 2026-12-01 08:00:00", "shaft 2026-12-02 08:00:00", "#7", "7"]
    for number, batch in enumerate(batches):
        parts = file(f"part,d\n{'x' * 40}{number},24.99\n", "parts.csv")
        daq("inspect", plan, "--parts", parts, "--batch", batch)
    text = export("a.dfq").read_text("utf-8")
    written, serials = (set(re.findall(f"{key}/1 (.*)", text)) for key in ("K0006", "K0014"))
    assert (len(written), len(serials)) == (4, 4)
    assert (max(map(len, written)), max(map(len, serials))) == (14, 40)
    assert {"##7", "#7"} < written
    assert all(batch in text for batch in batches)


def test_a_doubtful_part_of_a_failed_series_is_marked_in_a_dfq_file(daq, export):
    """25 h7 is 24.979 to 25.000, and the gauge's error limit is its last digit."""
    gauge = ("--driver", "mitutoyo-mux", "--port", plug_in(showing("24.990 25.000 25.010")))
    daq("measure", "25h7", *gauge, "--unit", "mm", "--count", 3, "--rule", "guarded")
    remarks = re.findall("K0009/1 (.*)", export("a.dfq").read_text("utf-8"))
    assert ["[inconclusive]" in one for one in remarks] == [False, True, False]


def test_lobing_that_a_v_block_may_miss_has_its_doubt_and_no_degree_on_the_form(daq, export):
    daq("lab", 6, "--simulate", "--set", "schemes=lobing", "--set", "vee_angle=120")
    page = export("a.html").read_text("utf-8").replace("\u00a0", " ")
    assert "blind" in page
    assert "&gt; 16" not in page


def test_a_failed_zero_check_is_in_the_spreadsheets(export, tmp_path):
    with Archive(tmp_path / "own.db") as archive:
        measuring = Measuring(Recording(archive, lab_plan(4), Cover()))
        measuring.skip()
        measuring.type("0.05")
        for _section in range(3):
            if measuring.view().step.action is not Action.MEASURE:
                measuring.skip()
            measuring.type("-0.1")
        measuring.close()
    own = ("--db", tmp_path / "own.db")
    book = load_workbook(export("a.xlsx", *own))
    values, protocols = (
        dict(zip(*[*book[name].values][:2], strict=True)) for name in book.sheetnames[:2]
    )
    failed = "The instrument failed its zero check."
    assert (values["Zone"], values["Notes"]) == ("good", failed)
    assert protocols["Notes"] == f"Diameter. {failed}"
    lines = export("a.csv", *own, "--lang", "ru").read_text("utf-8-sig").splitlines()
    row = next(csv.DictReader(lines, delimiter=";"))
    assert (row["По полю допуска"], "нул" in row["Примечания"]) == (
        "в допуске, но под сомнением",
        True,
    )
