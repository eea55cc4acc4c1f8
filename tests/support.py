"""What tests in several folders need."""

import csv
import math
import re
import sqlite3
import sys
from contextlib import closing
from decimal import Decimal
from functools import cache
from pathlib import Path

import pytest

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.bench.catalogue import load_catalogue
from daq.bench.readings import Reading, Source
from daq.plans.entry import Context
from daq.plans.plan_file import find_plan, read_plan_file
from daq.plans.preparation import Request, prepare
from daq.quantities.units import Unit
from daq.runs.run import Run
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.unattended import simulate_part

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"
OLD_ARCHIVES = ROOT / "tests/archive/formats"
# The exit codes.
PASS, FAIL, REFUSED, UNDECIDED = range(4)

needs_pty = pytest.mark.skipif(sys.platform == "win32", reason="needs a pty")


def shared_file(name):
    if not (SHARED / name).exists():
        pytest.skip("the reference data are not beside the project")
    return SHARED / name


def shared_table(name):
    return list(csv.DictReader(shared_file(f"tables/{name}.csv").read_text("utf-8").splitlines()))


def plan_text(*characteristics):
    """A plan's YAML, from the keys of each characteristic."""
    return "characteristics:\n" + "".join(f"  - {{{keys}}}\n" for keys in characteristics)


def decimals(text):
    return [Decimal(word) for word in text.split()]


@cache
def shipped_context():
    return Context(load_catalogue())


@cache
def _plan_file(name):
    return read_plan_file(find_plan(name))


def lab_request(name, *instruments, simulated=False, study=False, **parameters):
    return Request(_plan_file(str(name)), parameters, instruments, simulated, study=study)


def lab_plan(name, *instruments, context=None, **options):
    request = lab_request(name, *instruments, **options)
    return prepare(request, context or shipped_context()).plan


class Memory:
    """A journal that keeps nothing, for tests that are not about the archive."""

    def append(self, first, events, result):
        pass

    def batch_checks(self):
        return ()


def run_of(plan):
    return Run(plan, Memory())


def new_run(archive, plan, cover=None):
    """A new protocol's ID, and its run."""
    recording = Recording(archive, plan, cover or Cover())
    return recording.begin(), recording.run


@cache
def _archive_in_memory():
    return Archive(ROOT / "no such archive", create=False)


def simulated(plan, variant):
    """The protocol of a part that is measured on the simulator."""
    recording = Recording(_archive_in_memory(), plan, Cover(variant=variant))
    with Measuring(recording, attended=False) as measuring:
        return simulate_part(measuring)


def typed(value):
    return Reading(Decimal(value), Unit.MM, Source.TYPED, value)


def from_gauge(value):
    step = Decimal(1).scaleb(Decimal(value).as_tuple().exponent)
    return Reading(Decimal(value), Unit.MM, Source.GAUGE, value, step)


GOOD, BAD = "-0.1\n-0.1\n-0.1\n", "-0.1\n-0.1\n-0.05\n"


def lab4(daq, readings=GOOD, *more):
    return daq("lab", 4, "--readings", "-", "--json", *more, stdin=readings).record


def tamper(path, statement):
    """As someone with a database editor would."""
    with closing(sqlite3.connect(path)) as db:
        for (name,) in db.execute(
            "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        ).fetchall():
            db.execute(f"DROP TRIGGER {name}")
        assert db.execute(statement).rowcount
        db.commit()


def pointed_figures(russian):
    """The decimals with a point and the ISO dates in a text. A Russian one should have none."""
    rest = re.sub(r"ГОСТ 30893\.[12]|ASME B1\.1|\b\d\d\.\d\d\.\d{4}\b", "", russian)
    return re.findall(r".{0,30}(?:\d\.\d|\d{4}-\d\d-\d\d).{0,10}", rest)


def traced_csv(height, length=4):
    """A profile's file, with `height(x)` every 2 µm."""
    places = (n * 0.002 for n in range(round(length / 0.002)))
    return "x,y\n" + "".join(f"{x:.3f},{height(x):.7f}\n" for x in places)


def wavy(x):
    """A profile whose Ra is 6/π, or 1.91 µm. A filter at 0.8 mm leaves half of that."""
    return 3 * math.sin(math.tau * x / 0.8)
