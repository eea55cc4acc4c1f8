"""Exports as whole processes, by processor time, against the first release."""

import random
import shutil
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

from benchmarks.release import Cost, Program, installed_release

PARTS = 30
# Run by either release: saves protocols of the nine labs in turn.
MIXED_LABS = """
import sys
from daq.cli.main import main
for number in range(int(sys.argv[1])):
    main(["lab", str(number % 9 + 1), "--simulate", "--variant", str(number + 1), "--json"])
"""


def save_batch(program: Program, count: int) -> None:
    """A batch of parts with `count` characteristics each."""
    names, chance = [f"d{number}" for number in range(count)], random.Random(count)
    sizes = "".join(f"  - {{name: {name}, spec: 20 h9}}\n" for name in names)
    (program.folder / "plan.yaml").write_text(f"id: wide\ncharacteristics:\n{sizes}")
    rows = [
        [str(part), *(f"{chance.gauss(19.974, 0.006):.3f}" for _name in names)]
        for part in range(PARTS)
    ]
    (program.folder / "parts.csv").write_text("\n".join(map(",".join, [["part", *names], *rows])))
    inspect = ("inspect", "plan.yaml", "--parts", "parts.csv", "--batch", "B")
    program.run("-m", "daq", *inspect, db=f"batch{count}")


def in_turns(rounds: int, *measures: Callable[[], Cost]) -> list[Cost]:
    """The median time and the greatest memory of each. A busy moment slows them all."""
    costs = zip(*([measure() for measure in measures] for _round in range(rounds)), strict=True)
    return [
        Cost(median(one.seconds for one in some), max(one.megabytes for one in some))
        for some in costs
    ]


def tell(name: str, first: Cost, second: Cost, *, memory: bool = False) -> None:
    held = f", in {first.megabytes:.0f} MB" if memory else ""
    ratio = first.seconds / second.seconds
    print(f"{name}: {first.seconds:.2f} s against {second.seconds:.2f}, {ratio:.1f} times{held}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        release, ours = (
            installed_release(Path(folder, "release")),
            Program(sys.executable, Path(folder)),
        )
        for count in (1, 30, 300):
            release.run("-c", MIXED_LABS, count, db=f"labs{count}")
            shutil.copy(release.folder / f"labs{count}.db", ours.folder)
            # The first opening brings the archive to today's format.
            ours.export(count, "csv")
        listing = ("-m", "daq", "protocols", "list", "--limit", 1)
        starts = in_turns(9, *(partial(one.run, *listing, db="labs1") for one in (release, ours)))
        for count, ending, target in ((30, "pdf", 10), (30, "html", 10), (300, "xlsx", 3)):
            costs = in_turns(5, *(partial(one.export, count, ending) for one in (release, ours)))
            tell(f"{count} to {ending}, the release against ours (at least {target})", *costs)
            pairs = zip(costs, starts, strict=True)
            tell(
                "  less each one's start",
                *(Cost(whole.seconds - start.seconds, 0) for whole, start in pairs),
            )
        costs = in_turns(
            11, partial(ours.export, 1, "pdf"), partial(ours.run, "-c", "import numpy")
        )
        tell("One to pdf against import numpy (at most 4)", *costs)
        for ending in ("pdf", "html", "docx", "xlsx"):
            costs = in_turns(1, *(partial(ours.export, count, ending) for count in (300, 30)))
            tell(f"300 to {ending} against 30 (at most 12, in 500 MB)", *costs, memory=True)
        for count in (200, 20):
            save_batch(ours, count)
        report = partial(ours.written, "pdf", "batch", "stats", "--batch", "B")
        costs = in_turns(1, *(partial(report, db=f"batch{count}") for count in (200, 20)))
        tell(
            "A batch of 200 characteristics against 20 (at most 12, in 500 MB)", *costs, memory=True
        )


if __name__ == "__main__":
    main()
