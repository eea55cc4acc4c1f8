import math
import random
import shutil
from contextlib import suppress
from decimal import Decimal

import pytest
from msgspec.structs import replace

from daq.archive.store import Archive
from daq.errors import InputError
from daq.language import Text, speaking
from daq.plans.characteristic import Measured, Point
from daq.reports.drawings.labs import part_drawing, scale_drawing, set_up_drawing, stack_drawing
from tests.reports.svg_reading import Drawing, extent
from tests.support import OLD_ARCHIVES, ROOT, lab_plan, typed

SHAFT = {"journals": "25* 32 40 30* 20", "faces": "32 40 30"}


def pictures(plan):
    """The part, each scheme and each stack."""
    schemes = [set_up_drawing(plan, one) for one in plan.characteristics]
    stacks = [stack_drawing(one) for one in plan.characteristics if one.blocks]
    return [part_drawing(plan), *schemes, *stacks]


def faults(plan):
    return [
        (plan.parameters, picture.caption, fault)
        for picture in set(filter(None, pictures(plan)))
        for fault in Drawing(picture).faults()
    ]


def scheme(plan, name):
    [found] = [one for one in plan.characteristics if one.name == name]
    return Drawing(set_up_drawing(plan, found))


@pytest.fixture
def altered(file):
    """A teacher's copy of a lab."""

    def copy(number, old, new, **parameters):
        text = (ROOT / f"labs/lab{number}.yaml").read_text("utf-8")
        assert old in text
        return lab_plan(file(text.replace(old, new), f"lab{number}.yaml"), **parameters)

    return copy


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("number", range(1, 10))
def test_every_lab_is_drawn_cleanly(number, language):
    plan = lab_plan(number)
    with speaking(language):
        for picture in pictures(plan):
            assert 0 < len(picture.caption) <= 30
            assert picture.caption.isascii() == (language == "en")
        assert faults(plan) == []


@pytest.mark.parametrize("version", [1, 2])
def test_protocols_of_old_formats_are_drawn(version, tmp_path):
    path = shutil.copy(OLD_ARCHIVES / f"v{version}.db", tmp_path / "old.db")
    with Archive(path) as archive:
        plans = [archive.load(one).plan for one in list(archive.ids())]
    labs = [plan for plan in plans if plan.id.startswith("lab")]
    assert len({plan.id for plan in labs}) == 9
    assert all(all(pictures(plan)) for plan in labs)


@pytest.mark.parametrize(
    ("number", "parameters", "expected"),
    [
        (1, {}, "Ø48±0.3|Ø32±0.3|18±0.2|64±0.3"),
        (1, {"outer": "(48)", "depth": "18 min"}, "(Ø48)|Ø32±0.3|18 min|64±0.3"),
        (2, {}, "α = 35°±15′|β = 110°±20′|γ = 155°±20′|φ = 240°±12′"),
        (3, {}, "Ø20h9|−0.052|Ø100H9|+0.087"),
        (3, {"shaft": ""}, "Ø100H9|+0.087"),
        (3, {"hole": ""}, "Ø20h9|−0.052"),
        (4, {"size": "50 f7"}, "Ø50f7|−0.025|−0.050|1|2|3"),
        (5, {}, "Ø45H9|+0.062|1|2|3"),
        (6, SHAFT, "Ø25|Ø32|Ø40|Ø30|Ø20|1|2|3|4|5|A|B|F1|F2|F3"),
        (7, {}, "GO|NOT GO|35 P7|Ø34.955…34.9635|Ø34.981…34.985"),
        (8, {}, "Ø85|−0.015|1|2"),
        (8, {"ring": "inner"}, "Ø45|−0.012|1|2"),
        (9, {}, "M36×3-6g"),
    ],
)
def test_a_part_bears_its_sizes_and_no_others(number, parameters, expected):
    drawing = Drawing(part_drawing(lab_plan(number, **parameters)))
    assert sorted(drawing.texts) == sorted(expected.split("|"))


