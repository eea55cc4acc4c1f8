"""Keeps the current gauge talking for a live display, and hears the other gauges' buttons."""

import threading
from collections.abc import Callable, Iterable, Sequence

from daq.bench.connections import Resolutions, are_channels, port_groups, why_not_shared
from daq.bench.instruments import Connection
from daq.bench.link import ANSWER_WAIT_S
from daq.bench.port_feed import PortFeed, Turn
from daq.bench.signals import Signal, Trouble


class LiveFeed:
    """`run` blocks, so it belongs in a thread; the other methods may be called from any.

    `deliver` is called from a thread for each port.
    """

    def __init__(
        self,
        deliver: Callable[[Connection, Signal], object],
        resolutions: Resolutions | None = None,
    ) -> None:
        self._deliver, self._resolutions = deliver, resolutions or {}
        self._turn = Turn(None)
        self._groups: set[frozenset[Connection]] = set()
        self._stopped = False
        self._changed = threading.Event()

    def switch_to(
        self,
        current: Connection | None,
        others: Iterable[Connection] = (),
        jig: Sequence[Connection] = (),
    ) -> None:
        """Reads `current` and `jig` live. Of `others` only presses and `cancel` are delivered."""
        live = [current, *jig] if current else []
        if (current, frozenset(live)) != (self._turn.connection, self._turn.live):
            self._turn = Turn(current, live)
        self._groups = _groups_to_open(list(dict.fromkeys([*live, *others])))
        self._changed.set()

    def zero(self) -> None:
        self._turn.zero_wanted = True

    def stop(self) -> None:
        self._stopped = True
        self._changed.set()

    def run(self) -> None:
        # A port's link remembers which USB adapter it was, so none is forgotten.
        ports: dict[frozenset[Connection], PortFeed] = {}
        told: Turn | None = None
        try:
            while not self._stopped:
                groups = self._groups
                if told is not self._turn:
                    self._tell_of_clashes(told := self._turn)
                _stop_all([port for group, port in ports.items() if group not in groups])
                for group in groups:
                    if group not in ports:
                        ports[group] = PortFeed(
                            group, self._deliver, lambda: self._turn, self._resolutions
                        )
                    ports[group].keep_running(on_crash=self._changed.set)
                self._changed.wait()
                self._changed.clear()
        finally:
            # A port that is still settling or connecting closes itself afterwards.
            _stop_all(list(ports.values()), ANSWER_WAIT_S)

    def _tell_of_clashes(self, turn: Turn) -> None:
        """Tells of the jig's gauges that another keeps from their port."""
        for first, *others in port_groups(turn.in_order):
            for one in others:
                if not are_channels(first, one):
                    self._deliver(one, Trouble(why_not_shared(first, one)))


def _groups_to_open(connections: list[Connection]) -> set[frozenset[Connection]]:
    """The connections to hear on each port. Of two that cannot share one, the earlier has it."""
    groups = set()
    for candidates in port_groups(connections):
        sharing: list[Connection] = []
        for one in candidates:
            if all(are_channels(one, other) for other in sharing):
                sharing.append(one)
        groups.add(frozenset(sharing))
    return groups


def _stop_all(ports: list[PortFeed], timeout_s: float | None = None) -> None:
    for port in ports:
        port.stop()
    for port in ports:
        port.join(timeout_s)
