from decimal import Decimal

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from daq.errors import InputError
from daq.files import table_file, table_values
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_file import parse_table
from daq.files.table_hints import Hints
from daq.quantities.lengths import parse_length
from daq.quantities.units import Unit
from tests.support import decimals

CLEAN = "serial,size\nA1,10.010\nA2,9.995\nA3,10.020\n"
SIZES = decimals("10.010 9.995 10.020")
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


def table(text, encoding="utf-8", **hints):
    return parse_table(text.encode(encoding), "f", Hints(**hints))


def values(text, column=None, unit=Unit.MM, **hints):
    read = table(text, **hints)
    return table_values.decimals(read, read.column(column, unit), unit)


def notes(text):
    return " ".join(note.en for note in table(text).notes)


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((one, "Размер") for one in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251")),
        ("cp1252", "Maß"),
    ],
)
def test_encodings_and_line_endings(encoding, name, ending):
    read = table(f"serial;{name}, µm\nA1;10010\nA2;9995\n".replace("\n", ending), encoding)
    assert (table_values.decimals(read, read.column(name.upper())), read.rows) == (
        SIZES[:2],
        [2, 3],
    )


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.upper().strip(),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", "|"),
        CLEAN.replace("\n", ",,\n,,,\n\n"),
        CLEAN.replace("size", "size\n------,----"),
        CLEAN.replace("size", "Size [mm]"),
        CLEAN.replace("serial", "#").replace("A", "#"),
        SEMICOLONS,
        SEMICOLONS.replace(";", " "),
        "sep=;\n" + SEMICOLONS,
        "sep=~\n" + CLEAN.replace(",", "~"),
        "Shafts, lot 7\n\n" + CLEAN,
        "Report;\nOperator;Ivanova\nTemperature;20,1\nCount:;3\n" + SEMICOLONS,
        "# From the gauge\n=====\n" + CLEAN + "=====\n",
        'serial,size\n"A1","10,010"\n"A2","9,995"\n"A3","10,020"\n',
        "serial;size, мкм\nA1;10010\nA2;9995\nA3;10020\n",
        "serial;size\n;um\nA1;10010\nA2;9995\nA3;10020\n",
        "serial;size;unit\nA1;10010;um\nA2;9,995;mm\nA3;10020;um\n",
        "serial size\nA1 10.010 mm\nA2 9995 µm\nA3 10,020мм\n",
        "part name   size (um)\nA1 10010\nA2 9995\nA3 10020\n",
        'serial,size,remark\nA1,10.010,"burr,\nremoved"\nA2,9.995,"\nA3,10.020,"\n',
        "date;size\n01.03.2027 10:15;10,010\n01.03.2027 10:16;9,995\n01.03.2027 10:17;10,020\n",
        "size\n10,010\n9,995\n10,020\n",
        "Size, mm\n10,010\n9,995\n10,020\n",
        "No;size\n1;10,010\n2;9,995\n3;10,020\n",
    ],
)
def test_every_form_gives_what_the_clean_file_gives(text):
    assert values(text, "size") == values(text) == SIZES


@pytest.mark.parametrize(
    "text",
    [
        "10.010\n9.995\n10.020",
        "10,010\n9,995\n10,020",
        "A1;10,010\nA2;9,995\nA3;10,020",
        "Shafts\nA1,10.010\nA2,9.995\nA3,10.020",
        "Shaft 1\t10.010\nShaft 2\t9.995\nShaft 3\t10.020",
    ],
)
def test_no_header(text):
    assert (values(text), table(text).has_header) == (SIZES, False)


def test_columns_by_name_or_number_as_text_and_as_angles():
    read = table("Serial No;Угол, °\n007;30,25\n;30°15′\n9;30:15\n")
    assert read.texts(read.find("id", "serial_no")) == ["007", None, "9"]
    assert table_values.decimals(read, read.column("2"), Unit.ARCSEC) == [30 * 3600 + 15 * 60] * 3
    assert read.find("size") is None


@pytest.mark.parametrize(
    "text",
    [
        "serial,size\nA1,\nA2,9.995\nA3\n",
        "serial\tsize\tlength\nA1\t\t5.1\nA2\t9.995\t5.2\nA3\t\t5.3\n",
        "serial size\nA1 -\nA2 9.995\nA3 —\n",
        'size\n""\n9.995\n-\n',
        "size;length\n;5\n9,995;5\n-;-\n",
    ],
)
def test_an_empty_cell_is_not_measured(text):
    assert values(text, "size") == [None, Decimal("9.995"), None]


@pytest.mark.parametrize("damage", ["NaN", "#VALUE!", "n/a", "1O.01", "10.0.1", ">10.5", "####"])
@pytest.mark.parametrize("row", [0, 1, 2])
@pytest.mark.parametrize("header", [0, 1])
@pytest.mark.parametrize("serial", ["", "A7;", "left;"])
def test_a_damaged_row_is_never_skipped_or_taken_for_a_header(damage, row, header, serial):
    lines = [serial + (damage if index == row else "10.01") for index in range(3)]
    with pytest.raises(InputError, match=f"line {header + row + 1}: "):
        values("\n".join([(serial and "name;") + "size"] * header + lines))


