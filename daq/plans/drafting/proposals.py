"""What is proposed for a callout: its kind, its title and its instrument."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from daq.errors import InputError
from daq.language import N_, _, in_sense, local
from daq.plans.drafting.instruments import protractor_for_chamfer, suitable_type
from daq.plans.entry import Context
from daq.plans.instrument_choice import instruments_named
from daq.plans.kind_matching import kind_for, kind_of_entry
from daq.quantities.lengths import INCH, written_scale
from daq.quantities.numbers import tidy
from daq.quantities.units import Unit
from daq.standards.callouts import names_thread
from daq.standards.conventions import Conventions
from daq.standards.designations import ANY_SIDE, tolerance_in
from daq.standards.form_callouts import Control, frame_of
from daq.standards.zones import Feature, Tolerance

Keys = dict[str, Any]

_PROPOSED = ("title", "angle_instrument", "instrument", "feature", "kind")
_SIZES = ("size", "comparison", "derived")
_TITLES = {
    "attribute": N_("Check"),
    "roughness": N_("Roughness"),
    Control.STRAIGHTNESS: N_("as asked|Straightness"),
    Control.FLATNESS: N_("as asked|Flatness"),
    Control.ROUNDNESS: N_("as asked|Roundness"),
    Control.CYLINDRICITY: N_("as asked|Cylindricity"),
    Control.PARALLELISM: N_("Parallelism"),
    Control.PERPENDICULARITY: N_("Perpendicularity"),
    Control.ANGULARITY: N_("Angularity"),
    Control.POSITION: N_("Position"),
    Control.COAXIALITY: N_("Coaxiality"),
    Control.SYMMETRY: N_("Symmetry"),
    Control.TOTAL_RUNOUT: N_("Total runout"),
    Control.RUNOUT: N_("Runout"),
}
_FEATURES = {Feature.SHAFT: N_("Shaft"), Feature.HOLE: N_("Hole")}
_OF_A_HOLE = re.compile(r"(?i)\b(?:thru|through|holes?)\b|отв|сквоз")
_SCHEMES = {
    "radial_centres": r"(?:radial )?runout|(?:радиальное )?биение|↗",
    "axial_centres": r"(?:axial|face) runout|(?:торц[ое]вое|осевое) биение",
    "ovality": r"ovality|овальность",
}
_SWEEP = (
    r"(?i)(?:{names}) ?([0-9.,]+ ?\S*?) (?:(?:at|on|на) )?[Øø⌀∅фФ]? ?"
    r"([0-9.,]+(?: ?(?:in|mm|мм|\"))?)"
)


def completed(given: Keys, context: Context, general: str | None = None) -> Keys:
    """A plan's entry: the given keys, and proposals for those that are not given."""
    spec = given.get("spec") or ""
    if "kind" not in given and (sweep := _sweep(spec)):
        keys = sweep | given | {"spec": None}
    else:
        keys = _proposed(given, spec, context, general) | given
    return {key: value for key, value in keys.items() if value is not None}


def as_given(entry: Keys, context: Context) -> Keys:
    """The fewest keys that `completed` turns into this entry. The rest are proposed anew."""
    given = dict.fromkeys(_PROPOSED) | entry
    given["kind"] = given["kind"] or kind_of_entry(entry, context.conventions())
    whole = completed(given, context)
    for key in _PROPOSED:
        fewer = {other: value for other, value in given.items() if other != key}
        given = fewer if completed(fewer, context) == whole else given
    return given


def is_callout(text: str, conventions: Conventions) -> bool:
    if _sweep(text):
        return True
    return _kind(text, conventions) not in ("size", "angle") or bool(
        tolerance_in(text, conventions)
    )


