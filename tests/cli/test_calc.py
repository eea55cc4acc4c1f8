import re
import shlex
import unicodedata
from decimal import Decimal

import pytest
from pypdf import PdfReader

from daq.calculations.registry import NAMES, calculation_named
from daq.cli.calc import example_command


@pytest.mark.parametrize("name", NAMES)
def test_the_example_in_the_help_runs_and_fits_the_screen_in_russian(daq, name):
    arguments = shlex.split(example_command(calculation_named(name)))[1:]
    shown = daq(*arguments, "--lang=ru")
    assert (shown.code, shown.err) == (0, "")
    assert max(map(len, shown.out.splitlines())) < 80
    assert not re.search(r"\b(the|of|and)\b", shown.out)
    assert daq(*arguments, "--json", "--lang=ru").out == daq(*arguments, "--json").out


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("identify 40 -0.025 -0.050 --hole", {"classes": ["R7"]}),
        ("blocks 79,985", {"blocks_mm": list(map(Decimal, ("1.005", "1.48", "7.5", "70")))}),
        ("gauges 35P7", {"go_max_mm": Decimal("34.9635"), "nogo_max_mm": Decimal("34.985")}),
        (
            "chain --plus 20-0.25 --plus 12+0.18 --plus 38±0.2 --minus 10+0.1 --minus 20+0.2",
            {"nominal_mm": 40, "upper_um": 380, "lower_um": -750},
        ),
    ],
)
def test_the_keys_that_scripts_rely_on(daq, arguments, expected):
    found = daq("calc", *arguments.split(), "--json").record
    assert {key: found[key] for key in expected} == expected


def test_a_demand_that_cannot_be_met_fails_and_a_value_outside_a_table_is_refused(daq):
    unmet = daq("calc", "choose-fit", 50, "--min-clearance", 32, "--max-clearance", 34, "--json")
    assert (unmet.code, unmet.record["met"], bool(unmet.record["nearest"])) == (1, False, True)
    refused = daq("calc", "key", 500)
    assert (refused.code, "230" in refused.err) == (2, True)


def test_a_solution_is_printed_with_its_working(daq, tmp_path):
    daq("calc", "fit", "85H8/k7", "-o", tmp_path / "a.pdf", "--lang=ru")
    text = "".join(PdfReader(tmp_path / "a.pdf").pages[0].extract_text().split())
    # Set as a formula, its S is the italic one of mathematics.
    assert "𝑆max=" in text
    assert "Smax=ES−ei=54−3=51мкм" in unicodedata.normalize("NFKC", text)


def test_a_load_may_carry_its_unit(daq):
    plain, with_unit = (
        daq("calc", "bearing", 304, "--load", one, "--json") for one in (2500, "2,5 кН")
    )
    assert with_unit.record == plain.record
