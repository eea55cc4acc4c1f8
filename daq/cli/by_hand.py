"""Readings taken on a terminal: by Enter, by the gauge's button, or typed."""

import sys
import threading
import time
from collections.abc import Iterator
from queue import Empty, SimpleQueue

from daq.bench.link import ANSWER_WAIT_S, Link
from daq.bench.reader import Reader
from daq.bench.readings import GaugeEvent, Heard, Source, written_reading
from daq.errors import InputError
from daq.language import phrase
from daq.quantities.units import Unit
from daq.workflows.refusals import no_reading

_GLANCE_S = 0.05
# Each line with the time at which it was typed. The input ends with None.
_Lines = SimpleQueue[tuple[str | None, float]]


def readings_by_hand(link: Link | None, unit: Unit) -> Iterator[Heard]:
    """Yields the readings that are typed, or taken by Enter or by the gauge's button.

    Ends when the keyboard's input does. Values can be typed while the cable is out.
    """
    typed: _Lines = SimpleQueue()
    threading.Thread(target=_read_keyboard, args=[typed], daemon=True).start()
    reader, away_until = Reader(link) if link else None, 0.0
    while True:
        if reader:
            was_open = reader.link.is_open
            yield from reader.presses(_GLANCE_S)
            if not (was_open and reader.link.is_open):
                away_until = time.monotonic()
        try:
            line, typed_at = typed.get(timeout=0 if reader else _GLANCE_S)
        except Empty:
            continue
        if line is None:
            return
        if line.strip() or not reader:
            yield _typed_value(line, unit)
        elif typed_at <= away_until or not reader.link.is_open:
            # Looking for a gauge takes seconds, and by then it may hold another part.
            yield GaugeEvent("silence", no_reading().text)
        else:
            yield from _on_enter(reader)


def _typed_value(line: str, unit: Unit) -> Heard:
    try:
        return written_reading(line, unit, Source.TYPED)
    except InputError as error:
        return GaugeEvent("bad_value", error.text)


def _on_enter(reader: Reader) -> list[Heard]:
    link = reader.link
    if not link.answers:
        return [
            GaugeEvent("listening", phrase("Press the gauge's data button, or type the value."))
        ]
    answers, unasked = reader.ask()
    if link.is_open and not answers:
        answers = [GaugeEvent("silence", link.silence(ANSWER_WAIT_S))]
    return unasked + answers


def _read_keyboard(typed: _Lines) -> None:
    # Unbuffered, since a thread that holds a buffer's lock would stop Python from exiting.
    keyboard = getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
    for line in keyboard:
        typed.put((line.decode(sys.stdin.encoding, errors="replace"), time.monotonic()))
    typed.put((None, time.monotonic()))
