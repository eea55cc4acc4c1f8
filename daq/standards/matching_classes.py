"""ISO 286 backwards: from a zone to the classes that give it."""

from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from itertools import product

from daq.errors import InputError
from daq.quantities.lengths import MICROMETRE
from daq.standards.iso286 import GRADES, POSITIONS, class_tolerance, require_covered
from daq.standards.size_tables import size_table
from daq.standards.zones import Feature, Tolerance


def class_name(tolerance: Tolerance) -> str:
    """`H7` of `30 H7`."""
    return tolerance.spec.split()[-1]


def grade_of(tolerance: Tolerance) -> str | None:
    """The grade whose standard tolerance is exactly the zone's width."""
    table, width_um = size_table("iso286_grades"), tolerance.zone.width / MICROMETRE
    fitting = (grade for grade in GRADES if table.get(grade, tolerance.nominal) == width_um)
    return tolerance.grade or next(fitting, None)


def classes_of(tolerance: Tolerance) -> list[Tolerance]:
    """Every class with just this zone. js and JS match whether rounded or not."""
    defined = _defined(tolerance.nominal, tolerance.zone.feature)
    return list({one.spec: one for one in defined if one.zone == tolerance.zone}.values())


def nearest_classes(tolerance: Tolerance, count: int) -> list[Tolerance]:
    """Finds the classes whose two limits together are nearest to those of the zone."""

    def distance(other: Tolerance) -> Decimal:
        return abs(other.upper_deviation - tolerance.upper_deviation) + abs(
            other.lower_deviation - tolerance.lower_deviation
        )

    nearest: dict[str, Tolerance] = {}
    for one in sorted(_defined(tolerance.nominal, tolerance.zone.feature), key=distance):
        nearest.setdefault(one.spec, one)
    return list(nearest.values())[:count]


@lru_cache(maxsize=32)
def _defined(nominal: Decimal, feature: Feature) -> list[Tolerance]:
    require_covered(nominal)
    defined = []
    for letters, grade in product(POSITIONS, GRADES):
        position = letters.upper() if feature is Feature.HOLE else letters
        for exact_js in (False, True) if letters == "js" else (False,):
            with suppress(InputError):
                defined.append(class_tolerance(nominal, position, grade, exact_js=exact_js))
    return defined
