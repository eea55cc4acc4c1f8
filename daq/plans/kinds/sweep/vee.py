"""The V-block in which a journal's form is measured, and what it makes of the journal's lobes."""

from decimal import Decimal

from daq.bench.instruments import Record
from daq.errors import InputError
from daq.geometry.shapes import vee_factor
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.plans.entry import at_key
from daq.quantities.angles import DEGREE, parse_angle, show_angle
from daq.quantities.numbers import figure, from_float, listed_names, parse_whole, trimmed

_RIGHT_ANGLE = 90 * DEGREE
# The course takes a journal in its 90° V-block to have one of these numbers of lobes.
_COURSE_LOBES = (3, 5)
_LIKELY_LOBES = (3, 5, 7, 9)
_MOST_LOBES = 99
# Lobes that are shown smaller than this are lost in the indicator's steps and in other errors.
_LEAST_FACTOR = Decimal("0.4")


class Vee(Record, frozen=True, kw_only=True):
    arcsec: Decimal = _RIGHT_ANGLE
    # The numbers of lobes that the journal may have. Empty where they were not given.
    lobes: tuple[int, ...] = ()

    @classmethod
    def parse(cls, angle: str | None, lobes: str | None) -> "Vee":
        with at_key("vee_angle"):
            arcsec = parse_angle(angle) if angle else _RIGHT_ANGLE
            if not DEGREE <= arcsec <= 179 * DEGREE:
                raise InputError("A V-block's angle lies between 0° and 180°.")
        with at_key("lobes"):
            counts = {parse_whole(one, 2) for one in listed_names(lobes or "")}
            if max(counts, default=0) > _MOST_LOBES:
                raise InputError("Give {most} lobes or fewer.", most=_MOST_LOBES)
        return cls(arcsec=arcsec, lobes=tuple(sorted(counts)))

    @property
    def degrees(self) -> float:
        return float(self.arcsec / DEGREE)

    @property
    def angle(self) -> Figures:
        return show_angle(self.arcsec)

    @property
    def factors(self) -> dict[int, Decimal]:
        """How many times the probe on the bisector magnifies each number of lobes in question."""
        counts = self.lobes or (_COURSE_LOBES if self._is_the_courses else _LIKELY_LOBES)
        return {one: trimmed(from_float(vee_factor(self.degrees, one), 6)) for one in counts}

    @property
    def seen(self) -> list[Decimal]:
        """The factors of the lobes that it shows."""
        return [one for one in self.factors.values() if one >= _LEAST_FACTOR]

    @property
    def note(self) -> Text:
        if self._is_the_courses:
            return phrase(
                "The journal is assumed to have three or five lobes. A 90° V-block doubles them, "
                "so half the span is the result. It cannot see seven or nine."
            )
        factors = (
            Figures(f"{figure(trimmed(round(factor, 2)))} (n = {count})")
            for count, factor in self.factors.items()
        )
        return phrase(
            "A V-block of {angle} magnifies n lobes by {factors}. The result is the span divided "
            "by {factor}.",
            angle=self.angle,
            factors=join(", ", factors),
            factor=figure(trimmed(round(min(self.seen), 2))),
        )

    @property
    def doubts(self) -> list[Text]:
        """Why the lobing may be greater than the span shows."""
        if not (self.lobes or self._is_the_courses):
            return [
                phrase(
                    "The number of lobes is not given, and every V-block is blind to some. Give "
                    "the numbers that the journal may have."
                )
            ]
        return [self._blindness] if len(self.seen) < len(self.factors) else []

    def check_sight(self) -> None:
        """Refuses a V-block that shows none of the lobes in question."""
        with at_key("lobes" if self.lobes else "vee_angle"):
            if not self.seen:
                raise InputError(self._blindness)

    @property
    def _is_the_courses(self) -> bool:
        return self == Vee()

    @property
    def _blindness(self) -> Text:
        unseen = (count for count, factor in self.factors.items() if factor < _LEAST_FACTOR)
        return phrase(
            "A V-block of {angle} hardly shows these numbers of lobes: {counts}. Use another "
            "angle.",
            angle=self.angle,
            counts=join(", ", unseen),
        )