def test_russian_drawings_have_commas():
    with speaking("ru"):
        part, _scheme, _same, stack, _other = pictures(lab_plan(7, go_block="34.96"))
    assert {"ПР", "НЕ", "Ø34,981…34,985"} < set(Drawing(part).texts)
    assert "A = 34,96" in Drawing(stack).texts


def test_an_inch_plan_is_drawn_in_inches(altered):
    inches = ("\nparameters:", "\nunit: in\nparameters:")
    plan = altered(3, *inches, shaft="0.75 ±0.002", hole="")
    assert [Drawing(one).texts for one in pictures(plan)] == [["Ø0.75±0.002"], ["Ø0.75"]]
    plan = altered(6, *inches, diameter="1.25", face_diameter="2")
    assert {"Ø1.25", "Ø2"} < set(Drawing(part_drawing(plan)).texts)


def test_a_copy_that_measures_something_else_has_no_part(altered):
    plans = [
        altered(1, "- name: depth\n", "- name: slot\n"),
        altered(2, "name: phi, title", "name: delta, title"),
        altered(3, "feature: shaft", "feature: other", shaft="20±0.1"),
        altered(4, "id: lab4", "id: lab9"),
        altered(7, "end: nogo", "end: go", nogo_block=""),
        altered(9, "id: lab9", "id: lab5"),
        lab_plan(1, inner="60"),
    ]
    assert [pictures(plan)[0] for plan in plans] == [None] * len(plans)


def test_no_plan_under_another_labs_name_raises():
    for plan in map(lab_plan, range(1, 10)):
        drawn = {n for n in range(1, 10) if part_drawing(replace(plan, id=f"lab{n}"))}
        assert drawn == ({4, 5} if plan.id in ("lab4", "lab5") else {int(plan.id[-1])})


def test_a_plan_that_is_no_lab_has_only_its_swept_shaft_drawn():
    assert not any(pictures(replace(lab_plan(1), id="bracket")))
    assert all(pictures(replace(lab_plan(6, journals="25* 32"), id="spindle")))


def test_an_unknown_instrument_has_no_scheme():
    plan = lab_plan(3)
    shaft = plan.characteristics[0]
    for gauge in (None, replace(shaft.instrument, type="laser")):
        assert set_up_drawing(plan, replace(shaft, instrument=gauge)) is None


def odd_parameters(chance):
    def size(least, most, *classes):
        nominal = round(chance.uniform(least, most), chance.choice([0, 0, 1, 2]))
        return f"{nominal:g} {chance.choice([*classes, '±0.25', '+0.125 -0.075'])}"

    def angle(least, most):
        return f"{chance.randint(least, most)}°{chance.choice(['', '30′'])} ±10′"

    journals = [f"{chance.randint(20, 240) / 2:g}" for _ in range(chance.randint(1, 12))]
    faces = [chance.choice([*journals, "64"]) for _ in range(chance.randint(1, 3))]
    stars = (one + "*" * (chance.random() < 0.3) for one in journals)
    lengths = {"depth": size(1, 30), "height": size(31, 200)}
    ranges = {"alpha": (1, 49), "beta": (50, 139), "gamma": (140, 229), "phi": (230, 319)}
    thread = chance.choice(["M3-6g", "M12x1.25-4h", "M64-8g", "M90x2-6g", "1/4-20 UNC-2A"])
    yield 1, {"outer": size(41, 120, "h14"), "inner": size(5, 40, "H14"), **lengths}
    yield 2, {name: angle(*ends) for name, ends in ranges.items()}
    yield 3, {"shaft": size(2, 99, "js9"), "hole": size(51, 174, "H11")}
    yield 4, {"size": size(3, 190, "d11")}
    yield 5, {"size": size(7, 150, "M7")}
    schemes = chance.choice(["radial_centres axial_vee", "radial_vee axial_common_axis", "lobing"])
    yield 6, {"journals": " ".join(stars), "faces": " ".join(faces), "schemes": schemes}
    yield 7, {"hole": f"{chance.randint(6, 300) / 2:g} {chance.choice(['H7', 'JS9', 'D11'])}"}
    yield 8, {"diameter": str(chance.randint(19, 170)), "ring": chance.choice(["inner", "outer"])}
    yield 9, {"thread": thread, "method": chance.choice(["inserts", "wires"])}


