"""Tables with limits in their rows. Each expected verdict is worked out from the row's figures."""

import statistics
from decimal import Decimal

import pytest

from tests.support import shared_file

HEADER = "feature,measured,nominal,upper_tol,lower_tol"
TWO = f"{HEADER}\nhole,8.01,8,0.1,-0.1\nslot,20.15,20,0.1,-0.1\nhole,7.98,8,0.1,-0.1\n"
CODES = {"pass": 0, "fail": 1, "inconclusive": 3, "incomplete": 3}


@pytest.fixture
def check(daq, file):
    def run(text, *options):
        return daq("check", "--file", file(text.replace(" / ", "\n"), "a.csv"), *options, "--json")

    return run


def test_each_characteristic_has_its_own_line_and_limits(check):
    outcome = check(TWO)
    keys = ("name", "lower", "upper", "verdict", "rows")
    assert [[one[key] for key in keys] for one in outcome.records] == [
        ["hole", Decimal("7.9"), Decimal("8.1"), "pass", [2, 4]],
        ["slot", Decimal("19.9"), Decimal("20.1"), "fail", [3]],
    ]
    assert outcome.code == 1


@pytest.mark.parametrize(
    ("text", "limits", "value"),
    [
        ("Feature;Actual;LSL;USL / d;10,01;9,9;10,1", "9.9 10.1", "10.01"),
        ("Name,Nominal,+Tol,-Tol,Meas,Dev,OutTol / d,10,0.1,0.1,9.95,-0.05,0", "9.9 10.1", "9.95"),
        ("Параметр;Номинал;Верхнее откл.;Нижнее откл.;Факт / d;10;0;-0,1;9,95", "9.9 10", "9.95"),
        ("Feature,Nominal,Upper,Lower,Actual / d,10,10.1,9.9,10", "9.9 10.1", "10"),
        ("Feature,Nominal,Max,Min,Actual / d,10,10.1,9.9,10", "9.9 10.1", "10"),
        (f"{HEADER} / d,10,10,10.1,9.9", "9.9 10.1", "10"),
        (f"{HEADER} / d,20.03,20,+0.035,+0.022", "20.022 20.035", "20.03"),
        (f"{HEADER} / d,19.99,20,-0.007,0.02", "19.98 19.993", "19.99"),
        ("Feature,Nominal,Tolerance,Actual / d,10,±0.1,10", "9.9 10.1", "10"),
        ("Feature,Nominal,Tolerance,Actual / d,10,h9,9.99", "9.964 10", "9.99"),
        ("Feature,Nominal,Upper tol,Lower tol,Deviation / d,10,0.1,-0.1,0.02", "9.9 10.1", "10.02"),
        ("Feature,Nominal,ES (µm),EI (µm),Dev (µm) / d,10,15,0,7", "10 10.015", "10.007"),
        (f"{HEADER},unit / d,0.501,0.5,0.002,-0.002,inch", "12.6492 12.7508", "12.7254"),
        (f"{HEADER} / ,mm,mm,µm,µm / d,10.01,10,15,-15", "9.985 10.015", "10.01"),
        (f"{HEADER},unit / a,90.25,90,0.5,-0.5,deg", "89.5 90.5", "90.25"),
        (f"{HEADER},unit / f,410,400,50,-50,N", "350 450", "410"),
        (
            "id\tactual\tnominal\tuppertol\tlowertol / X\t1.01\t1\t0.1\t-0.1 / END",
            "0.9 1.1",
            "1.01",
        ),
    ],
    ids=lambda text: text[:40],
)
def test_limits_are_read_however_they_are_written(check, text, limits, value):
    found = check(text).record
    assert [found["lower"], found["upper"]] == list(map(Decimal, limits.split()))
    assert (found["values"], found["verdict"]) == ([Decimal(value)], "pass")


