"""Designations of splines: straight-sided by GOST 1139, involute by GOST 6033."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from daq.errors import InputError
from daq.language import join
from daq.notation import Figures
from daq.quantities.numbers import UNSIGNED, figure, tidy, to_decimal
from daq.standards.size_tables import read_rows
from daq.standards.sizes import plain_designation

# Of an involute spline.
PROFILE_ANGLE = math.radians(30)

_CLASS = r"[A-Za-z]{1,2}[0-9]{1,2}"
_FIT = rf"{_CLASS}(?:/{_CLASS})?"
_FLANKS = r"[0-9]{1,2}[A-Za-z](?:/[0-9]{0,2}[A-Za-z])?"
_STRAIGHT = re.compile(
    r"(?:(?P<centring>[DdbB])-?)?(?P<z>[0-9]{1,3})"
    rf"×(?P<d>{UNSIGNED})(?P<d_fit>{_FIT})?(?:/(?P<d1>{UNSIGNED}))?"
    rf"×(?P<D>{UNSIGNED})(?P<D_fit>{_FIT})?"
    rf"(?:×(?P<b>{UNSIGNED})(?P<b_fit>{_FIT})?)?"
)
_INVOLUTE = re.compile(
    rf"(?P<i>i)?(?P<D>{UNSIGNED})(?:×?(?P<outer>{_FIT}))?×(?P<m>{UNSIGNED})"
    rf"(?:×(?P<inner>{_FIT}))?(?:×(?P<flanks>{_FLANKS}))?"
)
_HUB_FLANKS = re.compile(r"(?:7|9|11)H")
_SHAFT_FLANKS = re.compile(r"(?:7|8|9|10|11)[acdfghknpr]")


@dataclass(frozen=True, slots=True)
class Classes:
    """The hub's class and the shaft's. One member's designation leaves the other empty."""

    hub: str = ""
    shaft: str = ""

    def __str__(self) -> str:
        return "/".join(filter(None, (self.hub, self.shaft)))

    def __bool__(self) -> bool:
        return bool(self.hub or self.shaft)


class StraightSize(NamedTuple):
    series: str
    width: Decimal
    least_inner: Decimal


@dataclass(frozen=True, slots=True)
class StraightSpline:
    series: str
    teeth: int
    # Both by the standard's letters, in the order of the designation: d, D, b.
    nominals: dict[str, Decimal]
    classes: dict[str, Classes]
    centring: str | None
    # d1, as the table has it and as the designation may.
    least_inner: Decimal
    written_least_inner: Decimal | None

    @property
    def designation(self) -> str:
        sizes = (f"{figure(size)}{self.classes[name]}" for name, size in self.nominals.items())
        return f"{self.centring}-{self.teeth}×" + "×".join(sizes)


@dataclass(frozen=True, slots=True)
class InvoluteSpline:
    diameter: Decimal
    module: Decimal
    # Classes stand on one diameter at most, which then centres the joint.
    outer: Classes
    inner: Classes
    flanks: Classes

    @property
    def designation(self) -> str:
        parts = (figure(self.diameter), self.outer, figure(self.module), self.inner, self.flanks)
        return ("i" if self.inner else "") + "×".join(str(part) for part in parts if part)


@dataclass(frozen=True, slots=True)
class Recommendation:
    size: str
    joint: str
    preferred: list[str]
    others: list[str]

    @property
    def fits(self) -> list[str]:
        return self.preferred + self.others


def looks_like_spline(text: str) -> bool:
    """Whether the text starts as a spline's designation does.

    One cross after a bare number is not enough: 30x7 is a shaft in position x.
    """
    start = rf"[DdbB]-?[0-9]+×|i?{UNSIGNED}(?:{_CLASS}(?:/[a-w]+[0-9]+)?×|×[^×/]+(?:/[^×]+)?×)"
    return re.match(start, _plain(text)) is not None


def parse_spline(text: str) -> StraightSpline | InvoluteSpline:
    plain = _plain(text)
    if found := _STRAIGHT.fullmatch(plain):
        return _straight(found)
    if found := _INVOLUTE.fullmatch(plain):
        return _involute(found)
    raise InputError(
        "'{text}' is not a spline. Write a straight-sided one as D-8x32x38H8/e8x6D9/h9, and an "
        "involute one as 50x2x9H/9g, 45xH7/h6x2 or i50x2xH7/g6.",
        text=tidy(text),
    )


