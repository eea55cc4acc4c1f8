"""The layouts are those that the open library aqdef-tools reads and writes."""

from decimal import Decimal

import pytest

from tests.support import shared_file

PIN = "K0100 1 / K2002/1 d / K2110/1 9.9 / K2111/1 10.1"
TWO = PIN.replace("K0100 1", "K0100 2") + " / K2002/2 thread / K2004/2 1"
PAIR = TWO.replace("K2004/2 1", "K2111/2 5")


@pytest.fixture
def check(daq, file):
    def run(text, *options):
        path = file(text.replace(" / ", "\r\n"), "a.dfq")
        return daq("check", "--file", path, *options, "--json")

    return run


@pytest.mark.parametrize(
    ("text", "verdicts"),
    [
        (f"{PIN} / K0001/1 10 / K0002/1 0 / K0001/1 1.01000000000000E+0001", "pass"),
        (f"{PIN} / 10,0 / 10,2", "fail"),
        (PIN, "incomplete"),
        (f"{PIN} / K0001/1 10 / K0001/1 0 / K0002/1 255", "incomplete"),
        (f"{PIN} / K0001/1 10 / K0001/1 10 / K0002/1/1 290", "inconclusive"),
        (f"{PIN} / K2101/1 10 / K2113/1 0.05 / K0001/1 10.08", "inconclusive"),
        (f"{PIN} / K0001/1 10".replace("K0100 1", "K0100 2"), "inconclusive"),
        ("K0100 1 / K2101 10 / K2112 -0.1 / K2113 0.1 / K0001 9.89", "fail"),
        ("K0100 2 / K2002 a\x0fb / K2111/0 5 / K0001 4\x0f6", "pass fail"),
        (f"{TWO} / K0001/1 10 / K0020/2 5000 / K0021/2 0", "pass pass"),
        (f"{TWO} / K0001/1 10 / K0020/2 1000 / K0021/2 0 / K0020/2 1000 / K0021/2 1", "pass fail"),
        (f"{TWO} / 10\x140\x0f1000\x141\x140\x140", "pass fail"),
        (f"{TWO} / 10\x140", "pass incomplete"),
        (f"{PIN} / K0001/1 10 / K0009/1 cracked / K0009/1 night shift", "inconclusive"),
        (f"{PIN} / K0001/1 10 / K0009/0 again 10.15", "inconclusive"),
        (f"{PIN} / K0001/1 10 / K0014/1 7 scrap", "inconclusive"),
        (f"{PIN} / 10\x140\x14\x14\x14scrap", "inconclusive"),
        (f"{PIN} / K1900 Lot on hold / K0001/1 10", "inconclusive"),
        (f"{PIN} / K2900/1 Runout to A, after deburring / K0001/1 10 / K0009/1 new insert", "pass"),
        (f"{PAIR} / K2900/2 gauge out of calibration / 10\x0f4", "pass inconclusive"),
        (f"{PAIR} / 10\x0f4 / K0014/0 A / K0001/1 10 / K0014/1 B", "pass inconclusive"),
        (f"{PAIR} / 10\x0f4 / K0014/1 A / K0001/1 10 / K0014/1 B", "pass inconclusive"),
        (f"{PAIR} / 10\x0f4 / K0014/1 A / 10\x0f4 / K0014/1 B", "pass pass"),
    ],
    ids=lambda text: repr(text.removeprefix(PIN)[-40:]),
)
def test_values_are_judged_by_the_files_limits(check, text, verdicts):
    outcome = check(text)
    assert [one["verdict"] for one in outcome.records] == verdicts.split(), outcome.err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{PIN} / K2111/1 10.5 / K0001/1 10.3", "line 5: K2111/1 has another value in line 4"),
        (f"{PIN} / K0001/2 10", "Characteristic 2 is not described"),
        (f"{PIN} / 10\x0f10.5", "Characteristic 2 is not described"),
        (f"{PIN} / K0001/1 10 / K001/1 10.5", "line 6"),
        (f"{TWO} / K0001/2 1", "a counted one K0020 and K0021"),
        ("K0100 1 / K2002/1 d / K0001/1 10", "gives no limits"),
    ],
)
def test_a_damaged_file_is_refused(check, text, message):
    outcome = check(text)
    assert (outcome.code, message in outcome.err) == (2, True), outcome.err


def test_a_given_size_cannot_widen_the_files_own(check):
    text = f"{PIN} / K0001/1 10.15"
    assert check(text, "10±0.2").record["verdict"] == "inconclusive"
    assert check(f"{TWO} / K0001/1 10", "10±0.2").code == 2


def test_our_own_export_reads_back(daq, file, tmp_path):
    plan = """characteristics:
      - {name: bore, spec: 10 +0.1/0, feature: hole}
      - {name: thread, kind: attribute, spec: M6-6H}
      - {name: place, kind: position, tolerance: 0.1, at: [5, 5], depends_on: bore}
      - {name: slope, spec: "30°±10'"}
      - {name: span, spec: 25 REF}
    """
    parts = "serial,bore,thread,place_x,place_y,slope,span\n"
    parts += "1,10.08,ok,5.08,5,30°10',25\n2,10.05,nok,5,5,30°,25.1\n"
    daq("inspect", file(plan), "--parts", file(parts, "parts.csv"))
    daq("protocols", "export", "-o", path := tmp_path / "a.dfq")
    found = {one["name"]: one for one in daq("check", "--file", path, "--json").records}
    assert {name: one["verdict"] for name, one in found.items()} == {
        "bore": "pass",
        "thread": "fail",
        "place": None,
        "place_net": "pass",
        "slope": "pass",
        "span": None,
    }
    assert sorted(found["thread"]["values"]) == ["nok", "ok"]
    assert sorted(found["bore"]["values"]) == [Decimal("10.05"), Decimal("10.08")]
    counted = daq("batch", "stats", path, "--column", "thread", "--json").record
    assert (counted["n"], counted["out_of_tolerance"]) == (2, 1)


def test_a_file_from_the_field_has_both_its_characteristics(daq):
    found = daq("check", "--file", shared_file("data/field/testmeasures.dfq"), "--json").records
    assert [(one["lower"], one["upper"], one["unit"], len(one["values"])) for one in found] == [
        (200, 300, "cm", 5)
    ] * 2


def test_a_part_with_a_point_missing_does_not_pass_when_our_own_export_is_read_back(
    daq, file, tmp_path
):
    plan = file("characteristics: [{name: d, spec: 10 h9, points: 2}]")
    daq("inspect", plan, "--readings=-", stdin="9.98\n-")
    daq("protocols", "export", "-o", tmp_path / "a.dfq")
    assert daq("check", "--file", tmp_path / "a.dfq", "--json").record["verdict"] == "incomplete"


def test_a_nominal_that_has_lost_its_limits_bars_a_pass(daq):
    text = "K0100 2\nK2001/1 a\nK2111/1 5\nK2001/2 b\nK2101/2 10\nK0001/1 4\nK0001/2 15\n"
    records = daq("check", "--file=-", "--json", stdin=text).records
    assert [one["verdict"] for one in records] == ["pass", "inconclusive"]


def test_free_text_is_quoted_and_its_doubt_can_be_settled(check):
    text = f"{PIN} / K1900 On hold / K1086 Turning / K0001/1 10 / K0009/1 tight / K0005/1 3"
    outcome = check(text, "--leave-out", "5", "--keep", "8")
    [record] = outcome.records
    assert record["verdict"] == "pass"
    assert record["row_remarks"] == [{"row": 7, "texts": ["tight", "K0005 3"]}]
    assert "6 ('Turning')" in outcome.err
