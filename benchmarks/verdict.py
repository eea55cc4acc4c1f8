"""The text UI on a pty: from a part's last reading to its verdict, early and late in a batch.

The parts in between come from a table, as if another window had added them.
"""

import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from random import Random
from statistics import median, quantiles

from benchmarks.parts import EXAMPLES, Example
from benchmarks.terminal import DAQ, Terminal, on_terminal, settings_in, usage

TIMED, LATE = 60, 1000
_QUIET_S = 0.15


def settle(terminal: Terminal) -> None:
    """Waits until the program has worked through all that was typed."""
    used = None
    while used != (used := usage(terminal.pid)[0]):
        terminal.watch(_QUIET_S)


def delay(terminal: Terminal, readings: list[str], number: int) -> tuple[float, float]:
    """Types a part. Gives the seconds from its last Enter to its verdict, and the processor's."""
    terminal.type("\r".join(readings))
    settle(terminal)
    used, started = usage(terminal.pid)[0], time.perf_counter()
    terminal.type("\r")
    terminal.wait_for(f"Part {number}:")
    return time.perf_counter() - started, usage(terminal.pid)[0] - used


@contextmanager
def inspecting(example: Example, folder: Path) -> Iterator[Terminal]:
    """The text UI, ready for the first reading of batch B's next part."""
    with on_terminal([*DAQ, "inspect", example.plan(folder), "--batch", "B"], folder) as terminal:
        terminal.wait_for("First serial number")
        terminal.watch(0.5)
        terminal.type("\r")
        terminal.wait_for("F8")
        terminal.watch(1)
        yield terminal


def sitting(example: Example, folder: Path, first: int) -> str:
    chance = Random(first)
    with inspecting(example, folder) as terminal:
        delays = [
            delay(terminal, example.typed(chance, zeroing=number == first), number)
            for number in range(first, first + TIMED)
        ]
    waits, used = zip(*delays, strict=True)
    return (
        f"p95 {quantiles(waits, n=20)[-1] * 1000:.0f} ms (at most 50), median "
        f"{median(waits) * 1000:.0f}; processor {sum(used) / TIMED * 1000:.0f} ms"
    )


def main() -> None:
    for example in EXAMPLES:
        # The temporary folder may be in memory, where a commit costs nothing.
        with tempfile.TemporaryDirectory(dir=".") as name:
            folder = Path(name).resolve()
            print(f"{example.name}, from part 1: {sitting(example, folder, 1)}", flush=True)
            table = example.table(folder, range(TIMED + 1, LATE))
            saving = [*DAQ, "inspect", example.plan(folder), "--parts", table, "--batch", "B"]
            subprocess.run(saving, env=settings_in(folder), stdout=subprocess.DEVNULL, check=False)
            print(f"{example.name}, from part {LATE}: {sitting(example, folder, LATE)}", flush=True)


if __name__ == "__main__":
    main()