@pytest.mark.parametrize("seed", range(6))
def test_nothing_leaves_the_sheet_or_crosses_a_label_at_odd_sizes(seed):
    plans = []
    for number, parameters in odd_parameters(random.Random(seed)):
        with suppress(InputError):
            plans.append(lab_plan(number, **parameters))
    assert len(plans) > 6
    with speaking("ru" if seed % 2 else "en"):
        assert all(map(part_drawing, plans))
        assert [fault for plan in plans for fault in faults(plan)] == []


def bearing(start, end):
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def test_angles_are_drawn_true():
    plan = lab_plan(2)
    corners = Drawing(part_drawing(plan)).role("edge")
    corners += [scheme(plan, name).role("edge")[0] for name in ("beta", "gamma", "phi")]
    angles = [(bearing(at, last) - bearing(at, first)) % 360 for first, at, last in corners]
    [(far, near, low_near, low_far, _closed)] = scheme(plan, "alpha").role("edge")
    angles.append((bearing(low_near, low_far) - bearing(near, far)) % 360)
    assert angles == pytest.approx([35, 110, 155, 240, 110, 155, 240, 35], abs=0.2)


def journals_under(drawing, role):
    """The numbers of the journals that things of this role are in line with."""
    middles = [sum(extent(line)[::2]) / 2 for line in drawing.role(role)]
    spans = {n: extent(drawing.role(f"journal-{n}")[0])[::2] for n in range(1, 6)}
    return [n for x in middles for n, (left, right) in spans.items() if left < x < right]


@pytest.mark.parametrize("number", range(1, 6))
def test_the_probe_stands_on_the_measured_journal(number):
    plan = lab_plan(6, **SHAFT)
    for name in ("centres", "common_axis", "vee"):
        drawing = scheme(plan, f"radial_{name}_{number}")
        [(contact, _dial)] = drawing.role("probe")
        assert journals_under(drawing, "probe") == [number]
        assert contact[1] == extent(drawing.role(f"journal-{number}")[0])[1]
        rests = journals_under(drawing, "vee")
        assert rests in {"centres": [[]], "common_axis": [[1, 4]], "vee": [[1], [4]]}[name]
        assert len(drawing.role("centre")) == (0 if rests else 2)


@pytest.mark.parametrize(("face", "journal", "side"), [(1, 2, 0), (2, 3, 0), (3, 4, 2)])
def test_the_probe_touches_the_measured_face_opposite_the_stop(face, journal, side):
    plan = lab_plan(6, **SHAFT)
    for name in ("centres", "common_axis", "vee"):
        drawing = scheme(plan, f"axial_{name}_{face}")
        edges = extent(drawing.role(f"journal-{journal}")[0])
        [((x, y), dial)] = drawing.role("probe")
        assert (x, dial[1]) == (edges[side], y)
        assert edges[1] < y < edges[1] + 1.5
        stops = [extent(one) for one in drawing.role("stop")]
        assert len(stops) == (name != "centres")
        for left, top, _right, _bottom in stops:
            assert 0 < (left - x) / (dial[0] - x) < 0.5
            assert edges[3] - 3 < top < edges[3]


@pytest.mark.parametrize("angle", [30, 60, 90, 120, 160])
def test_ovality_is_probed_square_to_the_vee_and_lobing_on_its_bisector(angle):
    drawings = [scheme(lab_plan(6, vee_angle=str(angle)), name) for name in ("ovality", "lobing")]
    probes = [bearing(*one.role("probe")[0]) for one in drawings]
    assert probes == pytest.approx([angle / 2, 90], abs=0.2)
    for drawing in drawings:
        assert bearing(*drawing.role("vee")[0][1:3]) == pytest.approx(90 + angle / 2, abs=0.3)
        assert (f"{angle}°" in drawing.texts, list(drawing.faults())) == (True, [])


def test_an_indexed_turn_names_its_positions():
    plan = lab_plan(6, **SHAFT, diameter="40", positions="24")
    drawing = scheme(plan, "indexed")
    assert (drawing.texts, journals_under(drawing, "probe")) == (["n = 24"], [3])
    assert list(drawing.faults()) == []


