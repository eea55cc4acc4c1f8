"""A student who reads the table on the screen by the standard's rules gets the right answer."""

from decimal import Decimal

import pytest

from daq.errors import InputError
from daq.questions.iso286_lookup import class_in_table
from daq.questions.limits import zone_topics
from daq.questions.plug_gauges import gauge_end_topics
from daq.standards.iso286 import POSITIONS, class_tolerance
from daq.standards.plug_gauges import plug_gauge
from daq.standards.sizes import parse_size

SIZES = ("2", "18", "24.5", "50", "140", "400", "700")


def cell(lookup, size, column):
    header = [one.en for one in lookup.header]
    for label, *cells in lookup.rows:
        over, top = map(Decimal, label.en.split("–"))
        if over < size <= top:
            return Decimal(cells[header.index(column) - 1].en.replace("−", "-"))
    raise LookupError(size)


def deviations_from(lookup, size, position, grade):
    width = cell(lookup, size, f"IT{grade}")
    if position.lower() == "js":
        half = width // 2 if 7 <= grade <= 11 else width / 2
        return {"upper": half}
    given = cell(lookup, size, f"{position}{grade}")
    is_upper = position[0] in "abcdefgh" or position[0] in "JKMNPRSTUVXYZ"
    upper, lower = (given, given - width) if is_upper else (given + width, given)
    return {"upper": upper, "lower": lower}


@pytest.mark.parametrize("grade", [6, 7, 11])
def test_every_class_can_be_looked_up(grade):
    tried = 0
    for index, position in enumerate([*POSITIONS, *map(str.upper, POSITIONS)]):
        size = Decimal(SIZES[(index + grade) % len(SIZES)])
        try:
            tolerance = class_tolerance(size, position, str(grade))
        except InputError:
            continue
        for topic in zone_topics(tolerance, class_in_table(tolerance)):
            if lookup := topic.question.aid:
                found = deviations_from(lookup, size, position, grade)[topic.key]
                assert topic.question.check(str(found)).is_right, tolerance.spec
                tried += 1
    assert tried > 60


def test_the_working_for_a_coarse_plug_gauge_has_its_allowances():
    # GOST 24853 for grade 12 over 180 up to 250 mm.
    hole = parse_size("200 H12")
    for topic in gauge_end_topics(hole, plug_gauge(hole).no_go, go=False):
        assert "α = 15, H = 20 µm" in topic.question.working.en
