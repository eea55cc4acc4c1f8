"""ISO 286 (GOST 25346): the zone of a tolerance class at a size."""

from decimal import Decimal
from functools import cache

from daq.errors import InputError
from daq.language import N_, Text, join, phrase
from daq.notation import Figures
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import figure
from daq.standards.size_tables import size_table
from daq.standards.zones import Feature, Tolerance, zone_about

GRADES = ("01", *map(str, range(19)))
_CLEARANCE_POSITIONS = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
POSITIONS = (*_CLEARANCE_POSITIONS, "js", *"jkmnprstuvxyz", "za", "zb", "zc")
_LARGEST_MM = Decimal(3150)


class _Undefined(InputError):
    """The standard leaves this class out at this size."""


def class_tolerance(
    nominal: Decimal, position: str, grade: str, *, exact_js: bool = False
) -> Tolerance:
    """Capitals mean a hole. Raises InputError where the standard defines no such zone."""
    spec = Figures(f"{figure(nominal)} {position}{grade}")
    _check_names(spec, nominal, position, grade)
    try:
        lower_um, upper_um = _deviations_um(nominal, position, grade)
    except _Undefined as gap:
        raise _refusal(spec, gap.text, _neighbours(nominal, position, grade)) from None

    notes: tuple[Text, ...] = ()
    if position.lower() == "js" and not exact_js and 7 <= _rank(grade) <= 11 and upper_um % 1:
        exact, upper_um = upper_um, upper_um // 1
        lower_um = -upper_um
        notes = (
            phrase(
                "±{exact} µm is rounded down to ±{rounded} µm, as in GOST 25346-89. The setting"
                " exact_js keeps the half micrometre.",
                exact=figure(exact),
                rounded=figure(upper_um),
            ),
        )
    feature = Feature.SHAFT if position.islower() else Feature.HOLE
    zone = zone_about(nominal, lower_um * MICROMETRE, upper_um * MICROMETRE, feature)
    return Tolerance(str(spec), nominal, zone, grade=grade, notes=notes)


def _check_names(spec: str, nominal: Decimal, position: str, grade: str) -> None:
    if position.lower() == "l":
        raise InputError(
            "{spec}: L and l are a bearing's rings, not ISO 286. `daq calc bearing` gives them.",
            spec=spec,
        )
    if position.lower() not in POSITIONS:
        raise InputError(
            "{spec}: there is no position '{position}'. Shafts have {positions}; holes have the "
            "same in capitals.",
            spec=spec,
            position=position,
            positions=", ".join(POSITIONS),
        )
    if not (position.islower() or position.isupper()):
        raise InputError(
            "{spec}: write {shaft} for a shaft or {hole} for a hole.",
            spec=spec,
            shaft=position.lower(),
            hole=position.upper(),
        )
    if grade not in GRADES:
        raise InputError(
            "{spec}: there is no grade {grade}. The grades are 01, 0 and 1 to 18.",
            spec=spec,
            grade=grade,
        )
    require_covered(nominal, spec)


def require_covered(size: Decimal, spec: str | None = None) -> None:
    """Refuses a size that the standard does not cover."""
    if not 0 < size <= _LARGEST_MM:
        raise InputError(
            "{spec}: ISO 286 covers sizes over 0, up to 3150 mm.", spec=spec or figure(size)
        )


def _rank(grade: str) -> int:
    return GRADES.index(grade) - 1


def _deviations_um(size: Decimal, position: str, grade: str) -> tuple[Decimal, Decimal]:
    """The lower and the upper deviation."""
    letters, rank = position.lower(), _rank(grade)
    if size <= 1 and (letters in ("a", "b") or rank >= 14 or (position == "N" and rank > 8)):
        raise _Undefined(phrase("this class is not defined up to 1 mm"))
    width = _look_up("iso286_grades", grade, size, _row_title(N_("grade {name}"), grade))
    if letters == "js":
        return -width / 2, width / 2
    if letters in _CLEARANCE_POSITIONS:
        es = _fundamental(position, size)
        return (es - width, es) if position.islower() else (-es, width - es)
    if position.islower():
        ei = _shaft_lower_deviation(size, position, grade)
        return ei, ei + width
    upper = _hole_upper_deviation(size, position, grade)
    return upper - width, upper


def _shaft_lower_deviation(size: Decimal, position: str, grade: str) -> Decimal:
    if position == "j":
        return _j_deviation(position + grade, size)
    if position == "k" and not 4 <= _rank(grade) <= 7:
        return Decimal(0)
    return _fundamental(position, size)


def _hole_upper_deviation(size: Decimal, position: str, grade: str) -> Decimal:
    rank = _rank(grade)
    if position == "J":
        return _j_deviation(position + grade, size)
    if position == "K" and rank > 8 and size > 3:
        raise _Undefined(phrase("K is not defined beyond grade 8 over 3 mm"))
    mirrored = -_fundamental(position, size)
    if not 3 < size <= 500:
        return mirrored
    if position == "N" and rank > 8:
        return Decimal(0)
    if position + grade == "M6" and 250 < size <= 315:
        return Decimal(-9)  # The standard's one named exception.
    if not 3 <= rank <= (8 if position in ("K", "M", "N") else 7):
        return mirrored
    # The standard's Δ, which makes a shaft-basis fit equal to its hole-basis twin.
    this, finer = (_look_up("iso286_grades", str(n), size, Text(grade)) for n in (rank, rank - 1))
    return mirrored + this - finer


def _fundamental(position: str, size: Decimal) -> Decimal:
    what = _row_title(N_("position {name}"), position)
    return _look_up("iso286_shafts", position.lower(), size, what)


def _j_deviation(name: str, size: Decimal) -> Decimal:
    classes = size_table("iso286_j").rows
    if name not in classes:
        raise _Undefined(phrase("j and J exist only as {classes}", classes=", ".join(classes)))
    return _look_up("iso286_j", name, size, Text(name))


@cache
def _row_title(template: str, name: str) -> Text:
    """Only a refusal shows it, and wording it takes longer than the look-up."""
    return phrase(template, name=name)


def _look_up(table_name: str, row: str, size: Decimal, what: Text) -> Decimal:
    table = size_table(table_name)
    value = table.get(row, size)
    if value is not None:
        return value
    over, top = table.extent(row)
    if size <= over:
        raise _Undefined(phrase("{what} is not defined up to {size} mm", what=what, size=over))
    raise _Undefined(phrase("{what} is not defined over {size} mm", what=what, size=top))


def _neighbours(size: Decimal, position: str, grade: str) -> list[str]:
    """The nearest defined classes of the same grade, one on either side."""
    index = POSITIONS.index(position.lower())
    same_case = [name if position.islower() else name.upper() for name in POSITIONS]
    nearest = []
    for side in (reversed(same_case[:index]), same_case[index + 1 :]):
        for name in side:
            try:
                _deviations_um(size, name, grade)
            except _Undefined:
                continue
            nearest.append(f"{figure(size)} {name}{grade}")
            break
    return nearest


def _refusal(spec: str, reason: Text, nearest: list[str]) -> InputError:
    if not nearest:
        return InputError(Text("{spec}: {reason}.").fill(spec=spec, reason=reason))
    return InputError(
        "{spec}: {reason}. Nearest defined: {nearest}.",
        spec=spec,
        reason=reason,
        nearest=join(", ", map(Figures, nearest)),
    )