def test_equal_set_ups_give_equal_pictures():
    assert len(set(pictures(lab_plan(7))[1:3])) == 1
    assert len(set(pictures(lab_plan(1))[1:])) == 4


def test_schemes_name_the_wires_and_the_extensions():
    wires = scheme(lab_plan(9, thread="M12-6g", method="wires", wire="1.008"), "pitch_diameter")
    assert sorted(wires.texts) == ["M", "P = 1.75", "Ø1.008"]
    # 75 + 25 + 50 leaves the head 5 mm to travel.
    assert sorted(scheme(lab_plan(3, hole="155 H9"), "hole").texts) == ["25", "50", "Ø155"]


def test_a_stack_shows_each_block_from_the_largest_up():
    [diameter] = lab_plan(4, size="80 h7", block="79.985").characteristics
    *blocks, total = Drawing(stack_drawing(diameter)).words
    assert total.text == "A = 79.985"
    upward = sorted(blocks, key=lambda one: -one.y)
    assert [one.text for one in upward] == ["70", "7.5", "1.48", "1.005"]
    six = replace(diameter, stack=tuple(map(Decimal, ["1.005", "1.01", "1.2", "9.5", "90", "100"])))
    assert list(Drawing(stack_drawing(six)).faults()) == []
    assert stack_drawing(lab_plan(3).characteristics[0]) is None


def scale_at(plan, *readings):
    [measured] = plan.characteristics
    points = [Point(Text("1"), (typed(one),)) for one in readings]
    return scale_drawing(measured, measured.evaluate(Measured(points, False, []))[0])


def read_micrometer(drawing):
    """As a person does: the last stroke that the sleeve shows, and the thimble at the line."""
    [((_start, level), (edge, _level))] = drawing.role("line")
    number = max((one for one in drawing.words if one.x < edge), key=lambda one: one.x)
    sleeve = sorted(drawing.role("sleeve"))
    whole = [at for at, (_foot, (_x, y)) in enumerate(sleeve) if y > level]
    numbered = min(whole, key=lambda at: abs(sleeve[at][0][0] - number.x))
    assert all(x < edge - 0.4 for (x, _y), _end in sleeve)
    millimetres = int(number.text) + Decimal(len(sleeve) - 1 - numbered) / 2

    heights = sorted((y for (_x, y), _end in drawing.role("thimble")), reverse=True)
    number = next(one for one in drawing.words if one.x > edge)
    numbered = min(range(len(heights)), key=lambda at: abs(heights[at] - number.y))
    hundredths = (int(number.text) + heights.index(level) - numbered) % 50
    return millimetres + Decimal(hundredths) / 100


@pytest.mark.parametrize("whole", [0, 4, 5, 19, 24, 25, 44, 75, 99])
def test_the_scale_reads_right(whole):
    plan = lab_plan(3, shaft=f"{whole}.5 ±0.1", hole="")
    for fraction in ("00", "01", "23", "49", "50", "51", "77", "99"):
        drawing = Drawing(scale_at(plan, f"{whole}.3", f"{whole}.{fraction}"))
        assert read_micrometer(drawing) == Decimal(f"{whole}.{fraction}")
        assert list(drawing.faults()) == []


def test_an_inside_micrometers_scale_leaves_out_the_extensions():
    plan = lab_plan(3, shaft="", hole="155 H9")
    picture = scale_at(plan, "155.07")
    assert read_micrometer(Drawing(picture)) == Decimal("80.07")
    assert picture.caption == "Reading 80.07 + 75 mm"
    assert scale_at(plan, "100") is None


def test_a_digital_micrometer_shows_its_digits():
    plan = lab_plan(3, "digital-micrometer-25", hole="")
    assert Drawing(scale_at(plan, "19.97")).texts == ["19.970", "mm"]


def test_only_a_micrometer_that_was_read_has_a_scale():
    assert scale_at(lab_plan(3, hole="")) is None
    assert scale_at(lab_plan(4), "-0.1") is None
