from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from daq.language import Text
from daq.plans.results import Band
from daq.reports.document import ZoneFigure
from daq.reports.lines import plain
from daq.reports.text_drawings.zones import draw_zones
from daq.standards.sizes import parse_size

SPECS = st.sampled_from(["40 d9", "30 H7", "85 js6", "500 a7", "3 zc8", "1000 h18", "2 h01"])


@given(SPECS, st.decimals(-3, 4, places=4), st.integers(45, 120))
def test_the_cross_is_under_the_zone_exactly_when_the_value_is_in_it(spec, share, width):
    tolerance = parse_size(spec)
    value = tolerance.zone.lower + share * tolerance.zone.width
    bands = [Band(Text("zone"), tolerance.zone)]
    figure = ZoneFigure(bands, tolerance.nominal, tolerance.unit, [value], Decimal("0.002"))
    lines = draw_zones(figure, width)
    _zero, band, marks = map(plain, lines)
    [column] = [at for at, mark in enumerate(marks) if mark in "×«»"]
    assert (band[column] == "█") == (0 <= share <= 1)
    assert (column > band.rindex("█")) == (share > 1)
    assert len(band) <= width
