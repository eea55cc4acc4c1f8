"""Any designation that a user may type: a size, a fit, a thread or an angle."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from daq.errors import InputError
from daq.language import phrase
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from daq.standards.zones import Feature, Tolerance

_UNFINISHED = r"\D?[0-9.,]+(?: [-+−][0-9.,]+)?"
_CONTINUATION = r"[-+±−][.,]?[0-9]|(?![MМфФØøR]|SR|SØ)[^\W\d_]{1,2}[0-9]{1,2}$"
_LAST_WORD = r"(?i)in|mm|um|µm|мм|мкм|min|max|ref|thru"


def parse_tolerances(
    text: str,
    *,
    exact_js: bool = False,
    side_mm: Decimal | None = None,
    general: str | None = None,
) -> list[Tolerance]:
    return read_callout(text, Conventions(exact_js, general, side_mm=side_mm))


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
