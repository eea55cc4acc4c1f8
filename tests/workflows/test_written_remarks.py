"""Words beside a good size: no pass, unless they are known to be harmless. The size is 10 ±0.1."""

import pytest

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
        "Lot rejected\nserial,d\n1,10.02\n2,10.03\n",
        "Name,Part 1,Part 2\nd,10.02,10.03\nLook,,chipped\n",
    ],
)
def test_no_part_is_saved_while_a_remark_is_unsettled(daq, file, sheet):
    plan = file("characteristics: [{name: d, spec: 10±0.1}]")
    assert daq("inspect", plan, "--parts=-", stdin=sheet).code == REFUSED


@pytest.mark.parametrize(("said", "code"), [("new insert", PASS), ("scrap", UNDECIDED)])
def test_keeping_a_column_settles_remarks_but_no_rejection(daq, said, code):
    rows = f"feature,nominal,+tol,-tol,actual,seen\nd,10,0.1,-0.1,10.02,{said}\n"
    assert daq("check", "--file=-", stdin=rows).code == UNDECIDED
    assert daq("check", "--file=-", "--keep=F", stdin=rows).code == code
