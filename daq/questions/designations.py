"""Answers in the terms of ISO 286: a grade, a tolerance class, a fit. Every right one is taken."""

import re
from decimal import Decimal
from functools import lru_cache

from daq.errors import InputError
from daq.language import Text, phrase
from daq.quantities.numbers import UNSIGNED, figure, tidy, to_decimal
from daq.quantities.units import Unit
from daq.questions.answers import Answer
from daq.standards.fits import parse_fit
from daq.standards.iso286 import GRADES
from daq.standards.sizes import parse_size
from daq.standards.zones import Feature, Tolerance, grade_width

_SIZE = rf"(?:[Øø⌀∅фФ]? ?({UNSIGNED}) ?)?"
_CLASS = r"[^\W\d_]{1,2} ?[0-9]{1,2}"
_OTHER_SIZE = phrase("That is another nominal size.")


class Grade(Answer, frozen=True, kw_only=True, tag="grade"):
    """Typed as `7`, `IT7` or `7 квалитет`."""

    nominal: Decimal
    grade: str

    def fault_in(self, text: str) -> Text | None:
        given = re.sub(r"(?i)^(?:IT|ИТ|grade|квалитет) ?|(?:-?й)? ?квалитет$", "", tidy(text))
        if given not in GRADES:
            raise InputError("Type the grade's number, such as 7 or IT7.")
        if given == self.grade:
            return None
        return phrase(
            "At this size IT{grade} is {width}.",
            grade=given,
            width=Unit.UM.show(grade_width(given, self.nominal)),
        )

    @property
    def shown(self) -> Text:
        return Text(f"IT{self.grade}")

    @property
    def placeholder(self) -> Text:
        return phrase("the grade's number")


class ToleranceClass(Answer, frozen=True, kw_only=True, tag="class"):
    """Any class with the zone that `name` has at this size. Typed as `H7` or `40 H7`."""

    nominal: Decimal
    name: str

    def fault_in(self, text: str) -> Text | None:
        size, name = _size_and_name(text, _CLASS, self.nominal)
        if name is None:
            raise InputError("Type a tolerance class: its letter and its grade, such as H7 or g6.")
        if size != self.nominal:
            return _OTHER_SIZE
        given, right = _class_at(size, name), _class_at(size, self.name)
        return None if given.zone == right.zone else _fault_of_class(given, right)

    @property
    def shown(self) -> Text:
        return Text(self.name)

    @property
    def placeholder(self) -> Text:
        return phrase("the letter and the grade")


class HoleBasisFit(Answer, frozen=True, kw_only=True, tag="fit"):
    """Any hole-basis fit that keeps within the clearances, with no grade finer than the finest."""

    nominal: Decimal
    least_clearance: Decimal
    greatest_clearance: Decimal
    finest_grade: str
    example: str

    def fault_in(self, text: str) -> Text | None:
        size, name = _size_and_name(text, rf"{_CLASS} ?/ ?{_CLASS}", self.nominal)
        if name is None:
            raise InputError("Type a fit: the hole's class, then the shaft's, such as H7/g6.")
        if size != self.nominal:
            return _OTHER_SIZE
        fit = parse_fit(f"{figure(size)} {name}")
        if fit.hole.lower_deviation:
            return phrase("In the hole-basis system the hole's letter is H.")
        if min(fit.hole.zone.width, fit.shaft.zone.width) < grade_width(self.finest_grade, size):
            return phrase("No part may be finer than grade {grade}.", grade=self.finest_grade)
        if fit.min_clearance < self.least_clearance:
            return phrase(
                "This fit is too tight: its least clearance is {value}.",
                value=Unit.UM.show(fit.min_clearance),
            )
        if fit.max_clearance > self.greatest_clearance:
            return phrase(
                "This fit is too loose: its greatest clearance is {value}.",
                value=Unit.UM.show(fit.max_clearance),
            )
        return None

    @property
    def shown(self) -> Text:
        return Text(self.example)

    @property
    def placeholder(self) -> Text:
        return phrase("the hole's class / the shaft's class")


def _size_and_name(text: str, pattern: str, nominal: Decimal) -> tuple[Decimal, str | None]:
    """Splits a designation, whose size may be left out. The name is None if it does not match."""
    found = re.fullmatch(f"{_SIZE}({pattern})", tidy(text))
    return to_decimal(found[1]) if found and found[1] else nominal, found[2] if found else None


@lru_cache(maxsize=1024)
def _class_at(size: Decimal, name: str) -> Tolerance:
    return parse_size(f"{figure(size)} {name}")


def _fault_of_class(given: Tolerance, right: Tolerance) -> Text:
    if given.zone.feature is not right.zone.feature:
        if right.zone.feature is Feature.HOLE:
            return phrase("A hole's class is written in capitals.")
        return phrase("A shaft's class is written in small letters.")
    if given.zone.width != right.zone.width:
        return phrase(
            "The grade is wrong: it gives a tolerance of {width}.",
            width=Unit.UM.show(given.zone.width),
        )
    return phrase(
        "The grade is right, but this letter gives deviations of {upper} and {lower}.",
        upper=Unit.UM.show_small(given.upper_deviation, sign=True),
        lower=Unit.UM.show_small(given.lower_deviation, sign=True),
    )
