"""The kind of characteristic that a callout asks for."""

import re
from collections.abc import Mapping

from daq.errors import InputError
from daq.standards.callouts import has_second_size, is_thread, names_thread, read_callout
from daq.standards.conventions import Conventions
from daq.standards.form_callouts import Control, control_named, frame_of
from daq.standards.roughness_callouts import looks_like_roughness
from daq.standards.zones import Feature

_BY_KEY = {"calc": "size", "steps": "size", "sum": "derived", "at": "position", "side": "angle"}
_BY_CONTROL = {
    Control.POSITION: "position",
    Control.PARALLELISM: "orientation",
    Control.PERPENDICULARITY: "orientation",
    Control.ANGULARITY: "orientation",
}


def kind_of_entry(keys: Mapping[str, object], conventions: Conventions) -> str:
    """Gives the kind of a plan's entry that names none."""
    by_key = next((kind for key, kind in _BY_KEY.items() if key in keys), None)
    return by_key or kind_for(str(keys.get("spec", "")), conventions)


def kind_for(spec: str, conventions: Conventions) -> str:
    """Finds the kind of characteristic for a callout.

    What cannot be read is called a size, so that it is refused and not checked by eye.
    """
    if looks_like_roughness(spec):
        return "roughness"
    if any(map(str.isdigit, spec)) and (control := control_named(spec.strip())):
        return _BY_CONTROL.get(control, "span")
    try:
        tolerance = read_callout(spec, conventions)[-1 if names_thread(spec) else 0]
    except InputError:
        return "attribute" if _is_gauged_thread(spec) else "size"
    if is_thread(tolerance):
        # No instrument here reads the pitch diameter of a nut.
        return "attribute" if tolerance.zone.feature is Feature.HOLE else "thread"
    if frame := frame_of(tolerance):
        return _BY_CONTROL.get(frame.control, "span") if frame.control else "size"
    return "size" if tolerance.unit.is_length else "angle"


def _is_gauged_thread(spec: str) -> bool:
    """A thread has no deviations of its own, so `M8 ±0.1` is more likely a mistyped size."""
    has_deviations = re.search(r"[±+] ?/?-?[0-9.,]", spec) and not has_second_size(spec)
    return names_thread(spec) and not has_deviations
