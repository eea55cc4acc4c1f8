"""Metric threads by ISO 965 (GOST 16093): diameters, their zones, and errors of the profile."""

import re
from decimal import ROUND_HALF_UP, Decimal
from functools import cache

from msgspec import Struct

from daq.errors import InputError
from daq.language import join
from daq.notation import Figures
from daq.quantities.angles import MINUTE, looks_like_angle, parse_angle
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import UNSIGNED, figure, parse_number, tidy, to_decimal
from daq.standards.deviations import with_deviations
from daq.standards.size_tables import read_rows, size_table
from daq.standards.sizes import LOOK_ALIKES
from daq.standards.zones import Feature, Tolerance, zone_about

# ISO 724: each basic diameter lies this many pitches below the major one.
PITCH_DIAMETER_DEPTH = Decimal("0.649519")
MINOR_DIAMETER_DEPTH = Decimal("1.082532")
ROOT_DIAMETER_DEPTH = Decimal("1.226869")
# What the pitch diameter loses to an error of pitch, and to a minute of flank angle (µm per mm).
PITCH_ERROR_FACTOR = Decimal("1.732")
FLANK_ERROR_FACTOR = Decimal("0.36")

_CLASS = r"[0-9][A-Za-z](?:[0-9][A-Za-z])?"
_THREAD = re.compile(
    rf"M({UNSIGNED})(?:[xX×*]({UNSIGNED}))?(LH)?(?:-({_CLASS})(?:/({_CLASS}))?)?"
    r"(?:-(?:[SNL]|[0-9]+))?(-LH)?"
)


class Thread(Struct, frozen=True):
    """One member of a threaded joint. Its tolerance is that of the pitch diameter."""

    major_diameter: Decimal
    pitch: Decimal
    tolerance: Tolerance

    @property
    def internal(self) -> bool:
        return self.tolerance.zone.feature is Feature.HOLE

    @property
    def size_name(self) -> str:
        return self.tolerance.spec.partition("-")[0]

    @property
    def class_name(self) -> str:
        return self.tolerance.spec.partition("-")[2]

    @property
    def position(self) -> str:
        return self.class_name[1]

    @property
    def crest_grade(self) -> int:
        return int(self.class_name[-2])

    def in_class(self, name: str) -> "Thread":
        return _thread(f"{self.size_name}-{name}", self.major_diameter, self.pitch, name)


def looks_like_thread(text: str) -> bool:
    return re.match(r"[MМ] ?[0-9]", tidy(text)) is not None


def parse_threads(text: str) -> list[Thread]:
    """One thread, or the internal and the external one of a fit."""
    typed = tidy(text)
    found = _THREAD.fullmatch(typed.translate(LOOK_ALIKES).replace(" ", ""))
    if not found:
        raise InputError(
            "'{text}' is not a metric thread. Write it as M12-6g or M12x1.25-6H.", text=typed
        )
    major = to_decimal(found[1])
    pitch = to_decimal(found[2]) if found[2] else _implied_pitch(typed, major)
    classes = [name for name in found.group(4, 5) if name]
    if not classes:
        raise InputError(
            "{spec} has no tolerance class. Write {spec}-6g for a bolt or {spec}-6H for a nut.",
            spec=typed,
        )
    if len(classes) == 2 and not (classes[0].isupper() and classes[1].islower()):
        raise InputError(
            "{spec}: a thread fit has the nut first, then the bolt: 6H/6g.", spec=typed
        )
    size = f"M{figure(major)}" + (f"x{figure(pitch)}" if found[2] else "")
    size += "LH" if found[3] or found[6] else ""
    return [_thread(f"{size}-{name}", major, pitch, name) for name in classes]


def basic_diameter(major: Decimal, pitch: Decimal, depth: Decimal) -> Decimal:
    return (major - depth * pitch).quantize(MICROMETRE, ROUND_HALF_UP)


def coarse_pitch(major: Decimal) -> Decimal | None:
    return _coarse_pitches().get(major)


def positions_at(pitch: Decimal) -> list[str]:
    return [letter for letter in "defghGH" if _by_pitch(letter, pitch) is not None]


def crest_widths(pitch: Decimal, *, internal: bool) -> dict[int, Decimal]:
    """The tolerances of a nut's minor diameter or of a bolt's major one, by grade."""
    symbol = "TD1" if internal else "Td"
    widths = {grade: _by_pitch(f"{symbol} {grade}", pitch) for grade in range(10)}
    return {grade: width for grade, width in widths.items() if width is not None}


