"""No figure marks a good value as bad, or draws one on the wrong side of a limit.

Each test reads the finished drawing. Its verdicts come from comparing the value with the limits.
"""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from daq.language import Text
from daq.plans.results import Band
from daq.reports.document import ChartFigure, ZoneFigure
from daq.reports.drawings import charts
from daq.reports.drawings.zones import zone_diagram
from daq.reports.lines import Style, plain
from daq.reports.statistics_report import histogram_figure
from daq.reports.text_drawings.charts import draw_histogram
from daq.reports.text_drawings.zones import draw_zones
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from tests.lab_examples import EXAMPLES
from tests.reports.paper import Page, strokes

# Each with its limits as the standard or the callout gives them. An angle's are in seconds.
LIMITS = {
    "40 d9": ("39.858", "39.92"),
    "30 H7": ("30", "30.021"),
    "500 a7": ("498.287", "498.35"),
    "1 ±0.001in": ("25.3746", "25.4254"),
    "35°±15′": ("125100", "126900"),
    "5 min": ("5", None),
    "5 max": (None, "5"),
    "runout 0.05": (None, "0.05"),
}
# From a limit: on it, a hair to either side, near, and far off the scale.
OFFSETS = st.sampled_from(["0", "0.00001", "0.001", "0.01", "0.05", "0.3", "4", "900", "40000"])


@st.composite
def measured(draw, most=6, specs=tuple(LIMITS)):
    """A tolerance, some values, and for each value −1, 0 or 1: below the zone, in it or above."""
    spec = draw(st.sampled_from(specs))
    lower, upper = (limit and Decimal(limit) for limit in LIMITS[spec])
    near = st.tuples(
        st.sampled_from([lower or upper, upper or lower]), st.sampled_from([1, -1]), OFFSETS
    )
    values = [
        abs(limit + sign * Decimal(offset))
        for limit, sign, offset in draw(st.lists(near, min_size=1, max_size=most))
    ]
    sides = [bool(upper and one > upper) - bool(lower and one < lower) for one in values]
    return read_callout(spec, Conventions())[0], values, sides


def marks(svg):
    """Each cross from left to right: its height on the sheet, and whether it is marked good."""
    crosses = [
        ((x1 + x2) / 2, round((y1 + y2) / 2, 2), role == "good")
        for role in ("good", "bad")
        for (x1, y1), (x2, y2) in strokes(svg, role)[::2]
    ]
    return [cross[1:] for cross in sorted(crosses)]


def side_of(y, top, bottom):
    """A value that is out must be seen to be so: clear of the limit's line, 0.45 mm thick."""
    return (
        1
        if y < top - 0.5
        else -1
        if y > bottom + 0.5
        else 0
        if top - 0.011 <= y <= bottom + 0.011
        else None
    )


def figure_of(tolerance, values):
    bands = [Band(Text("zone"), tolerance.zone)]
    return ZoneFigure(bands, tolerance.nominal, tolerance.unit, values, Decimal("0.002"))


@given(measured(), st.sampled_from([(43, 30), (112, 44)]))
def test_on_paper_a_cross_is_in_the_band_and_good_exactly_when_its_value_is(case, size):
    tolerance, values, sides = case
    svg = zone_diagram([figure_of(tolerance, values)], *size).svg
    [band] = strokes(svg, "band")
    top, bottom = min(y for _x, y in band), max(y for _x, y in band)
    assert [(side_of(y, top, bottom), good) for y, good in marks(svg)] == [
        (side, side == 0) for side in sides
    ]
    assert all(0 < y < size[1] for y, _good in marks(svg))


@given(measured(most=1))
def test_on_a_screen_a_cross_is_good_exactly_when_its_value_is(case):
    tolerance, values, [side] = case
    *_above, line = draw_zones(figure_of(tolerance, values), 80)
    [style] = [span.style for span in line if span.text in "×«»"]
    assert style is (Style.BAD if side else Style.GOOD)


