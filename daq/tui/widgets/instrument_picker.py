"""A choice of instrument that the form suggests only until the user has picked one."""

from collections.abc import Sequence
from dataclasses import replace

from daq.language import _
from daq.reports.lines import Span, Style
from daq.tui.widgets.fields import Option, Picker


class InstrumentPicker(Picker):
    """A choice of instrument. Focusing it counts as picking the instrument that it shows."""

    def __init__(self, picked: str | None = None) -> None:
        super().__init__()
        self.picked = picked

    def on_focus(self) -> None:
        # "None" drops the instrument's error from the verdict, so it takes a turn to pick it.
        if self.value:
            self.picked = self.value

    def action_turn(self, by: int) -> None:
        super().action_turn(by)
        if len(self._options) > 1:
            self.picked = self.value

    def suggest(self, options: Sequence[Option], best: str) -> bool:
        """Offers the instruments that can serve. False if the picked one, which stays, cannot."""
        unfit = []
        if self.picked not in [option.value for option in options]:
            warning = Span(_("Its type or its range does not fit."), Style.BAD)
            unfit = [
                replace(one, remark=warning) for one in self._options if one.value == self.picked
            ]
        self.offer([*options, *unfit], best if self.picked is None else self.picked)
        return not unfit
