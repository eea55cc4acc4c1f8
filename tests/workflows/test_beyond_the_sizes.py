"""What a pass does not cover is saved with it, or puts it in doubt."""

from io import BytesIO

import pytest
from openpyxl import Workbook
from openpyxl.styles import PatternFill

from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.files.table_file import parse_table
from daq.workflows.tables.parts_file import preview_of, read_parts
from tests.support import lab_plan

ROWS = ["101;24,985;40,05", "102;24,990;39,95", "103;24,970;40,10", "104;24,982;40,00"]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("plans") / "plan.yaml"
    path.write_text("characteristics: [{name: OD, spec: 25 h8}, {name: L, spec: 40±0.2}]", "utf-8")
    plan = lab_plan(path)
    return lambda data: read_parts(parse_table(data, "f"), plan)


def sheet(above="", column="", under=""):
    title, *cells = column.split(";") if column else [""] * 5
    rows = map(";".join, zip(["Serial;OD;L", *ROWS], [title, *cells], strict=True))
    lines = [above, *(row.rstrip(";") for row in rows), under]
    return "\n".join(filter(None, lines)).encode()


@pytest.mark.parametrize(
    ("above", "column", "doubt"),
    [
        ("", "Flow (max 5);2;3;9;1", "its 9"),
        ("", "Torque max 5 Nm;2;3;9;1", "its 9"),
        ("", "Leak rate (max 5);2;3;9;1", "its 9"),
        ("", "Leak rate (max 5);2;3;4;1", ""),
        ("Material: 4140 steel 40-45 HRC", "Hardness HRC;42;43;28;41", "its 28"),
        ("Hardness:;40-45", "Hardness;42;43;28;41", "its 28"),
        ("Micrometer 10-25 mm", "Width, mm;30;31;20;30", ""),
        # 24.970 shrinks by 25 × 11.5e-6 = 0.29 µm a kelvin, and has 3 µm to spare.
        ("", "Part temp C;31;31;31;32", "31 °C"),
        ("", "Part temp C;30;30;30;31", ""),
        ("Температура детали: 45 °C", "", "45 °C"),
        ("Part temperature: 70 °F", "", ""),
        ("Room temperature: 35", "", ""),
        ("Cal due:;2025-03-01\nDate:;2025-03-02", "", "2025-03-01"),
        ("Cal due:;2025-03-01\nDate:;2025-03-01", "", ""),
        ("Микрометр поверен до 01.03.2020", "", "01.03.2020"),
        ("Cal due: 01/05/2025\nDate: 12/20/2024", "", ""),
        ("Cal due: 11/2025\nDate: 2025-12-01", "", "11/2025"),
        ("Поверка до: 11.2025\nДата: 30.11.2025", "", ""),
        ("", "Cal due;2999-01-01;2020-03-01;2999-01-01;2999-01-01", "2020-03-01"),
        ("Date: 2020-02-01", "Cal due" + ";2020-03-01" * 4, ""),
        ("Serial numbers: 101-106", "", "105, 106"),
        ("Serial numbers: 101-104", "", ""),
        ("Micrometer S/N 2019-2045", "", ""),
        ("Pass: 2", "", ""),
        ("Passed: 2", "", "counts the parts"),
        ("Gauge: 0-25 mm;No.:;117", "", ""),
    ],
)
def test_headings_and_unread_columns_are_weighed(read, above, column, doubt):
    doubts = " ".join(one.en for one in read(sheet(above, column)).table.doubts)
    assert doubt in doubts if doubt else not doubts


def test_a_footer_may_approve_the_lot_or_refuse_it(read):
    assert not read(
        sheet(under="Comments:;All sizes in tolerance\nApproved for shipment")
    ).table.doubts
    assert read(sheet(under="Not approved for shipment")).table.doubts
    [doubt] = read(sheet(under="Партию вернуть в цех на разбраковку")).table.doubts
    assert "may speak against" in doubt.en


def test_the_range_of_unread_figures_is_saved_with_each_part(read):
    assert read(sheet(column="HRC;42;43;9,5;41")).parts[0].heading == "HRC 9,5…43"
    assert read(sheet(column="Shift;1;1;2;2")).parts[0].heading == ""


@pytest.mark.parametrize(
    ("cell", "verdict"),
    [("39,95-40,05", Verdict.PASS), ("39,75-40,05", Verdict.FAIL), ("39,95…40,25", Verdict.FAIL)],
)
def test_both_ends_of_a_range_are_judged(read, cell, verdict):
    found = read(sheet().replace(b"40,10", cell.encode()))
    assert preview_of(found).verdict is verdict
    assert cell in found.parts[2].remarks[0]


def test_a_range_that_repeats_the_limits_is_no_measurement(read):
    with pytest.raises(InputError):
        read(sheet().replace(b"40,10", b"39,8-40,2"))


@pytest.mark.parametrize(
    ("fills", "remarked", "is_doubted"),
    [("  y ", [2], True), ("  b ", [2], False), ("y y ", [], False), ("yyyy", [], False)],
)
def test_a_colour_counts_where_it_singles_a_part_out(read, fills, remarked, is_doubted):
    book, data = Workbook(), BytesIO()
    for row in sheet().decode().splitlines():
        book.active.append(row.split(";"))
    for line, fill in enumerate(fills, start=2):
        if colour := {"y": "FFFF00", "b": "00B0F0"}.get(fill):
            book.active.cell(line, 2).fill = PatternFill("solid", fgColor=colour)
    book.save(data)
    found = read(data.getvalue())
    assert [at for at, part in enumerate(found.parts) if part.remarks] == remarked
    assert bool(found.table.doubts) == is_doubted
