"""Any designation that a user may type: a size, a fit, a thread or an angle."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from daq.errors import InputError
from daq.language import phrase
from daq.quantities.units import Unit
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from daq.standards.zones import Feature, Tolerance

_UNFINISHED = r"\D?[0-9.,]+(?: [-+−][0-9.,]+)?"
_CONTINUATION = r"[-+±−][.,]?[0-9]|(?![MМфФØøR]|SR|SØ)[^\W\d_]{1,2}[0-9]{1,2}$"
_LAST_WORD = r"(?i)in|mm|um|µm|мм|мкм|min|max|ref|thru|cham(?:fer)?"
# Only inch drawings leave out the zero before the point.
_NO_LEADING_ZERO = re.compile(r"(?<!\w)Ø?R?\.[0-9]")
# An angle is an angle before its shorter side has been asked for.
ANY_SIDE = Decimal(10)
# Each new line of a plan is weighed against all the others.
MOST_CACHED = 4096


def parse_tolerances(
    text: str,
    *,
    exact_js: bool = False,
    side_mm: Decimal | None = None,
    general: str | None = None,
) -> list[Tolerance]:
    return read_lone_callout(text, Conventions(exact_js, general, side_mm=side_mm))


def read_lone_callout(text: str, conventions: Conventions) -> list[Tolerance]:
    """Reads a callout that has no plan to give it a unit. A note says if it may be in inches."""
    first, *others = read_callout(text, conventions)
    if first.unit is Unit.MM and may_be_inches(text, conventions):
        note = phrase(
            "The callout is read in millimetres, but it has no zero before the point, as is usual "
            "for inches. Add its unit: in or mm."
        )
        first = replace(first, notes=(note, *first.notes))
    return [first, *others]


def may_be_inches(spec: str, conventions: Conventions) -> bool:
    """Whether it has no unit, and is written as inches are."""
    return bool(_NO_LEADING_ZERO.search(spec)) and is_bare(spec, conventions)


@lru_cache(maxsize=MOST_CACHED)
def is_bare(spec: str, conventions: Conventions) -> bool:
    """Whether it reads otherwise in inches. A class of ISO 286 is metric."""
    in_mm, in_inches = (
        tolerance_in(spec, conventions._replace(unit=unit)) for unit in (Unit.MM, Unit.INCH)
    )
    if in_inches is None or in_inches.grade:
        return False
    return in_mm is None or (in_mm.nominal, in_mm.zone) != (in_inches.nominal, in_inches.zone)


def tolerance_in(spec: str, conventions: Conventions) -> Tolerance | None:
    """The callout's first tolerance, or None if the callout cannot be read."""
    with suppress(InputError):
        return read_callout(spec, conventions._replace(side_mm=ANY_SIDE))[0]
    return None


def parse_tolerance(text: str, *, exact_js: bool = False) -> Tolerance:
    """Reads a designation that must give a single tolerance, with at least one limit."""
    return with_limits(for_feature(parse_tolerances(text, exact_js=exact_js), None))


def with_limits(tolerance: Tolerance) -> Tolerance:
    if tolerance.is_reference:
        raise InputError(
            "{spec} is a reference size, so there is nothing to judge by.",
            spec=tolerance.designation,
        )
    return tolerance


def whole_designations(words: Sequence[str]) -> list[str]:
    """Puts together again what a shell has split, as with `30 H7` or `10 +0.1`."""
    designations: list[str] = []
    for word in words:
        unfinished = designations and re.fullmatch(_UNFINISHED, designations[-1])
        ends = designations and re.fullmatch(_LAST_WORD, word)
        if ends or (unfinished and re.match(_CONTINUATION, word)):
            designations[-1] += " " + word
        else:
            designations.append(word)
    return designations


def for_feature(tolerances: Sequence[Tolerance], feature: Feature | None) -> Tolerance:
    """The one tolerance that applies, now that the user has said what is being measured.

    Of a chamfer it is the length.
    """
    first = tolerances[0]
    if first.unit.is_length != tolerances[-1].unit.is_length:
        apart = phrase("The angle, {spec}, is not judged with it.", spec=tolerances[-1].designation)
        tolerances = [first := replace(first, notes=(*first.notes, apart))]
    if feature is None or feature is Feature.OTHER:
        if len(tolerances) > 1:
            raise InputError(
                "A fit has two zones. Name the one to judge by: {hole} or {shaft}.",
                hole=first.designation,
                shaft=tolerances[1].designation,
            )
        return first
    for tolerance in tolerances:
        if tolerance.zone.feature in (feature, Feature.OTHER):
            return replace(tolerance, zone=replace(tolerance.zone, feature=feature))
    if feature is Feature.SHAFT:
        raise InputError(
            "{spec} is a hole's class, but a shaft is being measured. Shafts have small letters.",
            spec=first.designation,
        )
    raise InputError(
        "{spec} is a shaft's class, but a hole is being measured. Holes have capitals.",
        spec=first.designation,
    )
