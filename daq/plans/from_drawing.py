"""A part's plan, built from sizes typed as its drawing gives them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from io import StringIO
from pathlib import Path

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap

from daq.errors import InputError, StorageError
from daq.files.writing import whole_file
from daq.language import N_, _, local
from daq.plans.choice import instruments_for, instruments_named, offers_among
from daq.plans.entry import Context
from daq.plans.kinds import parse_entry
from daq.plans.preparation import without_instrument
from daq.quantities.lengths import INCH, written_scale
from daq.quantities.numbers import tidy
from daq.quantities.units import Unit
from daq.standards.callouts import is_thread, read_callout
from daq.standards.conventions import Conventions
from daq.standards.designations import for_feature
from daq.standards.form_callouts import form_tolerance
from daq.standards.zones import Feature, Tolerance

Keys = dict[str, str]

_SCHEMES = {
    "radial_centres": r"(?:radial )?runout|(?:радиальное )?биение|↗",
    "axial_centres": r"(?:axial|face) runout|(?:торц[ое]вое|осевое) биение",
    "ovality": r"ovality|овальность",
}
_FEATURES = {Feature.SHAFT: N_("Shaft"), Feature.HOLE: N_("Hole"), Feature.OTHER: N_("Size")}
_SWEEP = r"(?i)(?:{names}) ?(.+?) (?:(?:at|on|на) )?[Øø⌀∅фФ]? ?([0-9.,]+(?: ?(?:in|mm|мм|\"))?)"


def keys_for(typed: str, context: Context) -> Keys:
    """Turns a typed size into an entry's keys, with a suitable type of instrument and no name."""
    text = tidy(typed)
    for scheme, names in _SCHEMES.items():
        if found := re.fullmatch(_SWEEP.format(names=names), text):
            key = "face_diameter" if scheme.startswith("axial") else "diameter"
            # An inch mark anywhere makes the whole callout inches.
            mark = "in" * (INCH in map(written_scale, found.groups()))
            limit, size = (one if written_scale(one) else one + mark for one in found.groups())
            sweep = {"schemes": scheme, "tolerance": limit, key: size}
            word = _("Ovality") if scheme == "ovality" else _("Runout")
            return {
                "title": f"{word} Ø{found[2]}",
                "kind": "sweep",
                **sweep,
                "instrument": "indicator",
            }
        if re.match(f"(?i){names}", text):
            raise InputError("Give the tolerance, then the diameter: runout 0.02 Ø30.")
    tolerances = read_callout(text, context.conventions())
    tolerance = for_feature(tolerances, None)
    nominal = local(tolerance.unit.figure(tolerance.nominal, 0))
    title = f"{_(_FEATURES[tolerance.zone.feature])} {nominal}"
    if is_thread(tolerance):
        return {
            "title": _("Thread"),
            "kind": "thread",
            "spec": text,
            "instrument": "thread-micrometer",
        }
    if tolerance.unit is Unit.ARCSEC:
        return {
            "title": _("Angle") + f" {nominal}",
            "kind": "angle",
            "spec": text,
            "instrument": "protractor",
        }
    # A reference size has no limits, so its instrument is chosen as for a coarse size.
    zone = tolerance.working_zone if tolerance.is_reference else tolerance.zone
    criterion, largest = (
        context.criterion(replace(tolerance, zone=zone)),
        tolerance.working_zone.greatest,
    )
    direct = [one for one in instruments_for(context.catalogue, criterion) if one.scale is None]
    suiting = [one for one in direct if criterion.suits(one.error_limit_at(largest))]
    bore_gauges = (
        one for one in context.catalogue.instruments.values() if one.type == "bore-gauge"
    )
    if (
        not suiting
        and tolerance.zone.feature is Feature.HOLE
        and any(one.reaches(largest) for one in bore_gauges)
    ):
        return {"title": title, "kind": "comparison", "spec": text, "instrument": "bore-gauge"}
    today = datetime.now().astimezone().date()
    protractors = instruments_named(context.catalogue, "protractor")
    protractor = min(protractors, key=lambda one: bool(one.calibration_doubts(today)))
    best = next(iter(suiting or direct), None)
    return {
        "title": title,
        "kind": "size",
        "spec": text,
        **({"instrument": best.type} if best else {}),
        **({"angle_instrument": protractor.id} if tolerances[1:] else {}),
    }


def require_plain_unit(keys: Keys, earlier: Sequence[Keys]) -> None:
    """Among callouts in inches, one with no unit and no class may be in inches too."""

    def read(entry: Keys, unit: Unit = Unit.MM) -> Tolerance:
        if "spec" in entry:
            return read_callout(entry["spec"], Conventions(unit=unit))[0]
        return form_tolerance(entry["tolerance"], Conventions(unit=unit))

    as_typed = read(keys)
    if as_typed.grade or not any(read(one).unit is Unit.INCH for one in earlier):
        return
    try:
        is_plain = read(keys, Unit.INCH).zone == as_typed.zone
    except InputError:
        # It makes no sense in inches.
        return
    if not is_plain:
        raise InputError(
            "{spec} has no unit, and others in this plan are in inches. Add in or mm.",
            spec=as_typed.designation,
        )


def check_keys(keys: Keys, context: Context) -> None:
    """Raises InputError for a characteristic that could not be measured."""
    entry = parse_entry({key: value for key, value in keys.items() if value})
    if wanted := entry.wanted_instrument():
        offers_among(instruments_named(context.catalogue, wanted), entry, context)
    else:
        without_instrument(entry, context)


def unused_name(kind: str, taken: Sequence[str]) -> str:
    stem = {"sweep": "runout", "comparison": "size"}.get(kind, kind)
    return next(name for n in range(1, len(taken) + 2) if (name := f"{stem}{n}") not in taken)


def plan_text(plan_id: str, title: str, characteristics: Sequence[Mapping[str, str]]) -> str:
    entries = [CommentedMap((k, v) for k, v in one.items() if v) for one in characteristics]
    yaml, text = YAML(), StringIO()
    yaml.indent(sequence=4, offset=2)
    yaml.dump({"id": plan_id, "title": title, "characteristics": entries}, text)
    return text.getvalue()


def save_plan(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise StorageError(
            "Cannot write {path}: {cause}.", path=path, cause=error.strerror
        ) from None
    with whole_file(path) as draft:
        draft.write_text(text, "utf-8")
