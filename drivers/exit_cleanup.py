"""Lets go, as the program ends, of devices that the system would otherwise leave taken.

The threads that read gauges are not waited for, so they may never close their own.
"""

import atexit
import threading

from drivers.messages import N_, PortFault
from drivers.transport import Transport

_open: set[Transport] = set()
_ending = threading.Event()


def close_at_exit(transport: Transport) -> None:
    """Call this before taking the device."""
    _open.add(transport)
    if _ending.is_set():
        raise PortFault(N_("The program is ending."))


def closed(transport: Transport) -> None:
    _open.discard(transport)


@atexit.register
def _close_all() -> None:
    _ending.set()
    for transport in list(_open):
        transport.close()
