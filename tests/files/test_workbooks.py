import io
import zipfile
from datetime import date, time

import pytest
from openpyxl import Workbook

from daq.errors import InputError
from daq.files import workbook
from daq.files.sheet_cells import cell_text
from daq.files.table_file import parse_table
from daq.files.table_hints import Hints
from daq.files.table_values import decimals
from daq.files.workbook import read_sheet


def saved(number_format="General", **sheets):
    book = Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell in sheet["B"]:
            if isinstance(cell.value, float):
                cell.number_format = number_format
    book.save(file := io.BytesIO())
    return file.getvalue()


def edited(data, old, new):
    """openpyxl cannot write what a spreadsheet does, such as a formula's value."""
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(file := io.BytesIO(), "w") as to,
    ):
        assert any(old in source.read(name) for name in source.namelist())
        for name in source.namelist():
            to.writestr(name, source.read(name).replace(old, new))
    return file.getvalue()


def parts(*sizes):
    return [["serial", "size"], *([f"A{number}", size] for number, size in enumerate(sizes))]


def sizes(data, **hints):
    table = parse_table(data, "f", Hints(**hints))
    return [value and str(value) for value in decimals(table, table.column("size"))]


def test_numbers_come_back_as_they_were_typed():
    data = saved(a=[["Lot 7"], [], *parts(10.1, 0.1 + 0.2, 7.7e-05, 10, "9,995", None)])
    assert sizes(data) == ["10.1", "0.3", "0.000077", "10", "9.995", None]
    assert parse_table(data, "f").rows == [4, 5, 6, 7, 8, 9]


@pytest.mark.parametrize(
    ("number_format", "size"), [("0.0000", "10.1040"), ("0.0", "10.104"), ('0" µm"', "0.010104")]
)
def test_a_format_adds_zeros_or_a_unit_but_never_rounds(number_format, size):
    assert sizes(saved(number_format, a=parts(10.104))) == [size]


@pytest.mark.parametrize("cell", [date(2027, 1, 10), time(10, 15), True, "#DIV/0!", "=B3"])
def test_what_is_no_number_is_refused(cell):
    with pytest.raises(InputError, match="column 'size', line 2"):
        sizes(saved(a=parts(cell, 10.1)))


def test_a_formula_gives_its_saved_value():
    data = saved(a=parts("=10+0.1", 10.2))
    assert sizes(edited(data, b"<v></v>", b"<v>10.1</v>")) == ["10.1", "10.2"]
    assert sizes(edited(data, b'<c r="B2">', b'<c r="B2" t="str">')) == [None, "10.2"]


def test_rows_beyond_the_stated_extent_are_read():
    assert sizes(edited(saved(a=parts(10.1, 10.2)), b"A1:B3", b"A1:B2")) == ["10.1", "10.2"]


def test_of_two_sheets_with_numbers_one_must_be_chosen(refused):
    data = saved(May=parts(10.1), June=parts(10.2))
    with refused("May, June.*sheet="):
        sizes(data)
    assert sizes(data, sheet="june") == sizes(data, sheet="3") == ["10.2"]


def test_a_damaged_or_swollen_workbook_is_refused(monkeypatch):
    data = saved(a=parts(10.1))
    for damaged in (data[:500], edited(data, b"</row>", b""), b"\xd0\xcf\x11\xe0" + bytes(50)):
        with pytest.raises(InputError, match="Save it as XLSX"):
            sizes(damaged)
    monkeypatch.setattr(workbook, "LARGEST_TABLE", len(data))
    with pytest.raises(InputError, match="unpacks to more"):
        sizes(data)


def test_form_reads_a_workbook(daq, tmp_path):
    path = tmp_path / "points.xlsx"
    path.write_bytes(saved(a=[["x", "y, мкм"], [0, 0], [100, 30], [200, 0]]))
    record = daq("form", "straightness", path, "--json").record
    assert (record["unit"], float(record["mz"]["deviation"])) == ("um", pytest.approx(30))


@pytest.mark.parametrize(
    ("code", "shown"),
    [
        ('">"0.000', "24.980 >"),
        ('0.000" est."', "24.980 est."),
        ('"not measured"', "24.98 not measured"),
        ('"Ø"0.000', "24.980"),
        ('0.000" dia"', "24.980"),
    ],
)
def test_a_format_that_qualifies_a_number_stays_with_it(code, shown):
    assert cell_text(24.98, code) == shown


def test_a_random_formula_gets_a_comment():
    data = edited(saved(a=parts("=10+RAND()", 10.2)), b"<v></v>", b"<v>10.1</v>")
    assert read_sheet(data, "a.xlsx", None).comments == {(2, 2): "a random formula"}