def is_plain_note(text: str) -> bool:
    """Whether it is words alone, and so cannot be a callout that is mistyped or cut short."""
    if re.search(r"[0-9Øø⌀∅±°≤≥#=]", text) or not re.search(r"[^\W\d_]{4}|\w\w \w\w", text):
        return False
    words = text.split()
    openings = (" ".join(words[:count]) for count in (1, 2))
    return not any(is_callout(f"{one} 0.1", Conventions()) for one in openings)


def unused_name(kind: str, taken: Sequence[str]) -> str:
    stem = {"sweep": "runout", "comparison": "size", "attribute": "check"}.get(kind, kind)
    return next(name for n in range(1, len(taken) + 2) if (name := f"{stem}{n}") not in taken)


def _kind(spec: str, conventions: Conventions) -> str:
    """An unreadable callout is taken for a size, so that it is refused."""
    with suppress(InputError):
        return kind_for(spec, conventions._replace(side_mm=ANY_SIDE))
    return "size"


def _proposed(given: Keys, spec: str, context: Context, general: str | None) -> Keys:
    conventions = context.conventions(general=given.get("general", general))
    kind = given.get("kind") or ("derived" if given.get("sum") else _kind(spec, conventions))
    tolerance = tolerance_in(spec, conventions)
    keys: Keys = {"kind": kind}
    if kind in _SIZES and tolerance:
        if tolerance.zone.feature is Feature.OTHER and _OF_A_HOLE.search(spec):
            keys["feature"] = Feature.HOLE.value
        if kind != "derived" and tolerance != tolerance_in(spec, context.conventions()):
            keys["general"] = general
    keys["title"] = _title(keys | given, tolerance)
    if "instrument" not in given and not given.get("gauge"):
        keys["instrument"] = suitable_type(keys | given, tolerance, context)
    if kind == "size" and _is_set_on_blocks((keys | given).get("instrument"), context):
        keys["kind"] = "comparison"
    if (keys | given)["kind"] == "size" and tolerance and "°" in spec:
        keys["angle_instrument"] = protractor_for_chamfer(context.catalogue)
    return keys


def _title(keys: Keys, tolerance: Tolerance | None) -> str | None:
    kind = keys["kind"]
    with suppress(InputError):
        if kind in ("thread", "attribute") and names_thread(keys.get("spec", "")):
            return _("Thread")
    frame = tolerance and frame_of(tolerance)
    if named := _TITLES.get(kind) or (frame and frame.control and _TITLES.get(frame.control)):
        return in_sense(named)
    if tolerance is None:
        return None
    word = _(_FEATURES.get(keys.get("feature") or tolerance.zone.feature, N_("Size")))
    if "°" in keys["spec"] or not tolerance.unit.is_length:
        word = _("Chamfer") if tolerance.unit.is_length else _("Angle")
    elif re.search(r"(?:^|× )S?R", tolerance.spec):
        word = _("Radius")
    return f"{word} {local(tolerance.unit.figure(tolerance.nominal, 0))}"


def _is_set_on_blocks(instrument: str | None, context: Context) -> bool:
    with suppress(InputError):
        return bool(instrument and instruments_named(context.catalogue, instrument)[0].scale)
    return False


def _sweep(spec: str) -> Keys | None:
    """The keys of `runout 0.02 Ø30`: a tolerance, and the diameter that it is measured on."""
    for scheme, names in _SCHEMES.items():
        if len(spec) < 100 and (found := re.fullmatch(_SWEEP.format(names=names), tidy(spec))):
            # An inch mark anywhere makes the whole callout inches.
            mark = Unit.INCH.value * (INCH in map(written_scale, found.groups()))
            limit, size = (one if written_scale(one) else one + mark for one in found.groups())
            word = _("Ovality") if scheme == "ovality" else _("Runout")
            return {
                "title": f"{word} Ø{found[2]}",
                "kind": "sweep",
                "schemes": scheme,
                "tolerance": limit,
                "face_diameter" if scheme.startswith("axial") else "diameter": size,
                "instrument": "indicator",
            }
    return None
