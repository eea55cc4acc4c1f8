"""Words beside a good size: they bar a pass only if they may mean a defect. The size is 10 ±0.1."""

import pytest
from openpyxl import Workbook
from openpyxl.comments import Comment

PASS, REFUSED, UNDECIDED = 0, 2, 3


@pytest.mark.parametrize(
    ("title", "cells", "passes"),
    [
        ("Remarks", ("", "thread torn"), False),
        ("Внешний вид", ("норма", "скол"), False),
        ("", ("", "dropped on the floor"), False),
        ("Condition", ("rusty", "rusty"), False),
        ("Thread gauge", ("ok", "tight"), False),
        ("Burr", ("no", "yes"), False),
        ("Defects", ("0", "2"), False),
        ("Defect", ("", "D7"), False),
        ("Visual", ("", "x"), False),
        ("Thread", ("+", "-"), False),
        ("Thread", ("1", "0"), False),
        ("Status", ("R", "F"), False),
        ("Gauge", ("go", "no go"), False),
        ("Tool marks", ("", "deep"), False),
        ("Note", ("", "10.12.2026 sent back"), False),
        ("Max", ("10.05", "11.5"), False),
        ("Operator", ("Student A", "cracked"), False),
        ("Note", ("", "slightly bent"), False),
        ("Note", ("", "no burrs, but a crack"), False),
        ("Примечание", ("", "пробка не идёт"), False),
        ("Состояние", ("норма", "так себе"), False),
        ("Примечание", ("", "конусность"), False),
        ("Примечание", ("", "после хрома не мерили"), False),
        ("Note", ("", "slightly oval"), False),
        ("Note", ("", "recheck"), False),
        ("Result", ("P", "F"), False),
        ("Acc-Rej", ("A", "R"), False),
        ("Отметка ОТК", ("Г", "Б"), False),
        ("Thread OK", ("Y", "N"), False),
        ("Калибр ПР", ("да", "нет"), False),
        ("No-go enters", ("no", "yes"), False),
        ("First off", ("yes", "no"), True),
        ("Operator", ("A", "R"), True),
        ("Note", ("no taper", "recheck ok"), True),
        ("Примечание", ("без конусности", "биение в норме"), True),
        ("Конусность", ("0.002", "0.003"), True),
        ("Note", ("first off", "new insert"), True),
        ("Note", ("no burrs or scratches", "deburred"), True),
        ("Примечание", ("без задиров", "новый резец"), True),
        ("Condition", ("as machined", "good"), True),
        ("Second op", ("12", "14"), True),
        ("Colour", ("red", "blue"), True),
        ("Operator", ("Rustam", "Bentley"), True),
        ("Hold time", ("30", "45"), True),
        ("Checked by", ("Student A", "Student B"), True),
        ("Defects", ("none", "0"), True),
        ("Visual", ("ok", "ok"), True),
        ("Box", ("A-17", "B"), True),
    ],
)
def test_words_in_an_unread_column(daq, title, cells, passes):
    sheet = f"serial;d;{title}\n1;10.02;{cells[0]}\n2;10.03;{cells[1]}\n"
    code = daq("check", "10±0.1", "--file=-", "--column=d", stdin=sheet).code
    assert code == (PASS if passes else UNDECIDED)


@pytest.mark.parametrize(
    "sheet",
    [
        "serial,d,Note\n1,10.02,\n2,10.03,chipped\n",
        "serial,d\n1,10.02\n2 (chipped),10.03\n3,10.01\n",
        "serial,d\n1,10.02\n2,10.03\n# the last is chipped\n",
        "S/N 2 scrap\nserial,d\n1,10.02\n2,10.03\n",
        "Деталь №2 - трещина\nserial,d\n1,10.02\n2,10.03\n",
        "serial,d,Form,Form Tol\n1,10.02,0.003,0.008\n2,10.03,0.019,0.008\n",
        "Lot rejected\nserial,d\n1,10.02\n2,10.03\n",
        "Name,Part 1,Part 2\nd,10.02,10.03\nLook,,chipped\n",
    ],
)
def test_no_part_is_saved_while_a_remark_is_unsettled(daq, file, sheet):
    plan = file("characteristics: [{name: d, spec: 10±0.1}]")
    assert daq("inspect", plan, "--parts=-", stdin=sheet).code == REFUSED


@pytest.mark.parametrize(
    ("said", "codes"),
    [
        ("new insert", [PASS, PASS]),
        ("tight", [UNDECIDED, PASS]),
        ("scrap", [UNDECIDED, UNDECIDED]),
        ("then 10.15", [UNDECIDED, UNDECIDED]),
    ],
)
def test_keeping_a_column_settles_defects_but_no_rejection(daq, said, codes):
    rows = f"feature,nominal,+tol,-tol,actual,seen\nd,10,0.1,-0.1,10.02,{said}\n"
    assert [
        daq("check", "--file=-", *keep, stdin=rows).code for keep in ([], ["--keep=F"])
    ] == codes


def test_harmless_remarks_are_quoted_and_saved_with_their_parts(daq, file, tmp_path):
    book = Workbook()
    for row in (["serial", "d", "Note", "Colour"], [1, 10.02, "new insert"], [2, 10.03, "", "red"]):
        book.active.append(row)
    book.active["B3"].comment = Comment("first off", "")
    book.save(path := tmp_path / "sheet.xlsx")
    plan = file("characteristics: [{name: d, spec: 10±0.1}]")
    saved = daq("inspect", plan, "--parts", path, "--json")
    assert saved.code == PASS
    assert all(one in saved.err for one in ("'new insert'", "'red'", "'first off' (B3)"))
    remarks = [[said["text"] for said in one["annotations"]] for one in saved.records]
    assert remarks == [["new insert"], ["Colour: red", "first off"]]


@pytest.mark.parametrize(
    "title", ["Accept / Reject", "Годен / Не годен", "Rework/Scrap", "Part 114 must not be bent"]
)
def test_a_blank_form_or_a_rule_above_the_table_rejects_nothing(daq, title):
    sheet = f"{title}\nserial,d,Form,Form Tol\n1,10.02,0.008,0.008\n"
    assert daq("check", "10±0.1", "--file=-", "--column=d", stdin=sheet).code == PASS
