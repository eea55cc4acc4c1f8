"""Refused values whose refusal left the screen too soon to be read."""

import re
import time
from collections.abc import Callable

from daq.language import _
from daq.workflows.view import Remark

# What was on the screen for less than this may not have been seen.
_GLANCE_S = 2
_MOST_NAMED = 6


class UnseenRefusals:
    """A cable or a quick hand sends the next value at once, and its remark replaces the refusal."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._values: list[str] = []
        self._remark_since = self._notice_since = clock()

    @property
    def notice(self) -> str:
        """Names the values, or is empty if there are none."""
        named = [*["…"] * (len(self._values) > _MOST_NAMED), *self._values[-_MOST_NAMED:]]
        return _("Not taken: {value}.", value="; ".join(named)) if named else ""

    def follow(self, before: Remark, now: Remark, typed: str = "") -> None:
        """Notes that one remark has replaced another, in answer to what was `typed`, if any."""
        self.forget_seen()
        is_lost = before.refuses_value and not before.is_attempt and now != before
        if is_lost and self._clock() - self._remark_since < _GLANCE_S:
            self._values.append(str(before.value or _("the sweep")))
            self._notice_since = self._clock()
        # The same figures typed again are a correction, so nothing has been lost.
        while self._values and _figures(typed) and _figures(typed) == _figures(self._values[-1]):
            self._values.pop()
        self._remark_since = self._clock()

    def forget_seen(self) -> None:
        if self._clock() - self._notice_since >= _GLANCE_S:
            self._values.clear()


def _figures(text: str) -> str:
    return re.sub(r"\D", "", text)