def crest_tolerance(thread: Thread) -> Tolerance:
    """The tolerance of the crest diameter. The crest grade must be among `crest_widths`."""
    width = crest_widths(thread.pitch, internal=thread.internal)[thread.crest_grade]
    if thread.internal:
        minor = basic_diameter(thread.major_diameter, thread.pitch, MINOR_DIAMETER_DEPTH)
        lower = thread.tolerance.lower_deviation
        return with_deviations(minor, lower, lower + width, Feature.HOLE)
    upper = thread.tolerance.upper_deviation
    return with_deviations(thread.major_diameter, upper - width, upper, Feature.SHAFT)


def parse_flank_error(text: str) -> Decimal:
    """Minutes of arc, which a bare number is taken to be."""
    return parse_angle(text) / MINUTE if looks_like_angle(text) else parse_number(text)


def compensation(pitch: Decimal, pitch_error: Decimal, flank_minutes: Decimal) -> Decimal:
    """What errors of pitch and of flank angle take from the clearance on the pitch diameter."""
    flank_um = FLANK_ERROR_FACTOR * pitch * abs(flank_minutes)
    return round(PITCH_ERROR_FACTOR * abs(pitch_error) + flank_um * MICROMETRE, 5)


def _thread(spec: str, major: Decimal, pitch: Decimal, name: str) -> Thread:
    grade, position = name[0], name[1]
    internal = position.isupper()
    if name[3:] not in ("", position):
        raise InputError("{spec}: both diameters must have the same position.", spec=Figures(spec))
    width = _pitch_diameter_tolerance(spec, major, pitch, "TD2" if internal else "Td2", grade)
    if name[2:] and int(name[2]) not in crest_widths(pitch, internal=internal):
        raise InputError(
            "{spec}: the crest diameter has no grade {grade} at this pitch.",
            spec=Figures(spec),
            grade=name[2],
        )
    deviation = _by_pitch(position, pitch)
    if deviation is None:
        raise InputError(
            "{spec}: at this pitch the positions are {positions}.",
            spec=Figures(spec),
            positions=", ".join(positions_at(pitch)),
        )
    basic = basic_diameter(major, pitch, PITCH_DIAMETER_DEPTH)
    if internal:
        zone = zone_about(basic, deviation, deviation + width, Feature.HOLE)
    else:
        zone = zone_about(basic, deviation - width, deviation, Feature.SHAFT)
    return Thread(major, pitch, Tolerance(spec, basic, zone))


def _pitch_diameter_tolerance(
    spec: str, major: Decimal, pitch: Decimal, symbol: str, grade: str
) -> Decimal:
    table = size_table("iso965_pitch_diameter")
    if not table.covers(major):
        raise InputError("{spec}: ISO 965 covers diameters from 1 to 355 mm.", spec=Figures(spec))
    defined = [row.split() for row in table.rows if table.get(row, major) is not None]
    pitches = list(dict.fromkeys(row[2] for row in defined))
    if figure(pitch) not in pitches:
        raise InputError(
            "{spec}: at this diameter ISO 965 covers pitches {pitches} mm, not {pitch}.",
            spec=Figures(spec),
            pitches=join(", ", map(Figures, pitches)),
            pitch=figure(pitch),
        )
    width_um = table.get(f"{symbol} {grade} {figure(pitch)}", major)
    if width_um is None:
        grades = [row[1] for row in defined if (row[0], row[2]) == (symbol, figure(pitch))]
        raise InputError(
            "{spec}: the pitch diameter of this thread has grades {grades}.",
            spec=Figures(spec),
            grades=join(", ", map(Figures, grades)),
        )
    return width_um * MICROMETRE


def _by_pitch(row: str, pitch: Decimal) -> Decimal | None:
    value_um = size_table("iso965_by_pitch").get(row, pitch)
    return None if value_um is None else value_um * MICROMETRE


def _implied_pitch(spec: str, major: Decimal) -> Decimal:
    pitch = coarse_pitch(major)
    if pitch is None:
        raise InputError(
            "{spec}: this diameter has no coarse pitch. Give the pitch: M{size}x1.5.",
            spec=Figures(spec),
            size=figure(major),
        )
    return pitch


@cache
def _coarse_pitches() -> dict[Decimal, Decimal]:
    rows = read_rows("iso261_coarse")
    return {Decimal(major): Decimal(pitch) for pitch, *majors in rows for major in majors}
