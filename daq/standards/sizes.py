"""A size as a drawing gives it: with a class, with deviations or with a general tolerance."""

import re
from dataclasses import replace
from decimal import Decimal

from daq.errors import InputError
from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import UNSIGNED, figure, known_mistake, tidy, to_decimal
from daq.standards import iso2768
from daq.standards.callout_numbers import (
    MILLIMETRE,
    SIGNED_AMOUNT,
    as_drawn,
    bare_unit,
    deviations_in_mm,
    unit_of_work,
    written,
)
from daq.standards.conventions import Conventions
from daq.standards.deviated_sizes import read_deviated
from daq.standards.deviations import lower_and_upper, show_deviations, split_deviations
from daq.standards.general_classes import read_general_class
from daq.standards.iso286 import class_tolerance
from daq.standards.limit_sizes import marked, read_limits
from daq.standards.zones import Tolerance

LOOK_ALIKES = str.maketrans("АВСЕНКМРТХУавсенкмртху", "ABCEHKMPTXYabcehkmptxy")

_DIAMETER = "[Øø⌀∅фФΦφ]"
# A radius, a sphere or a square. The sign may stand within a bracket, or after ≤ or "не более".
_SIGN = re.compile(rf"(?i:(S|сфера ?)?(?:(?<![^\W\d_S ])(R)|({_DIAMETER}))|(□)) ?(?=[0-9.,])")
# The fits of the old OST system whose Cyrillic letters look like those of an ISO class.
_OST_FIT = "[АВ][1-57-9]|[СХ][1-5]|[НТ]1"
_NOMINAL = re.compile(rf"({SIGNED_AMOUNT}) ?(.*)")
_CLASS = re.compile(r"([^\W\d_]+) ?([0-9]+)(?: ?(?:mm|мм))? ?(\(.*\)|[+±-].*|(?<= )0.*)?")


def plain_designation(text: str) -> str:
    """Rewrites a designation in Latin letters, without spaces or the standard's number."""
    without_standard = re.sub(r"(?i) ?(?:ГОСТ|GOST) ?[0-9-]*$", "", tidy(text))
    return without_standard.translate(LOOK_ALIKES).replace(" ", "")


def split_nominal(text: str) -> tuple[Decimal, str]:
    """A nominal size in millimetres, and whatever follows it."""
    typed = tidy(text)
    found = re.fullmatch(rf"(?:{_DIAMETER} ?)?({UNSIGNED})(?: ?(?:mm|мм))? ?(.*)", typed)
    if not found or found[2].startswith((".", ",")):
        raise (typed and known_mistake(typed)) or _not_a_size(typed)
    nominal = to_decimal(found[1])
    if not nominal:
        raise _not_positive(typed)
    return nominal, found[2]


def parse_size(text: str, *, exact_js: bool = False, general: str | None = None) -> Tolerance:
    """A size over zero with two limits, as the calculations and gauges need."""
    size = read_size(tidy(text), Conventions(exact_js, general))
    if size.nominal <= 0:
        raise _not_positive(tidy(text))
    if not size.zone.is_closed:
        raise InputError("This needs a size with two limits.")
    return size


def read_size(spec: str, conventions: Conventions, *, chamfer: bool = False) -> Tolerance:
    """Reads tidy text. A bare nominal takes the general class, and is refused without one."""
    sign, body = _without_sign(spec)
    size = read_limits(spec, body, conventions) or _from_nominal(
        spec, body, conventions, "chamfer" if chamfer else sign
    )
    if body != spec and (size.nominal <= 0 or size.zone.least < 0):
        raise _not_positive(spec)
    return replace(size, spec=sign + size.spec)


def _without_sign(spec: str) -> tuple[str, str]:
    """Takes out a sign that is written once, or alike on both limits. Ø goes without saying."""
    # After the nominal, r and R are classes.
    if not (first := _SIGN.search(spec)) or re.search("[0-9]", spec[: first.start()]):
        return "", spec
    sphere, radius, _diameter, square = first.groups()
    sign = "S" * bool(sphere) + ("R" if radius else square or "Ø")
    rest = re.sub(
        rf"(?<=[…/-]) ?{re.escape(first[0].strip())}(?=[0-9.,]+$)", "", spec[first.end() :]
    )
    return sign.removeprefix("Ø"), spec[: first.start()] + rest


