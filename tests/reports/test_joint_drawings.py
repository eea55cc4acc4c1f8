"""The drawings of the calculations, read back from their SVG."""

import math
from dataclasses import replace
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from daq.language import speaking
from daq.reports.document import Gallery
from daq.reports.drawings.joints import pictures_of
from daq.reports.drawings.sheet import text_width
from daq.reports.solution_report import solution_document
from tests.calculations.fit_support import solve

ODD_SIZES = {
    "gauges": ["2H6", "450.5JS16", "1.5h6", "480.5js11", "200h14"],
    "bearing": ["200", "220", "404"],
    "key": ["6", "8H7/p6", "110.5H7/js6", "230H11/zc11"],
    "spline": [
        *("b-6x11x14", "d-6x28x32", "D-10x112x125", "d-20x112x125", "D-8x32x38H8x6D9"),
        *("i14x2xH7/g6", "8xH7/js6x1", "45xH7/h6x2", "i320x8xH7/js6", "120x1.5x9H/9g", "50x2x9g"),
    ],
}


def drawn(name, first=None, **options):
    blocks = solution_document(solve(name, first, **options)).blocks
    [gallery] = (block for block in blocks if isinstance(block, Gallery))
    return gallery.pictures


def chain(increasing, decreasing):
    return drawn("chain", plus=";".join(increasing), minus=";".join(decreasing))[0]


def elements(picture, tag):
    return ElementTree.fromstring(picture.svg).findall(f"{{*}}{tag}")


def words(picture):
    return " ".join(text.text for text in elements(picture, "text"))


def contours(path):
    for steps in path.get("d").split("M")[1:]:
        figures = list(map(float, steps.rstrip("z").split()))
        points = list(zip(figures[::2], figures[1::2], strict=True))
        yield points + points[:1] * steps.endswith("z")


def outlines(picture):
    """The contours of each filled shape, in the order of drawing."""
    return [list(contours(one)) for one in elements(picture, "path") if one.get("fill") == "#fff"]


def text_box(text):
    x, y, size = (float(text.get(name)) for name in ("x", "y", "font-size"))
    length, rise = text_width(text.text, size), 0.66 * size
    back = length * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    if text.get("transform"):
        return x - rise, y + back - length, x, y + back
    return x - back, y - rise, x - back + length, y


def crosses(box, start, end):
    enters, leaves = 0, 1
    for low, high, at, to in zip(box[:2], box[2:], start, end, strict=True):
        shares = sorted((edge - at) / (to - at or 1e-9) for edge in (low, high))
        enters, leaves = max(enters, shares[0]), min(leaves, shares[1])
    return enters < leaves


def assert_legible(picture):
    boxes = {text: text_box(text) for text in elements(picture, "text")}
    lines = [line for path in elements(picture, "path") for line in contours(path)]
    corners = [corner for box in boxes.values() for corner in (box[:2], box[2:])]
    assert picture.width_mm <= 175
    for x, y in corners + [point for line in lines for point in line]:
        assert 0 <= x <= picture.width_mm, words(picture)
        assert 0 <= y <= picture.height_mm, words(picture)
    segments = [segment for line in lines for segment in pairwise(line)]
    for text, box in boxes.items():
        assert not any(crosses(box, *segment) for segment in segments), text.text
    for one, other in combinations(boxes.values(), 2):
        apart = (one[at + 2] <= other[at] or other[at + 2] <= one[at] for at in (0, 1))
        assert any(apart), words(picture)


@pytest.mark.parametrize("name", ODD_SIZES)
def test_no_label_crosses_a_line_or_leaves_the_sheet(name):
    with speaking("ru"):
        pictures = [one for size in ODD_SIZES[name] for one in drawn(name, size)]
    pictures += drawn(name)
    if name == "bearing":
        pictures += [one for size in ODD_SIZES[name] for one in drawn(name, size, life=3000)]
    for picture in pictures:
        assert_legible(picture)


