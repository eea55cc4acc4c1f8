"""What a receiver makes of a sender's bytes, bit by bit, when their settings differ."""

from functools import lru_cache
from typing import NamedTuple


class Line(NamedTuple):
    baud: float
    data_bits: int = 8
    parity: str = "N"
    stop_bits: int = 1


# A gauge that is polled hears and says the same few lines again and again.
@lru_cache(maxsize=256)
def received(data: bytes, sender: Line, receiver: Line, *, inverted: bool = False) -> bytes:
    """The receiver ignores errors of parity and framing, as pyserial's ports do."""
    if sender[:3] == receiver[:3] and not inverted:
        return data
    levels = [1, *(bit for byte in data for bit in _frame(byte, sender))]
    bit_time = sender.baud / receiver.baud

    def level(at: float) -> int:
        return (levels[int(at)] if at < len(levels) else 1) ^ inverted

    out, edge = bytearray(), 1
    while edge < len(levels):
        if level(edge) or not level(edge - 1):
            edge += 1
            continue
        bits = [level(edge + (1.5 + n) * bit_time) for n in range(receiver.data_bits)]
        out.append(sum(bit << n for n, bit in enumerate(bits)))
        edge += 1 + int((receiver.data_bits + (receiver.parity != "N") + 1.5) * bit_time)
    return bytes(out)


@lru_cache(maxsize=256)
def received_by_gauge(data: bytes, sender: Line, gauge: Line) -> bytes:
    """A gauge does check parity, and makes nothing of a character whose bit is wrong."""
    if gauge.parity == "N" or sender[:3] == gauge[:3]:
        return received(data, sender, gauge)
    with_bits = received(data, sender, gauge._replace(data_bits=8, parity="N"))
    return bytes(byte % 128 if _frame(byte, gauge)[8] == byte // 128 else 0 for byte in with_bits)


def _frame(byte: int, line: Line) -> list[int]:
    bits = [byte >> n & 1 for n in range(line.data_bits)]
    parity = [] if line.parity == "N" else [(sum(bits) + (line.parity == "O")) % 2]
    return [0, *bits, *parity, *[1] * line.stop_bits]
