"""Geometric tolerances as a drawing gives them: `flatness 0.05`, `⌖ Ø0.2 Ⓜ A B C`."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum, auto

from daq.errors import InputError
from daq.language import phrase
from daq.quantities.numbers import positive
from daq.quantities.units import Unit
from daq.standards.callout_numbers import AMOUNT, as_drawn, bare_unit, unit_of_work, written
from daq.standards.conventions import Conventions
from daq.standards.limit_sizes import marked
from daq.standards.plausibility import FINEST_FORM_FIGURE, question_unmarked_form
from daq.standards.zones import Tolerance, Zone


class Control(StrEnum):
    """What a frame controls."""

    STRAIGHTNESS = auto()
    FLATNESS = auto()
    ROUNDNESS = auto()
    CYLINDRICITY = auto()
    PROFILE = auto()
    PARALLELISM = auto()
    PERPENDICULARITY = auto()
    ANGULARITY = auto()
    POSITION = auto()
    COAXIALITY = auto()
    SYMMETRY = auto()
    TOTAL_RUNOUT = auto()
    RUNOUT = auto()


@dataclass(frozen=True, slots=True)
class Frame:
    tolerance: Tolerance
    # None where only the figure was given.
    control: Control | None = None
    at_maximum_material: bool = False


NO_BONUS = phrase("No bonus is added for the size of the feature.")

_NAMES = {
    Control.STRAIGHTNESS: "⏤|straightness|прямолинейность",
    Control.FLATNESS: "[⏥▱]|flatness|плоскостность",
    Control.ROUNDNESS: "[○◯]|roundness|circularity|круглость",
    Control.CYLINDRICITY: "⌭|cylindricity|цилиндричность",
    Control.PROFILE: "[⌒⌓]",
    Control.PARALLELISM: "[∥⫽]|//|parallel(?:ism)?|параллельность",
    Control.PERPENDICULARITY: "[⟂⊥⏊]|perpendicular(?:ity)?|squareness|перпендикулярность",
    Control.ANGULARITY: "∠|angularity|наклон",
    Control.POSITION: "[⌖⊕]|(?:true )?position|позиция|позиционный допуск",
    Control.COAXIALITY: "◎|concentricity|coaxiality|соосность",
    Control.SYMMETRY: "⌯|symmetry|симметричность",
    Control.TOTAL_RUNOUT: r"⌰|total runout|полное (?:\w+ое )?биение",
    Control.RUNOUT: r"↗|(?:radial |axial |face )?runout|(?:\w+ое )?биение",
}
_COARSE = (Control.POSITION, Control.PROFILE)
_NAME = "|".join(_NAMES.values())
# The second T and the second M are Cyrillic.
_FRAME = (
    rf"(?i:({_NAME}))[ |]*(?:[Øø⌀∅фФTТ]|≤)? ?({AMOUNT})[ |]*(Ⓜ|Ⓛ|\([MМL]\))?"
    r"((?:[ |-]+[A-ZА-Я](?: ?Ⓜ)?)*)[ |]*"
)


def read_form_callout(spec: str, conventions: Conventions) -> Tolerance | None:
    """Gives the limit of the error that the callout names, or None if it names none."""
    # Most callouts begin with their number, and need not pay for this pattern.
    found = (
        None if re.match(r".?[0-9.,]", spec) and spec[0].isascii() else re.fullmatch(_FRAME, spec)
    )
    if not found:
        _refuse_unread_frame(spec)
        return None
    if found[3] and not written(found[2]).in_mm(Decimal(1)):
        raise InputError(
            "{spec}: a tolerance of zero cannot be judged here. Check it with a functional gauge.",
            spec=spec,
        )
    tolerance = form_tolerance(found[2], conventions)
    name = " ".join(filter(None, [found[1], tolerance.spec[2:], found[3], found[4].strip(" |")]))
    # A frame is copied from a drawing, where 0.5 is millimetres, and so is any position.
    may_be_um = tolerance.zone.greatest >= 1 and control_named(found[1]) not in _COARSE
    notes = (NO_BONUS,) if found[3] else ()
    return replace(tolerance, spec=name, notes=notes, may_be_um=tolerance.may_be_um and may_be_um)


def _refuse_unread_frame(spec: str) -> None:
    if not re.match(r"[ØR]?[0-9.,]", spec) and control_named(spec):
        raise InputError(
            "'{text}' is not a geometric tolerance that can be judged here. Write it as "
            "'flatness 0.05' or '⌖ Ø0.2 Ⓜ A B'. A tolerance on the radius, or on a part of the "
            "length, is not read.",
            text=spec,
        )


def is_profile(tolerance: Tolerance) -> bool:
    return tolerance.is_form and control_named(tolerance.spec) is Control.PROFILE


def refuse_profile(tolerance: Tolerance) -> None:
    """Refuses a profile in a plan, since no kind of characteristic knows its true shape."""
    if is_profile(tolerance):
        raise InputError(
            "{spec}: a profile is not measured here. To judge a result that was found elsewhere, "
            "write the limit alone, as in '0.2 max', and give twice the largest deviation.",
            spec=tolerance.designation,
        )


def frame_of(tolerance: Tolerance) -> Frame | None:
    """Says what a callout's tolerance controls. None if it is a size's."""
    if not tolerance.is_form:
        return None
    found = re.fullmatch(rf"(?:[0-9]+× )?{_FRAME}", tolerance.spec)
    if not found:
        return Frame(tolerance)
    return Frame(tolerance, control_named(found[1]), found[3] in ("Ⓜ", "(M)", "(М)"))


def control_named(callout: str) -> Control | None:
    """Says what a callout controls by its sign or its first words, whatever may follow them."""
    pattern = r"(?i)(?:[0-9]+ ?[x×х] ?)?(?:{})(?![^\W\dØø])"
    return next(
        (one for one, names in _NAMES.items() if re.match(pattern.format(names), callout)), None
    )


def form_tolerance(text: str, conventions: Conventions) -> Tolerance:
    """Reads the figure of a tolerance of runout or form."""
    number = written(text.removeprefix("≤"))
    bare = bare_unit(text, [number], conventions)
    upper, unit = positive(number.in_mm(bare)), unit_of_work(bare, conventions)
    if not number.mark:
        question_unmarked_form(upper, unit)
    is_bare_mm = not number.mark and unit is Unit.MM
    name = marked(as_drawn(upper, bare), bare, conventions, wide=upper >= 1 and not is_bare_mm)
    may_be_um = is_bare_mm and upper >= FINEST_FORM_FIGURE
    return Tolerance(f"≤ {name}", Decimal(0), Zone(None, upper), unit, may_be_um=may_be_um)
