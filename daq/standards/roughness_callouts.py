"""Roughness as a drawing gives it: `Ra 1.6`, `√Rz 6,3`, `Ra 63 µin`, `0.8/Ra 1.6 max`, `N7`."""

import re
from dataclasses import replace
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from daq.errors import InputError
from daq.language import Text, phrase
from daq.quantities.lengths import MICROMETRE, parse_length
from daq.quantities.numbers import UNSIGNED, figure, tidy, to_decimal
from daq.quantities.units import Unit
from daq.standards.conventions import Conventions
from daq.standards.zones import Tolerance, Zone

# Ra of the grades N1 to N12 of ISO 1302:1992, in µm.
_GRADES_UM = ("0.025", "0.05", "0.1", "0.2", "0.4", "0.8", "1.6", "3.2", "6.3", "12.5", "25", "50")
# The usual values of an inch drawing. Taken for micrometres, they are forty times too lenient.
_USUAL_MICROINCHES = (16, 32, 63, 125, 250)
_SMOOTHEST_MM = Decimal("0.005") * MICROMETRE

_SIGN = "[√✓▽∇]"
# The second a is Cyrillic.
_NAME = r"(?i:R ?(?:max|[aаqzt]))"
_MAX = r"(?i: ?(?:max|макс)\.?)?"
_HEIGHT = rf"(?P<number>{UNSIGNED})(?P<mark> ?(?:(?i:[uµμ] ?(?:in|inch|\")|[uµμm]m|in)|мкм|мм))?"
_CUTOFF = rf"(?:-?(?P<cutoff>{UNSIGNED}) ?/ ?)?"
_FORMS = (
    rf"{_SIGN}? ?{_CUTOFF}(?P<name>{_NAME}){_MAX} ?(?:=|≤|<=|не более)? ?{_HEIGHT}{_MAX}",
    rf"{_SIGN}? ?{_HEIGHT} ?(?P<name>{_NAME}){_MAX}",
    # The sign with no name stands for Ra.
    rf"{_SIGN} ?{_HEIGHT}{_MAX}",
)
# Old Soviet drawings number the classes of finish from ▽1 to ▽14, and the highest is the finest.
_OLD_CLASS = "[▽∇] ?(?:[1-9]|1[0-4])"
_GRADE = rf"{_SIGN}? ?N ?([0-9]+)"


class Parameter(StrEnum):
    """The heights of a profile that a limit can be set on."""

    RA = "ra"
    RZ = "rz"
    RMAX = "rmax"
    RQ = "rq"
    RT = "rt"

    @property
    def symbol(self) -> str:
        return self.value.capitalize()

    @property
    def is_average(self) -> bool:
        """Whether it is a mean over all points. The others run from valleys to peaks."""
        return self in (Parameter.RA, Parameter.RQ)

    @property
    def roughest_mm(self) -> Decimal:
        """The end of its series in GOST 2789."""
        return (100 if self.is_average else 1600) * MICROMETRE


class RoughnessCallout(NamedTuple):
    parameter: Parameter
    # An upper limit, whose unit is µm or µin.
    tolerance: Tolerance
    cutoff_mm: Decimal | None = None


def looks_like_roughness(text: str) -> bool:
    """Whether a callout is one of roughness, even if it is then refused."""
    named = rf"(?<![^\W\d]){_NAME}(?:{_MAX}|(?i: ?min))(?![^\W\d])"
    return bool(re.search(rf"^{_SIGN}|^{_GRADE}$|{named}", text.strip()))


def read_roughness(text: str, conventions: Conventions) -> RoughnessCallout:
    """A number of places before it, as in `3X Ra 1.6`, stays in the tolerance's name."""
    places = re.fullmatch(r"([1-9][0-9]{0,2}) ?[xX×хХ] (.+)", tidy(text))
    callout = _read_limit(places[2] if places else tidy(text), conventions)
    named = (f"{places[1]}× " if places else "") + callout.tolerance.spec
    return callout._replace(tolerance=replace(callout.tolerance, spec=named))


def split_parameter(text: str) -> tuple[Parameter | None, str]:
    """Parts a value such as `Rz 12.5` into the parameter that it names, if any, and the rest."""
    for form in (
        rf"(?P<name>{_NAME}) ?=? ?(?P<rest>[0-9.,].*)",
        rf"(?P<rest>.+?) ?(?P<name>{_NAME})",
    ):
        if found := re.fullmatch(form, tidy(text)):
            return _parameter(found["name"]), found["rest"]
    return None, text


def _parameter(name: str) -> Parameter:
    return Parameter(name.lower().replace(" ", "").replace("а", "a"))


def _read_limit(spec: str, conventions: Conventions) -> RoughnessCallout:
    if (grade := re.fullmatch(_GRADE, spec)) and 1 <= int(grade[1]) <= len(_GRADES_UM):
        limit = Unit.UM.parse(_GRADES_UM[int(grade[1]) - 1])
        return RoughnessCallout(Parameter.RA, roughness_limit(Parameter.RA, limit, Unit.UM))
    if re.fullmatch(_OLD_CLASS, spec):
        raise InputError(
            "{spec} may be a class of surface finish from an old drawing, which has no table "
            "here. Give the limit itself, such as Ra 2.5.",
            spec=spec,
        )
    found = next(filter(None, (re.fullmatch(form, spec) for form in _FORMS)), None)
    if not found:
        raise InputError(
            "'{spec}' is not an upper limit of roughness. Write it as Ra 1.6, Rz 6.3um, "
            "Ra 63uin or N7.",
            spec=spec,
        )
    parts = found.groupdict()
    parameter = _parameter(parts.get("name") or "ra")
    number, mark = to_decimal(found["number"]), (found["mark"] or "").strip()
    unit, notes = (_marked(mark), ()) if mark else _bare(spec, parameter, number, conventions)
    limit = unit.parse(found["number"] + mark)
    if not _SMOOTHEST_MM <= limit <= parameter.roughest_mm:
        raise InputError(
            "{spec}: no surface has an {name} of {value}. Check the number, and give its unit: "
            "um or uin.",
            spec=spec,
            name=parameter.symbol,
            value=unit.show(limit),
        )
    cutoff = parse_length(parts["cutoff"]) if parts.get("cutoff") else None
    return RoughnessCallout(parameter, roughness_limit(parameter, limit, unit, notes), cutoff)


def roughness_limit(
    parameter: Parameter, limit_mm: Decimal, unit: Unit, notes: tuple[Text, ...] = ()
) -> Tolerance:
    spec = f"{parameter.symbol} {unit.show(limit_mm).en}"
    return Tolerance(spec, Decimal(0), Zone(None, limit_mm), unit, notes=notes)


def _marked(mark: str) -> Unit:
    return Unit.MICROINCH if re.search('(?i)in|"', mark) else Unit.UM


def _bare(
    spec: str, parameter: Parameter, number: Decimal, conventions: Conventions
) -> tuple[Unit, tuple[Text, ...]]:
    fields = {"spec": spec, "callout": f"{parameter.symbol} {figure(number)}"}
    if conventions.unit is Unit.INCH:
        note = phrase(
            "{spec} is read in microinches, as the plan is in inches. If micrometres are meant, "
            "write {callout}um.",
            **fields,
        )
        return Unit.MICROINCH, (note,)
    if number in _USUAL_MICROINCHES:
        raise InputError(
            "{spec} may be in micrometres or in microinches. Write {callout}um or {callout}uin.",
            **fields,
        )
    return Unit.UM, ()