@pytest.mark.parametrize("number", [1, 2, 3, 4, 5, 7, 8, 9])
def test_a_printed_lab_rings_a_cross_exactly_where_it_is_outside_the_limits_lines(
    daq, export, number
):
    example, ringed = EXAMPLES[number], []
    for name, readings in (("good", example.good), ("bad", example.bad)):
        chosen = [f"--set={key}={value}" for key, value in example.parameters.items()]
        saved = daq("lab", number, *chosen, "--readings=-", "--json", stdin="\n".join(readings))
        diagrams = [
            one for one in Page(export(f"{name}.html", saved.record["id"])).drawings if marks(one)
        ]
        ringed.append(sum(not good for svg in diagrams for _y, good in marks(svg)))
        for svg in diagrams:
            for role in ("good", "bad"):
                for (x, y1), (_x, y2) in strokes(svg, role)[::2]:
                    passing = [
                        y for (left, y), (right, _y) in strokes(svg, "limit") if left < x < right
                    ]
                    side = side_of((y1 + y2) / 2, min(passing), max(passing))
                    assert (len(passing), side in (1, -1), side == 0) == (
                        2,
                        role == "bad",
                        role == "good",
                    )
    assert (ringed[0], ringed[1] > 0) == (0, True)


@given(measured(most=40, specs=("40 d9", "30 H7", "5 min", "5 max")))
def test_a_histogram_counts_each_value_on_its_own_side_of_the_limits(case):
    tolerance, values, sides = case
    figure = histogram_figure(values, tolerance.zone, float, "mm")
    lower, upper = (
        float(one or end)
        for one, end in zip(
            (tolerance.zone.lower, tolerance.zone.upper), ("-inf", "inf"), strict=True
        )
    )
    counted = dict.fromkeys((-1, 0, 1), 0)
    for bar in figure.bars:
        side = (bar.left >= upper) - (bar.right <= lower)
        assert side or lower <= bar.left < bar.right <= upper
        assert not bar.count or bar.outside == bool(side)
        counted[side] += bar.count
    assert counted == {side: sides.count(side) for side in counted}

    svg = charts.histogram(figure, 85).svg
    drawn = [x for (x, _top), _bottom in strokes(svg, "limit")]
    left, right = drawn[0] if tolerance.zone.lower else 0, drawn[-1] if tolerance.zone.upper else 85
    assert all(left <= x <= right for bar in strokes(svg, "good") for x, _y in bar)
    assert not any(left < x < right for bar in strokes(svg, "bad") for x, _y in bar)
    assert all(bar[1][0] - bar[0][0] > 1 for bar in strokes(svg, "bad"))
    assert (bool(strokes(svg, "good")), bool(strokes(svg, "bad"))) == (0 in sides, any(sides))

    *_upper_rows, lowest, axis, _labels = draw_histogram(figure, 80)
    styles = [span.style if one != " " else None for span in lowest for one in span.text]
    ends = [at for at, mark in enumerate(plain(axis)) if mark == "▲"]
    first, last = ends[0] if tolerance.zone.lower else 0, ends[-1] if tolerance.zone.upper else 80
    shown = {((at > last) - (at < first), style) for at, style in enumerate(styles) if style}
    assert shown == {(side, Style.BAD if side else Style.ZONE) for side in sides}


def test_a_control_chart_marks_the_flagged_points_where_they_lie_and_none_as_bad():
    figure = ChartFigure("", [10, 13.1, None, 6.9, 12.9], 7, 10, 13, frozenset({1, 3}))
    svg = charts.control_chart(figure, 175).svg
    top, bottom = sorted(y for (_x, y), _end in strokes(svg, "limit"))
    above, below = (diamond[0][1] for diamond in strokes(svg, "signal"))
    assert (above < top < bottom < below, marks(svg)) == (True, [])


def test_a_point_outside_the_zone_is_drawn_though_the_mean_is_inside(daq, export):
    # 18 h9 is 17.957 … 18, and the mean of these is 17.968.
    daq("lab", 3, "--set=shaft=18h9", "--set=hole=", "--readings=-", stdin="17.957\n17.956\n17.99")
    page = Page(export("a.html"))
    assert [good for svg in page.drawings for _y, good in marks(svg)] == [True, False]
    assert "Within the limits" not in page.text
