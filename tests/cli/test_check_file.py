from collections import Counter
from decimal import Decimal
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

from daq.bench.instruments import ErrorBand
from daq.conformity.temperature import Temperatures
from daq.conformity.verdicts import Criterion, Rule
from daq.files.values import Amount
from daq.plans.series import series_plan
from daq.reports.results.result_json import result_json
from daq.standards.sizes import parse_size
from daq.workflows.loose_values import judge_values
from daq.workflows.tables import judged_column
from tests.support import decimals, shipped_context


@pytest.fixture
def check(daq, file):
    return lambda spec, text, *more: daq("check", spec, "--file", file(text, "parts.csv"), *more)


@pytest.mark.parametrize(
    ("spec", "values", "options"),
    [
        ("40d9", "39.890 39.858 39.920", ""),
        ("40d9", "39.890 39.925 3.989", "--error 4um"),
        ("40d9", "39.89 39.91", "--instrument caliper-125"),
        ("40d9", "39.89 39.921", "--part-temperature 30 --gauge-temperature 20"),
        ("30°±10'", "30°05′ 30:15 29.9", ""),
    ],
)
def test_a_file_gives_what_typed_values_give(daq, check, spec, values, options):
    typed = daq("check", spec, *values.split(), *options.split(), "--json")
    assert typed.record["values"]
    assert check(spec, "\n".join(values.split()), *options.split(), "--json") == typed


@pytest.mark.parametrize(
    ("size", "verdict", "code"), [("39.89", "incomplete", 3), ("40", "fail", 1)]
)
def test_an_empty_cell_bars_a_pass(check, size, verdict, code):
    text = f"serial,size\nA1,{size}\nA2,\n"
    outcome = check("40d9", text, "--json")
    found = [outcome.record[key] for key in ("verdict", "values", "missing_rows")]
    assert (outcome.code, found) == (code, [verdict, decimals(size), [3]])
    assert "Not measured 1 (row numbers: 3)" in check("40d9", text).prose


def test_a_column_with_nothing_in_it_is_incomplete(check):
    assert check("40d9", "a,b\n39.89,\n", "--column=b").code == 3


def test_a_long_file_shows_counts_and_the_worst_rows(check):
    rows = ["39.890"] * 3000
    rows[1233], rows[2000] = "39.930", "39.800"
    outcome = check("40d9", "\n".join(["size", *rows]))
    assert "PASS 2998 ✗ FAIL 2; ✗ rework 1; ✗ scrap 1" in outcome.prose
    assert "2002 39.800 ✗ FAIL, scrap 1235 39.930 ✗ FAIL, rework" in outcome.prose
    assert len(outcome.out.splitlines()) < 40


def test_a_value_beyond_the_instrument_is_refused_with_its_row(check):
    outcome = check("40d9", "size\n39.89\n398.9\n", "--instrument", "caliper-125")
    assert (outcome.code, "column 'size', line 3: 398.9 mm is outside" in outcome.err) == (2, True)


def test_standard_input_and_the_options_of_a_table(daq):
    options = ["--file=-", "--delimiter=;", "--decimal=comma", "--header-row=1", "--last-row=2"]
    assert daq("check", "40d9", *options, "--column=20", stdin="10;20\n1;39,89\n1;0\n").code == 0


@pytest.mark.parametrize("arguments", ["", "39.89 --file f", "39.89 --column a", "--file none.csv"])
def test_values_come_from_one_place(daq, arguments):
    assert daq("check", "40d9", *arguments.split()).code == 2


def test_form_says_when_it_takes_a_comma_for_a_delimiter(daq, file):
    assert "read as two numbers" in daq("form", "straightness", file("10,1\n11,3\n12,2\n")).err


@given(
    st.lists(st.integers(-12, 12), min_size=1, max_size=80),
    st.sampled_from([*Rule]),
    st.integers(1, 6),
    st.integers(-8, 8),
    st.sampled_from([None, None, Temperatures(Decimal(40), Decimal(20))]),
)
def test_judging_by_stretches_gives_what_judging_each_value_gives(steps, rule, error, edge, warm):
    """On a grid this coarse, values often fall on a limit, a guard band or a band's edge."""
    step, context = Decimal("0.01"), shipped_context()
    instrument = replace(
        context.catalogue.instrument("caliper-125"),
        resolution=Amount("0.001"),
        error_limit=error * step,
        error_bands=(ErrorBand(over=40 + edge * step, error_limit=3 * step),),
    )
    criterion = Criterion(parse_size("40±0.05"), rule, 2 * step)
    plan = series_plan(context, criterion, instrument=instrument)
    size = replace(plan.characteristics[0], temperatures=warm)
    plan, values = replace(plan, characteristics=(size,)), [40 + one * step for one in steps]

    [plain] = judge_values(plan.characteristics[0], list(map(str, values))).results
    with patch.multiple(judged_column, MOST_JUDGED_SINGLY=0, EXTREMES=0):
        series = judged_column.judge_series(plan, values, locate=None)
    listed = {"values": series.sizes, "zones": series.placements}
    listed |= {"uncorrected": series.readings} if warm else {}
    assert result_json(size, series.evaluation.results[0]) | listed == result_json(size, plain)
    assert series.counts == Counter((one.verdict, one.placement) for one in plain.judgement.parts)


@pytest.mark.parametrize(
    "above",
    [
        "serial,d,t\n1,39.70,\nserial,d,t",
        "serial,d,t\nA,39.70,1\nserial,d,t",
        "serial,d,t\n1,39.70,\nx,y,z",
        "serial,d,t\n# 1,39.70,20",
    ],
)
def test_a_bad_row_above_the_rest_is_never_lost(check, above):
    outcome = check("40d9", f"{above}\n2,39.89,20\n3,39.90,20\n4,39.90,20\n", "--column", "2")
    assert outcome.code == 1 or "line 2" in outcome.err
    assert outcome.code != 0


@pytest.mark.parametrize(("serials", "code"), [("AB", 3), ("AA", 0)])
def test_the_places_of_a_callout_are_counted_part_by_part(daq, serials, code):
    sheet = "serial;d\n" + "".join(f"{one};6.6\n" for one in serials)
    assert daq("check", "2X 6.6±0.1", "--file=-", stdin=sheet).code == code


@pytest.mark.parametrize(
    ("words", "code"),
    [(("18", "f7", "17.97"), 0), (("18", "f7", "17.99"), 1), (("45° ±30 min", "45:31"), 1)],
)
def test_a_class_may_follow_its_size_and_minutes_may_be_spelt(daq, words, code):
    # 18 f7 is 17.966 … 17.984.
    assert daq("check", *words).code == code