@pytest.mark.parametrize(
    ("text", "named", "settled"),
    [
        ("a,b\n1.5,10.01\n", "column=.: a, b", {"column": "b"}),
        ("1.5 10.01\n", r"column=.: 1 \(1.5\), 2 \(10.01\)", {"column": "2"}),
        ("shaft,May\n10,01\n", "Line 2: '10,01' is read as two.*decimal=comma", {"decimal": ","}),
        ("size\n10.01\nSigned\n", "'size', line 3: .*last_row=2", {"last_row": 2}),
        ("lot\n7\nsize\n10.01\n", "line 3: .*header_row=3", {"header_row": 3}),
    ],
)
def test_what_is_in_doubt_names_the_choice_that_settles_it(refused, text, named, settled):
    with refused(named):
        values(text)
    assert values(text, **settled) == [Decimal("10.01")]


def test_a_thousands_separator_is_never_guessed(refused):
    text = "size\n998,5\n1.002\n"
    with refused("'size', line 3: .*decimal="):
        values(text)
    assert values(text, decimal=",") == decimals("998.5 1002")


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("no,size\n1,10,01\n2,10,02\n", "line 2: .* 3, not 2.*decimal comma"),
        ("serial size length\nA1 10.1 5\nA2 5\nA3 10.1 5\n", "line 3: .*write a dash"),
        ("A1;broken\nA2;10.01\n", "line 1: 'broken'"),
        ("serial;size\nA1;10.5\n\nserial;size\nA2;10.01\n", "line 4: 'size'"),
        ("size\nabout 10.5\n10.01\n", "line 2: 'about 10.5'"),
        ("size (cm)\n1.001\n", "values in cm"),
        ("size, °\n10.01\n", "values in deg"),
        ("size\n0.001 in\n0.002\n", "line 3: '0.002' has no unit"),
        ("no;size\n1;1 234,5\n2;1 234,6\n", "thousands"),
        ("size\n", "no rows"),
    ],
)
def test_what_could_be_misread_is_refused(text, named):
    with pytest.raises(InputError, match=named):
        values(text)


def test_two_columns_of_one_name_are_refused():
    with pytest.raises(InputError, match="columns 1, 2"):
        values("size,SIZE\n1.5,2.5\n", "size")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("10,01\n10,02\n", "'10,01' is read as one number"),
        ("size\n10.01\n# new tool\n10.02\n", "with # were left out: 3"),
        ("size\n10.01\n# 10.5\n10.02\n", "Line 3 starts with #, but holds a value"),
        ("size\nbroken\n10.01\n", "above the table were left out: 1"),
        ("Nominal;10\n" + SEMICOLONS, "above the table were left out: 1"),
    ],
)
def test_what_is_assumed_or_left_out_is_said(text, said):
    assert said in notes(text)
    assert notes(CLEAN) == ""


@pytest.mark.parametrize(
    ("limit", "named"), [("MOST_ROWS", "million rows"), ("MOST_CELLS", "million cells")]
)
def test_the_limits(monkeypatch, limit, named):
    monkeypatch.setattr(table_file, limit, 2)
    with pytest.raises(InputError, match=named):
        table(CLEAN)


@given(
    st.from_regex(r"[-+]?[0-9]{1,8}([.,][0-9]{0,21})?", fullmatch=True, alphabet="-+.,0123456789"),
    st.sampled_from(["", "mm", "um", "in"]),
)
@example("-0.000", "um")
@example("99999.999999999999999", "in")
def test_the_quick_way_with_plain_numbers_gives_the_digits_of_typing_them(cell, unit):
    def outcome(read):
        try:
            return str(read())
        except InputError:
            return None

    column = Column(1, f"size {unit}", [cell])
    quick = outcome(lambda: table_values.decimals(SourceTable("f", [column], [1], []), column)[0])
    assert quick == outcome(lambda: parse_length(cell + unit))


@given(st.text('10.,;\t "-#a°\n\n', max_size=30), st.booleans(), st.sampled_from([None, 0, 2]))
def test_any_text_is_read_or_refused(text, points, header_row):
    try:
        read = parse_table(text.encode(), "f", Hints(header_row=header_row), points=points)
        assert len(table_values.decimals(read, read.column())) == len(read.rows)
    except InputError:
        pass


@pytest.mark.parametrize("row", ["4,19.99,29°55',0.05", "29°55',4,19.99,0.05", "4,30°,19.99,5"])
def test_a_row_with_an_angle_among_its_commas_is_not_one_angle(row):
    table = parse_table(f"a,b,c,d\n{row}\n".encode(), "f")
    assert [one.name for one in table.columns] == list("abcd")
