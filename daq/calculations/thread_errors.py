"""Errors of a thread's pitch and flanks, given whole or for the nut and the bolt apart."""

from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.calculations.solution_sheet import Sheet
from daq.calculations.working import UM, ranged
from daq.errors import ParameterError
from daq.language import Text, phrase
from daq.quantities.lengths import MICROMETRE, in_micrometres
from daq.quantities.numbers import parse_number, signed
from daq.standards import threads

_MINUTES = Text("′")
# The compensation is linear in the angle, which holds for a few degrees at most.
_parse_flank = ranged(threads.parse_flank_error, "-600", "600")

_OF_PITCH = phrase("The error of pitch over the length of engagement, with its sign.")
_OF_FLANK = phrase("The error of this flank's half-angle, with its sign.")
ERROR_PARAMETERS = (
    Parameter(
        "pitch-error",
        phrase("Pitch error, µm"),
        phrase("The error of the joint, or of the single part, over the length of engagement."),
    ),
    Parameter(
        "flank-error",
        phrase("Flank error, ′"),
        phrase("The mean error of the half-angle, of the whole joint or of the one member."),
    ),
    Parameter("nut-pitch", phrase("Nut: pitch, µm"), _OF_PITCH),
    Parameter("bolt-pitch", phrase("Bolt: pitch, µm"), _OF_PITCH),
    Parameter("nut-left", phrase("Nut: left flank, ′"), _OF_FLANK),
    Parameter("bolt-left", phrase("Bolt: left flank, ′"), _OF_FLANK),
    Parameter("nut-right", phrase("Nut: right flank, ′"), _OF_FLANK),
    Parameter("bolt-right", phrase("Bolt: right flank, ′"), _OF_FLANK),
)


def compensation_from(given: Given, sheet: Sheet, pitch: Decimal) -> Decimal | None:
    """Millimetres of the pitch diameter that the errors take; None where none is given."""
    errors = _read_errors(given, sheet, pitch)
    if not errors:
        return None
    pitch_um = errors.get("pitch-error")
    if pitch_um is None:
        pitch_um = _nut_less_bolt(sheet, errors, "pitch", phrase("Error of pitch"), "ΔP", UM)
    flank = errors.get("flank-error")
    if flank is None:
        flank = _mean_flank_error(sheet, errors)
    loss = threads.compensation(pitch, pitch_um * MICROMETRE, flank)
    sheet.values["compensation_um"] = sheet.note(
        phrase("For the errors of pitch and flank"),
        f"ΔS = {threads.PITCH_ERROR_FACTOR}·{{ΔP}} + {threads.FLANK_ERROR_FACTOR}·{{P}}·{{Δα}}",
        in_micrometres(loss),
        UM,
        ΔP=abs(pitch_um),
        P=pitch,
        Δα=abs(flank),
    )
    return loss


def _read_errors(given: Given, sheet: Sheet, pitch: Decimal) -> dict[str, Decimal]:
    half_pitch_um = in_micrometres(pitch) / 2
    parse_pitch = ranged(parse_number, -half_pitch_um, half_pitch_um)
    errors = {}
    for parameter in ERROR_PARAMETERS:
        name = parameter.name
        whole, parse = (
            ("pitch-error", parse_pitch) if "pitch" in name else ("flank-error", _parse_flank)
        )
        if not given.texts[name]:
            continue
        if whole in errors:
            reason = phrase("Give either this or {other}, and not both.", other=whole)
            raise ParameterError(name, reason)
        errors[name] = round(given.value(name, parse), 3)
        sheet.inputs.append((parameter.label, signed(errors[name])))
    return errors


def _mean_flank_error(sheet: Sheet, errors: dict[str, Decimal]) -> Decimal:
    left = _nut_less_bolt(sheet, errors, "left", phrase("Left flanks"), "ΔαL", _MINUTES)
    right = _nut_less_bolt(sheet, errors, "right", phrase("Right flanks"), "ΔαR", _MINUTES)
    return sheet.note(
        phrase("Mean error of the half-angle"),
        "Δα = (|{ΔαL}| + |{ΔαR}|)/2",
        (abs(left) + abs(right)) / 2,
        _MINUTES,
        ΔαL=left,
        ΔαR=right,
    )


def _nut_less_bolt(
    sheet: Sheet, errors: dict[str, Decimal], part: str, title: Text, symbol: str, unit: Text
) -> Decimal:
    """The nut's error minus the bolt's. Equal errors cancel, since the profiles still match."""
    nut, bolt = (errors.get(f"{member}-{part}", Decimal(0)) for member in ("nut", "bolt"))
    sheet.note(title, f"{symbol} = {{ΔD}} − {{Δd}}", nut - bolt, unit, ΔD=nut, Δd=bolt)
    sheet.clarify(f"{symbol} = {symbol}D − {symbol}d")
    return nut - bolt
