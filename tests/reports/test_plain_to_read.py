"""Reports whose numbers and names could be taken for one another."""

from dataclasses import replace

from daq.batch.values import BatchValues, Outcomes
from daq.quantities.units import Unit
from daq.reports.chart_blocks import _part_labels, chart_remarks
from tests.reports.paper import text_of
from tests.support import decimals, lab4

# The last value is far from those that alternate by 0.001, so it is beyond the control limits.
VALUES = decimals("1.000 1.001 " * 9 + "1.000 1.020")
FROM_FILE = BatchValues("d", "d", Unit.MM, None, VALUES, range(2, 22))


def test_a_signal_names_the_part_or_says_that_values_are_counted():
    of_parts = replace(FROM_FILE, outcomes=Outcomes([], 20, [], 0, []))
    assert any(one.endswith("at part No. 21.") for one in chart_remarks(of_parts))
    assert any(one.endswith("at value 20, counted in order.") for one in chart_remarks(FROM_FILE))


def test_a_part_with_no_value_leaves_a_gap_on_the_axis():
    sample = replace(
        FROM_FILE,
        values=VALUES[:2],
        labels=["2", "4"],
        subgroup=[1, 0, 1],
        outcomes=Outcomes([], 2, [], 0, []),
    )
    assert _part_labels(sample, sample) == ["2", "", "4"]


def test_a_name_is_set_apart_from_its_figures_and_plus_minus_is_printed(daq, file):
    plan = file("characteristics: [{name: l, title: Size 60, spec: 60 +-0.2}]")
    parts = file("part,l\n1,60.3\n", "parts.csv")
    assert "Size 60: 60.300 mm, " in daq("inspect", plan, "--parts", parts, "--batch=B").prose
    assert "60 ±0.2" in daq("batch", "report", "--batch=B").prose
    assert daq("batch", "report", "--batch=B", "--json").record["spec"] == "60 +-0.2"


def test_the_parts_fate_follows_the_size_that_decided_it(daq, file, export):
    plan = file("characteristics: [{name: d, spec: 10 h9}, {name: l, title: Length, spec: 60 h12}]")
    daq("inspect", plan, "--parts", file("part,d,l\n1,9.95,\n", "parts.csv"))
    text = text_of(export("a.html"))
    assert text.index("lower limit") < text.index("the part is scrap") < text.index("Length. Not")


def test_a_void_protocol_gives_no_probability_of_conformity(daq, export):
    lab4(daq)
    saved = daq("protocols", "list", "--json").record["id"]
    assert "Probability of conformity" in text_of(export("a.html", saved))
    daq("protocols", "void", saved, "--reason", "dropped")
    for text in (text_of(export("b.html", saved)), daq("protocols", "show", saved).prose):
        assert ("Uncertainty" in text, "Probability" in text) == (True, False)