@pytest.mark.parametrize(("more", "fewer"), [(1, 0), (1, 1), (5, 4), (10, 10), (20, 0), (1, 19)])
def test_a_chain_is_a_closed_loop_of_legible_links(more, fewer):
    picture = chain(["125.5+0.125-0.075"] * more, ["12h11"] * fewer)
    assert_legible(picture)
    links = [path for path in elements(picture, "path") if path.get("class")]
    runs = [next(contours(path)) for path in links]
    ways = [math.copysign(1, tip[0] - tail[0]) for tail, tip in runs]
    closing = 1 if 125.5 * more < 12 * fewer else -1
    assert sorted(ways) == sorted([1] * more + [-1] * fewer + [closing])
    # Each line stops 1 mm short, inside its arrowhead.
    travel = sum(tip[0] - tail[0] + way for (tail, tip), way in zip(runs, ways, strict=True))
    assert travel == pytest.approx(0, abs=0.1)


def test_a_links_name_stays_text():
    loop = solve("chain").subject
    named = replace(loop.increasing[0], name="Втулка <1.5> & Co")
    with speaking("ru"):
        [picture] = pictures_of(replace(loop, increasing=[named]))
    assert "Втулка <1.5> & Co 20 −0,25" in words(picture)
    assert_legible(picture)


def test_a_plug_bears_its_drawing_sizes_and_marking():
    """35 P7 is −17/−42 µm; GOST 24853 gives Z = 3.5 and H = 4."""
    [plug] = drawn("gauges", "35P7")
    assert words(plug).startswith("GO −0.042 35 P7 NOT GO −0.017 Ø34.9635 −0.004 Ø34.985 −0.004")


def test_a_snap_has_go_at_its_mouth_and_check_gauges_only_where_tabled():
    snap, *checks = drawn("gauges", "35h6")
    depth = {text.text: float(text.get("y")) for text in elements(snap, "text")}
    assert depth["34.9945"] < depth["34.982"]
    assert [words(one).split()[0] for one in checks] == ["Ø34.997", "Ø34.985", "Ø35.0035"]
    assert len(drawn("gauges", "200h14")) == 1


def test_a_bearing_unit_bears_both_fits_and_each_seat_its_limits():
    unit, shaft, housing = map(words, drawn("bearing", "304", load=2500))
    assert unit == "Ø20L0/m6 Ø52H7/l0 15"
    assert shaft == "Ø20m6 +0.008 +0.021"
    assert housing.startswith("Ø52H7 +0.03")


def test_a_keys_slot_is_to_scale():
    """GOST 23360 gives a shaft of 42 mm a slot 12 wide and 5 deep, and its hub one 3.3 deep."""
    assembly, shaft, hub = drawn("key", "42")
    [[outline]] = outlines(shaft)
    (right, floor), (left, _floor) = outline[-3:-1]
    across = max(x for x, _y in outline) - min(x for x, _y in outline)
    assert (right - left) / across == pytest.approx(12 / 42, abs=0.005)
    assert (max(y for _x, y in outline) - floor) / across == pytest.approx(37 / 42, abs=0.005)
    assert words(assembly).startswith("12JS9/h9 12N9/h9")
    assert "45.3 +0.2" in words(hub)


def radii(picture, outline):
    rim = elements(picture, "circle")[0]
    return [math.dist(point, (float(rim.get("cx")), float(rim.get("cy")))) for point in outline]


@pytest.mark.parametrize(
    ("spec", "teeth"), [("D-6x23x26", 6), ("d-20x82x92", 20), ("45xH7/h6x2", 21)]
)
def test_a_spline_has_its_true_number_of_teeth(spec, teeth):
    hub = drawn("spline", spec)[-1]
    found = radii(hub, outlines(hub)[0][1])
    middle = (min(found) + max(found)) / 2
    assert sum(before < middle <= after for before, after in pairwise(found)) == teeth


@pytest.mark.parametrize(
    ("centring", "touching"), [("D", [False, True]), ("d", [True, False]), ("b", [False, False])]
)
def test_a_spline_touches_only_on_the_diameter_that_centres(centring, touching):
    assembly = drawn("spline", f"{centring}-8x32x38")[0]
    (_rim, bore), (shaft,) = outlines(assembly)
    gaps = [end(radii(assembly, bore)) - end(radii(assembly, shaft)) for end in (min, max)]
    assert [abs(gap) < 0.05 for gap in gaps] == touching
