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
_TABLED_THREAD = r"[MМ] ?[0-9]|UN"
# The class of a nut, a left hand, or the rounded root of UNJ.
_NO_ORDINARY_BOLT = r"(?:[4-8][GHН]|[123]B|LH)\b|UNJ"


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
    """Whether a callout that could not be read is a thread for gauges, and not a slip.

    A thread has no deviations of its own, and an ordinary bolt would have been in the tables.
    """
    has_deviations = re.search(r"[±+] ?/?-?[0-9.,]", spec) and not has_second_size(spec)
    may_be_bolt = re.search(_TABLED_THREAD, spec) and not re.search(_NO_ORDINARY_BOLT, spec)
    return names_thread(spec) and not (has_deviations or may_be_bolt)
