from decimal import Decimal

import pytest

from tests.support import decimals


def test_limits_json(daq):
    record = daq("limits", "40d9", "--json").record
    keys = ["nominal_mm", "upper_um", "lower_um", "max_mm", "min_mm"]
    assert [record[key] for key in keys] == decimals("40 -80 -142 39.92 39.858")
    assert record["spec"] == "40d9"


def test_limits_are_drawn(daq):
    assert "−142 ███" in daq("limits", "40d9").out


def test_a_bad_line_gets_its_own_record_and_the_rest_go_on(daq):
    outcome = daq(
        "limits", "-", "--json", stdin="ф30Н7\r\n20 t6\r\n\r\nM36x3-6g\r\n".encode("cp1251")
    )
    assert [one.get("upper_um", "error" in one) for one in outcome.records] == [21, True, -48]
    assert outcome.code == 2


def test_a_designation_that_the_shell_has_split_is_put_together(daq):
    records = daq("limits", "30", "H7", "10", "-0.1", "-0.3", "M12-6g", "--json").records
    assert [one["spec"] for one in records] == ["30 H7", "10 -0.1 -0.3", "M12-6g"]


def test_exact_js(daq):
    assert daq("limits", "85JS7", "--exact-js", "--json").record["upper_um"] == Decimal("17.5")


def test_fit(daq):
    record = daq("fit", "35P7/h6", "--json").record
    keys = ["type", "max_clearance_um", "min_clearance_um", "clearance_probability"]
    assert [record[key] for key in keys] == ["interference", -1, -42, 0]
    assert daq("fit", "85", "H8/k7").out.count("███ ") == 2


def test_a_judged_characteristic_has_the_agreed_shape(daq):
    outcome = daq("check", "40 d9", "39.890", "39.895", "39.925", "--error", "8um", "--json")
    expected = {
        "spec": "40 d9",
        "unit": "mm",
        "lower": Decimal("39.858"),
        "upper": Decimal("39.920"),
        "values": decimals("39.890 39.895 39.925"),
        "zones": ["good", "good", "rework"],
        "zone": "rework",
        "verdict": "fail",
        "rule": "auto",
        "error_limit": Decimal("0.008"),
        "permissible_error": Decimal("0.0155"),
        "instrument_suitable": True,
        "borderline": True,
    }
    assert outcome.record.items() >= expected.items()
    assert "39.890," in outcome.out


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("10+0.1 10.1", 0),
        ("10+0.1 10.1000000000000000001", 1),
        ("10+0.1 -0.02", 1),
        ("25h6 24.99 --instrument digital-caliper-150", 3),
        ("25h6 24.99 --instrument digital-caliper-150 --rule simple", 0),
        ("M36x3-6g 33.803 34.003", 0),
        ("30°±10' 30°10' 29:50", 0),
        ("30°±10' 30°10'01\"", 1),
        ("25h7", 2),
        ("25h7 NaN", 2),
        ("25q7 25", 2),
        ("25h7 24.99 --hole", 2),
        ("25h7 24.99 --error 0", 2),
        ("25h7 24.99 --rule guarded", 2),
        ("25h7 24.99 --instrument nothing", 2),
        ("25h7 24.99 --instrument protractor-5", 2),
        ("25h7 30 --instrument micrometer-25", 2),
        ("25h7 24.99 --instruments missing.yaml", 2),
    ],
)
def test_exit_codes(daq, arguments, code):
    outcome = daq("check", *arguments.split())
    assert outcome.code == code
    assert (bool(outcome.err), bool(outcome.out)) == (code == 2, code != 2)


def test_a_coarse_instrument_is_told_from_one_that_would_do(daq):
    prose = daq("check", "25h6", "24.99", "--instrument", "digital-caliper-150").prose
    assert "By the zone alone: good" in prose
    assert "Accurate enough: digital-micrometer-25" in prose
    assert "can never pass this part" in prose


def test_with_no_instrument_the_output_says_so(daq):
    assert "the zone alone decides" in daq("check", "25h6", "24.99").prose


def test_a_process_mean_of_zero_is_not_taken_for_the_middle_of_the_zone(daq):
    """The mean lies one σ below the lower limit, so Φ(1) of the parts are outside."""
    found = daq("risk", "1 +1mm/-0.9mm", "--u", "0.01", "--sigma", "0.1", "--mean", "0", "--json")
    assert float(found.record["out_of_tolerance"]) == pytest.approx(0.8413, abs=1e-4)


@pytest.mark.parametrize(
    ("spec", "is_noted"),
    [
        (".7500 +.0000/-.0005", True),
        (".7500 +.0000/-.0005 mm", False),
        (".7500 +.0000/-.0005 in", False),
        ("0.7500 +0/-0.0005", False),
    ],
)
def test_a_callout_that_is_written_as_inches_are_gets_a_note(daq, spec, is_noted):
    for outcome in (daq("limits", spec, "--json"), daq("check", spec, ".7498", "--json")):
        notes = " ".join(outcome.record["notes"])
        assert (outcome.code, "read in millimetres" in notes) == (0, is_noted)