def _from_nominal(spec: str, body: str, conventions: Conventions, what: str) -> Tolerance:
    found = _NOMINAL.fullmatch(body)
    if not found or found[2].startswith((".", ",")):
        raise (body and known_mistake(body)) or _not_a_size(spec)
    nominal, rest = written(found[1]), found[2]
    if nominal.mark == MICROMETRE:
        raise InputError("{spec}: µm marks only deviations. Give the size in mm.", spec=spec)
    bare = bare_unit(spec, [nominal], conventions)
    if named := _by_name(spec, nominal.in_mm(bare), rest, conventions, what):
        drawn = marked(as_drawn(named.nominal, bare), bare, conventions)
        name = named.spec.replace(figure(named.nominal), drawn, 1)
        return replace(named, spec=name, unit=unit_of_work(bare, conventions))
    if rest[0] not in "+-±0(":
        raise _not_a_size(spec)
    return read_deviated(spec, body, nominal, rest, conventions)


def _by_name(
    spec: str, nominal: Decimal, rest: str, conventions: Conventions, what: str
) -> Tolerance | None:
    """The tolerance of a class that `rest` names, or of the general class if it is empty."""
    reference = iso2768.split_reference(rest) if rest else ("", conventions.general)
    if reference and not reference[0]:
        if reference[1] is None:
            raise InputError(
                "{spec} has no tolerance. Write it as {size}h7, {size}±0.1 or '{size} ISO 2768-m'.",
                spec=spec,
                size=spec,
            )
        general = iso2768.general_size(nominal, reference[1], chamfer=what == "chamfer")
        return replace(general, notes=_stricter_for_radius()) if what == "R" else general
    if by_class := read_general_class(nominal, rest, edge=what in ("R", "chamfer")):
        return by_class
    if found := _CLASS.fullmatch(rest):
        if re.fullmatch(_OST_FIT, found[1] + found[2]):
            raise InputError(
                "{spec} is either a fit of the old OST system, which has no table here, or a class "
                "of ISO 286. Give its deviations, or write the class in Latin letters.",
                spec=spec,
            )
        position = found[1].translate(LOOK_ALIKES)
        position = "JS" if position == "Js" else position
        if found[3] is None:
            return class_tolerance(nominal, position, found[2], exact_js=conventions.exact_js)
        return _class_with_deviations(spec, nominal, position, found[2], found[3].strip("() "))
    return None


def _class_with_deviations(
    spec: str, nominal: Decimal, position: str, grade: str, text: str
) -> Tolerance:
    parts = split_deviations(spec, text)
    values = deviations_in_mm(spec, list(map(written, parts)), MILLIMETRE)
    stated = lower_and_upper(spec, parts, values)
    for exact_js in (False, True):
        tolerance = class_tolerance(nominal, position, grade, exact_js=exact_js)
        tabled = (tolerance.lower_deviation, tolerance.upper_deviation)
        if stated == tabled:
            return tolerance
    raise InputError(
        "{spec}: the class and the deviations disagree. {name} is {deviations}.",
        spec=spec,
        name=tolerance.designation,
        deviations=Figures(show_deviations(*tabled, figure)),
    )


def _stricter_for_radius() -> tuple[Text, ...]:
    return (
        phrase(
            "ISO 2768 allows more on the radius of a broken edge. The stricter limits, those of a "
            "size, are taken."
        ),
    )


def _not_positive(spec: str) -> InputError:
    return InputError("{spec}: a nominal size must be greater than zero.", spec=spec)


def _not_a_size(text: str) -> InputError:
    return InputError(
        "'{text}' is not a size with a tolerance. Write it as 30H7, 10±0.2, '10 +0.5/−0.4', "
        "24.98…25.02, '5 min' or '120 ISO 2768-m'.",
        text=text,
    )
