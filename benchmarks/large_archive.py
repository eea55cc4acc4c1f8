"""Finding protocols among 100,000 against among 1,000, and the memory of export and import."""

import contextlib
import io
import os
import random
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path

from msgspec.structs import replace

from daq.archive import listing, rows
from daq.archive.ids import new_id
from daq.archive.protocol import Cover
from daq.archive.record import Stored
from daq.archive.store import Archive
from daq.cli.main import main as daq
from daq.runs.events import now

SMALL, LARGE = 1_000, 100_000
SEARCHES = {
    "first page": [],
    "a common name": ["иванов"],
    "one rare name": ["Rarissima"],
    "two letters found nowhere": ["qq"],
    "a name and a size": ["petrov", "40d9"],
    "a filter by verdict": ["--verdict", "pass"],
}


def quietly(*arguments: object) -> None:
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        # A part may fail.
        assert daq(list(map(str, arguments))) in (0, 1, 3)


def copies(model: Stored, count: int) -> Iterator[Stored]:
    chance = random.Random(1)
    surnames = ("Иванов", "Петров", "Сидоров", "Кузнецов", "Смирнов", "Попов", "Волков")
    for number in range(count):
        name = f"{chance.choice(surnames)} {number % 997}" if number else "Rarissima"
        cover = Cover(operator=name, group=f"A-{number % 40}", part=str(number))
        started = now() - timedelta(minutes=10 * (count - number))
        yield replace(model, id=new_id(), cover=cover, started=started.isoformat()).sealed()


def filled(path: Path, count: int) -> Path:
    quietly("lab", 4, "--simulate", "--db", path)
    with Archive(path) as archive:
        model = archive.stored(next(archive.summaries()).id)
        with archive.file.writing() as db:
            for record in copies(model, count - 1):
                number = rows.begin(db, record)
                rows.add_events(db, number, 0, record.events)
                rows.close(db, number, record)
                listing.enter(db, number, record)
    return path


def seconds_to_list(path: Path, words: list[str]) -> float:
    def first_page() -> None:
        quietly("protocols", "list", *words, "--limit", 20, "--db", path)

    return min(timeit.repeat(first_page, number=5, repeat=10))


def peak_memory(*arguments: object) -> int:
    """By the process's own high-water mark: what it inherits at its start is not counted."""
    code = (
        "import sys; from daq.cli.main import main; assert not main();"
        "print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    command = [sys.executable, "-c", code, "protocols", *map(str, arguments)]
    return int(subprocess.check_output(command).split()[-1])


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["DAQ_LANG"] = "en"
        small, large = filled(folder / "small.db", SMALL), filled(folder / "large.db", LARGE)
        for what, words in SEARCHES.items():
            ratio = seconds_to_list(large, words) / seconds_to_list(small, words)
            print(f"List of 100,000 against 1,000, {what}: {ratio:.2f} times (at most 2)")
        sources = (small, filled(folder / "tenfold.db", 10 * SMALL))
        for ending in (".json", ".csv", ".xlsx", ".dfq"):
            few, many = (
                peak_memory("export", "-o", db.with_suffix(ending), "--db", db) for db in sources
            )
            print(f"Memory to export 10,000 against 1,000 as {ending}: {many / few:.2f} times")
        few, many = (
            peak_memory("import", db.with_suffix(".json"), "--db", db.with_suffix(".new"))
            for db in sources
        )
        print(f"Memory to import 10,000 against 1,000: {many / few:.2f} times")


if __name__ == "__main__":
    main()
