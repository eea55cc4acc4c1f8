"""The keys of a geometric tolerance that is given as its frame on the drawing."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import ClassVar

from daq.errors import InputError
from daq.files.schema import Mistake
from daq.language import phrase
from daq.plans.entry import Context, Entry, at_key
from daq.quantities.numbers import tidy
from daq.standards.callout_numbers import AMOUNT
from daq.standards.callouts import read_callout
from daq.standards.form_callouts import (
    NO_BONUS,
    Control,
    Frame,
    form_tolerance,
    frame_of,
    refuse_profile,
)

_DIAMETER_SIGNS = "Øø⌀∅ф"
# These bound a surface, and not an axis or a median plane, so no size can add to them.
_NEVER_DEPENDENT = (Control.ROUNDNESS, Control.CYLINDRICITY, Control.RUNOUT, Control.TOTAL_RUNOUT)


class FramedEntry(Entry, frozen=True, kw_only=True):
    # The whole frame, or its figure alone. One of the two is given.
    spec: str | None = None
    tolerance: str | None = None
    depends_on: str | None = None

    subject_keys: ClassVar = ("spec", "tolerance")

    @property
    def drawn(self) -> str | None:
        return self.spec

    @property
    def is_cylindrical(self) -> bool:
        """Whether the zone is marked as a diameter, so that it bounds an axis on every side."""
        return bool(re.search(f"[{_DIAMETER_SIGNS}] ?[0-9.,]", self.spec or self.tolerance or ""))

    def frame(self, context: Context, controls: Collection[Control]) -> Frame:
        """Reads the tolerance. If it says what it controls, that must be one of `controls`."""
        frame = self._as_written(context, controls)
        if self.depends_on is None:
            return frame
        if frame.control and not frame.at_maximum_material:
            raise Mistake(("depends_on",), phrase("Only a tolerance marked Ⓜ takes a bonus."))
        if frame.control in _NEVER_DEPENDENT:
            refusal = phrase("Runout, roundness and cylindricity never take a bonus.")
            raise Mistake(("depends_on",), refusal)
        notes = tuple(one for one in frame.tolerance.notes if one != NO_BONUS)
        return replace(frame, tolerance=replace(frame.tolerance, notes=notes))

    def _as_written(self, context: Context, controls: Collection[Control]) -> Frame:
        with at_key("tolerance" if self.tolerance else "spec"):
            if bool(self.spec) == bool(self.tolerance):
                raise InputError("Give either 'spec' or 'tolerance'.")
            text, conventions = self.spec or self.tolerance or "", context.conventions()
            if found := re.fullmatch(rf"[{_DIAMETER_SIGNS}≤]? ?({AMOUNT})", tidy(text)):
                return Frame(form_tolerance(found[1], conventions))
            refuse_profile(stated := read_callout(text, conventions)[0])
            frame = frame_of(stated)
            if frame is None or frame.control not in (None, *controls):
                raise InputError(
                    "{spec} is not of the kind {kind}.", spec=text, kind=self.__struct_config__.tag
                )
            return frame
