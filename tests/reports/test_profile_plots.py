"""Plots of a profile before and after its filter."""

import msgspec
import numpy as np
import pytest

from daq.geometry.points import thinned
from daq.geometry.trace import Trace
from daq.reports.drawings.profiles import profile
from daq.reports.lines import plain
from daq.reports.text_drawings.profiles import draw_profile, profile_figure

ANGLES = np.arange(3600) / 10
OVAL = np.cos(np.radians(2 * ANGLES))
SPIKED = OVAL + 5 * (ANGLES == 123.4)


def test_a_trace_that_was_stored_before_filters_opens_and_is_stored_as_it_was():
    stored = b'{"positions":[0.0,1.0],"deviations":[0.5,-0.5],"polar":false}'
    assert msgspec.json.encode(msgspec.json.decode(stored, type=Trace)) == stored


def test_thinning_keeps_the_peaks_of_both_curves():
    trace = thinned(ANGLES[::-1], OVAL[::-1], polar=True, before=SPIKED[::-1])
    assert len(trace.positions) == len(trace.before) < 1500
    assert trace.positions[trace.before.index(max(trace.before))] == 123.4
    assert trace.extent == (-1, 1)


@pytest.mark.parametrize("polar", [True, False])
@pytest.mark.parametrize("width", [40, 80])
def test_both_curves_are_drawn_and_the_caption_gives_both_spans(polar, width):
    trace = thinned(ANGLES, OVAL, polar=polar, before=SPIKED)
    lines = list(map(plain, draw_profile(trace, width)))
    assert max(map(len, lines)) <= width
    assert "Unfiltered" in lines[0]
    assert any("Filtered" in line for line in lines)
    figure = profile_figure(trace, str, "µm")
    assert figure.caption.startswith("From -1 to +1 ")
    assert "Unfiltered, it spans 5.6." in figure.caption
    bare = profile_figure(thinned(ANGLES, OVAL, polar=polar), str, "µm")
    assert profile(figure, 90).svg.count("<path") == profile(bare, 90).svg.count("<path") + 1