def parse_classes(text: str | None) -> Classes:
    """`H7/f7`, `H7` or `f7`; for flanks, `9H/9g` or `9H/g`."""
    first, _, second = (text or "").partition("/")
    if not second:
        return Classes(shaft=first) if first.islower() else Classes(hub=first.upper())
    # Print has Js for both members.
    hub, shaft = first.replace("Js", "JS"), second.replace("Js", "js")
    if not (hub.isupper() and shaft.islower()):
        raise InputError(
            "{spec}: the hub comes first, in capitals, then the shaft, in small letters.", spec=text
        )
    return Classes(hub, hub[:-1] + shaft if shaft.isalpha() else shaft)


def recommended_fits(centring: str) -> list[Recommendation]:
    return [
        Recommendation(size, joint, preferred.split(), others.split())
        for kind, size, joint, preferred, others in read_rows("gost1139_fits")
        if kind == centring
    ]


@cache
def straight_sizes() -> dict[tuple[Decimal, ...], StraightSize]:
    """The rows of the table, by z, d and D."""
    return {
        tuple(map(Decimal, size)): StraightSize(series, Decimal(b), Decimal(d1))
        for series, *size, b, d1 in read_rows("gost1139_sizes")
    }


def _plain(text: str) -> str:
    return re.sub(r"[xX*·]", "×", plain_designation(text))


def _straight(found: re.Match[str]) -> StraightSpline:
    size = tuple(to_decimal(found[name]) for name in "zdD")
    if size not in straight_sizes():
        nearest = sorted(
            straight_sizes(),
            key=lambda tabled: sum(abs(a - b) for a, b in zip(tabled, size, strict=True)),
        )
        raise InputError(
            "GOST 1139 has no spline {size}. Its sizes run from 6×11×14 to 20×112×125; the "
            "nearest are {nearest}.",
            size=_crossed(size),
            nearest=join(", ", map(_crossed, nearest[:3])),
        )
    series, width, least_inner = straight_sizes()[size]
    if found["b"] and to_decimal(found["b"]) != width:
        raise InputError(
            "The splines of {size} are {width} mm wide, not {typed}.",
            size=_crossed(size),
            width=figure(width),
            typed=found["b"],
        )
    return StraightSpline(
        series=series,
        teeth=int(size[0]),
        nominals={"d": size[1], "D": size[2], "b": width},
        classes={name: parse_classes(found[f"{name}_fit"]) for name in "dDb"},
        centring=found["centring"] and found["centring"].replace("B", "b"),
        least_inner=least_inner,
        written_least_inner=to_decimal(found["d1"]) if found["d1"] else None,
    )


def _involute(found: re.Match[str]) -> InvoluteSpline:
    diameter, module = to_decimal(found["D"]), to_decimal(found["m"])
    outer, inner, flanks = (parse_classes(found[name]) for name in ("outer", "inner", "flanks"))
    if not Decimal("0.5") <= module <= 10 or not 7 * module <= diameter <= 500:
        raise InputError(
            "An involute spline has a module from 0.5 to 10 mm, and a diameter from 7 modules up "
            "to 500 mm."
        )
    if bool(found["i"]) != bool(inner) or (outer and inner):
        raise InputError(
            "Write centring on the outer diameter as 50xH7/g6x2, and on the inner as i50x2xH7/g6."
        )
    for name, pattern in ((flanks.hub, _HUB_FLANKS), (flanks.shaft, _SHAFT_FLANKS)):
        if name and not pattern.fullmatch(name):
            raise InputError(
                "There is no flank class {name}. A hub has 7H, 9H or 11H; a shaft has grades 7 "
                "to 11 and positions a, c, d, f, g, h, k, n, p, r.",
                name=name,
            )
    return InvoluteSpline(diameter, module, outer, inner, flanks)


def _crossed(size: tuple[Decimal, ...]) -> Figures:
    return Figures("×".join(map(figure, size)))
