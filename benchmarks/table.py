"""Saving a table of parts as a whole process, against the first release installed beside it."""

import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from benchmarks.parts import PIN, SHAFT
from benchmarks.release import Program, installed_release

PARTS, ROUNDS = 3000, 5


def saving(program: Program, plan: str, table: str) -> tuple[float, float]:
    """Gives the seconds by the clock, and the processor's."""
    for path in program.folder.glob("table.db*"):
        path.unlink()
    started = time.perf_counter()
    cost = program.run("-m", "daq", "inspect", plan, "--parts", table, "--batch", "B", db="table")
    return time.perf_counter() - started, cost.seconds


def main() -> None:
    # The temporary folder may be in memory, where a commit costs nothing.
    with tempfile.TemporaryDirectory(dir=".") as name:
        folder = Path(name).resolve()
        programs = installed_release(folder / "release"), Program(sys.executable, folder)
        for example in (SHAFT, PIN):
            given = example.plan(folder), example.table(folder, range(1, PARTS + 1))
            rounds = [[saving(one, *given) for one in programs] for _round in range(ROUNDS)]
            for at, way in enumerate(("the clock", "processor time")):
                theirs, ours = (median(costs[who][at] for costs in rounds) for who in (0, 1))
                print(
                    f"{example.name}, by {way}: the release {theirs:.1f} s against {ours:.1f}, "
                    f"{theirs / ours:.1f} times (at least 3)"
                )


if __name__ == "__main__":
    main()
