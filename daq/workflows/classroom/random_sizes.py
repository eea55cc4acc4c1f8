"""The sizes that are drawn for each lab. Whether an instrument can serve one is found later."""

from collections.abc import Callable
from functools import cache
from random import Random

Sizes = dict[str, str]

# From the series Ra 40 of normal sizes.
_NOMINALS = (
    *(10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 28, 30, 32, 34, 36, 38, 40),
    *(42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95, 100, 105, 110, 120, 125, 130),
    *(140, 150, 160, 170),
)
_SHAFTS = ("f7", "h7", "e8", "h8", "u8", "d9", "e9", "f9", "h9", "d10", "h10", "c11", "d11", "h11")
_HOLES = ("H8", "F8", "E8", "H9", "F9", "E9", "D9", "H10", "D10", "H11", "D11", "C11")
_GAUGED_HOLES = ("H7", "G7", "K7", "M7", "N7", "P7", "H8", "F8", "H9", "E9", "D9", "H10", "H11")
_SIDES = (20, 25, 30, 40, 50, 60, 80)
# One for each set-up of the protractor.
_ANGLES = {
    "alpha": range(15, 50, 5),
    "beta": range(55, 140, 5),
    "gamma": range(145, 180, 5),
    "phi": range(235, 320, 5),
}
# Those whose outer rings have tabled limits of a single diameter.
_BEARINGS = (*range(200, 221), *range(300, 318))
_THREADS = (
    *("M10", "M12", "M12x1.25", "M14", "M14x1.5", "M16", "M16x1.5", "M18", "M18x1.5", "M20"),
    *("M20x1.5", "M22", "M24", "M24x2", "M27", "M27x2", "M30", "M30x2", "M33", "M36", "M36x3"),
    *("M39", "M42", "M42x3", "M45", "M48", "M48x3", "M56", "M56x4", "M64", "M64x4"),
)
_BOLTS = ("6g", "6h", "6e", "8g", "8h")


def _nominal(random: Random, least: int, greatest: int) -> int:
    return random.choice([one for one in _NOMINALS if least <= one <= greatest])


def _toleranced(random: Random, least: int, greatest: int, classes: tuple[str, ...]) -> str:
    return f"{_nominal(random, least, greatest)} {random.choice(classes)}"


def _stepped_bush(random: Random) -> Sizes:
    outer, height = _nominal(random, 36, 110), _nominal(random, 36, 110)
    return {
        "outer": str(outer),
        "inner": str(_nominal(random, max(16, outer // 2), outer - 10)),
        "depth": str(_nominal(random, 10, height - 10)),
        "height": str(height),
    }


def _angle_template(random: Random) -> Sizes:
    angles = {name: f"{random.choice(degrees)}°" for name, degrees in _ANGLES.items()}
    sides = {f"{name}_side": str(random.choice(_SIDES)) for name in _ANGLES}
    return angles | sides | {"degree": random.choice(("9", "10"))}


def _stepped_shaft(random: Random) -> Sizes:
    journal = _nominal(random, 18, 60)
    face = _nominal(random, journal + 10, journal + 40)
    return {"diameter": str(journal), "face_diameter": str(face)}


DRAWS: dict[str, Callable[[Random], Sizes]] = {
    "lab1": _stepped_bush,
    "lab2": _angle_template,
    "lab3": lambda random: {
        "shaft": _toleranced(random, 10, 95, _SHAFTS),
        "hole": _toleranced(random, 53, 170, _HOLES),
    },
    "lab4": lambda random: {"size": _toleranced(random, 10, 120, _SHAFTS)},
    "lab5": lambda random: {"size": _toleranced(random, 10, 120, _HOLES)},
    "lab6": _stepped_shaft,
    "lab7": lambda random: {"hole": _toleranced(random, 12, 71, _GAUGED_HOLES)},
    "lab8": lambda random: {"bearing": f"{random.choice(('', '6-'))}{random.choice(_BEARINGS)}"},
    "lab9": lambda random: {"thread": f"{random.choice(_THREADS)}-{random.choice(_BOLTS)}"},
}


@cache
def drawn_names(lab_id: str) -> frozenset[str]:
    """The parameters that differ from student to student."""
    return frozenset(DRAWS[lab_id](Random(0)))
