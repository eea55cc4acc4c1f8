"""The pages of `daq web`: the list in a large archive, a protocol's page, and following a batch."""

import json
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from random import Random
from statistics import median, quantiles

import httpx

from benchmarks.large_archive import LARGE, SMALL, filled, quietly
from benchmarks.parts import EXAMPLES, Example
from benchmarks.terminal import DAQ, settings_in
from benchmarks.verdict import LATE, inspecting, settle
from daq.archive.listing import Selection
from daq.archive.store import Archive
from tools.chromium import chromium

SEARCHES = ("", "words=иванов", "words=Rarissima", "words=qq", "words=petrov+40d9", "standing=pass")
VARIANTS, FOLLOWED = 12, 10
_HAS_TEXT = """ending => [...document.querySelectorAll(".counts span, #statistics td")]
    .some(one => one.textContent.endsWith(ending))"""


@contextmanager
def serving(archive: Path) -> Iterator[httpx.Client]:
    command = [*DAQ, "web", "--no-open", "--json", "--db", str(archive)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=settings_in(archive.parent)) as web:
        try:
            url = json.loads(web.stdout.readline())["url"]
            with httpx.Client(base_url=url, trust_env=False, timeout=60) as client:
                yield client
        finally:
            web.kill()


def seconds(client: httpx.Client, path: str) -> float:
    return client.get(path).raise_for_status().elapsed.total_seconds()


def lists(small: Path, large: Path) -> None:
    with serving(small) as few, serving(large) as many:
        for search in SEARCHES:
            pairs = [[seconds(one, f"?{search}") for one in (few, many)] for _try in range(21)]
            short, long = map(median, zip(*pairs, strict=True))
            print(
                f"List of 100,000 against 1,000, {search or 'no search'}: {long / short:.2f} times "
                f"(at most 2), {long * 1000:.0f} ms"
            )


def protocol_pages(large: Path) -> None:
    """Each page is asked for once, as a teacher would, in a server that has just started."""
    for variant in range(1, VARIANTS + 1):
        for lab in range(1, 10):
            quietly("lab", lab, "--simulate", "--variant", variant, "--group", "T", "--db", large)
        quietly(
            "inspect", "flange", "--simulate", "--variant", variant, "--group", "T", "--db", large
        )
    with Archive(large) as archive:
        ids = [one.id for one in archive.summaries(Selection(group="T"))]
    with serving(large) as client:
        bare = median(seconds(client, "import") for _try in range(21))
        waits = [seconds(client, f"protocols/{one}") for one in ids]
    slow = quantiles(waits, n=20)[-1]
    print(
        f"A protocol's page: p95 {slow * 1000:.0f} ms (at most 100), median "
        f"{median(waits) * 1000:.0f}; p95 is {slow / bare:.0f} times a page with no protocol"
    )


def following(example: Example, folder: Path, first: int) -> None:
    """From Enter on a last reading in the text UI to the new counts and charts in Chromium."""
    table, chance = example.table(folder, range(1, first)), Random(first)
    quietly(
        "inspect", example.plan(folder), "--parts", table, "--batch", "B", "--db", folder / "a.db"
    )
    counted, charted = [], []
    with serving(folder / "a.db") as client, chromium() as browser:
        page = browser.new_page()
        page.goto(f"{client.base_url}batches")
        page.click("[data-row]")
        with inspecting(example, folder) as terminal:
            for number in range(first, first + FOLLOWED):
                terminal.type("\r".join(example.typed(chance, zeroing=number == first)))
                settle(terminal)
                started = time.perf_counter()
                terminal.type("\r")
                for waits, shown in ((counted, f"Parts: {number}"), (charted, f"/{number}")):
                    while not page.evaluate(_HAS_TEXT, shown):
                        terminal.watch(0.02)
                    waits.append(time.perf_counter() - started)
    for what, waits in (("counts", counted), ("charts", charted)):
        print(
            f"Following {example.name} from part {first}, {what}: at worst {max(waits):.2f} s "
            f"(at most 1), median {median(waits):.2f}",
            flush=True,
        )


def main() -> None:
    for example in EXAMPLES:
        for first in (30, LATE):
            with tempfile.TemporaryDirectory() as name:
                following(example, Path(name), first)
    with tempfile.TemporaryDirectory() as name:
        small, large = filled(Path(name, "small.db"), SMALL), filled(Path(name, "large.db"), LARGE)
        lists(small, large)
        protocol_pages(large)


if __name__ == "__main__":
    main()
