"""The accuracy of a cylindrical gear as GOST 1643 designates it."""

import re
from dataclasses import dataclass, replace

from daq.errors import InputError
from daq.quantities.numbers import tidy
from daq.standards.size_tables import read_rows
from daq.standards.sizes import plain_designation

# Degrees 1 and 2 are reserved, and have no tolerances.
DEGREES = range(3, 13)

_DEGREE = r"([0-9]{1,2}|N)"
_ACCURACY = re.compile(
    rf"{_DEGREE}(?:-{_DEGREE}-{_DEGREE})?"
    r"(?:-?(?P<mating>[ABCDEH])(?P<tolerance>[abcdhxyz])?"
    r"(?:/(?P<centres>I{1,3}|IV|VI?)(?:-(?P<reduced>[0-9]{1,4}))?)?"
    r"|-(?P<backlash>[0-9]{1,4})(?P<own_tolerance>[abcdhxyz]))"
)


@dataclass(frozen=True, slots=True)
class GearAccuracy:
    # None where the designation has N: that norm is not set.
    kinematic: int | None
    smoothness: int | None
    contact: int | None
    # Empty where the backlash is given in micrometres instead.
    mating: str
    backlash_tolerance: str
    centres_class: str = ""
    backlash_um: int | None = None

    @property
    def designation(self) -> str:
        degrees = [str(one or "N") for one in (self.kinematic, self.smoothness, self.contact)]
        head = "-".join(degrees if len(set(degrees)) > 1 else degrees[:1])
        if not self.mating:
            return f"{head}-{self.backlash_um}{self.backlash_tolerance}"
        usual = self.backlash_tolerance == usual_tolerance(self.mating)
        tail = self.mating + ("" if usual else self.backlash_tolerance)
        if self.centres_class:
            tail += f"/{self.centres_class}"
        return f"{head}-{tail}" + ("" if self.backlash_um is None else f"-{self.backlash_um}")

    def nearest_allowed(self) -> "GearAccuracy":
        """The nearest accuracy whose degrees may be combined, which may be this one.

        Smoothness may be two degrees finer than the kinematic norm, or one coarser. Contact may
        be any degree finer than smoothness, or one coarser.
        """
        smoothness, contact = self.smoothness, self.contact
        if self.kinematic and smoothness:
            smoothness = min(max(smoothness, self.kinematic - 2), self.kinematic + 1)
        if smoothness and contact:
            contact = min(contact, smoothness + 1)
        return replace(self, smoothness=smoothness, contact=contact)


def control_complexes(accuracy: GearAccuracy) -> dict[str, list[list[str]]]:
    """By norm, the groups of indicators that may check it. The usual one comes first."""
    degrees = {
        "kinematic": accuracy.kinematic,
        "smoothness": accuracy.smoothness,
        "contact": accuracy.contact,
        # The tables of backlash go by the degree of smoothness.
        "backlash": accuracy.smoothness,
    }
    allowed: dict[str, list[list[str]]] = {}
    for norm, finest, coarsest, symbols in read_rows("gost1643_complexes"):
        served = range(int(finest), int(coarsest) + 1)
        if degrees[norm] in served or (norm == "backlash" and served == DEGREES):
            allowed.setdefault(norm, []).append(symbols.split())
    return allowed


def usual_tolerance(mating: str) -> str:
    return "h" if mating == "E" else mating.lower()


def looks_like_gear(text: str) -> bool:
    """A lone degree needs its dash: 7H is a thread's class and 6-209 a bearing."""
    plain = plain_designation(text)
    return re.match(rf"{_DEGREE}-(?:{_DEGREE}-{_DEGREE}|[ABCDEH]|[0-9]+[a-z]$)", plain) is not None


def parse_gear_accuracy(text: str) -> GearAccuracy:
    found = _ACCURACY.fullmatch(plain_designation(text))
    if not found:
        raise InputError(
            "'{text}' is not a gear's accuracy. Write one degree or three, then the mating (A, B, "
            "C, D, E or H) and any backlash tolerance (x, y, z, a, b, c, d or h): 7-C or 8-7-6-Ba.",
            text=tidy(text),
        )
    written = [degree or found[1] for degree in found.group(1, 2, 3)]
    kinematic, smoothness, contact = map(_degree, written)
    mating, backlash = found["mating"] or "", found["backlash"] or found["reduced"]
    return GearAccuracy(
        kinematic,
        smoothness,
        contact,
        mating,
        found["tolerance"] or found["own_tolerance"] or usual_tolerance(mating),
        found["centres"] or "",
        int(backlash) if backlash else None,
    )


def _degree(text: str) -> int | None:
    if text == "N":
        return None
    if int(text) not in DEGREES:
        raise InputError("GOST 1643 has tolerances for degrees 3 to 12, not {degree}.", degree=text)
    return int(text)