@pytest.mark.parametrize(
    ("text", "verdicts"),
    [
        # A lower deviation of 0.02 under an upper of 0.05 may be either side of the nominal.
        (f"{HEADER} / d,9.99,10,0.05,0.02", "inconclusive"),
        (f"{HEADER} / d,10.03,10,0.05,0.02", "pass"),
        (f"{HEADER} / d,9.97,10,0.05,0.02", "fail"),
        (f"{HEADER} / d,9.99,10,0.05,0.02 / e,5,5,0.1,-0.1", "fail pass"),
        (f"{HEADER} / d,9.99,10,0.05,0.02 / e,5,5,0.1,0.1", "inconclusive pass"),
        ("Feature,Meas,Nominal,+Tol,-Tol / d,9.99,10,0.05,0.02 / e,5,5,0.1,0.1", "pass pass"),
        (
            "Feature,Meas,Nominal,+Tol,-Tol / d,9.99,10,0.05,-0.02 / e,5,5,0.1,0.1",
            "inconclusive pass",
        ),
        # An empty deviation, and a tolerance with no sign.
        (f"{HEADER} / d,9,10,0.1, / flat,0.02,0,0.05,", "inconclusive pass"),
        (f"{HEADER} / profile,-0.3,0,0.05,", "inconclusive"),
        ("Feature,Nominal,Tol,Actual / d,10,0.1,10.08 / e,10,0.1,10.04", "inconclusive pass"),
        # Limits that change, or are not given.
        (f"{HEADER} / d,10,10,0.1,-0.1 / d,10.15,10,0.2,-0.2", "pass inconclusive"),
        (f"{HEADER} / d,10,10,0.2,-0.2 / d,10.15,10,0.1,-0.1", "pass fail"),
        (f"{HEADER} / d,10,10,0.1,-0.1 / d,10.5,,,", "pass inconclusive"),
        (f"{HEADER} / d,10,10,0.1,-0.1 / e,10.5,10,0,0", "pass inconclusive"),
        (f"{HEADER},axis / c,10.15,10,0.2,-0.2,X / ,10,10,0.1,-0.1,Y", "pass pass"),
        (f"{HEADER},LSL,USL / d,10.08,10,0.1,-0.1,9.95,10.05", "inconclusive"),
        # The file's own word against a value, and for one.
        (f"{HEADER},OutTol / d,10.1,10,0.1,-0.1,0.0004 / e,5,5,0.1,-0.1,0", "inconclusive pass"),
        (f"{HEADER},Status / d,10,10,0.1,-0.1,NG / e,5.2,5,0.1,-0.1,OK", "inconclusive fail"),
        (f"{HEADER},Status / d,10,10,0.1,-0.1,1", "inconclusive"),
        (f"{HEADER},Remark / d,10,10,0.1,-0.1,fail: a burr", "inconclusive"),
        (f"{HEADER},Deviation / d,10.1,10,0.1,-0.1,0.1004", "inconclusive"),
        (f"{HEADER} / bore,10,10,0.1,-0.1 / BORE,10.02,10,0.1,-0.1 / Total,20.02,,,", "pass"),
        (f"{HEADER} / 1.1,10,10,0.1,-0.1 / 1.2,10.2,10,0.1,-0.1", "pass fail"),
        # Other columns and lines that may hold what counts.
        (f"{HEADER},Recheck / d,10,10,0.1,-0.1,10.2", "inconclusive"),
        ("Feature,Actual,USL,Untergrenze / d,9,10.1,9.9", "inconclusive"),
        ("Feature,Nominal,Actual,Min,Max / d,10,10.3,10.28,10.31", "inconclusive"),
        (f"{HEADER} / d,10,10,0.1,-0.1 / # d,10.5,10,0.1,-0.1", "inconclusive"),
        (f"{HEADER} / d,10,10,0.1,-0.1 / d,,10,0.1,-0.1", "incomplete"),
        (f"{HEADER} / d,10,10,0.1,-0.1 / thread", "pass inconclusive"),
        (f"{HEADER} / d,10,10,0.1,-0.1 / thread,nok,,,", "pass fail"),
        ("Feature,USL,LSL,Part 1,Part 2 / d,10.1,9.9,10,10.2 / e,5.1,4.9,5,5", "fail pass"),
    ],
    ids=lambda text: text.removeprefix(HEADER)[:50],
)
def test_no_reading_of_a_row_gives_a_wrong_pass(check, text, verdicts):
    outcome = check(text)
    assert [one["verdict"] for one in outcome.records] == verdicts.split(), outcome.err
    codes = {CODES[one] for one in verdicts.split()}
    assert outcome.code == (1 if 1 in codes else max(codes))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEADER} / d,10.5,10,15,-15", "may be meant in µm"),
        ("Feature,Nominal,+Tol,-Tol,Dev (µm) / d,50,2,-2,5", "may be meant in µm"),
        ("Feature,LSL,USL,Actual / d,10.1,9.9,10", "is not under the upper"),
        (f"{HEADER} / d,10,10,0.1,-0.1 / d,1O.2,10,0.1,-0.1", "line 3"),
        ("Feature,Actual (mm),LSL,USL,Unit / d,0.5,0.4,0.6,in", "not that of its row"),
        ("Feature,Spec,Actual / d,1.5,1.2", "column 'Spec', line 2"),
        ("Feature,Actual / d,10", "gives no limits"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(check, text, message):
    outcome = check(text)
    assert (outcome.code, message in outcome.err) == (2, True), outcome.err


def test_a_doubt_is_settled_by_leaving_its_column_out(check):
    text = f"{HEADER},OutTol / d,10,10,0.1,-0.1,1"
    assert (check(text).code, check(text, "--leave-out", "F").code) == (3, 0)


def test_one_size_never_serves_several_characteristics(daq, check, file):
    for column in ([], ["--column", "measured"]):
        assert "several characteristics" in check(TWO, "5…25 mm", *column).err
        assert daq("batch", "stats", file(TWO), "--spec", "5…25 mm", *column).code == 2
    assert check(TWO, "8±0.1", "--column", "hole").record["values"] == [
        Decimal("8.01"),
        Decimal("7.98"),
    ]
    assert check(TWO, "20±0.2", "--column", "slot").record["verdict"] == "inconclusive"
    alone = f"{HEADER} / d,10.15,10,0.1,-0.1"
    assert check(alone, "10±0.2", "--column", "measured").record["verdict"] == "inconclusive"


def test_an_error_limit_guards_each_characteristic(check):
    found = check(f"{HEADER} / d,10.09,10,0.1,-0.1 / e,5,5,0.1,-0.1", "--error", "70um").records
    assert [one["verdict"] for one in found] == ["inconclusive", "pass"]


def test_statistics_keep_characteristics_apart_and_leave_out_their_totals(daq, file):
    sizes = {8: [8.01, 7.98, 8.03, 8.0], 20: [20.05, 19.9, 20.0, 19.97]}
    rows = [
        f"f{nominal},{value},{nominal},0.1,-0.1,{label}"
        for nominal, values in sizes.items()
        for label, value in [*zip("1122", values, strict=True), ("Mean", statistics.mean(values))]
    ]
    table = file("\n".join([f"{HEADER},sample", *rows]), "a.csv")
    found = daq("batch", "stats", table, "--subgroup", "sample", "--json").records
    assert [(one["n"], one["subgroup"]) for one in found] == [(4, 2), (4, 2)]
    expected = [0.2 / 6 / statistics.stdev(values) for values in sizes.values()]
    assert [float(one["pp"]) for one in found] == pytest.approx(expected)


def test_limits_with_two_readings_give_no_indices(daq, file):
    table = file(f"{HEADER}\nd,10.03,10,0.05,0.02\nd,10.04,10,0.05,0.02\n", "a.csv")
    found = daq("batch", "stats", table, "--json").record
    assert (found["pp"], "either sign" in found["warnings"][0]) == (None, True)


def test_the_crankshaft_gives_its_published_index(daq):
    found = daq("batch", "stats", shared_file("data/field/crankshaft.csv"), "--json").records
    assert ([one["n"] for one in found], round(found[0]["pp"], 3)) == ([125] * 3, Decimal("1.341"))


def test_a_part_with_no_row_for_a_characteristic_bars_its_pass(daq):
    table = "feature,part,nominal,upper_tol,lower_tol,actual\n"
    table += "a,1,20,0.1,-0.1,20.02\nb,1,10,0.1,-0.1,10.02\na,2,20,0.1,-0.1,20.03\n"
    records = daq("check", "--file=-", "--json", stdin=table).records
    assert [one["verdict"] for one in records] == ["pass", "inconclusive"]


@pytest.mark.parametrize(
    ("more", "rows", "code"),
    [
        ("", ["4X hole,6.6,0.1,-0.1,6.62"], 3),
        ("", ["2 отв.,6.6,0.1,-0.1,6.62"] * 2, 0),
        ("", ["2x45 chamfer,2,0.1,-0.1,2.02"], 0),
        (",qty", ["hole,6.6,0.1,-0.1,6.62,4"], 3),
        (",part", ["2X hole,6.6,0.1,-0.1,6.62,A", "2X hole,6.6,0.1,-0.1,6.61,B"], 3),
        (",max", ["flat,0,0.05,0,0.02,0.9"], 3),
        ("", [f"size {size},{size},0.1,-0.1,{size:.1f}" for size in (5, 7, 10, 20)], 0),
        (",type", ["d,10,0.1,-0.1,10.02,NOK"], 3),
        ("", [f"size {size},{size},0.1,-0.1,{size:.3f}" for size in (5, 7.25, 10, 20)], 3),
    ],
)
def test_a_report_that_shows_too_little_or_contradicts_itself_does_not_pass(daq, more, rows, code):
    report = "\n".join([f"feature,nominal,+tol,-tol,actual{more}", *rows])
    assert daq("check", "--file=-", stdin=report).code == code
